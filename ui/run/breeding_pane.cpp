#include "ui/run/breeding_pane.h"

#include "ui/views/circuit_view.h"
#include "ui/views/row_views.h"
#include "ui/views/tree_canvas.h"

namespace bentscope::ui {

/// One genome of a step of evolution, under its title.
class ExhibitView : public QWidget {
public:
    ExhibitView() {
        title_->setAlignment(Qt::AlignCenter);
        title_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Maximum);
        for (QWidget* view : std::array<QWidget*, 3>{tree_, genes_, circuit_})
            view->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Expanding);
        stackOn(this, {title_, tree_, genes_, circuit_});
    }

    void setExhibit(const Exhibit& exhibit, const Settings& settings) {
        const Specimen& genome = *exhibit.genome;
        title_->setText(exhibit.title);
        circuit_->setHidden(exhibit.circuit == nullptr);
        if (exhibit.circuit != nullptr) circuit_->setCircuit(*exhibit.circuit, {}, exhibit.picked);
        tree_->setHidden(genome.tree.empty());
        genes_->setHidden(genome.genes.empty());
        tree_->setTree(genome.tree, terminalNames(settings.problem), {});
        if (!genome.tree.empty() && !exhibit.leaving.empty()) tree_->setDead(exhibit.leaving);
        if (!genome.tree.empty()) tree_->setRinged(exhibit.picked);
        const bool whole = genome.genes.size() == genome.length;
        const std::string part = fmt::format("the first {} of {} genes",
                                             grouped(genome.genes.size()), grouped(genome.length));
        genes_->display({genome.genes, exhibit.picked, whole ? QString() : qs(part)});
    }

private:
    QLabel* title_ = embolden(textLabel("Genome title"));
    TreeCanvas* tree_ = named(new TreeCanvas, "Tree of a member", "Scroll to zoom and drag to pan");
    GenesView* genes_ = new GenesView;
    CircuitView* circuit_ = new CircuitView;
};

BreedingPane::BreedingPane(const SearchRunner& runner)
    : runner_(runner),
      exhibits_{new ExhibitView, new ExhibitView, new ExhibitView, new ExhibitView} {
    moments_->setDrawBase(false);
    moments_->setDocumentMode(true);
    for (const Moment each : valuesOf<Moment>()) moments_->addTab(qs(nameOf(each)));
    for (ExhibitView* exhibit : exhibits_)
        static_cast<QBoxLayout*>(stage_->layout())->addWidget(exhibit, 1);
    text_->setContentsMargins(10, 6, 10, 0);
    text_->setAlignment(Qt::AlignTop);

    auto* view = new QWidget;
    view->setBackgroundRole(QPalette::Base);
    view->setAutoFillBackground(true);
    QBoxLayout* layout = stackOn(view, {text_});
    layout->addWidget(population_, 36);
    layout->addWidget(stage_, 64);
    layout->addWidget(leader_, 100);
    addView("Step by step", view);
    addTool(moments_);
    onEvents(this, {QEvent::FontChange, QEvent::Show}, [this] { showMoment(); });
    connect(moments_, &QTabBar::currentChanged, this, &BreedingPane::showMoment);
    connect(&runner, &SearchRunner::changed, this, &BreedingPane::followRun);
    showMoment();
}

bool BreedingPane::turn(int direction) {
    const int wanted = moments_->currentIndex() + direction;
    if (!step_ || wanted < 0 || wanted >= moments_->count()) return false;
    moments_->setCurrentIndex(wanted);
    return true;
}

void BreedingPane::followRun() {
    const SnapshotPtr& run = runner_.snapshot();
    const BreedingPtr latest = run ? run->breeding : nullptr;
    if (latest && latest == step_) return;
    step_ = latest;
    // A step that was asked for is told from its start. One that passed in a run shows its end.
    const Moment start = runner_.isStepping() ? Moment::Population : Moment::Score;
    const QSignalBlocker blocker(moments_);
    moments_->setCurrentIndex(step_ ? static_cast<int>(start) : 0);
    showMoment();
}

QString BreedingPane::notice() const {
    const SnapshotPtr& run = runner_.snapshot();
    if (run && !run->settings.method.row().breeds)
        return sentence(fmt::format(
            "{} has no population, so there is no breeding to show. Below is its leader",
            run->settings.method.row().noun));
    if (run && runner_.state() == RunState::Running)
        return "The population is being drawn at random.";
    if (run && run->status != Status::Running && run->status != Status::OutOfBudget)
        return "The run has ended with the function below. Press Step to follow a new one from its "
               "first child.";
    return "Press Step to see how one child is bred.";
}

void BreedingPane::showMoment() {
    // So that the pictures stay put as the text changes.
    text_->setMinimumHeight(2 * fontMetrics().lineSpacing() + 8);
    moments_->setEnabled(step_ != nullptr);
    const auto titles =
        step_ && step_->generation ? namesOf(GenerationMoment{}) : namesOf(Moment{});
    for (int i = 0; i < moments_->count(); ++i) moments_->setTabText(i, qs(titles.at(i)));
    Scene scene{notice(), {}, {}};
    if (const SnapshotPtr& run = runner_.snapshot(); run && step_) {
        scene = sceneOf(*step_, run->settings, moment());
        scene.text.prepend(qs(fmt::format("Evaluation {}. ", grouped(step_->evaluation))));
        for (std::size_t i = 0; i < scene.exhibits.size(); ++i)
            exhibits_.at(i)->setExhibit(scene.exhibits[i], run->settings);
    }
    text_->setText(scene.text);
    population_->display({std::move(scene.bars), scene.top});
    for (std::size_t i = 0; i < exhibits_.size(); ++i)
        exhibits_.at(i)->setVisible(i < scene.exhibits.size());
    population_->setVisible(step_ != nullptr);
    leader_->setVisible(step_ == nullptr);
    stage_->setVisible(!scene.exhibits.empty());
    emit turned();
}

}  // namespace bentscope::ui
