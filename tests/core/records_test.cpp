#include <map>

#include "core/records/finds.h"
#include "tests/core/helpers.h"

namespace bentscope::test {
namespace {

/// From the definition, with no transform: the linear functions come in Gray code order, and each
/// stands for its complement too.
std::int32_t distanceFromAffine(const TruthTable& f) {
    std::vector<TruthTable> variables(f.variables());
    for (int i = 0; i < f.variables(); ++i)
        variables[i] = TruthTable::from(f.variables(), [i](Row x) { return (x >> i) & 1; });
    TruthTable difference = f;
    Row least = f.size();
    for (Row i = 0; i < f.size(); ++i) {
        if (i != 0) difference ^= variables[std::countr_zero(i)];
        const Row distance = difference.weight();
        least = std::min({least, distance, f.size() - distance});
    }
    return static_cast<std::int32_t>(least);
}

}  // namespace

TEST(Records, EachIsThatFarFromEveryAffineFunction) {
    // What docs/records.md claims.
    const std::map<int, int> all{{7, 56}, {9, 242}, {11, 1000}, {13, 4048}, {15, 16288}};
    const std::map<int, int> balanced{{6, 26},    {8, 116},   {9, 240},   {10, 492},  {11, 996},
                                      {12, 2010}, {13, 4040}, {14, 8120}, {15, 16272}};
    const std::vector<RecordFind> finds = recordFinds();
    EXPECT_EQ(finds.size(), all.size() + balanced.size());
    for (const auto& [published, upperBound, entry, nonlinearity] : finds) {
        const TruthTable& f = entry.function;
        ASSERT_EQ(f.variables(), published.n);
        EXPECT_EQ(nonlinearity, (published.balanced ? balanced : all).at(published.n));
        EXPECT_EQ(distanceFromAffine(f), nonlinearity) << entry.name;
        EXPECT_TRUE(!published.balanced || 2 * f.weight() == f.size()) << entry.name;
        EXPECT_LE(std::max(nonlinearity, published.nonlinearity), upperBound);
        EXPECT_TRUE(GroupFacts(entry.symmetry, f).added) << entry.name;
    }
}

TEST(Records, TheQuickOnesAreFoundAgain) {
    for (const int n : {6, 7, 8, 10}) {
        const Entry entry = recordFinds(n).front().entry;
        Search search(*entry.settings);
        search.advance({.evaluations = 50'000'000});
        EXPECT_EQ(bestOf(search.snapshot()), entry.function) << entry.name;
    }
}

TEST(Records, AGoalStandsAgainstItsOwnKind) {
    EXPECT_EQ(publishedRecordFor(parseGoal("nonlinearity >= 900"), 11)->nonlinearity, 996);
    EXPECT_EQ(publishedRecordFor(parseGoal("resiliency >= 1"), 11)->nonlinearity, 992);
    EXPECT_EQ(publishedRecordFor(parseGoal("bent"), 8), nullptr);
    EXPECT_THROW(recordFinds(16), Error);
}

}  // namespace bentscope::test
