
#include "ui/support/theme.h"
#include "ui/views/tree_canvas.h"

namespace bentscope::ui {

TreeCanvas::Sketch TreeCanvas::sketch() const {
    Sketch made{shapes(), {}};
    // How far each level's nodes reach up and down.
    std::vector<double> reach(layout_.depth + 1);
    for (std::size_t i = 0; i < made.nodes.size(); ++i) {
        double& level = reach[layout_.nodes[i].depth];
        level = std::max(level, made.nodes[i].box.height() / 2);
    }
    for (std::size_t i = 1; i < made.nodes.size(); ++i) {
        const PlacedNode& node = layout_.nodes[i];
        const QRectF& from = made.nodes[node.parent].box;
        const QRectF& to = made.nodes[i].box;
        const QLineF across(from.center() + QPointF(0, reach[node.depth - 1]),
                            to.center() - QPointF(0, reach[node.depth]));
        made.strokes.push_back({across, i});
        if (across.y1() > from.bottom() + 0.5)
            made.strokes.push_back({{across.p1(), {across.x1(), from.bottom()}}, i});
        if (across.y2() < to.top() - 0.5)
            made.strokes.push_back({{across.p2(), {across.x2(), to.top()}}, i});
    }
    return made;
}

void TreeCanvas::draw(QPainter& painter) {
    if (tree_.empty()) return drawNotice(painter, notice_);
    const Sketch drawn = sketch();
    if (!ringed_.empty()) drawRings(painter, drawn);
    drawEdges(painter, drawn);
    std::vector<double> lastDot(layout_.depth + 1, -nodeWidth());
    for (std::size_t i = 0; i < drawn.nodes.size(); ++i) {
        const PlacedNode& node = layout_.nodes[i];
        // Off the screen, or on the same pixel as the one before.
        const double x = drawn.nodes[i].box.center().x();
        if (x < lastDot[node.depth] + 2 || x > width() + nodeWidth()) continue;
        lastDot[node.depth] = x;
        drawNode(painter, node, drawn.nodes[i]);
    }
    if (const PlacedNode* node = selectedNode()) {
        const Sketch::Shape& own = drawn.nodes[node - layout_.nodes.data()];
        const double scale = std::max(1.0, own.scale);
        QRectF box({}, scale * labelSize(*node, QFontMetricsF(font())));
        box.moveCenter(own.box.center());
        drawNode(painter, *node, {box, scale});
    }
    const Footer below = footer();
    painter.setFont(below.font);
    painter.setPen(ink(palette(), 0.8));
    painter.drawText(below.box, Qt::AlignCenter | Qt::TextWordWrap, below.text);
}

/// A band behind the ringed nodes and the edges between them.
void TreeCanvas::drawRings(QPainter& painter, const Sketch& drawn) const {
    const double rim = 2.5 * lineWeight(font());
    painter.setRenderHint(QPainter::Antialiasing, drawn.nodes.size() < 1500);
    painter.setBrush(kGood);
    for (const auto& [line, child] : drawn.strokes) {
        const PlacedNode& node = layout_.nodes[child];
        if (!ringed_[node.index] || !ringed_[layout_.nodes[node.parent].index]) continue;
        painter.setPen(QPen(kGood, drawn.nodes[child].scale == 0 ? 1 : 1.6 * rim));
        painter.drawLine(line);
    }
    painter.setPen(Qt::NoPen);
    for (std::size_t i = 0; i < drawn.nodes.size(); ++i) {
        const std::size_t index = layout_.nodes[i].index;
        if (!ringed_[index]) continue;
        const QRectF box = drawn.nodes[i].box.adjusted(-rim, -rim, rim, rim);
        const double corner = tree_[index].size == 1 ? box.height() / 2 : 3 + rim;
        painter.drawRoundedRect(box, corner, corner);
    }
}

void TreeCanvas::drawEdges(QPainter& painter, const Sketch& drawn) const {
    std::array<QList<QLineF>, 2> edges;
    for (const auto& [line, child] : drawn.strokes)
        if (std::max(line.x1(), line.x2()) >= 0 && std::min(line.x1(), line.x2()) <= width())
            edges[dead_[layout_.nodes[child].index] ? 0 : 1] << line;
    const qsizetype count = edges[0].size() + edges[1].size();
    painter.setRenderHint(QPainter::Antialiasing, count < 2500);
    // A hairline is quick to draw, but faint on a dense screen.
    const double thickness = count < 500 ? std::max(lineWeight(font()), growth()) : 0;
    painter.setPen(QPen(ink(palette(), 0.16), thickness));
    painter.drawLines(edges[0]);
    painter.setPen(QPen(ink(palette(), 0.6), thickness));
    painter.drawLines(edges[1]);
}

void TreeCanvas::drawNode(QPainter& painter, const PlacedNode& node,
                          const Sketch::Shape& shape) const {
    const auto& [box, scale] = shape;
    const bool isLeaf = tree_[node.index].size == 1;
    const bool selected = node.index == selected_;
    const double strength = dead_[node.index] && !selected ? 0.3 : 1;
    const QColor base = palette().color(QPalette::Base);
    const QColor colour = mixed(base, isLeaf ? kMinus : kPlus, strength);
    if (scale == 0) return painter.fillRect(box, colour);

    const QFont font = scaledFont(this->font(), std::floor(scale * 10) / 10);
    painter.setFont(font);
    painter.setPen(
        QPen(selected ? ink(palette(), 1) : colour, (selected ? 2 : 1) * lineWeight(font)));
    painter.setBrush(mixed(base, colour, collapsed_[node.index] ? 0.55 : 0.24));
    const double corner = isLeaf ? box.height() / 2 : 3;
    painter.drawRoundedRect(box, corner, corner);
    painter.setPen(ink(palette(), std::max(strength, 0.38)));
    painter.drawText(box, Qt::AlignCenter | Qt::TextDontClip, labelAt(node).first);
    painter.setFont(this->font());
}

}  // namespace bentscope::ui
