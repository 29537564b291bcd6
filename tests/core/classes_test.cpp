#include <set>

#include "core/boolean/anf.h"
#include "core/census/census.h"
#include "core/classes/atlas.h"
#include "core/classes/canonical.h"
#include "core/classes/classify.h"
#include "core/classes/invariants.h"
#include "core/construction/families.h"
#include "core/formats/write/class_export.h"
#include "core/kernel/simd.h"
#include "core/support/json.h"
#include "tests/core/helpers.h"
#include "tests/core/nauty_oracle.h"

namespace bentscope::test {
namespace {

/// "123+14" is x1 x2 x3 + x1 x4.
TruthTable fromDigits(int n, std::string_view form) {
    TruthTable anf(n);
    Row term = 0;
    for (const char c : std::string(form) + '+') {
        if (c == '+')
            anf.flip(std::exchange(term, 0));
        else
            term |= Row{1} << (c - '1');
    }
    return moebius(anf);
}

TruthTable randomOfDegree(int n, int degree, Random& random) {
    return moebius(TruthTable::from(
        n, [&](Row term) { return std::popcount(term) <= degree && random.coin(); }));
}

bool secondDerivativeVanishes(const TruthTable& f, Row a, Row b) {
    for (Row x = 0; x < f.size(); ++x)
        if ((f[x] != f[x ^ a]) != (f[x ^ b] != f[x ^ a ^ b])) return false;
    return true;
}

int indexByTrying(const TruthTable& f, const Subspace& chosen = {}, Row from = 1) {
    int best = chosen.dimension();
    for (Row a = from; a < f.size(); ++a) {
        Subspace larger = chosen;
        if (chosen.reduce(a) == a && larger.add(a) &&
            std::ranges::all_of(chosen.basis(),
                                [&](Row b) { return secondDerivativeVanishes(f, a, b); }))
            best = std::max(best, indexByTrying(f, larger, a + 1));
    }
    return best;
}

int rankByElimination(const TruthTable& f) {
    std::vector<TruthTable> basis;
    for (Row y = 0; y < f.size(); ++y) {
        TruthTable row = TruthTable::from(f.variables(), [&](Row x) { return f[x ^ y]; });
        for (const TruthTable& kept : basis) row = std::min(row, row ^ kept);
        if (row.weight() != 0) basis.push_back(row);
    }
    return static_cast<int>(basis.size());
}

/// Rich and poor in symmetry, of both kinds.
std::vector<TruthTable> dualSamples(int n, Random& random) {
    std::vector<TruthTable> samples;
    for (const Target target : {Target::SelfDual, Target::AntiSelfDual}) {
        for (const Family family : {Family::MaioranaMcFarland, Family::Dillon})
            samples.push_back(generate(family, n, target, random.next()));
        samples.push_back(
            directSum(generate(Family::Dillon, n - 2, target, random.next()), fromDigits(2, "12")));
        samples.push_back(
            bestOf(runToEnd({.n = n, .target = target, .seed = random.next(), .minDegree = 3})));
    }
    return samples;
}

struct PublishedEaClass {
    int n;
    const char* form;
    int rank;
    const char* automorphisms;
};

// The forms and ranks are Leopardi's, arXiv 1705.04507.
constexpr std::array<PublishedEaClass, 13> kEaClasses{{
    {6, "12+34+56", 8, "92897280"},
    {6, "123+14+25+36", 8, "688128"},
    {6, "123+245+12+14+26+35+45", 12, "122880"},
    {6, "123+245+346+14+26+34+35+36+45+46", 14, "43008"},
    {8, "12+34+56+78", 10, "12128668876800"},
    {8, "123+14+25+36+78", 10, "1056964608"},
    {8, "123+245+34+26+17+58", 12, "12582912"},
    {8, "123+245+13+15+26+34+78", 14, "11796480"},
    {8, "123+245+346+35+26+25+17+48", 14, "786432"},
    {8, "123+245+346+35+16+27+48", 14, "3145728"},
    {8, "123+245+346+35+26+25+12+13+14+78", 16, "1032192"},
    {8, "127+347+567+14+36+25+45+78", 16, "8257536"},
    {8, "123+245+346+147+35+27+15+16+48", 16, "917504"},
}};

}  // namespace

TEST(Equivalence, GroupsHaveTheirKnownOrders) {
    EXPECT_EQ(groupOrder(4, Equivalence::Orthogonal), 768);
    EXPECT_EQ(groupOrder(6, Equivalence::Orthogonal), 1'474'560);
    EXPECT_EQ(groupOrder(8, Equivalence::Orthogonal), 47'563'407'360);
    // AGL(4, 2) has 322,560 members, and there are 32 affine functions.
    EXPECT_EQ(groupOrder(4, Equivalence::Ea), 322'560 * 32);
}

TEST(Equivalence, EaClassesOfLowDegreeHaveTheirRanksAndGroups) {
    std::set<TruthTable> forms;
    Count bentOfSix = 0;
    for (const auto& [n, form, rank, automorphisms] : kEaClasses) {
        const FunctionClass shared = classOf(fromDigits(n, form), Equivalence::Ea);
        EXPECT_EQ(std::tuple(shared.rank, shared.automorphisms.get_str(), shared.maioranaMcFarland),
                  std::tuple(rank, automorphisms, true))
            << form;
        forms.insert(shared.canonical);
        if (n == 6) bentOfSix += shared.size();
    }
    EXPECT_EQ(forms.size(), kEaClasses.size());
    EXPECT_EQ(bentOfSix, 5'425'430'528);
    EXPECT_EQ(classOf(fromDigits(4, "12+34"), Equivalence::Ea).size(), 896);
    EXPECT_EQ(compare(fromDigits(8, "123+245+346+35+26+25+17+48"),
                      fromDigits(8, "123+245+346+35+13+14+27+68"))
                  .equivalent,
              true);
}

TEST(Equivalence, ClassesHoldAsManyFunctionsAsTheirGroupsSay) {
    for (const Target target : {Target::SelfDual, Target::AntiSelfDual}) {
        for (const auto& [n, expected] : {std::pair(4, std::multiset<std::size_t>{8, 12}),
                                          {6, std::multiset<std::size_t>{32, 240, 480}}}) {
            std::multiset<std::size_t> sizes;
            const auto functions = listCensus({n, parseGoal(nameOf(target) + ", degree <= 2")});
            for (const auto& [shared, members] : classify(functions).classes) {
                EXPECT_EQ(shared.size(), members.size());
                sizes.insert(members.size());
            }
            EXPECT_EQ(sizes, expected);
        }
    }
}

TEST(Equivalence, EaSortsEveryFunctionOfThreeVariables) {
    // Affine, quadratic and cubic: the cosets of RM(1, 3) make three orbits.
    std::vector<TruthTable> all;
    all.reserve(256);
    for (Word table = 0; table < 256; ++table) all.emplace_back(3, std::span(&table, 1));
    std::map<int, std::size_t> sizes;
    for (const auto& [shared, members] : classify(all).classes) {
        EXPECT_EQ(shared.size(), members.size());
        sizes[shared.degree] = members.size();
    }
    EXPECT_EQ(sizes, (std::map<int, std::size_t>{{0, 16}, {2, 112}, {3, 128}}));
}

TEST(Equivalence, RandomEquivalentsShareTheFormAndComeWithAMap) {
    Random random(1);
    const auto check = [&](const TruthTable& f, Equivalence equivalence) {
        const TruthTable g = randomSubstitution(f.variables(), equivalence, random)(f);
        const CanonicalForm ofF = canonicalForm(f, equivalence);
        const CanonicalForm ofG = canonicalForm(g, equivalence);
        EXPECT_EQ(std::tie(ofF.form, ofF.automorphisms), std::tie(ofG.form, ofG.automorphisms))
            << f.hex();
        EXPECT_TRUE(Substitution::between(f, ofF.form, ofF.map).value().belongsTo(equivalence));
        for (const AffineMap& map : ofF.generators)
            EXPECT_TRUE(Substitution::between(f, f, map).value().belongsTo(equivalence));
        const Substitution witness = compare(f, g, equivalence).witness.value();
        for (Row x = 0; x < f.size(); ++x)
            ASSERT_EQ(g[x], f[witness.map.linear(x) ^ witness.map.shift] ^ dot(witness.linear, x) ^
                                witness.constant);
    };
    for (const int n : {6, 8})
        for (const TruthTable& f : dualSamples(n, random))
            for (const Equivalence equivalence : valuesOf<Equivalence>()) check(f, equivalence);
    check(bestOf(runToEnd({.n = 10, .seed = 1, .minDegree = 3})), Equivalence::Orthogonal);
    for (int n = 1; n <= 7; ++n)
        for (int degree = 0; degree <= n; ++degree)
            check(randomOfDegree(n, degree, random), Equivalence::Ea);
}

TEST(Equivalence, AgreesWithNautyAtEightVariables) {
    Random random(2);
    const Atlas& atlas = atlasOf(8);
    std::vector<TruthTable> samples;
    // Neighbours of low degree share most of their invariants, and often their EA class.
    for (const int number : {1, 2, 3, 4, 5, 6, 7, 8, 9, 10})
        samples.push_back(atlas.classAt(number, Target::SelfDual).canonical);
    for (int i = 0; i < 6; ++i) samples.push_back(atlas.draw(Target::SelfDual, random));
    for (const std::size_t i : {0, 5, 11, 12})
        samples.push_back(randomEquivalent(samples[i], random));
    for (const Equivalence equivalence : valuesOf<Equivalence>()) {
        std::map<TruthTable, std::size_t> ours;
        std::map<std::vector<Word>, std::size_t> nautys;
        for (std::size_t i = 0; i < samples.size(); ++i) {
            const CanonicalForm found = canonicalForm(samples[i], equivalence);
            const NautyVerdict verdict = askNauty(samples[i], equivalence);
            EXPECT_NEAR(found.automorphisms.get_d() / verdict.automorphisms, 1, 1e-12) << i;
            EXPECT_EQ(ours.try_emplace(found.form, i).first->second,
                      nautys.try_emplace(verdict.canonicalGraph, i).first->second);
        }
        EXPECT_LT(ours.size(), samples.size());
    }
}

// Libraries, studies and the atlas store canonical forms, so no change may move one. These are
// signatures and not facts: any member of a class would have served.
TEST(Equivalence, FormsAreTheSameInEveryReleaseAndOnEveryCpu) {
    Random random(3);
    std::vector<TruthTable> samples = dualSamples(8, random);
    samples.push_back(generate(Family::Dillon, 10, Target::SelfDual, 1));
    samples.push_back(randomOfDegree(3, 2, random));
    samples.push_back(randomOfDegree(7, 3, random));
    for (const SimdTarget& target : simdTargets()) {
        useSimd(target);
        std::string forms;
        for (const TruthTable& f : samples)
            for (const Equivalence equivalence : valuesOf<Equivalence>())
                if (obstacleTo(f, equivalence).empty())
                    forms += canonicalForm(f, equivalence).form.hex();
        EXPECT_EQ(textHash(forms), 6428874400660200698U) << target.name;
    }
    useSimd(Simd::Best);
}

TEST(Equivalence, ADifferenceIsNamed) {
    const auto reason = [](const TruthTable& f, const TruthTable& g) {
        const Likeness likeness = compare(f, g);
        EXPECT_EQ(std::tuple(likeness.equivalent, likeness.witness.has_value()),
                  std::tuple(false, false));
        return likeness.reason;
    };
    const auto known = [](int i) { return fromDigits(kEaClasses[i].n, kEaClasses[i].form); };
    const TruthTable two = fromDigits(4, "12+34");
    EXPECT_TRUE(mentions(reason(two, known(0)), "variables differs: 4 for f and 6 for g"));
    EXPECT_TRUE(mentions(reason(two, partnerOf(two)), "anti-self-dual for g"));
    EXPECT_TRUE(mentions(reason(two, fromDigits(4, "12")), "magnitude 8 differs: 0 for f and 4"));
    EXPECT_TRUE(mentions(reason(known(0), known(1)), "degree differs: 2 for f and 3"));
    EXPECT_TRUE(mentions(reason(known(1), known(2)), "2-rank differs: 8 for f and 12"));
    EXPECT_TRUE(mentions(reason(known(8), known(9)), "786,432 for f and 3,145,728"));
    EXPECT_EQ(compare(two, partnerOf(two), Equivalence::Ea).equivalent, true);
    EXPECT_EQ(compare(TruthTable(3), fromDigits(3, "1+3")).equivalent, true);
    EXPECT_THROW(compare(known(1), known(2), Equivalence::Orthogonal), Error);

    // Nearly all classes have no automorphism but the identity, and one of a few ranks.
    const Atlas& atlas = atlasOf(8);
    const auto twin = std::ranges::adjacent_find(atlas.entries, [](const auto& a, const auto& b) {
        return a.automorphisms == 1 && b.automorphisms == 1 && a.rank == b.rank &&
               a.linearityIndex == b.linearityIndex;
    });
    EXPECT_TRUE(mentions(reason(atlas.functionOf(twin[0], Target::SelfDual),
                                atlas.functionOf(twin[1], Target::SelfDual)),
                         "finished search"));
}

TEST(Equivalence, WhatIsStoppedOrOutOfReachIsNeverDecided) {
    Random random(4);
    const TruthTable f = generate(Family::Dillon, 10, Target::SelfDual, 1);
    const std::atomic<bool> stop = true;
    EXPECT_EQ(compare(f, randomEquivalent(f, random), {}, Control(stop)).equivalent, std::nullopt);
    EXPECT_EQ(classify(std::array{f}, {.control = Control(stop)}).undecided,
              std::vector<std::size_t>{0});

    const TruthTable large = generate(Family::MaioranaMcFarland, 18, Target::SelfDual, 1);
    const Likeness pastLimit = compare(large, ~large);
    EXPECT_EQ(pastLimit.equivalent, std::nullopt);
    EXPECT_TRUE(mentions(pastLimit.reason, "up to 16"));

    const Classification mixed =
        classify(std::array{fromDigits(4, "12"), fromDigits(2, "12"), large},
                 {.equivalence = Equivalence::Orthogonal});
    ASSERT_EQ(std::tuple(mixed.classes.size(), mixed.skipped.size()), std::tuple(1, 2));
    EXPECT_EQ(mixed.classes[0].members, std::vector<std::size_t>{1});
    EXPECT_TRUE(mentions(mixed.skipped[0].reason, "neither"));
}

TEST(Equivalence, AMapIsWrittenAsASubstitution) {
    const Substitution map{{{{0b011, 0b010, 0b100}}, 0b100}, 0b101, true};
    EXPECT_EQ(substitutionLines(map),
              (std::vector<std::string>{"g(x) = f(y) + x1 + x3 + 1", "y1 = x1", "y2 = x1 + x2",
                                        "y3 = x3 + 1"}));
    const TruthTable f = fromDigits(3, "123");
    const Likeness same{f, map(f), Equivalence::Ea, true, map};
    EXPECT_TRUE(mentions(likenessLatex(same), "y_{2} &=& x_{1} \\oplus x_{2}"));
    EXPECT_TRUE(mentions(likenessSage(same), "[3, 2, 4]"));
    const Likeness other = compare(f, fromDigits(3, "12"));
    EXPECT_TRUE(mentions(likenessLatex(other), "not EA-equivalent"));
    EXPECT_THROW(likenessSage(other), Error);
}

TEST(Invariants, AgreeWithTheirDefinitions) {
    Random random(5);
    for (int n = 1; n <= 6; ++n) {
        for (int trial = 0; trial < 3 * n; ++trial) {
            TruthTable f = randomOfDegree(n, trial % (n + 1), random);
            if (trial % 3 == 2) f &= randomOfDegree(n, 1, random);
            const Invariants found = invariantsOf(f);
            EXPECT_EQ(found.rank, rankByElimination(f)) << f.hex();
            EXPECT_EQ(found.subspace->dimension(), indexByTrying(f)) << f.hex();
            for (const Row a : found.subspace->basis())
                for (const Row b : found.subspace->basis())
                    EXPECT_TRUE(secondDerivativeVanishes(f, a, b));
        }
    }
}

TEST(Invariants, HalfOfTheRotationSymmetricOnesAreOutsideMaioranaMcFarland) {
    int outside = 0;
    for (const TruthTable& f : listCensus({8, parseGoal("self-dual"), {LinearMap::rotation(8)}})) {
        const Invariants found = invariantsOf(f);
        EXPECT_EQ(found.maioranaMcFarland, isMaioranaMcFarland(f));
        if (*found.maioranaMcFarland) continue;
        EXPECT_EQ(std::tuple(*found.rank, found.subspace->dimension()), std::tuple(40, 2));
        if (++outside <= 2) {
            EXPECT_EQ(indexByTrying(f), 2);
        }
    }
    EXPECT_EQ(outside, 64);
}

TEST(Invariants, ReachTheirLimitsAndNoFurther) {
    Random random(6);
    // A quadratic bent function has rank n + 2.
    EXPECT_EQ(twoRank(generate(Family::MaioranaMcFarland, 16, Target::SelfDual, 1)), 18);
    const Invariants large =
        invariantsOf(randomSubstitution(18, Equivalence::Ea, random)(randomBent(18, random)));
    EXPECT_EQ(std::tuple(large.rank, large.subspace.has_value(), large.maioranaMcFarland),
              std::tuple(std::nullopt, false, true));
    EXPECT_EQ(invariantsOf(fromDigits(4, "12")).maioranaMcFarland, std::nullopt);
}

}  // namespace bentscope::test
