#include "ui/views/walsh_sum_view.h"

#include "core/boolean/anf.h"
#include "core/support/text.h"
#include "ui/support/theme.h"
#include "ui/support/typesetting.h"
#include "ui/support/widgets.h"
#include "ui/views/grid_labels.h"

namespace bentscope::ui {

WalshSum::WalshSum(const TruthTable& f, Row mask) : n(f.variables()), a(mask) {
    const TruthTable linear = TruthTable::linear(n, mask);
    const TruthTable product = f ^ linear;
    differing = product.weight();
    panels = {Cells::ofSigns(f), Cells::ofSigns(linear), Cells::ofSigns(product)};
}

QString WalshSum::linearText() const {
    return typeset(qs(anfText(affineTerms(a, false))));
}

QString WalshSum::sumText() const {
    const Row agreeing = rowCount(n) - differing;
    const char* sign = agreeing > differing ? "+" : "−";
    return qs(fmt::format("W at cell {} = {} agree − {} differ = {}{}", a, grouped(agreeing),
                          grouped(differing), agreeing == differing ? "" : sign,
                          grouped(std::max(agreeing, differing) - std::min(agreeing, differing))));
}

void WalshSumView::setSum(std::shared_ptr<const WalshSum> sum) {
    sum_ = std::move(sum);
    const QString text = sum_ ? "f times " + sum_->linearText() + ": " + sum_->sumText() : "";
    setAccessibleDescription(text);
    setToolTip(asTooltip(text));
    update();
}

void WalshSumView::draw(QPainter& painter) {
    painter.setPen(ink(palette(), 0.2));
    painter.drawLine(0, 0, width(), 0);
    if (!sum_)
        return drawNotice(painter,
                          "Click a cell of the spectrum to see where its value comes from.");

    const double line = lineHeight();
    const double gap = 2 * line;
    const QRectF space = QRectF(rect()).adjusted(8, line + 4, -8, -2 * line - 4);
    const QSizeF size =
        QSizeF(gridOf(sum_->n))
            .scaled((space.width() - 2 * gap) / 3, space.height(), Qt::KeepAspectRatio)
            .expandedTo({8, 4});
    const double pitch = std::min(size.width() + 2 * gap, (space.width() - size.width()) / 2);
    const std::array<QString, 3> titles{"f", "linear: " + sum_->linearText(), "product"};
    const std::array<QString, 2> signs{"×", "="};
    QFont bold = font();
    bold.setBold(true);
    QRectF box({}, size);
    for (std::size_t i = 0; i < titles.size(); ++i) {
        box.moveCenter(space.center() + QPointF((static_cast<double>(i) - 1) * pitch, 0));
        drawTable(painter, sum_->panels.at(i), box.toRect());
        painter.setPen(ink(palette(), 1));
        painter.setFont(font());
        // The title in the middle can be long, and its neighbours are short.
        const double room = i == 1 ? 2 * pitch - 4 * line : pitch;
        drawLine(painter, {box.center().x() - room / 2, box.top() - line, room, line},
                 titles.at(i));
        painter.setFont(bold);
        if (i < signs.size())
            drawLine(painter, {box.right(), box.top(), pitch - box.width(), box.height()},
                     signs.at(i));
    }
    drawLine(painter, {space.left(), box.bottom() + 4, space.width(), line}, sum_->sumText());
    painter.setFont(font());
    drawKey(painter, {space.left(), box.bottom() + line + 2, space.width(), line},
            {{"+1: in the product, they agree", {signColour(false, palette())}},
             {"−1: they differ", {signColour(true, palette())}}});
}

void WalshSumView::drawTable(QPainter& painter, const Cells& cells, const QRectF& box) const {
    const QSize grid = gridOf(sum_->n);
    const QRectF all({}, QSizeF(grid));
    cells.draw(painter, box, all, palette());
    const double side = box.width() / grid.width();
    const QColor line = withAlpha(palette().color(QPalette::Base), 90);
    QFont signs = font();
    signs.setPixelSize(std::max(1, qRound(0.7 * side)));
    painter.setFont(signs);
    for (int i = 0; side >= 9 && i < grid.width() * grid.height(); ++i) {
        const QPoint place(i % grid.width(), i / grid.width());
        const QRectF cell = cellRect(place, box, all);
        painter.setPen(line);
        painter.drawRect(cell);
        const QColor fill = cells.colourAt(place, palette());
        painter.setPen(qGray(fill.rgb()) < 140 ? Qt::white : Qt::black);
        if (side >= 14)
            painter.drawText(cell, Qt::AlignCenter,
                             fill == signColour(true, palette()) ? "−" : "+");
    }
    painter.setPen(ink(palette(), 0.35));
    painter.drawRect(box);
}

}  // namespace bentscope::ui
