#pragma once

#include <functional>
#include <string>

#include "core/support/watch.h"

namespace bentscope {

/// How long work is driven. None of it changes the result.
struct Effort {
    int jobs = 1;
    Watch watch{};
    /// Is told what is being done and how far it has come, from any of the threads.
    std::function<void(const std::string&)> onProgress{};

    /// Calls `work(i)` for each i below `count`, with all of the above.
    void forEach(std::string_view doing, std::size_t count,
                 const std::function<void(std::size_t)>& work) const;
};

}  // namespace bentscope
