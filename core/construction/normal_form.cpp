#include "core/construction/normal_form.h"

#include "core/boolean/anf.h"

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

}  // namespace bentscope
