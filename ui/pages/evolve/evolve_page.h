#pragma once

#include "ui/pages/evolve/goal_verdict.h"
#include "ui/pages/run_page.h"

namespace bentscope::ui {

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
