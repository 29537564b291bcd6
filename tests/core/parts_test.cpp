#include "core/kernel/parts.h"

#include <set>

#include "core/boolean/anf.h"
#include "core/methods/tree/variation.h"
#include "core/search/settings_json.h"
#include "core/support/json.h"
#include "tests/core/helpers.h"

namespace bentscope::test {

TEST(Parts, SparseFormsAreTheFormsOfTheTables) {
    Random random(1);
    Forest forest(8);
    SparseAnf anf;
    int compared = 0;
    for (int i = 0; i < 300; ++i) {
        const TreeId tree = growTree(forest, {8, 3, 3, 3}, random);
        const std::optional<Terms> terms = anf(forest, tree);
        if (!terms) continue;
        std::vector<Row> expected =
            monomials(moebius(evaluate(forest.flatten(tree), variableTables(8))));
        std::ranges::sort(expected);
        EXPECT_TRUE(std::ranges::equal(*terms, expected));
        ++compared;
    }
    EXPECT_GT(compared, 200);
}

TEST(Parts, GiveTheTallyOfThePlainTransform) {
    constexpr int kVariables = 16;
    Random random(2);
    for (const Target target : valuesOf<Target>()) {
        PartsTransform parts(kVariables, target);
        std::set<int> hubCounts;
        for (int i = 0; i < 40; ++i) {
            TruthTable coefficients(kVariables);
            for (int term = 0; term < 4 + i / 2; ++term) {
                Row monomial = 0;
                for (auto factors = random.below(4); factors > 0; --factors)
                    monomial |= Row{1} << random.below(kVariables);
                coefficients.flip(monomial);
            }
            std::vector<Row> terms = monomials(coefficients);
            std::ranges::sort(terms);
            const std::optional<Tally> tally = parts.tally(terms);
            if (!tally) continue;
            const TruthTable f = moebius(coefficients);
            EXPECT_EQ(*tally, tallyOf(f, walsh(f), target)) << anfText(terms);
            Partition partition;
            divide(terms, kVariables, partition);
            hubCounts.insert(std::popcount(partition.hubs));
        }
        EXPECT_GE(hubCounts.size(), 2U);
    }
}

TEST(Parts, QuadraticFormsOfEveryRankGiveTheTallyOfThePlainTransform) {
    Random random(3);
    std::set<std::int32_t> peaks;
    for (int i = 0; i < 600; ++i) {
        const int n = 2 + 2 * (i % 4);
        const double density = (1 + random.below(8)) / 10.0;
        TruthTable coefficients(n);
        for (Row term = 0; term < rowCount(n); ++term)
            if (std::popcount(term) <= 2 && random.chance(density)) coefficients.flip(term);
        const TruthTable f = moebius(coefficients);
        for (const Target target : valuesOf<Target>())
            ASSERT_EQ(quadraticTally(monomials(coefficients), n, target),
                      tallyOf(f, walsh(f), target))
                << f.hex();
        if (n == 8) peaks.insert(peakOf(walsh(f)));
    }
    EXPECT_GE(peaks.size(), 4U);
    EXPECT_FALSE(quadraticTally(std::array<Row, 1>{7}, 4, Target::Bent));
}

TEST(Parts, ChangeNoRun) {
    for (const Request& request :
         {Request{.n = 18, .seed = 1, .budget = 1500},
          {.n = 18, .target = Target::AntiSelfDual, .seed = 2, .budget = 1000},
          {.n = 18, .target = Target::Bent, .seed = 3, .budget = 500},
          {.n = 18, .method = Method::Tree, .seed = 4, .budget = 300, .minDegree = 3}})
        EXPECT_TRUE(sameResult(runToEnd(request), runToEnd(request, 1, ScoreCache::Off)));
}

TEST(Parts, LargeTreesAreKeptSmallButEarlierRunsGoOnAsTheyWere) {
    const Settings now = resolve({.n = 20, .seed = 1, .budget = 3000});
    EXPECT_EQ(now.method.algorithm, 2);
    Json stored = toJson(now);
    stored["algorithm"] = 1;
    stored["tuning"].erase("largest_part");
    stored["tuning"].update({{"patience", 6000}, {"peak_penalty", 2}});
    Search earlier(settingsFromJson(stored));
    earlier.advance({});
    // As version 1.0.0 gives it.
    EXPECT_EQ(treeText(treeOf(earlier.history().best()->genome), now.problem),
              "XOR(XOR(AND2(x18,x17),XOR(AND2(x13,x19),AND2(x7,x10))),XOR(XOR(AND2(x17,x3),IF(x8,"
              "x4,x20)),XOR(XOR(AND2(x18,x10),XOR(AND2(x14,x9),x19)),XOR(XOR(AND2(x1,x11),XOR(x14,"
              "AND2(x20,x18))),XOR(XOR(x11,XOR(x6,AND2(x6,x2))),AND2(x13,x2))))))");
    EXPECT_EQ(formatVersionFor(earlier.settings()), 1);
}

}  // namespace bentscope::test
