#pragma once

#include "core/algebra/linear_map.h"
#include "core/boolean/truth_table.h"
#include "core/support/control.h"

namespace bentscope {

/// A bent function of this size takes a few megabytes, and one of degree 14 about 200.
inline constexpr int kMaxRankVariables = 16;

/// The rank over GF(2) of the matrix f(x + y). Above degree 1 it is an EA invariant.
int twoRank(const TruthTable& f, const Control& control = {});

inline constexpr int kMaxLinearityVariables = 16;
/// Only a large subspace counts here, so far less is searched. It takes 16 bytes a row.
inline constexpr int kMaxMaioranaVariables = 20;

/// A largest subspace on which every second derivative of f is zero. Its dimension is the
/// linearity index.
Subspace linearitySubspace(const TruthTable& f, const Control& control = {});

/// Whether a bent function is in the completed Maiorana-McFarland class: its index is n/2.
bool isMaioranaMcFarland(const TruthTable& bent, const Control& control = {});

/// What EA equivalence keeps, beyond the degree and the spectrum. Each is empty past its limit.
struct Invariants {
    std::optional<int> rank;
    /// Its dimension is the linearity index.
    std::optional<Subspace> subspace;
    /// Also empty for a function that is not bent.
    std::optional<bool> maioranaMcFarland;
};

Invariants invariantsOf(const TruthTable& f, const Control& control = {});

/// A basis, as sums of unit vectors: "e1 + e3, e2". The zero space is "0".
std::string basisText(const Subspace& subspace);

/// "inside Maiorana-McFarland" or "outside Maiorana-McFarland".
std::string maioranaText(bool inside);

}  // namespace bentscope
