#pragma once

#include <limits>

#include "core/kernel/sign_forms.h"

namespace bentscope::test {

/// What `SignForms::cheapest` gives, by a plain loop. `freeAt` has no padding.
inline SignForms::Flip cheapestPlainly(const SignForms& forms, std::span<const std::int32_t> freeAt,
                                       std::int32_t now) {
    const auto values = forms.values();
    SignForms::Flip best{0, std::numeric_limits<std::int64_t>::max()};
    for (std::size_t sign = 0; sign < freeAt.size(); ++sign) {
        const auto moves = forms.column(sign);
        std::int64_t cost = 0;
        std::size_t i = 0;
        for (const SignForms::Band& band : forms.bands()) {
            std::int64_t sum = 0;
            for (const std::size_t end = i + band.forms; i < end; ++i) {
                const std::int64_t u = static_cast<std::int16_t>(values[i] - moves[i]);
                sum += band.power == SignForms::Power::Fourth ? u * u * u * u : u * u;
            }
            cost += band.weight * sum;
        }
        if (freeAt[sign] <= now && cost < best.cost) best = {sign, cost};
    }
    return best;
}

}  // namespace bentscope::test
