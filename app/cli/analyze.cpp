#include "app/cli/io.h"
#include "app/cli/readable.h"
#include "core/formats/write/function_json.h"
#include "core/formats/write/writing.h"

namespace bentscope::cli {
namespace {

Json readingJson(const Reading& reading) {
    Json lines = Json::array();
    for (const Passage& passage : reading.passages) {
        Json& item = lines.emplace_back(
            Json{{"first", passage.first}, {"last", passage.last}, {"fate", nameOf(passage.fate)}});
        if (passage.fate != Fate::Read) item["why"] = withFlags(passage.why);
    }
    return {{"notation", nameOf(reading.notation)},
            {"bit_order", valueOrNull(reading.bitOrder)},
            {"layout", valueOrNull(reading.layout)},
            {"summary", describe(reading)},
            {"columns", reading.columns},
            {"column", reading.column ? Json(reading.columns[*reading.column]) : Json()},
            {"lines", std::move(lines)}};
}

Goal goalAmong(const std::vector<Entry>& entries, Goal goal) {
    if (goal.extreme() == nullptr) return goal;
    for (const Entry& entry : entries) goal.compareWith(Analysis(entry.function), entry.gates());
    return goal;
}

/// Says how many it leaves out, and returns whether all of those are known to miss the goal.
bool keepMeeting(std::vector<Entry>& entries, const Goal& goal) {
    const std::size_t all = entries.size();
    std::size_t unknown = 0;
    std::string why;
    const std::size_t leftOut = std::erase_if(entries, [&](const Entry& entry) {
        const Analysis analysis(entry.function);
        const Answer answer = meets(analysis, goal, {}, entry.gates());
        if (answer == Answer::Unknown && unknown++ == 0)
            why = whyUnknown(checkGoal(analysis, goal, {}, entry.gates()), analysis.n());
        return answer != Answer::Yes;
    });
    if (leftOut > unknown || unknown == 0)
        printNote(fmt::format("{} of {} did not meet the goal.", grouped(leftOut - unknown),
                              counted(all, "function")));
    if (unknown > 0)
        printNote(fmt::format("Left out {} of {} as undecided: {}.", grouped(unknown),
                              counted(all, "function"), why));
    if (entries.empty()) printNote("Nothing is written.");
    return unknown == 0;
}

/// The front of a trade-off is a table in CSV and LaTeX. Its goal is the one that was given, or
/// that of the search which made the file.
std::string converted(const std::vector<Entry>& entries, Notation to, Goal goal) {
    const std::optional<Settings>& search = entries.front().settings;
    const auto isOfSearch = [&](const Entry& entry) { return entry.settings == search; };
    if (!goal.isTradeOff() && search && std::ranges::all_of(entries, isOfSearch))
        goal = search->problem.goal;
    if (goal.isTradeOff() && to == Notation::Csv) return csvText(frontTable(entries, goal, true));
    if (goal.isTradeOff() && to == Notation::Latex)
        return latexText(frontTable(entries, goal, false));
    return writeEntries(entries, to);
}

/// Whether a clause has found a flat, which is then shown at any size.
bool hasFoundFlat(const std::vector<ClauseCheck>& checks) {
    return std::ranges::any_of(checks, [](const ClauseCheck& check) {
        const Property property = check.clause.property;
        return (property == Property::Normal || property == Property::WeaklyNormal) &&
               check.value == 1;
    });
}

/// A function at a time, so that a long list is never held as JSON.
void printAnalysisJson(const Reading& reading, Detail detail, const Goal& goal) {
    Json head = stamp(kFunctionsFormat);
    head["reading"] = readingJson(reading);
    head["warnings"] = mapped(reading.warnings, withFlags);
    for (const Sbox& box : reading.sboxes) {
        Json& json = head["sboxes"].emplace_back(sboxJson(box));
        if (detail != Detail::All) continue;
        json["ddt"] = box.limitPassed().empty() ? Json(box.differenceTable()) : Json();
        json["lat"] = box.limitPassed().empty() ? Json(box.linearTable()) : Json();
    }
    JsonStream stream(head, "functions", print);
    for (const Entry& entry : reading.entries) {
        const Analysis analysis(entry.function);
        Json json = entryJson(entry, analysis, detail);
        const std::vector<ClauseCheck> checks = checkGoal(analysis, goal, {}, entry.gates());
        if (!checks.empty()) json["goal"] = toJson(checks);
        for (const auto& [clause, value, holds] : checks)
            if (const std::string key = keyOf(clause.property);
                json.contains(key) && json[key].is_null())
                json[key] = valueJson(clause.property, value);
        if (hasFoundFlat(checks)) json["flat"] = flatJson(entry.function);
        stream.add(json);
    }
    stream.finish();
}

}  // namespace

Exit analyzeCommand(Options& options) {
    Input input;
    std::optional<std::string> wanted;
    bool all = false;
    bool json = false;
    addInput(options, input);
    options.add("--goal", wanted, "Check each function against this goal");
    options.flag(
        "--all", all,
        "Add the spectrum, the dual, every property, the invariants and an S-box's tables");
    options.flag("--json", json, "Print one JSON object");
    options.examples(
        "  echo 7888 | bentscope-cli analyze - --all\n"
        "  bentscope-cli analyze boxes.txt --format sbox --json");
    options.parse();

    const Goal asked = wanted ? parseGoal(*wanted) : Goal();
    Reading reading = readInput(input);
    for (std::size_t i = 0; i < reading.sboxes.size(); ++i)
        if (const std::string limit = reading.sboxes[i].limitPassed(); !limit.empty())
            printWarning(reading.warnings.emplace_back(fmt::format("box {}: {}", i + 1, limit)));
    const Goal goal = goalAmong(reading.entries, asked);
    if (json) {
        printAnalysisJson(reading, all ? Detail::All : Detail::Usual, goal);
        return Exit::Done;
    }
    // An S-box comes first, since the values of its output bits are not its own.
    for (std::size_t i = 0; i < reading.sboxes.size(); ++i)
        print(sboxText(reading.sboxes[i], i + 1, all));
    print(describe(reading) + ".\n");
    for (const Entry& entry : reading.entries) {
        std::string name = entry.name;
        std::erase_if(name, [](unsigned char c) { return c < ' '; });
        const Analysis analysis(entry.function);
        const std::vector<ClauseCheck> checks = checkGoal(analysis, goal, {}, entry.gates());
        const bool showsFlat =
            hasFoundFlat(checks) || (all && analysis.n() <= rowOf(Property::Normal).listedUpTo);
        print("\n" + functionText(entry, analysis, goal, checks, all) +
              (showsFlat ? flatText(entry.function) : "") +
              (name.empty() ? "" : item("name", name)));
    }
    return Exit::Done;
}

Exit convertCommand(Options& options) {
    Input input;
    std::optional<std::string> goal;
    Notation to = Notation::Hex;
    std::optional<std::string> output;
    addInput(options, input);
    options.addName<Notation>("--to", to, canWrite, "The notation to write");
    options.require("--to");
    options.add("--goal", goal, "Write only the functions that meet this goal");
    options.add("--output", output, "Write to this file instead of standard output");
    options.examples(
        "  echo 'x1x2 + x3x4' | bentscope-cli convert - --to hex\n"
        "  bentscope-cli convert found.json --to sage --output found.sage");
    options.parse();

    if (output) requireWritable(*output);
    const Goal asked = goal ? parseGoal(*goal) : Goal();
    std::vector<Entry> entries = readInput(input).entries;
    const bool isDecided = !goal || keepMeeting(entries, goalAmong(entries, asked));
    if (entries.empty()) return Exit::NotFound;
    writeFile(output.value_or("-"), converted(entries, to, asked));
    return isDecided ? Exit::Done : Exit::NotFound;
}

}  // namespace bentscope::cli
