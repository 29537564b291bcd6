#include "core/classes/invariants.h"

#include <numeric>
#include <set>

#include "core/boolean/anf.h"
#include "core/boolean/walsh.h"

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

/// Tells exactly whether D_a D_b f is zero. A linear digest of each translate of f turns nearly
/// every other pair away at once.
class SecondDerivatives {
public:
    explicit SecondDerivatives(const TruthTable& f) : digests_(f.size()), words_(f.words().size()) {
        for (Row x = 0; x < f.size(); ++x) digests_[x] = f[x] ? scramble(0) : 0;
        for (int level = 0; level < f.variables(); ++level) {
            const auto stirred = [level](Word w) {
                w ^= w << 13;
                w ^= w >> 7;
                return std::rotl(w ^ (w << 17), 2 * level + 1);
            };
            const Row half = rowCount(level);
            for (Row start = 0; start < f.size(); start += 2 * half) {
                for (Row x = start; x < start + half; ++x) {
                    const Word low = digests_[x];
                    digests_[x] ^= stirred(digests_[x + half]);
                    digests_[x + half] ^= stirred(low);
                }
            }
        }
        shifted_.assign(f.words().begin(), f.words().end());
        for (int level = 0; level < 6; ++level) {
            const Word high = variableWord(level);
            for (std::size_t i = 0; i < words_ << level; ++i)
                shifted_.push_back(((shifted_[i] & high) >> (1 << level)) |
                                   ((shifted_[i] & ~high) << (1 << level)));
        }
    }

    bool vanish(Row a, Row b) const {
        if ((digests_[0] ^ digests_[a]) != (digests_[b] ^ digests_[a ^ b])) return false;
        for (std::size_t i = 0; i < words_; ++i)
            if ((wordOf(0, i) ^ wordOf(a, i)) != (wordOf(b, i) ^ wordOf(a ^ b, i))) return false;
        return true;
    }

private:
    Word wordOf(Row shift, std::size_t i) const {
        return shifted_[shift % 64 * words_ + (i ^ (shift / 64))];
    }

    std::vector<Word> digests_;
    std::size_t words_;
    /// The table of f(x + s) for each s below 64.
    std::vector<Word> shifted_;
};

/// The partners of a, the b with D_a D_b f = 0, make a subspace. So the search holds the vectors
/// that it has chosen, and a basis of their common partners beyond them.
class LinearitySearch {
public:
    LinearitySearch(const TruthTable& f, const Control& control)
        : n_(f.variables()), derivatives_(f), control_(control) {}

    /// A subspace of at least this dimension, if there is one.
    std::optional<Subspace> find(int dimension) {
        barren_.clear();
        return extend({}, LinearMap::identity(n_).columns, dimension);
    }

private:
    static constexpr std::size_t kMostRemembered = 1 << 20;

    std::optional<Subspace> extend(Subspace chosen, std::vector<Row> open, int wanted) {
        control_.check();
        while (const auto pick = safePick(open)) take(*pick, chosen, open, 0);
        const int lacking = wanted - chosen.dimension();
        if (lacking <= 0) return chosen;
        const int spare = static_cast<int>(open.size()) - lacking;
        if (spare < 0) return std::nullopt;

        Subspace whole = chosen;
        for (const Row vector : open) whole.add(vector);
        if (barren_.contains(whole)) return std::nullopt;
        // A subspace that is large enough meets the span of any spare + 1 of the open vectors.
        for (Row pick = 1; pick < rowCount(spare + 1); ++pick) {
            if (pick % 64 == 0) control_.check();
            Subspace more = chosen;
            std::vector<Row> rest = open;
            if (!take(pick, more, rest, lacking - 1)) continue;
            if (auto found = extend(std::move(more), std::move(rest), wanted)) return found;
        }
        if (barren_.size() < kMostRemembered) barren_.insert(std::move(whole));
        return std::nullopt;
    }

    /// A vector whose partners are at least half of the open space lies in some largest subspace:
    /// it can replace what it rules out. Its bits pick from `open`.
    std::optional<Row> safePick(const std::vector<Row>& open) const {
        Row a = 0;
        for (Row step = 1; step < Row{1} << open.size(); ++step) {
            a ^= open[std::countr_zero(step)];
            Row outsider = 0;
            const auto fits = [&](Row b) {
                if (derivatives_.vanish(a, b)) return true;
                if (outsider != 0) return derivatives_.vanish(a, b ^ outsider);
                outsider = b;
                return true;
            };
            if (std::ranges::all_of(open, fits)) return step ^ (step >> 1);
        }
        return std::nullopt;
    }

    /// Chooses the sum of the open vectors that `pick` names, and leaves open its partners. Gives
    /// up as soon as their dimension must fall below `needed`.
    bool take(Row pick, Subspace& chosen, std::vector<Row>& open, int needed) const {
        Row a = 0;
        for (Row rest = pick; rest != 0; rest &= rest - 1) a ^= open[std::countr_zero(rest)];
        chosen.add(a);
        open.erase(open.begin() + std::bit_width(pick) - 1);
        std::vector<Row> partners;
        std::vector<Row> others;
        for (const Row vector : open) {
            Row b = vector;
            bool found = derivatives_.vanish(a, b);
            for (Row step = 1; !found && step < Row{1} << others.size(); ++step)
                found = derivatives_.vanish(a, b ^= others[std::countr_zero(step)]);
            (found ? partners : others).push_back(b);
            if (std::ssize(open) - std::ssize(others) < needed) return false;
        }
        open = std::move(partners);
        return true;
    }

    int n_;
    SecondDerivatives derivatives_;
    const Control& control_;
    /// Spaces that are known to hold no subspace of the wanted dimension.
    std::set<Subspace> barren_;
};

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

Subspace linearitySubspace(const TruthTable& f, const Control& control) {
    LinearitySearch search(f, control);
    // A function that is affine on a flat of 2^k rows has a Walsh value of 2^k or more.
    const int bound = std::countr_zero(std::bit_floor(static_cast<Row>(peakOf(walsh(f)))));
    if (auto largest = search.find(bound)) return *largest;
    Subspace best;
    while (best.dimension() + 1 < bound) {
        auto larger = search.find(best.dimension() + 1);
        if (!larger) break;
        best = std::move(*larger);
    }
    return best;
}

bool isMaioranaMcFarland(const TruthTable& bent, const Control& control) {
    return LinearitySearch(bent, control).find(bent.variables() / 2).has_value();
}

Invariants invariantsOf(const TruthTable& f, const Control& control) {
    const int n = f.variables();
    Invariants found;
    if (n <= kMaxRankVariables) found.rank = twoRank(f, control);
    if (n <= kMaxLinearityVariables) found.subspace = linearitySubspace(f, control);
    if (n <= kMaxMaioranaVariables && dualOf(walsh(f)))
        found.maioranaMcFarland =
            found.subspace ? found.subspace->dimension() == n / 2 : isMaioranaMcFarland(f, control);
    return found;
}

std::string basisText(const Subspace& subspace) {
    std::vector<std::string> vectors;
    for (const Row vector : subspace.basis())
        vectors.push_back(anfText(affineTerms(vector, false), {.before = "e"}));
    return vectors.empty() ? "0" : fmt::format("{}", fmt::join(vectors, ", "));
}

std::string maioranaText(bool inside) {
    return inside ? "inside Maiorana-McFarland" : "outside Maiorana-McFarland";
}

}  // namespace bentscope
