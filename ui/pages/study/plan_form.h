#pragma once

#include <QCheckBox>

#include "core/study/plan.h"
#include "ui/support/widgets.h"

namespace bentscope::ui {

/// Picks one of the paper's plans, builds a grid, or repeats one search.
class PlanForm : public QWidget {
    Q_OBJECT

public:
    PlanForm();

    /// Throws, with the reason, if the fields do not make a plan.
    Plan plan() const;
    int jobs() const { return jobs_->value(); }
    bool isValid() const { return valid_; }
    /// Adds this search to the plans, in place of the last, and chooses it.
    void offerSearch(const Settings& search);

signals:
    void edited();

private:
    enum class Kind { Lecture, Paper, Constructions, Own, Offered };

    template <NamedEnum E>
    void addAxis(const char* key, const QString& title, std::initializer_list<E> ticked);
    Kind kind() const { return static_cast<Kind>(kind_->currentIndex()); }
    Json ownPlan() const;
    void applyKind();
    void review();

    struct Axis {
        std::string key;
        std::vector<QCheckBox*> boxes;
    };

    QComboBox* kind_;
    QLineEdit* sizes_;
    QSpinBox* runs_;
    QLineEdit* budget_;
    QSpinBox* jobs_;
    QFormLayout* grid_;
    std::vector<Axis> axes_;
    Settings offered_;
    QLabel* note_;
    bool valid_ = false;
};

}  // namespace bentscope::ui
