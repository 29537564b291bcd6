#include "core/kernel/parts.h"

namespace bentscope {
namespace {

struct QuadraticForm {
    /// For each variable, those that it is multiplied by.
    std::array<Row, kMaxVariables> partners{};
    Row linear = 0;
    bool constant = false;

    /// Adds the product of two linear functions.
    void addProduct(Row u, Row v) {
        for (Row rest = u; rest != 0; rest &= rest - 1) partners[std::countr_zero(rest)] ^= v;
        for (Row rest = v; rest != 0; rest &= rest - 1) partners[std::countr_zero(rest)] ^= u;
        linear ^= u & v;
    }

    /// The linear part of the derivative along x.
    Row polar(Row x) const {
        Row sum = 0;
        for (; x != 0; x &= x - 1) sum ^= partners[std::countr_zero(x)];
        return sum;
    }

    bool at(Row x) const {
        bool value = constant != dot(linear, x);
        for (; x != 0; x &= x - 1) value ^= dot(partners[std::countr_zero(x)], x);
        return value;
    }
};

/// A form as u0 u1 + u2 u3 + ... + linear + its constant, with independent linear factors.
struct DicksonForm {
    std::array<Row, kMaxVariables> factors{};
    /// Of each factor, a variable that no later one has.
    std::array<Row, kMaxVariables> pivots{};
    int rank = 0;
    Row linear = 0;

    explicit DicksonForm(QuadraticForm form) {
        for (int i = 0; i < kMaxVariables; ++i) {
            if (form.partners[i] == 0) continue;
            const int j = std::countr_zero(form.partners[i]);
            for (const auto& [own, other] : {std::pair{i, j}, std::pair{j, i}}) {
                pivots[rank] = Row{1} << own;
                factors[rank++] = form.partners[other];
            }
            form.addProduct(form.partners[j], form.partners[i]);
        }
        linear = form.linear;
    }
};

/// The sum of the signs of a form of n variables.
std::int64_t sumOfSigns(const QuadraticForm& form, int n) {
    const DicksonForm reduced(form);
    Row rest = reduced.linear;
    bool negative = form.constant;
    for (int i = 0; i < reduced.rank; i += 2) {
        const bool first = (rest & reduced.pivots[i]) != 0;
        const bool second = (rest & reduced.pivots[i + 1]) != 0;
        rest ^= (first ? reduced.factors[i] : 0) ^ (second ? reduced.factors[i + 1] : 0);
        negative ^= first && second;
    }
    if (rest != 0) return 0;
    return (negative ? -1 : 1) * std::int64_t{rowCount(n - reduced.rank / 2)};
}

/// W(a) is nonzero just at a = linear + c0 u0 + c1 u1 + ..., with the sign of c0 c1 + c2 c3 + ...
/// and the constant. This is the form in c that says where f(a) has the other sign.
QuadraticForm disagreement(const QuadraticForm& f, const DicksonForm& reduced) {
    const bool atOrigin = f.at(reduced.linear);
    QuadraticForm form{.constant = atOrigin != f.constant};
    for (int i = 0; i < reduced.rank; ++i) {
        form.linear |= static_cast<Row>(f.at(reduced.linear ^ reduced.factors[i]) != atOrigin) << i;
        const Row polar = f.polar(reduced.factors[i]);
        form.partners[i] = Row{1} << (i ^ 1);
        for (int j = 0; j < reduced.rank; ++j)
            form.partners[i] ^= static_cast<Row>(dot(polar, reduced.factors[j])) << j;
    }
    return form;
}

}  // namespace

std::optional<Tally> quadraticTally(Terms terms, int n, Target target) {
    QuadraticForm f;
    for (const Row term : terms) {
        if (std::popcount(term) > 2) return std::nullopt;
        f.constant ^= term == 0;
        f.addProduct(term & (0 - term), std::bit_floor(term));
    }
    const DicksonForm reduced(f);
    const std::int64_t support = rowCount(reduced.rank);
    const std::int64_t peak = rowCount(n - reduced.rank / 2);
    const std::int64_t wanted = bentAmplitude(n);
    std::int64_t right = support;
    if (isDual(target)) {
        const std::int64_t lead = sumOfSigns(disagreement(f, reduced), reduced.rank);
        right = (support + mirrorSign(target) * lead) / 2;
    }
    const std::int64_t deviation = (rowCount(n) - support) * wanted + right * (peak - wanted) +
                                   (support - right) * (peak + wanted);
    return Tally{static_cast<std::uint32_t>(peak == wanted ? right : 0),
                 static_cast<std::int32_t>(peak), static_cast<std::uint64_t>(deviation)};
}

}  // namespace bentscope
