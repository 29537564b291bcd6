#include "app/cli/commands.h"
#include "app/cli/terminal.h"
#include "core/search/limits.h"
#include "core/study/conclusions.h"
#include "core/study/runner.h"
#include "core/study/tables.h"
#include "core/support/decode.h"
#include "core/support/json.h"
#include "core/support/machine.h"
#include "core/support/text.h"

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

Action defineStudy(Options& options) {
    struct Arguments {
        std::string plan;
        std::string output;
        PlanChanges changes;
        std::optional<std::string> sizes;
        int jobs = coreCount();
        std::string shard = "0/1";
        bool noClasses = false;
        bool json = false;
    };
    const auto given = std::make_shared<Arguments>();
    options.add("PLAN", given->plan, "A JSON file, or " + choicesOf<BuiltInPlan>(", "),
                Options::Need::Required);
    options.add("--output", given->output, "The study's directory; the same command again resumes",
                Options::Need::Required);
    options.add("--runs", given->changes.runs, "Runs for each cell");
    options.add("--sizes", given->sizes,
                "Values of n, such as 6,8; for constructions, sizes of the seeds");
    options.add("--evaluations", given->changes.budget, "The budget of each run");
    options.add("--jobs", given->jobs, "Runs at a time (default: every core)");
    options.add("--shard", given->shard,
                "I/K for share I of K, from 0; auto under Open MPI, MPICH or Slurm");
    options.flag("--no-classes", given->noClasses,
                 "Leave the solutions unclassified, which saves minutes each from n = 14");
    options.flag("--json", given->json, "Print one JSON object");
    options.examples(
        "  bentscope-cli study paper --sizes 6,8 --runs 5 --output short\n"
        "  mpirun -n 3 bentscope-cli study paper --shard auto --jobs 1 --output full");
    return [given] {
        if (given->sizes) given->changes.sizes = parseSizes(*given->sizes);
        const Plan plan = planNamed(given->plan, given->changes);
        if (isStandardOutput(given->output))
            throw Error("a study is a directory, so --output cannot be standard output");
        const Sharing sharing = parseSharing(given->shard);
        for (const Settings& cell : plan.cells) requireMemoryFor(cell, given->jobs);
        const std::atomic<bool>& interrupted = catchInterrupts();
        Study study = Study::create(given->output, plan);
        std::ranges::for_each(study.warnings(), printWarning);
        if (given->noClasses) study.leaveClassesForLater();
        const Shard shard = sharing.shardIn(study.directory());
        const Exit saving = trySaving([&] {
            ProgressLine line;
            runStudy(study, shard, Control(interrupted).withJobs(given->jobs),
                     [&](const StudyProgress& progress) {
                         line.update([&] {
                             return fmt::format("{} of {} | about {} left", progress.done,
                                                counted(progress.total, "run"),
                                                durationText(progress.secondsLeft));
                         });
                     });
        });
        printReport(study, given->json);
        if (shard.count > 1)
            printNote(fmt::format(
                "This process had share {}/{}{}.", shard.index, shard.count,
                study.runsDone() < plan.totalRuns() ? "; the study needs all the shares" : ""));
        if (saving != Exit::Done) return saving;
        return interrupted ? Exit::Interrupted : Exit::Done;
    };
}

Action defineReport(Options& options) {
    struct Arguments {
        std::string directory;
        bool json = false;
    };
    const auto given = std::make_shared<Arguments>();
    options.add("DIR", given->directory, "The study's directory", Options::Need::Required);
    options.flag("--json", given->json, "Print one JSON object");
    options.examples("  bentscope-cli report short");
    return [given] {
        const Study study(given->directory);
        std::ranges::for_each(study.warnings(), printWarning);
        printReport(study, given->json);
        return Exit::Done;
    };
}

}  // namespace bentscope::cli
