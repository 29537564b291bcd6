#include "ui/panes/genome_pane.h"

#include <QRegularExpression>

#include "core/boolean/anf.h"
#include "core/construction/formula/formula_simplify.h"
#include "core/construction/formula/formula_text.h"
#include "core/support/text.h"
#include "ui/support/icons.h"
#include "ui/support/typesetting.h"

namespace bentscope::ui {
namespace {

std::vector<TruthTable> variablesOf(const NamedTree& tree) {
    return variableTables(static_cast<int>(tree.terminals.size()));
}

bool isOverAField(const Tree& tree) {
    return isFieldOperator(tree.front().op);
}

std::optional<Pruning> pruningOf(const NamedTree& named, const std::stop_token& stop) {
    if (!isOverAField(named.tree)) return simplify(named.tree, variablesOf(named), Control(stop));
    return Pruning{simplifyFormula(named.tree, Control(stop)),
                   std::vector<bool>(named.tree.size())};
}

/// The ANF of a subtree, in the names of the tree's own terminals.
QString formulaOf(const NamedTree& subtree) {
    const TruthTable anf = moebius(evaluate(subtree.tree, variablesOf(subtree)));
    const QString numbered = qs(anfSummary(anf, 200));
    QString text;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& match :
         QRegularExpression("x(\\d+)").globalMatch(numbered)) {
        text += numbered.mid(done, match.capturedStart() - done) +
                qs(subtree.terminals[match.captured(1).toInt() - 1]);
        done = match.capturedEnd();
    }
    return QString("This node, of degree %1:  %2")
        .arg(degreeOfAnf(anf))
        .arg(text + numbered.mid(done));
}

}  // namespace

GenomePane::GenomePane() {
    addView("Tree", canvas_);
    addView("Bitstring", bits_);
    addView("Real-valued point", point_);
    addView("Circuit", circuit_);
    setTabsHidden(true);
    addTool(simplified_, {canvas_});
    addTool(iconButton(Icon::ZoomIn, "Zoom in on the tree", "Zoom in (+)",
                       [this] { canvas_->zoomBy(2); }),
            {canvas_});
    detail_->setTextMargins(6, 2, 6, 2);
    detail_->setAutoFillBackground(true);
    addFooter(detail_);
    canvas_->setNotice("The leading tree appears here.");
    connect(this, &Pane::viewChanged, this,
            [this] { detail_->setVisible(currentView() == canvas_); });
    connect(simplified_, &QCheckBox::toggled, this, &GenomePane::drawTree);
    connect(canvas_, &TreeCanvas::nodeSelected, this, &GenomePane::explainNode);
}

void GenomePane::expect(Method method) {
    showTree({});
    bits_->setBits(nullptr, nullptr);
    point_->display(nullptr);
    switch (method) {
        case Method::Tree: return showView(canvas_);
        case Method::Bitstring:
        case Method::Tabu: return showView(bits_);
        case Method::Projection: return showView(point_);
        case Method::Cartesian: return showCircuit({}, {});
    }
}

void GenomePane::showTree(NamedTree tree) {
    showView(canvas_);
    if (tree == tree_) return;
    tree_ = std::move(tree);
    pruning_.reset();
    pruneJob_.cancel();
    // The simplified view keeps its last tree until the new one is ready, and does not flicker.
    if (!simplified_->isChecked() || tree_.tree.empty() || canvas_->tree().empty()) drawTree();
    if (tree_.tree.empty()) return;
    pruneJob_.start(std::bind_front(pruningOf, tree_), [this](std::optional<Pruning> pruning) {
        pruning_ = std::move(pruning);
        if (simplified_->isChecked() || !pruning_) return drawTree();
        canvas_->setDead(pruning_->dead);
        explainNode(canvas_->selection());
    });
}

void GenomePane::showBits(PortraitPtr portrait, std::shared_ptr<const Marks> changed) {
    showView(bits_);
    bits_->setBits(std::move(portrait), std::move(changed));
}

void GenomePane::showCircuit(const Circuit& circuit, const Symmetry& symmetry) {
    showView(circuit_);
    circuit_->setCircuit(circuit, qs(caveatFor(circuit, symmetry)));
}

void GenomePane::showPoint(CandidatePtr candidate) {
    showView(point_);
    point_->display(std::move(candidate));
}

void GenomePane::drawTree() {
    const bool simple = simplified_->isChecked() && pruning_;
    canvas_->setTree(simple ? pruning_->simplified : tree_.tree, tree_.terminals,
                     qs(caveatFor(tree_.tree, tree_.symmetry)));
    if (pruning_ && !simple) canvas_->setDead(pruning_->dead);
    explainNode(std::nullopt);
}

QString GenomePane::sizeText() const {
    if (tree_.tree.empty()) return {};
    const std::string size = counted(tree_.tree.size(), "node");
    if (!pruning_) return qs(size);
    if (simplified_->isChecked())
        return qs(fmt::format("{} of {}; checked to be the same function{}",
                              grouped(pruning_->simplified.size()), size,
                              isOverAField(tree_.tree) ? " up to n = 20" : ""));
    const auto dead = std::ranges::count(pruning_->dead, true);
    return qs(fmt::format("{}{}. Click one to read it.", size,
                          dead == 0 ? "" : ", " + grouped(dead) + " of them idle (pale)"));
}

void GenomePane::explainNode(std::optional<std::size_t> index) {
    nodeJob_.cancel();
    if (!index) return detail_->display(sizeText());
    const auto say = [this, meaning = meaningOf(canvas_->tree()[*index].op)](const QString& text) {
        detail_->display(meaning.isEmpty() ? text : meaning + ".  " + text);
    };
    const TreeView subtree = subtreeAt(canvas_->tree(), *index);
    if (isOverAField(canvas_->tree()))
        return say(qs("This node, in the field:  " + formulaText(subtree)));
    nodeJob_.start([part = NamedTree{{subtree.begin(), subtree.end()}, canvas_->terminals()}](
                       const std::stop_token&) { return formulaOf(part); },
                   say);
}

}  // namespace bentscope::ui
