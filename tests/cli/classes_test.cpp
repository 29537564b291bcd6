#include "tests/cli/shell.h"

namespace bentscope::test {

TEST_F(Shell, ClassifyListsClassesAndWhatItSkipped) {
    writeFile(scratch_ / "some.hex", "0x7888\n0x7889\n0x1781\n0x8777\n0x2bbd\n");
    const Finished run =
        cli("classify some.hex --equivalence orthogonal --output each.json --json");
    const Json json = run.json();
    EXPECT_EQ(run.code, 0);
    EXPECT_EQ((Json{json["equivalence"], json["skipped"], json["undecided"]}),
              parseJson(R"(["orthogonal", [1], []])"));
    const Json& first = json["classes"][0];
    EXPECT_EQ((Json{first["members"][1], first["size"], first["automorphisms"], first["rank"],
                    first["linearity_index"], first["maiorana_mcfarland"]}),
              parseJson(R"([3, "12", "64", 6, 2, true])"));
    EXPECT_TRUE(first.contains("atlas") && first.contains("canonical"));
    EXPECT_EQ(cli("analyze each.json --json").json()["functions"].size(), json["classes"].size());

    const Json usual = cli("classify some.hex --json").json();
    EXPECT_EQ(
        (Json{usual["equivalence"], usual["classes"][0]["members"], usual["classes"][0]["size"]}),
        parseJson(R"(["ea", [0, 2, 3, 4], "896"])"));
}

TEST_F(Shell, CompareExitsWithZeroOnlyForAMapThatHolds) {
    ASSERT_EQ(sh("bentscope-cli generate dillon -n 8 --seed 1 --output f.json && "
                 "bentscope-cli classify f.json --json")
                  .code,
              0);
    const TruthTable f =
        TruthTable::fromHex(8, parseJson(read("f.json"))["function"]["hex"].get<std::string>());
    const auto form =
        cli("classify f.json --json").json()["classes"][0]["canonical"].get<std::string>();
    writeFile(scratch_ / "g.hex", "0x" + form);
    const Finished same = cli("compare f.json g.hex --json");
    EXPECT_EQ(same.code, 0);
    const Json map = same.json()["witness"];
    const LinearMap matrix{listField<Row>(map, "matrix")};
    EXPECT_EQ(form, TruthTable::from(8, [&](Row x) {
                        return f[matrix(x) ^ field<Row>(map, "shift")] ^
                               dot(field<Row>(map, "linear"), x) ^ field<int>(map, "constant");
                    }).hex());

    const Finished other = sh("echo 'x1x2+x3x4+x5x6+x7x8' | bentscope-cli compare f.json - --json");
    EXPECT_EQ(std::tuple(other.code, other.json()["equivalent"]), std::tuple(1, false));
    EXPECT_TRUE(mentions(other.json()["reason"], "degree"));
    const Finished late = cli("compare f.json g.hex --seconds 1e-9 --json");
    EXPECT_EQ(std::tuple(late.code, late.json()["equivalent"].is_null()), std::tuple(1, true));
    EXPECT_TRUE(mentions(
        sh("cat g.hex > two; echo >> two; cat g.hex >> two; bentscope-cli compare two two").err,
        "--first"));
}

TEST_F(Shell, AnalyzeGivesTheInvariants) {
    const Json functions = sh("printf '0x7888\\n0x8000\\n' | bentscope-cli analyze - --all --json")
                               .json()["functions"];
    EXPECT_EQ((Json{functions[0]["rank"], functions[0]["linearity_index"],
                    functions[0]["maiorana_mcfarland"], functions[1]["rank"]}),
              parseJson("[6, 2, true, 16]"));
    EXPECT_FALSE(functions[1].contains("maiorana_mcfarland"));
}

TEST_F(Shell, TheAtlasReadsBackInItsOwnOrder) {
    const Json atlas =
        cli("atlas -n 6 --target anti-self-dual --verify --output all.json --json").json();
    EXPECT_EQ((Json{atlas["count"], atlas["classes"], atlas["by_degree"]["2"]}),
              parseJson(R"([42896, 8, {"classes": 3, "functions": 752}])"));
    const Json classes = cli("classify all.json --json").json()["classes"];
    ASSERT_EQ(classes.size(), 8U);
    for (std::size_t i = 0; i < classes.size(); ++i) EXPECT_EQ(classes[i]["atlas"], i + 1);
    EXPECT_EQ(cli("census -n 6 --count-only --json").json()["count"], 42'896);
    EXPECT_EQ(cli("generate uniform -n 8 --seed 1 --json").json()["function"]["self_dual"], true);
    for (const char* refused : {"atlas -n 10", "atlas -n 6 --class 9", "generate uniform -n 10",
                                "atlas -n 6 --target bent", "census -n 8"})
        EXPECT_EQ(cli(refused).code, 2) << refused;
}

TEST_F(Shell, AnInterruptedCountExitsAndPrintsNoNumber) {
    const Finished run =
        sh("timeout --preserve-status -s INT 0.5 bentscope-cli census -n 8 --count-only");
    EXPECT_EQ(std::tuple(run.code, run.out), std::tuple(130, ""));
}

}  // namespace bentscope::test
