#include "app/cli/delivery.h"

#include "app/cli/terminal.h"
#include "core/support/files.h"
#include "core/support/json.h"

namespace bentscope::cli {

void addDelivery(Options& options, Delivery& delivery, const std::string& outputHelp) {
    options.add("--output", delivery.output, outputHelp);
    options.flag("--json", delivery.json, "Print one JSON object");
}

Exit deliver(const Delivery& delivery, const std::function<Json()>& stored,
             const std::function<Json()>& printed, const std::function<std::string()>& text) {
    if (delivery.printsOutput()) {
        Json json = stored();
        if (delivery.json) json.update(printed());
        print(printJson(json));
        return Exit::Done;
    }
    const Exit saving = trySaving([&] {
        if (delivery.output) writeFile(*delivery.output, printJson(stored()));
    });
    print(delivery.json ? printJson(printed()) : text());
    return saving;
}

}  // namespace bentscope::cli
