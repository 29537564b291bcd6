#include "core/construction/families.h"

#include "app/cli/commands.h"
#include "app/cli/readable.h"
#include "app/cli/terminal.h"
#include "core/classes/census.h"
#include "core/formats/write/function_json.h"
#include "core/support/json.h"
#include "core/support/text.h"

namespace bentscope::cli {
namespace {

struct Delivery {
    std::optional<std::string> output;
    bool json = false;
};

void addDelivery(Options& options, Delivery& delivery) {
    options.add("--output", delivery.output, "Save the functions to this file as JSON");
    options.flag("--json", delivery.json, "Print one JSON object");
}

Exit deliver(const Delivery& delivery, const Json& stored, const Json& printed,
             const std::string& text) {
    const bool saved =
        !delivery.output || trySaving([&] { writeFile(*delivery.output, printJson(stored)); });
    print(delivery.json ? printJson(printed) : text);
    return saved ? Exit::Done : Exit::Failed;
}

}  // namespace

Action defineGenerate(Options& options) {
    struct Arguments {
        Family family = Family::Dillon;
        int n = 0;
        Target target = Target::SelfDual;
        std::uint64_t seed = freshSeed();
        Delivery delivery;
    };
    const auto given = std::make_shared<Arguments>();
    options.add("FAMILY", given->family, "Quadratic, or of degree n/2", Options::Need::Required);
    options.add("-n", given->n, "The number of variables: even, up to 26", Options::Need::Required);
    options.add("--target", given->target, "self-dual (default) or anti-self-dual");
    options.add("--seed", given->seed,
                "The same seed gives the same function (default: a fresh one)");
    addDelivery(options, given->delivery);
    options.examples("  bentscope-cli generate dillon -n 10 --seed 1");
    return [given] {
        if (given->delivery.output) requireWritable(*given->delivery.output);
        const Entry entry = entryOf(given->family, given->n, given->target, given->seed);
        Json json = stamp(kFunctionsFormat);
        json.update({{"family", nameOf(given->family)},
                     {"target", nameOf(given->target)},
                     {"seed", given->seed},
                     {"origin", entry.origin}});
        if (given->delivery.json || given->delivery.output)
            json["function"] = functionJson(Analysis(entry.function));
        return deliver(given->delivery, json, json,
                       given->delivery.json ? "" : functionText(entry, given->target));
    };
}

Action defineCensus(Options& options) {
    struct Arguments {
        CensusRequest request;
        Delivery delivery;
    };
    const auto given = std::make_shared<Arguments>();
    options.add("-n", given->request.n, "Up to 6; 8 with --max-degree 2 or --symmetry rotation",
                Options::Need::Required);
    options.add("--target", given->request.target, "self-dual (default) or anti-self-dual");
    options.add("--symmetry", given->request.symmetry, "none (default) or rotation");
    options.add("--max-degree", given->request.maxDegree, "Count only up to this degree");
    addDelivery(options, given->delivery);
    options.examples(
        "  bentscope-cli census -n 6\n"
        "  bentscope-cli census -n 8 --symmetry rotation --output symmetric.json");
    return [given] {
        const CensusRequest& request = given->request;
        if (given->delivery.output) requireWritable(*given->delivery.output);
        const Census census = takeCensus(request);
        Json json = stamp(kFunctionsFormat);
        json.update({{"n", request.n},
                     {"target", nameOf(request.target)},
                     {"symmetry", nameOf(request.symmetry)},
                     {"max_degree", valueOrNull(request.maxDegree)},
                     {"count", census.functions.size()},
                     {"by_degree", Json::object()}});
        std::string text = fmt::format("{}\n", counted(census.functions.size(), "function"));
        for (const auto& [degree, count] : census.byDegree) {
            json["by_degree"][std::to_string(degree)] = count;
            text += item(fmt::format("degree {}", degree), grouped(count));
        }
        Json stored = json;
        Json& functions = stored["functions"] = Json::array();
        if (given->delivery.output)
            for (const TruthTable& f : census.functions)
                functions.push_back(functionJson(Analysis(f)));
        return deliver(given->delivery, stored, json, text);
    };
}

}  // namespace bentscope::cli
