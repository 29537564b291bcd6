#include "core/census/census.h"

#include <cmath>

#include "core/boolean/anf.h"
#include "core/census/enumeration.h"
#include "core/census/journal.h"
#include "core/goal/bounds.h"

namespace bentscope {
namespace {

/// Null if every clause can be decided at this size.
const PropertyRow* pastItsLimit(const CensusRequest& request) {
    for (const Clause& clause : request.goal.clauses)
        if (request.n > rowOf(clause.property).maxVariables || clause.property == Property::Gates)
            return &rowOf(clause.property);
    return nullptr;
}

bool isOfDuals(const CensusRequest& request) {
    return request.n <= 8 && request.goal.target() && isDual(*request.goal.target());
}

[[noreturn]] void refuse(const CensusRequest& request, double seconds, int jobs) {
    throw Error("this census is out of reach: it would take {} or more on {}. {}",
                durationText(seconds), counted(jobs, "core"),
                isOfDuals(request) && request.group.empty()
                    ? "In reach are the quadratic ones, and those under a group. ‹count_only› "
                      "counts them all, and the atlas lists their classes"
                    : "A larger group or a narrower goal leaves less to do");
}

/// The goal in which each max or min holds only for the best in the group. A single one is raised
/// past each find, since that cuts the tree.
Goal settled(CensusRequest request, std::optional<double> mostSeconds, const Control& control) {
    Goal goal = std::exchange(request.goal, request.goal.withoutExtremes());
    request.shard = {};
    // The enumeration has tested the other clauses.
    const auto compare = [&](const TruthTable& f) {
        const Analysis analysis(f);
        goal.compareWith([&](Property each) { return valueOf(each, analysis, control); },
                         Answer::Yes);
    };
    // A vast tree may still give a better function at once, and the next tree be small.
    const Control patience = Control().within(3);
    for (bool isRaised = goal.extreme() != nullptr; std::exchange(isRaised, false);) {
        Enumeration enumeration(request, control);
        const double seconds = enumeration.seconds() / control.jobs();
        for (CensusState state; state.next && !isRaised;) {
            control.check();
            if (seconds > mostSeconds.value_or(seconds) && patience.isOver())
                refuse(request, seconds, control.jobs());
            control.report("finding the best value");
            enumeration.step(state, control, compare);
            isRaised = !goal.isTradeOff() && state.count() > 0;
        }
        if (!isRaised) break;
        Clause& extreme = *std::ranges::find_if(goal.clauses, &Clause::isExtreme);
        const double sign = extreme.relation == Relation::Max ? 1 : -1;
        const double best = goal.leaders.front().front();
        const bool isWhole = rowOf(extreme.property).scale != Scale::Ratio;
        extreme.best = sign * best;
        request.goal.add({extreme.property, sign > 0 ? Relation::AtLeast : Relation::AtMost,
                          sign * (isWhole ? best + 1 : std::nextafter(best, 2))});
    }
    return goal;
}

/// The small lists of a dual target, in rising order; empty for any other census.
std::optional<std::vector<TruthTable>> sortedCensus(CensusRequest request, const Control& control) {
    const int n = request.n;
    if (!isOfDuals(request) || whyImpossible(request.goal, n)) return std::nullopt;
    std::vector<TruthTable> functions;
    const CensusVisit keep = [&](const TruthTable& f) { functions.push_back(f); };
    request.shard = {};
    if (request.group.empty() && request.goal.most(Property::Degree) == 2) {
        forEachQuadratic(n, *request.goal.target(), [&](const TruthTable& f) {
            control.check();
            if (meets(Analysis(f), request.goal, control) == Answer::Yes) keep(f);
        });
    } else if (n <= 6 || request.group == Symmetry{LinearMap::rotation(n)}) {
        Enumeration enumeration(request, control);
        for (CensusState state; state.next; control.check()) enumeration.step(state, control, keep);
    } else {
        return std::nullopt;
    }
    std::ranges::sort(functions);
    return functions;
}

std::string progressOf(const Census& census, double nodes, double secondsForEach) {
    const auto done = static_cast<double>(census.nodes);
    const std::string found = counted(census.count(), "function") + " so far | ";
    if (done >= nodes) return found + "past the estimate";
    return fmt::format("{}about {:.0f}% done, {} left", found, 100 * done / nodes,
                       durationText((nodes - done) * secondsForEach));
}

}  // namespace

std::uint64_t CensusState::count() const {
    std::uint64_t total = 0;
    for (const auto& [degree, share] : byDegree) total += share;
    return total;
}

Census takeCensus(CensusRequest request, const CensusOptions& options, const Control& control) {
    if (!request.group.empty() && std::ssize(request.group.front().columns) != request.n)
        throw Error("the given group acts on {} variables, and the census has {}",
                    request.group.front().columns.size(), request.n);
    if (const PropertyRow* row = pastItsLimit(request))
        throw Error("{} is {}", row->label, valueText(row->property, std::nullopt));
    Census census;
    std::optional<std::vector<TruthTable>> sorted;
    std::optional<Enumeration> enumeration;
    try {
        request.goal = settled(request, options.mostSeconds, control);
        sorted = sortedCensus(request, control);
        if (!sorted) enumeration.emplace(request, control);
        census.fingerprint = sorted ? sorted->size() : enumeration->fingerprint();
    } catch (const Halted&) {
        // Harmless: what a checkpoint holds is still the result.
    }
    if (enumeration) {
        const double seconds = enumeration->seconds() / control.jobs();
        if (seconds > options.mostSeconds.value_or(seconds))
            refuse(request, seconds, control.jobs());
        if (options.onEstimate) options.onEstimate(seconds);
        census.whyNone = enumeration->whyNone();
    }
    std::optional<Journal> journal;
    if (options.checkpoint) journal.emplace(*options.checkpoint, request, census, options.visit);
    CensusVisit visit = options.visit;
    if (journal && visit)
        visit = [&](const TruthTable& f) {
            journal->add(f);
            options.visit(f);
        };
    if (sorted && std::exchange(census.next, std::nullopt))
        for (std::size_t i = request.shard.index; i < sorted->size(); i += request.shard.count) {
            ++census.byDegree[degreeOf((*sorted)[i])];
            if (visit) visit((*sorted)[i]);
        }
    const auto start = Clock::now();
    const std::uint64_t nodesBefore = census.nodes;
    for (auto savedAt = start; enumeration && census.next && !control.isOver();) {
        enumeration->step(census, control, visit);
        const std::chrono::duration<double> taken = Clock::now() - start;
        control.report(
            progressOf(census, enumeration->nodes(),
                       taken.count() / static_cast<double>(census.nodes - nodesBefore + 1)));
        if (!journal || Clock::now() - savedAt < std::chrono::minutes(1)) continue;
        journal->save(census);
        savedAt = Clock::now();
    }
    if (journal && census.fingerprint) journal->save(census);
    return census;
}

std::vector<TruthTable> listCensus(const CensusRequest& request, const Control& control) {
    std::vector<TruthTable> functions;
    const auto keep = [&](const TruthTable& f) { functions.push_back(f); };
    if (!takeCensus(request, {.visit = keep, .mostSeconds = 60}, control).isComplete())
        throw Halted();
    return functions;
}

std::optional<std::uint64_t> countIfBelow(std::uint64_t bound, CensusRequest request,
                                          const Control& control) {
    // Above this, choosing a tree takes too long for a glance.
    constexpr std::size_t kMostOrbits = 160;
    request.goal = request.goal.withoutExtremes();
    if (request.n > kMaxCensusVariables || pastItsLimit(request) != nullptr ||
        Orbits(request.n, request.group, kMostOrbits, control).count() > kMostOrbits)
        return std::nullopt;
    Enumeration enumeration(request, control);
    // It gives up by nodes and not by the clock, so that a run repeats.
    for (CensusState state;
         state.count() < bound && enumeration.seconds() < 5 && state.nodes < 200'000'000;) {
        if (!state.next) return state.count();
        control.check();
        enumeration.step(state, control, {});
    }
    return std::nullopt;
}

}  // namespace bentscope
