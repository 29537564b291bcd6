#pragma once

#include <nlohmann/json_fwd.hpp>

namespace bentscope {

using Json = nlohmann::ordered_json;

}  // namespace bentscope
