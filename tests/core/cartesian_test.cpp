#include "core/formats/read/reading.h"
#include "core/formats/write/writing.h"
#include "core/methods/cartesian/circuit.h"
#include "core/methods/cartesian/circuit_evaluator.h"
#include "core/methods/cartesian/generation.h"
#include "core/search/search.h"
#include "core/search/wording.h"
#include "core/study/study.h"
#include "core/support/json.h"
#include "core/tree/tree.h"
#include "tests/core/helpers.h"

namespace bentscope::test {
namespace {

Request circuitSearch(Request request) {
    request.method = Method::Cartesian;
    request.seed = request.seed.value_or(1);
    request.budget = request.budget.value_or(200'000);
    return request;
}

TruthTable tableOfCircuit(const Circuit& circuit) {
    return evaluate(circuit, variableTables(circuit.variables));
}

}  // namespace

TEST(Circuit, ComputesWhatItsTextSays) {
    const char* text =
        "g1 = AND(x1,x2); g4 = AND2(x3,x4); g5 = XOR(g4,x3); g7 = XOR(g1,g5); f = g7";
    const Circuit circuit = parseCircuit(text, 4);
    // x3 and not x4, plus x3, is x3 x4.
    EXPECT_EQ(tableOfCircuit(circuit).hex(), "7888");
    EXPECT_EQ(activeGates(circuit), (std::vector{true, false, false, true, true, false, true}));
    EXPECT_EQ(circuitText(circuit), text);
    EXPECT_EQ(treeText(unfolded(circuit, 9), variableNames(4)),
              "XOR(AND(x1,x2),XOR(AND2(x3,x4),x3))");
    EXPECT_TRUE(unfolded(circuit, 8).empty());
}

TEST(Circuit, RefusesWhatIsNone) {
    for (const auto& each : {std::pair{"g1 = AND(x1,g1); f = g1", "earlier gate"},
                             {"g1 = AND(x1,x5); f = g1", "x1 to x4"},
                             {"g2 = NOT(x1); f = g1", "earlier gate"},
                             {"g2 = NOT(x1); g1 = NOT(x2); f = g1", "rising"},
                             {"g99999 = NOT(x1); f = g1", "rising"},
                             {"g1 = NAND(x1,x2); f = g1", "not an operator"},
                             {"g1 = NOT(x1,x2); f = g1", "takes 1 argument"},
                             {"g1 = NOT(x1)", "its output"},
                             {"", "its output"}})
        EXPECT_TRUE(mentions(errorOf([&] { parseCircuit(each.first, 4); }), each.second));
    Random random(1);
    const Circuit circuit = drawCircuit({.variables = 4, .columns = 3, .rows = 2}, random);
    EXPECT_EQ(circuitOf(genesOf(circuit), 4), circuit);
    // A wire from its own column, an eighth operator, and an output past the end.
    for (const auto& [place, gene] : {std::pair{1, Word{4}}, {0, Word{7} << 48}, {6, 0x2000a}}) {
        std::vector<Word> genes = genesOf(circuit);
        genes[place] = gene;
        EXPECT_TRUE(mentions(errorOf([&] { circuitOf(genes, 4); }), "not a circuit"));
    }
}

TEST(Circuit, TunedEvaluationEqualsThePlainOneAndItsTree) {
    Random random(2);
    for (const int n : {2, 3, 5, 6, 8, 9, 11, 12, 13, 15}) {
        for (const Symmetry& symmetry : {Symmetry(), Symmetry{LinearMap::rotation(n)}}) {
            const std::vector<TruthTable> terminals = terminalTables(n, symmetry);
            CircuitEvaluator evaluator(terminals, 24);
            for (int i = 0; i < 12; ++i) {
                const Circuit circuit = drawCircuit({n, 8, 3}, random);
                const TruthTable plain = evaluate(circuit, terminals);
                EXPECT_EQ(TruthTable(n, evaluator.tableOf(circuit)), plain) << n;
                EXPECT_EQ(evaluate(unfolded(circuit, 10'000), terminals), plain) << n;
            }
        }
    }
}

TEST(Circuit, SharedGatesDoNotBlowUpAnExport) {
    // Each gate reads the one before twice, so that its tree has 3 * 2^100 nodes.
    std::string text = "g1 = AND(x1,x2); ";
    for (int gate = 2; gate <= 101; ++gate)
        text += fmt::format("g{0} = IF(g{1},x3,g{1}); ", gate, gate - 1);
    const Circuit circuit = parseCircuit(text + "f = g101", 3);
    const Entry entry{.function = tableOfCircuit(circuit), .genome = circuit};
    EXPECT_EQ(entry.function.hex(), "80");
    for (const Notation notation : {Notation::Json, Notation::Tree, Notation::Ecf, Notation::Dot}) {
        const std::string written = writeEntries({&entry, 1}, notation);
        EXPECT_LT(written.size(), 20'000U);
        if (notation == Notation::Dot) continue;
        EXPECT_EQ(readText(written, {}).entries.at(0).function, entry.function);
    }
    EXPECT_TRUE(mentions(writeEntries({&entry, 1}, Notation::Dot), "g100 -> g101 [label=\"3\"]"));
    const std::string json = writeEntries({&entry, 1}, Notation::Json);
    EXPECT_EQ(readText(json, {}).entries.at(0).genome, Genome(circuit));
    Json damaged = parseJson(json);
    damaged["functions"][0]["circuit"] = text + "f = g1";
    EXPECT_TRUE(mentions(errorOf([&] { readText(damaged.dump(), {}); }), "different functions"));
}

TEST(Cartesian, MeetsEveryTargetAndGoal) {
    for (const Request& request : {Request{.n = 2},
                                   {.n = 8},
                                   {.n = 6, .fitness = Fitness::Fit1},
                                   {.n = 6, .target = Target::AntiSelfDual},
                                   {.n = 10, .target = Target::Bent},
                                   {.n = 6, .target = Target::Bent, .minDegree = 3},
                                   {.n = 6, .symmetry = SymmetryKind::Rotation},
                                   {.n = 6, .population = 2, .maxDepth = 32, .mutation = 0},
                                   {.n = 7, .goal = parseGoal("balanced, nonlinearity >= 56")}}) {
        const Snapshot end = runToEnd(circuitSearch(request));
        ASSERT_EQ(end.status, Status::Found) << commandFor(end.settings);
        const Entry entry = entriesOf(end).at(0);
        EXPECT_EQ(meets(Analysis(entry.function), end.settings.problem.goal), Answer::Yes);
        const Entry read = readText(writeEntries({&entry, 1}, Notation::Json), {}).entries.at(0);
        EXPECT_EQ(circuitText(std::get<Circuit>(read.genome)),
                  circuitText(std::get<Circuit>(entry.genome)));
        EXPECT_EQ(read.settings, end.settings);
    }
    for (const auto& each : {std::pair{Request{.n = 8, .maxDepth = 1}, "cannot hold all 8"},
                             {{.n = 8, .population = 1}, "a parent and its children"},
                             {{.n = 8, .preset = Preset::Paper}, "not in the paper"}})
        EXPECT_TRUE(mentions(errorOf([&] { resolve(circuitSearch(each.first)); }), each.second));
}

TEST(Cartesian, EvaluatesOnlyChangedChildrenAndLetsEqualsSurvive) {
    const Request request = circuitSearch({.n = 12, .budget = 600});
    Search search(resolve(request));
    std::size_t skipped = 0;
    std::size_t drifts = 0;
    std::shared_ptr<const Generation> last;
    while (search.status() == Status::Running) {
        const BreedingPtr step = search.watchStep();
        if (!step) continue;
        const auto& [parent, children] = *step->generation;
        ASSERT_EQ(children.size(), 4U);
        EXPECT_NE(circuitText(children[*step->generation->latest()].circuit),
                  circuitText(parent.circuit));
        double best = parent.score->merit;
        for (const Generation::Member& child : children) {
            EXPECT_EQ(child.skipped, circuitText(child.circuit) == circuitText(parent.circuit));
            skipped += child.skipped ? 1 : 0;
            if (child.score) best = std::max(best, child.score->merit);
        }
        if (last && !last->waiting()) {
            const auto survivor = last->survivor();
            const Generation::Member& kept = survivor ? last->children[*survivor] : last->parent;
            EXPECT_EQ(circuitText(parent.circuit), circuitText(kept.circuit));
            drifts += survivor && !kept.skipped && kept.score->merit == last->parent.score->merit;
        }
        const auto leader = step->generation->survivor();
        EXPECT_EQ((leader ? children[*leader] : parent).score->merit, best);
        last = step->generation;
    }
    EXPECT_GT(skipped, 100U);
    EXPECT_GT(drifts, 10U);
    EXPECT_TRUE(sameResult(search.snapshot(), runToEnd(request)));
}

TEST(Cartesian, NeitherCheckpointsNorJobsNorTheCacheChangeARun) {
    const Scratch scratch;
    for (const Request& request :
         {circuitSearch({.n = 10, .budget = 12'000, .count = 5}),
          circuitSearch({.n = 8, .budget = 3000, .symmetry = SymmetryKind::Auto, .count = 5})}) {
        auto search = std::make_unique<Search>(resolve(request));
        for (std::uint64_t slice = 1; search->status() == Status::Running; slice += 1 + slice / 2) {
            search->advance({.evaluations = slice});
            saveCheckpoint(*search, scratch / "run.json");
            search = loadCheckpoint(scratch / "run.json");
        }
        const Snapshot unbroken = runToEnd(request, 2, ScoreCache::Off);
        EXPECT_TRUE(sameResult(search->snapshot(), unbroken));
        EXPECT_EQ(search->history().best()->genome, unbroken.history.best()->genome);
    }
}

TEST(Cartesian, AStudyKeepsItsCircuits) {
    const Scratch scratch;
    Study study = Study::create(
        scratch.path(),
        planFromJson(parseJson(R"({"n": 6, "runs": 2, "method": ["cartesian", "tree"]})")));
    runStudy(study, {}, {}, [](const StudyProgress&) {});
    const Entry kept = Study(scratch.path()).solutionsOf({0, 1}).at(0);
    const auto& circuit = std::get<Circuit>(kept.genome);
    EXPECT_EQ(circuitText(circuit),
              circuitText(
                  std::get<Circuit>(entriesOf(runToEnd(requestFor(*kept.settings))).at(0).genome)));
    EXPECT_EQ(tableOfCircuit(circuit), kept.function);
}

}  // namespace bentscope::test
