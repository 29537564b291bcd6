#include "core/formats/write/construction_export.h"
#include "core/formats/write/writers.h"
#include "core/support/lists.h"

namespace bentscope {
namespace {

/// The work grows fourfold with each variable.
constexpr int kMaxTraceVariables = 16;

/// The trace of t^logarithm * x^exponent, from the subfield of this degree. x^0 is 1.
struct TraceTerm {
    int subfield;
    Row logarithm;
    Row exponent;
};

/// The terms whose sum is f, one for each cyclotomic coset at most, highest exponent first. The
/// field and its basis are those in which a formula is read by default.
std::vector<TraceTerm> traceFormOf(const TruthTable& f) {
    const int n = f.variables();
    requireWithin("the number of variables of a trace form", n, 1, kMaxTraceVariables);
    const BinaryField field(conwayPolynomial(n));
    const TabledMap elements(field.selfDualBasis());
    const Row order = f.size() - 1;
    // Twice over, so that an exponent need only be folded once.
    std::vector<Row> powers(2 * f.size());
    for (Row i = 0; i < powers.size(); ++i) powers[i] = field.power(field.root(), i);
    std::vector<Row> ones;
    for (Row x = 1; x < f.size(); ++x)
        if (f[x] != f[0]) ones.push_back(field.logarithm(elements(x)));

    std::vector<TraceTerm> terms;
    if (ones.size() % 2 != 0) terms.push_back({1, 0, order});
    for (Row exponent = order - 1; exponent > 0; --exponent) {
        int size = 1;
        Row conjugate = 2 * exponent % order;
        for (; conjugate > exponent; ++size) conjugate = 2 * conjugate % order;
        if (conjugate < exponent) continue;
        // The coefficient of x^i is the sum of x^-i over the ones.
        Row coefficient = 0;
        for (const Row logarithm : ones) {
            const Row product = logarithm * (order - exponent);
            coefficient ^= powers[(product & order) + (product >> n)];
        }
        if (coefficient != 0) terms.push_back({size, field.logarithm(coefficient), exponent});
    }
    if (f[0]) terms.push_back({1, 0, 0});
    return terms;
}

/// The patterns of a power, of a product, and of the traces from the field and from a subfield.
struct TraceSpelling {
    std::string_view power;
    std::string_view times;
    std::string_view trace;
    std::string_view subfieldTrace;
};

std::vector<std::string> termTexts(const TruthTable& f, const TraceSpelling& spelling) {
    std::vector<TraceTerm> terms = traceFormOf(f);
    std::vector<std::string> texts = mapped(terms, [&](const TraceTerm& term) -> std::string {
        std::vector<std::string> factors;
        for (const auto& [base, exponent] : {std::pair{"t", term.logarithm}, {"x", term.exponent}})
            if (exponent > 0)
                factors.push_back(exponent == 1
                                      ? base
                                      : fmt::format(fmt::runtime(spelling.power), base, exponent));
        if (factors.empty()) return "1";
        return fmt::format(
            fmt::runtime(term.subfield == f.variables() ? spelling.trace : spelling.subfieldTrace),
            fmt::join(factors, spelling.times), term.subfield);
    });
    // A bare constant would read as a bit.
    if (terms.empty() || terms.front().exponent == 0)
        texts.insert(texts.begin(), fmt::format(fmt::runtime(spelling.trace), 0));
    return texts;
}

}  // namespace

std::string writeTrace(const Entry& entry, Company /*company*/) {
    std::vector<std::string> terms =
        termTexts(entry.function, {"{}^{}", "*", "Tr({0})", "Tr_{1}({0})"});
    // The reader takes only so many terms in a row.
    constexpr std::size_t kMostInRow = 1000;
    for (std::size_t first = kMostInRow; first < terms.size(); first += kMostInRow) {
        terms[first].insert(0, "(");
        terms[std::min(first + kMostInRow, terms.size()) - 1] += ')';
    }
    return fmt::format("{}{}", fmt::join(terms, " + "), endOfLine(entry.function, true));
}

std::string writeTraceLatex(const Entry& entry, Company /*company*/) {
    const int n = entry.function.variables();
    const auto terms = termTexts(entry.function, {"{}^{{{}}}", " ", R"(\mathrm{{Tr}}({0}))",
                                                  R"(\mathrm{{Tr}}_1^{{{1}}}({0}))"});
    std::string modulus = "t^{" + std::to_string(n) + "}";
    for (int i = n - 1; i >= 0; --i)
        if (dot(conwayPolynomial(n), Row{1} << i))
            modulus += i > 1 ? fmt::format(" + t^{{{}}}", i) : i == 1 ? " + t" : " + 1";
    return fmt::format(
        "{{\\raggedright $f(x) = {}$\nfor $x \\in \\mathrm{{GF}}(2^{{{}}})$, where ${} = "
        "0$.\\par}}\n\n",
        fmt::join(terms, " +\n  "), n, modulus);
}

std::string writeTraceSage(std::span<const Entry> entries) {
    std::string text = std::string(kSageField) + R"(

def function(n, terms):
    """The sum of Tr_1^k(t^a x^i) over the terms (k, a, i), on coordinates in a self-dual basis."""
    K = GF(2**n, "t", modulus="conway")
    terms = [(k, K.gen()**a, i) for k, a, i in terms]
    return BooleanFunction([sum((c * x**i)**(2**j) for k, c, i in terms for j in range(k)) == 1
                            for x in elements_of(K)])

functions = [
)";
    for (const Entry& entry : entries) {
        text += fmt::format("    function({}, [", entry.function.variables());
        for (const auto& [subfield, logarithm, exponent] : traceFormOf(entry.function))
            text += fmt::format("\n        ({}, {}, {}),", subfield, logarithm, exponent);
        text += "]),\n";
    }
    return text + "]\nf = functions[0]\n";
}

}  // namespace bentscope
