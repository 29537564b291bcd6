#include "app/cli/delivery.h"

#include "app/cli/terminal.h"
#include "core/support/files.h"
#include "core/support/json.h"

namespace bentscope::cli {

void Delivery::requireWritable() const {
    if (output) bentscope::requireWritable(*output);
}

void addDelivery(Options& options, Delivery& delivery, const std::string& outputHelp) {
    options.add("--output", delivery.output, outputHelp);
    options.flag("--json", delivery.json, "Print one JSON object");
}

Exit deliver(const Delivery& delivery, const std::function<Json()>& stored,
             const std::function<Json()>& printed, const std::function<std::string()>& text) {
    const bool saved =
        !delivery.output || trySaving([&] { writeFile(*delivery.output, printJson(stored())); });
    print(delivery.json ? printJson(printed()) : text());
    return saved ? Exit::Done : Exit::Failed;
}

}  // namespace bentscope::cli
