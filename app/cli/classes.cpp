#include "app/cli/class_text.h"
#include "app/cli/commands.h"
#include "app/cli/delivery.h"
#include "app/cli/input.h"
#include "app/cli/terminal.h"
#include "core/formats/write/class_json.h"
#include "core/formats/write/function_json.h"
#include "core/formats/write/likeness_text.h"
#include "core/search/limits.h"
#include "core/support/json.h"
#include "core/support/lists.h"
#include "core/support/machine.h"

namespace bentscope::cli {
namespace {

void addEquivalence(Options& options, std::optional<Equivalence>& equivalence,
                    std::optional<double>& seconds) {
    options.add("--equivalence", equivalence,
                "Default orthogonal if every function is self-dual or anti-self-dual, else ea");
    options.add("--seconds", seconds, "Leave undecided what is not done after this long");
}

Json representativesJson(const Classification& result, const std::vector<Entry>& entries) {
    Json json = stamp(kFunctionsFormat);
    json["equivalence"] = nameOf(result.equivalence);
    json["functions"] = Json::array();
    for (const auto& [shared, members] : result.classes)
        json["functions"].emplace_back(entryJson(entries[members.front()]))["class"] =
            toJson(shared);
    return json;
}

/// `option` picks one where the file holds several.
TruthTable functionIn(const Input& input, std::optional<std::size_t> place, const char* option) {
    std::vector<Entry> entries = readInput(input).entries;
    if (place ? *place >= entries.size() : entries.size() > 1)
        throw Error("{} holds {}: choose one with {}, from 0 to {}, or classify them all",
                    input.path == "-" ? "standard input" : input.path,
                    counted(entries.size(), "function"), option, entries.size() - 1);
    return std::move(entries[place.value_or(0)].function);
}

std::string likenessText(const Likeness& likeness) {
    if (!likeness.witness) return fmt::format("{}. {}\n", verdictOf(likeness), likeness.reason);
    return fmt::format("{}, by this map, checked on all {}:\n  {}\n", verdictOf(likeness),
                       counted(likeness.f.size(), "row"),
                       fmt::join(substitutionLines(*likeness.witness), "\n  "));
}

}  // namespace

Action defineClassify(Options& options) {
    struct Arguments {
        Input input;
        ClassifyOptions how;
        int jobs = coreCount();
        Delivery delivery;
    };
    const auto given = std::make_shared<Arguments>();
    addInput(options, given->input);
    addEquivalence(options, given->how.equivalence, given->how.seconds);
    options.add("--jobs", given->jobs, "Functions at a time (default: every core)");
    addDelivery(options, given->delivery, "Save one function of each class to this file as JSON");
    options.examples(
        "  bentscope-cli search -n 8 --count 50 --output found.json\n"
        "  bentscope-cli classify found.json\n"
        "  bentscope-cli classify found.json --equivalence ea --output one-of-each.json");
    return [given] {
        requireSeconds(given->how.seconds);
        requireJobs(given->jobs);
        given->delivery.requireWritable();
        const std::vector<Entry> entries = readInput(given->input).entries;
        const std::vector<TruthTable> functions = mapped(entries, &Entry::function);

        ClassifyOptions how = given->how;
        const Classification result = withControl(given->jobs, [&](const Control& control) {
            how.control = control;
            return classify(functions, how);
        });
        const Exit exit = deliver(
            given->delivery, [&] { return representativesJson(result, entries); },
            [&] { return toJson(result); }, [&] { return classificationText(result); });
        if (exit != Exit::Done || result.undecided.empty()) return exit;
        return how.control.isOver() ? Exit::Interrupted : Exit::NotFound;
    };
}

Action defineCompare(Options& options) {
    struct Arguments {
        Input f;
        std::string g;
        std::optional<std::size_t> placeOfF;
        std::optional<std::size_t> placeOfG;
        std::optional<Equivalence> equivalence;
        std::optional<double> seconds;
        std::optional<Notation> to;
        bool json = false;
    };
    const auto given = std::make_shared<Arguments>();
    options.add("F", given->f.path, "The file of f, or - for standard input",
                Options::Need::Required);
    options.add("G", given->g, "The file of g", Options::Need::Required);
    addReadingOptions(options, given->f.options);
    options.add("--first", given->placeOfF, "Which function of F, counted from 0");
    options.add("--second", given->placeOfG, "Which function of G, counted from 0");
    addEquivalence(options, given->equivalence, given->seconds);
    const auto writesMaps = [](Notation to) {
        return to == Notation::Latex || to == Notation::Sage;
    };
    options.addName<Notation>("--to", given->to, writesMaps,
                              "The outcome typeset, or a script that checks the map");
    options.flag("--json", given->json, "Print one JSON object");
    options.examples(
        "  bentscope-cli compare f.hex g.anf\n"
        "  bentscope-cli compare found.json found.json --first 0 --second 1 --to latex");
    return [given, writesMaps] {
        requireSeconds(given->seconds);
        if (given->to && (given->json || !writesMaps(*given->to)))
            throw Error("--to takes latex or sage here, and does not go with --json");
        if (given->f.path == "-" && given->g == "-")
            throw Error("only one of the two files can be standard input");
        const TruthTable f = functionIn(given->f, given->placeOfF, "--first");
        const TruthTable g = functionIn({given->g, given->f.options}, given->placeOfG, "--second");
        const Control interrupted(catchInterrupts());
        const Likeness likeness = withProgress(
            [&] { return compare(f, g, given->equivalence, interrupted.within(given->seconds)); },
            [] { return std::string("comparing"); });
        if (given->to == Notation::Sage && !likeness.witness)
            printNote(likenessText(likeness) + "There is no map to write.");
        else if (given->to)
            print(given->to == Notation::Sage ? likenessSage(likeness) : likenessLatex(likeness));
        else
            print(given->json ? printJson(toJson(likeness)) : likenessText(likeness));
        if (likeness.witness) return Exit::Done;
        return !likeness.equivalent && interrupted.isOver() ? Exit::Interrupted : Exit::NotFound;
    };
}

}  // namespace bentscope::cli
