#pragma once

#include <span>
#include <string>

#include "core/formats/entry.h"

// The writers behind `writeEntries`. Those that take one entry end it with a newline.
namespace bentscope {

std::string writeHex(const Entry& entry);
std::string writeBits(std::span<const Entry> entries);
std::string writeSigns(std::span<const Entry> entries);
std::string writeCsv(std::span<const Entry> entries);
std::string writePla(std::span<const Entry> entries);

std::string writeAnf(std::span<const Entry> entries);
std::string writeLatex(const Entry& entry);
std::string writeTree(std::span<const Entry> entries);
std::string writeEcf(std::span<const Entry> entries);
std::string writeDot(const Entry& entry);

std::string writeSage(std::span<const Entry> entries);
std::string writeC(std::span<const Entry> entries);

std::string writeJson(std::span<const Entry> entries);

}  // namespace bentscope
