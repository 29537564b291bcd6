#include "core/census/census.h"
#include "core/classes/atlas_making.h"
#include "core/study/study.h"
#include "core/support/json.h"
#include "tests/core/helpers.h"

namespace bentscope::test {

// Python's lock is held by that thread alone.
TEST(Threads, AnOwnFitnessStaysOnTheCallingThread) {
    std::atomic<int> elsewhere = 0;
    const auto flat = [&, caller = std::this_thread::get_id()](const auto&, auto) {
        if (std::this_thread::get_id() != caller) ++elsewhere;
        return 0.0;
    };
    Search search(resolve(
        {.n = 6, .seed = 1, .budget = 20'000, .ownFitness = std::make_shared<OwnFitness>(flat)}));
    search.advance({.jobs = 4});
    EXPECT_EQ(search.evaluations(), 20'000U);
    EXPECT_EQ(elsewhere, 0);
}

TEST(Threads, JobsNeverChangeASearch) {
    for (std::uint64_t seed = 1; seed <= 4; ++seed) {
        // Short attempts, and budgets that fall inside an attempt that has been run ahead.
        for (Settings settings :
             {resolve({.n = 10, .seed = seed, .budget = 700 * seed, .population = 20}),
              resolve({.n = 6, .seed = seed, .population = 20}),
              resolve({.n = 10, .seed = seed, .minDegree = 5, .count = 3})}) {
            settings.method.patience = 150;
            Search alone(settings);
            alone.advance({});
            for (const int jobs : {2, 5}) {
                Search shared(settings);
                // Slices end by the clock and by the count in turn. Under a sanitizer the first
                // kind is over before its threads have started.
                while (shared.status() == Status::Running) {
                    shared.advance({.time = std::chrono::microseconds(700 * seed), .jobs = jobs});
                    shared.advance({.evaluations = 97 * seed, .jobs = jobs});
                }
                EXPECT_TRUE(sameResult(shared.snapshot(), alone.snapshot()))
                    << "seed " << seed << ", " << jobs << " jobs";
            }
        }
    }
}

TEST(Threads, JobsNeverChangeASearchByRoutes) {
    std::vector<Request> requests{
        {.n = 6, .goal = parseGoal("balanced, nonlinearity >= 26"), .seed = 1, .count = 12},
        {.n = 6, .goal = parseGoal("max nonlinearity, max degree"), .seed = 1, .budget = 300'000}};
    requests.back().starts.set({TruthTable(6), TruthTable::variable(6, 0)});
#ifndef BENTSCOPE_SANITIZED
    // Pools that go on from turn to turn take too long for a sanitizer.
    requests.push_back({.n = 9,
                        .goal = parseGoal("balanced, nonlinearity >= 244"),
                        .seed = 1,
                        .budget = 30'000'000});
#endif
    for (const Request& request : requests) {
        const Snapshot alone = runToEnd(request);
        EXPECT_GT(alone.restarts, 4U);
        Search shared(alone.settings);
        while (shared.status() == Status::Running)
            shared.advance({.evaluations = alone.evaluations / 7, .jobs = 4});
        EXPECT_TRUE(sameResult(shared.snapshot(), alone)) << goalText(*request.goal);
        EXPECT_EQ(shared.history().front.size(), alone.history.front.size());
    }
}

TEST(Threads, JobsNeverChangeASearchForClassesOrAFormula) {
    for (const Request& request :
         {Request{.n = 8, .seed = 1, .count = 3, .outside = Outside::MaioranaMcFarland},
          Request{.n = 6, .seed = 1, .count = 4, .distinct = Distinct::Classes},
          Request{.seed = 1, .budget = 3000, .formulaSizes = std::vector{4, 6}}})
        EXPECT_TRUE(sameResult(runToEnd(request, 3), runToEnd(request)));
}

TEST(Threads, JobsNeverChangeTheListOfACensus) {
    const CensusRequest request{7, parseGoal("nonlinearity >= 56"), {LinearMap::rotation(7)}};
    EXPECT_TRUE(listCensus(request, Control().withJobs(3)) == listCensus(request));
}

TEST(Threads, JobsNeverChangeClassesOrTheAtlas) {
    const Atlas atlas = rebuildAtlas({.n = 6, .seed = 1}, Control().withJobs(3));
    EXPECT_EQ(atlas, atlasOf(6));

    Random random(1);
    std::vector<TruthTable> functions;
    while (functions.size() < 40) functions.push_back(atlas.draw(Target::SelfDual, random));
    const auto membersWith = [&](int jobs) {
        std::vector<std::vector<std::size_t>> members;
        for (const auto& group : classify(functions, {.control = Control().withJobs(jobs)}).classes)
            members.push_back(group.members);
        return members;
    };
    EXPECT_GT(membersWith(1).size(), 1U);
    EXPECT_EQ(membersWith(3), membersWith(1));
}

TEST(Threads, JobsShardsAndStopsNeverChangeAStudy) {
    const Scratch scratch;
    const Plan plan = builtInPlan(BuiltInPlan::Paper, {.runs = 3, .sizes = {6}, .budget = 800});
    const auto run = [&](const char* name, Shard shard, int jobs, std::size_t stopAfter) {
        Study study = Study::create(scratch / name, plan);
        std::atomic<bool> stop = false;
        runStudy(study, shard, Control(stop).withJobs(jobs),
                 [&](const StudyProgress& progress) { stop = progress.done >= stopAfter; });
        return readFile(scratch / name / "runs.csv");
    };
    const std::string expected = run("one", {}, 1, 99);
    EXPECT_EQ(std::ranges::count(expected, '\n'), 1 + 7 * 3);
    EXPECT_EQ(run("two", {}, 2, 99), expected);
    EXPECT_NE(run("stopped", {}, 3, 5), expected);
    EXPECT_EQ(run("stopped", {}, 2, 99), expected);
    EXPECT_NE(run("shards", {1, 2}, 2, 99), expected);
    EXPECT_EQ(run("shards", {0, 2}, 1, 99), expected);
}

}  // namespace bentscope::test
