#pragma once

#include "core/study/plan.h"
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

    QComboBox* kind_;
    QLineEdit* sizes_;
    QSpinBox* runs_;
    QLineEdit* budget_;
    QSpinBox* jobs_;
    GridForm* grid_;
    Settings offered_;
    std::optional<Plan> shown_;
    QLabel* note_;
    std::optional<Plan> plan_;
};

}  // namespace bentscope::ui
