#include "tests/cli/shell.h"

namespace bentscope::test {

using ReadingCommands = Shell;

TEST_F(ReadingCommands, JsonAccountsForEachLineAndColumn) {
    writeFile(scratch_ / "pairs.tsv", "# pairs\nf\tdual\n0x7888\t0x6ca0\n0x8777\t0x935f\n42\n");
    const Finished run = cli("analyze pairs.tsv --column dual --json");
    const Json json = run.json();
    EXPECT_EQ(run.out, printJson(json));
    EXPECT_EQ(json["functions"].size(), 2U);
    EXPECT_EQ(json["functions"][1]["hex"], "935f");
    EXPECT_EQ(json["reading"]["columns"], Json::array({"f", "dual"}));
    EXPECT_EQ(json["reading"]["column"], "dual");
    const Json& lines = json["reading"]["lines"];
    ASSERT_EQ(lines.size(), 4U);
    EXPECT_EQ(lines[2], (Json{{"first", 3}, {"last", 4}, {"fate", "read"}}));
    EXPECT_EQ(lines[3]["fate"], "skipped");
    EXPECT_TRUE(mentions(lines[3]["why"], "number"));
}

TEST_F(ReadingCommands, ThePatternOfAPickCanBePasted) {
    writeFile(scratch_ / "lut.v",
              "module t(input [3:0] a);\n  // was 16'h1781\n  localparam T = 16'h6ca0;\n");
    const Finished picked = cli("convert lut.v --to hex");
    const std::size_t start = picked.err.find("--match ");
    ASSERT_NE(start, std::string::npos) << picked.err;
    const Finished pinned = cli("convert lut.v --to hex " +
                                picked.err.substr(start, picked.err.find(" reads just") - start));
    EXPECT_TRUE(mentions(picked.out, "6ca0"));
    EXPECT_TRUE(mentions(pinned.out, "6ca0"));
    EXPECT_FALSE(contains(pinned.out, "1781"));
    EXPECT_EQ(pinned.err, "");
}

TEST_F(ReadingCommands, ALongListIsOneJsonObjectAndOnePastTheLimitIsRefused) {
    EXPECT_EQ(
        sh("yes 7888 | head -n 1000 | bentscope-cli analyze - --json").json()["functions"].size(),
        1000U);
    const Finished run = sh("yes 7888 | head -n 2000001 | bentscope-cli analyze - --json");
    EXPECT_EQ(run.code, 2);
    EXPECT_EQ(run.out, "");
    EXPECT_TRUE(mentions(run.err, "line 2000001, column 1: a file can hold up to 2,000,000"));
}

}  // namespace bentscope::test
