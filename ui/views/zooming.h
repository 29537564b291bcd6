#pragma once

#include <cmath>
#include <optional>
#include <utility>

#include <QKeyEvent>

#include "ui/views/figure.h"

namespace bentscope::ui {

/// A view that can show a part of itself. Its pane has menu items for that.
class Zoomable {
public:
    virtual ~Zoomable() = default;
    virtual void zoomBy(double factor) = 0;
    virtual void showAll() = 0;

protected:
    /// Acts on +, - and 0, and leaves any other key to the parent.
    void zoomByKey(QKeyEvent* event);
};

/// A view that the wheel zooms and a drag pans, and that tells a click from a drag.
template <class View>
class Zooming : public View, public Zoomable {
public:
    template <class... Arguments>
    explicit Zooming(const Arguments&... arguments) : View(arguments...) {
        this->setFocusPolicy(Qt::StrongFocus);
    }

protected:
    /// These are in pixels.
    virtual void zoomAt(QPointF point, double factor) = 0;
    virtual void panBy(QPointF moved) = 0;
    virtual void clickAt(QPointF /*point*/) {}

    void mousePressEvent(QMouseEvent* event) override {
        gesture_ = event->button() == Qt::LeftButton ? Gesture::Click : Gesture::None;
        heldAt_ = event->position();
    }

    void mouseMoveEvent(QMouseEvent* event) override {
        constexpr double kTremor = 5;
        const QPointF moved = event->position() - heldAt_;
        if (gesture_ == Gesture::Click && moved.manhattanLength() > kTremor)
            gesture_ = Gesture::Drag;
        if (gesture_ != Gesture::Drag) return;
        heldAt_ = event->position();
        panBy(moved);
    }

    void mouseReleaseEvent(QMouseEvent* event) override {
        if (std::exchange(gesture_, Gesture::None) == Gesture::Click) clickAt(event->position());
    }

    void wheelEvent(QWheelEvent* event) override {
        zoomAt(event->position(), std::exp2(event->angleDelta().y() / 240.0));
        panBy(QPointF(event->angleDelta().x(), 0));
    }

private:
    enum class Gesture { None, Click, Drag };

    Gesture gesture_ = Gesture::None;
    QPointF heldAt_;
};

using ZoomCanvas = Zooming<Canvas>;

/// A stretch of an axis.
struct Span {
    double low;
    double high;

    double size() const { return high - low; }
    /// The value that lies `share` of the way along.
    double at(double share) const { return low + share * size(); }
    /// Narrower by `factor`, though not than `least`, with the value at `share` in its place.
    Span zoomed(double share, double factor, double least) const;
    Span movedBy(double share) const { return {at(share), at(1 + share)}; }
    /// Moved inside `whole`; empty if it is no narrower.
    std::optional<Span> asPartOf(Span whole) const;
};

}  // namespace bentscope::ui
