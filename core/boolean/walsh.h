#pragma once

#include "core/boolean/truth_table.h"
#include "core/support/control.h"

// The plain exact transform. It shares no code with the kernel, and every verdict rests on it.
namespace bentscope {

using Spectrum = std::vector<std::int32_t>;

/// Multiplies by the Sylvester-Hadamard matrix, in place. The size is a power of two.
void hadamard(std::span<std::int32_t> values, const Control& control = {});

/// W(a) = sum over x of (-1)^(f(x) + a.x).
Spectrum walsh(const TruthTable& f);

/// r(d) = sum over x of (-1)^(f(x) + f(x + d)).
Spectrum autocorrelation(std::span<const std::int32_t> walshSpectrum, const Control& control = {});

std::int32_t peakOf(std::span<const std::int32_t> values);

/// Empty unless the spectrum is that of a bent function.
std::optional<TruthTable> dualOf(const Spectrum& walshSpectrum);

/// |W(a)| of every bent function of n variables.
constexpr std::int32_t bentAmplitude(int n) {
    return std::int32_t{1} << (n / 2);
}

constexpr std::int32_t nonlinearityFromPeak(int n, std::int32_t peak) {
    return (static_cast<std::int32_t>(rowCount(n)) - peak) / 2;
}

/// The nonlinearity of bent functions, the highest there is for even n.
constexpr std::int32_t bentBound(int n) {
    return nonlinearityFromPeak(n, bentAmplitude(n));
}

}  // namespace bentscope
