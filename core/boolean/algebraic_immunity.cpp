#include "core/boolean/algebraic_immunity.h"

#include <algorithm>
#include <memory>
#include <mutex>

#include <m4ri/m4ri.h>

namespace bentscope {
namespace {

/// Whether some non-zero polynomial in these monomials is 0 wherever f is 1.
bool hasAnnihilator(const TruthTable& f, const std::vector<Row>& monomials) {
    const std::size_t points = f.weight();
    if (monomials.size() > points) return true;
    // The value of each variable, and last of the constant 1, at each point of the support.
    const int n = f.variables();
    std::vector<std::vector<Word>> values(n + 1, std::vector<Word>(wordsFor(points)));
    for (Row x = 0, column = 0; x < f.size(); ++x) {
        if (!f[x]) continue;
        for (Row rest = x | f.size(); rest != 0; rest &= rest - 1)
            flipBit(values[std::countr_zero(rest)], column);
        ++column;
    }

    // M4RI keeps an unguarded cache of memory blocks.
    static std::mutex library;
    const std::scoped_lock lock(library);
    const auto rows = static_cast<rci_t>(monomials.size());
    const std::unique_ptr<mzd_t, decltype(&mzd_free)> matrix(
        mzd_init(rows, static_cast<rci_t>(points)), &mzd_free);
    for (rci_t i = 0; i < rows; ++i) {
        Word* row = mzd_row(matrix.get(), i);
        std::ranges::copy(values[n], row);
        for (Row rest = monomials[i]; rest != 0; rest &= rest - 1)
            std::transform(row, row + wordsFor(points), values[std::countr_zero(rest)].begin(), row,
                           std::bit_and{});
    }
    return mzd_echelonize(matrix.get(), 0) < rows;
}

}  // namespace

std::optional<int> algebraicImmunity(const TruthTable& f, const std::stop_token& stop) {
    if (f.variables() > kMaxImmunityVariables) return std::nullopt;
    // No function exceeds this, so the largest matrix is never needed.
    const int bound = (f.variables() + 1) / 2;
    std::vector<Row> monomials;
    for (int degree = 0; degree < bound; ++degree) {
        for (Row monomial = 0; monomial < f.size(); ++monomial)
            if (std::popcount(monomial) == degree) monomials.push_back(monomial);
        for (const TruthTable& side : {f, ~f}) {
            if (stop.stop_requested()) return std::nullopt;
            if (hasAnnihilator(side, monomials)) return degree;
        }
    }
    return bound;
}

}  // namespace bentscope
