#include "core/study/report.h"
#include "core/support/json.h"
#include "tests/core/helpers.h"

namespace bentscope::test {
namespace {

/// Two cells of five runs each, with these records in place of real ones.
Study studyWith(const Path& directory, const std::function<RunRecord(RunId)>& recordOf) {
    Study study = Study::create(directory, planFromJson(parseJson(R"({"n": 6, "runs": 5,
        "preset": "paper", "fitness": ["fit1", "fit2"], "evaluations": 1000})")));
    for (std::size_t cell = 0; cell < 2; ++cell)
        for (int run = 0; run < 5; ++run) study.add({cell, run}, recordOf({cell, run}));
    return study;
}

}  // namespace

TEST(Conclusions, StateTheRatesTheCostAndTheClearestDifference) {
    const Scratch scratch;
    const Study study = studyWith(scratch.path(), [](RunId id) {
        const bool found = id.cell == 1;
        return RunRecord{.found = found,
                         .evaluations = found ? 100U + 10U * id.run : 1000U - id.run,
                         .fitness = found ? 64.0 : 40.0};
    });
    const std::vector<std::string> said = conclusionsOf(study);
    ASSERT_EQ(said.size(), 4U);
    EXPECT_EQ(said[0],
              "5 of 10 runs found a solution. Every run did with “fit2”. None did with “fit1”.");
    EXPECT_TRUE(mentions(said[1], "120 with “fit2”"));
    // Two of the 252 ways to split ten ranks are this extreme.
    EXPECT_TRUE(mentions(said[2], "“fit2” used fewer evaluations than “fit1” (p = 0.0079"));
    EXPECT_TRUE(mentions(said[3], "in 1 of the 2 cells"));
}

TEST(Conclusions, ClaimNoDifferenceBetweenEqualCells) {
    const Scratch scratch;
    const Study study = studyWith(scratch.path(), [](RunId) { return RunRecord(); });
    EXPECT_TRUE(mentions(conclusionsOf(study).at(1), "None of the 3 tests"));
}

TEST(Conclusions, SayWhenTheBudgetIsNotThePapers) {
    EXPECT_EQ(budgetCaveat(builtInPlan(BuiltInPlan::Paper)), "");
    EXPECT_TRUE(mentions(budgetCaveat(builtInPlan(BuiltInPlan::Paper, {.budget = 100'000})),
                         "30 runs of 100,000 evaluations a cell, where it had 30 of 1,000,000"));
    EXPECT_TRUE(mentions(budgetCaveat(builtInPlan(BuiltInPlan::Paper, {.runs = 10})), "10 runs"));
    EXPECT_EQ(budgetCaveat(planFromJson(parseJson(R"({"n": 6, "runs": 3})"))), "");
}

}  // namespace bentscope::test
