#include <algorithm>
#include <numeric>

#include "core/boolean/anf.h"
#include "core/classes/invariants.h"

namespace bentscope {
namespace {

/// Bit vectors in echelon form, each at the place of its highest bit and no longer than that needs.
using LeadingBitBasis = std::vector<std::vector<Word>>;

/// Returns whether it was independent.
bool addTo(LeadingBitBasis& basis, std::vector<Word> vector) {
    for (;;) {
        while (!vector.empty() && vector.back() == 0) vector.pop_back();
        if (vector.empty()) return false;
        auto& kept = basis[64 * vector.size() - 1 - std::countl_zero(vector.back())];
        if (kept.empty()) {
            kept = std::move(vector);
            return true;
        }
        std::ranges::transform(vector, kept, vector.begin(), std::bit_xor{});
    }
}

}  // namespace

int twoRank(const TruthTable& f, const Control& control) {
    const int n = f.variables();
    const TruthTable anf = moebius(f);
    const int degree = degreeOfAnf(anf);
    // In the group algebra, f is then a unit, or one generator in a set of n that square to 0.
    if (degree >= std::max(1, n - 1)) return static_cast<int>(rowCount(degree));

    // The translates of f span what its derivatives of all orders do. As polynomials, with the
    // terms in order of degree, most of those are short.
    std::vector<Row> graded(f.size());
    std::iota(graded.begin(), graded.end(), 0);
    const auto weight = [](Row monomial) { return std::popcount(monomial); };
    std::ranges::stable_sort(graded, {}, weight);
    LeadingBitBasis basis(f.size());
    std::vector<bool> independent(f.size());
    int rank = 0;
    for (const Row by : graded) {
        // A derivative of one that depends on earlier ones does so too.
        bool promising = true;
        for (Row rest = by; rest != 0; rest &= rest - 1)
            promising = promising && independent[by ^ (rest & (0U - rest))];
        if (!promising) continue;
        control.check();
        const std::size_t length =
            std::ranges::upper_bound(graded, degree - weight(by), {}, weight) - graded.begin();
        std::vector<Word> derivative(wordsFor(length));
        for (std::size_t i = 0; i < length; ++i)
            if ((graded[i] & by) == 0 && anf[graded[i] | by]) flipBit(derivative, i);
        independent[by] = addTo(basis, std::move(derivative));
        rank += independent[by] ? 1 : 0;
    }
    return rank;
}

}  // namespace bentscope
