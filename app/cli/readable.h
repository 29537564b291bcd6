#pragma once

#include "core/boolean/sbox.h"
#include "core/classes/classify.h"
#include "core/formats/entry.h"
#include "core/problem/formula_check.h"

// Results for people. Scripts use --json, so this wording may change.
namespace bentscope::cli {

/// "  label  value", aligned.
std::string item(std::string_view label, std::string_view value);

/// The checks, the verdict and the properties, a line each. Matches are counted against the goal's
/// target.
std::string functionText(const Entry& entry, const Analysis& analysis, const Goal& goal,
                         const std::vector<ClauseCheck>& checks = {}, bool all = false);
/// The witness of normality; empty if there is none.
std::string flatText(const TruthTable& f);
/// `all` adds its tables, if they are small.
std::string sboxText(const Sbox& box, std::size_t number, bool all);

std::string formulaCheckText(const FormulaCheck& check);

std::string resultText(const SearchResult& result);

std::string classText(const FunctionClass& shared);
std::string classificationText(const Classification& result);
std::string leftoversText(const Leftovers& left);
std::string symmetriesText(const SymmetryList& list, std::span<const TruthTable> functions);

}  // namespace bentscope::cli
