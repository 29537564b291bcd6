#include "core/boolean/anf.h"
#include "core/census/enumeration.h"
#include "core/goal/bounds.h"
#include "core/kernel/simd.h"
#include "core/search/wording.h"
#include "tests/core/confirming.h"
#include "tests/core/helpers.h"

namespace bentscope::test {
namespace {

using ByDegree = std::map<int, std::uint64_t>;

CensusRequest underRotation(int n, std::string_view goal) {
    return {n, parseGoal(goal), {LinearMap::rotation(n)}};
}

ByDegree degreesOf(const CensusRequest& request) {
    return takeCensus(request, {}, Control().withJobs(2)).byDegree;
}

std::vector<Analysis> everyFunctionUnder(const Orbits& orbits, Row added) {
    std::vector<Analysis> all;
    all.reserve(std::size_t{1} << orbits.count());
    for (Word genes = 0; genes < Word{1} << orbits.count(); ++genes)
        all.emplace_back(orbits.expand({&genes, 1}) ^ TruthTable::linear(orbits.n, added));
    return all;
}

/// Permutations, orthogonal maps or any, until they leave few orbits, but not too few.
Symmetry smallGroup(int n, Random& random) {
    const int kind = random.below(3);
    for (Symmetry group;;) {
        LinearMap map = kind == 0   ? LinearMap::identity(n)
                        : kind == 1 ? LinearMap::randomOrthogonal(n, random)
                                    : LinearMap::randomInvertible(n, random);
        if (kind == 0) random.shuffle(map.columns);
        const std::size_t orbits = Orbits(n, group).count();
        if (orbits <= 12 && orbits >= std::min<std::size_t>(n + 1, 7)) return group;
        if (orbits <= 12 || group.size() > 3) group.clear();
        group.push_back(map.power(1 + random.below(4)));
    }
}

/// Clauses that one function meets, so that most such goals have an answer, and now and then a
/// word that it may not.
Goal goalAround(const Analysis& model, Random& random) {
    Goal goal;
    const auto table = propertiesOfFunctions();
    for (std::size_t left = 1 + random.below(3); left > 0;) {
        const PropertyRow& row = table[random.below(table.size())];
        const double value = valueOf(row.property, model).value();
        if (row.scale == Scale::YesNo && value == 0 && !random.chance(0.25)) continue;
        --left;
        const auto relation = static_cast<Relation>(2 + random.below(random.chance(0.3) ? 5 : 3));
        if (row.scale == Scale::YesNo)
            goal.add({row.property,
                      value == 1 || random.chance(0.2) ? Relation::Holds : Relation::Fails});
        else if (!goal.asks(row.property))
            goal.add({row.property, relation, relation >= Relation::Max ? 0 : value});
    }
    return goal;
}

/// The leaves of the reduced basis, which a small census would not choose, hold these functions.
void expectAmongLeaves(const CensusRequest& request, const std::vector<TruthTable>& functions) {
    const Orbits orbits(request.n, request.group);
    const Conditions conditions(orbits, request.group, request.addedLinear,
                                spelledOut(request.goal, request.n), {});
    const Coset coset =
        reduced(cosetOf(orbits.count(), conditions.congruences, {}).value(), orbits.sizes, 20, {});
    ASSERT_TRUE(satisfies(coset, conditions.congruences));
    Coset moved = coset;
    ++moved.origin[0];
    ASSERT_FALSE(satisfies(moved, conditions.congruences));
    const SignTree tree = signTreeOf(coset, orbits, conditions.spectrum, true, {}).value();
    std::set<OrbitVector> leaves;
    for (const Branch& leaf : walkBelow(tree, {}, {UINT64_MAX, SIZE_MAX}).leaves) {
        OrbitVector signs = coset.origin;
        for (std::size_t i = 0; i < leaf.size(); ++i)
            for (std::size_t j = 0; j < leaf.size(); ++j)
                signs[j] +=
                    static_cast<std::int32_t>(leaf[leaf.size() - 1 - i]) * coset.basis[i][j];
        leaves.insert(signs);
    }
    for (const TruthTable& f : functions)
        ASSERT_TRUE(leaves.contains(mapped(orbits.representatives, [&](Row x) {
            return f[x] != dot(request.addedLinear, x) ? -1 : 1;
        })));
}

}  // namespace

TEST(Census, GivesThePublishedCountsOfSelfDualFunctions) {
    // Carlet, Danielsen, Parker and Sole, "Self-dual bent functions".
    for (const std::string target : {"self-dual", "anti-self-dual"}) {
        EXPECT_EQ(degreesOf({2, parseGoal(target)}), (ByDegree{{2, 2}}));
        EXPECT_EQ(degreesOf({4, parseGoal(target)}), (ByDegree{{2, 20}}));
        EXPECT_EQ(degreesOf({6, parseGoal(target + ", degree <= 2")}), (ByDegree{{2, 752}}));
    }
    EXPECT_EQ(degreesOf({6, parseGoal("self-dual")}), (ByDegree{{2, 752}, {3, 42'896 - 752}}));
    EXPECT_EQ(degreesOf({8, parseGoal("self-dual, degree <= 2")}), (ByDegree{{2, 104'960}}));
    EXPECT_TRUE(std::ranges::is_sorted(listCensus({6, parseGoal("self-dual, degree <= 2")})));
}

TEST(Census, GivesThePublishedCountsUnderRotation) {
    for (const auto& [n, goal, count] :
         {std::tuple{2, "self-dual", 2U},
          {2, "anti-self-dual", 2},
          {4, "self-dual", 4},
          {4, "anti-self-dual", 0},
          {6, "self-dual", 4},
          {6, "anti-self-dual", 4},
          {8, "self-dual", 128},
          {8, "anti-self-dual", 0},
          {6, "bent", 48},
          {8, "bent", 15'104},
          {7, "resiliency >= 2, nonlinearity >= 56", 2 * 36},
          {9, "resiliency >= 3, nonlinearity >= 240", 0},
          {9, "correlation-immunity >= 3, nonlinearity >= 240", 2 * 8406}}) {
        const Census census = takeCensus(underRotation(n, goal), {}, Control().withJobs(2));
        EXPECT_TRUE(census.isComplete());
        EXPECT_EQ(census.count(), count) << n << ' ' << goal;
    }
    EXPECT_EQ(degreesOf(underRotation(8, "self-dual")), (ByDegree{{2, 8}, {3, 8}, {4, 112}}));
    // They are published without their affine terms.
    EXPECT_EQ(degreesOf(underRotation(10, "bent, degree <= 3")),
              (ByDegree{{2, 4 * 12}, {3, 4 * 1572}}));
}

TEST(Census, EqualsTryingEveryFunction) {
    Random random(1);
    int withAnswers = 0;
    int withTargets = 0;
    for (int round = 0; round < 200; ++round) {
        const int n = 2 + random.below(7);
        CensusRequest request{.n = n, .group = smallGroup(n, random)};
        if (random.chance(0.3)) request.addedLinear = random.below(rowCount(n));
        const std::vector<Analysis> all =
            everyFunctionUnder({n, request.group}, request.addedLinear);
        // The best of a few by some measure, since a random function is special in nothing.
        const Property measure = std::array{Property::Nonlinearity, Property::Rayleigh,
                                            Property::CorrelationImmunity}[random.below(3)];
        const Analysis* model = &all[random.below(all.size())];
        for (int left = random.coin() ? 400 : 0; left > 0; --left)
            if (const Analysis& other = all[random.below(all.size())];
                valueOf(measure, other) > valueOf(measure, *model))
                model = &other;
        request.goal = goalAround(*model, random);
        if (model->bent() && random.coin())
            request.goal.add(clauseOf(model->selfDual ? Target::SelfDual : Target::Bent));
        SCOPED_TRACE(fmt::format("round {}: n = {}, {}", round, n, goalText(request.goal)));

        Goal best = request.goal;
        for (const Analysis& each : all) best.compareWith(each);
        std::vector<TruthTable> expected;
        for (const Analysis& each : all)
            if (meets(each, best) == Answer::Yes) expected.push_back(each.function);
        ASSERT_EQ(sorted(listCensus(request)), sorted(expected));
        if (expected.empty()) continue;
        expectAmongLeaves(request, expected);
        ++withAnswers;
        withTargets += request.goal.target() ? 1 : 0;
    }
    EXPECT_GT(withAnswers, 140);
    EXPECT_GT(withTargets, 15);
}

TEST(Census, ListsTheAntiSelfDualOnesOfTenVariablesFromTwoBases) {
#ifdef BENTSCOPE_SANITIZED
    GTEST_SKIP() << "The census of cubic bent functions takes the same paths.";
#endif
    const Control two = Control().withJobs(2);
    const auto functions = sorted(listCensus(underRotation(10, "anti-self-dual"), two));
    EXPECT_EQ(functions.size(), 128'544U);
    EXPECT_EQ(std::ranges::adjacent_find(functions), functions.end());
    EXPECT_TRUE(fromConjugate(10, Target::AntiSelfDual, 1, two) == functions);
    EXPECT_EQ(imagesOutside(functions, normalisersOfRotation(10), 97), 0U);
}

TEST(Census, HasOneOrderWhateverTheJobsAndTheInstructionSet) {
    const CensusRequest request = underRotation(7, "balanced, nonlinearity >= 56");
    const std::vector<TruthTable> alone = listCensus(request);
    EXPECT_GT(alone.size(), 1000U);
    for (const SimdTarget& target : simdTargets()) {
        useSimd(target);
        EXPECT_TRUE(listCensus(request, Control().withJobs(3)) == alone) << target.name;
    }
    useSimd(Simd::Best);
}

TEST(Census, SharesAddUpToTheWhole) {
    for (CensusRequest request : {underRotation(8, "bent"), underRotation(6, "bent"),
                                  underRotation(8, "self-dual"), underRotation(5, "max degree")}) {
        const std::vector<TruthTable> whole = sorted(listCensus(request));
        std::vector<TruthTable> shares;
        for (request.shard = {0, 3}; request.shard.index < 3; ++request.shard.index) {
            const std::vector<TruthTable> share = listCensus(request);
            EXPECT_LT(share.size(), whole.size());
            shares.insert(shares.end(), share.begin(), share.end());
        }
        EXPECT_TRUE(sorted(shares) == whole) << goalText(request.goal);
    }
}

TEST(Census, GoesOnFromItsCheckpointWithTheWholeList) {
    const Scratch scratch;
    const CensusRequest request = underRotation(7, "nonlinearity >= 54");
    std::vector<TruthTable> listed;
    const CensusOptions options{[&](const TruthTable& f) { listed.push_back(f); },
                                scratch / "census.json"};
    int stops = 0;
    for (std::size_t before = 0;; before = std::exchange(listed, {}).size(), ++stops) {
        if (takeCensus(request, options, Control([&] { return listed.size() > before; }))
                .isComplete())
            break;
        // As after a crash, the list runs ahead of the checkpoint.
        writeFile(scratch / "census.json.list", readFile(scratch / "census.json.list") + "ff");
    }
    EXPECT_GT(stops, 0);
    EXPECT_TRUE(listed == listCensus(request));

    const auto failure = [&](const CensusRequest& asked) {
        return errorOf([&] { takeCensus(asked, options); });
    };
    EXPECT_TRUE(mentions(failure(underRotation(7, "nonlinearity >= 56")), "another census"));
    writeFile(scratch / "census.json.list", "0\n");
    EXPECT_TRUE(mentions(failure(request), "census.json.list is missing or damaged"));
}

TEST(Census, GoesOnFromACheckpointOfVersion1) {
    const Scratch scratch;
    std::filesystem::copy(FIXTURES "/census-progress-v1.json", scratch / "place.json");
    const CensusRequest request = underRotation(7, "nonlinearity >= 54");
    const auto after = [&](const Control& control) {
        return takeCensus(request, {.checkpoint = scratch / "place.json"}, control);
    };
    const Census stored = after(Control([] { return true; }));
    EXPECT_TRUE(stored.count() > 0 && !stored.isComplete());
    EXPECT_EQ(after({}).byDegree, degreesOf(request));
}

TEST(Census, TheEstimateIsNearTheWork) {
    for (const CensusRequest& request :
         {underRotation(8, "bent"), underRotation(9, "resiliency >= 3, nonlinearity >= 240")}) {
        const double estimate = Enumeration(request, {}).nodes();
        const auto nodes = static_cast<double>(takeCensus(request, {}).nodes);
        EXPECT_LT(estimate, 4 * nodes);
        EXPECT_GT(estimate, nodes / 4);
    }
}

TEST(Census, RefusesWhatItCannotDoAndExplainsWhatIsImpossible) {
    const auto refusal = [](const CensusRequest& request) {
        return errorOf([&] { listCensus(request); });
    };
    EXPECT_TRUE(mentions(refusal(underRotation(9, "balanced")), "years or more"));
    EXPECT_TRUE(mentions(refusal(underRotation(16, "anti-self-dual")), "2^4116"));
    EXPECT_TRUE(mentions(refusal({6, {}, {LinearMap::rotation(4)}}), "acts on 4 variables"));
    EXPECT_TRUE(mentions(refusal({18, parseGoal("algebraic-immunity >= 2")}), "above n = 16"));
    const Census none = takeCensus(underRotation(12, "bent, balanced"), {});
    EXPECT_TRUE(none.isComplete() && none.count() == 0);
    EXPECT_TRUE(mentions(none.whyNone, "no zero in its spectrum"));
}

TEST(Census, EndsASearchWhoseGroupHoldsNoAnswer) {
    Request request{.n = 7,
                    .goal = parseGoal("resiliency >= 2, nonlinearity >= 56, degree <= 3"),
                    .seed = 1,
                    .symmetry = SymmetryKind::Rotation};
    // The 72 that meet the first two clauses have degree 4, as Siegenthaler's bound allows.
    ASSERT_TRUE(
        std::ranges::none_of(listCensus(underRotation(7, "resiliency >= 2, nonlinearity >= 56")),
                             [](const TruthTable& f) { return degreeOf(f) <= 3; }));
    const Snapshot ended = runToEnd(request);
    EXPECT_EQ(ended.status, Status::Exhausted);
    EXPECT_TRUE(mentions(outcomeText(ended, {}), "there is none under this group"));
    EXPECT_TRUE(sameResult(runToEnd(request, 2), ended));
    // A budget is kept to, as it always was.
    request.budget = 300'000;
    EXPECT_EQ(runToEnd(request).status, Status::OutOfBudget);
}

TEST(Census, EndsASearchThatHasFoundAllThatThereAre) {
    const Request request{.n = 4, .goal = parseGoal("weight = 15"), .seed = 1, .count = 17};
    const Snapshot ended = runToEnd(request);
    EXPECT_EQ(ended.status, Status::Exhausted);
    EXPECT_EQ(ended.history.solutions.size(), 16U);
    EXPECT_TRUE(sameResult(runInPieces(ended.settings), ended));
}

TEST(Census, ChangesNothingInASearchThatHasAnAnswer) {
    Request request{.n = 9,
                    .goal = parseGoal("correlation-immunity >= 3, nonlinearity >= 240"),
                    .seed = 1,
                    .symmetry = SymmetryKind::Rotation};
    const auto after = [&](std::uint64_t evaluations) {
        Search search(resolve(request));
        search.advance({.evaluations = evaluations});
        return search.snapshot();
    };
    const Snapshot open = after(500'000);
    EXPECT_GT(open.evaluations, 200'000U);
    request.budget = 1'000'000'000;
    EXPECT_TRUE(sameResult(open, after(500'000)));
}

}  // namespace bentscope::test
