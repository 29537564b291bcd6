#pragma once

#include <QPainter>
#include <QWidget>

#include "core/support/table.h"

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

}  // namespace bentscope::ui
