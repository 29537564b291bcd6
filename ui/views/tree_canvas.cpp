#include "ui/views/tree_canvas.h"

#include <cmath>

#include <QMouseEvent>

#include "core/tree/tree_text.h"
#include "ui/support/theme.h"
#include "ui/support/widgets.h"

namespace bentscope::ui {

TreeCanvas::TreeCanvas() {
    describe(this, "Tree",
             "Click a node to see what it computes, and double-click to fold it. Scroll to zoom "
             "and drag to pan. Pale branches make no difference to the result.");
}

void TreeCanvas::setTree(Tree tree, std::vector<std::string> terminals, const QString& caption) {
    constexpr std::size_t kMostDrawn = 20'000;
    tree_ = std::move(tree);
    terminals_ = std::move(terminals);
    caption_ = caption;
    dead_.assign(tree_.size(), false);
    collapsed_.assign(tree_.size(), false);
    // A huge tree starts with its smallest subtrees folded.
    const std::size_t foldUpTo = tree_.size() > kMostDrawn ? 8 * tree_.size() / kMostDrawn : 0;
    for (std::size_t i = 0; i < tree_.size(); ++i)
        collapsed_[i] = tree_[i].size > 1 && tree_[i].size <= foldUpTo;
    layout_ = layOut(tree_, collapsed_);
    select(std::nullopt);
    showAll();
}

void TreeCanvas::setDead(std::vector<bool> dead) {
    dead_ = std::move(dead);
    update();
}

void TreeCanvas::select(std::optional<std::size_t> index) {
    if (std::exchange(selected_, index) == index) return;
    if (const PlacedNode* node = selectedNode();
        node != nullptr && !frame().area.adjusted(-1, -1, 1, 1).contains(frame().centreOf(*node)))
        panTo(node->x);
    update();
    emit nodeSelected(index);
}

void TreeCanvas::toggleCollapsed(std::size_t index) {
    if (tree_[index].size == 1) return;
    collapsed_[index] = !collapsed_[index];
    layout_ = layOut(tree_, collapsed_);
    select(index);
    zoomBy(1);
}

void TreeCanvas::zoomBy(double factor) {
    const PlacedNode* node = selectedNode();
    zoomAt(node != nullptr ? frame().centreOf(*node) : QRectF(rect()).center(), factor);
}

void TreeCanvas::showAll() {
    zoom_ = 1;
    panTo(0);
}

void TreeCanvas::zoomAt(QPointF point, double factor) {
    const Frame before = frame();
    const double anchor = (point.x() - before.left) / before.unit;
    zoom_ = std::max(1.0, zoom_ * std::min(factor, 1.5 * nodeWidth() / before.unit));
    panTo(anchor - (point.x() - before.area.center().x()) / frame().unit);
}

void TreeCanvas::panTo(double centre) {
    const double half = std::min(layout_.width, frame().area.width() / frame().unit) / 2;
    centre_ = std::max(half, std::min(centre, layout_.width - half));
    update();
}

QSize TreeCanvas::roomySize() const {
    return {std::clamp(static_cast<int>((layout_.width + 2) * (nodeWidth() + 3)), 600, 6000),
            std::min(3000, (3 * layout_.depth + 5) * lineHeight())};
}

double TreeCanvas::nodeWidth() const {
    return fontMetrics().horizontalAdvance("XNOR") + 6;
}

QRect TreeCanvas::captionBox() const {
    if (caption_.isEmpty()) return {0, height(), 0, 0};
    return fontMetrics().boundingRect(rect().adjusted(8, 0, -8, -4),
                                      Qt::AlignBottom | Qt::AlignHCenter | Qt::TextWordWrap,
                                      caption_);
}

TreeCanvas::Frame TreeCanvas::frame() const {
    const double margin = nodeWidth() / 2 + 6;
    const QRectF area(
        QPointF(margin, lineHeight() * 0.8),
        QPointF(width() - margin, std::max(captionBox().top() - lineHeight(), 2 * lineHeight())));
    const double unit =
        zoom_ * std::min(1.5 * nodeWidth(), area.width() / std::max(1.0, layout_.width));
    return {area, unit, std::min(4.0 * lineHeight(), area.height() / std::max(1, layout_.depth)),
            area.center().x() - (zoom_ == 1 ? layout_.width / 2 : centre_) * unit};
}

const PlacedNode* TreeCanvas::selectedNode() const {
    if (!selected_) return nullptr;
    const auto found = std::ranges::lower_bound(layout_.nodes, *selected_, {}, &PlacedNode::index);
    return found != layout_.nodes.end() && found->index == selected_ ? &*found : nullptr;
}

std::optional<std::size_t> TreeCanvas::nodeAt(QPointF point) const {
    const Frame view = frame();
    const auto distance = [&](const PlacedNode& node) {
        return QLineF(view.centreOf(node), point).length();
    };
    const auto nearest = std::ranges::min_element(layout_.nodes, {}, distance);
    return nearest != layout_.nodes.end() && distance(*nearest) < nodeWidth() * 0.6
               ? std::optional(nearest->index)
               : std::nullopt;
}

void TreeCanvas::draw(QPainter& painter) {
    if (tree_.empty()) return drawNotice(painter, notice_);
    const Frame view = frame();
    drawEdges(painter, view);
    std::vector<double> lastDot(layout_.depth + 1, -nodeWidth());
    for (const PlacedNode& node : layout_.nodes) {
        // Off the screen, or on the same pixel as the one before.
        const double x = view.centreOf(node).x();
        if (x < lastDot[node.depth] + 2 || x > width() + nodeWidth()) continue;
        lastDot[node.depth] = x;
        drawNode(painter, view, node);
    }
    if (const PlacedNode* node = selectedNode()) drawNode(painter, view, *node);
    painter.setPen(ink(palette(), 1));
    painter.drawText(captionBox(), Qt::AlignCenter | Qt::TextWordWrap, caption_);
}

void TreeCanvas::drawEdges(QPainter& painter, const Frame& view) const {
    std::array<QList<QLineF>, 2> edges;
    for (const PlacedNode& node : layout_.nodes) {
        const QLineF edge(view.centreOf(layout_.nodes[node.parent]), view.centreOf(node));
        if (std::max(edge.x1(), edge.x2()) >= 0 && std::min(edge.x1(), edge.x2()) <= width())
            edges[dead_[node.index] ? 0 : 1] << edge;
    }
    const qsizetype count = edges[0].size() + edges[1].size();
    painter.setRenderHint(QPainter::Antialiasing, count < 1500);
    // A hairline is quick to draw, but faint on a dense screen.
    const double thickness = count < 300 ? 1 : 0;
    painter.setPen(QPen(ink(palette(), 0.16), thickness));
    painter.drawLines(edges[0]);
    painter.setPen(QPen(ink(palette(), 0.6), thickness));
    painter.drawLines(edges[1]);
}

void TreeCanvas::drawNode(QPainter& painter, const Frame& view, const PlacedNode& node) const {
    const bool isLeaf = tree_[node.index].size == 1;
    const bool selected = node.index == selected_;
    const double strength = dead_[node.index] && !selected ? 0.3 : 1;
    const QColor base = palette().color(QPalette::Base);
    const QColor colour = mixed(base, isLeaf ? kMinus : kPlus, strength);
    const QPointF centre = view.centreOf(node);
    const double room = std::min(node.room, 1e6) * view.unit - 2;
    const QString label = qs(labelOf(tree_[node.index], terminals_));
    // Labels shrink a little before they give way to dots. Measuring thousands would be slow.
    const double labelWidth =
        room < lineHeight() / 3.0 ? nodeWidth() : fontMetrics().horizontalAdvance(label) + 6;
    const double scale =
        selected ? 1 : std::min({1.0, room / labelWidth, view.levelHeight / lineHeight()});
    const double height = scale < 0.62 ? std::clamp(room, 2.0, 6.0) : scale * (lineHeight() - 3);
    if (collapsed_[node.index]) {
        painter.setPen(Qt::NoPen);
        painter.setBrush(colour);
        painter.drawConvexPolygon(QPolygonF(
            {centre, centre + QPointF(-0.6, 1.1) * height, centre + QPointF(0.6, 1.1) * height}));
    }
    if (scale < 0.62)
        return painter.fillRect(
            QRectF(centre - QPointF(height, height) / 2, QSizeF(height, height)), colour);

    QFont font = this->font();
    font.setPointSizeF(QFontInfo(font).pointSizeF() * std::floor(scale * 10) / 10);
    QRectF box(0, 0, QFontMetricsF(font).horizontalAdvance(label) + 6 * scale, height);
    box.moveCenter(centre);
    painter.setFont(font);
    painter.setPen(selected ? QPen(ink(palette(), 1), 2) : QPen(colour, 1));
    painter.setBrush(mixed(base, colour, 0.24));
    painter.drawRoundedRect(box, isLeaf ? height / 2 : 3, isLeaf ? height / 2 : 3);
    painter.setPen(ink(palette(), std::max(strength, 0.38)));
    painter.drawText(box, Qt::AlignCenter | Qt::TextDontClip, label);
    painter.setFont(this->font());
}

void TreeCanvas::panBy(QPointF moved) {
    panTo(centre_ - moved.x() / frame().unit);
}

void TreeCanvas::clickAt(QPointF point) {
    select(nodeAt(point));
}

void TreeCanvas::mouseDoubleClickEvent(QMouseEvent* /*event*/) {
    // The first click has selected the node, and the view may have moved since.
    if (selected_) toggleCollapsed(*selected_);
}

void TreeCanvas::walk(int key) {
    const PlacedNode* node = selectedNode();
    if (node == nullptr) return select(0);
    if (key == Qt::Key_Up) return select(layout_.nodes[node->parent].index);
    const std::ptrdiff_t step = key == Qt::Key_Left ? -1 : 1;
    const int depth = node->depth + (key == Qt::Key_Down ? 1 : 0);
    for (std::ptrdiff_t i = node - layout_.nodes.data() + step;
         i >= 0 && i < std::ssize(layout_.nodes); i += step) {
        if (layout_.nodes[i].depth == depth) return select(layout_.nodes[i].index);
        if (key == Qt::Key_Down) return;
    }
}

void TreeCanvas::keyPressEvent(QKeyEvent* event) {
    if (tree_.empty()) return event->ignore();
    switch (event->key()) {
        case Qt::Key_Up:
        case Qt::Key_Down:
        case Qt::Key_Left:
        case Qt::Key_Right: return walk(event->key());
        case Qt::Key_Space: return toggleCollapsed(selected_.value_or(0));
        default: zoomByKey(event);
    }
}

}  // namespace bentscope::ui
