#include "ui/views/circuit_layout.h"

#include "ui/views/tree_layout.h"

namespace bentscope::ui {
namespace {

// These are in widths of a label,
constexpr double kGutter = 0.45;
constexpr double kIdleColumn = 0.3;
constexpr double kOutputColumn = 0.5;
// and these in its heights.
constexpr double kGateGap = 0.3;
constexpr double kIdleGate = 0.5;
constexpr double kPassingWire = 0.3;

constexpr double kLargestCircuitScale = 1.6;

/// What each column of the grid must hold.
struct CircuitNeeds {
    struct Column {
        /// The active gates of earlier columns whose wires go on past this one.
        std::vector<std::size_t> passing;
        int idle = 0;
        double height = 0;
    };

    explicit CircuitNeeds(const Circuit& circuit)
        : active(activeGates(circuit)), readers(active.size()), columns(circuit.columns()) {
        for (std::size_t gate = 0; gate < active.size(); ++gate) {
            Column& column = columns[gate / circuit.rows];
            column.idle += active[gate] ? 0 : 1;
            column.height +=
                kGateGap + (active[gate] ? 1 + arityOf(circuit.gates[gate].op) : kIdleGate);
            for (const Signal argument : circuit.gates[gate].arguments())
                if (active[gate] && circuit.isGate(argument))
                    readers[circuit.gateOf(argument)].push_back(gate);
        }
        // The output is read by a gate, as it were, past the last column.
        if (circuit.isGate(circuit.output))
            readers[circuit.gateOf(circuit.output)].push_back(active.size());
        for (std::size_t gate = 0; gate < active.size(); ++gate) {
            if (readers[gate].empty()) continue;
            for (auto at = gate / circuit.rows + 1; at < readers[gate].back() / circuit.rows;
                 ++at) {
                columns[at].passing.push_back(gate);
                columns[at].height += kPassingWire;
            }
        }
        for (const Column& column : columns) {
            const bool isIdle = column.idle == circuit.rows;
            idleColumns += isIdle ? 1 : 0;
            size.rwidth() += kGutter + (isIdle ? kIdleColumn : 1);
            size.setHeight(std::max(size.height(), column.height));
        }
    }

    std::vector<bool> active;
    /// For each gate, in rising order.
    std::vector<std::vector<std::size_t>> readers;
    std::vector<Column> columns;
    int idleColumns = 0;
    /// In labels.
    QSizeF size{kOutputColumn, 0};
};

void curveTo(QPainterPath& path, QPointF from, QPointF to) {
    const QPointF pull((to.x() - from.x()) / 2, 0);
    path.moveTo(from);
    path.cubicTo(from + pull, to - pull, to);
}

/// Places the columns from left to right, and draws each wire on as it goes.
class CircuitPlacer {
public:
    CircuitPlacer(const Circuit& circuit, const QRectF& area, QSizeF label)
        : circuit_(circuit), needs_(circuit), area_(area) {
        layout_.scale = std::min({area.width() / (needs_.size.width() * label.width()),
                                  area.height() / (needs_.size.height() * label.height()),
                                  kLargestCircuitScale});
        label_ = label * layout_.scale;
        // Spare width goes to the idle columns, until they can be labelled, and to the gutters.
        const double spare = area.width() - needs_.size.width() * label_.width();
        const double lacking = (1 - kIdleColumn) * label_.width();
        const double given = spare >= lacking * needs_.idleColumns ? lacking : 0;
        idleWidth_ = kIdleColumn * label_.width() + given;
        gutter_ =
            kGutter * label_.width() + (spare - given * needs_.idleColumns) / circuit.columns();
    }

    CircuitLayout place() {
        layout_.gates.resize(circuit_.gates.size());
        double left = area_.left();
        for (std::size_t column = 0; column < needs_.columns.size(); ++column)
            left += placeColumn(column, left) + gutter_;
        const bool wired = circuit_.isGate(circuit_.output);
        const std::size_t last = wired ? circuit_.gateOf(circuit_.output) : 0;
        const double y = wired ? ends_[last].y() : area_.center().y();
        layout_.output = {left, y - label_.height() / 2, area_.right() - left, label_.height()};
        if (wired) curveTo(layout_.wires[last], ends_[last], {left, y});
        return std::move(layout_);
    }

private:
    /// A gate of the column, or a wire that passes it.
    struct Item {
        std::size_t gate;
        bool passes;
        double wanted;
        double height;
    };

    double gridLevelOf(std::size_t gate) const {
        const auto row = static_cast<double>(gate % circuit_.rows);
        return area_.top() + area_.height() * (row + 0.5) / circuit_.rows;
    }

    std::vector<Item> itemsOf(std::size_t index) const {
        const CircuitNeeds::Column& column = needs_.columns[index];
        const std::size_t first = index * circuit_.rows;
        const double spare = area_.height() / label_.height() - column.height;
        const double idle = spare >= (1 - kIdleGate) * column.idle ? 1 : kIdleGate;
        std::vector<Item> items;
        for (std::size_t gate = first; gate < first + circuit_.rows; ++gate)
            items.push_back(
                {gate, false, gridLevelOf(gate),
                 kGateGap + (needs_.active[gate] ? 1 + arityOf(circuit_.gates[gate].op) : idle)});
        for (const std::size_t gate : column.passing)
            items.push_back({gate, true, ends_.at(gate).y(), kPassingWire});
        std::ranges::stable_sort(items, {}, &Item::wanted);
        return items;
    }

    /// Returns its width.
    double placeColumn(std::size_t index, double left) {
        const double width =
            needs_.columns[index].idle == circuit_.rows ? idleWidth_ : label_.width();
        const std::vector<Item> items = itemsOf(index);
        std::vector<double> centres;
        std::vector<double> heights;
        for (const Item& item : items) {
            centres.push_back(item.wanted);
            heights.push_back(item.height * label_.height());
        }
        spreadOut(centres, heights, area_.top(), area_.bottom());
        std::map<std::size_t, QPointF> ends;
        for (std::size_t i = 0; i < items.size(); ++i) {
            const std::size_t gate = items[i].gate;
            const double height = heights[i] - kGateGap * label_.height();
            ends[gate] = {left + width, centres[i]};
            if (items[i].passes) {
                curveTo(layout_.wires[gate], ends_[gate], {left, centres[i]});
                layout_.wires[gate].lineTo(ends[gate]);
            } else {
                layout_.gates[gate] = {left, centres[i] - height / 2, width, height};
                if (needs_.active[gate]) wireUp(gate);
            }
        }
        ends_ = std::move(ends);
        return width;
    }

    void wireUp(std::size_t index) {
        const Circuit::Gate& gate = circuit_.gates[index];
        for (std::size_t i = 0; i < gate.arguments().size(); ++i) {
            if (!circuit_.isGate(gate.inputs[i])) continue;
            const std::size_t source = circuit_.gateOf(gate.inputs[i]);
            const QRectF line = lineOf(layout_.gates[index], gate, i + 1);
            curveTo(layout_.wires[source], ends_[source], {line.left(), line.center().y()});
        }
    }

    const Circuit& circuit_;
    CircuitNeeds needs_;
    QRectF area_;
    QSizeF label_;
    double idleWidth_ = 0;
    double gutter_ = 0;
    CircuitLayout layout_;
    /// Where each wire left the last column, by the gate that drives it.
    std::map<std::size_t, QPointF> ends_;
};

}  // namespace

CircuitLayout layOut(const Circuit& circuit, const QRectF& area, QSizeF label) {
    return CircuitPlacer(circuit, area, label).place();
}

QSizeF naturalSize(const Circuit& circuit, QSizeF label) {
    const QSizeF size = CircuitNeeds(circuit).size;
    return {size.width() * label.width(), size.height() * label.height()};
}

QRectF lineOf(const QRectF& box, const Circuit::Gate& gate, std::size_t line) {
    const double height = box.height() / (1 + arityOf(gate.op));
    return {box.left(), box.top() + static_cast<double>(line) * height, box.width(), height};
}

}  // namespace bentscope::ui
