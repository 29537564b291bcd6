#include <map>
#include <set>

#include "core/classes/atlas.h"
#include "core/classes/classify.h"
#include "core/search/search.h"
#include "core/study/summary.h"
#include "tests/bench/bench.h"

namespace bentscope::bench {
namespace {

void reportRepresentation(Method method, Target target, int n) {
    std::vector<double> times;
    std::vector<double> evaluations;
    int found = 0;
    for (int seed = 1; seed <= 10; ++seed) {
        Search search(resolve({.n = n, .method = method, .target = target, .seed = seed}));
        times.push_back(
            secondsOf([&] { search.advance({.time = std::chrono::seconds(20), .jobs = 2}); }));
        evaluations.push_back(static_cast<double>(search.evaluations()));
        found += search.status() == Status::Found ? 1 : 0;
    }
    report(fmt::format("{}, n = {}, {}", nameOf(target), n, nameOf(method)),
           fmt::format("{} of seeds 1..10 within 20 s; median {:.2g} s and {:.0f} evaluations",
                       found, quantile(times, 0.5), quantile(evaluations, 0.5)));
}

void reportClassesReached(Method method, int minDegree, int seeds) {
    std::set<int> numbers;
    int found = 0;
    for (int seed = 1; seed <= seeds; ++seed) {
        Search search(resolve(
            {.n = 8, .method = method, .seed = seed, .budget = 200'000, .minDegree = minDegree}));
        search.advance({});
        if (search.status() != Status::Found) continue;
        ++found;
        const TruthTable f = functionOf(search.settings(), *search.history().best());
        numbers.insert(classOf(f, Equivalence::Orthogonal).atlas.value());
    }
    std::map<int, int> byDegree;
    for (const int number : numbers) ++byDegree[atlasOf(8).entries[number - 1].degree];
    report(
        fmt::format("atlas, degree {} or more, {}", minDegree, nameOf(method)),
        fmt::format("{} of seeds 1..{}; classes of degree 2, 3, 4: {}, {}, {}; numbers {}", found,
                    seeds, byDegree[2], byDegree[3], byDegree[4], fmt::join(numbers, " ")));
}

}  // namespace

void circuitsBesideTrees() {
    constexpr std::array kMethods{Method::Cartesian, Method::Tree};
    for (const Target target : valuesOf<Target>())
        for (const int n : {8, 12, 16})
            for (const Method method : kMethods) reportRepresentation(method, target, n);
    for (const Method method : kMethods) reportClassesReached(method, 2, 1000);
    for (const Method method : kMethods) reportClassesReached(method, 3, 100);
}

}  // namespace bentscope::bench
