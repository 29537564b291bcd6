#pragma once

#include "ui/views/portrait.h"

// Goals in words, and how a nonlinearity stands to the proved bound and the published record.
namespace bentscope::ui {

/// "nonlinearity ≥ 116", "highest degree".
QString clauseInWords(const Clause& clause);
QString goalInWords(const Goal& goal);

Goal withoutNonlinearity(Goal goal);
/// The most that is proved possible under the goal's other clauses.
double nonlinearityCeiling(const Goal& goal, int n);
/// The best published nonlinearity that we know of for this kind of function, if there is one.
std::optional<std::int32_t> publishedNonlinearity(const Goal& goal, int n);
/// A sentence on that value and the bound.
std::string recordNote(const Goal& goal, int n);

/// The clauses that a function meets of those by which records are kept: none, balance or
/// resiliency.
Goal kindByResiliency(int resiliency);
/// "Balanced, nonlinearity 4,044".
std::string meritsOf(const Portrait& portrait);
/// How that nonlinearity stands among functions of its kind, in a sentence.
std::string standingOf(const Portrait& portrait);

}  // namespace bentscope::ui
