#pragma once

#include "ui/views/figure.h"
#include "ui/views/portrait.h"

namespace bentscope::ui {

/// The truth table beside the normalised spectrum, with one zoom and one cursor for both.
class MirrorView : public ZoomCanvas {
    Q_OBJECT

public:
    enum class Side { Table, Spectrum };
    /// Whether the numbers on the spectrum are W / 2^(n/2), or W. The colours are the same.
    enum class Unit { Normalised, Whole };

    MirrorView();

    void setPortrait(PortraitPtr portrait);
    void setEditable(bool editable) { editable_ = editable; }
    void setUnit(Unit unit) { unit_ = unit; }
    void setMarksShown(bool shown);
    std::optional<Row> cursorRow() const { return cursor_; }
    void moveCursor(Row row);
    /// To the next mismatch, or the previous for -1, round the end if need be.
    void seekMismatch(int direction);
    void zoomBy(double factor) override;
    void showAll() override;
    /// The middle of a cell, in the widget.
    QPoint centreOf(Row row, Side side = Side::Table) const;

    void draw(QPainter& painter) override;

signals:
    void cursorMoved(bentscope::Row row);
    void spectrumClicked();
    void flipRequested(bentscope::Row row);

protected:
    void zoomAt(QPointF point, double factor) override;
    void panBy(QPointF moved) override;
    void clickAt(QPointF point) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    QSize grid() const { return gridOf(portrait_->n()); }
    QPoint cellOf(Row row) const;
    QRectF panel(Side side) const;
    /// In cells.
    std::optional<QPointF> positionAt(QPointF point) const;
    std::optional<Row> rowAt(QPointF point) const;
    void zoomAround(QPointF anchor, double factor);
    void setWindow(QRectF window);
    void drawPanel(QPainter& painter, Side side) const;
    void drawGrid(QPainter& painter, Side side) const;
    void drawNumbers(QPainter& painter, Side side) const;
    void drawLegend(QPainter& painter, const QRectF& line) const;
    QString readout(Row row) const;
    QString advice() const;

    PortraitPtr portrait_;
    /// The cells in view.
    QRectF window_;
    std::optional<Row> cursor_;
    std::optional<Row> hovered_;
    Unit unit_ = Unit::Normalised;
    bool editable_ = false;
    bool marksShown_ = true;
};

}  // namespace bentscope::ui
