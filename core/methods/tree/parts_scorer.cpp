#include "core/methods/tree/parts_scorer.h"

#include "core/boolean/anf.h"

namespace bentscope {
namespace {

/// Whether chains of terms join more than `most` variables.
bool hasLargePart(Terms terms, int most) {
    std::array<Row, kMaxVariables> partOf{};
    for (const Row term : terms) {
        Row part = term;
        for (Row rest = term; rest != 0; rest &= rest - 1) part |= partOf[std::countr_zero(rest)];
        if (std::popcount(part) > most) return true;
        for (Row rest = part; rest != 0; rest &= rest - 1) partOf[std::countr_zero(rest)] = part;
    }
    return false;
}

}  // namespace

bool PartsScorer::suits(const Settings& settings) {
    return settings.n() >= 18 && scoredTarget(settings.problem) &&
           !isPublished(settings.method.preset) && settings.method.symmetry == SymmetryKind::None;
}

PartsScorer::PartsScorer(const Settings& settings, ScoreCache /*cache*/)
    : settings_(settings),
      objective_(settings),
      parts_(settings.n(), settings.problem.target()),
      tallies_(1 << 13) {}

Score PartsScorer::score(TreeEncoding& encoding, TreeId tree, const Control& /*control*/) {
    const std::optional<Terms> terms = anf_(encoding.forest(), tree);
    int degree = 0;
    if (objective_.needsDegree() && !terms)
        degree = degreeOf({settings_.n(), encoding.tableOf(tree)});
    else if (objective_.needsDegree())
        for (const Row term : *terms) degree = std::max(degree, std::popcount(term));
    return objective_.score(tallyOf(encoding, tree, terms), degree);
}

void PartsScorer::describe(TreeEncoding& encoding, TreeId tree, Candidate& candidate) {
    objective_.describe(tallyOf(encoding, tree, anf_(encoding.forest(), tree)), candidate);
}

Tally PartsScorer::tallyOf(TreeEncoding& encoding, TreeId tree, std::optional<Terms> terms) {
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

}  // namespace bentscope
