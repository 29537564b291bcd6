#include "core/boolean/analysis.h"
#include "core/boolean/anf.h"
#include "core/boolean/annihilators.h"
#include "tests/core/helpers.h"

namespace bentscope::test {

TEST(Walsh, EqualsItsDefinition) {
    Random random(1);
    for (int n = 1; n <= 13; n += n < 7 ? 1 : 6) {
        const TruthTable f = randomTable(n, random);
        const Spectrum spectrum = walsh(f);
        const Spectrum shifts = autocorrelation(spectrum);
        for (Row a = 0; a < f.size(); a += n < 8 ? 1 : 397) {
            int correlation = 0;
            int agreement = 0;
            for (Row x = 0; x < f.size(); ++x) {
                correlation += f[x] == dot(a, x) ? 1 : -1;
                agreement += f[x] == f[x ^ a] ? 1 : -1;
            }
            ASSERT_EQ(spectrum[a], correlation);
            ASSERT_EQ(shifts[a], agreement);
        }
    }
}

TEST(TruthTable, VariablesHaveTheUsualHex) {
    const std::array expected{"aaaa", "cccc", "f0f0", "ff00"};
    for (int i = 0; i < 4; ++i) EXPECT_EQ(TruthTable::variable(4, i).hex(), expected[i]);
    EXPECT_TRUE(mentions(errorOf([] { TruthTable::fromHex(2, "18"); }), "more than the 4 bits"));
}

TEST(Fitness, HasTheValuesWorkedOutByDefinition) {
    struct Case {
        int n;
        const char* hex;
        const char* verdict;
        int nonlinearity;
        double fit1;
        double fit2;
    };
    for (const Case& c : {Case{2, "8", "Self-dual bent", 1, 4, 4},
                          {2, "e", "Anti-self-dual bent", 1, 0, -1},
                          {4, "7888", "Self-dual bent", 6, 16, 16},
                          {4, "7889", "Not bent", 5, 0, 0.4375},
                          {4, "0000", "Not bent", 0, 0, -0.125},
                          {4, "1781", "Anti-self-dual bent", 6, 0, -1},
                          {4, "2bbd", "Self-dual bent", 6, 16, 16},
                          {6, "8777788878887888", "Self-dual bent", 28, 64, 64}}) {
        const Analysis a(TruthTable::fromHex(c.n, c.hex));
        EXPECT_EQ(verdictOf(a), c.verdict) << c.hex;
        EXPECT_EQ(a.nonlinearity, c.nonlinearity) << c.hex;
        EXPECT_EQ(fitnessOf(a.tally(Target::SelfDual), c.n, Fitness::Fit1), c.fit1) << c.hex;
        EXPECT_EQ(fitnessOf(a.tally(Target::SelfDual), c.n, Fitness::Fit2), c.fit2) << c.hex;
    }
}

TEST(Analysis, CountsThePublishedNumbersOfFourVariables) {
    std::array<int, 4> counts{};
    for (Word bits = 0; bits < 65536; ++bits) {
        if (std::abs(std::popcount(bits) - 8) != 2) continue;
        const Analysis a(TruthTable(4, {&bits, 1}));
        counts[0] += a.bent() ? 1 : 0;
        counts[1] += a.selfDual ? 1 : 0;
        counts[2] += a.antiSelfDual ? 1 : 0;
        counts[3] += a.selfDual && a.rotationSymmetric ? 1 : 0;
    }
    EXPECT_EQ(counts, (std::array{896, 20, 20, 4}));
}

TEST(Anf, SumsTheRowsBelowEachMonomial) {
    Random random(2);
    const TruthTable f = randomTable(8, random);
    const TruthTable anf = moebius(f);
    int degree = 0;
    for (Row m = 0; m < f.size(); ++m) {
        bool sum = false;
        for (Row x = 0; x <= m; ++x) sum ^= (x & ~m) == 0 && f[x];
        ASSERT_EQ(anf[m], sum);
        if (sum) degree = std::max(degree, std::popcount(m));
    }
    EXPECT_EQ(degreeOf(f), degree);
    EXPECT_EQ(moebius(anf), f);
}

TEST(AlgebraicImmunity, IsOptimalForMajority) {
    // Dalai, Maitra and Sarkar: majority reaches the bound, the ceiling of n/2.
    for (int n = 2; n <= 10; ++n)
        EXPECT_EQ(
            algebraicImmunity(TruthTable::from(n, [n](Row x) { return 2 * std::popcount(x) > n; })),
            (n + 1) / 2)
            << n;
}

TEST(AlgebraicImmunity, FindsLowAnnihilatorsOfEitherSide) {
    Random random(3);
    const TruthTable product = TruthTable::variable(9, 2) & randomTable(9, random);
    EXPECT_EQ(algebraicImmunity(product), 1);
    EXPECT_EQ(algebraicImmunity(~product), 1);
    EXPECT_EQ(algebraicImmunity(TruthTable::fromHex(6, "8777788878887888")), 2);
    EXPECT_EQ(algebraicImmunity(TruthTable(kMaxImmunityVariables + 1)), std::nullopt);
    std::stop_source stop;
    stop.request_stop();
    EXPECT_THROW(algebraicImmunity(product, Control(stop.get_token())), Halted);
}

TEST(Analysis, TheReasonCountsTheRowsThatMissTheTarget) {
    // The dual of a self-dual function is itself.
    const Analysis selfDual(TruthTable::fromHex(4, "7888"));
    EXPECT_TRUE(mentions(reasonFor(selfDual, Target::AntiSelfDual), "agrees with f in 16 rows"));
    const Analysis anti(TruthTable::fromHex(4, "1781"));
    EXPECT_TRUE(mentions(reasonFor(anti, Target::SelfDual), "differs from f in 16 rows"));
}

TEST(Symmetry, RotationOrbitsAreTheNecklaces) {
    for (const auto& [n, necklaces] :
         {std::pair{4, 6U}, {6, 14U}, {8, 36U}, {10, 108U}, {12, 352U}})
        EXPECT_EQ(Orbits(n, {LinearMap::rotation(n)}).count(), necklaces);
}

TEST(Symmetry, OrbitsAreCountedWithoutListingThem) {
    EXPECT_EQ(countOrbits(24, {LinearMap::rotation(24)}), 699'252U);
    EXPECT_EQ(countOrbits(6, {}), 64U);
    Random random(5);
    for (int n = 2; n <= 12; ++n) {
        const LinearMap map = LinearMap::randomOrthogonal(n, random);
        const Symmetry powers{map.power(6), map.power(4), map.power(3)};
        EXPECT_EQ(countOrbits(n, powers), Orbits(n, powers).count());
    }
    // Two swaps of other variables: each pair has three classes.
    EXPECT_EQ(countOrbits(4, {{{2, 1, 4, 8}}, {{1, 2, 8, 4}}}), 9U);
}

TEST(Symmetry, RandomMapsAreOrthogonal) {
    Random random(4);
    for (int n = 1; n <= 24; ++n) {
        const LinearMap map = LinearMap::randomOrthogonal(n, random);
        EXPECT_EQ(map.after(map.transposed()), LinearMap::identity(n));
        EXPECT_EQ(map.inverse(), map.transposed());
    }
}

}  // namespace bentscope::test
