#pragma once

#include <span>
#include <string>

#include "core/formats/entry.h"

// The writers behind `writeEntries`.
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
std::string writeHex(const Entry& entry, Company company);
std::string writeBits(const Entry& entry, Company company);
std::string writeSigns(const Entry& entry, Company company);
std::string writeAnf(const Entry& entry, Company company);
std::string writeLatex(const Entry& entry, Company company);
std::string writeTree(const Entry& entry, Company company);
std::string writeEcf(const Entry& entry, Company company);
std::string writeDot(const Entry& entry, Company company);
std::string writeTrace(const Entry& entry, Company company);
std::string writeTraceLatex(const Entry& entry, Company company);

std::string writeCsv(std::span<const Entry> entries);
std::string writePla(std::span<const Entry> entries);
std::string writeSage(std::span<const Entry> entries);
std::string writeTraceSage(std::span<const Entry> entries);
std::string writeC(std::span<const Entry> entries);
std::string writeVerilog(std::span<const Entry> entries);
std::string writeJson(std::span<const Entry> entries);

}  // namespace bentscope
