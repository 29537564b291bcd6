#pragma once

#include <memory>

#include "core/search/search.h"
#include "core/support/stored.h"

namespace bentscope {

inline constexpr StoredFormat kCheckpointFormat{"bentscope-run", 4};

/// The text of a file, from what `Search::save` gave.
std::string checkpointText(const Settings& settings, Json state);
void saveCheckpoint(const Search& search, const Path& path);
std::unique_ptr<Search> parseCheckpoint(std::string_view text);
std::unique_ptr<Search> loadCheckpoint(const Path& path);

}  // namespace bentscope
