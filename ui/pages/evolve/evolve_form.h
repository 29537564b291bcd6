#pragma once

#include "ui/run/challenges.h"
#include "ui/run/settings_form.h"
#include "ui/support/goal_editor.h"

namespace bentscope::ui {

/// What to find: one of the paper's targets or a ready challenge, and any further conditions.
class EvolveForm : public SettingsForm {
public:
    EvolveForm();

private:
    Kind kind() const override { return &Offered::functions; }
    void readOwn(Request& request) const override;
    void showOwn(const Settings& run) override;
    std::string remark(const Settings& settings) const override;
    bool isExplainedAtItsField() const override { return !conditions_->problem().isEmpty(); }

    void fillAims();
    /// Empty unless one of the paper's is chosen.
    std::optional<Target> target() const;
    int variables() const { return field("n").value().toInt(); }
    void takeUpAim();
    void followConditions();

    std::vector<Challenge> challenges_ = readyChallenges();
    /// The targets, the challenges, and last the user's own conditions alone.
    QComboBox* aims_ =
        named(new QComboBox, "Target",
              "One of the paper's targets, a ready challenge, or conditions of your own");
    GoalEditor* conditions_ = new GoalEditor("Conditions", "add a condition");
    /// Whether the conditions were put there by a challenge, or stand for the whole goal.
    bool conditionsAreWhole_ = false;
};

}  // namespace bentscope::ui
