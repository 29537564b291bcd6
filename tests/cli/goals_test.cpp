#include "core/support/scanning.h"
#include "tests/cli/shell.h"

namespace bentscope::test {
namespace {

using Goals = Shell;

TEST_F(Goals, ASearchSaysWhatItUsedAndHowToRepeatIt) {
    const Finished found =
        cli("search -n 7 --goal 'balanced, nonlinearity ≥ 56' --seed 1 --output a.json");
    EXPECT_EQ(found.code, 0);
    EXPECT_TRUE(mentions(found.err, "Using "));
    EXPECT_TRUE(mentions(found.out, "Meets the goal"));
    const Json result = parseJson(read("a.json"));
    EXPECT_EQ(result["goal"], parseJson(R"([{"clause": "balanced", "holds": true, "value": true},
        {"clause": "nonlinearity >= 56", "holds": true, "value": 56}])"));
    std::string_view command =
        std::string_view(found.out).substr(found.out.find("bentscope-cli search"));
    EXPECT_EQ(sh(std::string(takeLine(command)) + " --json").json()["function"],
              result["function"]);
    EXPECT_EQ(cli("analyze a.json --json").json()["functions"][0]["nonlinearity"], 56);
}

TEST_F(Goals, ExitCodesTellFoundFromMissedFromRefused) {
    EXPECT_EQ(cli("search -n 9 --goal 'max nonlinearity' --evaluations 100").code, 0);
    EXPECT_EQ(cli("search -n 9 --goal 'nonlinearity >= 244' --evaluations 100").code, 1);
    for (const auto& [arguments, reason] :
         {std::pair{"-n 9 --goal 'nonlinearity >= 245'", "above 244"},
          {"-n 8 --goal 'bent, balanced'", "not balanced"},
          {"-n 8 --goal 'self-dual, negabent'", "Gaussian"},
          {"-n 9 --goal 'resiliency >= 3, degree >= 6'", "Siegenthaler"},
          {"-n 12 --target anti-self-dual --symmetry rotation", "odd prime"},
          {"-n 12 --target anti-self-dual --group 2,4,8,16,32,64,128,256,512,1024,2048,1",
           "odd prime"},
          {"-n 8 --goal 'balanced, nonlinearity >= 120'", "nonlinearity 120 means bent"},
          {"-n 8 --goal 'rayleigh = 1, degree >= 5'", "only bent functions have a Rayleigh"},
          {"-n 7 --goal bent", "must be even"},
          {"-n 7 --goal balanced --fitness fit2", "--fitness clauses"}}) {
        const Finished refused = cli(std::string("search ") + arguments);
        EXPECT_EQ(refused.code, 2);
        EXPECT_TRUE(mentions(refused.err, reason));
    }
}

TEST_F(Goals, AnalyzeAndConvertPickAmongAFile) {
    writeFile(scratch_ / "three.hex", "7888\n7878\naaaa\n");
    const Json functions = cli("analyze three.hex --all --json --goal 'balanced, max nonlinearity'")
                               .json()["functions"];
    EXPECT_EQ(functions[0]["goal"][0]["holds"], false);
    EXPECT_EQ(functions[1]["goal"][1]["holds"], true);
    EXPECT_EQ(functions[2]["goal"][1]["holds"], false);
    for (const PropertyRow& row : propertiesOfFunctions())
        EXPECT_FALSE(functions[0].at(keyOf(row.property)).is_null()) << row.label;
    EXPECT_EQ(functions[0]["rayleigh"], 1);
    EXPECT_EQ(functions[0]["resiliency"], -1);

    const Finished kept = cli("convert three.hex --to anf --goal 'balanced, max nonlinearity'");
    EXPECT_TRUE(mentions(kept.out, "x1*x2 + x3"));
    EXPECT_TRUE(mentions(kept.err, "2 of 3 functions did not"));
    EXPECT_EQ(cli("convert three.hex --to json --goal 'degree = 4'").code, 1);
}

TEST_F(Goals, AValuePastItsLimitIsUnknownAndNotFalse) {
    writeFile(scratch_ / "two.anf", "x1*x2 + x17\nx1*x2 + x3\n");
    for (const std::string clause : {"algebraic-immunity >= 2", "algebraic-immunity <= 1"}) {
        const std::string analyze = "analyze two.anf --goal '" + clause + "'";
        const Json check = cli(analyze + " --json").json()["functions"][0]["goal"][0];
        EXPECT_EQ(check, (Json{{"clause", clause}, {"holds", nullptr}, {"value", nullptr}}));
        EXPECT_TRUE(mentions(cli(analyze).out, "May or may not meet the goal"));
    }
    const Finished some = cli("convert two.anf --to anf --goal 'algebraic-immunity >= 2'");
    EXPECT_EQ(some.code, 1);
    EXPECT_TRUE(mentions(some.out, "x1*x2 + x3"));
    EXPECT_TRUE(mentions(some.err, "Left out 1 of 2 functions as undecided"));
    // A clause that fails decides, and a rival that is unknown leaves a max open.
    EXPECT_FALSE(
        contains(cli("convert two.anf --to anf --goal 'degree = 3, algebraic-immunity >= 2'").err,
                 "undecided"));
    EXPECT_TRUE(cli("analyze two.anf --goal 'max algebraic-immunity' --json")
                    .json()["functions"][1]["goal"][0]["holds"]
                    .is_null());
}

TEST_F(Goals, AllLeavesADearValueNullUnlessAGoalNamesIt) {
    const Json json = sh("echo 'x1x2x3 + x4x13' | bentscope-cli analyze - --all --json --goal "
                         "'fast-algebraic-immunity >= 2, normal'")
                          .json()["functions"][0];
    for (const char* key : {"weakly_normal", "annihilator"})
        EXPECT_TRUE(json.at(key).is_null()) << key;
    EXPECT_EQ(json["algebraic_immunity"], 2);
    // Its product with any linear function has degree 3 or more.
    EXPECT_EQ(json["goal"][0]["value"], 4);
    EXPECT_EQ(json["goal"][1]["holds"], true);
    EXPECT_EQ(json["fast_algebraic_immunity"], 4);
    EXPECT_EQ(json["normal"], true);
    const Json unasked =
        sh("echo x4x13 | bentscope-cli analyze - --all --json").json()["functions"][0];
    for (const char* key : {"fast_algebraic_immunity", "normal", "flat"})
        EXPECT_TRUE(unasked.at(key).is_null()) << key;
    EXPECT_EQ(json["flat"]["basis"].size(), 7U);
    const Json small = sh("echo 'x1x2x3 + x1x2 + 1' | bentscope-cli analyze - --all --json")
                           .json()["functions"][0];
    EXPECT_EQ(small["annihilator"]["of"], "complement");
}

TEST_F(Goals, AnSboxIsAnalysedAsAWhole) {
    const std::string present = "echo C56B90AD3EF84712 | bentscope-cli analyze - --format sbox";
    EXPECT_TRUE(sh(present).out.starts_with("S-box 1: 4 bits to 4, bijective.\n"));
    const Json json = sh(present + " --all --components --json").json();
    EXPECT_EQ(json["functions"].size(), 15U);
    EXPECT_EQ(json["sboxes"][0]["boomerang_uniformity"], 16);
    EXPECT_EQ(json["sboxes"][0]["ddt"][1][3], 4);
    EXPECT_EQ(json["sboxes"][0]["lat"][1][5], -4);

    // Its output bits are read at any size.
    const Finished large = sh("seq 0 8191 | bentscope-cli analyze - --format sbox --json");
    EXPECT_EQ(large.json()["functions"].size(), 13U);
    EXPECT_TRUE(large.json()["sboxes"][0]["nonlinearity"].is_null());
    EXPECT_TRUE(mentions(large.err, "up to 12 input bits"));
    EXPECT_EQ(sh("seq 0 8191 | bentscope-cli analyze - --format sbox --components").code, 2);
}

TEST_F(Goals, AHundredClausesAreTheLimit) {
    std::string goal = "bent";
    for (int i = 1; i < 100; ++i) goal += ",bent";
    EXPECT_EQ(cli("search -n 4 --goal " + goal).code, 0);
    EXPECT_TRUE(mentions(cli("search -n 4 --goal bent," + goal).err,
                         "up to 100 clauses, and this has 101"));
}

TEST_F(Goals, ARunThatTimeEndedHasOneVerdictAndIsRepeatedByItsBudget) {
    // No balanced function of 8 variables with nonlinearity 118 is known.
    const Finished run =
        cli("search -n 8 --goal 'balanced, max nonlinearity' --count 3 --seed 1 --seconds 0.2 "
            "--output a.json");
    EXPECT_EQ(run.code, 1);
    EXPECT_TRUE(mentions(run.out, "Found 0 of 3"));
    EXPECT_FALSE(contains(run.out, "Meets the goal"));
    std::string_view command =
        std::string_view(run.out).substr(run.out.find("bentscope-cli search"));
    const Json again = sh("timeout 120 " + std::string(takeLine(command)) + " --json").json();
    for (const char* key : {"function", "evaluations"})
        EXPECT_EQ(again[key], parseJson(read("a.json"))[key]);
}

TEST_F(Goals, ManyFindsEndWithASummaryAndAreNoEvenSample) {
    // Every bent function of 4 variables has degree 2 and nonlinearity 6.
    const std::string out = cli("search -n 4 --target bent --count 50 --seed 1").out;
    const std::string summary = out.substr(out.rfind("Found 50 of 50"));
    for (const char* part : {"no even sample", "2 in 50", "6 in 50", "to repeat"})
        EXPECT_TRUE(mentions(summary, part));
}

TEST_F(Goals, ARefusedLiftSaysNothingFalseOfTheGoal) {
    // 242 is reached at n = 9, and needs more than the 56 of n = 7.
    const Finished refused = cli("search -n 9 --goal 'nonlinearity >= 242' --lift-from 7");
    EXPECT_EQ(refused.code, 2);
    EXPECT_TRUE(mentions(
        refused.err, "a lift from 7 variables cannot meet this goal, though --lift-from 9 may"));
}

TEST_F(Goals, OnlyChoicesThatWorkAreListed) {
    for (const auto& [command, works, fails] :
         {std::tuple{"convert - --to nothing", "latex", "sbox"},
          {"convert --help | grep -A2 -e --to", "trace", "decimal"},
          {"analyze - --format nothing", "sbox", "dot"},
          {"search -n 4 --fitness nothing", "fit2", "own"},
          {"search --help | grep -e '--fitness'", "fit2", "own"}}) {
        const Finished run = sh(fmt::format("echo 7888 | bentscope-cli {}", command));
        EXPECT_TRUE(mentions(run.out + run.err, works)) << command;
        EXPECT_FALSE(contains(run.out + run.err, fails)) << command << run.out << run.err;
    }
}

TEST_F(Goals, ATimeLimitCutsALongEvaluationShort) {
    // The first evaluation of this search takes many seconds.
    const Finished run =
        sh("timeout -s KILL 30 bentscope-cli search -n 16 --goal 'max algebraic-immunity' --seed 1 "
           "--seconds 0.3 --json");
    EXPECT_EQ(run.code, 1);
    EXPECT_EQ(run.json()["evaluations"], 0);
    EXPECT_TRUE(run.json()["goal"][0]["holds"].is_null());
}

TEST_F(Goals, TheAtlasIsNarrowedByWhatAClassShares) {
    EXPECT_EQ(cli("atlas -n 8 --goal 'anti-self-dual, degree = 2' --json").json()["count"],
              104'960);
    EXPECT_EQ(cli("atlas -n 8 --goal rotation-symmetric").code, 2);
}

}  // namespace
}  // namespace bentscope::test
