#include "core/boolean/analysis.h"
#include "core/formats/read/reading.h"
#include "core/search/search.h"
#include "core/study/study.h"
#include "core/support/json.h"
#include "tests/core/helpers.h"

// The fixtures are files of each released format version. They are never regenerated.
namespace bentscope::test {
namespace {

Path fixture(const char* name) {
    return Path(FIXTURES) / name;
}

}  // namespace

TEST(Stored, Version1RunsOpenAndThePapersContinue) {
    for (const char* name : {"run-tree-v1.json", "run-bitstring-v1.json", "run-projection-v1.json",
                             "run-construction-v1.json"}) {
        const auto search = loadCheckpoint(fixture(name));
        EXPECT_EQ(search->evaluations(), 20U) << name;
        EXPECT_EQ(Analysis(bestOf(search->snapshot())).nonlinearity,
                  search->history().best()->nonlinearity)
            << name;
        if (search->settings().method.preset != Preset::Paper) continue;
        search->setBudget({300});
        search->advance({});
        EXPECT_TRUE(sameResult(search->snapshot(), runToEnd(requestFor(search->settings()))))
            << name;
    }
}

// The expected result is that of the release which wrote the file. It drew symmetries in another
// way.
TEST(Stored, AVersion1ProjectionGoesOnAsItBegan) {
    const auto search = loadCheckpoint(fixture("run-projection-18-v1.json"));
    search->setBudget({40'000});
    search->advance({});
    const Snapshot end = search->snapshot();
    EXPECT_EQ(end.restarts, 1U);
    EXPECT_TRUE(bestOf(end).hex().starts_with("c690bc2f035046b502c040b52d2a4452"));
}

TEST(Stored, AVersion2FormulaRunOpensAndContinues) {
    const auto search = loadCheckpoint(fixture("run-formula-v2.json"));
    EXPECT_EQ(search->evaluations(), 300U);
    EXPECT_EQ(search->settings().problem.formula()->sizes, (std::vector{6, 8, 10}));
    search->setBudget({900});
    search->advance({});
    Search afresh(search->settings());
    afresh.advance({});
    EXPECT_TRUE(sameResult(search->snapshot(), afresh.snapshot()));
}

// These also fix the runs of the two methods: a change to either would part from its stored half.
TEST(Stored, Version3RunsOfGoalsGoOnAsTheyBegan) {
    for (const char* name : {"run-cartesian-v3.json", "run-tabu-v3.json"}) {
        const auto search = loadCheckpoint(fixture(name));
        EXPECT_EQ(search->status(), Status::OutOfBudget) << name;
        search->setBudget({3 * search->evaluations()});
        search->advance({});
        Search afresh(search->settings());
        afresh.advance({});
        Snapshot stored = search->snapshot();
        // That release's pool, which is only for display, lacked the group that was being tried.
        Candidate best = *stored.history.best();
        if (auto* tabu = std::get_if<TabuState>(&best.genome))
            tabu->pool = std::get<TabuState>(afresh.history().best()->genome).pool;
        stored.history.bests.back() = std::make_shared<Candidate>(best);
        EXPECT_TRUE(sameResult(stored, afresh.snapshot())) << name;
    }
}

// The expected results are those of the release which wrote the files, from an unbroken run.
TEST(Stored, RunsOfEveryMethodEndAsTheThirdReleaseEndedThem) {
    for (const auto& [name, evaluations, hex] :
         std::initializer_list<std::tuple<const char*, std::uint64_t, const char*>>{
             {"tree.json", 62282,
              "9388c0055f8795363ffa93886ac95f877793fac0785fc995053f7793366a785f"},
             {"bitstring.json", 34894, "00d51be4cdad3c9e"},
             {"projection.json", 111,
              "b42c7dd5669b781f2969e3afadb4e55accce44239c5100fd91884f0f3dd75dbb"},
             {"tabu.json", 355682,
              "0b26e4c9a99eb0557bd117911f9c7983be64bdf148fc682900a57b548ae78d2b"},
             {"cartesian.json", 2760,
              "95953f3f956a3fc06a6ac0c06a95c03f6a6ac0c06a95c03f6a6ac0c06a95c03f"}}) {
        const auto search = loadCheckpoint(fixture("third-release") / name);
        EXPECT_EQ(search->status(), Status::OutOfBudget) << name;
        search->setBudget({2 * evaluations});
        search->advance({});
        EXPECT_EQ(search->evaluations(), evaluations) << name;
        EXPECT_EQ(bestOf(search->snapshot()).hex(), hex) << name;
    }
}

TEST(Stored, AStudyOfTheThirdReleaseOpensWholeAndReplays) {
    const Study study(fixture("third-release/study"));
    EXPECT_TRUE(study.complete());
    ASSERT_EQ(study.plan().cells.size(), valuesOf<Method>().size());
    for (const RunId id : study.finishedRuns()) {
        const Snapshot again = runToEnd(requestFor(study.plan().settingsOf(id.cell, id.run)));
        EXPECT_EQ(again.evaluations, study.record(id)->evaluations);
        for (const Entry& kept : study.solutionsOf(id)) {
            EXPECT_EQ(kept.function, bestOf(again));
            EXPECT_EQ(treeOf(kept.genome), treeOf(again.history.best()->genome));
        }
    }
}

TEST(Stored, Version4KeepsTheLinearFunctionThatIsAdded) {
    const auto search = loadCheckpoint(fixture("run-added-linear-v4.json"));
    EXPECT_EQ(search->settings().method.addedLinear, 24U);
    search->setBudget({100'000});
    search->advance({});
    EXPECT_TRUE(sameResult(search->snapshot(), runToEnd(requestFor(search->settings()))));
    const Study study(fixture("study-v4"));
    EXPECT_EQ(study.plan().cells.at(0).method.addedLinear, 24U);
    EXPECT_EQ(runToEnd(requestFor(study.plan().settingsOf(0, 1))).evaluations,
              study.record({0, 1}).value().evaluations);
}

TEST(Stored, Version1FunctionsPlansAndStudiesOpen) {
    const Entry entry = readFunctions(fixture("functions-v1.json")).entries.at(0);
    EXPECT_TRUE(Analysis(entry.function).selfDual);
    EXPECT_EQ(bestOf(runToEnd(requestFor(entry.settings.value()))), entry.function);
    const Study study(fixture("study-v1"));
    EXPECT_TRUE(study.complete());
    EXPECT_EQ(study.plan(), planFromJson(parseJson(readFile(fixture("plan-v1.json")))));
    EXPECT_EQ(runToEnd(requestFor(study.plan().settingsOf(0, 1))).evaluations,
              study.record({0, 1}).value().evaluations);
}

TEST(Stored, AVersion2StudyOfClassesAndFormulasReplays) {
    const Study study(fixture("study-v2"));
    EXPECT_TRUE(study.complete());
    EXPECT_TRUE(wantsClasses(study.plan().cells.at(0).problem));
    EXPECT_EQ(study.plan().cells.at(1).problem.formula()->sizes, (std::vector{8, 12}));
    for (const std::size_t cell : {0, 1})
        EXPECT_EQ(runToEnd(requestFor(study.plan().settingsOf(cell, 0))).evaluations,
                  study.record({cell, 0}).value().evaluations);
}

TEST(Stored, AFileCutShortOrFromANewerReleaseIsRefusedByName) {
    const Scratch scratch;
    std::filesystem::copy(FIXTURES, scratch.path(), std::filesystem::copy_options::recursive);
    const auto openStudy = [&](const Path&) { Study(scratch / "study-v1"); };
    const std::vector<std::pair<const char*, std::function<void(const Path&)>>> formats{
        {"run-tree-v1.json", loadCheckpoint},
        {"functions-v1.json", [](const Path& path) { readFunctions(path); }},
        {"plan-v1.json",
         [](const Path& path) {
             parseFile(path, [](std::string_view text) { return planFromJson(parseJson(text)); });
         }},
        {"study-v1/plan.json", openStudy},
    };
    for (const auto& format : formats) {
        const Path path = scratch / format.first;
        const std::string whole = readFile(path);
        for (std::size_t size = 0; size < whole.size() - 1; size += 1 + size / 4) {
            writeFile(path, whole.substr(0, size));
            ASSERT_TRUE(mentions(errorOf([&] { format.second(path); }), format.first)) << size;
        }
        Json newer = parseJson(whole);
        newer["version"] = 99;
        writeFile(path, printJson(newer));
        EXPECT_TRUE(mentions(errorOf([&] { format.second(path); }), "newer Bentscope"));
        writeFile(path, whole);
    }
    const Path run = scratch / "study-v1/runs/cell001-run001.json";
    writeFile(run, replaced(readFile(run), "\"version\":1", "\"version\":2"));
    EXPECT_TRUE(mentions(errorOf([&] { openStudy({}); }), "newer Bentscope"));
    EXPECT_TRUE(mentions(errorOf([] {
                             parseCheckpoint(
                                 replaced(readFile(fixture("run-tree-v1.json")), "x1", "x2"));
                         }),
                         "checksum"));
}

}  // namespace bentscope::test
