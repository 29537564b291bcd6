#pragma once

#include <span>

#include "core/formats/read/cell.h"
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

// make/: makes the entries, in the order of the cells.

void makeFunctions(Source& source, const Cells& cells);
/// Where lines of values are not a function each, the functions that they make; otherwise nothing.
std::vector<Entry> makeArranged(Source& source, const Cells& cells);
/// Each fills `entries[i]` for the cells of its kind, and checks all sizes before it makes a table.
void makeFormulas(Source& source, const Cells& cells, std::vector<Entry>& entries);
void makeTables(Source& source, const Cells& cells, std::vector<Entry>& entries);
/// In place of choosing: with --format sbox, every list of words is read.
void makeSboxes(Source& source, Cells& cells);

// picks.cpp: a pick is never silent.

/// Erases the functions, and says whether more is left than labels, headings and comments.
bool holdsOtherText(Source& source, const Cells& cells);
/// How many functions were picked, and from which lines.
std::string pickNote(const Reading& reading);

}  // namespace bentscope::read
