#include "core/boolean/analysis.h"
#include "core/boolean/annihilators.h"
#include "core/classes/atlas.h"
#include "core/formats/read/reading.h"
#include "core/search/search.h"
#include "core/study/report.h"
#include "core/study/study.h"
#include "core/study/summary.h"
#include "tests/bench/bench.h"
#include "tests/scratch.h"

namespace bentscope::bench {

void analysisTimes() {
    Random random(1);
    const auto randomFunction = [&](int n) {
        return TruthTable::from(n, [&](Row) { return random.coin(); });
    };
    const TruthTable large = randomFunction(24);
    peakMegabytes();
    const double spectrum = secondsOf([&] { walsh(large); });
    report("exact spectrum, n = 24",
           fmt::format("{:.3f} s, peak {:.0f} MB with Qt loaded", spectrum, peakMegabytes()));
    for (const int n : {14, 16}) {
        const TruthTable f = randomFunction(n);
        report(fmt::format("algebraic immunity, random, n = {}", n),
               fmt::format("{:.2f} s", secondsOf([&] { algebraicImmunity(f); })));
    }
    for (const char* line : {"8777788878887888\n", "x1*x2 + x3*x4 + x5*x6\n"}) {
        std::vector<double> times;
        for (const int lines : {10'000, 100'000}) {
            std::string text;
            for (int i = 0; i < lines; ++i) text += line;
            times.push_back(secondsOf([&] { readText(text); }));
        }
        report(
            fmt::format("reading 10,000 and 100,000 lines of {}", line[0] == 'x' ? "ANF" : "hex"),
            fmt::format("{:.3f} s and {:.3f} s", times[0], times[1]));
    }
}

void propertyTimes() {
    Random random(1);
    for (const int n : {10, 12, 14}) {
        std::array<double, 4> worst{};
        for (int round = 0; round < (n < 14 ? 10 : 1); ++round) {
            const TruthTable f = TruthTable::from(n, [&](Row) { return random.coin(); });
            const std::array times{secondsOf([&] { fastAlgebraicImmunity(f); }),
                                   secondsOf([&] { leastAnnihilator(f); }),
                                   secondsOf([&] { findFlat(f, OnFlat::Constant); }),
                                   secondsOf([&] { findFlat(f, OnFlat::Affine); })};
            std::ranges::transform(worst, times, worst.begin(), std::ranges::max);
        }
        report(fmt::format("n = {}: FAI; annihilator; normal; weakly normal", n),
               fmt::format("{:.3g} s", fmt::join(worst, " s; ")));
    }
    for (const auto& [n, goal] :
         {std::pair{10, "balanced, degree = 9, fast-algebraic-immunity >= 9, nonlinearity >= 488"},
          {6, "bent, min gates"}}) {
        std::vector<double> times;
        for (std::uint64_t seed = 11; seed <= 40; ++seed) {
            Search search(resolve({.n = n, .goal = parseGoal(goal), .seed = seed}));
            const double seconds =
                secondsOf([&] { search.advance({.time = std::chrono::seconds(60), .jobs = 2}); });
            times.push_back(search.status() == Status::Found ? seconds : INFINITY);
        }
        report(goal, fmt::format("median {:.3f} s, longest {:.3f} s", quantile(times, 0.5),
                                 quantile(times, 1)));
    }
}

/// A member of a class is normal just if its canonical form is, once a linear function of even
/// weight is added to that. Each of those stands for as many members.
void atlasNormality() {
    const Atlas& atlas = atlasOf(8);
    std::vector<std::uint64_t> misses(atlas.entries.size());
    std::atomic<int> weaklyNormal = 0;
    Control().withJobs(2).forEach("classes", misses.size(), [&](std::size_t i) {
        const TruthTable f = atlas.functionOf(atlas.entries[i], Target::SelfDual);
        weaklyNormal += findFlat(f, OnFlat::Affine) ? 1 : 0;
        for (Row b = 0; b < f.size(); ++b)
            if (!dot(b, b) && !findFlat(f ^ TruthTable::linear(8, b), OnFlat::Constant))
                ++misses[i];
    });
    report("classes that are weakly normal",
           fmt::format("{} of {}", weaklyNormal.load(), misses.size()));
    std::uint64_t functions = 0;
    std::vector<std::string> classes;
    for (std::size_t i = 0; i < misses.size(); ++i) {
        functions += atlas.sizeOf(atlas.entries[i]) * misses[i] / 128;
        if (misses[i] > 0) classes.push_back(fmt::format("{} ({}/128)", i + 1, misses[i]));
    }
    report("functions that are not normal", fmt::format("{}", functions));
    report("their classes, with their share",
           fmt::format("{}: {}", classes.size(), fmt::join(classes, ", ")));
}

void studyTimes() {
    const test::Scratch scratch;
    const auto run = [&](const std::string& name, const PlanChanges& changes, int jobs) {
        Study study = Study::create(scratch / name, builtInPlan(BuiltInPlan::Paper, changes));
        return secondsOf(
            [&] { runStudy(study, {}, Control().withJobs(jobs), [](const StudyProgress&) {}); });
    };
    const PlanChanges medium{.runs = 8, .sizes = {8, 10}, .budget = 200'000};
    const double one = run("one", medium, 1);
    const double two = run("two", medium, 2);
    report("a study with one job and with two",
           fmt::format("{:.2f} s and {:.2f} s: {:.2f} x", one, two, one / two));
    run("many", {.runs = 600, .sizes = {2, 4, 6}, .budget = 50}, 2);
    std::size_t runs = 0;
    const double seconds = secondsOf([&] {
        const Study study(scratch / "many");
        runs = study.runsDone();
        bestsTable(study);
        testsTable(study);
    });
    report(fmt::format("opening a study of {} runs", runs), fmt::format("{:.2f} s", seconds));
}

}  // namespace bentscope::bench
