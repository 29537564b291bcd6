#include "core/construction/proof.h"

#include "core/boolean/anf.h"
#include "core/support/text.h"

namespace bentscope {
namespace {

/// The rule with the terminals after f0..f3 fixed.
std::optional<SeedLiteral> literalAt(const TruthTable& rule, Row others) {
    const TruthTable block = TruthTable::from(
        kSeedsPerFamily, [&](Row f) { return rule[f | others << kSeedsPerFamily]; });
    for (int seed = 0; seed < kSeedsPerFamily; ++seed) {
        const TruthTable plain = TruthTable::variable(kSeedsPerFamily, seed);
        if (block == plain || block == ~plain) return SeedLiteral{seed, block != plain};
    }
    return std::nullopt;
}

/// The bent functions that the other terminals offer: g0..g3, or the quadratics in x0 and x1.
std::vector<TruthTable> secondFunctions(const TruthTable& rule) {
    const int n = rule.variables();
    const TruthTable x0 = TruthTable::variable(n, kSeedsPerFamily);
    const TruthTable x1 = TruthTable::variable(n, kSeedsPerFamily + 1);
    std::vector<TruthTable> functions;
    for (int i = 0; i < kSeedsPerFamily; ++i) {
        functions.push_back(n == 2 * kSeedsPerFamily
                                ? TruthTable::variable(n, kSeedsPerFamily + i)
                                : (i % 2 == 0 ? x0 : ~x0) & (i / 2 == 0 ? x1 : ~x1));
        functions.push_back(~functions.back());
    }
    return functions;
}

/// Whether the rule is f + g + (f + f')(g + g'), of which f + g is the case f = f'.
bool isSumOf(const TruthTable& rule, int first, int second) {
    const TruthTable f = TruthTable::variable(rule.variables(), first);
    const TruthTable difference = f ^ TruthTable::variable(rule.variables(), second);
    const std::vector<TruthTable> others = secondFunctions(rule);
    // A complement on f' only swaps g and g'.
    for (const TruthTable& g : others)
        for (const TruthTable& h : others)
            if (rule == (f ^ g ^ (difference & (g ^ h)))) return true;
    return false;
}

constexpr Row kFirstFamily = (Row{1} << kSeedsPerFamily) - 1;

std::string hexList(const std::vector<TruthTable>& family, char letter) {
    std::vector<std::string> parts;
    parts.reserve(family.size());
    for (std::size_t i = 0; i < family.size(); ++i)
        parts.push_back(fmt::format("{}{} = 0x{}", letter, i, shortened(family[i].hex(), 64)));
    return fmt::format("{}", fmt::join(parts, ", "));
}

Trial failure(const TruthTable& rule, const SeedFunctionSet& set, Target target) {
    const TruthTable f = construct(rule, set);
    std::string seeds = hexList(set.first, 'f');
    if (set.second.size() == kSeedsPerFamily) seeds += ", " + hexList(set.second, 'g');
    return {Standing::Fails, isTrivial(rule), "Fails on this counterexample",
            fmt::format("With {}, only {} of {} spectrum values match.", seeds,
                        tallyOf(f, walsh(f), target).matches, f.size()),
            set};
}

}  // namespace

std::optional<Blocks> blocksOf(const TruthTable& rule) {
    if (rule.variables() != kSeedsPerFamily + 2) return std::nullopt;
    Blocks blocks;
    for (Row others = 0; others < blocks.size(); ++others) {
        const auto literal = literalAt(rule, others);
        if (!literal) return std::nullopt;
        blocks[others] = *literal;
    }
    return blocks;
}

KnownRule knownRuleOf(const TruthTable& rule, SeedFunctionKind kind) {
    for (int first = 0; first < kSeedsPerFamily; ++first)
        if (isSumOf(rule, first, first)) return KnownRule::DirectSum;
    for (int first = 0; first < kSeedsPerFamily; ++first)
        for (int second = first + 1; second < kSeedsPerFamily; ++second)
            if (isSumOf(rule, first, second))
                return kind == SeedFunctionKind::BentAndDual && second == (first ^ 1)
                           ? KnownRule::BesideItsDual
                           : KnownRule::IndirectSum;
    return KnownRule::None;
}

std::string knownRuleText(const TruthTable& rule, SeedFunctionKind kind) {
    switch (knownRuleOf(rule, kind)) {
        case KnownRule::DirectSum: return "It is the direct sum, a known construction.";
        case KnownRule::BesideItsDual:
            return "It sets a function beside its dual, a known construction.";
        case KnownRule::IndirectSum:
            return rule.variables() == 2 * kSeedsPerFamily
                       ? "It is the indirect sum, a known construction."
                       : "It is the indirect sum with two quadratics of the added variables, a "
                         "known construction.";
        case KnownRule::None: break;
    }
    return "It is not the direct sum, the indirect sum, or a function beside its dual.";
}

std::string ruleAnf(const TruthTable& rule, bool latex) {
    std::vector<std::string> terminals =
        terminalNames({.second = rule.variables() == 2 * kSeedsPerFamily ? 4 : 0});
    const std::vector<Row> terms = monomials(moebius(rule));
    if (!latex) return anfText(terms, {.before = "", .names = terminals});
    for (std::string& name : terminals) name.insert(1, "_");
    return anfText(terms, {.before = "", .times = " ", .plus = " \\oplus ", .names = terminals});
}

std::string blocksText(const Blocks& blocks, bool latex) {
    std::vector<std::string> parts;
    for (const auto& [seed, complemented] : blocks)
        parts.push_back(fmt::format("f{}{}{}", latex ? "_" : "", seed,
                                    !complemented ? ""
                                    : latex       ? " \\oplus 1"
                                                  : " + 1"));
    return fmt::format("({})", fmt::join(parts, ", "));
}

Mirrored mirrorOfSeed(int seed, SeedFunctionKind kind) {
    if (kind == SeedFunctionKind::BentAndDual) return {seed ^ 1, 1};
    return {seed, kind == SeedFunctionKind::Mixed && seed >= 2 ? -1 : 1};
}

bool proves(const TruthTable& rule, SeedFunctionKind kind, Target target) {
    if (kind == SeedFunctionKind::Bent) return false;
    // The sign of the result is a polynomial in the terminals' signs, with these coefficients.
    const Spectrum terms = walsh(rule);
    const bool twoFamilies = rule.variables() == 2 * kSeedsPerFamily;
    Spectrum mirrored(terms.size());
    for (Row term = 0; term < terms.size(); ++term) {
        if (terms[term] == 0) continue;
        const Row other = term >> kSeedsPerFamily;
        if (!std::has_single_bit(term & kFirstFamily) ||
            (twoFamilies && !std::has_single_bit(other)))
            return false;
        const auto [seed, sign] = mirrorOfSeed(std::countr_zero(term), kind);
        const Row image = Row{1} << seed;
        if (twoFamilies) {
            mirrored[image | (other << kSeedsPerFamily)] += 2 * sign * terms[term];
            continue;
        }
        // On x0 and x1 the mirror takes a character to half the signed sum of all four.
        for (Row character = 0; character < 4; ++character)
            mirrored[image | (character << kSeedsPerFamily)] +=
                (dot(other, character) ? -sign : sign) * terms[term];
    }
    const int twice = 2 * mirrorSign(target);
    return std::ranges::equal(mirrored, terms,
                              [twice](int image, int term) { return image == twice * term; });
}

Trial putToTest(const TruthTable& rule, const ConstructionSettings& settings, Target target) {
    constexpr int kSetsPerSize = 25;
    constexpr std::array kSizes{4, 6, 8, 10};
    for (const SeedFunctionSet& set : settings.sets)
        if (!meetsTarget(construct(rule, set), target)) return failure(rule, set, target);
    Random random(0);
    for (const int size : kSizes) {
        const ConstructionSettings fresh{.from = size,
                                         .seeds = settings.seeds,
                                         .second = settings.second == 0 ? 0 : 4 + size % 4};
        for (int i = 0; i < kSetsPerSize; ++i)
            if (const SeedFunctionSet set = freshSeedSet(fresh, random);
                !meetsTarget(construct(rule, set), target))
                return failure(rule, set, target);
    }
    if (proves(rule, settings.seeds, target))
        return {
            Standing::Proved, isTrivial(rule), "Proved for every n",
            fmt::format(
                "Written in signs, every term holds exactly one seed of each family. The mirror "
                "acts on each term in a known way, and the terms add up to {} function again.",
                mirrorSign(target) > 0 ? "the same" : "minus the")};
    return {Standing::Held, isTrivial(rule), "Held on these fresh seeds",
            fmt::format("It held on {} fresh sets at each of n = {}, but no proof was found.",
                        kSetsPerSize, fmt::join(kSizes, ", "))};
}

}  // namespace bentscope
