#include "core/construction/proof.h"
#include "core/kernel/simd.h"
#include "core/kernel/transform.h"
#include "core/problem/formula_check.h"
#include "core/search/search.h"
#include "core/study/summary.h"
#include "tests/bench/bench.h"

namespace bentscope::bench {
namespace {

/// Whole runs of the paper preset, each to its solution or the end of its budget.
void reportRate(int n, ScoreCache cache, int seeds, std::uint64_t budget) {
    const double baseline = baselineSeconds(n);
    double evaluations = 0;
    double seconds = 0;
    std::vector<double> ratios;
    for (int seed = 1; seed <= seeds; ++seed) {
        Search search(resolve({.n = n, .preset = Preset::Paper, .seed = seed, .budget = budget}),
                      cache);
        const double taken = secondsOf([&] { search.advance({}); });
        evaluations += static_cast<double>(search.evaluations());
        seconds += taken;
        ratios.push_back(baseline * static_cast<double>(search.evaluations()) / taken);
    }
    report(fmt::format("n = {}, cache {}, seeds 1..{}", n, cache == ScoreCache::On ? "on" : "off",
                       seeds),
           fmt::format("{:.0f}/s, {:.1f} x the baseline of {:.0f}/s; by seed {:.0f}",
                       evaluations / seconds, baseline * evaluations / seconds, 1 / baseline,
                       fmt::join(ratios, " ")));
}

void reportBareTransform(int n) {
    Random random(1);
    const TruthTable f = TruthTable::from(n, [&](Row) { return random.coin(); });
    FastTransform transform(n);
    const int repeats = (1 << 30) >> n;
    const double seconds = secondsOf([&] {
        for (int i = 0; i < repeats; ++i) transform.tally(f.words(), Target::SelfDual);
    });
    report(fmt::format("n = {}, bare transform and score", n),
           fmt::format("{:.0f}/s", repeats / seconds));
}

struct Trials {
    int firstSeed = 1;
    int lastSeed = 10;
    int jobs = 1;
    int secondsEach = 60;
};

bool counts(const Search& search) {
    const auto& construction = search.settings().problem.rule();
    if (search.status() == Status::Found && search.settings().problem.formula())
        return std::ranges::all_of(
            checkFormula(treeOf(search.history().best()->genome),
                         search.settings().problem.target())
                .sizes,
            [](const SizeCheck& size) { return size.n == 4 || (size.holds && size.degree > 2); });
    if (search.status() != Status::Found || !construction) return search.status() == Status::Found;
    const TruthTable rule = ruleOf(treeOf(search.history().best()->genome), *construction);
    return !isTrivial(rule) &&
           proves(rule, construction->seeds, search.settings().problem.target());
}

void reportSolving(const std::string& what, Request request, const Trials& trials = {}) {
    std::vector<double> times;
    int found = 0;
    for (int seed = trials.firstSeed; seed <= trials.lastSeed; ++seed) {
        request.seed = seed;
        Search search(resolve(request));
        times.push_back(secondsOf([&] {
            search.advance({.time = std::chrono::seconds(trials.secondsEach), .jobs = trials.jobs});
        }));
        found += counts(search) ? 1 : 0;
    }
    report(
        fmt::format("{}, {} job", what, trials.jobs),
        fmt::format("{} of seeds {}..{}; median {:.3g} s, longest {:.3g} s", found,
                    trials.firstSeed, trials.lastSeed, quantile(times, 0.5), quantile(times, 1)));
}

void reportFast(int n, Target target, const Trials& trials) {
    reportSolving(fmt::format("fast, n = {}, {}", n, nameOf(target)), {.n = n, .target = target},
                  trials);
}

}  // namespace

void evaluationRates() {
    for (const int n : {8, 12, 16}) {
        peakMegabytes();
        const int seeds = n < 16 ? 10 : 5;
        // On a shared machine the ratio moves by a tenth from one round to the next.
        for (int round = 0; round < (n == 12 ? 7 : 3); ++round)
            reportRate(n, ScoreCache::On, seeds, kPaperBudget);
        reportRate(n, ScoreCache::Off, seeds, kPaperBudget);
        reportBareTransform(n);
    }
    report("peak memory at n = 16, with Qt loaded", fmt::format("{:.0f} MB", peakMegabytes()));
}

void simdRates() {
    for (const SimdTarget& target : simdTargets()) {
        useSimd(target);
        report(target.name, "runs cut at 50,000 evaluations");
        for (const int n : {12, 16}) reportRate(n, ScoreCache::On, 2, 50'000);
    }
    useSimd(Simd::Best);
}

void solveTimes() {
    for (int n = 2; n <= 16; n += 2)
        for (const Target target : valuesOf<Target>()) reportFast(n, target, {});
    for (const int n : {6, 8})
        reportSolving(fmt::format("paper, n = {}", n), {.n = n, .preset = Preset::Paper},
                      {.lastSeed = 30});
}

void presetNeighbours() {
    using Change = void (*)(Settings&);
    const std::vector<std::pair<const char*, Change>> changes{
        {"the preset", [](Settings&) {}},
        {"population 25", [](Settings& s) { s.method.population = 25; }},
        {"population 50", [](Settings& s) { s.method.population = 50; }},
        {"mutation 0.4", [](Settings& s) { s.method.mutation = 0.4; }},
        {"mutation 0.8", [](Settings& s) { s.method.mutation = 0.8; }},
        {"half the patience", [](Settings& s) { s.method.patience /= 2; }},
        {"twice the patience", [](Settings& s) { s.method.patience *= 2; }},
        {"no bias to XOR",
         [](Settings& s) { std::get<TreeParameters>(s.method.parameters).xorBias = 0; }},
        {"first trees of depth 3",
         [](Settings& s) { std::get<TreeParameters>(s.method.parameters).initialDepth = 3; }},
        {"mutation of depth 1",
         [](Settings& s) { std::get<TreeParameters>(s.method.parameters).mutationDepth = 1; }},
        {"no penalty on the peak", [](Settings& s) { s.method.shaping.peakPenalty = 0; }},
    };
    for (const auto& [name, change] : changes) {
        int found = 0;
        double seconds = 0;
        for (const Target target : {Target::SelfDual, Target::AntiSelfDual}) {
            for (int seed = 1; seed <= 30; ++seed) {
                Settings settings = resolve({.n = 16, .target = target, .seed = seed});
                change(settings);
                Search search(settings);
                seconds += secondsOf([&] { search.advance({.time = std::chrono::seconds(1)}); });
                found += counts(search) ? 1 : 0;
            }
        }
        report(name, found == 0 ? "none within 1 s"
                                : fmt::format("{} of 60 within 1 s; {:.2f} s a solution", found,
                                              seconds / found));
    }
}

void confirmSolveTimes() {
    for (const int first : {1, 31})
        for (const Target target : valuesOf<Target>())
            reportFast(16, target, {first, first + 29, 2});
}

void largeSolveTimes() {
    for (const int n : {18, 20, 22, 24}) {
        peakMegabytes();
        for (const Target target : {Target::SelfDual, Target::AntiSelfDual})
            reportFast(n, target, {1, 10, 2, 15});
        report("peak memory", fmt::format("{:.0f} MB", peakMegabytes()));
    }
}

void highDegrees() {
    using enum SymmetryKind;
    for (const auto& [n, symmetry] : {std::pair{8, None},
                                      {10, Rotation},
                                      {12, Auto},
                                      {14, Auto},
                                      {16, Auto},
                                      {12, Rotation},
                                      {14, Rotation},
                                      {16, Rotation}}) {
        for (const Target target : {Target::SelfDual, Target::AntiSelfDual}) {
            if (target == Target::AntiSelfDual && symmetry == Rotation && n > 10) continue;
            reportSolving(fmt::format("degree {}, n = {}, {}, {}", n / 2, n, nameOf(symmetry),
                                      nameOf(target)),
                          {.n = n, .target = target, .minDegree = n / 2, .symmetry = symmetry});
        }
    }
}

void largeDegrees() {
    for (const auto& [n, trials] : {std::pair{18, Trials{1, 10, 2, 60}},
                                    {20, {1, 10, 2, 120}},
                                    {22, {1, 1, 2, 60}},
                                    {24, {1, 1, 2, 60}}})
        reportSolving(fmt::format("degree {}, n = {}", n / 2, n), {.n = n, .minDegree = n / 2},
                      trials);
}

void constructions() {
    for (const ConstructionSettings& each : {ConstructionSettings{.seeds = SeedFunctionKind::Mixed},
                                             {.seeds = SeedFunctionKind::BentAndDual},
                                             {.second = 4}})
        reportSolving(fmt::format("proved, {} seeds, second {}", nameOf(each.seeds), each.second),
                      {.construction = each});
    reportSolving("a formula above degree 2 at n = 6 to 20", {.formulaSizes = {6, 8, 10}});
}

}  // namespace bentscope::bench
