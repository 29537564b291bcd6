#pragma once

#include "core/boolean/anf.h"
#include "core/construction/formula/formula.h"
#include "core/construction/formula/formula_simplify.h"
#include "core/kernel/memo.h"
#include "core/methods/attempt.h"
#include "core/methods/tree/tree_encoding.h"

namespace bentscope {

/// Scores a formula at each of the sizes, the next only once the one before is perfect. Each size
/// has an equal share of the merit, from 0 to the optimum.
class FormulaScorer {
public:
    FormulaScorer(const Settings& settings, ScoreCache cache)
        : settings_(settings), cache_(cache == ScoreCache::On ? 1 << 13 : 0) {
        for (const int n : settings.problem.formula()->sizes) evaluators_.emplace_back(n / 2);
    }

    Score score(const TreeEncoding& encoding, TreeId tree, const Control& /*control*/) {
        return marksOf(encoding, tree).score;
    }

    void describe(const TreeEncoding& encoding, TreeId tree, Candidate& candidate) {
        candidate.matches = marksOf(encoding, tree).matches;
        candidate.nonlinearity = nonlinearityFromPeak(
            settings_.n(), peakOf(walsh(evaluators_.back()(treeOf(candidate.genome)))));
    }

    /// A solution also holds at two sizes that it was not scored on.
    Outcome confirm(const Candidate& candidate) const {
        const auto holdsAt = [&](int n) {
            return meetsTarget(functionOfFormula(treeOf(candidate.genome), n),
                               settings_.problem.target());
        };
        const std::vector<int>& scored = settings_.problem.formula()->sizes;
        int others = 0;
        for (int n = kFirstCheckedSize; n <= kLastCheckedSize && others < 2; n += 2)
            others += std::ranges::count(scored, n) == 0 && holdsAt(n) ? 1 : 0;
        return others == 2 && std::ranges::all_of(scored, holdsAt) ? Outcome::Solved
                                                                   : Outcome::DeadEnd;
    }

private:
    struct Marks {
        Score score;
        std::uint32_t matches = 0;
    };

    Marks marksOf(const TreeEncoding& encoding, TreeId tree) {
        return cache_.get(encoding.forest()[tree].digest,
                          [&] { return marksOf(treeOf(encoding.candidateOf(tree).genome)); });
    }

    Marks marksOf(const Tree& formula) {
        Marks marks;
        double passed = 0;
        for (FormulaEvaluator& evaluator : evaluators_) {
            const TruthTable f = evaluator(formula);
            const int n = f.variables();
            const Spectrum spectrum = walsh(f);
            const Tally tally = tallyOf(f, spectrum, settings_.problem.target());
            const double fitness = fitnessOf(tally, n, settings_.problem.fitness);
            marks.score.fitness += fitness;
            marks.matches += tally.matches;
            // A flat value with the wrong sign is half way there.
            const auto flat = std::ranges::count_if(
                spectrum, [n](std::int32_t w) { return std::abs(w) == bentAmplitude(n); });
            double share = (std::max(0.0, fitness) / optimumOf(n, settings_.problem.fitness) +
                            static_cast<double>(flat) / f.size()) /
                           2;
            // Quadratic solutions are easy, and would fill the population.
            const int leastDegree = std::min(settings_.problem.minDegree(), n / 2);
            if (leastDegree > 2 && degreeOf(f) < leastDegree) share *= 0.25;
            passed += share;
            if (share < 1) break;
        }
        marks.score.merit =
            optimumOf(settings_.problem) * (passed / static_cast<double>(evaluators_.size()));
        return marks;
    }

    const Settings& settings_;
    std::vector<FormulaEvaluator> evaluators_;
    Memo<Marks> cache_;
};

}  // namespace bentscope
