#include "core/construction/families.h"
#include "core/kernel/all_flips.h"
#include "core/study/summary.h"
#include "tests/bench/bench.h"
#include "tests/core/plain_all_flips.h"

namespace bentscope::bench {

/// Steps of a descent from a bent function. The three tuned ways take turns, so that a busy machine
/// slows them alike.
void allFlipsRates() {
    for (const int n : {10, 12, 16, 20, 22}) {
        Random random(1);
        const TruthTable f = randomBent(n, random);
        const int steps = std::max(4, static_cast<int>(rowCount(24 - n)));
        Aligned<std::int32_t> values(f.size());
        std::array kernels{AllFlips(n, false), AllFlips(n, true)};
        std::array<std::vector<double>, 3> times;
        for (int round = 0; round < 9; ++round) {
            times[2].push_back(secondsOf([&] {
                for (int step = 0; step < steps; ++step) fastHadamard(values);
            }));
            for (std::size_t i = 0; i < kernels.size(); ++i) {
                AllFlips& flips = kernels[i];
                flips.start(f);
                std::array<Row, 3> barred{};
                times[i].push_back(secondsOf([&] {
                    for (int step = 0; step < steps; ++step) {
                        flips.score({flips.peak(), flips.indicator()});
                        flips.flip(barred[step % barred.size()] = flips.best(0, barred));
                    }
                }));
            }
        }
        const auto median = [&](std::size_t i) { return quantile(times[i], 0.5) / steps; };
        const double ratio = median(0) / median(2);
        report(fmt::format("a step over all flips at n = {}", n),
               fmt::format("{:.1f} us, {:.2f} x a bare transform's {:.1f} us{}; {:.1f} us with the "
                           "indicator",
                           1e6 * median(0), ratio, 1e6 * median(2),
                           n != 16      ? ""
                           : ratio <= 3 ? " (bar: 3 x)"
                                        : " (bar: 3 x, MISSED)",
                           1e6 * median(1)));
        if (n > 16) continue;
        Row row = 0;
        const Spectrum spectrum = walsh(f);
        const double plain = secondsOf([&] { row = test::bestFlipPlainly(f, spectrum); });
        report("  a plain loop that tries each flip",
               fmt::format("{:.1f} ms, {:.0f} x as long; it picks row {}", 1e3 * plain,
                           plain / median(0), row));
    }
}

}  // namespace bentscope::bench
