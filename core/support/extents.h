#pragma once

#include <span>
#include <string>
#include <string_view>
#include <vector>

// From a regular expression to the parts of a text that it picks, and back.
namespace bentscope {

/// Bytes of a text.
struct Extent {
    std::size_t begin = 0;
    std::size_t end = 0;
};

/// Where the pattern, or its first group, matches. It stops at one more than `most`.
std::vector<Extent> matchesIn(std::string_view text, const std::string& pattern, std::size_t most);

/// Patterns that may pick just these parts, the plainest first. The caller must try them.
std::vector<std::string> patternsFor(std::string_view text, std::span<const Extent> parts);

}  // namespace bentscope
