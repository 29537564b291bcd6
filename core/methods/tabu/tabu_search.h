#pragma once

#include "core/methods/method.h"
#include "core/methods/tabu/landscape.h"

namespace bentscope {

/// The version of the algorithm from which a given group fixes the result. A stored run of an
/// earlier one goes on as it began, and may add any linear function.
inline constexpr int kKeepsToGroup = 3;
/// The version from which a search with no symmetry is a `FlipSearch`.
inline constexpr int kFlipsAllRows = 4;

/// The life of one pool of groups. Each group that it proposes gets a try: a short tabu search from
/// the problem's start, or else a random one. It sees only the `Aim` of a goal, so the caller
/// judges what it shows.
class TabuSearch {
public:
    enum class Event {
        None,
        /// The present function is nearer to the aim than any before.
        Nearer,
        /// It meets the aim.
        Reached,
        /// The pool has had all its tries.
        Ended,
    };

    struct Progress {
        std::uint64_t evaluations = 0;
        Event event = Event::None;
        /// What it took to draw groups and begin a try.
        Work work = 0;
    };

    /// The settings must outlive it.
    TabuSearch(const Settings& settings, Random random, const Control& control);
    TabuSearch(const TabuSearch&) = delete;
    TabuSearch& operator=(const TabuSearch&) = delete;

    /// Up to the next event, for at most `room` evaluations and about a millisecond. Where it is
    /// cut changes nothing.
    Progress advance(std::uint64_t room, const Control& control);
    /// The function that reached the aim failed another clause.
    void letDown() { ++walk_.letdowns; }
    /// For a max or min: follows this stricter goal from now on.
    void tighten(const Goal& goal);

    /// The present function. There is one from the first evaluation.
    PlacedFunction function() const { return landscape_->function(walk_.bits); }
    std::vector<GroupRecord> leaders() const;

    /// A tightened goal is the caller's to save, and to give again before `load`.
    Json save() const;
    void load(const Json& json);

private:
    /// The state of a try.
    struct Walk {
        Origin origin = Origin::Given;
        std::vector<Word> bits{};
        /// The step from which each unknown may be flipped again.
        std::vector<std::int32_t> freeAt{};
        std::int32_t step = 0;
        std::int32_t steps = 0;
        /// The neighbours counted towards the next move.
        std::size_t scored = 0;
        std::int64_t leastCost = std::numeric_limits<std::int64_t>::max();
        double leastScore = std::numeric_limits<double>::max();
        std::uint32_t letdowns = 0;
        bool isOver = true;
    };

    static void forEachNumber(auto& search, auto visit);
    std::unique_ptr<Landscape> landscapeOf(Symmetry symmetry, UnknownsWanted wanted) const;
    /// Returns whether the proposal was worth a try.
    bool chooseGroup();
    void beginTry();
    GroupRecord recordOfTry() const;
    void endTry();
    std::vector<std::int32_t> freeWithinReach() const;
    Event move();
    Event look(std::int64_t cost);

    const Settings& settings_;
    const MethodSettings& method_;
    const TabuParameters& limits_;
    Aim aim_;
    std::optional<Symmetry> fixed_;
    GroupFamily family_;
    Random random_;
    /// Of the monomials that are the unknowns; 0 if rows are.
    int degree_ = 0;
    UnknownsWanted wanted_;
    GroupPool pool_;
    std::uint32_t tries_ = 0;
    /// The draws in a row that left too few unknowns or too many.
    std::uint32_t misfits_ = 0;
    double leastShortfall_ = std::numeric_limits<double>::max();
    std::unique_ptr<Landscape> landscape_;
    /// The bits of the problem's start; empty if it has none.
    std::vector<Word> start_;
    Walk walk_;
};

}  // namespace bentscope
