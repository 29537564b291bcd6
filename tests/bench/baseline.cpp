#include <cstdlib>
#include <vector>

#include "core/support/random.h"
#include "tests/bench/bench.h"

namespace bentscope::bench {
namespace {

// Aligned, because where the linker happens to put its loops can slow them by a quarter.
[[gnu::noinline, gnu::aligned(64)]] double textbookFit2(const std::vector<std::uint64_t>& table,
                                                        std::vector<std::int32_t>& w, int n) {
    const auto signAt = [&](std::size_t x) {
        return 1 - 2 * static_cast<std::int32_t>((table[x / 64] >> (x % 64)) & 1);
    };
    for (std::size_t x = 0; x < w.size(); ++x) w[x] = signAt(x);
    for (std::size_t h = 1; h < w.size(); h *= 2) {
        for (std::size_t i = 0; i < w.size(); i += 2 * h) {
            for (std::size_t j = i; j < i + h; ++j) {
                const std::int32_t a = w[j];
                const std::int32_t b = w[j + h];
                w[j] = a + b;
                w[j + h] = a - b;
            }
        }
    }
    std::int64_t matches = 0;
    std::int64_t deviation = 0;
    for (std::size_t a = 0; a < w.size(); ++a) {
        const std::int32_t gap = std::abs(signAt(a) * (1 << (n / 2)) - w[a]);
        matches += gap == 0 ? 1 : 0;
        deviation += gap;
    }
    return static_cast<double>(matches) + 1 -
           static_cast<double>(deviation) / static_cast<double>(w.size() << (n / 2));
}

}  // namespace

double baselineSeconds(int n) {
    Random random(1);
    std::vector<std::uint64_t> table(std::size_t{1} << (n - 6));
    std::vector<std::int32_t> w(std::size_t{1} << n);
    for (std::uint64_t& word : table) word = random.next();
    const int repeats = (1 << 24) >> n;
    volatile double kept = 0;
    // The best of several, so that a disturbance cannot flatter the ratio.
    double best = 1;
    for (int round = 0; round < 5; ++round)
        best = std::min(best, secondsOf([&] {
                                  for (int i = 0; i < repeats; ++i)
                                      kept = kept + textbookFit2(table, w, n);
                              }) / repeats);
    return best;
}

}  // namespace bentscope::bench
