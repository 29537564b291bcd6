#pragma once

#include "core/study/plan.h"
#include "core/support/machine.h"
#include "ui/pages/study/grid_form.h"

namespace bentscope::ui {

/// Picks one of the paper's plans, builds a grid, or repeats one search.
class PlanForm : public QWidget {
    Q_OBJECT

public:
    PlanForm();

    /// Empty if the fields make none; the form then says why.
    const std::optional<Plan>& plan() const { return plan_; }
    int jobs() const { return jobs_->value(); }
    /// Adds this search to the plans, in place of the last, and chooses it.
    void offerSearch(const Settings& search);
    /// The plan of the study on show. It joins the plans, and is chosen.
    void showPlan(const Plan& plan);

signals:
    void edited();

private:
    enum class Kind {
        Lecture,
        Paper,
        Depth5,
        Constructions,
        Own,
        OwnConstructions,
        OwnFormulas,
        Offered,
        Shown
    };

    Kind kind() const { return static_cast<Kind>(kind_->currentData().toInt()); }
    bool isOwn() const { return kind() >= Kind::Own && kind() <= Kind::OwnFormulas; }
    Plan planOfFields(std::vector<std::string>& leftOut) const;
    void choose(Kind kind, const QString& title);
    void applyKind();
    void review();

    QComboBox* kind_ =
        named(new QComboBox, "Plan", "The paper's experiments, or a grid of your own");
    QLineEdit* sizes_ =
        optionalEdit("Sizes",
                     "Values of n, such as 6, 8; for constructions, the sizes of the seed "
                     "functions; for formulas, those that they are scored on",
                     {});
    QSpinBox* runs_ =
        spinBox("Runs", "How often each cell of the grid is run", 1, 100'000, kUsualRuns);
    QLineEdit* budget_ =
        optionalEdit("Budget", "Evaluations for each run. A grid of your own takes a list.", {});
    QSpinBox* jobs_ = spinBox("Threads", "Runs at a time; they never change the results", 1,
                              coreCount(), coreCount());
    GridForm* grid_ = new GridForm;
    Settings offered_;
    std::optional<Plan> shown_;
    QLabel* note_ = hintLabel("Plan note");
    std::optional<Plan> plan_;
};

}  // namespace bentscope::ui
