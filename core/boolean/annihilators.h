#pragma once

#include "core/boolean/truth_table.h"
#include "core/support/control.h"

// What algebraic attacks use: products of f with functions of low degree. Each result is empty
// above the size limit. A stop throws `Halted` within a fraction of a second.
namespace bentscope {

/// The matrices have 2^(n-1) rows and nearly as many columns: 130 MB here, and 2 GB at n = 18.
inline constexpr int kMaxImmunityVariables = 16;

/// The lowest degree of a non-zero g with g f = 0 or g (f + 1) = 0. Throws if memory is short.
std::optional<int> algebraicImmunity(const TruthTable& f, const Control& control = {});

/// Such a g.
struct Annihilator {
    TruthTable function;
    bool ofComplement;
};
std::optional<Annihilator> leastAnnihilator(const TruthTable& f, const Control& control = {});

/// The least of twice the algebraic immunity, and of deg g + deg(f g) for each g whose degree is
/// at least 1 and below that immunity.
std::optional<int> fastAlgebraicImmunity(const TruthTable& f, const Control& control = {});

}  // namespace bentscope
