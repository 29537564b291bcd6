#include "core/construction/construction.h"

#include "core/construction/families.h"

namespace bentscope {
namespace {

bool dependsOn(const TruthTable& f, int index) {
    for (Row x = 0; x < f.size(); ++x)
        if (f[x] != f[x ^ (Row{1} << index)]) return true;
    return false;
}

int seedsUsed(const TruthTable& rule, int first) {
    int used = 0;
    for (int i = first; i < first + kSeedsPerFamily; ++i) used += dependsOn(rule, i) ? 1 : 0;
    return used;
}

std::vector<Row> valuesByRow(const std::vector<TruthTable>& family) {
    std::vector<Row> values(family.front().size());
    for (Row x = 0; x < values.size(); ++x)
        for (std::size_t i = 0; i < family.size(); ++i)
            values[x] |= static_cast<Row>(family[i][x]) << i;
    return values;
}

Target roleOf(SeedFunctionKind kind, int index) {
    if (kind == SeedFunctionKind::Bent || kind == SeedFunctionKind::BentAndDual)
        return Target::Bent;
    return kind == SeedFunctionKind::Mixed && index >= 2 ? Target::AntiSelfDual : Target::SelfDual;
}

bool isDualOfPrevious(SeedFunctionKind kind, int index) {
    return kind == SeedFunctionKind::BentAndDual && index % 2 == 1;
}

std::vector<TruthTable> drawFamily(int n, SeedFunctionKind kind, const SeedSource& source) {
    constexpr int kTriesForNew = 8;
    std::vector<TruthTable> family;
    for (int i = 0; i < kSeedsPerFamily; ++i) {
        if (isDualOfPrevious(kind, i)) {
            family.push_back(dualOf(walsh(family.back())).value());
            continue;
        }
        TruthTable seed = source(n, roleOf(kind, i));
        for (int tries = 1; tries < kTriesForNew && std::ranges::count(family, seed) > 0; ++tries)
            seed = source(n, roleOf(kind, i));
        family.push_back(std::move(seed));
    }
    return family;
}

bool bearsOut(const SeedFunctionSet& set, SeedFunctionKind kind) {
    for (int i = 0; i < kSeedsPerFamily; ++i) {
        if (!meetsTarget(set.first[i], roleOf(kind, i))) return false;
        if (isDualOfPrevious(kind, i) && dualOf(walsh(set.first[i - 1])) != set.first[i])
            return false;
    }
    return true;
}

}  // namespace

std::vector<std::string> terminalNames(const ConstructionSettings& settings) {
    if (settings.second == 0) return {"f0", "f1", "f2", "f3", "x0", "x1"};
    return {"f0", "f1", "f2", "f3", "g0", "g1", "g2", "g3"};
}

TruthTable ruleOf(TreeView tree, const ConstructionSettings& settings) {
    return evaluate(tree, variableTables(settings.terminalCount()));
}

bool isTrivial(const TruthTable& rule) {
    const bool twoFamilies = rule.variables() == 2 * kSeedsPerFamily;
    return seedsUsed(rule, 0) <= 1 && (!twoFamilies || seedsUsed(rule, kSeedsPerFamily) <= 1);
}

std::vector<std::uint8_t> ruleRows(const SeedFunctionSet& set) {
    const std::vector<Row> lows = valuesByRow(set.first);
    std::vector<std::uint8_t> rows;
    for (const Row high : valuesByRow(set.second))
        for (const Row low : lows)
            rows.push_back(static_cast<std::uint8_t>(low | (high << kSeedsPerFamily)));
    return rows;
}

TruthTable construct(const TruthTable& rule, const SeedFunctionSet& set) {
    const std::vector<std::uint8_t> rows = ruleRows(set);
    return TruthTable::from(set.variables(), [&](Row x) { return rule[rows[x]]; });
}

TruthTable freshSeedFunction(int n, Target target, Random& random) {
    if (!isDual(target)) return randomEquivalent(randomBent(n, random), random);
    const Family family = n >= 4 && random.coin() ? Family::Dillon : Family::MaioranaMcFarland;
    const TruthTable member = generate(family, n, target, random.next());
    return randomEquivalent(member, random);
}

void completeSeedSet(SeedFunctionSet& set, const ConstructionSettings& settings,
                     const SeedSource& source) {
    if (set.first.empty()) set.first = drawFamily(settings.from, settings.seeds, source);
    if (set.second.empty())
        set.second = settings.second == 0
                         ? variableTables(2)
                         : drawFamily(settings.second, SeedFunctionKind::SelfDual, source);
}

SeedFunctionSet freshSeedSet(const ConstructionSettings& settings, Random& random) {
    SeedFunctionSet set;
    completeSeedSet(set, settings,
                    [&](int n, Target target) { return freshSeedFunction(n, target, random); });
    return set;
}

void adoptSeeds(ConstructionSettings& settings, std::span<const TruthTable> functions) {
    if (functions.size() < kSeedsPerFamily)
        throw Error("a set of seeds needs {} functions, and the file has {}", kSeedsPerFamily,
                    functions.size());
    // Only whole sets, so that each function keeps its place in its set on the next round.
    const std::size_t usable = functions.size() / kSeedsPerFamily * kSeedsPerFamily;
    std::vector<SeedFunctionSet> sets(kSeedFunctionSets);
    for (std::size_t i = 0; i < std::size_t{kSeedFunctionSets} * kSeedsPerFamily; ++i) {
        const TruthTable& f = functions[i % usable];
        if (f.variables() != settings.from)
            throw Error("seed function {} has {} variables, not {}", i + 1, f.variables(),
                        settings.from);
        if (!meetsTarget(f, Target::Bent)) throw Error("seed function {} is not bent", i + 1);
        sets[i / kSeedsPerFamily].first.push_back(f);
    }
    for (const SeedFunctionKind kind : {SeedFunctionKind::Bent, SeedFunctionKind::BentAndDual,
                                        SeedFunctionKind::Mixed, SeedFunctionKind::SelfDual})
        if (std::ranges::all_of(sets,
                                [kind](const SeedFunctionSet& set) { return bearsOut(set, kind); }))
            settings.seeds = kind;
    settings.sets = std::move(sets);
}

}  // namespace bentscope
