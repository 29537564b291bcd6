#include "ui/views/tree_canvas.h"

#include <numeric>

#include <QMouseEvent>
#include <QToolTip>

#include "ui/support/keyboard.h"
#include "ui/support/readout.h"
#include "ui/support/theme.h"
#include "ui/support/widgets.h"

namespace bentscope::ui {
namespace {

constexpr int kTreeMargin = 4;
/// Labels shrink to this share of the font before they give way to dots.
constexpr double kSmallestLabel = 0.62;
/// The rest of a level's height is for the edges.
constexpr double kLabelShare = 0.72;

/// Their names do not say what they do.
bool isObscure(Op op) {
    return op == Op::And2 || op == Op::Xnor || op == Op::If || op == Op::Trace;
}

}  // namespace

TreeCanvas::TreeCanvas()
    : ZoomCanvas(
          "Tree",
          "Click a node to see what it computes, and double-click to fold it. Scroll to zoom "
          "and drag to pan. Pale branches make no difference to the result.") {}

void TreeCanvas::setTree(Tree tree, std::vector<std::string> terminals, const QString& caption) {
    constexpr std::size_t kMostDrawn = 20'000;
    tree_ = std::move(tree);
    terminals_ = std::move(terminals);
    caption_ = caption;
    operators_.clear();
    for (const Node& node : tree_)
        if (node.size > 1) operators_.insert(node.op);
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
    zoom_ = std::max(1.0, zoom_ * std::min(factor, 2 * growth() * nodeWidth() / before.unit));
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

const std::pair<QString, double>& TreeCanvas::labelAt(const PlacedNode& node) const {
    const std::string plain =
        labelOf(tree_[node.index], terminals_) + (collapsed_[node.index] ? "…" : "");
    auto& [text, width] = labels_[plain];
    if (text.isEmpty()) {
        const QFontMetricsF metrics(usualFont());
        text = typeset((plain.starts_with('^') ? "a" : "") + qs(plain));
        width = metrics.horizontalAdvance(text) / metrics.height();
    }
    return labels_[plain];
}

/// With its frame.
QSizeF TreeCanvas::labelSize(const PlacedNode& node, const QFontMetricsF& metrics) const {
    return {(labelAt(node).second + 0.4) * metrics.height(), metrics.height() + 1};
}

/// With the gap to the next.
double TreeCanvas::labelWidth(const PlacedNode& node, const QFontMetricsF& metrics) const {
    return labelSize(node, metrics).width() + 0.2 * metrics.height();
}

double TreeCanvas::growth() const {
    constexpr std::size_t kMostMeasured = 300;
    // A figure for paper has the type size that was chosen for it.
    if (testAttribute(Qt::WA_SetFont) || layout_.nodes.size() > kMostMeasured) return 1;
    const QSizeF room = roomFor(font());
    return std::clamp(std::min(width() / room.width(), height() / room.height()) / 1.15, 1.0, 1.8);
}

QSize TreeCanvas::roomFor(const QFont& font) const {
    const QFontMetricsF metrics(font);
    double widest = 0;
    for (const auto& level : levels()) {
        double total = 0;
        for (const std::size_t i : level) total += labelWidth(layout_.nodes[i], metrics);
        widest = std::max(widest, total);
    }
    const int lines = layout_.depth + (caption_.isEmpty() ? 3 : 6);
    return {qCeil(widest) + 2 * kTreeMargin, qCeil(1.3 * lines * (metrics.height() + 4))};
}

std::vector<TreeCanvas::Sketch::Shape> TreeCanvas::shapes() const {
    const Frame view = frame();
    const QFontMetricsF metrics(font());
    const double left = std::min<double>(kTreeMargin, view.left - nodeWidth() / 2);
    const double right = std::max<double>(width() - kTreeMargin,
                                          view.left + layout_.width * view.unit + nodeWidth() / 2);
    const double tallest =
        std::min(growth(), kLabelShare * view.levelHeight / (metrics.height() + 1));
    std::vector<Sketch::Shape> placed(layout_.nodes.size());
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
            const double room = std::min(node.room, 1e6) * view.unit;
            const double own = fits ? scale : std::min(tallest, room / widths[k]);
            const bool isDot = own < kSmallestLabel;
            const double dot = std::clamp(room - 2, 2.0, 6.0);
            QRectF box({}, isDot ? QSizeF(dot, dot) : own * labelSize(node, metrics));
            box.moveCenter({centres[k], view.area.top() + node.depth * view.levelHeight});
            placed[level[k]] = {box, isDot ? 0 : own};
        }
    }
    return placed;
}

QPointF TreeCanvas::centreOf(const PlacedNode& node) const {
    return shapes()[&node - layout_.nodes.data()].box.center();
}

TreeCanvas::Footer TreeCanvas::footer() const {
    Footer made{{}, font(), {0, height(), 0, 0}};
    if (height() < 24 * lineHeight()) made.font = scaledFont(font(), 0.88);
    // Where room is short, the operators that everyone knows are left to their tooltips.
    for (const bool all : {true, false}) {
        QStringList meanings;
        for (const Op op : operators_)
            if (all || isObscure(op)) meanings << meaningOf(op).replace(' ', QChar::Nbsp);
        made.text = (meanings.join("      ") + '\n' + caption_).trimmed();
        if (made.text.isEmpty()) return {{}, made.font, {0, height(), 0, 0}};
        made.box = QFontMetrics(made.font).boundingRect(
            rect().adjusted(8, 0, -8, -4), Qt::AlignBottom | Qt::AlignHCenter | Qt::TextWordWrap,
            made.text);
        if (made.box.height() < height() / 10) break;
    }
    return made;
}

TreeCanvas::Frame TreeCanvas::frame() const {
    const double line = growth() * lineHeight();
    const double node = line / lineHeight() * nodeWidth();
    const double margin = node / 2 + 6;
    QRectF area(QPointF(margin, 0.7 * line),
                QPointF(width() - margin, std::max(footer().box.top() - 0.7 * line, 2 * line)));
    const double unit = zoom_ * std::min(2 * node, area.width() / std::max(1.0, layout_.width));
    const double levelHeight = std::min(4 * line, area.height() / std::max(1, layout_.depth));
    area.setTop(area.center().y() - levelHeight * layout_.depth / 2);
    return {area, unit, levelHeight,
            area.center().x() - (zoom_ == 1 ? layout_.width / 2 : centre_) * unit};
}

const PlacedNode* TreeCanvas::selectedNode() const {
    if (!selected_) return nullptr;
    const auto found = std::ranges::lower_bound(layout_.nodes, *selected_, {}, &PlacedNode::index);
    return found != layout_.nodes.end() && found->index == selected_ ? &*found : nullptr;
}

std::optional<std::size_t> TreeCanvas::nodeAt(QPointF point) const {
    const std::vector<Sketch::Shape> placed = shapes();
    const auto distance = [&](const auto& node) {
        return QLineF(node.box.center(), point).length();
    };
    const auto nearest = std::ranges::min_element(placed, {}, distance);
    return nearest != placed.end() && distance(*nearest) < 0.6 * growth() * nodeWidth()
               ? std::optional(layout_.nodes[nearest - placed.begin()].index)
               : std::nullopt;
}

bool TreeCanvas::event(QEvent* event) {
    if (event->type() != QEvent::ToolTip) return ZoomCanvas::event(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    const auto index = nodeAt(help->pos());
    if (!index || tree_[*index].size == 1) return ZoomCanvas::event(event);
    QToolTip::showText(help->globalPos(), asTooltip(meaningOf(tree_[*index].op)), this);
    return true;
}

void TreeCanvas::mouseDoubleClickEvent(QMouseEvent* /*event*/) {
    // The first click has selected the node, and the view may have moved since.
    if (selected_) toggleCollapsed(*selected_);
}

void TreeCanvas::walk(QPoint heading) {
    const PlacedNode* node = selectedNode();
    if (node == nullptr) return select(0);
    if (heading.y() < 0) return select(layout_.nodes[node->parent].index);
    const std::ptrdiff_t step = heading.x() < 0 ? -1 : 1;
    const int depth = node->depth + heading.y();
    for (std::ptrdiff_t i = node - layout_.nodes.data() + step;
         i >= 0 && i < std::ssize(layout_.nodes); i += step) {
        if (layout_.nodes[i].depth == depth) return select(layout_.nodes[i].index);
        if (heading.y() > 0) return;
    }
}

void TreeCanvas::keyPressEvent(QKeyEvent* event) {
    if (tree_.empty()) return event->ignore();
    if (event->key() == Qt::Key_Space) return toggleCollapsed(selected_.value_or(0));
    if (headingOf(event).isNull()) return zoomByKey(event);
    walk(headingOf(event));
}

}  // namespace bentscope::ui
