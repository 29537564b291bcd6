#include "core/algebra/binary_field.h"

#include "core/support/error.h"
#include "core/support/scanning.h"
#include "core/support/text.h"

namespace bentscope {
namespace {

/// `a` and `b` are of lower degree than the modulus.
Row timesModulo(Row a, Row b, Row modulus) {
    Row product = 0;
    for (; b != 0; b /= 2, a = std::min(2 * a, (2 * a) ^ modulus)) product ^= a * (b % 2);
    return product;
}

Row remainderOf(Row polynomial, Row divisor) {
    while (degreeOfModulus(polynomial) >= degreeOfModulus(divisor))
        polynomial ^= divisor << (degreeOfModulus(polynomial) - degreeOfModulus(divisor));
    return polynomial;
}

Row powerModulo(Row base, Row exponent, Row modulus) {
    Row result = 1;
    for (; exponent != 0; exponent /= 2, base = timesModulo(base, base, modulus))
        if (exponent % 2 != 0) result = timesModulo(result, base, modulus);
    return result;
}

bool hasRoot(Row polynomial, Row element, Row modulus) {
    Row value = 0;
    for (int i = degreeOfModulus(polynomial); i >= 0; --i)
        value = timesModulo(value, element, modulus) ^ ((polynomial >> i) & 1);
    return value == 0;
}

bool isIrreducible(Row polynomial) {
    for (Row divisor = 2; 2 * degreeOfModulus(divisor) <= degreeOfModulus(polynomial); ++divisor)
        if (remainderOf(polynomial, divisor) == 0) return false;
    return polynomial > 1;
}

std::optional<int> exponentOfTerm(std::string_view term) {
    if (term == "1") return 0;
    if (term.empty() || !isLetter(term.front())) return std::nullopt;
    if (term.size() == 1) return 1;
    return term[1] == '^' ? numberIn(trimmed(term.substr(2), "{} ")) : std::nullopt;
}

std::optional<Row> polynomialIn(std::string_view text) {
    if (startsAs(text, "0x")) return numberIn<Row>(text.substr(2), 16);
    if (isDecimal(text)) return numberIn<Row>(text);
    Row polynomial = 0;
    for (auto term = takeToken(text, "+"); !term.empty(); term = takeToken(text, "+")) {
        const auto exponent = exponentOfTerm(trimmed(term));
        if (!exponent || *exponent < 0 || *exponent > kMaxVariables) return std::nullopt;
        polynomial ^= Row{1} << *exponent;
    }
    return polynomial;
}

/// Whether the powers of `element` reach every non-zero remainder.
bool generates(Row element, Row modulus) {
    const Row order = rowCount(degreeOfModulus(modulus)) - 1;
    const auto returnsAfter = [&](Row steps) { return powerModulo(element, steps, modulus) == 1; };
    if (!returnsAfter(order)) return false;
    Row rest = order;
    for (Row prime = 3; prime * prime <= rest; prime += 2) {
        if (rest % prime == 0 && returnsAfter(order / prime)) return false;
        while (rest % prime == 0) rest /= prime;
    }
    return rest == 1 || !returnsAfter(order / rest);
}

}  // namespace

Row firstPrimitivePolynomial(int degree, std::span<const Row> subfields) {
    for (Row modulus = rowCount(degree) + 1;; modulus += 2) {
        const Row root = remainderOf(2, modulus);
        const auto agrees = [&](Row subfield) {
            const Row norm = (rowCount(degree) - 1) / (rowCount(degreeOfModulus(subfield)) - 1);
            return hasRoot(subfield, powerModulo(root, norm, modulus), modulus);
        };
        if (generates(root, modulus) && std::ranges::all_of(subfields, agrees)) return modulus;
    }
}

Row conwayPolynomial(int degree) {
    std::vector<Row> subfields;
    for (int part = degree / 2; part > 1; --part)
        if (degree % part == 0) subfields.push_back(conwayPolynomial(part));
    return firstPrimitivePolynomial(degree, subfields);
}

std::string modulusText(Row modulus) {
    std::vector<std::string> terms;
    for (int i = degreeOfModulus(modulus); i >= 0; --i)
        if (((modulus >> i) & 1) != 0)
            terms.push_back(i > 1 ? fmt::format("t^{}", i) : i == 1 ? "t" : "1");
    return fmt::format("{}", fmt::join(terms, " + "));
}

Row parseModulus(std::string_view text) {
    const Row modulus = polynomialIn(trimmed(text)).value_or(0);
    if (modulus < 2 || degreeOfModulus(modulus) > kMaxVariables)
        throw Error(
            "the modulus must be a polynomial of degree 1 to {}, such as t^8+t^4+t^3+t+1 or "
            "0x11b, not \"{}\"",
            kMaxVariables, shortened(text, 40));
    if (!isIrreducible(modulus))
        throw Error("the modulus {} has factors, so it defines no field", modulusText(modulus));
    return modulus;
}

BinaryField::BinaryField(Row modulus)
    : degree_(degreeOfModulus(modulus)),
      root_(degree_ == 1 ? modulus % 2 : 2),
      order_(rowCount(degree_) - 1),
      powers_(order_),
      logarithms_(rowCount(degree_)) {
    Row base = 1;
    while (!generates(base, modulus)) ++base;
    for (Row exponent = 0, power = 1; exponent < order_; ++exponent) {
        powers_[exponent] = power;
        logarithms_[power] = exponent;
        power = timesModulo(power, base, modulus);
    }
    for (int i = 0; i < degree_; ++i) {
        Row conjugate = Row{1} << i;
        Row sum = 0;
        for (int k = 0; k < degree_; ++k, conjugate = times(conjugate, conjugate)) sum ^= conjugate;
        traces_ |= sum << i;
    }
}

Row BinaryField::power(Row x, std::uint32_t exponent) const {
    if (x == 0) return exponent == 0 ? 1 : 0;
    return powers_[std::uint64_t{logarithms_[x]} * exponent % order_];
}

LinearMap BinaryField::selfDualBasis() const {
    // These span what is orthogonal to the basis so far.
    std::vector<Row> rest = LinearMap::identity(degree_).columns;
    rest.insert(rest.begin(), 0);
    LinearMap basis;
    for (Row sum = 0; std::ssize(basis.columns) < degree_; sum ^= basis.columns.back()) {
        // Such a basis adds up to 1, and no part of it may do so already.
        const bool last = std::ssize(basis.columns) + 1 == degree_;
        Row next = 0;
        for (std::size_t pair = 0; !trace(next) || (!last && (sum ^ next) == 1); ++pair)
            next = rest[pair / rest.size()] ^ rest[pair % rest.size()];
        for (Row& element : rest) element ^= trace(times(element, next)) ? next : 0;
        basis.columns.push_back(next);
    }
    return basis;
}

LinearMap BinaryField::selfDualBasis(Random& random) const {
    std::vector<Row> elements = powers_;
    LinearMap basis;
    // A greedy choice can run into a dead end, so start again until one completes.
    while (std::ssize(basis.columns) < degree_) {
        basis.columns.clear();
        random.shuffle(elements);
        for (const Row x : elements)
            if (trace(x) &&
                std::ranges::none_of(basis.columns, [&](Row y) { return trace(times(x, y)); }))
                basis.columns.push_back(x);
    }
    return basis;
}

}  // namespace bentscope
