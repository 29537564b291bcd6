#pragma once

#include "core/search/settings.h"

// Each of these throws with the reason.
namespace bentscope {

/// The sizes, and the pairing of method, target, fitness and preset.
void requireSearchable(const Settings& settings);

/// That, every range, and the cases known to have no answer.
void requireValid(const Settings& settings);

void requireJobs(int jobs);

void requireMemoryFor(const Settings& settings, int jobs);

void requireBudget(std::optional<std::uint64_t> budget);

}  // namespace bentscope
