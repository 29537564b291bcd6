#include "ui/panes/genome_pane.h"

#include <QRegularExpression>

#include "core/boolean/anf.h"
#include "core/construction/formula/formula_text.h"
#include "core/problem/formula_check.h"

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

GenomePane::GenomePane(Hub& hub) {
    addView("Tree", canvas_);
    addView("Circuit", circuit_, "Signals run from left to right. Click a gate to read it.");
    addView("Point", point_, "Each dot is a real value, and settles on +1 or −1 as a find nears.");
    addView("Rows", bits_);
    addView("Orbits", orbits_);
    addView("Pool", pool_,
            "Each group gets short searches; the best are tried again, and mutated.");
    addTool(simplified_, {canvas_});
    QToolButton* listAll =
        toolButton("List all", "List all",
                   "Take a census of every such function that this group allows", [this, &hub] {
                       if (portrait_) emit hub.listAll(portrait_->entry);
                   });
    listAll->setAutoRaise(false);
    addTool(listAll, {orbits_, pool_});
    detail_->setTextMargins(6, 2, 6, 2);
    detail_->setAutoFillBackground(true);
    addFooter(detail_);
    canvas_->setNotice("The leading tree appears here.");
    detail_->hide();
    connect(this, &Pane::viewChanged, this, [this] { explainNode(canvas_->selection()); });
    connect(simplified_, &QCheckBox::toggled, this, &GenomePane::drawTree);
    connect(canvas_, &TreeCanvas::nodeSelected, this, &GenomePane::explainNode);
}

void GenomePane::display(const Makeup& makeup) {
    const auto& [portrait, genome, terminals, symmetry, changed, since, prefix, orbits] = makeup;
    portrait_ = portrait;
    const auto* tree = std::get_if<Tree>(&genome);
    const auto* circuit = std::get_if<Circuit>(&genome);
    const auto* tabu = std::get_if<TabuState>(&genome);
    const bool hasPoint = std::holds_alternative<ProjectedPoint>(genome);
    const bool hasTree = tree != nullptr && (!tree->empty() || !portrait);
    showTree({hasTree ? *tree : Tree(), terminals, symmetry});
    circuit_->setCircuit(circuit != nullptr ? *circuit : Circuit(),
                         qs(caveatFor(genome, symmetry)));
    if (!portrait) point_->display(nullptr);
    bits_->setBits(portrait, changed);
    explain(bits_, prefix + (changed ? qs(counted(changed->count(), "row")) + " changed since " +
                                           since + '.'
                                     : "The truth table, a cell for each row."));
    orbits_->setPicture(orbits);
    if (orbits)
        explain(orbits_,
                prefix + qs(fmt::format("This group joins {} rows into {}: just {} to choose.",
                                        grouped(rowCount(portrait->n())),
                                        counted(orbits->orbits.count(), "orbit"),
                                        counted(orbits->orbits.count(), "bit"))));
    pool_->display(tabu != nullptr ? tabu->pool : std::vector<GroupRecord>());

    // In the order in which they lead.
    const std::array<std::pair<QWidget*, bool>, 6> offers{
        {{canvas_, hasTree},
         {circuit_, circuit != nullptr},
         {point_, hasPoint},
         {bits_, !hasTree && circuit == nullptr && !hasPoint && (changed || !orbits) &&
                     (portrait || tabu == nullptr)},
         {orbits_, orbits != nullptr},
         {pool_, tabu != nullptr && (!tabu->pool.empty() || !portrait)}}};
    for (const auto& [view, offered] : offers)
        if (offered) offerView(view, true);
    leadWith(std::ranges::find(offers, true, &std::pair<QWidget*, bool>::second)->first);
    for (const auto& [view, offered] : offers) offerView(view, offered);
}

void GenomePane::showState(const CandidatePtr& state) {
    if (std::holds_alternative<ProjectedPoint>(state->genome)) point_->display(state);
}

void GenomePane::showTree(NamedTree tree) {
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
    explain(canvas_, sizeText());
    detail_->setVisible(index && currentView() == canvas_);
    if (!index) return;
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
