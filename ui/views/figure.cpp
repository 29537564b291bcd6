#include "ui/views/figure.h"

#include "ui/support/theme.h"
#include "ui/support/widgets.h"

namespace bentscope::ui {

void paintOn(QPaintDevice& device, Figure& figure) {
    QPainter painter(&device);
    const QWidget& widget = figure.widget();
    painter.setRenderHint(QPainter::LosslessImageRendering);
    painter.fillRect(widget.rect(), widget.palette().base());
    painter.setFont(widget.font());
    painter.setPen(widget.palette().color(QPalette::Text));
    figure.draw(painter);
}

Canvas::Canvas(const QString& name, const QString& tip) {
    describe(this, name, tip);
    setMinimumSize(120, 64);
}

void Canvas::drawLine(QPainter& painter, const QRectF& box, const QString& text,
                      Qt::Alignment alignment) const {
    const QFont usual = painter.font();
    const double share = box.width() / (QFontMetricsF(usual).horizontalAdvance(text) + 1);
    const QFont fitting = share < 1 ? scaledFont(usual, std::max(0.7, 0.94 * share)) : usual;
    painter.setFont(fitting);
    painter.drawText(box, static_cast<int>(alignment | Qt::AlignVCenter),
                     QFontMetricsF(fitting).elidedText(text, Qt::ElideRight, box.width()));
    painter.setFont(usual);
}

void Canvas::drawNotice(QPainter& painter, const QString& text) const {
    painter.setPen(ink(palette(), 0.66));
    painter.drawText(rect().adjusted(16, 0, -16, 0), Qt::AlignCenter | Qt::TextWordWrap, text);
}

void Zoomable::zoomByKey(QKeyEvent* event) {
    switch (event->key()) {
        case Qt::Key_Plus:
        case Qt::Key_Equal: return zoomBy(2);
        case Qt::Key_Minus: return zoomBy(0.5);
        case Qt::Key_0: return showAll();
        default: event->ignore();
    }
}

Span Span::zoomed(double share, double factor, double least) const {
    const double narrowed = std::max(least, size() / factor);
    return {at(share) - share * narrowed, at(share) + (1 - share) * narrowed};
}

std::optional<Span> Span::asPartOf(Span whole) const {
    if (size() >= 0.999 * whole.size()) return std::nullopt;
    const double start = std::clamp(low, whole.low, whole.high - size());
    return Span{start, start + size()};
}

}  // namespace bentscope::ui
