#pragma once

#include "core/goal/goal.h"
#include "ui/panes/verdict_bar.h"
#include "ui/worker/job.h"

namespace bentscope::ui {

/// Tells a verdict bar how a function stands to a goal, clause by clause. The dear clauses follow
/// the others, so that they do not hold up the views of a run.
class GoalVerdict {
public:
    explicit GoalVerdict(VerdictBar& bar);

    /// For any thread.
    static std::vector<ClauseCheck> checkCheapClauses(const Goal& goal, const Portrait& portrait,
                                                      const KnownValues& known);
    /// Shows those, and starts on the rest.
    void begin(const Goal& goal, const PortraitPtr& portrait,
               const std::vector<ClauseCheck>& cheap);
    /// For when the bar is to say something else.
    void cancel() { job_.cancel(); }

private:
    /// Those that are left out of `checks` are still being checked.
    void show(const Goal& goal, const PortraitPtr& portrait,
              const std::vector<ClauseCheck>& checks);

    VerdictBar& bar_;
    Job job_;
};

}  // namespace bentscope::ui
