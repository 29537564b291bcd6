#include "ui/views/bits_view.h"

#include "core/support/text.h"
#include "ui/support/theme.h"
#include "ui/support/widgets.h"

namespace bentscope::ui {

void BitsView::setBits(PortraitPtr portrait, std::shared_ptr<const Marks> changed) {
    portrait_ = std::move(portrait);
    changed_ = std::move(changed);
    update();
}

void BitsView::draw(QPainter& painter) {
    if (!portrait_) return drawNotice(painter, "The leading bitstring appears here.");
    const QRectF all({}, QSizeF(gridOf(portrait_->n())));
    const QRectF box =
        fitted(gridOf(portrait_->n()), QRectF(rect()).adjusted(8, 8, -8, -2 * lineHeight()));
    portrait_->signs.draw(painter, box, all, palette());
    if (changed_) changed_->draw(painter, box, all, Marks::Shape::Dot);
    const QRectF line(8, height() - 2 * lineHeight(), width() - 16, lineHeight());
    painter.setPen(ink(palette(), 1));
    drawLine(painter, line,
             changed_ ? qs("Dots: " + counted(changed_->count(), "bit") +
                           " changed since the last leader")
                      : "A bitstring drawn at random");
    if (const Symmetry& symmetry = portrait_->entry.symmetry; !symmetry.empty())
        drawLine(painter, line.translated(0, lineHeight()),
                 qs("One gene for each orbit under " + symmetryText(symmetry)));
}

}  // namespace bentscope::ui
