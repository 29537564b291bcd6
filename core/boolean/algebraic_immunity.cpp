#include <algorithm>
#include <array>
#include <cmath>
#include <memory>

#include <m4ri/m4ri.h>

#include "core/boolean/annihilators.h"
#include "core/support/error.h"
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

}  // namespace bentscope
