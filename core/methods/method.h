#pragma once

#include "core/methods/evolution/breeding.h"

namespace bentscope {

enum class Outcome {
    Continue,
    /// The candidate has passed the plain exact check.
    Solved,
    /// The attempt has nothing more to give.
    DeadEnd,
};

/// What routes share out: about the nanoseconds of one core, but counted and never timed.
using Work = std::uint64_t;
inline constexpr Work kMillisecond = 1'000'000;

struct Step {
    Score score;
    Outcome outcome = Outcome::Continue;
    std::uint64_t evaluations = 1;
    /// Beyond what the method's row gives for each evaluation.
    Work work = 0;
    /// Whether `latest` may belong to the front of a trade-off, whatever its merit.
    bool offersPoint = false;
};

/// One try of a method, from the problem's start or else at random.
class Attempt {
public:
    virtual ~Attempt() = default;

    /// Makes up to `room` evaluations; none only while it draws a symmetry. How they are cut into
    /// steps must not change the run. A slow step throws `Halted` once the control is over; the
    /// next call then makes the same step, and so does one after `save` and `load`.
    virtual Step step(std::uint64_t room, const Control& control) = 0;
    /// A step of one evaluation. If it breeds a child, it leaves the record of that.
    virtual Step watchedStep(std::optional<Breeding>& /*record*/, const Control& control) {
        return step(1, control);
    }
    /// What the last step evaluated, apart from its score and number.
    virtual Candidate latest() = 0;
    /// The same for display, which may leave out its `function`.
    virtual Candidate glimpse() { return latest(); }
    /// Over its population, if it has one.
    virtual Score meanScore() const = 0;

    /// What has changed since the start. It is loaded into a new attempt with the same number.
    virtual Json save() const = 0;
    virtual void load(const Json& json) = 0;
};

/// The stream that an attempt saved under "random".
Random storedRandom(const Json& saved);

/// Caches, and scoring by parts, change speed only; benchmarks and tests turn them off.
enum class ScoreCache { On, Off };

/// What it takes to score one function by the settings' fitness,
double workOfScore(const Settings& settings);
/// and to check one by the plain exact code, if that works out these values.
Work workOfCheck(int n, const KnownValues& known = {});

/// A row of the table of methods. The folder of each method defines its own.
struct MethodRow {
    /// "trees", "projection search".
    std::string_view noun;
    std::string_view meaning;
    /// Its own kind, all 0.
    Parameters parameters;
    /// Whether its genomes are trees or circuits, which have a depth too.
    bool hasGates = false;
    /// Whether the paper has it, so that it takes the `paper` preset.
    bool inPaper = false;
    /// Whether it breeds and mutates a population, in steps that can be watched. Otherwise it moves
    /// one state.
    bool breeds = false;
    /// Whether it works on the mirror alone. It then meets a bent goal by a self-dual function, and
    /// counts the degree only once the spectrum is right.
    bool followsMirror = false;
    /// Whether it also searches at smaller n for a goal of nonlinearity, and lifts the find.
    bool lifts = false;
    /// Whether it can start from a function.
    bool takesStart = false;
    /// Whether it can evolve its symmetry. Its candidates then show the pool of groups.
    bool evolvesSymmetry = false;
    /// Whether an attempt ends by itself, with no patience to run out.
    bool givesUp = false;
    /// What a study gives a run that has no budget.
    std::uint64_t studyBudget = kPaperBudget;
    /// What to tell a user whose search above n = 4 is about to fail, or has.
    std::string_view caution{};

    /// What the problem asks that this method does and trees seldom do; empty if nothing.
    std::string_view (*beyondTrees)(const Problem&) = nullptr;
    /// Why it does not take the problem, to follow its name; empty if it does.
    std::string_view (*refusal)(const Problem&) = nullptr;
    SymmetryKind (*usualSymmetry)(const Problem&) = nullptr;
    /// Turns the paper's parameters into those of the `fast` preset, given the user's depth.
    void (*tune)(Settings&, std::optional<int> maxDepth) = nullptr;
    /// Throws if a parameter is out of its range.
    void (*requireValid)(const Settings&) = nullptr;
    /// The memory of one attempt, beside that of a transform.
    double (*bytesNeeded)(const Settings&) = nullptr;
    /// What one evaluation takes.
    double (*workNeeded)(const Settings&) = workOfScore;
    /// The settings outlive the attempt. The control stops only the beginning.
    std::unique_ptr<Attempt> (*begin)(const Settings&, Random, ScoreCache,
                                      const Control&) = nullptr;
};

/// What a row's `begin` is for an attempt that takes just those.
template <class SomeAttempt>
std::unique_ptr<Attempt> beginAs(const Settings& settings, Random random, ScoreCache cache,
                                 const Control& control) {
    return std::make_unique<SomeAttempt>(settings, random, cache, control);
}

extern const MethodRow kTreeMethod;
extern const MethodRow kBitstringMethod;
extern const MethodRow kProjectionMethod;
extern const MethodRow kTabuMethod;
extern const MethodRow kCartesianMethod;

const MethodRow& rowOf(Method method);

/// What an attempt works on in place of these settings: the smaller problem of a lift, or a
/// stronger goal.
Settings searchedFor(Settings settings);

SymmetryKind usualSymmetry(const Settings& settings);

/// Gives the method what its preset does, for this problem and symmetry and the user's depth.
void applyPreset(Settings& settings, std::optional<int> maxDepth = {});

/// The bit of the start for each orbit, in a problem that has one.
std::vector<Word> startGenes(const Settings& settings, const Orbits& orbits);

/// Whether the user, and not the goal, asks for one group to fix the result.
bool fixesGroup(const Settings& settings);

/// Whether the method can follow the goal with a linear function added to what its group fixes.
bool followsWithLinearAdded(const MethodRow& row, const Problem& problem);

/// The one group that the settings keep to; empty if groups are drawn.
std::optional<Symmetry> fixedGroupOf(const Settings& settings);
/// That, or else a draw of commuting maps.
Symmetry drawSymmetry(const Settings& settings, Random& random, const Control& control = {});

/// For a method that starts from small genomes, which are far from bent.
Shaping usualShaping(const Problem& problem);

/// Attempt `number` of a search, with its own random stream. `settings` are what `searchedFor`
/// gave, and must outlive it.
std::unique_ptr<Attempt> beginAttempt(const Settings& settings, std::uint64_t number,
                                      ScoreCache cache, const Control& control = {});

}  // namespace bentscope
