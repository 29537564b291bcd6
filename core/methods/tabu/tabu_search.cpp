#include "core/methods/tabu/tabu_search.h"

#include <cmath>

#include "core/support/json.h"

namespace bentscope {
namespace {

constexpr std::size_t kFewestUnknowns = 8;
constexpr UnknownsWanted kAnyUnknowns{1, SIZE_MAX};
/// A try ends once this many functions have reached the aim and failed the rest of the goal.
constexpr std::uint32_t kMostLetdowns = 4;
/// The step at which a newcomer's try ends, unless it looks promising.
constexpr std::int32_t kTrialSteps = 150;
constexpr std::int32_t kNever = std::numeric_limits<std::int32_t>::max();

Aim aimOf(const Goal& goal, int n, const MethodSettings& method) {
    using enum Aim::Latitude;
    if (method.symmetry == SymmetryKind::Rotation) return {goal, n, None};
    if (method.symmetry != SymmetryKind::Given) return {goal, n, Basis};
    return {goal, n, method.algorithm < kKeepsToGroup ? Linear : None, method.addedLinear};
}

}  // namespace

TabuSearch::TabuSearch(const Settings& settings, Random random, const Control& /*control*/)
    : settings_(settings),
      method_(settings.method),
      limits_(std::get<TabuParameters>(method_.parameters)),
      aim_(aimOf(settings.problem.goal, settings.n(), method_)),
      fixed_(fixedGroupOf(settings)),
      family_(aim_.family()),
      random_(random),
      wanted_{std::min<std::size_t>(kFewestUnknowns, limits_.maxOrbits), limits_.maxOrbits} {
    // Some goals need more orbits than most, so some pools allow them.
    if (random_.below(6) == 0) wanted_.most *= 2;
    for (const int degree : aim_.degrees) {
        degree_ = degree;
        if (random_.coin()) break;
    }
    if (!settings.problem.starts.empty()) start_ = startGenes(settings, Orbits(aim_.n, *fixed_));
}

TabuSearch::Progress TabuSearch::advance(std::uint64_t room, const Control& /*control*/) {
    if (!walk_.isOver && (walk_.step >= walk_.steps || walk_.letdowns >= kMostLetdowns)) endTry();
    if (walk_.isOver) {
        const Work ofProposal = fixed_ ? 0 : 10'000 + 10 * Work{rowCount(aim_.n)};
        Work work = ofProposal;
        // The first step always gives a function.
        for (; !chooseGroup(); work += ofProposal)
            if (landscape_) return {.work = work};
        beginTry();
        work += 2 * ofProposal;
        if (tries_ >= limits_.poolTries) return {1, Event::Ended, work};
        // Each start has been looked at, so a further find must differ from it.
        if (!start_.empty() && settings_.problem.count > 1) return {1, Event::None, work};
        return {1, look(landscape_->cost().of(landscape_->values())), work};
    }
    room = std::min<std::uint64_t>(room, landscape_->batch());
    const std::size_t neighbours = landscape_->unknowns();
    Progress progress;
    while (progress.event == Event::None && walk_.step < walk_.steps) {
        const std::uint64_t left = room - progress.evaluations;
        if (walk_.scored + left < neighbours) {
            walk_.scored += left;
            landscape_->scoreNeighbours(walk_.scored);
            return {room};
        }
        progress.evaluations += neighbours - std::exchange(walk_.scored, 0);
        progress.event = move();
    }
    return progress;
}

void TabuSearch::tighten(const Goal& goal) {
    aim_ = aimOf(goal, aim_.n, method_);
    if (!landscape_) return;
    // Monomials of a degree that no longer counts are left to end the pool.
    if (degree_ != 0 && std::ranges::count(aim_.degrees, degree_) == 0) {
        tries_ = limits_.poolTries;
        walk_.steps = 0;
    }
    landscape_ = landscapeOf(landscape_->symmetry(), kAnyUnknowns);
    landscape_->start(walk_.bits);
}

std::unique_ptr<Landscape> TabuSearch::landscapeOf(Symmetry symmetry, UnknownsWanted wanted) const {
    return degree_ == 0 ? orbitLandscape(aim_, std::move(symmetry), wanted)
                        : monomialLandscape(aim_, degree_, std::move(symmetry), wanted);
}

bool TabuSearch::chooseGroup() {
    if (fixed_) {
        if (!landscape_) landscape_ = landscapeOf(*fixed_, kAnyUnknowns);
        return true;
    }
    const bool selects = method_.symmetry == SymmetryKind::Evolved;
    auto [symmetry, origin] = selects ? pool_.propose(family_, random_) : family_.draw(random_);
    auto landscape = landscapeOf(std::move(symmetry), wanted_);
    if (origin == Origin::Drawn) misfits_ = landscape ? 0 : misfits_ + 1;
    // Some families have hardly a group of the size wanted.
    if (misfits_ >= (landscape_ ? 48U : 8U)) {
        misfits_ = 0;
        wanted_ = {std::max<std::size_t>(2, wanted_.least) - 1,
                   std::min<std::size_t>(rowCount(aim_.n), wanted_.most + wanted_.most / 8 + 1)};
    }
    if (!landscape || (origin != Origin::Given && !pool_.admits(landscape->fingerprint(), random_)))
        return false;
    landscape_ = std::move(landscape);
    walk_.origin = origin;
    return true;
}

void TabuSearch::beginTry() {
    const std::size_t unknowns = landscape_->unknowns();
    // A few unknowns are soon exhausted.
    const std::uint64_t steps = std::min<std::uint64_t>(
        limits_.stepsPerOrbit * unknowns, Word{1} << std::min<std::size_t>(unknowns / 2, 30));
    walk_ = {.origin = walk_.origin, .steps = static_cast<std::int32_t>(steps), .isOver = false};
    walk_.bits.resize(wordsFor(unknowns));
    for (std::size_t i = 0; i < unknowns; ++i)
        if (random_.coin()) flipBit(walk_.bits, i);
    if (!start_.empty()) walk_.bits = start_;
    walk_.freeAt.resize(unknowns);
    walk_.freeAt.resize(padded<std::int32_t>(unknowns), kNever);
    landscape_->start(walk_.bits);
}

GroupRecord TabuSearch::recordOfTry() const {
    return {.origin = walk_.origin,
            .fingerprint = landscape_->fingerprint(),
            .orbits = static_cast<std::uint32_t>(landscape_->unknowns()),
            .largestOrbit = std::ranges::max(landscape_->rows().sizes),
            .meanScore = walk_.leastScore,
            .tries = 1,
            .letdowns = std::min(walk_.letdowns, 1U)};
}

std::vector<GroupRecord> TabuSearch::leaders() const {
    if (method_.symmetry != SymmetryKind::Evolved) return {};
    return pool_.leaders(recordOfTry());
}

void TabuSearch::endTry() {
    walk_.isOver = true;
    ++tries_;
    if (method_.symmetry == SymmetryKind::Evolved) pool_.add(landscape_->symmetry(), recordOfTry());
}

/// The same as `freeAt`, but with no flip that would lead too far from the start.
std::vector<std::int32_t> TabuSearch::freeWithinReach() const {
    const std::vector<bool> near =
        landscape_->rows().flipsWithin(*settings_.problem.within, walk_.bits, start_);
    std::vector<std::int32_t> freeAt = walk_.freeAt;
    for (std::size_t i = 0; i < near.size(); ++i)
        if (!near[i]) freeAt[i] = kNever;
    return freeAt;
}

TabuSearch::Event TabuSearch::move() {
    std::vector<std::int32_t> nearOnes;
    if (settings_.problem.within) {
        nearOnes = freeWithinReach();
        if (std::ranges::min(nearOnes) > walk_.step) {
            walk_.steps = walk_.step;
            return Event::None;
        }
    }
    const auto [unknown, cost] =
        landscape_->move(nearOnes.empty() ? walk_.freeAt : nearOnes, walk_.step);
    flipBit(walk_.bits, unknown);
    const auto unknowns = static_cast<std::int32_t>(landscape_->unknowns());
    const std::int32_t barred = 1 + random_.below(std::max(1, unknowns / 5));
    walk_.freeAt[unknown] = ++walk_.step + std::min(barred, unknowns - 1);
    if (walk_.step == kTrialSteps && walk_.origin != Origin::Given &&
        !pool_.isPromising(walk_.leastScore))
        walk_.steps = walk_.step;
    return look(cost);
}

TabuSearch::Event TabuSearch::look(std::int64_t cost) {
    // A close look takes as long as a step, so it is kept for a low cost or a low peak.
    walk_.leastCost = std::min(walk_.leastCost, cost);
    const bool isLow = cost - walk_.leastCost <= walk_.leastCost / 200;
    const double excess = landscape_->roughPeak() - aim_.halfPeak.high;
    if (!isLow && excess > 0 && excess >= leastShortfall_) return Event::None;

    Nearness nearness = landscape_->cost().nearness(landscape_->values());
    if (std::isfinite(aim_.indicator.high)) {
        // The indicator takes as long as many steps.
        if (!isLow && nearness.shortfall > 0) return Event::None;
        const double over = std::max(0.0, landscape_->absoluteIndicator() - aim_.indicator.high);
        nearness.shortfall += over / 8;
        nearness.score *= 1 + over / bentAmplitude(aim_.n);
    }
    walk_.leastScore = std::min(walk_.leastScore, nearness.score);
    const bool isNearer = nearness.shortfall < leastShortfall_;
    leastShortfall_ = std::min(leastShortfall_, nearness.shortfall);
    if (nearness.shortfall == 0) return Event::Reached;
    return isNearer ? Event::Nearer : Event::None;
}

void TabuSearch::forEachNumber(auto& search, auto visit) {
    visit("least_unknowns", search.wanted_.least);
    visit("most_unknowns", search.wanted_.most);
    visit("tries", search.tries_);
    visit("misfits", search.misfits_);
    visit("least_shortfall", search.leastShortfall_);
    visit("step", search.walk_.step);
    visit("steps", search.walk_.steps);
    visit("scored", search.walk_.scored);
    visit("least_cost", search.walk_.leastCost);
    visit("least_score", search.walk_.leastScore);
    visit("letdowns", search.walk_.letdowns);
    visit("try_is_over", search.walk_.isOver);
}

Json TabuSearch::save() const {
    Json json{{"random", random_.state()}, {"pool", pool_.save()}};
    forEachNumber(*this, [&](const char* key, auto value) { json[key] = value; });
    if (!landscape_) return json;
    json["symmetry"] = toJson(landscape_->symmetry());
    json["origin"] = nameOf(walk_.origin);
    json["bits"] = genesText(walk_.bits);
    json["free_at"] = std::vector(walk_.freeAt.begin(),
                                  walk_.freeAt.begin() + static_cast<int>(landscape_->unknowns()));
    return json;
}

void TabuSearch::load(const Json& json) {
    const auto require = [](bool holds) {
        if (!holds) throw Error("the stored state of tabu search does not hold together");
    };
    random_ = storedRandom(json);
    pool_.load(listMember(json, "pool"), aim_.n);
    forEachNumber(*this, [&]<class T>(const char* key, T& value) { value = field<T>(json, key); });
    if (!json.contains("symmetry")) return require(walk_.isOver);

    landscape_ = landscapeOf(symmetryFromJson(listMember(json, "symmetry"), aim_.n), kAnyUnknowns);
    walk_.origin = field<Origin>(json, "origin");
    walk_.bits = parseGenes(field<std::string>(json, "bits"));
    walk_.freeAt = listField<std::int32_t>(json, "free_at");
    const std::size_t unknowns = walk_.freeAt.size();
    require(landscape_ && landscape_->unknowns() == unknowns && walk_.scored < unknowns &&
            walk_.bits.size() == wordsFor(unknowns) &&
            std::ranges::min(walk_.freeAt) <= walk_.step);
    walk_.freeAt.resize(padded<std::int32_t>(unknowns), kNever);
    landscape_->start(walk_.bits);
}

}  // namespace bentscope
