#include "core/construction/construction.h"

#include "core/boolean/analysis.h"
#include "core/construction/families.h"
#include "core/construction/proof.h"
#include "core/tree/tree.h"
#include "tests/core/helpers.h"

namespace bentscope::test {
namespace {

Trial trialOf(std::string_view tree, const ConstructionSettings& settings,
              Target target = Target::SelfDual) {
    return putToTest(ruleOf(parseTree(tree, terminalNames(settings)), settings), settings, target);
}

}  // namespace

TEST(Proof, ProvesTheKnownConstructions) {
    for (const Trial& trial :
         {trialOf("IF(XOR(x0,x1),XOR(f2,x1),f0)", {.seeds = SeedFunctionKind::Mixed}),
          trialOf("IF(XOR(x0,x1),f1,XOR(f0,x0))", {.seeds = SeedFunctionKind::BentAndDual}),
          trialOf("XOR(g0,IF(XOR(g0,g1),f1,f0))", {.second = 4})}) {
        EXPECT_EQ(trial.standing, Standing::Proved);
        EXPECT_FALSE(trial.trivial);
    }
}

TEST(Proof, RejectsFalseOnesWithARealCounterexample) {
    const ConstructionSettings selfDual;
    for (const char* text :
         {"IF(XOR(x0,x1),XOR(f2,x1),f0)", "XOR(f0,OR(x0,x1))", "XOR(AND(x0,x1),XOR(f0,XOR(f1,f2)))",
          "XOR(AND(x0,x1),IF(f0,f1,f2))"}) {
        const TruthTable rule = ruleOf(parseTree(text, terminalNames(selfDual)), selfDual);
        EXPECT_FALSE(proves(rule, SeedFunctionKind::SelfDual, Target::SelfDual)) << text;
        const SeedFunctionSet seeds =
            putToTest(rule, selfDual, Target::SelfDual).counterexample.value();
        for (const TruthTable& seed : seeds.first) EXPECT_TRUE(Analysis(seed).selfDual);
        EXPECT_FALSE(Analysis(construct(rule, seeds)).selfDual) << text;
    }
}

TEST(Proof, AgreesWithTrialOnEveryRuleMadeOfSeedBlocks) {
    // Each of the four blocks is a seed or its complement. Self-dual seeds allow 8, all trivial.
    Random random(1);
    for (const SeedFunctionKind kind :
         {SeedFunctionKind::SelfDual, SeedFunctionKind::Mixed, SeedFunctionKind::BentAndDual}) {
        std::vector<SeedFunctionSet> sets(8);
        for (SeedFunctionSet& set : sets) set = freshSeedSet({.from = 6, .seeds = kind}, random);
        std::array<int, 2> provedAndTrivial{};
        for (Row blocks = 0; blocks < 4096; ++blocks) {
            const TruthTable rule = TruthTable::from(6, [blocks](Row x) {
                return ((x >> ((blocks >> (3 * (x / 16))) & 3)) ^ (blocks >> (3 * (x / 16) + 2))) &
                       1;
            });
            const bool holds = std::ranges::all_of(sets, [&](const SeedFunctionSet& set) {
                return meetsTarget(construct(rule, set), Target::SelfDual);
            });
            ASSERT_EQ(proves(rule, kind, Target::SelfDual), holds) << nameOf(kind) << ' ' << blocks;
            if (holds) ++provedAndTrivial[isTrivial(rule) ? 1 : 0];
        }
        EXPECT_EQ(provedAndTrivial == (std::array{0, 8}), kind == SeedFunctionKind::SelfDual);
    }
}

TEST(Proof, TellsTrivialByWhatIsComputed) {
    EXPECT_TRUE(trialOf("XOR(AND(x0,x1),XOR(f0,XOR(f1,f1)))", {}).trivial);
    EXPECT_TRUE(trialOf("XOR(f0,g2)", {.second = 4}).trivial);
    EXPECT_EQ(trialOf("XOR(f0,OR(x0,x1))", {}, Target::AntiSelfDual).standing, Standing::Proved);
}

TEST(Construction, IsEvolvedAndProvedFromSeedsThatAllowOne) {
    for (const ConstructionSettings& construction :
         {ConstructionSettings{.seeds = SeedFunctionKind::Mixed},
          {.seeds = SeedFunctionKind::BentAndDual},
          {.second = 4}}) {
        const Snapshot run = runToEnd({.seed = 1, .construction = construction});
        ASSERT_EQ(run.status, Status::Found);
        const TruthTable rule = ruleOf(treeOf(run.history.best()->genome), construction);
        EXPECT_FALSE(isTrivial(rule));
        EXPECT_TRUE(proves(rule, construction.seeds, Target::SelfDual));
    }
}

TEST(Construction, TakesTheKindOfSeedsFromTheFunctions) {
    Random random(2);
    for (const SeedFunctionKind kind : valuesOf<SeedFunctionKind>()) {
        ConstructionSettings settings{.from = 6};
        adoptSeeds(settings, freshSeedSet({.from = 6, .seeds = kind}, random).first);
        EXPECT_EQ(settings.seeds, kind);
    }
    ConstructionSettings settings;
    EXPECT_TRUE(mentions(errorOf([&] { adoptSeeds(settings, std::vector(4, TruthTable(4))); }),
                         "function 1 is not bent"));
}

TEST(Families, HaveTheirVerdictAndDegree) {
    Random random(3);
    for (int n = 4; n <= 16; n += 2) {
        for (const Target target : {Target::SelfDual, Target::AntiSelfDual}) {
            EXPECT_EQ(
                Analysis(generate(Family::MaioranaMcFarland, n, target, random.next())).degree, 2);
            const TruthTable dillon = generate(Family::Dillon, n, target, random.next());
            const Analysis moved(randomEquivalent(dillon, random));
            EXPECT_TRUE(moved.meets(target));
            EXPECT_EQ(moved.degree, n / 2);
            EXPECT_TRUE(meetsTarget(partnerOf(dillon), target == Target::SelfDual
                                                           ? Target::AntiSelfDual
                                                           : Target::SelfDual));
            EXPECT_TRUE(
                meetsTarget(directSum(dillon, generate(Family::MaioranaMcFarland, 2, target, 1)),
                            Target::SelfDual));
        }
    }
}

}  // namespace bentscope::test
