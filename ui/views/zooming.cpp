#include "ui/views/zooming.h"

#include <algorithm>

namespace bentscope::ui {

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
