#pragma once

#include <QPainterPath>
#include <QRectF>

#include "core/methods/cartesian/circuit.h"

namespace bentscope::ui {

/// Where the parts of a circuit go. An active gate is a box with a line for its operator and one
/// for each argument; an inactive one takes what room is left.
struct CircuitLayout {
    /// The size of the labels, as a share of the font's.
    double scale = 0;
    std::vector<QRectF> gates{};
    QRectF output{};
    /// Those between active gates and to the output, by the gate that drives each. They cross a
    /// column between its gates.
    std::map<std::size_t, QPainterPath> wires{};
};

/// `label` is the room that one line of a gate needs, at the scale of 1.
CircuitLayout layOut(const Circuit& circuit, const QRectF& area, QSizeF label);
/// The area that gives the scale of 1.
QSizeF naturalSize(const Circuit& circuit, QSizeF label);

/// Line 0 of an active gate's box is its operator's.
QRectF lineOf(const QRectF& box, const Circuit::Gate& gate, std::size_t line);

}  // namespace bentscope::ui
