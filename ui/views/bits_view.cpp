#include "ui/views/bits_view.h"

#include "ui/support/theme.h"
#include "ui/views/grid_labels.h"

namespace bentscope::ui {

void BitsView::setBits(PortraitPtr portrait, std::shared_ptr<const Marks> changed) {
    portrait_ = std::move(portrait);
    changed_ = std::move(changed);
    update();
}

void BitsView::draw(QPainter& painter) {
    if (!portrait_) return drawNotice(painter, "The leading bitstring appears here.");
    const QRectF all({}, QSizeF(gridOf(portrait_->n())));
    const GridAxes axes(*this);
    const QRectF box =
        fitted(gridOf(portrait_->n()),
               QRectF(rect()).adjusted(8 + axes.room(), 8, -8, -lineHeight() - axes.room()));
    portrait_->signs.draw(painter, box, all, palette());
    if (changed_) changed_->draw(painter, box, all, Marks::Shape::Dot);
    axes.draw(painter, box, all, portrait_->n(), 'x');

    std::vector<KeyItem> key = signKey(palette());
    if (changed_) key.push_back({"changed", {ink(palette(), 1)}, KeyItem::Shape::Dot});
    const QRectF line(8, box.bottom() + axes.room(), width() - 16, lineHeight());
    painter.setPen(ink(palette(), 1));
    drawKey(painter, line, key);
}

}  // namespace bentscope::ui
