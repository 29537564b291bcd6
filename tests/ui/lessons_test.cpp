#include <cmath>
#include <map>
#include <numeric>

#include <QComboBox>
#include <QRegularExpression>
#include <QSlider>
#include <QTextBrowser>

#include "core/study/published.h"
#include "core/support/scanning.h"
#include "tests/ui/window_test.h"
#include "ui/pages/learn/own_lesson.h"
#include "ui/worker/strings.h"

namespace bentscope::test {
namespace {

/// Every function of four variables that meets each target, found by trying them all.
const std::vector<TruthTable>& allMeeting(Target target) {
    static const auto kAll = [] {
        std::map<Target, std::vector<TruthTable>> all;
        for (Word bits = 0; bits < 65536; ++bits)
            for (const Target each : valuesOf<Target>())
                if (std::abs(std::popcount(bits) - 8) == 2 && meetsTarget({4, {&bits, 1}}, each))
                    all[each].emplace_back(4, std::span(&bits, 1));
        return all;
    }();
    return kAll.at(target);
}

double quantityOfSearch(const Settings& settings, std::string_view name) {
    if (name == "population") return settings.population;
    if (name == "budget") return static_cast<double>(settings.budget.value());
    if (name == "paper-budget") return kPaperBudget;
    if (name == "published") return publishedBest(settings).value();
    throw Error("no quantity is called {}", name);
}

double quantityOf(const ui::LessonStep& step, std::string_view claim) {
    const std::string_view name = takeToken(claim);
    const std::string_view argument = trimmed(claim);
    const Analysis a(step.function.value_or(TruthTable(step.search ? step.search->n : 0)));
    const double peak = peakOf(a.spectrum);
    if (name == "n") return a.n();
    if (name == "rows") return a.function.size();
    if (name == "flip-change")
        return std::abs(walsh(a.function ^ TruthTable::fromHex(a.n(), "1"))[1] - a.spectrum[1]);
    if (step.search) return quantityOfSearch(resolve(*step.search), name);
    if (name == "functions") return std::exp2(a.function.size());
    if (name == "amplitude") return std::sqrt(a.function.size());
    if (name == "bound") return Analysis(allMeeting(Target::Bent).front()).nonlinearity;
    if (name == "nonlinearity") return a.nonlinearity;
    if (name == "peak") return peak;
    if (name == "peak-square") return peak * peak;
    if (name == "peak-at")
        return static_cast<double>(std::ranges::max_element(a.spectrum) - a.spectrum.begin());
    if (name == "walsh") return a.spectrum.at(numberIn(argument).value());
    if (name == "squares")
        return std::inner_product(a.spectrum.begin(), a.spectrum.end(), a.spectrum.begin(), 0);
    if (name == "distance")
        return (a.function ^ TruthTable::fromHex(a.n(), argument.substr(2))).weight();
    if (name == "dual-distance") return (a.function ^ a.dual.value()).weight();
    if (name == "limit") return step.limit;
    if (name == "count")
        return static_cast<double>(allMeeting(parseName<Target>(argument, "count")).size());
    if (name == "matches") return a.tally(step.target.value()).matches;
    if (name == "fit2") return fitnessOf(a.tally(step.target.value()), a.n(), Fitness::Fit2);
    if (name != "flips") throw Error("no quantity is called {}", name);
    Row fewest = a.function.size();
    for (const TruthTable& goal : allMeeting(step.target.value()))
        fewest = std::min(fewest, (goal ^ a.function).weight());
    return fewest;
}

}  // namespace

void WindowTest::lessonsStateOnlyCheckedNumbers() {
    const std::vector<ui::Lesson> lessons = ui::loadLessons();
    QCOMPARE(lessons.size(), 6U);
    for (const ui::Lesson& lesson : lessons) {
        for (const ui::LessonStep& step : lesson.steps) {
            QVERIFY2(!ui::qs(step.unclaimed).contains(QRegularExpression(R"(\b\d)")),
                     step.unclaimed.c_str());
            for (const ui::Claim& claim : step.claims)
                QVERIFY2(
                    ui::qs(claim.value).remove(',').toDouble() == quantityOf(step, claim.quantity),
                    (lesson.title + ": " + claim.quantity).c_str());
        }
    }
}

void WindowTest::lessonsCanEachBeFinished() {
    const Driver& user = *user_;
    user.turnTo("Learn");
    const auto done = [&] {
        return user.find<QTextBrowser>("Lesson text")->toPlainText().contains("✓ Done.");
    };
    auto* mirror = user.find<ui::MirrorView>("Mirror");
    user.find<QAbstractButton>("Full speed")->setChecked(true);
    for (const ui::Lesson& lesson : ui::loadLessons()) {
        for (const ui::LessonStep& step : lesson.steps) {
            QVERIFY(user.find<QComboBox>("Lesson")->currentText().endsWith(ui::qs(lesson.title)));
            QVERIFY(!done());
            if (step.goal == ui::Goal::FinishRun) user.click("Start");
            if (step.goal == ui::Goal::RewindRun) user.find<QSlider>("Timeline")->setValue(0);
            for (int hints = 0;
                 step.function && step.goal != ui::Goal::None && !done() && hints < 8; ++hints) {
                user.click("Hint");
                user.clickCell(mirror->cursorRow().value());
            }
            EVENTUALLY(done() || step.goal == ui::Goal::None);
            if (user.find<QWidget>("Next")->isEnabled()) user.click("Next");
        }
    }
    QVERIFY(!user.find<QWidget>("Next")->isEnabled());
}

void WindowTest::aLessonOnOnesOwnFunctionStatesItsValues() {
    const auto says = [](int n, const char* hex, std::initializer_list<const char*> phrases) {
        std::string text;
        for (const ui::LessonStep& step : ui::lessonAbout({TruthTable::fromHex(n, hex)}).steps)
            text += step.text + step.afterwards;
        return std::ranges::all_of(
            phrases, [&](const char* phrase) { return text.find(phrase) != std::string::npos; });
    };
    // x1x2 + x3x4, and the same with the anti-self-dual OR of x1 and x2 in place of their AND.
    QVERIFY(says(4, "7888", {"(16 − 4) / 2 = 6 inputs", "Yours is bent", "**self-dual**"}));
    QVERIFY(says(4, "1eee", {"**anti-self-dual**"}));
    // Adding x1 shifts the dual, which adds x2 to it: the two then differ by x1 + x2.
    QVERIFY(says(4, "d222", {"in 8 of the 16 cells"}));
    // A linear function has one value of 16 and fifteen of 0.
    QVERIFY(says(4, "6666", {"(16 − 16) / 2 = 0 inputs", "missed by 16 values", "no dual"}));
    // The majority of three.
    QVERIFY(says(3, "e8", {"(8 − 4) / 2 = 2 inputs", "a square of 8"}));
    QVERIFY_THROWS_EXCEPTION(Error, ui::lessonAbout({TruthTable(ui::kMaxLessonVariables + 1)}));
}

}  // namespace bentscope::test
