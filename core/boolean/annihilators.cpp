#include "core/boolean/annihilators.h"

#include <array>
#include <cmath>
#include <memory>

#include <m4ri/m4ri.h>

#include "core/boolean/anf.h"
#include "core/support/machine.h"

namespace bentscope {
namespace {

/// Wide enough for M4RI's tables to pay, and narrow enough to stop promptly.
constexpr std::size_t kPanelWidth = 2048;

/// A thread's turn at M4RI, which keeps an unguarded cache of memory blocks. Turns go in the order
/// of asking, so that a long piece of work keeps no other waiting.
class M4riTurn {
public:
    explicit M4riTurn(const Control& control) : control_(control) { take(); }
    M4riTurn(const M4riTurn&) = delete;
    M4riTurn& operator=(const M4riTurn&) = delete;
    ~M4riTurn() { give(); }

    /// Lets other threads in, and throws if the control is over. The control is asked between
    /// turns, because Python's takes the interpreter's lock, which a waiting thread may hold.
    void pause() const {
        give();
        const bool isOver = control_.isOver();
        take();
        if (isOver) throw Halted();
    }

private:
    static void take() {
        const unsigned ticket = tickets++;
        for (unsigned now = serving; now != ticket; now = serving) serving.wait(now);
    }
    static void give() {
        ++serving;
        serving.notify_all();
    }

    static inline std::atomic<unsigned> tickets = 0;
    static inline std::atomic<unsigned> serving = 0;
    const Control& control_;
};

struct M4riFree {
    void operator()(mzd_t* matrix) const { mzd_free(matrix); }
    void operator()(mzp_t* permutation) const { mzp_free(permutation); }
};
using M4riMatrix = std::unique_ptr<mzd_t, M4riFree>;
using M4riPermutation = std::unique_ptr<mzp_t, M4riFree>;

/// Shares the memory of `matrix`.
M4riMatrix rowsBetween(const M4riMatrix& matrix, rci_t first, rci_t end) {
    return M4riMatrix(mzd_init_window(matrix.get(), first, 0, end, matrix->ncols));
}

/// An LU decomposition of the matrix with a row for each point where f is 1, and a column for each
/// monomial. Dependent columns are an annihilator of f. It grows by a panel of columns at a time,
/// so that it can stop, and so that each degree builds on the one before.
class SupportMatrix {
public:
    explicit SupportMatrix(const TruthTable& f)
        : points_(static_cast<rci_t>(f.weight())),
          values_(f.variables() + 1, std::vector<Word>(wordsFor(points_))) {
        for (Row x = 0, point = 0; x < f.size(); ++x) {
            if (!f[x]) continue;
            for (Row rest = x | f.size(); rest != 0; rest &= rest - 1)
                flipBit(values_[std::countr_zero(rest)], point);
            ++point;
        }
    }

    /// More columns than this cannot be independent.
    std::size_t room() const { return points_ - rank_; }

    /// They must fit the `room`. Returns whether the columns are still independent.
    bool add(std::span<const Row> monomials, const M4riTurn& turn) {
        for (std::size_t done = 0; done < monomials.size(); done += kPanelWidth) {
            const auto next =
                monomials.subspan(done, std::min(kPanelWidth, monomials.size() - done));
            requireRoomFor(next.size());
            const M4riMatrix columns = columnsOf(next);
            for (const Panel& panel : panels_) {
                turn.pause();
                eliminate(panel, columns);
            }
            if (!decompose(columns)) return false;
        }
        return true;
    }

private:
    /// It leaves out the rows of the pivots before it.
    struct Panel {
        M4riMatrix factors;
        M4riPermutation rowOrder;
    };

    /// M4RI aborts the program when it cannot allocate. A panel takes up to four copies of itself
    /// and some tables, and the rest is a margin for other threads.
    void requireRoomFor(std::size_t width) const {
        const std::size_t panel = wordsFor(width) * sizeof(Word) * points_;
        if (!canAllocate(6 * panel + (std::size_t{16} << 20)))
            throw Error(
                "there is not enough memory for the algebraic immunity, which takes about "
                "200 MB at n = 16");
    }

    M4riMatrix columnsOf(std::span<const Row> monomials) const {
        const M4riMatrix rows(mzd_init(static_cast<rci_t>(monomials.size()), points_));
        for (rci_t i = 0; i < rows->nrows; ++i) {
            Word* row = mzd_row(rows.get(), i);
            std::ranges::copy(values_.back(), row);
            for (Row rest = monomials[i]; rest != 0; rest &= rest - 1)
                std::transform(row, row + wordsFor(points_),
                               values_[std::countr_zero(rest)].begin(), row, std::bit_and{});
        }
        return M4riMatrix(mzd_transpose(nullptr, rows.get()));
    }

    void eliminate(const Panel& panel, const M4riMatrix& columns) const {
        const rci_t height = panel.factors->nrows;
        const rci_t width = panel.factors->ncols;
        const M4riMatrix part = rowsBetween(columns, points_ - height, points_);
        mzd_apply_p_left(part.get(), panel.rowOrder.get());
        const M4riMatrix pivots = rowsBetween(part, 0, width);
        mzd_trsm_lower_left(rowsBetween(panel.factors, 0, width).get(), pivots.get(), 0);
        mzd_addmul_m4rm(rowsBetween(part, width, height).get(),
                        rowsBetween(panel.factors, width, height).get(), pivots.get(), 0);
    }

    /// Returns whether each of the columns has a pivot.
    bool decompose(const M4riMatrix& columns) {
        const rci_t width = columns->ncols;
        const Panel& panel = panels_.emplace_back(
            Panel{M4riMatrix(mzd_submatrix(nullptr, columns.get(), rank_, 0, points_, width)),
                  M4riPermutation(mzp_init(points_ - rank_))});
        rank_ += width;
        return mzd_pluq(panel.factors.get(), panel.rowOrder.get(),
                        M4riPermutation(mzp_init(width)).get(), 0) == width;
    }

    rci_t points_;
    rci_t rank_ = 0;
    /// The value of each variable, and last of the constant 1, at each point.
    std::vector<std::vector<Word>> values_;
    std::vector<Panel> panels_;
};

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

std::optional<int> algebraicImmunity(const TruthTable& f, const Control& control) {
    if (f.variables() > kMaxImmunityVariables) return std::nullopt;
    // Two triangles of 2^(n-1) rows.
    requireMemory(std::exp2(2 * f.variables() - 5), "the algebraic immunity takes that much");
    const M4riTurn turn(control);
    std::array sides{SupportMatrix(f), SupportMatrix(~f)};
    // No function exceeds this, so the largest matrix is never needed.
    const int bound = (f.variables() + 1) / 2;
    for (int degree = 0; degree < bound; ++degree) {
        std::vector<Row> monomials;
        for (Row monomial = 0; monomial < f.size(); ++monomial)
            if (std::popcount(monomial) == degree) monomials.push_back(monomial);
        if (monomials.size() > std::min(sides[0].room(), sides[1].room())) return degree;
        for (SupportMatrix& side : sides)
            if (!side.add(monomials, turn)) return degree;
    }
    return bound;
}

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
