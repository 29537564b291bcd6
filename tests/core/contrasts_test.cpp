#include <set>

#include "core/study/plan.h"
#include "core/study/report.h"
#include "core/study/study.h"
#include "core/study/summary.h"
#include "core/support/json.h"
#include "tests/core/helpers.h"

namespace bentscope::test {
namespace {

Plan planIn(const char* text) {
    return planFromJson(parseJson(text));
}

/// Every run of cell i succeeds after `costs[i]` evaluations, or fails if that is 0.
Study studyCosting(const Path& directory, const Plan& plan,
                   const std::vector<std::uint64_t>& costs) {
    Study study = Study::create(directory, plan);
    for (std::size_t cell = 0; cell < plan.cells.size(); ++cell)
        for (int run = 0; run < plan.runs; ++run)
            study.add({cell, run}, {.found = costs.at(cell) > 0, .evaluations = costs.at(cell)});
    return study;
}

std::string allConclusionsOf(const Study& study) {
    return fmt::format("{}", fmt::join(conclusionsOf(study), "\n"));
}

}  // namespace

TEST(Contrasts, CellsThatShareSeedsAreNotTested) {
    for (const auto& [text, key] :
         {std::pair{
              R"({"n": 6, "runs": 3, "evaluations": [500, 900], "fitness": ["fit1", "fit2"]})",
              "evaluations"},
          {R"({"from": 4, "runs": 3, "allow_trivial": [false, true], "fitness": ["fit1", "fit2"]})",
           "allow_trivial"},
          {R"({"n": 6, "runs": 3, "distinct": ["functions", "classes"],
               "fitness": ["fit1", "fit2"]})",
           "distinct"}}) {
        const Scratch scratch;
        const Study study = studyCosting(scratch.path(), planIn(text), {1, 2, 3, 4});
        EXPECT_EQ(study.plan().settingsOf(0, 1).seed, study.plan().settingsOf(2, 1).seed);
        const Json report = reportJson(study);
        ASSERT_EQ(report["tests"].size(), 2U * 3);
        for (const Json& test : report["tests"]) EXPECT_EQ(test["setting"], "fitness");
        ASSERT_EQ(report["untested"].size(), 2U);
        EXPECT_EQ(report["untested"][0]["setting"], key);
        EXPECT_EQ(report["untested"][0]["reason"], "shared-seeds");
        EXPECT_TRUE(mentions(allConclusionsOf(study),
                             fmt::format("2 pairs of cells that differ in “{}”. They share", key)));
    }
}

TEST(Contrasts, MethodsAreComparedUnderOneBudgetOnly) {
    const Plan apart = planIn(R"({"n": 10, "method": ["tree", "projection"]})");
    EXPECT_EQ(cellPairs(apart),
              (std::vector<CellPair>{{"method", 0, 1, Obstacle::UnequalBudgets}}));
    EXPECT_TRUE(mentions(untestedCaveat(apart), "one budget"));
    for (const char* text : {R"({"n": 10, "method": ["tree", "projection"], "evaluations": 900})",
                             R"({"n": 10, "method": ["tree", "projection"], "evaluations": 1e6})"})
        EXPECT_EQ(cellPairs(planIn(text)),
                  (std::vector<CellPair>{{"method", 0, 1, Obstacle::None}}));
}

TEST(Contrasts, AValueKeepsItsLabelWhereItIsThePresetsOwn) {
    // The preset's depth is 5 at n = 10 and 7 at n = 12.
    EXPECT_EQ(
        cellLabels(planIn(R"({"n": [10, 12], "preset": "paper", "max_depth": [5, 7]})")),
        (std::vector<std::string>{"max_depth 5", "max_depth 7", "max_depth 5", "max_depth 7"}));
    const Plan plan = builtInPlan(BuiltInPlan::PaperDepth5);
    const std::vector<std::string> labels = cellLabels(plan);
    EXPECT_EQ(plan.cells.size(), 5U * 4);
    EXPECT_EQ(std::set(labels.begin(), labels.end()).size(), 5U);
    for (const Settings& cell : plan.cells) {
        EXPECT_EQ(cell.method.maxDepth, 5);
        EXPECT_EQ(publishedBest(cell).value_or(0),
                  isDual(cell.problem.target()) ? rowCount(cell.n()) : 0);
    }
}

TEST(Conclusions, GiveTheCostOfEachAimAndNameIt) {
    const Scratch scratch;
    const Plan plan = planIn(R"({"runs": 2, "target": ["self-dual", "bent"], "n": [8, 10],
        "method": ["tree", "bitstring"]})");
    const std::string said =
        allConclusionsOf(studyCosting(scratch.path(), plan, {18'083, 0, 0, 0, 7, 9, 1985, 4000}));
    EXPECT_TRUE(mentions(said,
                         "For “self-dual” at n = 8, the evaluations per success, failed runs "
                         "included, were 18,083 with “tree, self-dual, fit2”. There was no success "
                         "with “bitstring, self-dual, fit2”."));
    EXPECT_TRUE(mentions(said, "For “bent” at n = 10"));
    EXPECT_TRUE(mentions(said, "from 1,985 with “tree, bent, nonlinearity” to 4,000 with"));
}

TEST(Study, ComparesMethodsOnGoalsAtAnOddSize) {
    const Scratch scratch;
    const Plan plan = planIn(R"({"n": 5, "runs": 3, "evaluations": 3000,
        "goal": ["balanced, nonlinearity >= 12", "balanced, min absolute-indicator"],
        "method": ["tree", "bitstring"]})");
    EXPECT_NE(plan.settingsOf(0, 0).seed, plan.settingsOf(2, 0).seed);
    for (const int index : {1, 0}) {
        Study share = Study::create(scratch.path(), plan);
        runStudy(share, {index, 2}, {}, [](const StudyProgress&) {});
    }
    const Study study(scratch.path());
    ASSERT_TRUE(study.complete());
    for (const RunId id : study.finishedRuns()) {
        const Problem& problem = plan.cells[id.cell].problem;
        EXPECT_FALSE(study.lacksClasses(id));
        ASSERT_EQ(study.solutionsOf(id).size(), 1U);
        const Analysis found(study.solutionsOf(id).front().function);
        EXPECT_EQ(meets(found, problem.goal), Answer::Yes);
        EXPECT_EQ(study.record(id)->value,
                  id.cell < 2 ? std::nullopt : valueOf(Property::AbsoluteIndicator, found));
    }
    const CellSummary least = summarise(study, 3);
    EXPECT_EQ(least.bestValue, std::ranges::min(measuresOf(study.recordsOf(3), Measure::Value)));
    EXPECT_FALSE(least.classes);
    std::set<Measure> tested;
    for (const Comparison& test : compareCells(study))
        if (test.setting == "method" && test.first == 2) tested.insert(test.measure);
    EXPECT_EQ(tested, (std::set{Measure::Fitness, Measure::Nonlinearity, Measure::Evaluations,
                                Measure::Value}));
    EXPECT_TRUE(mentions(allConclusionsOf(study),
                         "For “balanced, min absolute-indicator” at n = 5, the median absolute "
                         "indicator was"));
}

TEST(Study, ACellWithAMaxHasValuesAndNoRateOrCost) {
    const Scratch scratch;
    // The largest nonlinearity is 2 at n = 3. At n = 9 no 30 evaluations come near 244.
    Study study =
        Study::create(scratch.path(), planIn(R"({"n": [3, 9], "runs": 3, "evaluations": 30,
        "goal": "max nonlinearity", "method": "bitstring"})"));
    runStudy(study, {}, {}, [](const StudyProgress&) {});
    const CellSummary small = summarise(study, 0);
    EXPECT_EQ(std::tuple(small.successes, small.worstValue), std::tuple(3U, 2));
    const CellSummary large = summarise(study, 1);
    EXPECT_EQ(std::tuple(large.successes, large.runsWithValue), std::tuple(0U, 3U));
    EXPECT_FALSE(large.successRate || large.expectedEvaluations);
    EXPECT_EQ(large.medianValue,
              quantile(measuresOf(study.recordsOf(1), Measure::Nonlinearity), 0.5));
    EXPECT_TRUE(successTable(study).rows.empty());
    EXPECT_EQ(valuesTable(study).rows.size(), 2U);
    EXPECT_FALSE(mentions(allConclusionsOf(study), "found a solution"));
}

TEST(Plan, OfAxesGivesEachCombinationTheSettingsThatItHas) {
    std::vector<std::string> leftOut;
    const Plan plan = planOfAxes(parseJson(R"({"method": ["bitstring", "projection"],
        "target": ["self-dual", "bent"], "fitness": ["fit1"], "max_depth": [4, 6],
        "preset": ["paper"]})"),
                                 {.sizes = {6}}, leftOut);
    EXPECT_EQ(plan.cells, planIn(R"({"n": 6, "method": "bitstring", "preset": "paper",
        "grids": [{"fitness": "fit1"}, {"target": "bent"}]})")
                              .cells);
    EXPECT_EQ(leftOut.size(), 4U);
    EXPECT_TRUE(
        mentions(errorOf([&] { planOfAxes(Json::object(), {.sizes = {7}}, leftOut); }), "even"));
}

}  // namespace bentscope::test
