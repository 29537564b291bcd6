#include "core/kernel/simd.h"
#include "core/methods/tabu/landscape.h"
#include "core/search/settings_json.h"
#include "core/search/wording.h"
#include "core/study/plan.h"
#include "core/support/json.h"
#include "tests/core/helpers.h"
#include "tests/core/plain_flip.h"

namespace bentscope::test {
namespace {

Request tabuFor(int n, std::string_view goal, std::uint64_t budget = 20'000'000) {
    return {.n = n, .method = Method::Tabu, .goal = parseGoal(goal), .seed = 1, .budget = budget};
}

/// Forms with coefficients up to `size`, in bands of each kind.
SignForms randomForms(std::size_t signs, int size, Random& random) {
    using enum SignForms::Power;
    const auto most = static_cast<std::uint64_t>(signs) * size / 2 + 1;
    std::vector<SignForms::Band> bands{
        {2, 1, Fourth, 0}, {2, 0, Fourth, 0}, {4, 70'000, Second, 0}, {2, 3, Fourth, 0}};
    bands.push_back({most > 10'000 ? 2U : 38U, most > 10'000 ? 1U : 21U, Fourth, 0});
    for (SignForms::Band& band : bands) band.mostSquares = band.forms * most * most;
    SignForms forms(signs, bands);
    for (std::size_t sign = 0; sign < signs; ++sign)
        for (std::int16_t& coefficient : forms.column(sign))
            coefficient = static_cast<std::int16_t>(2 * (random.below(size + 1) - size / 2));
    return forms;
}

/// Everything in a saved run but the time that it took.
Json stateOf(const Search& search) {
    Json json = search.save();
    json.erase("seconds");
    return json;
}

}  // namespace

TEST(TabuKernel, EqualsThePlainLoopOnEveryInstructionSet) {
    for (const SimdTarget& target : simdTargets()) {
        useSimd(target);
        Random random(1);
        for (const std::size_t signs : {2, 7, 16, 17, 33, 50, 67, 130}) {
            // From sums that fit 32 bits to values that fill 16.
            for (const int size : {2, 12, 60, static_cast<int>(40'000 / signs / 2 * 2)}) {
                SignForms forms = randomForms(signs, size, random);
                forms.start(std::vector<Word>{random.next(), random.next(), random.next()});
                std::vector<std::int32_t> freeAt(signs);
                freeAt.resize(padded<std::int32_t>(signs), 1000);
                for (int step = 0; step < 20; ++step) {
                    const SignForms::Flip flip = forms.cheapest(freeAt, step);
                    ASSERT_EQ(flip, cheapestPlainly(forms, std::span(freeAt).first(signs), step))
                        << target.name << ", " << signs << " signs, size " << size;
                    forms.flip(flip.sign);
                    freeAt[flip.sign] = step + 2;
                }
            }
        }
    }
    useSimd(Simd::Best);
}

TEST(TabuKernel, KeepsTheSpectrumAndItsFourthPowers) {
    Random random(1);
    for (const int n : {3, 8, 11, 13, 16}) {
        const Aim aim(parseGoal("max nonlinearity"), n, Aim::Latitude::None);
        const GroupFamily family(n, Maps::Linear);
        std::unique_ptr<Landscape> landscape;
        while (!landscape) landscape = orbitLandscape(aim, family.draw(random).symmetry, {4, 64});
        std::vector<Word> bits{0};
        landscape->start(bits);
        std::vector<std::int32_t> freeAt(landscape->unknowns());
        freeAt.resize(padded<std::int32_t>(freeAt.size()), 1000);
        for (int step = 0; step < 4; ++step) {
            const auto [orbit, cost] = landscape->move(freeAt, step);
            flipBit(bits, orbit);
            freeAt[orbit] = 1000;
            const Spectrum spectrum = walsh(landscape->rows().expand(bits));
            std::int64_t sum = 0;
            for (const std::int64_t w : spectrum) sum += (w * w / 4) * (w * w / 4);
            EXPECT_EQ(cost, sum) << n;
            EXPECT_EQ(landscape->absoluteIndicator(), absoluteIndicator(autocorrelation(spectrum)));
        }
    }
}

TEST(Tabu, MeetsGoalsOfEveryKind) {
    for (const auto& [n, goal] : std::initializer_list<std::pair<int, const char*>>{
             {2, "bent"},
             {3, "balanced, nonlinearity >= 2"},
             {7, "nonlinearity >= 56, degree >= 4"},
             {8, "balanced, nonlinearity >= 116"},
             {8, "resiliency >= 1, nonlinearity >= 116"},
             {8, "resiliency >= 2, nonlinearity >= 112"},
             {6, "correlation-immunity >= 2, nonlinearity >= 24"},
             {8, "balanced, absolute-indicator <= 24"},
             {7, "balanced, algebraic-immunity = 4"},
             {8, "bent, negabent, degree >= 3"},
             {7, "negabent, nonlinearity >= 56"},
             {8, "hyper-bent"},
             {8, "anti-self-dual, degree = 4"},
             {8, "outside-maiorana-mcfarland"},
             {5, "rayleigh >= 0.88"},
             {6, "bent, homogeneous, degree = 3"},
             {5, "homogeneous, negabent, degree = 2"},
             {6, "homogeneous, self-dual"},
             {7, "rotation-symmetric, balanced, nonlinearity >= 56"},
             {11, "nonlinearity >= 992"}}) {
        const Snapshot run = runToEnd(tabuFor(n, goal));
        ASSERT_EQ(run.status, Status::Found) << goal;
        const TruthTable f = bestOf(run);
        EXPECT_EQ(meets(Analysis(f), parseGoal(goal)), Answer::Yes) << goal;
        const Candidate& best = *run.history.best();
        if (run.settings.problem.searchedN() != n) continue;
        const auto fixed = [&](Row x) { return f[x] != dot(x, best.added); };
        for (const LinearMap& map : best.symmetry)
            for (Row x = 0; x < f.size(); ++x) ASSERT_EQ(fixed(x), fixed(map(x))) << goal;
    }
}

TEST(Tabu, ItsParametersAreSettings) {
    Request request{.n = 9, .goal = parseGoal("nonlinearity >= 242"), .seed = 1, .budget = 300'000};
    const Snapshot usual = runToEnd(request);
    EXPECT_EQ(usual.restarts, 0U);
    EXPECT_EQ(commandFor(usual.settings).find("orbit"), std::string::npos);

    request.maxOrbits = 30;
    request.stepsPerOrbit = 3;
    request.poolTries = 5;
    const Snapshot run = runToEnd(request);
    EXPECT_GT(run.restarts, 0U);
    EXPECT_TRUE(
        mentions(commandFor(run.settings), "--max-orbits 30 --steps-per-orbit 3 --pool-tries 5"));
    EXPECT_EQ(settingsFromJson(toJson(run.settings)), run.settings);
    const Plan plan =
        planFromJson(parseJson(R"({"n": 7, "goal": "balanced", "pool_tries": [5, 9]})"));
    EXPECT_EQ(cellLabels(plan), (std::vector<std::string>{"pool_tries 5", "pool_tries 9"}));
    EXPECT_EQ(cellPairs(plan).at(0).obstacle, Obstacle::None);

    request.poolTries = 0;
    EXPECT_TRUE(mentions(errorOf([&] { resolve(request); }), "pool_tries"));
    request.method = Method::Tree;
    EXPECT_TRUE(mentions(errorOf([&] { resolve(request); }), "of tabu search"));
}

TEST(Tabu, FollowsAMaxOrMinToTheKnownValue) {
    for (const auto& [n, goal, value] : std::initializer_list<std::tuple<int, const char*, double>>{
             {3, "max rayleigh", 0.883883},
             {3, "min rayleigh", -0.883883},
             {6, "balanced, max nonlinearity", 26},
             {7, "max nonlinearity", 56},
             {6, "nonlinearity >= 24, max resiliency", 2},
             {6, "min absolute-indicator", 0},
             {6, "bent, homogeneous, max degree", 3}}) {
        const Snapshot run = runToEnd(tabuFor(n, goal, n == 3 ? 2000 : 300'000));
        EXPECT_TRUE(hasFound(run)) << goal;
        EXPECT_NEAR(*valueOf(parseGoal(goal).extreme()->property, Analysis(bestOf(run))), value,
                    1e-6)
            << goal;
    }
}

TEST(Tabu, IsTheSameRunHoweverItIsDriven) {
    for (const auto& [n, goal, budget] : std::initializer_list<std::tuple<int, const char*, int>>{
             {9, "nonlinearity >= 244", 400'000},
             {8, "balanced, max nonlinearity", 200'000},
             {9, "homogeneous, max nonlinearity", 12'000}}) {
        Request request = tabuFor(n, goal, budget);
        request.liftFrom = n;
        Settings settings = resolve(request);
        std::get<TabuParameters>(settings.method.parameters).poolTries = 6;
        Search whole(settings);
        whole.advance({});
        EXPECT_EQ(whole.evaluations(), budget);
        EXPECT_GT(whole.snapshot().restarts, 0U) << goal;

        Search parallel(settings);
        parallel.advance({.jobs = 3});
        EXPECT_TRUE(sameResult(parallel.snapshot(), whole.snapshot())) << goal;

        auto resumed = std::make_unique<Search>(settings);
        for (std::uint64_t slice = 1; resumed->status() == Status::Running; slice = 3 * slice + 1) {
            resumed->advance({.evaluations = slice});
            resumed = std::make_unique<Search>(parseJson(resumed->save().dump()));
        }
        EXPECT_TRUE(sameResult(resumed->snapshot(), whole.snapshot())) << goal;
        EXPECT_EQ(stateOf(*resumed)["lane"], stateOf(whole)["lane"]) << goal;

        useSimd(Simd::Portable);
        Search portable(settings);
        portable.advance({});
        useSimd(Simd::Best);
        EXPECT_EQ(stateOf(portable), stateOf(whole)) << goal;
    }
}

TEST(Tabu, StaysInAGivenGroup) {
    Request request = tabuFor(8, "balanced, nonlinearity >= 116");
    request.group = runToEnd(request).history.best()->symmetry;
    request.seed = 2;
    const Snapshot run = runToEnd(request);
    EXPECT_EQ(run.status, Status::Found);
    EXPECT_EQ(run.history.best()->symmetry, request.group);
    EXPECT_TRUE(mentions(commandFor(run.settings), generatorsText(request.group)));
}

TEST(Tabu, IsPickedWhereTreesFallShort) {
    for (const auto& [n, goal, method] :
         std::initializer_list<std::tuple<int, const char*, Method>>{
             {9, "nonlinearity >= 242", Method::Tabu},
             {12, "resiliency >= 2, nonlinearity >= 1984", Method::Tabu},
             {12, "resiliency >= 4, nonlinearity >= 1920", Method::Tree},
             {9, "nonlinearity >= 240, degree = 2", Method::Tree}})
        EXPECT_EQ(resolve({.n = n, .goal = parseGoal(goal)}).method.kind(), method) << goal;
}

TEST(Tabu, RefusesWhatItCannotDo) {
    const auto refusal = [](const Request& request) -> std::string {
        try {
            resolve(request);
        } catch (const Error& error) {
            return error.what();
        }
        return "";
    };
    EXPECT_TRUE(mentions(refusal(tabuFor(18, "negabent")), "up to 16"));
    Request request = tabuFor(13, "negabent");
    request.symmetry = SymmetryKind::None;
    EXPECT_EQ(refusal(request), "");
    request = tabuFor(4, "homogeneous");
    request.group = parseGenerators("3,2,4,8");
    EXPECT_TRUE(mentions(refusal(request), "permutes"));
    request.n = 5;
    EXPECT_TRUE(mentions(refusal(request), "acts on 4 variables"));
    EXPECT_TRUE(mentions(refusal({.n = 4, .method = Method::Projection, .group = request.group}),
                         "orthogonal"));
    EXPECT_TRUE(mentions(
        refusal({.n = 8, .method = Method::Tree, .symmetry = SymmetryKind::Evolved}), "evolve"));
}

}  // namespace bentscope::test
