#include <sys/wait.h>
#include <unistd.h>

#include "core/classes/atlas.h"
#include "core/classes/canonical.h"
#include "core/classes/invariants.h"
#include "core/construction/families.h"
#include "core/search/search.h"
#include "core/search/wording.h"
#include "core/study/summary.h"
#include "core/support/control.h"
#include "tests/bench/bench.h"
#include "tests/core/nauty_oracle.h"

namespace bentscope::bench {
namespace {

std::vector<TruthTable> solutionsOfRequest(const Request& request) {
    Search search(resolve(request));
    search.advance({});
    std::vector<TruthTable> functions;
    for (const CandidatePtr& solution : search.history().solutions)
        functions.push_back(functionOf(search.settings(), *solution));
    return functions;
}

/// Projection's finds, and then a quadratic function, a Dillon function and two direct sums.
std::vector<TruthTable> classSamples(int n, int finds) {
    std::vector<TruthTable> functions =
        solutionsOfRequest({.n = n, .seed = 1, .minDegree = 3, .count = finds});
    const auto quadratic = [](int m) {
        return generate(Family::MaioranaMcFarland, m, Target::SelfDual, 1);
    };
    const auto dillon = [](int m) { return generate(Family::Dillon, m, Target::SelfDual, 1); };
    functions.insert(functions.end(),
                     {quadratic(n), dillon(n), directSum(dillon(n - 2), quadratic(2)),
                      directSum(dillon(n / 4 * 2), dillon(n - n / 4 * 2))});
    return functions;
}

/// Times above `limit` stand for work that was cut off there.
std::string spreadText(const std::vector<double>& times, double limit) {
    const auto text = [&](double seconds) {
        return seconds > limit ? fmt::format("over {} s", limit)
               : seconds < 1   ? fmt::format("{:.3g} ms", 1000 * seconds)
                               : fmt::format("{:.3g} s", seconds);
    };
    return fmt::format(
        "median {}, worst {}, {} of {} done", text(quantile(times, 0.5)), text(quantile(times, 1)),
        std::ranges::count_if(times, [&](double t) { return t <= limit; }), times.size());
}

template <class Work>
std::string timesOver(std::span<const TruthTable> functions, Work work) {
    constexpr double kLimit = 60;
    std::vector<double> times;
    for (const TruthTable& f : functions) {
        try {
            times.push_back(secondsOf([&] { work(f, Control().within(kLimit)); }));
        } catch (const Halted&) {
            times.push_back(100 * kLimit);
        }
    }
    return spreadText(times, kLimit);
}

/// In a process of its own, so that it can be cut off.
double nautySeconds(const TruthTable& f, Equivalence equivalence, unsigned limit) {
    std::array<int, 2> ends{};
    if (::pipe(ends.data()) != 0) throw Error("cannot make a pipe");
    const pid_t child = ::fork();
    if (child == 0) {
        ::alarm(limit);
        const double seconds = secondsOf([&] { test::askNauty(f, equivalence); });
        ::_exit(::write(ends[1], &seconds, sizeof seconds) > 0 ? 0 : 1);
    }
    ::close(ends[1]);
    double seconds = 0;
    const bool done = ::read(ends[0], &seconds, sizeof seconds) > 0;
    ::close(ends[0]);
    ::waitpid(child, nullptr, 0);
    return done ? seconds : 100.0 * limit;
}

void classTimesAt(int n, int finds, std::size_t forNauty) {
    constexpr unsigned kNautyLimit = 5;
    const std::vector<TruthTable> functions = classSamples(n, finds);
    for (const Equivalence equivalence : valuesOf<Equivalence>()) {
        report(fmt::format("{} form, n = {}", titleOf(equivalence), n),
               timesOver(functions, [&](const TruthTable& f, const Control& control) {
                   canonicalForm(f, equivalence, control);
               }));
        std::vector<double> times;
        for (const TruthTable& f : std::span(functions).first(forNauty))
            times.push_back(nautySeconds(f, equivalence, kNautyLimit));
        report(fmt::format("  nauty, on the first {}", forNauty), spreadText(times, kNautyLimit));
    }
}

}  // namespace

void classTimes() {
    classTimesAt(8, 100, 100);
    classTimesAt(10, 100, 8);
    classTimesAt(12, 100, 8);
}

void largeClassTimes() {
    classTimesAt(14, 100, 2);
    classTimesAt(16, 4, 2);
}

void invariantTimes() {
    for (const int n : {12, 14, 16}) {
        const std::vector<TruthTable> functions = classSamples(n, n < 16 ? 100 : 20);
        report(fmt::format("Maiorana-McFarland test, n = {}", n),
               timesOver(functions, isMaioranaMcFarland));
        report(fmt::format("linearity index, n = {}", n), timesOver(functions, linearitySubspace));
        report(fmt::format("2-rank, n = {}", n), timesOver(functions, twoRank));
    }
    for (int n = 8; n <= 16; n += 2) {
        std::vector<double> times;
        for (std::uint64_t seed = 1; seed <= 10; ++seed)
            times.push_back(secondsOf([&] {
                solutionsOfRequest({.n = n, .seed = seed, .outside = Outside::MaioranaMcFarland});
            }));
        report(fmt::format("search outside the class, n = {}, seeds 1..10", n),
               spreadText(times, 1e9));
    }
}

void reachOfMethods() {
    constexpr std::size_t kRuns = 1000;
    const Atlas& atlas = atlasOf(8);
    for (Request request : {Request{},
                            {.preset = Preset::Paper},
                            {.method = Method::Projection},
                            {.method = Method::Projection, .symmetry = SymmetryKind::Auto},
                            {.method = Method::Projection, .symmetry = SymmetryKind::Rotation},
                            {.method = Method::Bitstring},
                            {.method = Method::Bitstring, .preset = Preset::Paper}}) {
        request.n = 8;
        std::vector<int> numbers(kRuns);
        const double seconds = secondsOf([&] {
            forEachIndex(kRuns, 2, [&](std::size_t run) {
                Request seeded = request;
                seeded.seed = run + 1;
                for (const TruthTable& f : solutionsOfRequest(seeded))
                    numbers[run] = classOf(f, Equivalence::Orthogonal).atlas.value();
            });
        });
        std::erase(numbers, 0);
        std::map<int, int> byDegree;
        int outside = 0;
        for (const int number : std::set(numbers.begin(), numbers.end())) {
            ++byDegree[atlas.entries[number - 1].degree];
            outside += atlas.isMaioranaMcFarland(atlas.entries[number - 1]) ? 0 : 1;
        }
        report(
            choicesText(resolve(request)),
            fmt::format("{} found; classes of degree 2, 3, 4: {}, {}, {}; {} outside; {:.1f} s",
                        numbers.size(), byDegree[2], byDegree[3], byDegree[4], outside, seconds));
    }
}

}  // namespace bentscope::bench
