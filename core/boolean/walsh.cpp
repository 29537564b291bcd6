#include "core/boolean/walsh.h"

#include <cstdlib>

#include "core/support/machine.h"

namespace bentscope {
namespace {

template <class T>
void butterflies(std::span<T> values, std::size_t half) {
    for (std::size_t start = 0; start < values.size(); start += 2 * half) {
        for (std::size_t i = start; i < start + half; ++i) {
            const T low = values[i];
            const T high = values[i + half];
            values[i] = low + high;
            values[i + half] = low - high;
        }
    }
}

/// Halves first, so that all but the last few levels run within the cache.
template <class T>
void transformFrom(std::span<T> values, std::size_t firstHalf, const Control& control = {}) {
    const std::size_t size = values.size();
    if (size <= 4096) {
        for (std::size_t half = firstHalf; half < size; half *= 2) butterflies(values, half);
        return;
    }
    transformFrom(values.first(size / 2), firstHalf, control);
    transformFrom(values.last(size / 2), firstHalf, control);
    if (size >= std::size_t{1} << 20) control.check();
    butterflies(values, size / 2);
}

Spectrum byButterflies(const TruthTable& f) {
    Spectrum signs(f.size());
    for (Row x = 0; x < f.size(); ++x) signs[x] = 1 - 2 * static_cast<int>(f[x]);
    transformFrom(std::span(signs), 1);
    return signs;
}

}  // namespace

void hadamard(std::span<std::int32_t> values, const Control& control) {
    transformFrom(values, 1, control);
}

Spectrum walsh(const TruthTable& f) {
    if (f.variables() < 10) return byButterflies(f);
    // The three lowest levels are the slowest, so each byte of rows looks up its own spectrum.
    static const std::vector<Spectrum> kOfByte = [] {
        std::vector<Spectrum> spectra(256);
        for (Word byte = 0; byte < spectra.size(); ++byte)
            spectra[byte] = byButterflies({3, {&byte, 1}});
        return spectra;
    }();
    auto values = zerosInLargePages<Spectrum>(f.size());
    for (Row x = 0; x < f.size(); x += 8)
        std::copy_n(kOfByte[(f.words()[x / 64] >> (x % 64)) & 255].begin(), 8, &values[x]);
    transformFrom(std::span(values), 8);
    return values;
}

Spectrum autocorrelation(std::span<const std::int32_t> walshSpectrum, const Control& control) {
    auto power = zerosInLargePages<std::vector<std::int64_t>>(walshSpectrum.size());
    std::ranges::transform(walshSpectrum, power.begin(), [](std::int64_t w) { return w * w; });
    transformFrom(std::span(power), 1, control);
    auto result = zerosInLargePages<Spectrum>(power.size());
    const int n = std::countr_zero(power.size());
    std::ranges::transform(power, result.begin(),
                           [n](std::int64_t sum) { return static_cast<std::int32_t>(sum >> n); });
    return result;
}

std::int32_t peakOf(std::span<const std::int32_t> values) {
    std::int32_t peak = 0;
    for (const std::int32_t value : values) peak = std::max(peak, std::abs(value));
    return peak;
}

std::optional<TruthTable> dualOf(const Spectrum& walshSpectrum) {
    const int n = std::countr_zero(walshSpectrum.size());
    // By Parseval, no value is lower when none is higher.
    if (n % 2 != 0 || peakOf(walshSpectrum) != bentAmplitude(n)) return std::nullopt;
    return TruthTable::from(n, [&](Row a) { return walshSpectrum[a] < 0; });
}

}  // namespace bentscope
