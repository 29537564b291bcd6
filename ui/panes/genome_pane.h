#pragma once

#include "core/methods/candidate.h"
#include "core/tree/simplify.h"
#include "ui/panes/pane.h"
#include "ui/support/dialogs.h"
#include "ui/support/readout.h"
#include "ui/support/widgets.h"
#include "ui/views/bits_view.h"
#include "ui/views/circuit_view.h"
#include "ui/views/point_view.h"
#include "ui/views/tree_canvas.h"
#include "ui/worker/job.h"

namespace bentscope::ui {

/// A tree, with what its terminals are called and the symmetry that it is read under.
struct NamedTree {
    Tree tree;
    std::vector<std::string> terminals;
    Symmetry symmetry{};

    bool operator==(const NamedTree&) const = default;
};

/// What a method works on: a tree, a bitstring or a real-valued point.
class GenomePane : public Pane {
public:
    GenomePane();

    /// Empties the pane, and turns it to the view for this method's genome.
    void expect(Method method);
    void showTree(NamedTree tree);
    void showBits(PortraitPtr portrait, std::shared_ptr<const Marks> changed);
    void showCircuit(const Circuit& circuit, const Symmetry& symmetry);
    void showPoint(CandidatePtr candidate);

private:
    void drawTree();
    void explainNode(std::optional<std::size_t> index);
    QString sizeText() const;

    TreeCanvas* canvas_ = new TreeCanvas;
    BitsView* bits_ = new BitsView;
    PointView* point_ = new PointView;
    CircuitView* circuit_ = new CircuitView;
    QCheckBox* simplified_ =
        checkBox("Simplified",
                 "Show the tree without its idle parts. It is checked to be the same "
                 "function on every row.");
    Readout* detail_ = new FormulaLine("Tree detail");
    NamedTree tree_;
    std::optional<Pruning> pruning_;
    Job pruneJob_{errorsOver(this)};
    Job nodeJob_{errorsOver(this)};
};

}  // namespace bentscope::ui
