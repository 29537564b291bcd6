#include "core/boolean/normality.h"

#include <numeric>

namespace bentscope {
namespace {

/// Builds a basis in reduced echelon form, by rising highest bit, so that it meets each subspace
/// once. With the vectors chosen so far it holds the cosets on which f is affine with one and the
/// same slope, each as its lowest row. Two of those make a coset of the next dimension.
class FlatSearch {
public:
    FlatSearch(const TruthTable& f, OnFlat wanted, const Control& control)
        : f_(f), wanted_(wanted), control_(control), pairs_((f.variables() + 1) / 2) {}

    /// The cosets are in rising order, and the next vector must be at least `least`.
    std::optional<Flat> extend(std::span<const Row> cosets, int chosen, Row least) {
        const int lacking = static_cast<int>(pairs_.size()) - chosen;
        if (lacking == 0) return Flat{cosets.front()};
        if (++nodes_ % 64 == 0) control_.check();
        // Each later vector needs a higher bit of its own.
        const Row end = rowCount(f_.variables() - lacking + 1);
        std::vector<std::vector<Row>>& pairs = pairs_[chosen];
        pairs.resize(std::size_t{2} * end);
        std::vector<Row> steps;
        for (auto x = cosets.begin(); x != cosets.end(); ++x)
            for (auto y = x + 1; y != cosets.end() && (*x ^ *y) < end; ++y) {
                const bool rises = f_[*x] != f_[*y];
                if ((*x ^ *y) < least || (rises && wanted_ == OnFlat::Constant)) continue;
                const Row step = 2 * (*x ^ *y) + (rises ? 1 : 0);
                if (pairs[step].empty()) steps.push_back(step);
                pairs[step].push_back(*x);
            }
        for (const Row step : steps) {
            if (pairs[step].size() >= rowCount(lacking - 1))
                if (auto flat = extend(pairs[step], chosen + 1, std::bit_floor(step))) {
                    flat->basis.insert(flat->basis.begin(), step / 2);
                    return flat;
                }
            pairs[step].clear();
        }
        return std::nullopt;
    }

private:
    const TruthTable& f_;
    OnFlat wanted_;
    const Control& control_;
    /// For each dimension, the cosets of each step: twice a vector, plus the slope of f along it.
    std::vector<std::vector<std::vector<Row>>> pairs_;
    std::uint64_t nodes_ = 0;
};

}  // namespace

std::optional<Flat> findFlat(const TruthTable& f, OnFlat wanted, const Control& control) {
    std::vector<Row> rows(f.size());
    std::iota(rows.begin(), rows.end(), 0);
    return FlatSearch(f, wanted, control).extend(rows, 0, 1);
}

}  // namespace bentscope
