#include "core/study/study.h"

#include "core/boolean/anf.h"
#include "core/formats/write/function_json.h"
#include "core/support/json.h"
#include "core/tree/tree_text.h"

namespace bentscope {
namespace {

bool isPresent(const Path& path) {
    std::error_code ignored;
    return std::filesystem::exists(path, ignored);
}

Path planPath(const Path& directory) {
    return directory / "plan.json";
}

Plan readPlan(const Path& directory) {
    if (!isPresent(planPath(directory)))
        throw Error("{} is not a study: it has no plan.json", directory.string());
    return parseFile(planPath(directory), [](std::string_view text) {
        const Json json = parseJson(text);
        requireFormat(json, kStudyFormat);
        return planFromJson(json);
    });
}

}  // namespace

Study::Study(Path directory)
    : directory_(std::move(directory)), plan_(readPlan(directory_)), records_(plan_.totalRuns()) {
    refresh();
}

Study Study::create(const Path& directory, const Plan& plan) {
    if (!isPresent(planPath(directory))) {
        makeDirectories(directory);
        writeFile(planPath(directory), printJson(toJson(plan)));
    }
    Study study(directory);
    const Plan& held = study.plan();
    // A study goes on with the parameters it began with, though a preset has been retuned since.
    const bool sameCells =
        held.cells == plan.cells || std::ranges::equal(held.cells, plan.cells, {}, retuned);
    if (!sameCells || held.runs != plan.runs || held.seed != plan.seed)
        throw Error(
            "{} holds a different plan (\"{}\", {} cells of {} runs): choose another directory, or "
            "resume that one by giving its plan.json as the plan",
            directory.string(), held.name, held.cells.size(), held.runs);
    return study;
}

std::vector<RunId> Study::finishedRuns(std::size_t cell) const {
    std::vector<RunId> done;
    for (int run = 0; run < plan_.runs; ++run)
        if (record({cell, run})) done.push_back({cell, run});
    return done;
}

std::vector<RunId> Study::finishedRuns() const {
    std::vector<RunId> done;
    for (std::size_t cell = 0; cell < plan_.cells.size(); ++cell)
        std::ranges::copy(finishedRuns(cell), std::back_inserter(done));
    return done;
}

std::vector<RunRecord> Study::recordsOf(std::size_t cell) const {
    std::vector<RunRecord> done;
    for (int run = 0; run < plan_.runs; ++run)
        if (const auto& found = record({cell, run})) done.push_back(*found);
    return done;
}

Entry Study::solutionOf(RunId id) const {
    const Settings cell = plan_.settingsOf(id.cell, id.run);
    return parseFile(pathOf(id), [&](std::string_view text) {
        const Json json = unseal(text, kStudyRunFormat);
        const auto tree = optionalField<std::string>(json, "tree");
        return entryOf(
            cell, TruthTable::fromHex(cell.n, field<std::string>(member(json, "function"), "hex")),
            tree ? parseTree(*tree, terminalNames(cell)) : Tree(),
            json.contains("symmetry") ? symmetryFromJson(listMember(json, "symmetry"), cell.n)
                                      : Symmetry());
    });
}

std::size_t Study::runsDone() const {
    return std::ranges::count_if(records_, [](const auto& record) { return record.has_value(); });
}

Path Study::pathOf(RunId id) const {
    return directory_ / "runs" / fmt::format("cell{:03}-run{:03}.json", id.cell + 1, id.run + 1);
}

RunRecord Study::store(RunId id, const Snapshot& result) const {
    const Candidate& best = *result.history.best();
    const TruthTable f = functionOf(result.settings, best);
    const RunRecord record{result.settings.seed, result.status == Status::Found,
                           result.evaluations,   result.seconds,
                           best.score.fitness,   best.matches,
                           best.nonlinearity,    degreeOf(f)};
    Json json = stamp(kStudyRunFormat);
    json.update({{"seed", record.seed},
                 {"budget", valueOrNull(result.settings.budget)},
                 {"found", record.found},
                 {"evaluations", record.evaluations},
                 {"seconds", record.seconds},
                 {"best_fitness", record.fitness},
                 {"matches", record.matches},
                 {"nonlinearity", record.nonlinearity},
                 {"degree", record.degree}});
    if (record.found) json["function"] = {{"n", f.variables()}, {"hex", f.hex()}};
    if (record.found && !best.symmetry.empty()) json["symmetry"] = toJson(best.symmetry);
    if (result.settings.construction || (record.found && !best.tree.empty()))
        json["tree"] = treeText(best.tree, terminalNames(result.settings));
    writeFile(pathOf(id), seal(std::move(json)));
    return record;
}

RunRecord Study::parseRecord(RunId id, std::string_view text) const {
    const Json json = unseal(text, kStudyRunFormat);
    const Settings settings = plan_.settingsOf(id.cell, id.run);
    if (field<std::uint64_t>(json, "seed") != settings.seed ||
        optionalField<std::uint64_t>(json, "budget") != settings.budget)
        throw Error("it belongs to another run");
    return {settings.seed,
            field<bool>(json, "found"),
            field<std::uint64_t>(json, "evaluations"),
            field<double>(json, "seconds"),
            field<double>(json, "best_fitness"),
            field<std::uint32_t>(json, "matches"),
            field<std::int32_t>(json, "nonlinearity"),
            field<int>(json, "degree")};
}

bool Study::refresh() {
    const std::size_t before = runsDone();
    warnings_.clear();
    for (std::size_t index = 0; index < records_.size(); ++index) {
        const RunId id{index / plan_.runs, static_cast<int>(index % plan_.runs)};
        if (records_[index] || !isPresent(pathOf(id))) continue;
        try {
            records_[index] =
                parseFile(pathOf(id), [&](std::string_view text) { return parseRecord(id, text); });
        } catch (const NewerVersion&) {
            throw;
        } catch (const Error& error) {
            warnings_.push_back(fmt::format("{}; this run counts as not done", error.what()));
        }
    }
    return runsDone() > before;
}

}  // namespace bentscope
