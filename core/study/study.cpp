#include "core/study/study.h"

#include "core/classes/canonical.h"
#include "core/formats/write/function_json.h"
#include "core/goal/bounds.h"
#include "core/search/driver.h"
#include "core/search/limits.h"
#include "core/study/report.h"

namespace bentscope {
namespace {

/// Every run of a study must end.
constexpr double kSecondsForAClass = 120;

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

/// A study goes on with the parameters it began with, though a preset has been retuned since. Two
/// cells may have been one then, if one names the method that the other was given.
bool haveSameCells(const Plan& plan, const Plan& held) {
    auto next = held.cells.begin();
    for (const Settings& cell : plan.cells) {
        const auto isIt = [&](const Settings& stored) { return isRetuningOf(cell, stored); };
        if (next != held.cells.end() && isIt(*next))
            ++next;
        else if (std::none_of(held.cells.begin(), next, isIt))
            return false;
    }
    return next == held.cells.end();
}

/// Each holds a function, and any tree and symmetry. A run with one solution is its own.
std::vector<const Json*> solutionsIn(const Json& run) {
    std::vector<const Json*> solutions;
    if (run.contains("functions"))
        for (const Json& solution : listMember(run, "functions")) solutions.push_back(&solution);
    else if (run.contains("function"))
        solutions.push_back(&run);
    return solutions;
}

TruthTable tableOfSolution(const Json& solution, int n) {
    const Json& function = solution.contains("function") ? solution["function"] : solution;
    return TruthTable::fromHex(n, field<std::string>(function, "hex"));
}

Json tableJson(const TruthTable& f) {
    return {{"n", f.variables()}, {"hex", f.hex()}};
}

void addStoredGenome(Json& json, const Candidate& candidate, const Settings& settings) {
    if (!candidate.symmetry.empty()) json["symmetry"] = toJson(candidate.symmetry);
    if (!candidate.route.empty()) json["route"] = toJson(candidate.route);
    if (settings.problem.constructs() || (genomeGivesFind(settings) && !candidate.isMadeInSteps()))
        addGenome(json, candidate.genome, settings.problem);
}

/// Of the bests before each mark, the last.
Json curveJson(const History& history) {
    Json curve = Json::array();
    std::uint64_t mark = 0;
    for (const CandidatePtr& best : history.bests) {
        if (std::exchange(mark, curveMarkFrom(best->evaluation)) >= best->evaluation)
            curve.erase(curve.size() - 1);
        curve.push_back({{"evaluation", best->evaluation},
                         {"fitness", best->score.fitness},
                         {"nonlinearity", best->nonlinearity}});
    }
    return curve;
}

/// Whether the cell's solutions can be put into classes, which are those of bent functions.
bool hasClasses(const Settings& cell) {
    return cell.problem.goal.target() && cell.n() <= kMaxClassVariables;
}

/// One run of every cell before the next of any, so that a partial study shows them all. Those
/// that lack only their classes are among them.
std::vector<RunId> missingRuns(const Study& study, Shard shard) {
    const Plan& plan = study.plan();
    std::vector<RunId> missing;
    for (int run = 0; run < plan.runs; ++run)
        for (std::size_t cell = 0; cell < plan.cells.size(); ++cell)
            if (std::cmp_equal((cell * plan.runs + run) % shard.count, shard.index) &&
                (study.record({cell, run}) ? study.lacksClasses({cell, run})
                                           : !plan.cells[cell].problem.lacksCallable()))
                missing.push_back({cell, run});
    return missing;
}

}  // namespace

std::uint64_t curveMarkFrom(std::uint64_t evaluation) {
    for (std::uint64_t power = 1; power < UINT64_MAX / 1000; power *= 10)
        for (const std::uint64_t tenths : {10U, 12U, 15U, 20U, 25U, 30U, 40U, 50U, 60U, 80U})
            if (power * tenths / 10 >= evaluation) return power * tenths / 10;
    return UINT64_MAX;
}

bool seeksBest(const Settings& cell) {
    return cell.problem.goal.extreme() != nullptr && cell.problem.count == 1;
}

bool succeeded(const RunRecord& record, const Settings& cell) {
    return seeksBest(cell) ? record.value == boundOfExtreme(cell.problem.goal, cell.n())
                           : record.found;
}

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
    Plan& held = study.plan_;
    for (Settings& stored : held.cells) {
        const std::string& name = stored.problem.fitnessName;
        const auto given = std::ranges::find(
            plan.cells, name, [](const Settings& cell) { return cell.problem.fitnessName; });
        if (given != plan.cells.end())
            stored.problem.ownFitness = given->problem.ownFitness;
        else if (!name.empty())
            throw Error(
                "{} holds a study of the callable \"{}\", and this plan has none of that name",
                directory.string(), name);
    }
    if (!haveSameCells(plan, held) || held.runs != plan.runs || held.seed != plan.seed)
        throw Error(
            "{} holds a different plan (\"{}\", {} of {}): choose another directory, or "
            "resume that one by giving its plan.json as the plan",
            directory.string(), held.name, counted(held.cells.size(), "cell"),
            counted(held.runs, "run"));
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
    return mapped(finishedRuns(cell), [&](RunId id) { return *record(id); });
}

std::vector<Entry> Study::solutionsOf(RunId id) const {
    const Settings settings = plan_.settingsOf(id.cell, id.run);
    const Json run = readRun(id);
    std::vector<Entry> entries;
    for (const Json* solution : solutionsIn(run)) {
        Entry& entry = entries.emplace_back(entryOf(
            settings, tableOfSolution(*solution, settings.n()),
            genomeIn(*solution, settings.problem),
            solution->contains("symmetry")
                ? symmetryFromJson(listMember(*solution, "symmetry"), settings.problem.searchedN())
                : Symmetry()));
        if (solution->contains("route"))
            entry.route = routeStepsFromJson(listMember(*solution, "route"));
        if (!entry.route.empty()) entry.origin = routeText(entry.route);
    }
    return entries;
}

bool Study::lacksClasses(RunId id) const {
    return record(id) && record(id)->classes.size() < record(id)->solutions &&
           hasClasses(plan_.cells[id.cell]);
}

std::size_t Study::runsDone() const {
    return std::ranges::count_if(records_, [](const auto& record) { return record.has_value(); });
}

Path Study::pathOf(RunId id) const {
    return directory_ / "runs" / fmt::format("cell{:03}-run{:03}.json", id.cell + 1, id.run + 1);
}

RunRecord Study::store(RunId id, const SearchResult& result, const Control& control) const {
    const Snapshot& run = result.run;
    const Settings& settings = run.settings;
    const Candidate& best = *result.best;
    const bool found = result.found;
    Json json = stamp(kStudyRunFormat);
    json.update({{"seed", settings.seed},
                 {"budget", valueOrNull(settings.budget.evaluations)},
                 {"found", found},
                 {"evaluations", run.evaluations},
                 {"seconds", run.seconds},
                 {"best_fitness", best.score.fitness},
                 {"matches", best.matches},
                 {"nonlinearity", result.analysis.nonlinearity},
                 {"degree", result.analysis.degree},
                 {"curve", curveJson(run.history)}});
    if (result.reached) json["value"] = *result.reached;
    if (const auto starts = settings.problem.starts.functions(); !starts.empty())
        json["distance"] =
            distanceBetween(result.analysis.function, starts[best.route.at(0).startIndex.value()]);
    if (settings.problem.count > 1 || settings.problem.goal.isTradeOff()) {
        json["functions"] = Json::array();
        for (const CandidatePtr& solution : run.history.finds())
            addStoredGenome(
                json["functions"].emplace_back(tableJson(functionOf(settings, *solution))),
                *solution, settings);
    } else {
        if (found) json["function"] = tableJson(result.analysis.function);
        if (found || settings.problem.constructs()) addStoredGenome(json, best, settings);
    }
    return writeRun(id, std::move(json), control);
}

RunRecord Study::addClasses(RunId id, const Control& control) const {
    return classifies_ ? writeRun(id, readRun(id), control) : *record(id);
}

Json Study::readRun(RunId id) const {
    return parseFile(pathOf(id),
                     [](std::string_view text) { return unseal(text, kStudyRunFormat); });
}

RunRecord Study::writeRun(RunId id, Json json, const Control& control) const {
    const Settings& cell = plan_.cells[id.cell];
    Json classes = Json::array();
    for (const Json* solution : solutionsIn(json)) {
        if (!hasClasses(cell) || !classifies_) break;
        try {
            classes.push_back(canonicalForm(tableOfSolution(*solution, cell.n()),
                                            equivalenceFor(cell.problem.target()),
                                            control.within(kSecondsForAClass))
                                  .form.hex());
        } catch (const Halted&) {
            continue;
        }
    }
    json["classes"] = std::move(classes);
    RunRecord record = recordIn(id, json);
    writeFile(pathOf(id), seal(std::move(json)));
    return record;
}

RunRecord Study::recordIn(RunId id, const Json& json) const {
    const Settings settings = plan_.settingsOf(id.cell, id.run);
    if (field<std::uint64_t>(json, "seed") != settings.seed ||
        optionalField<std::uint64_t>(json, "budget") != settings.budget.evaluations)
        throw Error("it belongs to another run");
    RunRecord record{settings.seed,
                     field<bool>(json, "found"),
                     field<std::uint64_t>(json, "evaluations"),
                     field<double>(json, "seconds"),
                     field<double>(json, "best_fitness"),
                     field<std::uint32_t>(json, "matches"),
                     field<std::int32_t>(json, "nonlinearity"),
                     field<int>(json, "degree"),
                     solutionsIn(json).size()};
    record.value = optionalField<double>(json, "value");
    if (json.contains("curve"))
        record.curve = mapped(listMember(json, "curve"), [](const Json& point) {
            return CurvePoint{field<std::uint64_t>(point, "evaluation"),
                              field<double>(point, "fitness"),
                              field<std::int32_t>(point, "nonlinearity")};
        });
    if (json.contains("classes"))
        for (const std::string& form : listField<std::string>(json, "classes"))
            record.classes.push_back(TruthTable::fromHex(settings.n(), form));
    return record;
}

bool Study::refresh() {
    const std::size_t before = runsDone();
    warnings_.clear();
    for (std::size_t index = 0; index < records_.size(); ++index) {
        const RunId id{index / plan_.runs, static_cast<int>(index % plan_.runs)};
        if (records_[index] || !isPresent(pathOf(id))) continue;
        try {
            records_[index] = parseFile(pathOf(id), [&](std::string_view text) {
                return recordIn(id, unseal(text, kStudyRunFormat));
            });
        } catch (const NewerVersion&) {
            throw;
        } catch (const Error& error) {
            warnings_.push_back(fmt::format("{}; this run counts as not done", error.what()));
        }
    }
    return runsDone() > before;
}

void runStudy(Study& study, Shard shard, const Control& control,
              const std::function<void(const StudyProgress&)>& onRun) {
    for (const Settings& cell : study.plan().cells) requireMemoryFor(cell, control.jobs());
    makeDirectories(study.directory() / "runs");
    requireWritable(study.directory() / "runs" / "probe");
    const std::vector<RunId> missing = missingRuns(study, shard);
    const auto start = Clock::now();
    std::atomic<bool> failed = false;
    const Control stop([&] { return failed || control.isOver(); });
    std::mutex mutex;
    std::size_t done = 0;

    const auto makeRun = [&](RunId id) -> std::optional<RunRecord> {
        if (study.record(id)) return study.addClasses(id, control);
        Search search(study.plan().settingsOf(id.cell, id.run));
        Driver().run(search, stop);
        if (search.status() == Status::Running) return std::nullopt;
        const SearchResult result(search.snapshot(), stop);
        // A verdict that a stop left open must not be stored as a miss.
        if (!result.found && answerOf(result.checks) == Answer::Unknown) return std::nullopt;
        return study.store(id, result, control);
    };
    const auto takeIn = [&](RunId id, const RunRecord& record) {
        const std::scoped_lock lock(mutex);
        study.add(id, record);
        const double secondsEach = std::chrono::duration<double>(Clock::now() - start).count() /
                                   static_cast<double>(++done);
        onRun({id, record, done, missing.size(),
               secondsEach * static_cast<double>(missing.size() - done)});
    };
    forEachIndex(missing.size(), control.jobs(), [&](std::size_t index) {
        if (stop.isOver()) return;
        try {
            if (const auto record = makeRun(missing[index])) takeIn(missing[index], *record);
        } catch (...) {
            failed = true;
            throw;
        }
    });

    // Another shard may finish meanwhile, and its fuller tables must not end up replaced by ours.
    study.refresh();
    do {
        writeTables(study);
    } while (!control.isOver() && study.refresh());
    if (study.complete()) dropClaims(study.directory());
}

}  // namespace bentscope
