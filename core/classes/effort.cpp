#include "core/classes/effort.h"

#include "core/support/parallel.h"
#include "core/support/text.h"

namespace bentscope {

void Effort::forEach(std::string_view doing, std::size_t count,
                     const std::function<void(std::size_t)>& work) const {
    forEachIndex(count, jobs, [&](std::size_t i) {
        watch.check();
        if (onProgress) onProgress(fmt::format("{}: {} of {}", doing, grouped(i), grouped(count)));
        work(i);
    });
}

}  // namespace bentscope
