#include "core/study/study.h"

#include "core/formats/entry.h"
#include "core/study/report.h"
#include "core/study/summary.h"
#include "core/support/json.h"
#include "tests/core/helpers.h"

namespace bentscope::test {

TEST(Statistics, MannWhitneyGivesThePublishedValues) {
    // Hollander and Wolfe's permeability data, the example of R's wilcox.test: W = 35, one-sided p
    // = 0.1272.
    const auto exact =
        mannWhitney(std::vector{0.80, 0.83, 1.89, 1.04, 1.45, 1.38, 1.91, 1.64, 0.73, 1.46},
                    std::vector{1.15, 0.88, 0.90, 0.74, 1.21});
    EXPECT_EQ(exact.u, 35);
    EXPECT_NEAR(exact.p / 2, 0.1272, 5e-5);
    // R's sleep data, with ties: wilcox.test(extra ~ group) gives W = 25.5 and p = 0.06933.
    const auto tied = mannWhitney(std::vector{0.7, -1.6, -0.2, -1.2, -0.1, 3.4, 3.7, 0.8, 0.0, 2.0},
                                  std::vector{1.9, 0.8, 1.1, 0.1, -0.1, 4.4, 5.5, 1.6, 4.6, 3.4});
    EXPECT_EQ(tied.u, 25.5);
    EXPECT_NEAR(tied.p, 0.06933, 5e-6);
    EXPECT_EQ(mannWhitney(std::vector{1.0, 1.0}, std::vector{1.0, 1.0}).p, 1);
}

TEST(Statistics, HolmWilsonAndQuantiles) {
    // Times 4, 3, 2 and 1 in rising order, and never below the one before.
    const std::vector<double> adjusted = holm(std::vector{0.01, 0.04, 0.03, 0.005});
    for (std::size_t i = 0; i < 4; ++i)
        EXPECT_NEAR(adjusted[i], (std::array{0.03, 0.06, 0.06, 0.02}[i]), 1e-12);
    // Newcombe (1998), "Two-sided confidence intervals for the single proportion".
    EXPECT_NEAR(wilsonInterval(81, 263).low, 0.2553, 5e-5);
    EXPECT_NEAR(wilsonInterval(81, 263).high, 0.3662, 5e-5);
    EXPECT_NEAR(wilsonInterval(0, 20).high, 0.1611, 5e-5);
    EXPECT_EQ(quantile({4, 1, 3, 2}, 0.25), 1.75);
}

TEST(Plan, BuiltInOnesHaveThePapersCells) {
    const Plan paper = builtInPlan(BuiltInPlan::Paper);
    EXPECT_EQ(paper.cells.size(), 7U * 6);
    EXPECT_EQ(paper.runs, 30);
    EXPECT_EQ(builtInPlan(BuiltInPlan::PaperConstructions).cells.size(), 4U * 2 * 2);
    EXPECT_EQ(planFromJson(toJson(paper)), paper);
    EXPECT_EQ(builtInPlan(BuiltInPlan::Paper, {.runs = 4, .sizes = {8}}).settingsOf(0, 3),
              paper.settingsOf(2, 3));
    EXPECT_NE(paper.settingsOf(2, 3).seed, paper.settingsOf(3, 3).seed);
}

TEST(Plan, NamesWhatIsWrong) {
    for (const auto& each :
         {std::pair{R"({"n": 6, "fitnes": "fit1"})", "\"fitnes\" is not a setting"},
          {R"({"n": [6, 7]})", "n:7"},
          {R"({"n": 6.5})", "whole number"},
          {R"({"n": 6, "runs": 0})", "runs"},
          {R"({"n": []})", "no values"},
          {"[]", "object"}})
        EXPECT_TRUE(mentions(errorOf([&] { planFromJson(parseJson(each.first)); }), each.second));
}

TEST(Plan, AroundASearchIsThePlanThatAUserWouldWrite) {
    const auto written = [](const char* text) { return planFromJson(parseJson(text)).cells; };
    const Settings search = resolve({.n = 8, .seed = 5, .minDegree = 4, .count = 3});
    EXPECT_EQ(planAround(search, {.sizes = {8, 10}}).cells,
              written(R"({"n": [8, 10], "min_degree": 4})"));
    EXPECT_EQ(planAround(search, {.sizes = {16}}).cells.at(0).method.symmetry, SymmetryKind::Auto);
    EXPECT_EQ(planAround(resolve({.n = 6, .budget = 500, .population = 50}), {}).name,
              "tree, self-dual, fit2, fast, population 50");
    EXPECT_EQ(planAround(resolve({.n = 6, .budget = 500}), {}).cells,
              written(R"({"n": 6, "evaluations": 500})"));

    Settings construction = resolve({.seed = 5, .construction = ConstructionSettings{.from = 4}});
    construction = Search(construction).snapshot().settings;
    EXPECT_EQ(planAround(construction, {.sizes = {6}, .budget = 900}).cells,
              written(R"({"from": 6, "evaluations": 900})"));
    const Settings fromFile = resolve({.construction = ConstructionSettings{.seedFile = "s.hex"}});
    EXPECT_TRUE(mentions(errorOf([&] { planAround(fromFile, {.sizes = {4}}); }), "given a file"));
}

TEST(Study, GivesBackWhatItsRunsFound) {
    const Scratch scratch;
    Study study = Study::create(scratch.path(), planFromJson(parseJson(R"({"runs": 1, "grids": [
        {"n": 6, "symmetry": ["none", "rotation"]}, {"n": 10, "min_degree": 4},
        {"from": 4, "seeds": "mixed"}]})")));
    runStudy(study, {}, {}, [](const StudyProgress&) {});
    ASSERT_EQ(study.finishedRuns().size(), 4U);
    for (const RunId id : study.finishedRuns()) {
        const Entry kept = study.solutionsOf(id).at(0);
        const Entry replayed = entriesOf(runToEnd(requestFor(kept.settings.value()))).front();
        EXPECT_TRUE(meetsTarget(kept.function, Target::SelfDual));
        EXPECT_EQ(std::tie(kept.function, kept.genome, kept.symmetry, kept.origin),
                  std::tie(replayed.function, replayed.genome, replayed.symmetry, replayed.origin));
    }
    // A run's file need not hold the tree.
    EXPECT_EQ(Study(Path(FIXTURES) / "study-retuned-v1").solutionsOf({}).at(0).function.hex(),
              "fca9");
}

TEST(Study, NamesADamagedRunAndMakesItAgain) {
    const Scratch scratch;
    const Plan plan =
        planFromJson(parseJson(R"({"n": 4, "fitness": ["fit1", "fit2"], "runs": 3})"));
    const auto complete = [&] {
        Study study = Study::create(scratch.path(), plan);
        std::size_t made = 0;
        runStudy(study, {}, {}, [&](const StudyProgress&) { ++made; });
        return made;
    };
    EXPECT_EQ(complete(), 6U);
    const std::string table = readFile(scratch / "runs.csv");
    const Path file = scratch / "runs/cell002-run001.json";
    for (const std::string& damage :
         {readFile(file).substr(0, 50), replaced(readFile(file), "\"degree\":2", "\"degree\":3"),
          readFile(scratch / "runs/cell001-run001.json")}) {
        writeFile(file, damage);
        EXPECT_TRUE(mentions(Study(scratch.path()).warnings().at(0), "cell002-run001.json"));
        EXPECT_EQ(complete(), 1U);
        EXPECT_EQ(readFile(scratch / "runs.csv"), table);
    }
    EXPECT_EQ(compareCells(Study(scratch.path())).size(), 3U);
    EXPECT_TRUE(
        mentions(errorOf([&] { Study::create(scratch.path(), builtInPlan(BuiltInPlan::Paper)); }),
                 "different plan"));
}

TEST(Study, BegunBeforeARetuningGoesOnWithItsOwnParameters) {
    const Scratch scratch;
    std::filesystem::copy(Path(FIXTURES) / "study-retuned-v1", scratch.path(),
                          std::filesystem::copy_options::recursive);
    Json asked = parseJson(R"({"runs": 2, "n": 4, "preset": ["fast", "paper"]})");
    Study study = Study::create(scratch.path(), planFromJson(asked));
    ASSERT_EQ(study.runsDone(), 3U);
    runStudy(study, {}, {}, [](const StudyProgress&) {});
    // The release that began it needed this many for the missing run.
    EXPECT_EQ(study.recordsOf(0).at(1).evaluations, 2262U);
    // The two cells still differ in the preset alone.
    EXPECT_EQ(compareCells(study).size(), 3U);
    asked["mutation"] = 0.7;
    EXPECT_TRUE(mentions(errorOf([&] { Study::create(scratch.path(), planFromJson(asked)); }),
                         "different plan"));
}

TEST(Table, KeepsTextAsText) {
    const Table table{{"a_b"},
                      {{std::string("=SUM(A1), \"x\"")}, {-1.5}, {std::string("\\input{f} & 5%")}}};
    EXPECT_EQ(csvText(table), "a_b\n\"'=SUM(A1), \"\"x\"\"\"\n-1.5\n\\input{f} & 5%\n");
    EXPECT_TRUE(mentions(latexText(table), R"(\textbackslash{}input\{f\} \& 5\%)"));
}

}  // namespace bentscope::test
