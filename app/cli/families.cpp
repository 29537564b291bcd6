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

Action defineGenerate(Options& options) {
    struct Arguments {
        Pool family = Pool::Dillon;
        int n = 0;
        Target target = kUsualTarget;
        std::uint64_t seed = freshSeed();
        Delivery delivery;
    };
    const auto given = std::make_shared<Arguments>();
    options.add("FAMILY", given->family, "Quadratic; of degree n/2; or any, evenly, up to n = 8",
                Options::Need::Required);
    options.add("-n", given->n, "The number of variables: even, up to 26", Options::Need::Required);
    options.addName<Target>("--target", given->target, isDual, "Default: self-dual");
    options.add("--seed", given->seed,
                "The same seed gives the same function (default: a fresh one)");
    addDelivery(options, given->delivery);
    options.examples("  bentscope-cli generate dillon -n 10 --seed 1");
    return [given] {
        given->delivery.requireWritable();
        const Entry entry = entryOf(given->family, given->n, given->target, given->seed);
        const auto json = [&] {
            Json whole = stamp(kFunctionsFormat);
            whole.update({{"family", nameOf(given->family)},
                          {"target", nameOf(given->target)},
                          {"seed", given->seed},
                          {"origin", entry.origin},
                          {"function", functionJson(Analysis(entry.function))}});
            return whole;
        };
        return deliver(given->delivery, json, json, [&] {
            return functionText(entry, Analysis(entry.function), {{clauseOf(given->target)}});
        });
    };
}

Action defineCensus(Options& options) {
    struct Arguments {
        CensusRequest request;
        bool countOnly = false;
        int jobs = coreCount();
        Delivery delivery;
    };
    const auto given = std::make_shared<Arguments>();
    options.add("-n", given->request.n,
                "Up to 6; 8 with --count-only, --max-degree 2 or --symmetry rotation",
                Options::Need::Required);
    options.addName<Target>("--target", given->request.target, isDual, "Default: self-dual");
    options.addName<SymmetryKind>(
        "--symmetry", given->request.symmetry,
        [](SymmetryKind kind) { return kind <= SymmetryKind::Rotation; }, "Default: none");
    options.add("--max-degree", given->request.maxDegree, "Count only up to this degree");
    options.flag("--count-only", given->countOnly, "Count the functions without listing them");
    options.add("--jobs", given->jobs, "Threads for the count at n = 8 (default: every core)");
    addDelivery(options, given->delivery);
    options.examples(
        "  bentscope-cli census -n 6\n"
        "  bentscope-cli census -n 8 --count-only\n"
        "  bentscope-cli census -n 8 --symmetry rotation --output symmetric.json");
    return [given] {
        const CensusRequest& request = given->request;
        given->delivery.requireWritable();
        requireJobs(given->jobs);
        const Census census = given->countOnly ? Census() : takeCensus(request);
        const std::uint64_t count = given->countOnly
                                        ? withControl(given->jobs,
                                                      [&](const Control& control) {
                                                          return countFunctions(request, control);
                                                      })
                                        : census.functions.size();
        Json json = stamp(kFunctionsFormat);
        json.update({{"n", request.n},
                     {"target", nameOf(request.target)},
                     {"symmetry", nameOf(request.symmetry)},
                     {"max_degree", valueOrNull(request.maxDegree)},
                     {"count", count}});
        if (!given->countOnly) json["by_degree"] = Json::object();
        std::string text = fmt::format("{}\n", counted(count, "function"));
        for (const auto& [degree, share] : census.byDegree) {
            json["by_degree"][std::to_string(degree)] = share;
            text += item(fmt::format("degree {}", degree), grouped(share));
        }
        const auto stored = [&] {
            Json whole = json;
            if (!given->countOnly) whole["functions"] = Json::array();
            for (const TruthTable& f : census.functions)
                whole["functions"].push_back(functionJson(Analysis(f)));
            return whole;
        };
        return deliver(given->delivery, stored, [&] { return json; }, [&] { return text; });
    };
}

}  // namespace bentscope::cli
