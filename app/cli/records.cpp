#include "app/cli/commands.h"
#include "app/cli/delivery.h"
#include "core/formats/write/function_json.h"
#include "core/records/finds.h"
#include "core/search/wording.h"
#include "core/support/json.h"

namespace bentscope::cli {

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
