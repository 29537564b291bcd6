#include "app/cli/io.h"
#include "app/cli/readable.h"
#include "core/formats/write/class_export.h"
#include "core/formats/write/function_json.h"
#include "core/search/limits.h"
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

Exit exitFor(Exit delivered, const Leftovers& left) {
    if (delivered != Exit::Done || left.undecided.empty()) return delivered;
    return catchInterrupts() ? Exit::Interrupted : Exit::NotFound;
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

Exit classifyCommand(Options& options) {
    Input input;
    ClassifyOptions how;
    int jobs = coreCount();
    Delivery delivery;
    addInput(options, input);
    addEquivalence(options, how.equivalence, how.seconds);
    options.add("--jobs", jobs, "Functions at a time (default: every core)");
    addDelivery(options, delivery, "Save one function of each class to this file as JSON");
    options.examples(
        "  bentscope-cli search -n 8 --count 50 --output found.json\n"
        "  bentscope-cli classify found.json\n"
        "  bentscope-cli classify found.json --equivalence ea --output one-of-each.json");
    options.parse();

    requireSeconds(how.seconds);
    requireJobs(jobs);
    delivery.requireWritable();
    const std::vector<Entry> entries = readInput(input).entries;
    const std::vector<TruthTable> functions = mapped(entries, &Entry::function);

    const Classification result = withControl(jobs, [&](const Control& control) {
        how.control = control;
        return classify(functions, how);
    });
    const Exit exit = deliver(
        delivery, [&] { return representativesJson(result, entries); },
        [&] { return toJson(result); }, [&] { return classificationText(result); });
    return exitFor(exit, result);
}

Exit symmetryCommand(Options& options) {
    Input input;
    ClassifyOptions how;
    int jobs = coreCount();
    std::optional<Notation> to;
    Delivery delivery;
    addInput(options, input);
    options.add("--seconds", how.seconds, "Leave undecided what is not done after this long");
    options.add("--jobs", jobs, "Functions at a time (default: every core)");
    const auto isGap = [](Notation to) { return to == Notation::Gap; };
    options.addName<Notation>("--to", to, isGap, "Print the groups as a script for GAP");
    addDelivery(options, delivery, "Save the groups to this file, for --symmetry to take");
    options.examples(
        "  echo 'x1*x2 + x3*x4' | bentscope-cli symmetry - --output group.json\n"
        "  bentscope-cli census -n 4 --goal bent --symmetry group.json");
    options.parse();

    requireSeconds(how.seconds);
    requireJobs(jobs);
    if (to && (!isGap(*to) || delivery.json))
        throw Error("--to takes gap here, and does not go with --json");
    delivery.requireWritable();
    const std::vector<TruthTable> functions = mapped(readInput(input).entries, &Entry::function);
    const SymmetryList list = withControl(jobs, [&](const Control& control) {
        how.control = control;
        return SymmetryList(functions, how);
    });
    const auto json = [&] { return toJson(list, functions); };
    const auto text = [&] { return symmetriesText(list, functions); };
    if (!to) return exitFor(deliver(delivery, json, json, text), list);
    writeFile(delivery.output.value_or("-"), gapScript(list, functions));
    if (const std::string left = leftoversText(list); !left.empty()) printNote(trimmed(left, "\n"));
    return exitFor(Exit::Done, list);
}

Exit compareCommand(Options& options) {
    Input fileOfF;
    std::string pathOfG;
    std::optional<std::size_t> placeOfF;
    std::optional<std::size_t> placeOfG;
    std::optional<Equivalence> equivalence;
    std::optional<double> seconds;
    std::optional<Notation> to;
    bool json = false;
    options.add("F", fileOfF.path, "The file of f, or - for standard input");
    options.add("G", pathOfG, "The file of g");
    options.add(fileOfF.options);
    options.add("--first", placeOfF, "Which function of F, counted from 0");
    options.add("--second", placeOfG, "Which function of G, counted from 0");
    addEquivalence(options, equivalence, seconds);
    const auto writesMaps = [](Notation to) {
        return to == Notation::Latex || to == Notation::Sage;
    };
    options.addName<Notation>("--to", to, writesMaps,
                              "The outcome typeset, or a script that checks the map");
    options.flag("--json", json, "Print one JSON object");
    options.examples(
        "  bentscope-cli compare f.hex g.anf\n"
        "  bentscope-cli compare found.json found.json --first 0 --second 1 --to latex");
    options.parse();

    requireSeconds(seconds);
    if (to && (json || !writesMaps(*to)))
        throw Error("--to takes latex or sage here, and does not go with --json");
    if (fileOfF.path == "-" && pathOfG == "-")
        throw Error("only one of the two files can be standard input");
    const TruthTable f = functionIn(fileOfF, placeOfF, "--first");
    const TruthTable g = functionIn({pathOfG, fileOfF.options}, placeOfG, "--second");
    const Likeness likeness = withControl(1, [&](const Control& control) {
        control.report("comparing");
        return compare(f, g, equivalence, control.within(seconds));
    });
    if (to == Notation::Sage && !likeness.witness)
        printNote(likenessText(likeness) + "There is no map to write.");
    else if (to)
        print(to == Notation::Sage ? likenessSage(likeness) : likenessLatex(likeness));
    else
        print(json ? printJson(toJson(likeness)) : likenessText(likeness));
    if (likeness.witness) return Exit::Done;
    return !likeness.equivalent && catchInterrupts() ? Exit::Interrupted : Exit::NotFound;
}

}  // namespace bentscope::cli
