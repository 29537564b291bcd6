
#include <numeric>

#include "core/classes/atlas.h"
#include "core/support/text.h"
#include "ui/pages/learn/learn_page.h"
#include "ui/views/goal_words.h"
#include "ui/worker/strings.h"

// The part of the Learn page that words its verdicts.
namespace bentscope::ui {
namespace {

std::string kindText(const LessonStep& step, const Analysis& analysis) {
    if (!step.knows(Term::Bent)) return "Peak " + grouped(analysis.peak);
    if (analysis.n() % 2 != 0) return "An odd n, so never bent";
    const bool hasWords = step.knows(analysis.antiSelfDual ? Term::AntiSelfDual : Term::SelfDual);
    return analysis.bent() && !hasWords ? "Bent" : verdictOf(analysis);
}

std::string classText(const TruthTable& f) {
    const FunctionClass found = classOf(f, Equivalence::Orthogonal);
    return fmt::format("It is in class {} of {}, which holds {}.", grouped(found.atlas.value_or(1)),
                       grouped(atlasOf(f.variables()).entries.size()),
                       counted(found.size().get_ui(), "function"));
}

QString reasonAt(const LessonStep& step, const Portrait& portrait) {
    const Analysis& analysis = portrait.analysis;
    if (step.knows(Term::Class) && analysis.selfDual && analysis.n() <= kMaxAtlasVariables)
        return qs(classText(analysis.function));
    if (step.hasTarget()) return portrait.reason;
    const auto [low, high] = std::ranges::minmax(analysis.spectrum);
    const auto squares = std::inner_product(
        analysis.spectrum.begin(), analysis.spectrum.end(), analysis.spectrum.begin(),
        std::uint64_t{0}, std::plus(), [](std::int64_t a, std::int64_t b) { return a * b; });
    return qs(fmt::format("W runs from {} to {}, and its squares add up to {}.", low, high,
                          grouped(squares)))
        .replace('-', u'−');
}

}  // namespace

void LearnPage::showVerdict() {
    const LessonStep& now = step();
    const Portrait& portrait = *views_.function->portrait();
    const Analysis& analysis = portrait.analysis;
    const QString formula = "f = " + portrait.anf;
    if (const auto& search = portrait.entry.settings; search && !search->problem.goal.target())
        return verdict_->setText(qs(fmt::format("{} Nonlinearity {}  ·  degree {}",
                                                meets(analysis, search->problem.goal, {},
                                                      portrait.entry.gates()) == Answer::Yes
                                                    ? "✓"
                                                    : "✗",
                                                grouped(analysis.nonlinearity), analysis.degree)),
                                 qs(fmt::format("The goal is {}. The peak is {}.",
                                                goalInWords(search->problem.goal).toStdString(),
                                                grouped(analysis.peak))),
                                 formula);
    std::string headline = kindText(now, analysis);
    if (now.hasTarget()) headline.insert(0, analysis.meets(*portrait.target) ? "✓ " : "✗ ");
    if (now.knows(Term::Nonlinearity))
        headline += "  ·  nonlinearity " + grouped(analysis.nonlinearity);
    if (now.knows(Term::Degree)) headline += fmt::format("  ·  degree {}", analysis.degree);
    verdict_->setText(qs(headline), reasonAt(now, portrait), formula);
}

}  // namespace bentscope::ui
