
#include "app/cli/io.h"
#include "app/cli/readable.h"
#include "core/construction/formula/formula_text.h"
#include "core/formats/setting_files.h"
#include "core/formats/write/construction_export.h"
#include "core/formats/write/function_json.h"
#include "core/search/driver.h"
#include "core/search/limits.h"
#include "core/search/setting_table.h"
#include "core/search/wording.h"

namespace bentscope::cli {
namespace {

/// How a search is driven, as opposed to what it is.
struct Driving : Delivery {
    std::optional<double> seconds;
    int jobs = 1;
    Simd simd = Simd::Best;
    std::optional<std::string> checkpoint;
    std::optional<RuleNotation> notation;

    bool printsCheckpoint() const { return checkpoint && isStandardOutput(*checkpoint); }
};

void addDriving(Options& options, Driving& driving) {
    options.add("--seconds", driving.seconds, "Stop after this long");
    options.add("--jobs", driving.jobs, "Threads (default 1); they do not change the result");
    options.add("--simd", driving.simd, "Instruction set; it does not change the result");
    options.add("--checkpoint", driving.checkpoint,
                "Save the run to this file every minute and at the end");
    addDelivery(options, driving, "Save the result to this file as JSON");
}

void requireDrivable(const Settings& settings, const Driving& driving) {
    requireSeconds(driving.seconds);
    requireMemoryFor(settings, driving.jobs);
    for (const auto& path : {driving.checkpoint, driving.output})
        if (path) requireWritable(*path);
    if (driving.printsCheckpoint() && (driving.json || driving.printsOutput()))
        throw Error("standard output can take the checkpoint or the result, not both");
    if (driving.checkpoint && driving.output && isSameFile(*driving.checkpoint, *driving.output))
        throw Error("the checkpoint and the output must be different files");
}

std::string progressText(const Snapshot& snapshot) {
    const Candidate& best = *snapshot.history.best();
    const Problem& problem = snapshot.settings.problem;
    std::string text = fmt::format(
        "{} | {} | {}/s | {}",
        scoredTarget(problem)       ? fmt::format("best {} of {}", scoreText(best.score.fitness),
                                                  scoreText(optimumOf(problem)))
        : problem.goal.isTradeOff() ? fmt::format("front of {}", snapshot.history.front.size())
                                    : fmt::format("best has nonlinearity {}", best.nonlinearity),
        counted(snapshot.evaluations, "evaluation"),
        grouped(static_cast<std::uint64_t>(static_cast<double>(snapshot.evaluations) /
                                           snapshot.seconds)),
        restartsText(snapshot));
    return snapshot.settings.problem.count == 1
               ? text
               : fmt::format("found {} | {}", snapshot.history.solutions.size(), text);
}

/// Returns the exit code that the last save of the checkpoint calls for.
Exit runToEnd(Search& search, const Driving& driving, const Control& control) {
    Exit failure = Exit::Failed;
    Driver driver;
    driver.jobs = driving.jobs;
    driver.checkpoint = driving.checkpoint;
    driver.onFailedSave = [&](const Error& error) { failure = reportFailedSave(error); };
    ProgressLine progress;
    const auto report = [&] { progress.update([&] { return progressText(search.snapshot()); }); };
    return driver.run(search, control, report) ? Exit::Done : failure;
}

std::string exportedRule(const SearchResult& result, RuleNotation notation) {
    const Problem& problem = result.run.settings.problem;
    const Target target = problem.target();
    const Tree tree = treeOf(result.best->genome);
    printNote(outcomeText(result.run, result.reached));
    if (!problem.rule()) return writeFormula(checkFormula(simplifyFormula(tree), target), notation);
    const TruthTable rule = ruleOf(tree, *problem.rule());
    return ruleLatex(rule, problem.rule()->seeds, target, putToTest(rule, *problem.rule(), target));
}

Exit drive(Search& search, const Driving& driving) {
    if (const std::string note = endlessNote(search.settings());
        !note.empty() && !driving.seconds && search.status() == Status::Running)
        printNote(withFlags(note));
    const Control ctrlC(catchInterrupts());
    const Control control = ctrlC.within(driving.seconds);
    Exit saving = runToEnd(search, driving, control);
    const bool interrupted = ctrlC.isOver() && search.status() == Status::Running;
    const SearchResult result(search.snapshot(), control);
    const Snapshot& snapshot = result.run;
    const std::string json = driving.json || driving.output ? printJson(resultJson(result)) : "";
    if (driving.output && !driving.printsOutput())
        saving = std::max(saving, trySaving([&] { writeFile(*driving.output, json); }));
    if (driving.notation)
        print(exportedRule(result, *driving.notation));
    else if (!driving.printsCheckpoint())
        print(driving.json || driving.printsOutput() ? json : resultText(result));
    if (const std::string advice = adviceFor(snapshot); !advice.empty() && !interrupted)
        printNote(withFlags(advice));
    if (saving != Exit::Done) return saving;
    if (interrupted) return Exit::Interrupted;
    return result.found ? Exit::Done : Exit::NotFound;
}

Exit start(const Request& request, const Driving& driving) {
    const Settings settings = resolve(request);
    requireDrivable(settings, driving);
    if (const std::string note = methodNote(request); !note.empty()) printNote(note);
    useSimd(driving.simd);
    Search search(settings);
    return drive(search, driving);
}

Exit resume(const std::string& path, std::optional<std::uint64_t> budget, Driving driving) {
    useSimd(driving.simd);
    const std::unique_ptr<Search> search = loadCheckpoint(path);

    if (budget) search->setBudget({budget});
    if (!driving.checkpoint && path != "-" && search->status() == Status::Running)
        driving.checkpoint = path;
    requireDrivable(search->settings(), driving);
    if (search->status() == Status::OutOfBudget)
        printNote("This run has used its budget; a larger --evaluations continues it.");
    return drive(*search, driving);
}

/// Seed functions are named by their kind, or come from a file.
void takeSeeds(const std::string& seeds, ConstructionSettings& construction) {
    if (isAnyOf(seeds, namesOf(SeedFunctionKind{})))
        construction.seeds = parseName<SeedFunctionKind>(lowered(seeds), "--seeds");
    else if (!std::filesystem::exists(seeds) && seeds != "-")
        throw Error("--seeds must be one of {}, or a file; there is no file \"{}\"",
                    choicesOf<SeedFunctionKind>(", "), seeds);
    else
        std::ranges::for_each(readSeedFile(seeds, construction), printWarning);
}

Exit checkTyped(const std::string& text, Target target, const Driving& driving) {
    Tree formula;
    try {
        formula = parseFormula(text);
    } catch (const SyntaxError& error) {
        throw Error("--check, column {}: {}", error.offset + 1, error.what());
    }
    const FormulaCheck check = checkFormula(std::move(formula), target);
    Json json;
    addFormula(json, check);
    if (driving.notation)
        print(writeFormula(check, *driving.notation));
    else
        print(driving.json ? printJson(json) : formulaCheckText(check));
    return check.holdsAt().empty() ? Exit::NotFound : Exit::Done;
}

}  // namespace

Exit searchCommand(Options& options) {
    Request request;
    Driving driving;
    std::optional<std::string> resumed;
    for (const SettingRow& row : settingTable())
        if (row.offered.functions) options.add(row, request);
    addDriving(options, driving);
    ReadOptions reading;
    options.add(reading, &request.starts.options);
    options.add("--resume", resumed, "Continue this checkpoint, and save back to it");
    options.onlyWith("--resume", {"--evaluations", "--seconds", "--jobs", "--simd", "--checkpoint",
                                  "--output", "--json"});
    options.examples(
        "  bentscope-cli search -n 8 --seed 1\n"
        "  bentscope-cli search -n 10 --preset paper --target anti-self-dual --json\n"
        "  bentscope-cli search -n 12 --min-degree 6 --count 10 --output found.json\n"
        "  bentscope-cli search -n 10 --outside maiorana-mcfarland --count 5 --distinct classes\n"
        "  bentscope-cli search -n 8 --goal 'balanced, max nonlinearity' --seconds 1\n"
        "  bentscope-cli search --start found.json --goal 'balanced, max nonlinearity' --seconds "
        "1\n"
        "  bentscope-cli search -n 20 --jobs 2 --seconds 0.5 --checkpoint run.json\n"
        "  bentscope-cli search --resume run.json");
    options.parse();

    if (resumed) return resume(*resumed, request.budget, driving);
    if (request.starts.file.empty() && !options.wasGiven("-n"))
        throw Error("search needs -n, the number of variables, or --start, or --resume");
    if (request.starts.file.empty() && reading != ReadOptions())
        throw Error("there is no --start for{} to read", request.starts.options);
    std::ranges::for_each(readStarts(request, reading), printWarning);
    std::ranges::for_each(readSymmetry(request), printWarning);
    return start(request, driving);
}

Exit constructCommand(Options& options) {
    Request request;
    Driving driving;
    std::optional<std::string> seeds;
    bool primary = false;
    std::optional<std::string> check;
    for (const SettingRow& row : settingTable())
        if (flagFor(row.key) == "--fitness")
            options.addName<Fitness>(
                "--fitness", request.fitness,
                [](Fitness fitness) { return fitness <= Fitness::Nonlinearity; },
                "Default: fit2 for a dual target, nonlinearity for bent");
        else if ((row.offered.rules || row.offered.formulas) && flagFor(row.key) != "--seeds")
            options.add(row, request);
    options.add("--seeds", seeds, choicesOf<SeedFunctionKind>(", ") + ", or a file of functions");
    options.flag("--primary", primary,
                 "Evolve a trace formula in x and y, which needs no seed functions");
    options.add("--check", check, "Check this trace formula at every even n to 20");
    options.add("--to", driving.notation,
                "Print the rule and its proof, or the formula, in this notation");
    addDriving(options, driving);
    options.onlyWith("--check", {"--primary", "--target", "--to", "--json"});
    options.examples(
        "  bentscope-cli construct --from 4 --seeds mixed\n"
        "  bentscope-cli construct --from 4 --second 4 --to latex\n"
        "  bentscope-cli construct --from 4 --preset paper --scheme incremental --json\n"
        "  bentscope-cli construct --primary --seed 1\n"
        "  bentscope-cli construct --check 'Tr(y/(x+y))' --to sage");
    options.parse();

    if (driving.notation && driving.json) throw Error("--to and --json do not go together");
    if (check) return checkTyped(*check, request.target.value_or(kUsualTarget), driving);
    if (primary) {
        // A default that is spelled out does no harm.
        if (options.wasGiven("--from") || options.wasGiven("--second") ||
            seeds.value_or("self-dual") != "self-dual" ||
            std::exchange(request.construction, {}).value_or(ConstructionSettings()) !=
                ConstructionSettings())
            throw Error(
                "--primary takes no --from, --seeds, --second, --scheme or --allow-trivial");
        if (request.formulaSizes.empty()) request.formulaSizes = usualFormulaSizes(request.target);
        return start(request, driving);
    }
    if (!request.formulaSizes.empty() || request.minDegree != 0 ||
        request.outside != Outside::Nothing)
        throw Error("--sizes, --min-degree and --outside belong to --primary");
    if (driving.notation == RuleNotation::Sage)
        throw Error("--to sage is for formulas; a secondary construction goes to latex");
    if (!options.wasGiven("--from"))
        throw Error("construct needs --from, the size of the seed functions, or --primary");
    if (options.wasGiven("--second") && request.construction->second == 0)
        throw Error("--second must be at least 4");
    if (seeds) takeSeeds(*seeds, *request.construction);
    return start(request, driving);
}

}  // namespace bentscope::cli
