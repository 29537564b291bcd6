#pragma once

#include "core/goal/goal.h"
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
    /// How a function stands to a goal, clause by clause. The dear clauses follow the others, so
    /// that they do not hold up the views of a run.
    void judge(const Goal& goal, const PortraitPtr& portrait,
               const std::vector<ClauseCheck>& cheap);
    void showChecks(const Goal& goal, const PortraitPtr& portrait,
                    const std::vector<ClauseCheck>& checks);

    std::optional<Settings> previewed_;
    Job checkJob_{errorsOver(this)};
};

}  // namespace bentscope::ui
