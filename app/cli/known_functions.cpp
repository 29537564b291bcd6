#include "app/cli/io.h"
#include "app/cli/readable.h"
#include "core/classes/atlas_making.h"
#include "core/formats/write/class_export.h"
#include "core/formats/write/function_json.h"
#include "core/goal/atlas_filter.h"
#include "core/records/finds.h"
#include "core/search/limits.h"
#include "core/search/wording.h"
#include "core/support/machine.h"

namespace bentscope::cli {
namespace {

struct AtlasArguments {
    int n = 0;
    Target target = kUsualTarget;
    std::optional<int> number;
    std::optional<int> maxDegree;
    std::optional<std::string> goalText;
    Goal goal;
    bool verify = false;
    bool rebuild = false;
    std::uint64_t seed = freshSeed();
    std::optional<std::string> checkpoint;
    std::optional<std::string> pack;
    int jobs = coreCount();
    Delivery delivery;
};

std::string summaryText(const AtlasSummary& summary, const AtlasArguments& given) {
    Table table{{"degree", "classes", "functions"}};
    for (const auto& [degree, share] : summary.byDegree)
        table.rows.push_back(
            {Table::number(degree), grouped(share.classes), grouped(share.functions)});
    return fmt::format(
        "{} {} functions of {} variables, in {} and {}.\n\n{}\n"
        "Outside Maiorana-McFarland: {}.\n",
        grouped(summary.all.functions), nameOf(given.target), given.n,
        counted(summary.all.classes, "orthogonal class"),
        counted(summary.eaClasses.size(), "EA class"), plainText(table),
        classesText(summary.outside.functions, summary.outside.classes));
}

Atlas rebuilt(const AtlasArguments& given) {
    Rebuild rebuild{given.n, given.seed, given.checkpoint};
    // The smaller ones are over before there is anything to save.
    if (!rebuild.checkpoint && given.n == kMaxAtlasVariables) {
        makeDirectories(cacheFolder());
        rebuild.checkpoint = cacheFolder() / fmt::format("atlas-{}-progress.json", given.n);
    }
    if (rebuild.checkpoint) {
        requireWritable(*rebuild.checkpoint);
        printNote(fmt::format(
            "{} {}; after an interruption, the same command goes on from there.",
            std::filesystem::exists(*rebuild.checkpoint) ? "Resuming from" : "Saving progress to",
            rebuild.checkpoint->string()));
    }
    return withControl(given.jobs,
                       [&](const Control& control) { return rebuildAtlas(rebuild, control); });
}

Exit showAtlas(const AtlasArguments& given) {
    const Atlas atlas = given.rebuild ? rebuilt(given) : atlasOf(given.n);
    if (given.number && (*given.number < 1 || *given.number > std::ssize(atlas.entries)))
        throw Error("the classes for n = {} are numbered from 1 to {}, not {}", given.n,
                    grouped(atlas.entries.size()), *given.number);
    if (given.verify)
        withControl(given.jobs, [&](const Control& control) { verifyAtlas(atlas, control); });
    const Exit packing = trySaving([&] {
        if (given.pack) writeFile(*given.pack, packAtlas(atlas));
    });
    if (given.pack && isStandardOutput(*given.pack)) return packing;

    std::vector<int> numbers = classesMeeting(atlas, given.target, given.goal);
    std::erase_if(numbers, [&](int number) { return number != given.number.value_or(number); });
    const AtlasSummary summary = summaryOf(atlas, given.target, std::move(numbers));
    if (given.number && given.goalText && summary.numbers.empty()) {
        printNote(fmt::format("Class {} does not meet the goal.", grouped(*given.number)));
        return Exit::NotFound;
    }
    const auto stored = [&] { return withMembers(summary, atlas); };
    const auto printed = [&] {
        Json json = given.number ? stored() : toJson(summary);
        if (given.verify) json["verified"] = true;
        if (given.rebuild) json["same_as_shipped"] = atlas == atlasOf(given.n);
        return json;
    };
    const auto text = [&] {
        std::string lines = given.number ? classText(atlas.classAt(*given.number, given.target))
                                         : summaryText(summary, given);
        if (given.rebuild)
            lines += fmt::format("Rebuilt from nothing, and {} the atlas in this program.\n",
                                 atlas == atlasOf(given.n) ? "the same as" : "NOT the same as");
        return given.verify ? lines + "Verified: the count and every entry were worked out again.\n"
                            : lines;
    };
    return std::max(packing, deliver(given.delivery, stored, printed, text));
}

}  // namespace

Exit atlasCommand(Options& options) {
    AtlasArguments given;
    options.add("-n", given.n, "2, 4, 6 or 8");
    options.require("-n");
    options.addName<Target>("--target", given.target, isDual, "Default: self-dual");
    options.add("--class", given.number, "Only the class with this number");
    options.add("--max-degree", given.maxDegree, "Only the classes up to this degree");
    options.add("--goal", given.goalText, "Only the classes that meet this goal");
    options.flag("--verify", given.verify, "Work out the count and every entry again");
    options.flag("--rebuild", given.rebuild, "Find the classes from nothing");
    options.add("--seed", given.seed, "Of a rebuild; it does not change the result");
    options.add("--checkpoint", given.checkpoint,
                "Where a rebuild keeps its progress (default: the user's cache folder)");
    options.add("--pack", given.pack, "Save the atlas in the compact form in which it ships");
    options.add("--jobs", given.jobs, "Threads (default: every core)");
    addDelivery(options, given.delivery, "Save one function of each class to this file as JSON");
    options.examples(
        "  bentscope-cli atlas -n 8\n"
        "  bentscope-cli atlas -n 8 --class 31207\n"
        "  bentscope-cli atlas -n 6 --rebuild --output classes.json");
    options.parse();

    const auto target = options.wasGiven("--target") ? std::optional(given.target) : std::nullopt;
    std::tie(given.target, given.goal) =
        atlasQuery(given.n, target, given.goalText, given.maxDegree);
    requireJobs(given.jobs);
    if (given.checkpoint && !given.rebuild) throw Error("--checkpoint goes with --rebuild");
    if (given.checkpoint && isStandardOutput(*given.checkpoint))
        throw Error("--checkpoint is read back, so it must be a file, not standard output");
    if (given.pack && isStandardOutput(*given.pack) &&
        (given.delivery.json || given.delivery.output))
        throw Error("--pack to standard output does not go with --json or --output");
    if (given.pack) requireWritable(*given.pack);
    given.delivery.requireWritable();
    return showAtlas(given);
}

Exit generateCommand(Options& options) {
    Pool family = Pool::Dillon;
    int n = 0;
    Target target = kUsualTarget;
    std::uint64_t seed = freshSeed();
    Delivery delivery;
    options.add("FAMILY", family, "Quadratic; of degree n/2; or any, evenly, up to n = 8");
    options.add("-n", n, "The number of variables: even, up to 26");
    options.require("-n");
    options.addName<Target>("--target", target, isDual, "Default: self-dual");
    options.add("--seed", seed, "The same seed gives the same function (default: a fresh one)");
    addDelivery(options, delivery);
    options.examples("  bentscope-cli generate dillon -n 10 --seed 1");
    options.parse();

    delivery.requireWritable();
    const Entry entry = entryOf(family, n, target, seed);
    const auto json = [&] {
        Json whole = stamp(kFunctionsFormat);
        whole.update({{"family", nameOf(family)},
                      {"target", nameOf(target)},
                      {"seed", seed},
                      {"origin", entry.origin},
                      {"function", functionJson(Analysis(entry.function))}});
        return whole;
    };
    return deliver(delivery, json, json, [&] {
        return functionText(entry, Analysis(entry.function), {{clauseOf(target)}});
    });
}

Exit recordsCommand(Options& options) {
    std::optional<int> n;
    Delivery delivery;
    options.add("-n", n, "Only for this number of variables");
    addDelivery(options, delivery);
    options.examples(
        "  bentscope-cli records\n"
        "  bentscope-cli records -n 11 --output records.json");
    options.parse();

    delivery.requireWritable();
    const std::vector<RecordFind> finds = recordFinds(n);
    const auto functions = [&] {
        Json json = stamp(kFunctionsFormat);
        for (const RecordFind& find : finds) json["functions"].push_back(entryJson(find.entry));
        return json;
    };
    const auto records = [&] {
        Json json;
        for (const RecordFind& find : finds) json["records"].push_back(toJson(find));
        return json;
    };
    return deliver(delivery, functions, records, [&] {
        std::string text =
            "Nonlinearity: the best published value that we know of, and what Bentscope found."
            "\n\n" +
            plainText(tableOf(finds)) + "\nThese commands found ours, and find them again:\n";
        for (const RecordFind& find : finds) text += "  " + commandFor(*find.entry.settings) + "\n";
        return text;
    });
}

}  // namespace bentscope::cli
