#include <cmath>
#include <map>
#include <numeric>

#include <QRegularExpression>

#include "core/classes/atlas.h"
#include "core/search/request.h"
#include "core/study/summary.h"
#include "core/support/json.h"
#include "core/support/scanning.h"
#include "tests/ui/window_test.h"
#include "ui/pages/learn/lesson.h"
#include "ui/support/storage.h"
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

/// From the definition: the least distance to an affine function.
int distanceToAffine(const TruthTable& f) {
    Row least = f.size();
    for (Row a = 0; a < f.size(); ++a) {
        const Row differing =
            (f ^ TruthTable::from(f.variables(), [a](Row x) { return dot(a, x); })).weight();
        least = std::min({least, differing, f.size() - differing});
    }
    return static_cast<int>(least);
}

/// Burnside's count of necklaces.
double rotationOrbits(int n) {
    double fixed = 0;
    for (int shift = 1; shift <= n; ++shift) fixed += std::exp2(std::gcd(shift, n));
    return fixed / n;
}

double quantityOfSearch(const Settings& settings, std::string_view name,
                        std::string_view argument) {
    if (name == "wanted") return settings.problem.goal.least(Property::Nonlinearity).value();
    if (name == "population") return settings.method.population;
    if (name == "budget") return static_cast<double>(settings.budget.limit());
    if (name == "paper-budget") return kPaperBudget;
    if (name == "published") return publishedBest(settings).value();
    Search search(settings);
    search.advance({});
    if (name == "evaluations") return static_cast<double>(search.evaluations());
    if (name == "leaders") return static_cast<double>(search.history().bests.size());
    const int reached = distanceToAffine(entriesOf(search.snapshot()).front().function);
    if (name == "found") return search.status() == Status::Found ? reached : 0;
    // These give their argument back if it is as they say.
    if (name == "reached") return std::min<double>(reached, numberIn(argument).value());
    if (name == "unreached") return std::max<double>(reached + 1, numberIn(argument).value());
    throw Error("no quantity is called {}", name);
}

std::set<TruthTable> reachedByMoves(const TruthTable& f) {
    std::set<TruthTable> reached{f};
    for (std::size_t before = 0; std::exchange(before, reached.size()) != reached.size();)
        for (const TruthTable& each : std::set(reached))
            for (const ui::Move move : valuesOf<ui::Move>()) reached.insert(ui::moved(each, move));
    return reached;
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
    if (name == "rotation-orbits")
        return step.search || a.rotationSymmetric ? rotationOrbits(a.n()) : 0;
    // Hou's bound, for odd n.
    if (name == "upper-bound")
        return 2 * std::floor(std::exp2(a.n() - 2) - std::exp2(a.n() / 2.0 - 2));
    if (step.search) return quantityOfSearch(resolve(*step.search), name, argument);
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
    if (name == "degree") return a.degree;
    if (name == "class-size") return static_cast<double>(reachedByMoves(a.function).size());
    if (name == "classes") return static_cast<double>(atlasOf(a.n()).entries.size());
    if (name == "members") return static_cast<double>(atlasOf(a.n()).functionCount());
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
    QCOMPARE(lessons.size(), 8U);
    const QRegularExpression claimPattern(R"(\{\{(.*?)\|(.*?)\}\})");
    const QStringList files = ui::resourcesIn("lessons");
    for (std::size_t i = 0; i < lessons.size(); ++i) {
        const Json file = parseJson(ui::resourceText(files.at(static_cast<qsizetype>(i))));
        for (std::size_t k = 0; k < lessons[i].steps.size(); ++k) {
            const ui::LessonStep& step = lessons[i].steps[k];
            QString written;
            for (const char* key : {"text", "task", "afterwards"})
                written += ui::qs(file.at("steps").at(k).value(key, "")) + ' ';
            QCOMPARE(ui::qs(step.text + ' ' + step.task + ' ' + step.afterwards + ' '),
                     QString(written).replace(claimPattern, "\\1"));
            const QString unclaimed = QString(written).replace(claimPattern, " ");
            QVERIFY2(!unclaimed.contains(QRegularExpression(R"(\b\d|\{\{)")),
                     qPrintable(unclaimed));
            for (const QRegularExpressionMatch& claim : claimPattern.globalMatch(written)) {
                const std::string quantity = claim.captured(2).toStdString();
                const double value = quantityOf(step, quantity);
                QVERIFY2(claim.captured(1).remove(',').toDouble() == value,
                         fmt::format("{}: {} is {}", lessons[i].title, quantity, value).c_str());
            }
        }
    }
}

/// The self-dual functions of four variables are published as two classes, of 12 and of 8.
void WindowTest::movesReachAClassAndNoMore() {
    for (const TruthTable& f : allMeeting(Target::SelfDual)) {
        const std::set<TruthTable> reached = reachedByMoves(f);
        QVERIFY(reached.size() == 12 || reached.size() == 8);
        for (const TruthTable& g : allMeeting(Target::SelfDual))
            QCOMPARE(ui::firstMove(f, g).has_value(), g != f && reached.contains(g));
        for (const TruthTable& g : reached) QVERIFY(meetsTarget(g, Target::SelfDual));
    }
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
