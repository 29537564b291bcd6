#pragma once

#include "ui/run/settings_form.h"
#include "ui/support/goal_editor.h"
#include "ui/support/hub.h"

namespace bentscope::ui {

/// What to find: one of the paper's targets or a ready challenge, and any further conditions.
class EvolveForm : public SettingsForm {
public:
    /// `records` is the button that opens them.
    explicit EvolveForm(QWidget* records);

    /// Asks for this goal, from these functions if there are any, and leaves the rest open.
    void ask(int n, const Goal& goal, const Starts& starts = {});

private:
    Kind kind() const override { return &Offered::functions; }
    void readOwn(Request& request) const override;
    void showOwn(const Settings& run) override;
    std::string remark(const Settings& settings) const override;
    bool isExplainedAtItsField() const override { return !conditions_->problem().isEmpty(); }

    void fillAims();
    void showStarts(const Starts& starts);
    /// Empty unless one of the paper's is chosen.
    std::optional<Target> target() const;
    int variables() const { return field("n").value().toInt(); }
    void takeUpAim();
    void followConditions();

    /// The targets, the challenges, and last the user's own conditions alone.
    QComboBox* aims_ =
        named(new QComboBox, "Target",
              "One of the paper's targets, a ready challenge, or conditions of your own");
    GoalEditor* conditions_ = new GoalEditor("Conditions", "add a condition");
    QComboBox* startFrom_ =
        named(new QComboBox, "Start from",
              "Send to > Improve, on any page, makes the function on show the start of a search");
    Starts starts_;
    /// Whether the conditions were put there by a challenge, or stand for the whole goal.
    bool conditionsAreWhole_ = false;
};

}  // namespace bentscope::ui
