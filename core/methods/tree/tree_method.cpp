#include "core/methods/tree/tree_method.h"

#include <cmath>

#include "core/boolean/anf.h"
#include "core/kernel/parts.h"
#include "core/kernel/tree_evaluator.h"
#include "core/methods/evolution/steady_state.h"
#include "core/methods/tree/variation.h"
#include "core/problem/formula_check.h"

namespace bentscope {
namespace {

TreeRules treeRulesOf(const Settings& settings) {
    const Problem& problem = settings.problem;
    const auto& own = std::get<TreeParameters>(settings.method.parameters);
    const auto terminals = static_cast<int>(terminalNames(problem).size());
    return {.terminals = problem.formula() ? kEvolvedSymbols : terminals,
            .maxDepth = settings.method.maxDepth,
            .initialDepth = own.initialDepth,
            .mutationDepth = own.mutationDepth,
            .maxNodes = own.maxNodes == 0 ? TreeRules().maxNodes : own.maxNodes,
            .xorBias = own.xorBias,
            .operators = problem.formula() ? kFieldOperators : kBooleanOperators};
}

/// A full tree has 2^depth operators on average, of which 4 in 7 are not shared. Half of the
/// first population is full, and the forest grows by a quarter between collections.
double firstNodes(int population, int initialDepth) {
    return 0.4 * population * std::exp2(initialDepth);
}

/// Makes and varies the trees of one attempt. They are Boolean, over the variables or the terminals
/// of a construction; or, for a formula, expressions in x, y and 1 whose trace is the candidate.
class TreeEncoding {
public:
    using Genome = TreeId;

    TreeEncoding(const Settings& settings, Symmetry symmetry, const Control& /*control*/)
        : settings_(settings),
          symmetry_(std::move(symmetry)),
          rules_(treeRulesOf(settings)),
          forest_(rules_.terminals, static_cast<std::size_t>(firstNodes(settings.method.population,
                                                                        rules_.initialDepth))),
          variation_(forest_, rules_) {}

    TreeEncoding(const TreeEncoding&) = delete;
    TreeEncoding& operator=(const TreeEncoding&) = delete;

    static double bytesNeeded(const Settings& settings) {
        const int population = settings.method.population;
        const auto& own = std::get<TreeParameters>(settings.method.parameters);
        // Relatives share most of their nodes.
        const double laterNodes = 0.25 * population * own.maxNodes;
        return std::max(firstNodes(population, own.initialDepth), laterNodes) * sizeof(Root) +
               TreeEvaluator::bytesNeeded(static_cast<int>(terminalNames(settings.problem).size()),
                                          {settings.method.maxDepth, population});
    }

    TreeId create(Random& random) { return growTree(forest_, rules_, random); }
    /// These two fill in a `Change` if they are given one.
    void cross(TreeId first, TreeId second, TreeId& child, Random& random, auto&... change) {
        const auto kind = static_cast<Variation>(random.below(kTreeCrossoverCount));
        child = variation_.cross(kind, first, second, random, change...);
    }
    void mutate(TreeId& tree, Random& random, auto&... change) {
        tree = variation_.mutate(tree, random, change...);
    }
    void retain(std::span<TreeId> trees) {
        tabled_.reset();
        if (evaluator_) return evaluator_->retain(trees);
        if (forest_.isCrowded()) forest_.keepOnly(trees);
    }

    /// Of a Boolean tree.
    std::span<const Word> tableOf(TreeId tree, const Control& control = {}) {
        if (!evaluator_)
            evaluator_.emplace(forest_, terminalTables(rules_.terminals, symmetry_, control),
                               TreeEvaluator::Sizes{rules_.maxDepth, settings_.method.population});
        if (std::exchange(tabled_, std::nullopt) != tree) table_ = (*evaluator_)(tree, control);
        tabled_ = tree;
        return table_;
    }

    Candidate candidateOf(TreeId tree) const {
        Tree flat = forest_.flatten(tree);
        if (settings_.problem.formula()) flat = traceInTwoVariables(flat);
        return {.genome = std::move(flat), .symmetry = symmetry_};
    }

    Specimen specimenOf(TreeId tree) const {
        return {.tree = forest_.flatten(tree), .length = forest_[tree].size};
    }
    const Forest& forest() const { return forest_; }

    std::string write(TreeId tree) const {
        return treeText(forest_.flatten(tree), settings_.problem);
    }

    /// Throws if the tree breaks the rules.
    TreeId read(std::string_view text) {
        const Tree tree = parseTree(text, settings_.problem);
        if (settings_.problem.formula() && !isEvolvable(tree))
            throw Error("a stored formula holds what evolution never draws");
        if (tree.front().height > rules_.maxDepth)
            throw Error("a stored tree is deeper than the depth limit");
        return forest_.add(tree);
    }

private:
    const Settings& settings_;
    Symmetry symmetry_;
    TreeRules rules_;
    Forest forest_;
    TreeVariation variation_;
    /// Large tables are dear to set up, and scoring by parts may never ask for one.
    std::optional<TreeEvaluator> evaluator_;
    /// The last table is asked for again to describe its tree.
    std::optional<TreeId> tabled_;
    std::span<const Word> table_;
};

/// Gives a tree the score that `TableScorer` would, from its terms where it can. Only it knows
/// `TreeParameters::largestPart`.
class PartsScorer {
public:
    /// Whether the trees are small enough, and their tables large enough, for this to pay.
    static bool suits(const Settings& settings) {
        return settings.n() >= 18 && scoredTarget(settings.problem) &&
               !isPublished(settings.method.preset) &&
               !settings.problem.goal.asks(Property::Gates) &&
               settings.method.symmetry == SymmetryKind::None;
    }

    PartsScorer(const Settings& settings, ScoreCache /*cache*/)
        : settings_(settings),
          objective_(settings),
          parts_(settings.n(), settings.problem.target()),
          tallies_(1 << 13) {}

    Score score(TreeEncoding& encoding, TreeId tree, const Control& /*control*/) {
        const std::optional<Terms> terms = anf_(encoding.forest(), tree);
        int degree = 0;
        if (objective_.needsDegree() && !terms)
            degree = degreeOf({settings_.n(), encoding.tableOf(tree)});
        else if (objective_.needsDegree())
            for (const Row term : *terms) degree = std::max(degree, std::popcount(term));
        return objective_.score(tallyOf(encoding, tree, terms), degree);
    }

    void describe(TreeEncoding& encoding, TreeId tree, Candidate& candidate) {
        objective_.describe(tallyOf(encoding, tree, anf_(encoding.forest(), tree)), candidate);
    }

    Outcome confirm(const Candidate& candidate) const { return objective_.confirm(candidate); }

private:
    /// Whether chains of terms join more than `most` variables.
    static bool hasLargePart(Terms terms, int most) {
        std::array<Row, kMaxVariables> partOf{};
        for (const Row term : terms) {
            Row part = term;
            for (Row rest = term; rest != 0; rest &= rest - 1)
                part |= partOf[std::countr_zero(rest)];
            if (std::popcount(part) > most) return true;
            for (Row rest = part; rest != 0; rest &= rest - 1)
                partOf[std::countr_zero(rest)] = part;
        }
        return false;
    }

    Tally tallyOf(TreeEncoding& encoding, TreeId tree, std::optional<Terms> terms) {
        // A tree past the limit is scored as a constant, which nothing is below.
        const int most = std::get<TreeParameters>(settings_.method.parameters).largestPart;
        if (most != 0 && (!terms || hasLargePart(*terms, most))) terms = Terms();
        Digest digest = terms ? 1 : encoding.forest()[tree].digest;
        // The constant changes no tally.
        for (const Row term : terms.value_or(Terms())) digest += term != 0 ? scramble(term) : 0;
        return tallies_.get(digest, [&] {
            const auto tally = terms ? parts_.tally(*terms) : std::nullopt;
            return tally ? *tally : objective_.tallyOf(encoding.tableOf(tree));
        });
    }

    const Settings& settings_;
    TargetObjective objective_;
    SparseAnf anf_;
    PartsTransform parts_;
    Memo<Tally> tallies_;
};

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

/// The dual targets do best with a small population of tiny trees that grow by crossover, pulled
/// first towards bentness. Plain bentness is reached sooner from larger trees.
void tuneFor(const OneFunction& function, Settings& settings, std::optional<int> maxDepth) {
    const int n = function.n;
    const bool dual = scoresMirror(settings.problem.fitness);
    MethodSettings& method = settings.method;
    settings.budget = {};
    method.population = dual ? 35 : 200;
    method.mutation = 0.6;
    method.maxDepth = maxDepth.value_or(std::max(10, n - 6));
    const bool quadratic = dual && settings.problem.minDegree() <= 2;
    method.patience = quadratic ? 1000 * std::max(2, n / 2 - 4) : 5000 * std::max(1, n / 2 - 6);
    method.shaping = usualShaping(settings.problem);
    method.parameters = TreeParameters{.initialDepth = std::min(method.maxDepth, dual ? 2 : 4),
                                       .mutationDepth = quadratic ? 0 : 2,
                                       .maxNodes = 200,
                                       .xorBias = 0.3};
    if (!quadratic || n < 20 || !PartsScorer::suits(settings)) return;
    // Here a tree with one large part costs as much as a thousand others, and seldom leads
    // anywhere.
    method.algorithm = 2;
    std::get<TreeParameters>(method.parameters).largestPart = 8;
    method.patience = 4000;
    method.shaping.peakPenalty = 0.3;
}

void tuneFor(const ConstructionSettings& /*rule*/, Settings& settings,
             std::optional<int> /*maxDepth*/) {
    const int depth = std::min(settings.method.maxDepth, 5);
    settings.method.patience = 10'000;
    settings.method.parameters =
        TreeParameters{.initialDepth = depth, .mutationDepth = depth, .maxNodes = 1000};
}

void tuneFor(const TraceFormula& /*formula*/, Settings& settings, std::optional<int> maxDepth) {
    MethodSettings& method = settings.method;
    settings.budget = {10'000'000};
    method.population = 200;
    method.mutation = 0.6;
    method.maxDepth = maxDepth.value_or(10);
    method.patience = 10'000;
    method.parameters = TreeParameters{.initialDepth = std::min(method.maxDepth, 3),
                                       .mutationDepth = 2,
                                       .maxNodes = 25,
                                       .xorBias = 0.3};
}

void tuneTrees(Settings& settings, std::optional<int> maxDepth) {
    std::visit([&](const auto& subject) { tuneFor(subject, settings, maxDepth); },
               settings.problem.subject);
}

void requireValidTrees(const Settings& settings) {
    const MethodSettings& method = settings.method;
    const auto& own = std::get<TreeParameters>(method.parameters);
    requireSteadyState(settings);
    requireWithin("the initial depth", own.initialDepth, 1, method.maxDepth);
    requireWithin("the mutation depth", own.mutationDepth, 0, kMaxDepth);
    if (settings.problem.goal.target() && !settings.problem.constructs() &&
        method.symmetry == SymmetryKind::None && std::pow(3, method.maxDepth) < settings.n())
        throw Error("a tree of depth {} cannot hold all {} variables, as a bent function must",
                    method.maxDepth, settings.n());
}

std::unique_ptr<Attempt> beginTrees(const Settings& settings, Random random, ScoreCache cache,
                                    const Control& control) {
    if (settings.problem.formula())
        return beginAs<SteadyState<TreeEncoding, FormulaScorer>>(settings, random, cache, control);
    const bool limitsParts = std::get<TreeParameters>(settings.method.parameters).largestPart != 0;
    if ((cache == ScoreCache::On || limitsParts) && PartsScorer::suits(settings))
        return beginAs<SteadyState<TreeEncoding, PartsScorer>>(settings, random, cache, control);
    return beginAs<SteadyState<TreeEncoding>>(settings, random, cache, control);
}

}  // namespace

constinit const MethodRow kTreeMethod{.noun = "trees",
                                      .meaning = "Evolve formulas.",
                                      .parameters = TreeParameters(),
                                      .hasGates = true,
                                      .inPaper = true,
                                      .breeds = true,
                                      .tune = tuneTrees,
                                      .requireValid = requireValidTrees,
                                      .bytesNeeded = TreeEncoding::bytesNeeded,
                                      .begin = beginTrees};

}  // namespace bentscope
