#pragma once

#include "ui/pages/construct/construct_form.h"
#include "ui/pages/run_page.h"
#include "ui/support/dialogs.h"
#include "ui/views/seed_scores.h"

namespace bentscope::ui {

/// Evolves secondary constructions, checks typed ones, and applies them.
class ConstructPage : public RunPage {
public:
    explicit ConstructPage(Hub& hub, ConstructForm* form = new ConstructForm);

    /// Fewer than 16 functions are made up with random equivalents of them.
    void useSeeds(const Entries& entries);

private:
    void useSeedFile(const QString& path);
    /// Before the first run, the simplest rule shows what the page is about.
    void showExample();
    void showUnderSeeds(const Settings& settings, const CandidatePtr& candidate);
    void checkTyped();
    void judge(const Settings& settings, const CandidatePtr& candidate);
    void askToApply();

    ConstructForm* seedsForm_;
    SeedScores* scores_;
    QLineEdit* typed_;
    CandidatePtr example_;
    /// The construction on show.
    Settings settings_;
    CandidatePtr candidate_;
    Job seedJob_{errorsOver(this)};
    Job trialJob_{errorsOver(this)};
    Job applyJob_{errorsOver(this)};
};

}  // namespace bentscope::ui
