#pragma once

#include <string>

#include "app/cli/options.h"
#include "core/formats/read/reading.h"

namespace bentscope::cli {

/// A file of functions, and how to read it.
struct Input {
    std::string path;
    ReadOptions options;
};

/// FILE and the reading options.
void addInput(Options& options, Input& input);
/// Prints the warnings.
Reading readInput(const Input& input);

}  // namespace bentscope::cli
