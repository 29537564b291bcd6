#include <functional>

#include <QString>

#include "core/construction/families.h"
#include "core/methods/tabu/landscape.h"
#include "core/search/search.h"
#include "core/study/summary.h"
#include "core/support/names.h"
#include "tests/bench/bench.h"
#include "tests/bench/known_goals.h"
#include "tests/core/known_functions.h"
#include "tests/core/plain_flip.h"

namespace bentscope::bench {
namespace {

struct GoalRow {
    int n;
    const char* goal;
    /// The median time to stay under. A run gets six times as long.
    double bar;
    std::optional<Method> method{};
    /// Whether searches that do not evolve a group are run beside it.
    bool baselines = false;
    /// The function that a seed starts from, if any.
    TruthTable (*start)(std::uint64_t seed) = nullptr;
};

constexpr auto kGoalRows = std::to_array<GoalRow>({
    {9, "nonlinearity >= 242", 2, {}, true},
    {11, "nonlinearity >= 1000", 2.2, {}, true},
    {13, "nonlinearity >= 4048", 2},
    {15, "nonlinearity >= 16288", 2.2},
    {8, "balanced, nonlinearity >= 116", 0.2},
    {10, "balanced, nonlinearity >= 492", 0.2},
    {11, "balanced, nonlinearity >= 996", 2.4},
    {8, "resiliency >= 1, nonlinearity >= 116", 0.2},
    {12, "bent, homogeneous, degree = 3", 0.2},
    {14, "bent, homogeneous, degree = 3", 0.5},
    {10, "bent, negabent, degree >= 3", 0.2},
    {8, "hyper-bent", 0.2},
    {12, "hyper-bent", 0.2},
    {12, "bent, degree = 6, outside-maiorana-mcfarland", 0.2},
    {24, "self-dual", 1.6, Method::Tree},
    {24, "anti-self-dual", 1.5, Method::Tree},
});

constexpr auto kRecordRows = std::to_array<GoalRow>({
    {12, "balanced, nonlinearity >= 2010", 0.2},
    {14, "balanced, nonlinearity >= 8120", 0.5},
    {16, "balanced, nonlinearity >= 32628", 2},
    {13, "balanced, nonlinearity >= 4044", 4},
    {15, "balanced, nonlinearity >= 16280", 4},
    {13, "resiliency >= 1, nonlinearity >= 4040", 8},
    {15, "resiliency >= 1, nonlinearity >= 16272", 8},
    {8, "balanced, nonlinearity >= 116, absolute-indicator <= 16", 1},
    {14, "balanced, nonlinearity >= 8106, absolute-indicator <= 88", 1},
    {16, "balanced, nonlinearity >= 32608, absolute-indicator <= 144", 2},
    {18, "balanced, nonlinearity >= 130762, absolute-indicator <= 216", 5},
});

constexpr auto kEasyRows = std::to_array<GoalRow>({
    {16, "bent, degree = 2", 2},
    {16, "self-dual, degree = 2", 2},
    {16, "self-dual, min degree", 2},
    {16, "rayleigh = 0", 2},
    {16, "negabent, degree >= 3", 2},
    {14, "bent, rotation-symmetric", 2},
    {14, "nonlinearity = 0", 2},
    {12, "self-dual, degree = 3", 2},
    {12, "max nonlinearity, degree >= 5", 2},
    {11, "algebraic-immunity >= 6", 2},
    {10, "anti-self-dual, degree = 4", 2},
    {8, "anti-self-dual, max rayleigh", 2},
    {8, "nonlinearity = 0, max resiliency", 2},
    {11, "nonlinearity >= 996, degree >= 8", 10},
    {11, "algebraic-immunity >= 6, nonlinearity >= 992", 10},
});

TruthTable damagedSelfDual(std::uint64_t seed) {
    const TruthTable whole = generate(Family::Dillon, 12, Target::SelfDual, seed);
    TruthTable f = whole;
    for (Random random(seed); distanceBetween(f, whole) < 10;) f.flip(random.below(f.size()));
    return f;
}

constexpr auto kStartRows = std::to_array<GoalRow>({
    {10,
     "balanced, nonlinearity >= 486, degree >= 9, algebraic-immunity >= 5",
     1,
     {},
     false,
     [](std::uint64_t) { return test::carletFeng(0x409); }},
    {12, "self-dual", 0.1, {}, false, damagedSelfDual},
});

constexpr auto kHardGoalRows = std::to_array<GoalRow>({
    {9, "resiliency >= 3, nonlinearity >= 240", 5},
    {15, "balanced, nonlinearity >= 16282", 5},
    {10, "balanced, nonlinearity >= 492, absolute-indicator <= 32", 5},
});

/// From BENCH_SEEDS, such as "1..10". The method was tuned on those, so the usual ones are others.
std::vector<std::uint64_t> goalSeeds() {
    const std::string text = qEnvironmentVariable("BENCH_SEEDS", "11..20").toStdString();
    const auto first = parseTyped<std::uint64_t>(text.substr(0, text.find('.')), "BENCH_SEEDS");
    const auto last = parseTyped<std::uint64_t>(text.substr(text.rfind('.') + 1), "BENCH_SEEDS");
    std::vector<std::uint64_t> seeds{first};
    while (seeds.back() < last) seeds.push_back(seeds.back() + 1);
    return seeds;
}

Snapshot runFor(Request request, std::uint64_t seed, double seconds) {
    request.seed = seed;
    Search search(resolve(request));
    search.advance({.time = std::chrono::duration_cast<Clock::duration>(
                        std::chrono::duration<double>(seconds)),
                    .jobs = 2});
    return search.snapshot();
}

/// Each seed gets the time that it took with an evolved group.
void reportBaseline(std::string_view what, Request request, std::span<const double> times) {
    request.budget = std::numeric_limits<std::int64_t>::max();
    std::vector<std::int32_t> reached;
    for (const std::uint64_t seed : goalSeeds())
        reached.push_back(
            runFor(request, seed, times[reached.size()]).history.best()->nonlinearity);
    report(fmt::format("  {}", what), fmt::format("nonlinearity {}", fmt::join(reached, " ")));
}

/// Only the rows whose name holds BENCH_ROWS, if that is set.
void reportGoals(std::span<const GoalRow> rows) {
    const std::vector<std::uint64_t> seeds = goalSeeds();
    for (const GoalRow& row : rows) {
        const std::string name = fmt::format("n = {}, {}", row.n, row.goal);
        if (name.find(qEnvironmentVariable("BENCH_ROWS").toStdString()) == std::string::npos)
            continue;
        Request request{.n = row.n, .method = row.method, .goal = parseGoal(row.goal)};
        std::vector<double> times;
        times.reserve(seeds.size());
        std::size_t found = 0;
        for (const std::uint64_t seed : seeds) {
            if (row.start != nullptr) request.starts.set({row.start(seed)});
            times.push_back(secondsOf([&] {
                found += runFor(request, seed, 6 * row.bar).status == Status::Found ? 1 : 0;
            }));
        }
        const double median = quantile(times, 0.5);
        report(name,
               fmt::format("{} of seeds {}..{}; median {:.2g} s, longest {:.2g} s (bar: {} s{})",
                           found, seeds.front(), seeds.back(), median, quantile(times, 1), row.bar,
                           median < row.bar && 10 * found >= 9 * seeds.size() ? "" : ", MISSED"));
        if (!row.baselines) continue;
        reportBaseline("the paper's bitstrings under rotation",
                       {.n = row.n,
                        .method = Method::Bitstring,
                        .goal = request.goal,
                        .preset = Preset::Paper,
                        .symmetry = SymmetryKind::Rotation},
                       times);
        reportBaseline("tabu search with no symmetry",
                       {.n = row.n,
                        .method = Method::Tabu,
                        .goal = request.goal,
                        .symmetry = SymmetryKind::None,
                        .liftFrom = row.n},
                       times);
    }
}

/// Steps of a descent that bars each flip for a few steps, in the first drawn group of that size.
void reportTabuSteps(int n, std::size_t orbits) {
    const Aim aim(parseGoal("max nonlinearity"), n, Aim::Latitude::None);
    const GroupFamily family(n, Maps::Linear);
    Random random(1);
    std::unique_ptr<Landscape> landscape;
    while (!landscape)
        landscape = orbitLandscape(aim, family.draw(random).symmetry, {orbits, orbits + 8});
    const std::size_t signs = landscape->unknowns();
    const auto rateOf = [&](auto cheapest, std::int32_t steps) {
        SignForms forms = formsOf(landscape->cost(), landscape->rows());
        forms.start(std::vector<Word>(wordsFor(signs), 0x9e3779b97f4a7c15));
        std::vector<std::int32_t> freeAt(signs);
        freeAt.resize(padded<std::int32_t>(signs), steps);
        return steps / secondsOf([&] {
                   for (std::int32_t step = 0; step < steps; ++step) {
                       const std::size_t sign = std::invoke(cheapest, forms, freeAt, step).sign;
                       forms.flip(sign);
                       freeAt[sign] = step + 2 + step % 11;
                   }
               });
    };
    const double kernel = rateOf(&SignForms::cheapest, 1'000'000);
    const auto plainly = [&](const SignForms& forms, std::span<const std::int32_t> freeAt,
                             std::int32_t now) {
        return test::cheapestPlainly(forms, freeAt.first(signs), now);
    };
    const double plain = rateOf(plainly, 50'000);
    report(
        fmt::format("the step at n = {}, {} orbits", n, signs),
        fmt::format("{:.0f}/s, {:.1f} x the plain loop's {:.0f}/s", kernel, kernel / plain, plain));
}

}  // namespace

void tabuStepRates() {
    for (const int n : {9, 11, 15}) reportTabuSteps(n, 64);
}

void goalTimes() {
    reportGoals(kGoalRows);
}

void recordTimes() {
    reportGoals(kRecordRows);
}

void easyGoalTimes() {
    reportGoals(kEasyRows);
}

void startTimes() {
    reportGoals(kStartRows);
}

/// The first of the seeds makes the goals, and searches for them.
void knownGoalTimes() {
    constexpr double kSeconds = 5;
    const std::uint64_t seed = goalSeeds().front();
    const std::vector<KnownGoal> goals = knownGoals(200, seed);
    std::vector<double> times;
    std::size_t met = 0;
    std::size_t drawn = 0;
    for (const auto& [n, goal, kind] : goals) {
        const Snapshot run = runFor({.n = n, .goal = goal}, seed, kSeconds);
        times.push_back(run.seconds);
        if (run.status != Status::Found || run.seconds > kSeconds) {
            report(fmt::format("missed: n = {}, {}", n, goalText(goal)), kind);
            continue;
        }
        ++met;
        const RouteSteps& route = run.history.best()->route;
        drawn += !route.empty() && !lastMethodOf(route) ? 1 : 0;
    }
    report(
        fmt::format("goals of known functions, seed {}", seed),
        fmt::format("{} of {} in {} s (bar: 95%{}), {} of them by a draw alone; median {:.2g} s",
                    met, goals.size(), kSeconds, 100 * met >= 95 * goals.size() ? "" : ", MISSED",
                    drawn, quantile(times, 0.5)));
}

void hardGoalTimes() {
    reportGoals(kHardGoalRows);
}

}  // namespace bentscope::bench
