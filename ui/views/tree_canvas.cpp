#include "ui/views/tree_canvas.h"

#include <cmath>
#include <numeric>

#include <QMouseEvent>

#include "core/tree/tree_text.h"
#include "ui/support/theme.h"
#include "ui/support/widgets.h"

namespace bentscope::ui {
namespace {

constexpr int kTreeMargin = 4;
/// Labels shrink to this share of the font before they give way to dots.
constexpr double kSmallestLabel = 0.62;

}  // namespace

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
    ringed_.clear();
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

void TreeCanvas::setRinged(std::vector<bool> ringed) {
    ringed_ = std::move(ringed);
    update();
}

void TreeCanvas::select(std::optional<std::size_t> index) {
    if (std::exchange(selected_, index) == index) return;
    if (const PlacedNode* node = selectedNode();
        node != nullptr && !QRectF(rect()).contains(centreOf(*node)))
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
    zoomAt(node != nullptr ? centreOf(*node) : QRectF(rect()).center(), factor);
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

std::vector<std::vector<std::size_t>> TreeCanvas::levels() const {
    std::vector<std::vector<std::size_t>> all(layout_.depth + 1);
    for (std::size_t i = 0; i < layout_.nodes.size(); ++i) all[layout_.nodes[i].depth].push_back(i);
    return all;
}

/// With its frame, and the gap to the next.
double TreeCanvas::labelWidth(const PlacedNode& node, const QFontMetricsF& metrics) const {
    return metrics.horizontalAdvance(qs(labelOf(tree_[node.index], terminals_))) +
           0.6 * metrics.height();
}

QSize TreeCanvas::roomFor(const QFont& font) const {
    const QFontMetricsF metrics(font);
    double widest = 0;
    for (const auto& level : levels()) {
        double total = 0;
        for (const std::size_t i : level) total += labelWidth(layout_.nodes[i], metrics);
        widest = std::max(widest, total);
    }
    const int lines = layout_.depth + (caption_.isEmpty() ? 2 : 5);
    return {qCeil(widest) + 2 * kTreeMargin, qCeil(1.3 * lines * (metrics.height() + 4))};
}

std::vector<TreeCanvas::Spot> TreeCanvas::spots() const {
    const Frame view = frame();
    const QFontMetricsF metrics(font());
    const double left = std::min<double>(kTreeMargin, view.left - nodeWidth() / 2);
    const double right = std::max<double>(width() - kTreeMargin,
                                          view.left + layout_.width * view.unit + nodeWidth() / 2);
    const double tallest = std::min(1.0, view.levelHeight / (lineHeight() - 2));
    std::vector<Spot> placed(layout_.nodes.size());
    for (const auto& level : levels()) {
        // Measuring thousands of labels that cannot fit would be slow.
        const bool mayFit =
            static_cast<double>(level.size()) * kSmallestLabel * metrics.height() < right - left;
        std::vector<double> centres;
        std::vector<double> widths;
        for (const std::size_t i : level) {
            const PlacedNode& node = layout_.nodes[i];
            centres.push_back(view.left + node.x * view.unit);
            widths.push_back(mayFit ? labelWidth(node, metrics) : nodeWidth());
        }
        const double scale =
            std::min(tallest, (right - left) / std::reduce(widths.begin(), widths.end(), 1e-9));
        const bool fits = scale >= kSmallestLabel;
        for (double& each : widths) each *= fits ? scale : 1;
        if (fits) spreadOut(centres, widths, left, right);
        for (std::size_t k = 0; k < level.size(); ++k) {
            const PlacedNode& node = layout_.nodes[level[k]];
            const double own =
                fits ? scale : std::min(tallest, std::min(node.room, 1e6) * view.unit / widths[k]);
            placed[level[k]] = {{centres[k], view.area.top() + node.depth * view.levelHeight},
                                own < kSmallestLabel ? 0 : own};
        }
    }
    return placed;
}

QPointF TreeCanvas::centreOf(const PlacedNode& node) const {
    return spots()[&node - layout_.nodes.data()].centre;
}

std::size_t TreeCanvas::labelCount() const {
    return std::ranges::count_if(spots(), [](const Spot& spot) { return spot.scale > 0; });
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
    const std::vector<Spot> placed = spots();
    const auto distance = [&](const Spot& spot) { return QLineF(spot.centre, point).length(); };
    const auto nearest = std::ranges::min_element(placed, {}, distance);
    return nearest != placed.end() && distance(*nearest) < nodeWidth() * 0.6
               ? std::optional(layout_.nodes[nearest - placed.begin()].index)
               : std::nullopt;
}

void TreeCanvas::draw(QPainter& painter) {
    if (tree_.empty()) return drawNotice(painter, notice_);
    const std::vector<Spot> placed = spots();
    const double unit = frame().unit;
    if (!ringed_.empty()) drawRings(painter, placed);
    drawEdges(painter, placed);
    std::vector<double> lastDot(layout_.depth + 1, -nodeWidth());
    for (std::size_t i = 0; i < placed.size(); ++i) {
        const PlacedNode& node = layout_.nodes[i];
        // Off the screen, or on the same pixel as the one before.
        const double x = placed[i].centre.x();
        if (x < lastDot[node.depth] + 2 || x > width() + nodeWidth()) continue;
        lastDot[node.depth] = x;
        drawNode(painter, node, placed[i], std::min(node.room, 1e6) * unit - 2);
    }
    if (const PlacedNode* node = selectedNode())
        drawNode(painter, *node, {placed[node - layout_.nodes.data()].centre, 1}, 0);
    painter.setPen(ink(palette(), 1));
    painter.drawText(captionBox(), Qt::AlignCenter | Qt::TextWordWrap, caption_);
}

/// A band behind the ringed nodes and the edges between them.
void TreeCanvas::drawRings(QPainter& painter, const std::vector<Spot>& placed) const {
    const QFontMetricsF metrics(font());
    const double rim = 2.5 * lineWeight(font());
    painter.setRenderHint(QPainter::Antialiasing, placed.size() < 1500);
    painter.setBrush(kGood);
    for (std::size_t i = 0; i < placed.size(); ++i) {
        const PlacedNode& node = layout_.nodes[i];
        if (!ringed_[node.index]) continue;
        const auto [centre, scale] = placed[i];
        painter.setPen(QPen(kGood, scale == 0 ? 1 : 1.6 * rim));
        if (ringed_[layout_.nodes[node.parent].index])
            painter.drawLine(placed[node.parent].centre, centre);
        const double text = metrics.horizontalAdvance(qs(labelOf(tree_[node.index], terminals_)));
        QRectF box({}, QSizeF(text + 6, lineHeight() - 3) * scale + QSizeF(2, 2) * rim);
        if (scale == 0) box.setSize({10, 10});
        box.moveCenter(centre);
        const double corner = tree_[node.index].size == 1 ? box.height() / 2 : 3 + rim;
        painter.setPen(Qt::NoPen);
        painter.drawRoundedRect(box, corner, corner);
    }
}

void TreeCanvas::drawEdges(QPainter& painter, const std::vector<Spot>& placed) const {
    std::array<QList<QLineF>, 2> edges;
    for (std::size_t i = 0; i < placed.size(); ++i) {
        const PlacedNode& node = layout_.nodes[i];
        const QLineF edge(placed[node.parent].centre, placed[i].centre);
        if (std::max(edge.x1(), edge.x2()) >= 0 && std::min(edge.x1(), edge.x2()) <= width())
            edges[dead_[node.index] ? 0 : 1] << edge;
    }
    const qsizetype count = edges[0].size() + edges[1].size();
    painter.setRenderHint(QPainter::Antialiasing, count < 1500);
    // A hairline is quick to draw, but faint on a dense screen.
    const double thickness = count < 300 ? lineWeight(font()) : 0;
    painter.setPen(QPen(ink(palette(), 0.16), thickness));
    painter.drawLines(edges[0]);
    painter.setPen(QPen(ink(palette(), 0.6), thickness));
    painter.drawLines(edges[1]);
}

void TreeCanvas::drawNode(QPainter& painter, const PlacedNode& node, Spot spot, double room) const {
    const bool isLeaf = tree_[node.index].size == 1;
    const bool selected = node.index == selected_;
    const double strength = dead_[node.index] && !selected ? 0.3 : 1;
    const QColor base = palette().color(QPalette::Base);
    const QColor colour = mixed(base, isLeaf ? kMinus : kPlus, strength);
    const auto [centre, scale] = spot;
    const double height = scale == 0 ? std::clamp(room, 2.0, 6.0) : scale * (lineHeight() - 3);
    if (collapsed_[node.index]) {
        painter.setPen(Qt::NoPen);
        painter.setBrush(colour);
        painter.drawConvexPolygon(QPolygonF(
            {centre, centre + QPointF(-0.6, 1.1) * height, centre + QPointF(0.6, 1.1) * height}));
    }
    if (scale == 0)
        return painter.fillRect(
            QRectF(centre - QPointF(height, height) / 2, QSizeF(height, height)), colour);

    const QString label = qs(labelOf(tree_[node.index], terminals_));
    QFont font = this->font();
    font.setPointSizeF(QFontInfo(font).pointSizeF() * std::floor(scale * 10) / 10);
    QRectF box(0, 0, QFontMetricsF(font).horizontalAdvance(label) + 6 * scale, height);
    box.moveCenter(centre);
    painter.setFont(font);
    painter.setPen(
        QPen(selected ? ink(palette(), 1) : colour, (selected ? 2 : 1) * lineWeight(font)));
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
