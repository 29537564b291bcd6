#pragma once

#include <atomic>
#include <future>
#include <vector>

namespace bentscope {

/// Calls `work(i)` for each i below `count`, on `jobs` threads of which the caller's is one. They
/// take the numbers in rising order. After an exception no more are taken, and it is passed on.
template <class Work>
void forEachIndex(std::size_t count, int jobs, const Work& work) {
    std::atomic<std::size_t> next = 0;
    const auto take = [&] {
        try {
            for (std::size_t index = next++; index < count; index = next++) work(index);
        } catch (...) {
            next = count;
            throw;
        }
    };
    std::vector<std::future<void>> helpers;
    for (std::size_t job = 1; job < std::min(count, static_cast<std::size_t>(jobs)); ++job)
        helpers.push_back(std::async(std::launch::async, take));
    take();
    for (auto& helper : helpers) helper.get();
}

}  // namespace bentscope
