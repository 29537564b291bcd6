#pragma once

#include "app/cli/commands.h"
#include "core/support/files.h"
#include "core/support/json_fwd.h"

namespace bentscope::cli {

/// Where a command's result goes.
struct Delivery {
    std::optional<std::string> output;
    bool json = false;

    bool printsOutput() const { return output && isStandardOutput(*output); }
    /// Refuses long work whose result could not be saved.
    void requireWritable() const {
        if (output) bentscope::requireWritable(*output);
    }
};

void addDelivery(Options& options, Delivery& delivery,
                 const std::string& outputHelp = "Save the functions to this file as JSON");

/// Makes only those of the three that are wanted. The result is printed even if the save fails.
/// An output that is standard output takes the place of the text, and joins the printed JSON.
Exit deliver(const Delivery& delivery, const std::function<Json()>& stored,
             const std::function<Json()>& printed, const std::function<std::string()>& text);

}  // namespace bentscope::cli
