#include "core/search/vetting.h"

#include "core/classes/canonical.h"
#include "core/goal/bounds.h"
#include "core/problem/scoring.h"

namespace bentscope {

bool needsVetting(const Problem& problem) {
    return !scoredTarget(problem) || !clausesBeyondTarget(problem).empty() ||
           problem.searchedN() != problem.n() || wantsClasses(problem);
}

Vetting::Vetting(const Settings& settings, Candidate found) : solution(std::move(found)) {
    std::packaged_task<Findings(std::stop_token)> task(
        [&problem = settings.problem, f = functionOf(settings, solution),
         known = solution.known](std::stop_token stop) mutable {
            const Control control(std::move(stop));
            // The best so far ends the search only at the bound, or where its lift starts from one.
            const bool lifts = problem.searchedN() != problem.n();
            const Goal goal = lifts ? problem.goal : atItsBound(problem.goal, problem.n());
            std::optional<TruthTable> identity;
            if (meets(Analysis(f), goal, control, known) == Answer::Yes)
                identity = wantsClasses(problem)
                               ? canonicalForm(f, equivalenceFor(problem.target()), control).form
                               : f;
            std::erase_if(known, [](const auto& each) { return !rowOf(each.first).dearAbove; });
            return Findings{std::move(identity), std::move(known)};
        });
    findings_ = task.get_future();
    thread_ = std::jthread(std::move(task));
}

bool Vetting::isDone(Clock::time_point deadline) const {
    return findings_.wait_until(std::min(deadline, Clock::now() + std::chrono::milliseconds(5))) ==
           std::future_status::ready;
}

}  // namespace bentscope
