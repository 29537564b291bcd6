#pragma once

#include <string>

#include "core/classes/classify.h"

// Classes for people. Scripts use --json, so this wording may change.
namespace bentscope::cli {

std::string classText(const FunctionClass& shared);
std::string classificationText(const Classification& result);

}  // namespace bentscope::cli
