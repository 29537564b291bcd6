#pragma once

#include <QKeyEvent>

#include "ui/views/figure.h"

namespace bentscope::ui {

/// A view that can show a part of itself. Its pane gives it a Fit button.
class Zoomable {
public:
    virtual ~Zoomable() = default;
    virtual void zoomBy(double factor) = 0;
    virtual void showAll() = 0;

protected:
    /// Acts on +, - and 0, and leaves any other key to the parent.
    void zoomByKey(QKeyEvent* event);
};

/// A canvas that the wheel zooms and a drag pans, and that tells a click from a drag.
class ZoomCanvas : public Canvas, public Zoomable {
public:
    ZoomCanvas() { setFocusPolicy(Qt::StrongFocus); }

protected:
    /// These are in pixels.
    virtual void zoomAt(QPointF point, double factor) = 0;
    virtual void panBy(QPointF moved) = 0;
    virtual void clickAt(QPointF point) = 0;

    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;

private:
    enum class Gesture { None, Click, Drag };

    Gesture gesture_ = Gesture::None;
    QPointF heldAt_;
};

}  // namespace bentscope::ui
