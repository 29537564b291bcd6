#pragma once

#include "core/search/result.h"

// What both programs say about a search.
namespace bentscope {

/// "--max-depth" for "max_depth".
std::string flagFor(std::string key);

/// The command line that makes this run.
std::string commandFor(const Settings& settings);
/// The same, with the budget that ends it where a stop or a time limit ended this one.
std::string commandFor(const Snapshot& snapshot);

/// One word of a shell's command line, quoted if it needs that.
std::string shellWord(std::string_view text);

/// The method, or else "routes", "construction" or "formula".
std::string kindOf(const Settings& settings);

/// What the user chose apart from size, seed, budget and count: "tree, self-dual, fit2, fast".
std::string choicesText(const Settings& settings);

/// "3 restarts", or for a search by routes "4 turns".
std::string restartsText(const Snapshot& snapshot);

/// "Found after 1,234 evaluations, ...", and likewise for the other endings. `reached` is as in
/// `SearchResult`.
std::string outcomeText(const Snapshot& snapshot, std::optional<double> reached);

/// What to know of several finds; empty for a search that has fewer.
std::string sampleNote(const Snapshot& snapshot);

/// How each find of a search without routes meets its goal, if that is by a lift, an added linear
/// function or a stronger goal; otherwise empty.
std::string detourText(const Settings& settings);

/// A warning for a search that nothing but a proved bound would end; otherwise empty.
std::string endlessNote(const Settings& settings);

/// What to try after a search that failed for a known reason; otherwise empty.
std::string adviceFor(const Snapshot& snapshot);

}  // namespace bentscope
