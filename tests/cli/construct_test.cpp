#include "tests/cli/shell.h"

namespace bentscope::test {

TEST_F(Shell, AnEvolvedFormulaIsCheckedAndResumesToTheSameResult) {
    EXPECT_EQ(sh("bentscope-cli construct --primary --sizes 8,12 --seed 1 --evaluations 3 "
                 "--checkpoint run.json")
                  .code,
              1);
    const Finished run = cli("search --resume run.json --evaluations 1e7 --json");
    const Json json = run.json();
    EXPECT_EQ(std::tuple(run.code, json["found"]), std::tuple(0, Json(true)));
    ASSERT_EQ(json["checked"].size(), 9U);
    EXPECT_EQ(std::tuple(json["checked"][2]["n"], json["checked"][2]["holds"]),
              std::tuple(Json(8), Json(true)));
    EXPECT_GT(json["checked"][2]["degree"], 2);
    EXPECT_EQ(cli("construct --primary --sizes 8,12 --seed 1 --jobs 2 --json").json()["formula"],
              json["formula"]);
}

TEST_F(Shell, ConstructRefusesOptionsOfTheOtherKind) {
    for (const auto& [arguments, cause] : {std::pair{"construct", "--from"},
                                           {"construct --primary --from 4", "takes no --from"},
                                           {"construct --from 4 --sizes 6", "belong to --primary"},
                                           {"construct --primary --sizes 6,x", "not a number"},
                                           {"construct --from 4 --to sage", "for formulas"},
                                           {"construct --check 'Tr(x+'", "column 6"},
                                           {"construct --check 'Tr(xy)' --seed 1", "--seed"}}) {
        const Finished run = cli(arguments);
        EXPECT_EQ(std::tuple(run.code, run.out), std::tuple(2, "")) << arguments;
        EXPECT_TRUE(mentions(run.err, cause));
    }
}

TEST_F(Shell, ARuleIsNamedAndExported) {
    EXPECT_EQ(cli("construct --from 4 --second 4 --seed 1 --json").json()["known"], "indirect-sum");
    EXPECT_TRUE(mentions(cli("construct --from 4 --seeds mixed --seed 1 --to latex").out,
                         R"(\paragraph{Proof.})"));
}

TEST_F(Shell, AStudyTakesFormulas) {
    writeFile(scratch_ / "plan.json", R"({"runs": 2, "primary": "8,12"})");
    const Finished run = cli("study plan.json --output out --json");
    ASSERT_EQ(run.code, 0) << run.err;
    EXPECT_EQ(run.json()["cells"][0]["successes"], 2);
    EXPECT_EQ(run.json()["cells"][0]["primary"], "8,12");
}

}  // namespace bentscope::test
