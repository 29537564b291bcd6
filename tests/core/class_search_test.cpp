#include "core/census/census.h"
#include "core/classes/atlas_making.h"
#include "core/classes/classify.h"
#include "core/classes/invariants.h"
#include "core/search/search.h"
#include "core/search/wording.h"
#include "core/study/study.h"
#include "core/study/summary.h"
#include "core/support/json.h"
#include "tests/core/helpers.h"

namespace bentscope::test {
namespace {

std::vector<TruthTable> solutionTables(const Snapshot& snapshot) {
    std::vector<TruthTable> tables;
    tables.reserve(snapshot.history.solutions.size());
    for (const CandidatePtr& solution : snapshot.history.solutions)
        tables.push_back(functionOf(snapshot.settings, *solution));
    return tables;
}

void runWhole(Study& study) {
    runStudy(study, {}, Control().withJobs(2), [](const StudyProgress&) {});
}

}  // namespace

TEST(ClassSearch, OnlyAFunctionOutsideTheClassEndsIt) {
    for (const std::uint64_t seed : {1, 2, 3}) {
        const Request request{
            .n = 10, .seed = seed, .count = 2, .outside = Outside::MaioranaMcFarland};
        const Snapshot run = runToEnd(request);
        EXPECT_EQ(run.settings.method.kind(), Method::Projection);
        ASSERT_EQ(solutionTables(run).size(), 2U);
        for (const TruthTable& f : solutionTables(run))
            EXPECT_TRUE(meetsTarget(f, Target::SelfDual) && linearitySubspace(f).dimension() < 5);
        EXPECT_TRUE(sameResult(run, runToEnd(request, 3)));
    }
}

TEST(ClassSearch, ASolutionInsideTheClassIsNotCalledFound) {
    const Snapshot run = runToEnd({.n = 8,
                                   .method = Method::Tree,
                                   .seed = 1,
                                   .budget = 20'000,
                                   .outside = Outside::MaioranaMcFarland});
    EXPECT_EQ(run.status, Status::OutOfBudget);
    EXPECT_TRUE(meetsTarget(bestOf(run), Target::SelfDual));
    EXPECT_TRUE(mentions(adviceFor(run), "inside Maiorana-McFarland"));
}

TEST(ClassSearch, FindsTheSameDistinctClassesHoweverItIsCut) {
    const Request request{.n = 6, .seed = 1, .count = 4, .distinct = Distinct::Classes};
    const Snapshot whole = runToEnd(request);
    EXPECT_EQ(classify(solutionTables(whole)).classes.size(), 4U);

    // A slice with no time makes no evaluation if a solution is waiting for its class.
    auto search = std::make_unique<Search>(resolve(request));
    while (search->status() == Status::Running) {
        const std::uint64_t before = search->evaluations();
        search->advance({.time = {}});
        if (search->evaluations() > before) continue;
        search = std::make_unique<Search>(search->save());
        search->advance({.evaluations = 1});
    }
    EXPECT_EQ(solutionTables(search->snapshot()), solutionTables(whole));
    EXPECT_EQ(search->evaluations(), whole.evaluations);
}

TEST(ClassSearch, TheCountsUnderRotationAreThoseOfTheCensus) {
    for (const auto& [n, target] : {std::pair{2, Target::SelfDual},
                                    {2, Target::AntiSelfDual},
                                    {4, Target::SelfDual},
                                    {6, Target::SelfDual},
                                    {6, Target::AntiSelfDual},
                                    {8, Target::SelfDual}}) {
        const auto classes =
            classify(listCensus({n, {{clauseOf(target)}}, {LinearMap::rotation(n)}})).classes;
        for (int degree = 2; degree <= (n == 8 ? 4 : 2); ++degree)
            for (const Outside outside : valuesOf<Outside>())
                for (const Distinct distinct : valuesOf<Distinct>()) {
                    Request request{.n = n,
                                    .target = target,
                                    .minDegree = degree,
                                    .symmetry = SymmetryKind::Rotation,
                                    .count = 0,
                                    .distinct = distinct,
                                    .outside = outside};
                    for (const auto& [shared, members] : classes)
                        if (shared.degree >= degree &&
                            (outside == Outside::Nothing || !*shared.maioranaMcFarland))
                            request.count += distinct == Distinct::Classes
                                                 ? 1
                                                 : static_cast<int>(members.size());
                    if (request.count == 0) continue;
                    EXPECT_NO_THROW(resolve(request));
                    ++request.count;
                    EXPECT_TRUE(mentions(errorOf([&] { resolve(request); }), "fewer than the"));
                }
    }
}

TEST(ClassSearch, WhatHasNoAnswerIsRefused) {
    constexpr auto kOutside = Outside::MaioranaMcFarland;
    constexpr auto kClasses = Distinct::Classes;
    for (const auto& [request, cause] : std::initializer_list<std::pair<Request, const char*>>{
             {{.n = 6, .outside = kOutside}, "every bent function of 6 variables"},
             {{.n = 22, .outside = kOutside}, "up to n = 20"},
             {{.n = 18, .count = 2, .distinct = kClasses}, "up to n = 16"},
             {{.n = 2, .count = 2, .distinct = kClasses}, "is only 1 such class,"},
             {{.n = 4, .count = 3, .distinct = kClasses}, "only 2 such classes"},
             {{.n = 6, .minDegree = 3, .count = 6, .distinct = kClasses}, "only 5 such classes"},
             {{.n = 6, .target = Target::Bent, .count = 5, .distinct = kClasses}, "only 4 such"},
             {{.n = 8, .count = 100'000, .distinct = kClasses}, "such classes"},
             {{.n = 8, .symmetry = SymmetryKind::Rotation, .count = 65, .outside = kOutside},
              "only 64 such functions"}})
        EXPECT_TRUE(mentions(errorOf([&request = request] { resolve(request); }), cause));
}

TEST(ClassSearch, OnlyARunThatNeedsItCarriesTheLaterVersion) {
    const Scratch scratch;
    for (const auto& [outside, version] :
         {std::pair(Outside::Nothing, 1), {Outside::MaioranaMcFarland, 2}}) {
        saveCheckpoint(Search(resolve({.n = 8, .seed = 1, .outside = outside})), scratch / "run");
        EXPECT_EQ(parseJson(readFile(scratch / "run"))["version"], version);
        EXPECT_EQ(statedIn(loadCheckpoint(scratch / "run")->settings()).outside, outside);
    }
    const auto stored = loadCheckpoint(Path(FIXTURES) / "run-classes-v2.json");
    stored->setBudget({});
    stored->advance({});
    EXPECT_EQ(classify(solutionTables(stored->snapshot())).classes.size(), 5U);
}

TEST(ClassSearch, AStudyCountsTheClassesOfEachCell) {
    const Scratch scratch;
    Study study = Study::create(scratch / "study", planFromJson(parseJson(R"({"runs": 3, "grids": [
        {"n": 4, "count": 2, "distinct": "classes"},
        {"n": 4, "count": 3, "target": "bent"},
        {"n": 8, "outside": "maiorana-mcfarland"},
        {"n": 8, "evaluations": 1}]})")));
    runWhole(study);
    const Study reopened(scratch / "study");
    for (const auto& [cell, classes] : {std::pair(0, 2), {1, 1}, {2, 3}, {3, 0}})
        EXPECT_EQ(summarise(reopened, cell).classes, classes) << cell;
    EXPECT_EQ(reopened.solutionsOf({1, 2}).size(), 3U);
}

TEST(ClassSearch, AStudyWithoutClassesGainsThemAndLosesNothing) {
    const Scratch scratch;
    std::filesystem::copy(Path(FIXTURES) / "study-retuned-v1", scratch / "study",
                          std::filesystem::copy_options::recursive);
    Study study(scratch / "study");
    const RunRecord before = *study.record({});
    EXPECT_EQ(summarise(study, 0).classes, std::nullopt);
    runWhole(study);
    const Study reopened(scratch / "study");
    EXPECT_EQ(summarise(reopened, 0).unclassified, 0U);
    EXPECT_EQ(std::tie(reopened.record({})->seconds, reopened.record({})->evaluations),
              std::tie(before.seconds, before.evaluations));
    EXPECT_EQ(reopened.solutionsOf({}).at(0).function.hex(), "fca9");
}

}  // namespace bentscope::test
