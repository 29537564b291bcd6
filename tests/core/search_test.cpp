#include "core/search/search.h"

#include <set>

#include "core/boolean/analysis.h"
#include "core/methods/method.h"
#include "core/search/settings_json.h"
#include "core/search/wording.h"
#include "core/support/json.h"
#include "tests/core/helpers.h"

namespace bentscope::test {

TEST(Search, FastFindsEveryTarget) {
    for (const Target target : valuesOf<Target>()) {
        for (int n = 2; n <= 10; n += 2) {
            for (std::uint64_t seed = 1; seed <= 3; ++seed) {
                const Snapshot run =
                    runToEnd({.n = n, .target = target, .seed = seed, .budget = 2'000'000});
                ASSERT_EQ(run.status, Status::Found) << commandFor(run.settings);
                EXPECT_TRUE(Analysis(bestOf(run)).meets(target));
                EXPECT_EQ(run.history.best()->evaluation, run.evaluations);
            }
        }
    }
}

TEST(Search, PaperPresetHasThePapersParameters) {
    for (const auto& [n, depth] : {std::pair{6, 5}, {10, 5}, {12, 7}, {16, 11}}) {
        const Settings settings = resolve({.n = n, .preset = Preset::Paper});
        EXPECT_EQ(std::tuple(settings.method.population, settings.method.mutation,
                             settings.budget.evaluations, settings.method.maxDepth),
                  std::tuple(500, 0.5, std::optional<std::uint64_t>(1'000'000), depth));
        EXPECT_EQ(std::get<TreeParameters>(settings.method.parameters),
                  (TreeParameters{.initialDepth = depth, .mutationDepth = depth}));
        EXPECT_EQ(settings.method.patience, 0U);
        EXPECT_EQ(settings.method.shaping, Shaping());
    }
}

TEST(Search, ProjectionReachesTheHighestDegree) {
    for (const Target target : {Target::SelfDual, Target::AntiSelfDual}) {
        for (const auto& [n, symmetry] : {std::pair{8, SymmetryKind::None},
                                          {10, SymmetryKind::Rotation},
                                          {12, SymmetryKind::Auto}}) {
            const Snapshot run = runToEnd(
                {.n = n, .target = target, .seed = 1, .minDegree = n / 2, .symmetry = symmetry});
            const Analysis found(bestOf(run));
            EXPECT_EQ(run.settings.method.kind(), Method::Projection);
            EXPECT_TRUE(found.meets(target));
            EXPECT_EQ(found.degree, n / 2);
        }
    }
    const Analysis symmetric(
        bestOf(runToEnd({.n = 12, .seed = 1, .minDegree = 6, .symmetry = SymmetryKind::Rotation})));
    EXPECT_TRUE(symmetric.selfDual && symmetric.rotationSymmetric && symmetric.degree == 6);
}

TEST(Search, EveryMethodKeepsItsSymmetry) {
    for (const Method method : valuesOf<Method>()) {
        EXPECT_TRUE(isRotationSymmetric(bestOf(runToEnd({.n = 8,
                                                         .method = method,
                                                         .seed = 1,
                                                         .budget = 700,
                                                         .symmetry = SymmetryKind::Rotation}))));
        const Snapshot run = runToEnd(
            {.n = 8, .method = method, .seed = 1, .budget = 700, .symmetry = SymmetryKind::Auto});
        const TruthTable f = bestOf(run);
        ASSERT_FALSE(run.history.best()->symmetry.empty());
        for (const LinearMap& map : run.history.best()->symmetry)
            EXPECT_EQ(TruthTable::from(8, [&](Row x) { return f[map(x)]; }), f);
    }
}

TEST(Search, ADrawnSymmetryHasNoIdleGenerator) {
    Random random(1);
    for (const int n : {4, 6, 10, 18}) {
        const Settings settings =
            resolve({.n = n, .method = Method::Projection, .symmetry = SymmetryKind::Auto});
        for (int draw = 0; draw < (n < 18 ? 30 : 2); ++draw) {
            const Symmetry symmetry = drawSymmetry(settings, random);
            for (const LinearMap& map : symmetry) {
                EXPECT_NE(map, LinearMap::identity(n));
                EXPECT_EQ(std::ranges::count(symmetry, map), 1);
                EXPECT_EQ(map.after(map.transposed()), LinearMap::identity(n));
            }
        }
    }
}

TEST(Search, EvolutionHonoursTheMinimumDegree) {
    const Analysis found(bestOf(runToEnd(
        {.n = 6, .method = Method::Tree, .seed = 1, .budget = 3'000'000, .minDegree = 3})));
    EXPECT_TRUE(found.selfDual);
    EXPECT_EQ(found.degree, 3);
}

TEST(Search, CollectsAllTwentyOfFourVariables) {
    const Snapshot run = runToEnd({.n = 4, .method = Method::Projection, .seed = 1, .count = 20});
    std::set<TruthTable> distinct;
    for (const CandidatePtr& solution : run.history.solutions)
        distinct.insert(functionOf(run.settings, *solution));
    EXPECT_EQ(distinct.size(), 20U);
    for (const TruthTable& f : distinct) EXPECT_TRUE(Analysis(f).selfDual);
}

TEST(Search, NeitherCacheNorCheckpointsChangeTheResult) {
    const Scratch scratch;
    for (const Request& request :
         {Request{.n = 10, .seed = 3, .budget = 14'000},
          {.n = 8,
           .preset = Preset::Paper,
           .seed = 3,
           .budget = 1500,
           .symmetry = SymmetryKind::Auto},
          {.n = 8, .method = Method::Bitstring, .seed = 3, .budget = 1500},
          {.n = 12, .seed = 3, .budget = 6000, .minDegree = 6, .count = 3},
          {.seed = 3, .budget = 3000, .formulaSizes = {6, 8}},
          {.seed = 3,
           .budget = 1500,
           .construction = ConstructionSettings{.from = 2, .second = 4}}}) {
        auto search = std::make_unique<Search>(resolve(request));
        for (std::uint64_t slice = 7; search->status() == Status::Running; slice *= 6) {
            search->advance({.evaluations = slice});
            saveCheckpoint(*search, scratch / "run.json");
            search = loadCheckpoint(scratch / "run.json");
        }
        EXPECT_TRUE(sameResult(search->snapshot(), runToEnd(request, 1, ScoreCache::Off)))
            << commandFor(search->settings());
    }
}

TEST(Search, ARunOfAnotherAlgorithmOpensButDoesNotContinue) {
    Search search(resolve({.n = 12, .seed = 1}));
    search.advance({.evaluations = 100});
    Json saved = search.save();
    saved["settings"]["algorithm"] = kAlgorithmVersion + 1;
    Search other(saved);
    EXPECT_EQ(bestOf(other.snapshot()), bestOf(search.snapshot()));
    EXPECT_TRUE(mentions(errorOf([&] { other.advance({}); }), "can be opened, but not continued"));
}

TEST(Settings, RefusesWhatCannotWork) {
    const std::vector<std::pair<Request, std::string>> cases{
        {{.n = 7}, "even"},
        {{.n = 26}, "from 2 to 24"},
        {{.n = 8, .target = Target::Bent, .fitness = Fitness::Fit1}, "does not go with"},
        {{.n = 8, .target = Target::SelfDual, .fitness = Fitness::Nonlinearity},
         "does not go with"},
        {{.n = 7, .method = Method::Projection, .goal = parseGoal("balanced")}, "only bent"},
        {{.n = 8, .method = Method::Projection, .preset = Preset::Paper}, "fast preset"},
        {{.n = 8, .budget = 0}, "budget"},
        {{.n = 8, .population = 2}, "population"},
        {{.n = 8, .maxDepth = 33}, "depth"},
        {{.n = 8, .maxDepth = 1}, "cannot hold"},
        {{.n = 8, .preset = Preset::Paper, .maxDepth = 32}, "memory"},
        {{.n = 8, .mutation = 1.5}, "mutation"},
        {{.n = 8, .minDegree = 5}, "degree above 4"},
        {{.n = 8, .target = Target::AntiSelfDual, .symmetry = SymmetryKind::Rotation},
         "no rotation-symmetric"},
        {{.n = 6, .minDegree = 3, .symmetry = SymmetryKind::Rotation}, "quadratic"},
        {{.n = 4, .count = 21}, "only 20"},
    };
    for (const auto& each : cases)
        EXPECT_TRUE(mentions(errorOf([&] { resolve(each.first); }), each.second));
}

TEST(Settings, SurviveJsonAndTheirOwnRequest) {
    for (const Request& request :
         {Request{.n = 8, .seed = ~std::uint64_t{0}},
          {.n = 10, .budget = 5, .population = 9, .maxDepth = 3, .mutation = 0.1},
          {.n = 12, .minDegree = 4}}) {
        const Settings settings = resolve(request);
        EXPECT_EQ(settingsFromJson(parseJson(printJson(toJson(settings)))), settings);
        EXPECT_EQ(resolve(requestFor(settings)), settings);
    }
}

TEST(Settings, ALargePopulationIsNotRestartedBeforeItBreeds) {
    EXPECT_EQ(runToEnd({.n = 16, .seed = 1, .budget = 12'000, .population = 6000}).restarts, 0U);
}

}  // namespace bentscope::test
