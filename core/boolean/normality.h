#pragma once

#include <optional>

#include "core/boolean/truth_table.h"
#include "core/support/control.h"

namespace bentscope {

inline constexpr int kMaxNormalVariables = 14;

/// The rows that are `origin` plus a sum of vectors of the basis.
struct Flat {
    Row origin = 0;
    std::vector<Row> basis{};
};

enum class OnFlat { Constant, Affine };

/// A flat of dimension n/2, rounded up, on which f is as wanted; empty if there is none. f is
/// normal if it is constant on one, and weakly normal if it is affine on one.
std::optional<Flat> findFlat(const TruthTable& f, OnFlat wanted, const Control& control = {});

/// One on which f is constant, or else one on which it is affine.
inline std::optional<Flat> plainestFlat(const TruthTable& f, const Control& control = {}) {
    const std::optional<Flat> flat = findFlat(f, OnFlat::Constant, control);
    return flat ? flat : findFlat(f, OnFlat::Affine, control);
}

}  // namespace bentscope
