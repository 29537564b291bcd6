#include "core/formats/write/function_json.h"
#include "core/search/request.h"
#include "core/search/result.h"
#include "core/search/search.h"
#include "core/support/json.h"
#include "tests/bench/bench.h"

namespace bentscope::bench {

/// From a time limit to the result as JSON: the longest of three limits, in the dearest searches.
void stopTimes() {
    for (const auto& [n, goal, method] : {std::tuple{16, "max algebraic-immunity", Method::Tabu},
                                          {16, "max algebraic-immunity", Method::Tree},
                                          {24, "self-dual", Method::Bitstring},
                                          {24, "self-dual, degree >= 12", Method::Projection},
                                          {24, "self-dual, degree >= 12", Method::Tree},
                                          {24, "self-dual, degree >= 12", Method::Cartesian},
                                          {24, "bent, negabent", Method::Tree},
                                          {24, "balanced, max nonlinearity", Method::Tabu},
                                          {24, "min absolute-indicator", Method::Tree}}) {
        double longest = 0;
        for (const double limit : {0.3, 2.0, 8.0}) {
            Search search(resolve({.n = n, .method = method, .goal = parseGoal(goal), .seed = 1}));
            const double seconds = secondsOf([&] {
                const Control control = Control().within(limit);
                search.advance({.control = control});
                printJson(resultJson(SearchResult(search.snapshot(), control)));
            });
            longest = std::max(longest, seconds - limit);
        }
        reportDelay(fmt::format("n = {}, {}, {}", n, nameOf(method), goal), longest, 1000);
    }
}

}  // namespace bentscope::bench
