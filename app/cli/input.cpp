#include "app/cli/input.h"

#include <algorithm>

#include "app/cli/terminal.h"

namespace bentscope::cli {

void addReadingOptions(Options& options, ReadOptions& reading) {
    options.add("-n", reading.n, "The number of variables, where the file does not show it");
    options.addName<Notation>("--format", reading.notation, canRead, "Default: detected");
    options.add("--match", reading.match,
                "A regular expression: each match, or its first group, is one function");
    options.add("--bit-order", reading.bitOrder,
                "Default: f(0) last in hex, first in bits and signs");
    options.add("--variable-order", reading.variableOrder,
                "Whether x1 is the lowest (default) or highest bit of a row");
    options.add("--layout", reading.layout,
                "A function a row, a function a column, or the lines as one");
    options.add("--column", reading.column,
                "Where several columns hold functions: a heading, a number from 1, or all");
    options.add("--modulus", reading.modulus,
                "Of a trace formula's field, such as t^4+t+1 (default: the Conway polynomial)");
    options.add("--basis", reading.basis,
                "Of that field (default self-dual; polynomial is SageMath's)");
}

void addInput(Options& options, Input& input) {
    options.add("FILE", input.path, "The file, or - for standard input", Options::Need::Required);
    addReadingOptions(options, input.options);
}

Reading readInput(const Input& input) {
    Reading reading = readFunctions(input.path, input.options);
    std::ranges::for_each(reading.warnings, printWarning);
    return reading;
}

}  // namespace bentscope::cli
