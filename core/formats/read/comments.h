#pragma once

#include <map>
#include <optional>
#include <string>
#include <string_view>

#include "core/formats/read/source.h"

namespace bentscope {

/// The 4 of "n = 4".
std::optional<int> statedSize(std::string_view text);

/// Overwrites comments, and the wrapping that LaTeX and numpy put around data, with spaces.
/// Returns the sizes that comments stated, by the offset of each comment.
std::map<std::size_t, int> blankComments(Source& source);

}  // namespace bentscope
