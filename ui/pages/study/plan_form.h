#pragma once

#include "core/search/setting_table.h"
#include "core/study/plan.h"
#include "core/support/machine.h"
#include "ui/support/widgets.h"

namespace bentscope::ui {

/// The axes of a grid of one's own, one for each row of the table of settings. The usual ones are
/// in view, and a menu adds any other.
class GridForm : public QWidget {
public:
    GridForm();

    /// Shows the settings that are offered for this kind of problem.
    void setSubject(bool Offered::* subject);
    /// The values of each axis that has any. Throws, naming the field, for what cannot be read.
    Json axes() const;

private:
    struct Axis {
        const SettingRow* row;
        QWidget* field;
        /// It is in the form, and not only in the menu.
        bool added;
    };

    bool isOffered(const Axis& axis) const { return axis.row->offered.*subject_; }
    void showAxes();

    QFormLayout* form_ = formOn(new QWidget(this));
    QPushButton* add_ = menuButton("Add a setting", "Any setting can be an axis of the grid");
    std::vector<Axis> axes_;
    bool Offered::* subject_ = &Offered::functions;
};

/// "1,000, 20,000" and "0.1; 0.5" are two numbers each. Empty for an empty field.
Json numbersIn(const QLineEdit& edit);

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
