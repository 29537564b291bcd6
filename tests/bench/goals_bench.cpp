#include <functional>

#include <QString>

#include "core/methods/tabu/landscape.h"
#include "core/search/search.h"
#include "core/study/statistics.h"
#include "core/support/typed.h"
#include "tests/bench/bench.h"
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
};

constexpr auto kGoalRows = std::to_array<GoalRow>({
    {9, "nonlinearity >= 242", 3, {}, true},
    {11, "nonlinearity >= 1000", 5, {}, true},
    {13, "nonlinearity >= 4048", 6},
    {15, "nonlinearity >= 16288", 6},
    {8, "balanced, nonlinearity >= 116", 0.5},
    {10, "balanced, nonlinearity >= 492", 0.5},
    {11, "balanced, nonlinearity >= 996", 10},
    {8, "resiliency >= 1, nonlinearity >= 116", 0.5},
    {12, "bent, homogeneous, degree = 3", 1},
    {14, "bent, homogeneous, degree = 3", 5},
    {10, "bent, negabent, degree >= 3", 5},
    {8, "hyper-bent", 5},
    {12, "hyper-bent", 5},
    {12, "bent, degree = 6, outside-maiorana-mcfarland", 1},
    {24, "self-dual", 5, Method::Tree},
    {24, "anti-self-dual", 5, Method::Tree},
});

constexpr auto kHardGoalRows = std::to_array<GoalRow>({
    {9, "resiliency >= 3, nonlinearity >= 240", 5},
    {12, "balanced, nonlinearity >= 2010", 5},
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
        const Request request{.n = row.n, .method = row.method, .goal = parseGoal(row.goal)};
        std::vector<double> times;
        times.reserve(seeds.size());
        std::size_t found = 0;
        for (const std::uint64_t seed : seeds)
            times.push_back(secondsOf([&] {
                found += runFor(request, seed, 6 * row.bar).status == Status::Found ? 1 : 0;
            }));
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
                        .symmetry = SymmetryKind::None},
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

void hardGoalTimes() {
    reportGoals(kHardGoalRows);
}

}  // namespace bentscope::bench
