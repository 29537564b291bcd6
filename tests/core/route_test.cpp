#include "core/route/route.h"

#include "core/formats/write/function_json.h"
#include "core/goal/bounds.h"
#include "core/kernel/simd.h"
#include "core/route/steps.h"
#include "core/search/settings_json.h"
#include "core/search/wording.h"
#include "core/study/study.h"
#include "tests/core/helpers.h"

namespace bentscope::test {
namespace {

Request routedFor(int n, const char* goal, std::uint64_t budget = 200'000'000) {
    return {.n = n, .goal = parseGoal(goal), .seed = 1, .budget = budget};
}

std::string needOf(const RouteSteps& steps, const char* goal) {
    const std::optional<Goal> need = goalOfStep(steps, 0, parseGoal(goal));
    return need ? goalText(*need) : "nothing will do";
}

std::multiset<std::int32_t> sizesInSpectrum(const TruthTable& f, std::int32_t factor = 1) {
    std::multiset<std::int32_t> sizes;
    for (const std::int32_t value : walsh(f)) sizes.insert(factor * std::abs(value));
    return sizes;
}

}  // namespace

TEST(RouteSteps, EachTranslatesEveryClauseOrIsRuledOut) {
    const auto lift = [](int from, int n) {
        return RouteSteps{{StepKind::Search, from}, {StepKind::Lift, n}};
    };
    EXPECT_EQ(needOf(lift(11, 15), "balanced, nonlinearity >= 16280"),
              "nonlinearity >= 998, balanced");
    EXPECT_EQ(needOf(lift(6, 12), "self-dual, degree = 3"), "self-dual, degree = 3");
    EXPECT_EQ(needOf(lift(8, 10), "absolute-indicator <= 64"), "absolute-indicator <= 16");
    // These need a bent function of degree 5, and a nonlinearity of 58, of 8 and 7 variables.
    EXPECT_EQ(needOf(lift(8, 10), "nonlinearity >= 496, degree >= 5"), "nothing will do");
    EXPECT_EQ(needOf(lift(7, 9), "nonlinearity >= 244"), "nothing will do");
    EXPECT_EQ(needOf(lift(6, 8), "negabent"), "nothing will do");
    EXPECT_EQ(needOf({{StepKind::Search, 6}, {StepKind::Sum, 9, {}, DrawnFamily::Linear}},
                     "resiliency >= 2, nonlinearity >= 224"),
              "nonlinearity >= 28, bent");
}

TEST(RouteSteps, AJoinDoublesTheSpectrumAndAnAffineStepGivesResiliency) {
    Random random(1);
    for (int round = 0; round < 10; ++round) {
        const TruthTable g = randomTable(7, random);
        const TruthTable joined = takeStep({StepKind::Join, 9}, g, random).value();
        std::multiset<std::int32_t> wanted;
        for (int copy = 0; copy < 4; ++copy) wanted.merge(sizesInSpectrum(g, 2));
        EXPECT_EQ(sizesInSpectrum(joined), wanted);

        const auto moved = takeStep({StepKind::Affine, 9}, joined, random);
        // A function of odd weight has no zero in its spectrum.
        EXPECT_EQ(moved.has_value(), g.weight() % 2 == 0);
        if (!moved) continue;
        EXPECT_GE(valueOf(Property::Resiliency, Analysis(*moved)), 1);
        EXPECT_EQ(sizesInSpectrum(*moved), wanted);
    }
}

TEST(RouteSteps, ADrawFollowsWhatItsFamilyCanChoose) {
    using enum DrawnFamily;
    Random random(1);
    for (const auto& [family, n, text] :
         std::initializer_list<std::tuple<DrawnFamily, int, const char*>>{
             {Linear, 9, "nonlinearity = 0, resiliency = 5"},
             {Quadratic, 8, "anti-self-dual, degree = 2"},
             {Quadratic, 9, "nonlinearity = 192"},
             {MaioranaMcFarland, 10, "bent, degree <= 3"},
             {MaioranaMcFarland, 9, "resiliency >= 3"},
             {Dillon, 8, "self-dual, degree = 4"},
             {Polynomial, 7, "homogeneous, rotation-symmetric, degree <= 3"},
             {Power, 7, "degree <= 3"},
             {Symmetric, 6, "rotation-symmetric"}})
        for (int round = 0; round < 5; ++round) {
            const Goal goal = parseGoal(text);
            ASSERT_TRUE(maySuit(family, n, goal)) << text;
            EXPECT_EQ(meets(Analysis(drawFrom(family, n, goal, random)), goal), Answer::Yes)
                << text;
        }
}

TEST(Routes, WhatWorkedBeforeComesFirstAndABareDrawLast) {
    for (const Target target : valuesOf<Target>())
        EXPECT_FALSE(resolve({.n = 16, .target = target}).method.takesRoutes());
    const Settings large = resolve({.n = 24, .minDegree = 12});
    EXPECT_EQ(routesFor(large).front().steps,
              (RouteSteps{{StepKind::Search, 24, Method::Projection}}));
    for (const char* goal : {"bent, degree = 2", "balanced, max nonlinearity", "weight = 100"})
        for (const Route& route : routesFor(resolve(routedFor(10, goal))))
            EXPECT_TRUE(lastMethodOf(route.steps) || route.isLastResort) << goal;
}

TEST(Routes, ANamedMethodSearchesAloneAndDrawsNothing) {
    Request request = routedFor(13, "balanced, max nonlinearity");
    request.method = Method::Tabu;
    const std::vector<Route> routes = routesFor(resolve(request));
    EXPECT_GT(routes.size(), 1U);
    for (const Route& route : routes)
        for (const RouteStep& step : route.steps)
            EXPECT_TRUE(step.method == Method::Tabu || step.kind == StepKind::Lift);
    request.liftFrom = 13;
    EXPECT_FALSE(resolve(request).method.takesRoutes());
    EXPECT_EQ(resolve(requestFor(resolve(request))), resolve(request));
}

// Its cells were given a method and a lift then, and the first two were one.
TEST(Routes, AStudyFromBeforeThemGoesOnFromItsPlan) {
    const auto planOf = [](const char* grids) {
        return planFromJson(
            parseJson(fmt::format(R"({{"goal": "max nonlinearity", "grids": [{}]}})", grids)));
    };
    const Scratch scratch;
    const Plan before =
        planOf(R"({"n": 13, "method": "tabu", "lift_from": 11}, {"n": 8, "method": "tree"})");
    Study::create(scratch.path(), before);
    const Plan now = planOf(R"({"n": 13, "method": [null, "tabu"]}, {"n": 8, "method": "tree"})");
    EXPECT_EQ(Study::create(scratch.path(), now).plan(), before);
    EXPECT_THROW(Study::create(scratch.path(), planOf(R"({"n": [13, 8]})")), Error);
}

TEST(Routes, AResultTellsItsRouteAndItsLastMethod) {
    const Snapshot run = runToEnd(routedFor(12, "balanced, nonlinearity >= 2010"));
    const Json json = resultJson(SearchResult(run));
    EXPECT_EQ(json["function"]["nonlinearity"], 2010);
    EXPECT_EQ(json["route"][0]["step"], "family");
    EXPECT_EQ(json["route"][0]["nonlinearity"], 2016);
    EXPECT_EQ(json["settings"]["method"], "tabu");
    EXPECT_EQ(json["settings"]["lift_from"], 12);
    EXPECT_TRUE(mentions(json["origin"], "was drawn at random"));
    EXPECT_EQ(settingsFromJson(json["settings"]), run.settings);
    EXPECT_EQ(resolve(requestFor(run.settings)), run.settings);
    EXPECT_FALSE(mentions(commandFor(run.settings), "--method"));
    EXPECT_EQ(formatVersionFor(run.settings), 4);
    EXPECT_TRUE(mentions(routeText({{StepKind::Family, 8, {}, DrawnFamily::Dillon}}),
                         "not the result of a search"));
}

TEST(Routes, AreTheSameRunHoweverItIsDriven) {
    for (const auto& [n, goal, budget] : std::initializer_list<std::tuple<int, const char*, int>>{
             {9, "resiliency >= 1, max nonlinearity", 14'000'000},
             {8, "balanced, max nonlinearity, min absolute-indicator", 8'000'000}}) {
        const Snapshot whole = runToEnd(routedFor(n, goal, budget));
        EXPECT_GT(whole.restarts, 6U) << goal;
        const Snapshot resumed = runInPieces(whole.settings);
        EXPECT_TRUE(sameResult(resumed, whole)) << goal;
        EXPECT_EQ(toJson(resumed.history, whole.settings)["front"],
                  toJson(whole.history, whole.settings)["front"]);
        useSimd(Simd::Portable);
        EXPECT_TRUE(sameResult(runToEnd(routedFor(n, goal, budget)), whole)) << goal;
        useSimd(Simd::Best);
    }
}

TEST(Routes, AHaltedStepIsMadeAgain) {
    const Settings settings =
        resolve(routedFor(7, "max nonlinearity, max algebraic-immunity", 30'000));
    Search whole(settings);
    whole.advance({});
    auto halted = std::make_unique<Search>(settings);
    for (int patience = 1; halted->status() == Status::Running; patience += 7) {
        int left = patience;
        halted->advance({.control = Control([&] { return --left < 0; })});
        halted = std::make_unique<Search>(halted->save());
    }
    EXPECT_TRUE(sameResult(halted->snapshot(), whole.snapshot()));
}

// With 5 variables, the highest nonlinearity is 12 up to resiliency 1, and 8 at resiliency 2. Above
// that a function is affine (Siegenthaler), and the sum of all variables has resiliency 4.
TEST(TradeOffs, TheFrontOfFiveVariablesIsFoundWhole) {
    const Snapshot run = runToEnd(routedFor(5, "max nonlinearity, max resiliency", 20'000'000));
    const Json json = resultJson(SearchResult(run));
    std::vector<std::pair<int, int>> points;
    for (const Json& each : json["functions"])
        points.emplace_back(each["goal"][0]["value"], each["goal"][1]["value"]);
    EXPECT_EQ(points, (std::vector<std::pair<int, int>>{{12, 1}, {8, 2}, {0, 4}}));
    EXPECT_EQ(json["function"]["hex"], json["functions"][0]["hex"]);
    EXPECT_EQ(json["found"], true);
}

TEST(TradeOffs, AnAimLiesJustPastACorner) {
    const Goal goal = parseGoal("max nonlinearity, min absolute-indicator");
    const Front front{{492, -40}, {480, -24}};
    std::set<std::pair<double, double>> corners;
    for (Random random(1); corners.size() < 3;) {
        const Goal aim = aimedPast(front, goal, 10, random);
        ASSERT_EQ(aim.extremes().size(), 1U);
        corners.emplace(aim.least(Property::Nonlinearity).value_or(0),
                        aim.most(Property::AbsoluteIndicator).value_or(1024));
    }
    EXPECT_EQ(corners, (std::set<std::pair<double, double>>{{0, 23}, {481, 39}, {493, 1024}}));
}

TEST(TradeOffs, AFullFrontKeepsItsEnds) {
    Front front;
    for (const double x : {0, 10, 11, 12, 30}) EXPECT_TRUE(addToFront(front, Measures{x, -x}, 4));
    EXPECT_EQ(front, (Front{{30, -30}, {12, -12}, {10, -10}, {0, 0}}));
    EXPECT_FALSE(addToFront(front, Measures{12, -12}));
}

TEST(TradeOffs, SomeGoalsAndSettingsAreRefused) {
    EXPECT_TRUE(mentions(
        errorOf([] { parseGoal("max degree, max weight, max nonlinearity, max rayleigh"); }),
        "up to 3"));
    Request request = routedFor(6, "max degree, max nonlinearity");
    request.count = 2;
    EXPECT_TRUE(mentions(errorOf([&] { resolve(request); }), "give a front"));
}

}  // namespace bentscope::test
