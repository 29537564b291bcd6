#include "core/construction/families.h"
#include "core/kernel/packing.h"
#include "core/kernel/relaxation.h"
#include "core/kernel/simd.h"
#include "core/kernel/transform.h"
#include "core/kernel/tree_evaluator.h"
#include "core/methods/method.h"
#include "core/methods/tree/variation.h"
#include "core/support/json.h"
#include "core/tree/tree.h"
#include "tests/core/helpers.h"

namespace bentscope::test {

class EveryTarget : public ::testing::TestWithParam<std::size_t> {
protected:
    void SetUp() override { useSimd(simdTargets()[GetParam()]); }
    void TearDown() override { useSimd(Simd::Best); }

    static std::string signatureOf(const Settings& settings) {
        Search search(settings);
        search.advance({});
        const Snapshot run = search.snapshot();
        return fmt::format(
            "{:016x}",
            textHash(fmt::format("{} {} {}", bestOf(run).hex(), run.history.best()->evaluation,
                                 run.history.samples.back().meanFitness)));
    }

    static void expectExact(FastTransform& transform, const TruthTable& f) {
        const Spectrum spectrum = walsh(f);
        for (const Target target : valuesOf<Target>())
            ASSERT_EQ(transform.tally(f.words(), target), tallyOf(f, spectrum, target))
                << "n = " << f.variables() << ", " << nameOf(target);
    }
};

INSTANTIATE_TEST_SUITE_P(Simd, EveryTarget, ::testing::Range<std::size_t>(0, simdTargets().size()),
                         [](const auto& each) { return simdTargets()[each.param].name; });

TEST(Kernels, IncludeThePortableOnesOnEveryCpu) {
    EXPECT_EQ(simdTargets().back().name, "EMU128");
}

TEST_P(EveryTarget, TransformEqualsThePlainOne) {
    Random random(1);
    for (int n = 2; n <= 20; n += 2) {
        FastTransform transform(n);
        for (int i = 0; i < (n <= 12 ? 8 : 1); ++i) {
            expectExact(transform, randomTable(n, random));
            if (n < 20)
                expectExact(
                    transform,
                    generate(Family::MaioranaMcFarland, n,
                             i % 2 == 0 ? Target::SelfDual : Target::AntiSelfDual, random.next()));
        }
    }
}

TEST_P(EveryTarget, SpectrumEqualsThePlainOne) {
    Random random(7);
    for (int n = 0; n <= 19; ++n) {
        FastSpectrum fast(n);
        // Affine functions have the largest values that a lane must hold.
        const TruthTable linear = TruthTable::from(n, [](Row x) { return dot(0x5a5a5, x); });
        for (const TruthTable& f : {linear, ~linear, randomTable(n, random)}) {
            const Spectrum plain = walsh(f);
            const auto values = fast(f.words());
            ASSERT_TRUE(std::ranges::equal(plain, values)) << n;
            ASSERT_EQ(fast.peak(f.words()), peakOf(plain)) << n;
        }
    }
}

TEST_P(EveryTarget, PackingTakesBitsAndSignsOfEveryWidthAndNothingElse) {
    Random random(8);
    const auto check = [&]<class T>(T stray) {
        for (int n = 1; n <= 8; ++n) {
            const TruthTable f = randomTable(n, random);
            const ValueCode code{sizeof(T), n % 2 == 0};
            std::vector<T> values(f.size());
            for (Row x = 0; x < f.size(); ++x)
                values[x] = static_cast<T>(code.signs ? 1 - 2 * f[x] : f[x]);
            std::vector<Word> words(f.words().size());
            ASSERT_TRUE(packValues(values.data(), f.size(), code, words));
            ASSERT_TRUE(std::ranges::equal(words, f.words()));
            values[random.below(f.size())] = stray;
            ASSERT_FALSE(packValues(values.data(), f.size(), code, words));
        }
    };
    check(std::int8_t{2});
    check(std::int16_t{0x101});
    check(std::int32_t{0xffff});
    check(std::int64_t{1} << 32);
}

TEST_P(EveryTarget, TransformSurvivesFunctionsThatOverflowNarrowLanes) {
    Random random(2);
    for (const int n : {14, 16, 18}) {
        FastTransform transform(n);
        for (const Row mask : {Row{0}, random.below(rowCount(n))}) {
            TruthTable f = TruthTable::from(n, [mask](Row x) { return dot(mask, x); });
            for (const int flips : {0, 1, 126, 1, 1}) {
                if (n != 16 && flips > 0) break;
                for (int i = 0; i < flips; ++i) f.flip(random.below(f.size()));
                expectExact(transform, f);
                expectExact(transform, ~f);
            }
        }
    }
}

TEST_P(EveryTarget, TransformIsExactWhenVariablesAreIgnored) {
    Random random(5);
    for (const int n : {14, 16, 18}) {
        FastTransform transform(n);
        const TruthTable noise = randomTable(n, random);
        const TruthTable bent = generate(Family::MaioranaMcFarland, n, Target::SelfDual, 1);
        const Row top = rowCount(n - 1);
        for (const Row ignored : {Row{1}, Row{0x60}, top, top + 0x108, ~Row{0x2041}}) {
            for (const TruthTable* from : {&noise, &bent}) {
                TruthTable f = TruthTable::from(n, [&](Row x) { return (*from)[x & ~ignored]; });
                expectExact(transform, f);
                // A single row makes them all matter.
                f.flip(from == &noise ? f.size() - 1 : random.below(f.size()));
                if (n == 14) expectExact(transform, f);
            }
        }
    }
}

TEST_P(EveryTarget, TreesEqualThePlainEvaluation) {
    Random random(3);
    for (const int n : {2, 4, 6, 8, 10, 11, 12, 14, 16}) {
        for (const Symmetry& symmetry : {Symmetry(), Symmetry{LinearMap::rotation(n)}}) {
            const std::vector<TruthTable> terminals = terminalTables(n, symmetry);
            const TreeRules rules{n, 7, 7, 7};
            Forest forest(n);
            TreeEvaluator evaluator(forest, terminals, {rules.maxDepth, 8});
            TreeVariation variation(forest, rules);
            TreeId tree{};
            // Mutants share subtrees, which brings the store into play.
            for (int i = 0; i < (n <= 12 ? 64 : 16); ++i) {
                tree =
                    i % 8 == 0 ? growTree(forest, rules, random) : variation.mutate(tree, random);
                ASSERT_EQ(TruthTable(n, evaluator(tree)), evaluate(forest.flatten(tree), terminals))
                    << "n = " << n;
            }
        }
    }
}

TEST(Evaluator, TreesStayExactWhenTheStoreOverflows) {
    Random random(4);
    const std::vector<TruthTable> terminals = variableTables(8);
    const TreeRules rules{8, 13, 13, 13};
    Forest forest(8);
    TreeEvaluator evaluator(forest, terminals, {rules.maxDepth, 8});
    std::vector<TreeId> trees;
    std::vector<TruthTable> tables;
    while (forest.nodes().size() < 20'000) {
        trees.push_back(growTree(forest, rules, random));
        tables.push_back(evaluate(forest.flatten(trees.back()), terminals));
    }
    const auto isKept = [](const Root& root) { return root.table.slot != 0; };
    std::ptrdiff_t dropped = 0;
    for (int round = 0; round < 16; ++round) {
        for (std::size_t i = 0; i < trees.size(); ++i) {
            ASSERT_EQ(TruthTable(8, evaluator(trees[i])), tables[i]);
            dropped += std::ranges::count_if(forest.nodes(), isKept);
            evaluator.retain(trees);
            dropped -= std::ranges::count_if(forest.nodes(), isKept);
        }
    }
    EXPECT_GT(dropped, 0);
}

TEST(Evaluator, AKeptTableLosesTheVariablesThatDoNotMatter) {
    const std::vector<TruthTable> terminals = variableTables(15);
    const Tree tree = parseTree("XOR(x14,IF(x13,XOR(x14,x1),XNOR(x14,x15)))", variableNames(15));
    Forest forest(15);
    TreeEvaluator evaluator(forest, terminals, {3, 1});
    const TreeId id = forest.add(tree);
    for (int i = 0; i < 100; ++i)
        ASSERT_EQ(TruthTable(15, evaluator(id)), evaluate(tree, terminals));
    EXPECT_EQ(forest[id].table.support, 0b101);
}

TEST_P(EveryTarget, ProjectionKeepsTheExactSpectrum) {
    for (const auto symmetry : {SymmetryKind::None, SymmetryKind::Rotation, SymmetryKind::Auto}) {
        const Settings settings = resolve({.n = 10,
                                           .method = Method::Projection,
                                           .target = Target::AntiSelfDual,
                                           .seed = 5,
                                           .symmetry = symmetry});
        const auto attempt = beginAttempt(settings, 0, ScoreCache::On);
        for (int i = 0; i < 20; ++i) {
            const double fitness = attempt->step(1, {}).score.fitness;
            const TruthTable f = functionOf(settings, attempt->latest());
            ASSERT_EQ(fitness, fitnessOf(tallyOf(f, walsh(f), settings.problem.target()),
                                         settings.n(), settings.problem.fitness));
        }
    }
}

/// These record behaviour, not mathematics: a change to a kernel must leave all of them alone,
/// and nothing may ever change those of the paper preset.
TEST_P(EveryTarget, FixedSeedsKeepTheirSignatures) {
    const std::vector<std::pair<Request, std::string>> runs{
        {{.n = 8, .preset = Preset::Paper, .seed = 1, .budget = 4000}, "670d07ca74f396cf"},
        {{.n = 14,
          .target = Target::AntiSelfDual,
          .fitness = Fitness::Fit1,
          .preset = Preset::Paper,
          .seed = 2,
          .budget = 900},
         "ef6a0498dd0dea09"},
        {{.n = 10, .target = Target::Bent, .preset = Preset::Paper, .seed = 3, .budget = 2000},
         "e4a9fc52d28a2f42"},
        {{.n = 8, .method = Method::Bitstring, .preset = Preset::Paper, .seed = 4, .budget = 4000},
         "a2009337cb3b3df3"},
        {{.preset = Preset::Paper,
          .seed = 5,
          .budget = 2000,
          .construction = ConstructionSettings{.from = 2}},
         "c9725025ea221aa1"},

        {{.n = 12, .seed = 7, .budget = 3000, .minDegree = 6}, "f53bc3df3896d8d9"},
    };
    for (const auto& [request, signature] : runs)
        EXPECT_EQ(signatureOf(resolve(request)), signature) << "seed " << *request.seed;

    // A stored run holds its own parameters, whatever the preset is now.
    Settings stored = resolve({.n = 16, .seed = 6, .budget = 400, .population = 50});
    stored.method.patience = 10'000;
    stored.method.parameters = TreeParameters{.initialDepth = 2, .maxNodes = 200};
    stored.method.shaping = {.peakPenalty = 2};
    EXPECT_EQ(signatureOf(stored), "ae9272633a2bf8d8");
}

}  // namespace bentscope::test
