#pragma once

#include "core/tree/simplify.h"
#include "ui/panes/pane.h"
#include "ui/support/dialogs.h"
#include "ui/support/hub.h"
#include "ui/support/readout.h"
#include "ui/views/circuit_view.h"
#include "ui/views/row_views.h"
#include "ui/views/state_views.h"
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

/// How a function is made. It is put together off the interface thread.
struct Makeup {
    /// Null before there is a function; the kind of genome then says what is to come.
    PortraitPtr portrait{};
    Genome genome{};
    std::vector<std::string> terminals{};
    Symmetry symmetry{};
    /// The rows in which it differs from an earlier function, and what that is called.
    std::shared_ptr<const Marks> changed{};
    QString since{};
    /// Says whose makeup it is, if that is not plain.
    QString prefix{};
    std::shared_ptr<const OrbitPicture> orbits = portrait ? OrbitPicture::of(portrait) : nullptr;
};

/// What a method works on, and the symmetry that it works under. Only the views with something to
/// show have a tab.
class GenomePane : public Pane {
public:
    explicit GenomePane(Hub& hub);

    void display(const Makeup& makeup);
    /// The real-valued point of a search moves on between its leaders.
    void showState(const CandidatePtr& state);
    void showPool() {
        if (!pool_->tabulated().rows.empty()) showView(pool_);
    }

private:
    void showTree(NamedTree tree);
    void drawTree();
    void explainNode(std::optional<std::size_t> index);
    QString sizeText() const;

    TreeCanvas* canvas_ = new TreeCanvas;
    BitsView* bits_ = new BitsView;
    PointView* point_ = new PointView;
    CircuitView* circuit_ = new CircuitView;
    OrbitView* orbits_ = new OrbitView;
    PoolView* pool_ = new PoolView;
    PortraitPtr portrait_;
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
