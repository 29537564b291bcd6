#include "app/cli/input.h"

#include <algorithm>

#include "app/cli/terminal.h"

namespace bentscope::cli {

void addInput(Options& options, Input& input) {
    options.add("FILE", input.path, "The file, or - for standard input");
    options.add(input.options);
}

Reading readInput(const Input& input) {
    Reading reading = readFunctions(input.path, input.options);
    std::ranges::for_each(reading.warnings, printWarning);
    return reading;
}

}  // namespace bentscope::cli
