#include "app/cli/io.h"
#include "app/cli/readable.h"
#include "core/formats/census_job.h"
#include "core/formats/setting_files.h"
#include "core/search/setting_table.h"
#include "core/support/json.h"

namespace bentscope::cli {
namespace {

std::string censusText(const Census& census, const Json& summary) {
    const std::string shard = summary.value("shard", "0/1");
    std::string text = counted(census.count(), "function");
    if (!census.isComplete())
        text += " so far: the census was cut short";
    else if (shard == "0/1" && census.count() == 0)
        text +=
            summary["symmetry"] == "none" ? ": there is none" : ": there is none under this group";
    text += shard == "0/1" ? "\n" : fmt::format(", in share {}\n", shard);
    if (!census.whyNone.empty()) text += item("because", census.whyNone);
    if (summary.contains("by_degree"))
        for (const auto& [degree, share] : census.byDegree)
            text += item(fmt::format("degree {}", degree), grouped(share));
    return text;
}

}  // namespace

Exit censusCommand(Options& options) {
    CensusJob job;
    int jobs = coreCount();
    Delivery delivery;
    options.add("-n", job.settings.n, "The number of variables, up to 20");
    options.require("-n");
    for (const char* key : {"goal", "target"}) options.add(settingRow(key), job.settings);
    options.add("--max-degree", job.maxDegree, "Count only up to this degree");
    SettingRow symmetry = settingRow("symmetry");
    symmetry.choices = {"none", "rotation", "FILE"};
    symmetry.help = "Default none. A file is a saved result or a function, whose group to take";
    options.add(symmetry, job.settings);
    for (const char* key : {"group", "added_linear"}) options.add(settingRow(key), job.settings);
    options.flag("--count-only", job.countOnly, "Count the functions without listing them");
    options.add("--seconds", job.seconds, "Stop after this long");
    options.add("--jobs", jobs, "Threads (default: every core); they do not change the list");
    options.add("--checkpoint", job.checkpoint,
                "Save the place to this file every minute; the same command again resumes");
    options.add("--shard", job.shard,
                "I/K for share I of K, from 0; auto under Open MPI, MPICH or Slurm");
    addDelivery(options, delivery);
    options.examples(
        "  bentscope-cli census -n 6\n"
        "  bentscope-cli census -n 8 --count-only\n"
        "  bentscope-cli census -n 10 --symmetry rotation --output symmetric.json\n"
        "  bentscope-cli census -n 9 --symmetry rotation --goal 'resiliency >= 3, nonlinearity >= "
        "240'");
    options.parse();

    std::ranges::for_each(readSymmetry(job.settings), printWarning);
    job.output = delivery.output;
    const auto tellEstimate = [](double seconds) {
        if (seconds >= 1)
            printNote(fmt::format("From start to end, this should take about {}.",
                                  durationText(seconds)));
    };
    Json summary;
    const Census census = withControl(jobs, [&](const Control& control) {
        return runCensus(job, {.onEstimate = tellEstimate}, control, summary);
    });
    const Exit saving = census.failedSave ? reportFailedSave(*census.failedSave) : Exit::Done;
    if (!delivery.printsOutput())
        print(delivery.json ? printJson(summary) : censusText(census, summary));
    if (saving != Exit::Done || census.isComplete()) return saving;
    return catchInterrupts() ? Exit::Interrupted : Exit::NotFound;
}

}  // namespace bentscope::cli
