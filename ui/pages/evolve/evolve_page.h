#pragma once

#include "ui/pages/run_page.h"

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

/// Direct search for a function.
class EvolvePage : public RunPage {
public:
    explicit EvolvePage(Hub& hub,
                        QToolButton* records = toolButton(
                            "Records…", "Records",
                            "The published records beside ours, to open, check and try to beat",
                            {}));

    /// Makes these the start of the next search, with a goal that asks for better.
    void improve(const Entries& entries);

private:
    /// Puts the run on show back in the list, and asks for this.
    void ask(int n, const Goal& goal, const Starts& starts = {});
    QWidget* makeOffers();
    void invite(const Problem& problem, const QString& formula);
    /// Before the first run, a random function, or the one to improve, shows what these settings
    /// start from.
    void showStartingPoint();

    GoalVerdict judge_{*views_.verdict};
    QWidget* offers_ = makeOffers();
    Job job_{errorsOver(this)};
    std::optional<Settings> previewed_;
};

}  // namespace bentscope::ui
