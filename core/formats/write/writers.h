#pragma once

#include "core/formats/entry.h"

// The writers behind `writeEntries` that have files of their own.
namespace bentscope {

/// What a function's lines must know of the whole file, so that it reads back.
struct Company {
    std::size_t count;
    bool sizesDiffer;
};

inline std::string endOfLine(const TruthTable& f, bool statesSize) {
    return statesSize ? fmt::format("  # n = {}\n", f.variables()) : "\n";
}

// These write one function, and end it with a newline.
std::string writeTrace(const Entry& entry, Company company);
std::string writeTraceLatex(const Entry& entry, Company company);

std::string writeSage(std::span<const Entry> entries);
std::string writeTraceSage(std::span<const Entry> entries);
std::string writeC(std::span<const Entry> entries);
std::string writeVerilog(std::span<const Entry> entries);
std::string writeJson(std::span<const Entry> entries);

}  // namespace bentscope
