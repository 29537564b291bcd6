#include "app/cli/commands.h"
#include "app/cli/input.h"
#include "app/cli/readable.h"
#include "app/cli/terminal.h"
#include "core/formats/write/function_json.h"
#include "core/formats/write/writing.h"
#include "core/support/json.h"

namespace bentscope::cli {
namespace {

void printAnalysisJson(const Reading& reading, Detail detail) {
    Json json = stamp(kFunctionsFormat);
    json["reading"] = {{"notation", nameOf(reading.notation)},
                       {"bit_order", reading.bitOrder ? Json(nameOf(*reading.bitOrder)) : Json()},
                       {"layout", reading.layout ? Json(nameOf(*reading.layout)) : Json()},
                       {"summary", describe(reading)}};
    json["warnings"] = reading.warnings;
    Json& functions = json["functions"];
    for (const Entry& entry : reading.entries) functions.push_back(entryJson(entry, detail));
    print(printJson(json));
}

}  // namespace

Action defineAnalyze(Options& options) {
    struct Arguments {
        Input input;
        bool all = false;
        bool json = false;
    };
    const auto given = std::make_shared<Arguments>();
    addInput(options, given->input);
    options.flag("--all", given->all, "Add the spectrum, the dual and the immunities");
    options.flag("--json", given->json, "Print one JSON object");
    options.examples(
        "  echo 7888 | bentscope-cli analyze - --all\n"
        "  bentscope-cli analyze boxes.txt --format sbox --json");
    return [given] {
        const Reading reading = readInput(given->input);
        if (given->json) {
            printAnalysisJson(reading, given->all ? Detail::All : Detail::Usual);
            return Exit::Done;
        }
        print(describe(reading) + ".\n");
        for (const Entry& entry : reading.entries) {
            std::string name = entry.name;
            std::erase_if(name, [](unsigned char c) { return c < ' '; });
            print("\n" + functionText(entry, std::nullopt, given->all) +
                  (name.empty() ? "" : item("name", name)));
        }
        return Exit::Done;
    };
}

Action defineConvert(Options& options) {
    struct Arguments {
        Input input;
        Notation to = Notation::Hex;
        std::optional<std::string> output;
    };
    const auto given = std::make_shared<Arguments>();
    addInput(options, given->input);
    options.add("--to", given->to,
                "hex, bits, signs, anf, tree, json, csv, pla, sage, latex, c or dot",
                Options::Need::Required);
    options.add("--output", given->output, "Write to this file instead of standard output");
    options.examples(
        "  echo 'x1x2 + x3x4' | bentscope-cli convert - --to hex\n"
        "  bentscope-cli convert found.json --to sage --output found.sage");
    return [given] {
        if (given->output) requireWritable(*given->output);
        const std::string text = writeEntries(readInput(given->input).entries, given->to);
        if (given->output)
            writeFile(*given->output, text);
        else
            print(text);
        return Exit::Done;
    };
}

}  // namespace bentscope::cli
