#pragma once

#include "core/formats/read/source.h"

// The steps of `readText`, in their order. Each has a folder, and tells the source's account
// what it passes over.
namespace bentscope::read {

// whole/: formats that settle everything themselves. They return false if the text is not theirs.

bool readStoredJson(Source& source);
bool readPla(Source& source);
/// `text` is the whole file, or one match.
bool readTraces(Source& source, std::string_view text);
/// A line for each input, with headings or without. What is read is taken out of the text or the
/// cells, so that the rest can be accounted for.
bool readHeadedTruthTable(Source& source);
bool readBareTruthTable(Source& source, Cells& cells);

/// With a pattern, in place of all splitting and choosing.
void readMatches(Source& source);

// split/: cuts the text into records of labelled cells, which type/ recognises one by one.

/// What a comment or a program's declaration says of the cells on its line, or else below it.
struct Aside {
    const char* place = nullptr;
    const Declaration* declaration = nullptr;
    Role role = Role::None;
};

/// Erases comments, and the markup of LaTeX, Markdown and XML.
std::vector<Aside> eraseMarkup(Source& source);
Cells split(Source& source, std::span<const Aside> asides);

// choose/: decides by the whole file which cells are the functions.

/// Puts together what belongs together, and parts lists of values from their indices and scores.
void gather(Source& source, Cells& cells);
/// Leaves the functions, each with the notation to read it in.
void choose(Source& source, Cells& cells);
/// Fails at the first character of the cell that the notation does not have.
[[noreturn]] void failAt(const Source& source, const Cell& cell, Kind kind);

// make/: makes the entries, in the order of the cells.

void makeFunctions(Source& source, const Cells& cells);
/// Fills `entries[i]` for each cell that is a formula, and checks all sizes before it makes a
/// table.
void makeFormulas(Source& source, const Cells& cells, std::vector<Entry>& entries);
/// In place of choosing: with --format sbox, every list of words is read.
void makeSboxes(Source& source, Cells& cells);

}  // namespace bentscope::read
