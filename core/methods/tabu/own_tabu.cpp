#include "core/methods/tabu/own_tabu.h"

#include "core/methods/evolution/objective.h"
#include "core/methods/tabu/landscape.h"
#include "core/support/json.h"

namespace bentscope {
namespace {

constexpr double kLowest = std::numeric_limits<double>::lowest();

/// Such a fitness scores one function at a time. So a step tries the free flips in a random order,
/// and takes the first that improves, or else the best of them.
class OwnTabu final : public Attempt {
public:
    OwnTabu(const Settings& settings, Random random)
        : settings_(settings),
          limits_(std::get<TabuParameters>(settings.method.parameters)),
          aim_(settings.problem.goal, settings.n(), Aim::Latitude::None),
          family_(aim_.family()),
          random_(random),
          objective_(objectiveFor(settings)),
          wanted_{std::min<std::size_t>(8, limits_.maxOrbits), limits_.maxOrbits} {}

    Step step(std::uint64_t /*room*/, const Control& control) override {
        // A function whose scoring was halted is scored again.
        if (!std::exchange(isUnscored_, true))
            untried_.empty() ? beginTry() : flip(untried_.back());
        score_ = objective_->score(function_.words(), control);
        isUnscored_ = false;
        shown_ = genes_;
        // Each start has been looked at, so a further find must differ from it.
        const bool isStale = untried_.empty() && !start_.empty() && settings_.problem.count > 1;
        weigh(score_.merit);
        if (score_.merit >= optimumOf(settings_.problem) && !isStale)
            return {score_, Outcome::Solved};
        return {score_, bests_.size() >= limits_.poolTries ? Outcome::DeadEnd : Outcome::Continue};
    }

    Candidate latest() override {
        Candidate candidate{.genome = TabuState{shown_, pool_.leaders()},
                            .symmetry = symmetry_,
                            .added = settings_.method.addedLinear};
        objective_->describe(functionOf(settings_, candidate).words(), candidate);
        return candidate;
    }

    Score meanScore() const override { return score_; }

    Json save() const override { throw Error("a file cannot hold a fitness of your own"); }
    void load(const Json& /*json*/) override { save(); }

private:
    void chooseGroup() {
        for (int misfits = 1;; ++misfits) {
            auto [symmetry, origin] = settings_.method.symmetry == SymmetryKind::Evolved
                                          ? pool_.propose(family_, random_)
                                          : family_.draw(random_);
            const auto landscape = orbitLandscape(aim_, std::move(symmetry), wanted_);
            // Some families have hardly a group of the size wanted.
            if (misfits % 48 == 0) wanted_ = {1, wanted_.most + wanted_.most / 8 + 1};
            if (!landscape ||
                (origin != Origin::Given && !pool_.admits(landscape->fingerprint(), random_)))
                continue;
            symmetry_ = landscape->symmetry();
            orbits_ = landscape->rows();
            record_ = {.origin = origin,
                       .fingerprint = landscape->fingerprint(),
                       .orbits = static_cast<std::uint32_t>(orbits_->count()),
                       .largestOrbit = std::ranges::max(orbits_->sizes),
                       .tries = 1};
            return;
        }
    }

    void beginTry() {
        const std::optional<Symmetry> fixed = fixedGroupOf(settings_);
        if (!fixed) chooseGroup();
        if (!orbits_) orbits_.emplace(aim_.n, symmetry_ = *fixed);
        if (!settings_.problem.starts.empty()) start_ = startGenes(settings_, *orbits_);
        genes_ = start_;
        genes_.resize(wordsFor(orbits_->count()));
        for (std::size_t i = 0; start_.empty() && i < orbits_->count(); ++i)
            if (random_.coin()) flipBit(genes_, i);
        freeAt_.assign(orbits_->count(), 0);
        step_ = 0;
        bestOfTry_ = kLowest;
        express();
    }

    void flip(std::size_t orbit) {
        flipBit(genes_, orbit);
        express();
    }

    void express() {
        function_ =
            orbits_->expand(genes_) ^ TruthTable::linear(aim_.n, settings_.method.addedLinear);
    }

    /// Takes in the merit of the first function of a try, or of the flip that was made last.
    void weigh(double merit) {
        if (untried_.empty()) return arriveAt(merit);
        if (merit >= bestFlip_.first) bestFlip_ = {merit, untried_.back()};
        flipBit(genes_, untried_.back());
        untried_.pop_back();
        if (merit <= here_ && !untried_.empty()) return;
        const auto [reached, orbit] = bestFlip_;
        flipBit(genes_, orbit);
        const std::size_t longestBar = std::clamp<std::size_t>(orbits_->count() / 5, 1, 16);
        freeAt_[orbit] = ++step_ + 1 + random_.below(longestBar);
        arriveAt(reached);
    }

    /// Lists the flips that are free from here. With none, the try is over.
    void arriveAt(double merit) {
        here_ = merit;
        bestFlip_.first = kLowest;
        if (merit > bestOfTry_) lastStep_ = step_ + limits_.stepsPerOrbit * orbits_->count() / 4;
        bestOfTry_ = std::max(bestOfTry_, merit);
        const std::optional<Row> within = settings_.problem.within;
        const std::vector<bool> near = within ? orbits_->flipsWithin(*within, genes_, start_)
                                              : std::vector(freeAt_.size(), true);
        untried_.clear();
        for (std::size_t i = 0; step_ <= lastStep_ && i < freeAt_.size(); ++i)
            if (freeAt_[i] <= step_ && near[i]) untried_.push_back(i);
        random_.shuffle(untried_);
        if (untried_.empty()) endTry();
    }

    /// A fitness may have any scale, so the pool gets the rank of a try among the earlier ones.
    void endTry() {
        const auto better =
            std::ranges::count_if(bests_, [&](double best) { return best > bestOfTry_; });
        bests_.push_back(bestOfTry_);
        record_.meanScore = 1 + static_cast<double>(better) / static_cast<double>(bests_.size());
        if (settings_.method.symmetry == SymmetryKind::Evolved) pool_.add(symmetry_, record_);
    }

    const Settings& settings_;
    const TabuParameters& limits_;
    /// It only says which groups suit the goal.
    Aim aim_;
    GroupFamily family_;
    Random random_;
    std::unique_ptr<Objective> objective_;
    UnknownsWanted wanted_;
    GroupPool pool_;
    /// The best merit of each try that has ended.
    std::vector<double> bests_;

    Symmetry symmetry_;
    std::optional<Orbits> orbits_;
    GroupRecord record_;
    /// A bit for each orbit: of the start if there is one, here, and of the function scored last.
    std::vector<Word> start_, genes_, shown_;
    TruthTable function_;
    bool isUnscored_ = false;
    Score score_;

    std::size_t step_ = 0;
    /// A try ends if it has come no higher by then.
    std::size_t lastStep_ = 0;
    std::vector<std::size_t> freeAt_;
    std::vector<std::size_t> untried_;
    double here_ = kLowest;
    double bestOfTry_ = kLowest;
    std::pair<double, std::size_t> bestFlip_;
};

}  // namespace

std::unique_ptr<Attempt> beginOwnTabu(const Settings& settings, Random random) {
    return std::make_unique<OwnTabu>(settings, random);
}

}  // namespace bentscope
