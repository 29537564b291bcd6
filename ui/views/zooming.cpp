#include "ui/views/zooming.h"

#include <cmath>
#include <utility>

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

void ZoomCanvas::mousePressEvent(QMouseEvent* event) {
    gesture_ = event->button() == Qt::LeftButton ? Gesture::Click : Gesture::None;
    heldAt_ = event->position();
}

void ZoomCanvas::mouseMoveEvent(QMouseEvent* event) {
    constexpr double kTremor = 5;
    const QPointF moved = event->position() - heldAt_;
    if (gesture_ == Gesture::Click && moved.manhattanLength() > kTremor) gesture_ = Gesture::Drag;
    if (gesture_ != Gesture::Drag) return;
    heldAt_ = event->position();
    panBy(moved);
}

void ZoomCanvas::mouseReleaseEvent(QMouseEvent* event) {
    if (std::exchange(gesture_, Gesture::None) == Gesture::Click) clickAt(event->position());
}

void ZoomCanvas::wheelEvent(QWheelEvent* event) {
    zoomAt(event->position(), std::exp2(event->angleDelta().y() / 240.0));
    panBy(QPointF(event->angleDelta().x(), 0));
}

}  // namespace bentscope::ui
