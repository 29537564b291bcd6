#pragma once

#include "ui/views/circuit_layout.h"
#include "ui/views/figure.h"

namespace bentscope::ui {

/// The grid of a circuit, with the wires of its active gates and the other gates pale.
class CircuitView : public ZoomCanvas {
public:
    CircuitView();

    /// The caveat is part of the figure, so that it goes wherever the picture goes.
    /// `ringed` has a flag for each gate and then one for the output, or none.
    void setCircuit(Circuit circuit, const QString& caveat, std::vector<bool> ringed = {});
    const Circuit& circuit() const { return circuit_; }
    CircuitLayout placed() const;
    /// The line under the drawing, which reads out the gate that was clicked.
    QString caption() const;

    void zoomBy(double factor) override { zoomAt(QRectF(rect()).center(), factor); }
    void showAll() override;
    QSize roomFor(const QFont& font) const override;
    void draw(QPainter& painter) override;

protected:
    void zoomAt(QPointF point, double factor) override;
    void panBy(QPointF moved) override;
    void clickAt(QPointF point) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    /// What stands under the caption.
    QString notes() const;
    QRectF frame() const;
    void drawGate(QPainter& painter, std::size_t index, const QRectF& box, QSizeF label) const;
    void drawRing(QPainter& painter, const QRectF& box, const QColor& colour) const;

    Circuit circuit_;
    std::vector<bool> active_;
    std::vector<bool> ringed_;
    QString caveat_;
    std::optional<std::size_t> selected_;
    /// 1 shows the whole circuit.
    double zoom_ = 1;
    /// How far the drawing's corner lies outside the frame.
    QPointF shift_;
};

}  // namespace bentscope::ui
