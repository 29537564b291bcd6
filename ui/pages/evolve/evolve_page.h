#pragma once

#include "ui/pages/evolve/goal_verdict.h"
#include "ui/pages/run_page.h"

namespace bentscope::ui {

/// Direct search for a function.
class EvolvePage : public RunPage {
public:
    explicit EvolvePage(Hub& hub);

private:
    void invite(const Problem& problem, const QString& formula);
    /// Before the first run, a random function shows what these settings start from.
    void showStartingPoint();

    GoalVerdict judge_{*verdict_};
    std::optional<Settings> previewed_;
};

}  // namespace bentscope::ui
