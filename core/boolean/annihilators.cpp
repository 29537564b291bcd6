#include "core/boolean/annihilators.h"

#include <array>
#include <cmath>

#include "core/boolean/anf.h"
#include "core/support/machine.h"

namespace bentscope {
namespace {

/// Vectors of bits, of which no two have their first 1 in the same column.
class Echelon {
public:
    explicit Echelon(std::size_t columns) : rows_(columns) {}

    /// Adds earlier vectors to this one until its first 1 is in a new column, which it returns.
    /// That is the number of columns if no 1 is left. Further bits just go along.
    std::size_t add(std::vector<Word>& vector) {
        for (std::size_t i = 0; i < wordsFor(rows_.size()); ++i)
            while (vector[i] != 0) {
                const std::size_t column = 64 * i + std::countr_zero(vector[i]);
                if (column >= rows_.size()) return rows_.size();
                const auto rest = std::span(vector).subspan(i);
                if (rows_[column].empty()) {
                    rows_[column].assign(rest.begin(), rest.end());
                    return column;
                }
                std::ranges::transform(rest, rows_[column], rest.begin(), std::bit_xor{});
            }
        return rows_.size();
    }

private:
    /// By their first column, and from its word on.
    std::vector<std::vector<Word>> rows_;
};

/// The monomials of n variables up to a degree, the lowest degree first.
std::vector<Row> monomialsUpTo(int degree, int n) {
    std::vector<Row> all;
    for (Row monomial = 0; monomial < rowCount(n); ++monomial)
        if (std::popcount(monomial) <= degree) all.push_back(monomial);
    std::ranges::stable_sort(all, {}, std::popcount<Row>);
    return all;
}

}  // namespace

std::optional<Annihilator> leastAnnihilator(const TruthTable& f, const Control& control) {
    const int n = f.variables();
    if (n > kMaxImmunityVariables) return std::nullopt;
    requireMemory(std::exp2(2 * n - 3), "an annihilator takes that much");
    std::array<std::vector<Row>, 2> supports;
    for (Row x = 0; x < f.size(); ++x) supports[f[x] ? 0 : 1].push_back(x);
    std::array sides{Echelon(supports[0].size()), Echelon(supports[1].size())};
    const std::vector<Row> terms = monomialsUpTo(n, n);
    // This ends, since the terms come to outnumber the rows of the smaller support.
    for (std::size_t last = 0;; ++last)
        for (const std::size_t side : {0U, 1U}) {
            control.check();
            // The values of a term on the support, and then which terms have been added up.
            const std::vector<Row>& support = supports[side];
            std::vector<Word> vector(wordsFor(support.size() + last + 1));
            for (std::size_t i = 0; i < support.size(); ++i)
                vector[i / 64] |= static_cast<Word>((terms[last] & ~support[i]) == 0) << i % 64;
            flipBit(vector, support.size() + last);
            if (sides[side].add(vector) < support.size()) continue;
            TruthTable anf(n);
            for (std::size_t i = 0; i <= last; ++i)
                if (bitAt(vector, support.size() + i)) anf.flip(terms[i]);
            return Annihilator{moebius(anf), side == 1};
        }
}

/// It eliminates among the products of f with each term, their longest terms first. What is left of
/// a product then has the least degree that adding shorter terms to g can give it.
std::optional<int> fastAlgebraicImmunity(const TruthTable& f, const Control& control) {
    const std::optional<int> immunity = algebraicImmunity(f, control);
    if (!immunity) return std::nullopt;
    const int n = f.variables();
    // f g annihilates f + 1, so its degree is at least the immunity, and only longer terms tell.
    std::vector<Row> columns = monomialsUpTo(n - *immunity - 1, n);
    for (Row& column : columns) column ^= f.size() - 1;
    Echelon products(columns.size());
    int least = 2 * *immunity;
    for (const Row term : monomialsUpTo(*immunity - 1, n)) {
        if (std::popcount(term) + *immunity >= least) break;
        control.check();
        TruthTable product = f;
        for (Row rest = term; rest != 0; rest &= rest - 1)
            product &= TruthTable::variable(n, std::countr_zero(rest));
        const TruthTable anf = moebius(product);
        std::vector<Word> vector(wordsFor(columns.size()));
        for (std::size_t i = 0; i < columns.size(); ++i)
            vector[i / 64] |= static_cast<Word>(anf[columns[i]]) << i % 64;
        const std::size_t first = products.add(vector);
        const int degree = first < columns.size() ? std::popcount(columns[first]) : *immunity;
        if (term != 0) least = std::min(least, std::popcount(term) + degree);
    }
    return least;
}

}  // namespace bentscope
