#include "ui/views/circuit_view.h"

#include "core/support/text.h"
#include "ui/support/keyboard.h"
#include "ui/support/readout.h"
#include "ui/support/theme.h"
#include "ui/support/widgets.h"

namespace bentscope::ui {
namespace {

constexpr double kCircuitMargin = 6;
/// Below this share of the font the gates have no labels.
constexpr double kSmallestGateLabel = 0.5;

/// XNOR is the longest, and no label has a descender.
QSizeF gateLabelIn(const QFont& font) {
    const QFontMetricsF metrics(font);
    return {metrics.horizontalAdvance("XNOR") + 0.25 * metrics.height(), 0.92 * metrics.height()};
}

}  // namespace

CircuitView::CircuitView()
    : ZoomCanvas(
          "Circuit",
          "Signals run from left to right. A gate shows its operator, and under it each "
          "argument: a variable or a wire. Click a gate to read it, scroll to zoom and drag to "
          "pan.") {}

void CircuitView::setCircuit(Circuit circuit, const QString& caveat, std::vector<bool> ringed) {
    if (circuit.gates.size() != circuit_.gates.size()) {
        selected_.reset();
        showAll();
    }
    circuit_ = std::move(circuit);
    active_ = activeGates(circuit_);
    caveat_ = caveat;
    ringed_ = std::move(ringed);
    update();
}

QString CircuitView::caption() const {
    if (selected_)
        return qs(gateText(circuit_, *selected_) +
                  (active_[*selected_] ? ".  " : ", inactive.  ")) +
               meaningOf(circuit_.gates[*selected_].op);
    return qs(fmt::format("{} of {} reach f; pale ones are inactive",
                          std::ranges::count(active_, true), counted(active_.size(), "gate")));
}

QString CircuitView::notes() const {
    const QString meanings =
        meaningOf(Op::And2) + "      " + meaningOf(Op::Xnor) + "      " + meaningOf(Op::If);
    // Where room is short, a click on a gate explains its operator.
    const bool fits =
        height() >= 16 * lineHeight() && fontMetrics().horizontalAdvance(meanings) < width();
    return fits ? (meanings + '\n' + caveat_).trimmed() : caveat_;
}

QRectF CircuitView::frame() const {
    const QString text = notes();
    const double below =
        text.isEmpty() ? 0
                       : fontMetrics().boundingRect(rect(), Qt::TextWordWrap, text).height() + 4;
    return {QPointF(),
            QSizeF(width(), std::max(4 * kCircuitMargin, height() - lineHeight() - below))};
}

CircuitLayout CircuitView::placed() const {
    const QRectF whole(-shift_, frame().size() * zoom_);
    return layOut(circuit_, whole.adjusted(kCircuitMargin, kCircuitMargin / 2, -kCircuitMargin, 0),
                  gateLabelIn(font()));
}

QSize CircuitView::roomFor(const QFont& font) const {
    if (circuit_.empty()) return {0, 0};
    const double below = (QFontMetricsF(font).height() + 4) * (caveat_.isEmpty() ? 3 : 6);
    return (naturalSize(circuit_, gateLabelIn(font)) +
            QSizeF(2 * kCircuitMargin, kCircuitMargin + below))
        .toSize();
}

void CircuitView::draw(QPainter& painter) {
    if (circuit_.empty()) return drawNotice(painter, "The leading circuit appears here.");
    const CircuitLayout layout = placed();
    painter.save();
    painter.setClipRect(frame());
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(scaledFont(font(), std::max(0.1, layout.scale)));
    const double weight = lineWeight(font()) * std::clamp(1.3 * layout.scale, 0.6, 1.8);
    for (const auto& [from, path] : layout.wires)
        painter.strokePath(path, from == selected_ ? QPen(ink(palette(), 1), 2 * weight)
                                                   : QPen(ink(palette(), 0.62), weight));
    // A label that is too small to read has no room anywhere.
    const QSizeF label = layout.scale < kSmallestGateLabel ? QSizeF(width(), height())
                                                           : gateLabelIn(font()) * layout.scale;
    for (std::size_t gate = 0; gate < layout.gates.size(); ++gate)
        drawGate(painter, gate, layout.gates[gate], label);
    painter.setPen(ink(palette(), 1));
    painter.drawText(layout.output, Qt::AlignCenter | Qt::TextDontClip, "f");
    for (std::size_t i = 0; i < ringed_.size(); ++i)
        if (ringed_[i])
            drawRing(painter, i < layout.gates.size() ? layout.gates[i] : layout.output, kGood);
    if (selected_) drawRing(painter, layout.gates[*selected_], ink(palette(), 1));
    painter.restore();

    const QRectF line(kCircuitMargin, frame().bottom(), width() - 2 * kCircuitMargin, lineHeight());
    painter.setPen(ink(palette(), selected_ ? 1 : 0.7));
    drawLine(painter, line, caption());
    painter.setPen(ink(palette(), 1));
    painter.drawText(QRectF(0, line.bottom(), width(), height() - line.bottom()),
                     Qt::AlignCenter | Qt::TextWordWrap, notes());
}

void CircuitView::drawGate(QPainter& painter, std::size_t index, const QRectF& box,
                           QSizeF label) const {
    const Circuit::Gate& gate = circuit_.gates[index];
    const QColor base = palette().color(QPalette::Base);
    const bool labelled =
        box.width() > 0.99 * label.width() && box.height() > 0.99 * label.height();
    const auto write = [&](const QRectF& line, const std::string& text, double strength) {
        painter.setPen(ink(palette(), strength));
        painter.drawText(line, Qt::AlignCenter | Qt::TextDontClip, qs(text));
    };
    const QPen outline(active_[index] ? kPlus : ink(palette(), 0.16), lineWeight(font()));
    painter.setPen(outline);
    painter.setBrush(active_[index] ? mixed(base, kPlus, 0.3) : ink(palette(), 0.04));
    painter.drawRoundedRect(box, 2, 2);
    if (!labelled) return;
    if (!active_[index]) return write(box, nameOf(gate.op), 0.36);
    write(lineOf(box, gate, 0), nameOf(gate.op), 1);
    for (std::size_t i = 0; i < gate.arguments().size(); ++i) {
        const QRectF line = lineOf(box, gate, i + 1);
        const bool wired = circuit_.isGate(gate.inputs[i]);
        painter.setPen(outline);
        painter.setBrush(wired ? base : mixed(base, kMinus, 0.3));
        painter.drawRect(line);
        if (!wired) {
            write(line, signalName(circuit_, gate.inputs[i]), 1);
            continue;
        }
        painter.setPen(QPen(ink(palette(), 0.62), lineWeight(font())));
        painter.setBrush(ink(palette(), 0.62));
        painter.drawLine(QPointF(line.left(), line.center().y()), line.center());
        painter.drawEllipse(line.center(), 0.13 * line.height(), 0.13 * line.height());
    }
}

void CircuitView::drawRing(QPainter& painter, const QRectF& box, const QColor& colour) const {
    const double rim = 2.5 * lineWeight(font());
    painter.setPen(QPen(colour, rim));
    painter.setBrush(Qt::NoBrush);
    painter.drawRoundedRect(box.adjusted(-rim / 2, -rim / 2, rim / 2, rim / 2), 3, 3);
}

void CircuitView::showAll() {
    zoom_ = 1;
    panBy({});
}

void CircuitView::zoomAt(QPointF point, double factor) {
    if (circuit_.empty()) return;
    // Far enough for the labels to be half as large again as the font's.
    const QSizeF natural = naturalSize(circuit_, gateLabelIn(font()));
    const double most = std::max(1.0, 1.5 * std::max(natural.width() / frame().width(),
                                                     natural.height() / frame().height()));
    const double before = std::exchange(zoom_, std::clamp(zoom_ * factor, 1.0, most));
    panBy((shift_ + point) * (1 - zoom_ / before));
}

void CircuitView::panBy(QPointF moved) {
    const QSizeF hidden = frame().size() * (zoom_ - 1);
    shift_ = {std::clamp(shift_.x() - moved.x(), 0.0, hidden.width()),
              std::clamp(shift_.y() - moved.y(), 0.0, hidden.height())};
    update();
}

void CircuitView::clickAt(QPointF point) {
    if (circuit_.empty()) return;
    const std::vector<QRectF> boxes = placed().gates;
    const auto hit = std::ranges::find_if(
        boxes, [&](const QRectF& box) { return box.adjusted(-2, -2, 2, 2).contains(point); });
    selected_ = hit == boxes.end() ? std::nullopt : std::optional<std::size_t>(hit - boxes.begin());
    update();
}

void CircuitView::keyPressEvent(QKeyEvent* event) {
    if (circuit_.empty()) return event->ignore();
    const QPoint heading = headingOf(event);
    if (heading.isNull()) return zoomByKey(event);
    const int step = heading.x() * circuit_.rows + heading.y();
    const std::ptrdiff_t next = selected_ ? static_cast<std::ptrdiff_t>(*selected_) + step : 0;
    if (next < 0 || next >= std::ssize(active_)) return;
    selected_ = next;
    const QRectF box = placed().gates[next];
    panBy(frame().contains(box) ? QPointF() : frame().center() - box.center());
}

}  // namespace bentscope::ui
