#pragma once

#include <QPainter>
#include <QWidget>

#include "core/support/files.h"
#include "core/support/names.h"

namespace bentscope::ui {

enum class FigureFormat { Png, Svg, Pdf };
constexpr auto namesOf(FigureFormat /*tag*/) {
    return names("png", "svg", "pdf");
}

/// A view that can draw itself on any surface, at the size that it has.
class Figure {
public:
    Figure() = default;
    Figure(const Figure&) = delete;
    Figure& operator=(const Figure&) = delete;
    virtual ~Figure() = default;

    virtual QWidget& widget() = 0;
    virtual void draw(QPainter& painter) = 0;
};

/// A figure that paints its own widget.
class Canvas : public QWidget, public Figure {
public:
    Canvas() { setMinimumSize(120, 80); }
    QWidget& widget() override { return *this; }

protected:
    void paintEvent(QPaintEvent* event) override;
    int lineHeight() const { return fontMetrics().height() + 4; }
    /// One line, shortened if it does not fit.
    void drawLine(QPainter& painter, const QRectF& box, const QString& text,
                  Qt::Alignment alignment = Qt::AlignCenter) const;
    /// What an empty view says.
    void drawNotice(QPainter& painter, const QString& text) const;
};

void exportFigure(Figure& figure, FigureFormat format, const Path& path);

/// Writes STEM.png, STEM.svg and STEM.pdf of a view that is not on screen.
void exportInAllFormats(Figure& figure, QSize size, const Path& stem);

}  // namespace bentscope::ui
