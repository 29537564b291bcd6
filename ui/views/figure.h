#pragma once

#include <cmath>
#include <utility>

#include <QKeyEvent>
#include <QPainter>
#include <QWidget>

#include "core/support/table.h"

// What views have in common: they draw themselves, give their numbers, and zoom.
namespace bentscope::ui {

/// A view that can draw itself on any surface, by its widget's size, font and palette.
class Figure {
public:
    virtual ~Figure() = default;

    virtual QWidget& widget() = 0;
    virtual void draw(QPainter& painter) = 0;
    /// The size below which labels in this font would shrink or go.
    virtual QSize roomFor(const QFont& /*font*/) const { return {0, 0}; }
};

/// Draws it on its own background.
void paintOn(QPaintDevice& device, Figure& figure);

/// A view whose numbers can be saved.
class Tabular {
public:
    virtual ~Tabular() = default;
    virtual Table tabulated() const = 0;
};

/// A figure that paints its own widget.
class Canvas : public QWidget, public Figure {
public:
    explicit Canvas(const QString& name, const QString& tip = {});
    QWidget& widget() override { return *this; }

protected:
    void paintEvent(QPaintEvent* /*event*/) override { paintOn(*this, *this); }
    int lineHeight() const { return fontMetrics().height() + 4; }
    /// One line, in smaller type or at last shortened if it does not fit.
    void drawLine(QPainter& painter, const QRectF& box, const QString& text,
                  Qt::Alignment alignment = Qt::AlignCenter) const;
    /// What an empty view says.
    void drawNotice(QPainter& painter, const QString& text) const;
};

/// A canvas that only draws the value that it was last given.
template <class Value>
class CanvasOf : public Canvas {
public:
    using Canvas::Canvas;

    void display(Value value) {
        shown_ = std::move(value);
        update();
    }

protected:
    const Value& shown() const { return shown_; }

private:
    Value shown_;
};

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
