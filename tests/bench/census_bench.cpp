#include <set>

#include "core/census/enumeration.h"
#include "core/classes/classify.h"
#include "core/formats/read/reading.h"
#include "core/formats/write/writing.h"
#include "core/records/finds.h"
#include "core/support/text.h"
#include "tests/bench/bench.h"
#include "tests/core/confirming.h"

namespace bentscope::bench {
namespace {

/// A sign at a time, with the bounds on the spectrum but no congruence, on one core.
std::size_t plainCount(int n, const Goal& goal) {
    const Symmetry group{LinearMap::rotation(n)};
    const Orbits orbits(n, group);
    const Conditions conditions(orbits, group, 0, goal, {});
    const Coset all = cosetOf(orbits.count(), {&conditions.halving.value(), 1}, {}).value();
    const SignTree tree = signTreeOf(all, orbits, conditions.spectrum, false, {}).value();
    return 2 * walkBelow(tree, {}, {UINT64_MAX, SIZE_MAX}).leaves.size();
}

/// The normalisers are orthogonal equivalences, so one function of each of their orbits will do.
std::string classesAmong(const std::vector<TruthTable>& all, std::vector<Substitution> maps) {
    maps.push_back({AffineMap::identity(all.front().variables()), 0, true});
    std::set<TruthTable> seen;
    std::vector<TruthTable> firsts;
    std::vector<std::size_t> sizes;
    for (const TruthTable& f : all) {
        if (!seen.insert(f).second) continue;
        std::vector orbit{f};
        for (std::size_t i = 0; i < orbit.size(); ++i)
            for (const Substitution& map : maps)
                if (TruthTable image = map(orbit[i]); seen.insert(image).second)
                    orbit.push_back(std::move(image));
        firsts.push_back(f);
        sizes.push_back(orbit.size());
    }
    // For each degree: classes, those outside Maiorana-McFarland, and their functions.
    std::map<int, std::array<std::size_t, 3>> byDegree;
    for (const auto& [shared, members] :
         classify(firsts, {.control = Control().withJobs(2)}).classes) {
        auto& [classes, outside, functions] = byDegree[shared.degree];
        ++classes;
        if (shared.maioranaMcFarland.value()) continue;
        ++outside;
        for (const std::size_t member : members) functions += sizes[member];
    }
    return fmt::format("degree: [classes, outside, functions outside] {}", byDegree);
}

}  // namespace

void censusTimes() {
    const Control two = Control().withJobs(2);
    for (const auto& [n, goal, bar] : {std::tuple{10, "self-dual", 5.0},
                                       {10, "anti-self-dual", 1.5},
                                       {9, "correlation-immunity >= 3, nonlinearity >= 240", 2},
                                       {9, "resiliency >= 3, nonlinearity >= 240", 0},
                                       {10, "bent, degree <= 3", 0},
                                       {8, "bent", 0},
                                       {12, "self-dual, degree <= 3", 0}}) {
        Census census;
        double estimate = 0;
        const CensusOptions options{.onEstimate = [&](double seconds) { estimate = seconds; }};
        const CensusRequest request{n, parseGoal(goal), {LinearMap::rotation(n)}};
        const double seconds = secondsOf([&] { census = takeCensus(request, options, two); });
        report(
            fmt::format("n = {}, {}", n, goal),
            fmt::format(
                "{} in {:.2f} s{}; estimate {:.2f} s; {}", grouped(census.count()), seconds,
                bar == 0 ? "" : fmt::format(" (bar: {} s{})", bar, seconds < bar ? "" : ", MISSED"),
                estimate, counted(census.nodes, "node")));
    }
    std::size_t count = 0;
    const double plain = secondsOf([&] { count = plainCount(8, parseGoal("bent")); });
    report("baseline: n = 8, bent, with no lattice",
           fmt::format("{} in {:.2f} s on one core", grouped(count), plain));
}

void confirmCensus() {
    const Control two = Control().withJobs(2);
    const auto maps = test::normalisersOfRotation(10);
    for (const Target target : {Target::SelfDual, Target::AntiSelfDual}) {
        const auto all =
            test::sorted(listCensus({10, {{clauseOf(target)}}, {LinearMap::rotation(10)}}, two));
        int agreeing = 0;
        for (const int seed : {1, 2, 3})
            agreeing += test::fromConjugate(10, target, seed, two) == all ? 1 : 0;
        report("confirming n = 10, " + nameOf(target),
               fmt::format("{} of 3 other bases agree; {} images under {} maps are missing",
                           agreeing, test::imagesOutside(all, maps), maps.size()));
        report("its orthogonal classes", classesAmong(all, maps));
    }
}

void symmetryTimes() {
    double slowest = 0;
    for (const RecordFind& find : recordFinds())
        if (const TruthTable& f = find.entry.function; f.variables() <= 11)
            slowest = std::max(slowest, secondsOf([&] { symmetriesOf(f); }));
    reportDelay("symmetry, slowest record up to n = 11", slowest, 1000);
    Random random(1);
    const Entry entry{TruthTable::from(16, [&](Row) { return random.coin(); })};
    std::string text;
    reportDelay("trace form, random, n = 16",
                secondsOf([&] { text = writeEntries({&entry, 1}, Notation::Trace); }), 1000);
    report("reading it back", fmt::format("{:.1f} s", secondsOf([&] { readText(text); })));
}

}  // namespace bentscope::bench
