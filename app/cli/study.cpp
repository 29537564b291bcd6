
#include "app/cli/io.h"
#include "core/search/limits.h"
#include "core/study/report.h"
#include "core/support/decode.h"

namespace bentscope::cli {
namespace {

Plan planNamed(const std::string& name, const PlanChanges& changes) {
    if (isAnyOf(name, namesOf(BuiltInPlan{})))
        return builtInPlan(parseName<BuiltInPlan>(name, "the plan"), changes);
    if (name != "-" && !std::filesystem::exists(name))
        throw Error("the plan must be one of {}, or a file; there is no file \"{}\"",
                    choicesOf<BuiltInPlan>(", "), name);
    return parseFile(name, [&](std::string_view bytes) {
        return planFromJson(parseJson(decode(bytes)), changes);
    });
}

void printReport(const Study& study, bool json) {
    if (json) return print(printJson(reportJson(study)));
    print(fmt::format("{}: {} of {} done.\n", study.plan().name, grouped(study.runsDone()),
                      counted(study.plan().totalRuns(), "run")));
    for (const auto& [title, table] : {std::pair{"Best fitness", bestsTable(study)},
                                       {"Success", successTable(study)},
                                       {"Values reached", valuesTable(study)},
                                       {"Mann-Whitney tests", testsTable(study)}})
        if (!table.rows.empty()) print(fmt::format("\n{}\n{}", title, plainText(table)));
    if (const std::string caveat = untestedCaveat(study.plan()); !caveat.empty())
        print('\n' + caveat + '\n');
    if (std::ranges::any_of(study.finishedRuns(), [&](RunId id) { return study.lacksClasses(id); }))
        print(
            "\nSome solutions have no class yet; running the study again works those out, unless "
            "--no-classes is given.\n");
}

}  // namespace

Exit studyCommand(Options& options) {
    std::string planName;
    std::string output;
    PlanChanges changes;
    std::optional<std::string> sizes;
    int jobs = coreCount();
    std::string share = "0/1";
    bool noClasses = false;
    bool json = false;
    options.add("PLAN", planName, "A JSON file, or " + choicesOf<BuiltInPlan>(", "));
    options.add("--output", output, "The study's directory; the same command again resumes");
    options.require("--output");
    options.add("--runs", changes.runs, "Runs for each cell");
    options.add("--sizes", sizes,
                "Values of n, such as 6,8; for constructions, sizes of the seeds");
    options.add("--evaluations", changes.budget, "The budget of each run");
    options.add("--jobs", jobs, "Runs at a time (default: every core)");
    options.add("--shard", share,
                "I/K for share I of K, from 0; auto under Open MPI, MPICH or Slurm");
    options.flag("--no-classes", noClasses,
                 "Leave the solutions unclassified, which saves minutes each from n = 14");
    options.flag("--json", json, "Print one JSON object");
    options.examples(
        "  bentscope-cli study paper --sizes 6,8 --runs 5 --output short\n"
        "  mpirun -n 3 bentscope-cli study paper --shard auto --jobs 1 --output full");
    options.parse();

    if (sizes) changes.sizes = parseSizes(*sizes);
    const Plan plan = planNamed(planName, changes);
    if (isStandardOutput(output))
        throw Error("a study is a directory, so --output cannot be standard output");
    const Sharing sharing = parseSharing(share);
    for (const Settings& cell : plan.cells) requireMemoryFor(cell, jobs);
    const std::atomic<bool>& interrupted = catchInterrupts();
    Study study = Study::create(output, plan);
    std::ranges::for_each(study.warnings(), printWarning);
    if (noClasses) study.leaveClassesForLater();
    const Shard shard = sharing.shardIn(study.directory());
    const Exit saving = trySaving([&] {
        ProgressLine line;
        runStudy(study, shard, Control(interrupted).withJobs(jobs),
                 [&](const StudyProgress& progress) {
                     line.update([&] {
                         return fmt::format("{} of {} | about {} left", progress.done,
                                            counted(progress.total, "run"),
                                            durationText(progress.secondsLeft));
                     });
                 });
    });
    printReport(study, json);
    if (!study.complete() &&
        std::ranges::any_of(plan.cells, &Problem::lacksCallable, &Settings::problem))
        printNote("Only bs.study, in Python, can make the runs of a callable.");
    if (shard.count > 1)
        printNote(fmt::format("This process had share {}/{}{}.", shard.index, shard.count,
                              study.complete() ? "" : "; the study needs all the shares"));
    if (saving != Exit::Done) return saving;
    return interrupted ? Exit::Interrupted : Exit::Done;
}

Exit reportCommand(Options& options) {
    std::string directory;
    bool json = false;
    options.add("DIR", directory, "The study's directory");
    options.flag("--json", json, "Print one JSON object");
    options.examples("  bentscope-cli report short");
    options.parse();

    const Study study(directory);
    std::ranges::for_each(study.warnings(), printWarning);
    printReport(study, json);
    return Exit::Done;
}

}  // namespace bentscope::cli
