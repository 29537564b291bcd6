#pragma once

#include <set>

#include "core/methods/evolution/objective.h"
#include "core/support/json.h"

namespace bentscope {

/// The paper's loop: of three members drawn at random the worst is replaced by a child of the
/// other two. The encoding makes, varies, reads and stores the genomes. The scorer judges them,
/// with the members of `TableScorer`.
template <class Encoding, class Scorer = TableScorer>
class SteadyState final : public Attempt {
public:
    SteadyState(const Settings& settings, Random random, ScoreCache cache, const Control& control)
        : settings_(settings),
          optimum_(optimumOf(settings.problem)),
          random_(random),
          encoding_(settings, drawSymmetry(settings, random_, control), control),
          scorer_(settings, cache),
          cache_(cache) {}

    Step step(std::uint64_t /*room*/, const Control& control) override { return make(control); }

    Step watchedStep(std::optional<Breeding>& record, const Control& control) override {
        if (!isFull()) return make(control);
        const Step made = make(control, record.emplace());
        record->score = made.score;
        return made;
    }

    Candidate latest() override {
        Candidate candidate = encoding_.candidateOf(genomes_[latest_]);
        scorer_.describe(encoding_, genomes_[latest_], candidate);
        return candidate;
    }

    Score meanScore() const override { return meanOf(scores_); }

    Json save() const override {
        Json members = Json::array();
        for (std::size_t i = 0; i < genomes_.size(); ++i)
            members.push_back({{"genome", encoding_.write(genomes_[i])},
                               {"rank", scores_[i].merit},
                               {"fitness", scores_[i].fitness}});
        return {{"random", random_.state()}, {"population", std::move(members)}};
    }

    void load(const Json& json) override {
        random_ = storedRandom(json);
        for (const Json& member : listMember(json, "population")) {
            genomes_.push_back(encoding_.read(field<std::string>(member, "genome")));
            scores_.push_back({field<double>(member, "rank"), field<double>(member, "fitness")});
        }
    }

private:
    using Genome = typename Encoding::Genome;

    bool isFull() const { return std::ssize(genomes_) >= settings_.method.population; }

    /// With one `Breeding` to fill in, or with none, and then no code for it is compiled. Nothing
    /// but the random stream moves before the score is in.
    Step make(const Control& control, auto&... record) {
        const Random before = random_;
        try {
            isFull() ? breed(control, record...) : addMember(control);
        } catch (const Halted&) {
            random_ = before;
            throw;
        }
        const Score score = scores_[latest_];
        return {score, score.merit >= optimum_ ? scorer_.confirm(latest()) : Outcome::Continue};
    }

    void addMember(const Control& control) {
        Genome genome = encoding_.create(random_);
        scores_.push_back(scorer_.score(encoding_, genome, control));
        latest_ = genomes_.size();
        genomes_.push_back(std::move(genome));
    }

    void noteDrawn(std::array<std::size_t, 3> drawn, Breeding& record) const {
        std::set<std::size_t> shown(drawn.begin(), drawn.end());
        const std::size_t count = std::min(scores_.size(), Breeding::kMostMembers);
        for (std::size_t i = 0; i < count; ++i) shown.insert(i * scores_.size() / count);
        for (const std::size_t place : shown) record.population.push_back({place, scores_[place]});
        for (std::size_t i = 0; i < drawn.size(); ++i)
            record.drawn[i] = {{drawn[i], scores_[drawn[i]]},
                               encoding_.specimenOf(genomes_[drawn[i]])};
    }

    void breed(const Control& control, auto&... record) {
        encoding_.retain(genomes_);
        std::array<std::size_t, 3> drawn{};
        for (std::size_t& index : drawn) index = random_.below(genomes_.size());
        // The worst goes first. A branch here would be guessed wrong half of the time.
        for (std::size_t i = 1; i < drawn.size(); ++i)
            std::swap(drawn[0],
                      drawn[i * (scores_[drawn[i]].merit < scores_[drawn[0]].merit ? 1 : 0)]);
        (noteDrawn(drawn, record), ...);
        encoding_.cross(genomes_[drawn[1]], genomes_[drawn[2]], child_, random_,
                        record.crossover...);
        if (random_.chance(settings_.method.mutation))
            encoding_.mutate(child_, random_, record.mutation.emplace()...);
        const std::size_t twin = child_ == genomes_[drawn[1]] ? drawn[1] : drawn[2];
        scores_[drawn[0]] = cache_ == ScoreCache::On && child_ == genomes_[twin]
                                ? scores_[twin]
                                : scorer_.score(encoding_, child_, control);
        latest_ = drawn[0];
        std::swap(genomes_[latest_], child_);
    }

    const Settings& settings_;
    double optimum_;
    Random random_;
    Encoding encoding_;
    Scorer scorer_;
    ScoreCache cache_;
    std::vector<Genome> genomes_;
    std::vector<Score> scores_;
    Genome child_{};
    std::size_t latest_ = 0;
};

inline void requireSteadyState(const Settings& settings) {
    requireWithin("the population", settings.method.population, 3, 10'000'000);
}

}  // namespace bentscope
