#include "tests/cli/shell.h"

namespace bentscope::test {

TEST_F(Shell, SearchPrintsTheDocumentedKeys) {
    const Finished run = cli("search -n 6 --seed 010 --json --output found.json");
    const Json json = run.json();
    EXPECT_EQ(std::tuple(run.code, run.err), std::tuple(0, ""));
    for (const char* key :
         {"found", "evaluations", "seconds", "best_fitness", "settings", "function", "tree"})
        EXPECT_TRUE(json.contains(key)) << key;
    for (const char* key : {"n", "hex", "anf", "degree", "weight", "nonlinearity", "bent",
                            "self_dual", "anti_self_dual", "rotation_symmetric", "fit1", "fit2"})
        EXPECT_TRUE(json["function"].contains(key)) << key;
    EXPECT_EQ(json["settings"]["seed"], 10);
    EXPECT_EQ(json["function"]["nonlinearity"], 28);
    const Json analysis = cli("analyze found.json --all --json").json();
    EXPECT_EQ(analysis["functions"][0]["dual"], json["function"]["hex"]);
    EXPECT_TRUE(analysis["warnings"].empty());
}

TEST_F(Shell, JobsSimdAndResumingChangeNothing) {
    const auto essence = [](const Finished& run) {
        return Json{run.json()["function"], run.json()["tree"], run.json()["evaluations"]};
    };
    const Json expected = essence(cli("search -n 12 --seed 5 --json"));
    EXPECT_EQ(essence(cli("search -n 12 --seed 5 --json --jobs 3 --simd portable")), expected);
    EXPECT_EQ(cli("search -n 12 --seed 5 --evaluations 300 --checkpoint run.json").code, 1);
    EXPECT_EQ(essence(cli("search --resume run.json --evaluations 1e9 --json")), expected);
    EXPECT_EQ(essence(sh("eval \"$(bentscope-cli search -n 12 --seed 5 | sed -n 's/^ *to repeat "
                         "*//p') --json\"")),
              expected);
}

TEST_F(Shell, BadInputExitsWithTwoAndPrintsNoResult) {
    for (const auto& [arguments, cause] :
         {std::pair{"search -n 7", "even"},
          {"search", "-n"},
          {"serch -n 8", "no command \"serch\""},
          {"study papr --output out", "paper-constructions"},
          {"search -n 8 --seed -1", "--seed"},
          {"search -n 8 --mutation nan", "--mutation"},
          {"search -n 8 --method forest", "tree, bitstring, projection"},
          {"search -n 8 --jobs 0", "jobs"},
          {"search -n 8 --seconds 0", "--seconds"},
          {"search -n 8 --colour", "--colour"},
          {"search -n 24 --output no/such.json", "no/such.json"},
          {"search -n 8 --checkpoint .", "directory"},
          {"search --resume missing.json", "missing.json"},
          {"search --resume x.json -n 8", "cannot be given with"},
          {"analyze - </dev/null", "no function"},
          {"census -n 10", "out of reach"},
          {"generate dillon -n 2", "from 4"},
          {"construct --from 4 --seeds mixd", "mixed"},
          {"study paper --output s --shard 2/2", "--shard"},
          {"report .", "not a study"},
          {"", "Usage"}}) {
        const Finished run = cli(arguments);
        EXPECT_EQ(std::tuple(run.code, run.out), std::tuple(2, "")) << arguments;
        EXPECT_TRUE(mentions(run.err, cause));
    }
}

TEST_F(Shell, TheOtherCommandsGiveTheirKeys) {
    const Json construction = cli("construct --from 4 --seeds mixed --seed 1 --json").json();
    EXPECT_EQ(Json({construction["found"], construction["proved"], construction["trivial"],
                    construction["best_fitness"]}),
              Json({true, true, false, 256}));
    EXPECT_TRUE(mentions(cli("construct --from 4 --evaluations 600").err, "--seeds mixed"));
    EXPECT_TRUE(mentions(cli("search -n 8 --min-degree 4").err, "projection"));
    EXPECT_EQ(cli("search -n 6 --count 5 --json").json()["functions"].size(), 5U);
    EXPECT_EQ(cli("generate dillon -n 8 --target anti-self-dual --json")
                  .json()["function"]["anti_self_dual"],
              true);
    EXPECT_EQ(cli("census -n 4 --json --output all.json").json()["by_degree"], Json({{"2", 20}}));
    EXPECT_EQ(cli("construct --from 4 --seeds all.json --allow-trivial --json").json()["proved"],
              true);
    EXPECT_EQ(sh("echo 'x1x2+x3x4' | bentscope-cli convert - --to hex").out, "0x7888\n");
    EXPECT_EQ(cli("--version").out, "bentscope-cli " BENTSCOPE_VERSION "\n");
}

TEST_F(Shell, TheCExportCompilesAndComputesTheFunction) {
    writeFile(scratch_ / "main.c",
              "#include <stdio.h>\n#include \"f.c\"\nint main(void) { for (uint32_t x = 0; x < "
              "256; ++x) putchar('0' + f(x)); puts(\"\"); }\n");
    const Finished run =
        sh("bentscope-cli generate dillon -n 8 --output f.json >/dev/null && bentscope-cli convert "
           "f.json --to c --output f.c && " C_COMPILER
           " -x c -std=c99 -Wall -Werror main.c -o f && ./f");
    EXPECT_EQ(run.out, cli("convert f.json --to bits").out) << run.err;
    EXPECT_EQ(run.out.size(), 257U);
}

#if HAS_WINDOW
TEST_F(Shell, FiguresAreExportedWithoutADisplay) {
    ASSERT_EQ(sh("bentscope-cli search -n 6 --output f.json && bentscope f.json --export-figures "
                 "out && bentscope " FIXTURES "/study-v1 --export-figures out")
                  .code,
              0);
    for (const std::string name :
         {"mirror", "spectrum", "tree", "fitness-n4", "nonlinearity-n4", "run-lengths-n4"}) {
        EXPECT_TRUE(read("out/" + name + ".png").starts_with("\x89PNG"));
        EXPECT_TRUE(read("out/" + name + ".pdf").starts_with("%PDF"));
        EXPECT_TRUE(mentions(read("out/" + name + ".svg"), "</text>"));
    }
    EXPECT_TRUE(mentions(sh("bentscope").err, "no display"));
    EXPECT_EQ(sh("bentscope missing --export-figures out").code, 2);
}

TEST_F(Shell, TheFiguresOfAStudyKeepEveryMethod) {
    writeFile(scratch_ / "plan.json", R"({"n": 5, "runs": 2, "evaluations": 600,
        "goal": "max nonlinearity", "method": ["tree", "bitstring", "tabu"]})");
    ASSERT_EQ(
        sh("bentscope-cli study plan.json --output s && bentscope s --export-figures out").code, 0);
    for (const std::string figure : {"value", "nonlinearity", "fitness"})
        for (const char* method : {"tree", "bitstring", "tabu"})
            EXPECT_TRUE(read("out/" + figure + "-n5.svg").find(method) != std::string::npos)
                << figure << method;
}
#endif

}  // namespace bentscope::test
