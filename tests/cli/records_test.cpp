#include "tests/cli/shell.h"

namespace bentscope::test {
namespace {

/// The least distance from an affine function, counted row by row.
Row plainNonlinearity(const TruthTable& f) {
    Row least = f.size();
    for (Row a = 0; a < f.size(); ++a) {
        Row distance = 0;
        for (Row x = 0; x < f.size(); ++x)
            distance += f[x] != (std::popcount(a & x) % 2 == 1) ? 1 : 0;
        least = std::min({least, distance, f.size() - distance});
    }
    return least;
}

}  // namespace

struct Record {
    int n;
    bool balanced;
    Row nonlinearity;
};

class RecordSearch : public Shell, public ::testing::WithParamInterface<Record> {};

TEST_P(RecordSearch, FindsItFromNothingOnEachSeed) {
    const auto [n, balanced, nonlinearity] = GetParam();
    for (const int seed : {1, 2, 3}) {
        const Finished run = cli(fmt::format(
            "search -n {} --goal '{}nonlinearity >= {}' --seed {} --evaluations 5000000000 --json",
            n, balanced ? "balanced, " : "", nonlinearity, seed));
        ASSERT_EQ(run.code, 0) << "seed " << seed;
        const auto f = TruthTable::fromHex(n, run.json()["function"]["hex"].get<std::string>());
        EXPECT_GE(plainNonlinearity(f), nonlinearity);
        EXPECT_TRUE(!balanced || 2 * f.weight() == f.size());
    }
}

INSTANTIATE_TEST_SUITE_P(Records, RecordSearch,
                         ::testing::Values(Record{11, false, 1000}, Record{11, true, 996},
                                           Record{12, true, 2010}),
                         [](const auto& each) { return std::to_string(each.param.nonlinearity); });

}  // namespace bentscope::test
