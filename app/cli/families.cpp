#include "app/cli/commands.h"
#include "app/cli/delivery.h"
#include "app/cli/readable.h"
#include "app/cli/terminal.h"
#include "core/classes/census.h"
#include "core/formats/write/function_json.h"
#include "core/search/limits.h"
#include "core/support/json.h"
#include "core/support/machine.h"
#include "core/support/text.h"

namespace bentscope::cli {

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

Exit censusCommand(Options& options) {
    CensusRequest request;
    bool countOnly = false;
    int jobs = coreCount();
    Delivery delivery;
    options.add("-n", request.n,
                "Up to 6; 8 with --count-only, --max-degree 2 or --symmetry rotation");
    options.require("-n");
    options.addName<Target>("--target", request.target, isDual, "Default: self-dual");
    options.addName<SymmetryKind>(
        "--symmetry", request.symmetry,
        [](SymmetryKind kind) { return kind <= SymmetryKind::Rotation; }, "Default: none");
    options.add("--max-degree", request.maxDegree, "Count only up to this degree");
    options.flag("--count-only", countOnly, "Count the functions without listing them");
    options.add("--jobs", jobs, "Threads for the count at n = 8 (default: every core)");
    addDelivery(options, delivery);
    options.examples(
        "  bentscope-cli census -n 6\n"
        "  bentscope-cli census -n 8 --count-only\n"
        "  bentscope-cli census -n 8 --symmetry rotation --output symmetric.json");
    options.parse();

    delivery.requireWritable();
    requireJobs(jobs);
    const Census census = countOnly ? Census() : takeCensus(request);
    const auto counting = [&](const Control& control) { return countFunctions(request, control); };
    const std::uint64_t count = countOnly ? withControl(jobs, counting) : census.functions.size();
    Json json = stamp(kFunctionsFormat);
    json.update({{"n", request.n},
                 {"target", nameOf(request.target)},
                 {"symmetry", nameOf(request.symmetry)},
                 {"max_degree", valueOrNull(request.maxDegree)},
                 {"count", count}});
    if (!countOnly) json["by_degree"] = Json::object();
    std::string text = fmt::format("{}\n", counted(count, "function"));
    for (const auto& [degree, share] : census.byDegree) {
        json["by_degree"][std::to_string(degree)] = share;
        text += item(fmt::format("degree {}", degree), grouped(share));
    }
    const auto stored = [&] {
        Json whole = json;
        if (!countOnly) whole["functions"] = Json::array();
        for (const TruthTable& f : census.functions)
            whole["functions"].push_back(functionJson(Analysis(f)));
        return whole;
    };
    return deliver(delivery, stored, [&] { return json; }, [&] { return text; });
}

}  // namespace bentscope::cli
