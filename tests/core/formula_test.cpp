#include "core/algebra/binary_field.h"
#include "core/boolean/analysis.h"
#include "core/classes/invariants.h"
#include "core/construction/formula/formula_text.h"
#include "core/formats/write/construction_export.h"
#include "core/methods/tree/variation.h"
#include "tests/core/helpers.h"

namespace bentscope::test {
namespace {

TruthTable traceForm(std::string_view text, int n, const FieldChoice& choice = {}) {
    return functionOfFormula(parseFormula(text), n, choice);
}

Tree randomFormula(int depth, Random& random) {
    return traceInTwoVariables(randomTree({.terminals = kEvolvedSymbols,
                                           .maxDepth = depth,
                                           .initialDepth = depth,
                                           .xorBias = 0.3,
                                           .operators = kFieldOperators},
                                          random));
}

}  // namespace

TEST(Field, HasThePublishedConwayPolynomials) {
    // From Luebeck's tables.
    for (const char* text :
         {"t + 1", "t^2 + t + 1", "t^3 + t + 1", "t^4 + t + 1", "t^5 + t^2 + 1",
          "t^6 + t^4 + t^3 + t + 1", "t^8 + t^4 + t^3 + t^2 + 1",
          "t^10 + t^6 + t^5 + t^3 + t^2 + t + 1", "t^12 + t^7 + t^6 + t^5 + t^3 + t + 1",
          "t^16 + t^5 + t^3 + t^2 + 1", "t^20 + t^10 + t^9 + t^7 + t^6 + t^5 + t^4 + t + 1"})
        EXPECT_EQ(modulusText(conwayPolynomial(degreeOfModulus(parseModulus(text)))), text);
}

TEST(Field, WorksUnderAModulusWhoseRootDoesNotGenerate) {
    // FIPS 197, section 4.2.
    const BinaryField aes(parseModulus("x^8+x^4+x^3+x+1"));
    EXPECT_EQ(aes.times(0x57, 0x83), 0xc1U);
    EXPECT_EQ(aes.inverse(0), 0U);
    for (Row x = 1; x < 256; ++x) {
        EXPECT_EQ(aes.times(x, aes.inverse(x)), 1U);
        EXPECT_EQ(aes.squareRoot(aes.power(x, 2)), x);
    }
    EXPECT_EQ(parseModulus("0x11b"), 0x11bU);
    EXPECT_TRUE(mentions(errorOf([] { parseModulus("t^4+t^2+1"); }), "has factors"));
    EXPECT_TRUE(mentions(errorOf([] { parseModulus("t^40+1"); }), "degree 1 to 26"));
}

TEST(Field, ItsSelfDualBasisMakesTheTraceFormTheDotProduct) {
    for (int m = 1; m <= 16; ++m) {
        const BinaryField field(conwayPolynomial(m));
        const std::vector<Row> basis = field.selfDualBasis().columns;
        ASSERT_EQ(std::ssize(basis), m);
        for (const Row& a : basis)
            for (const Row& b : basis) EXPECT_EQ(field.trace(field.times(a, b)), &a == &b) << m;
    }
    EXPECT_EQ(traceForm("Tr(x*y)", 4).hex(), "6ca0");  // x1*x3 + x2*x4
}

TEST(TraceForms, HaveTheirVerdictDegreeAndRank) {
    for (const auto& [text, target, degree, rank] :
         {std::tuple{"Tr_4(x^17)", Target::AntiSelfDual, 2, 10},
          {"Tr(x^15)", Target::SelfDual, 4, 40},
          {"Tr(t^17*x^15)", Target::SelfDual, 4, 42}}) {
        const Analysis f(traceForm(text, 8));
        EXPECT_TRUE(f.meets(target)) << text;
        EXPECT_EQ(std::pair(f.degree, twoRank(f.function)), std::pair(degree, rank)) << text;
    }
}

TEST(TraceForms, InThePolynomialBasisAreBentButLoseTheirMirror) {
    const Analysis f(traceForm("Tr(x^15)", 8, {.basis = Basis::Polynomial}));
    EXPECT_TRUE(f.bent());
    EXPECT_EQ(twoRank(f.function), 40);
    // In GF(8) under t^3 + t + 1, of 1, t and t^2 only 1 has trace 1.
    EXPECT_EQ(traceForm("Tr(x)", 3, {.basis = Basis::Polynomial}).hex(), "aa");
}

TEST(TraceForms, AreReadAsPapersWriteThem) {
    for (const auto& [written, plain] :
         {std::pair{"tr_1^4(x^{17})", "Tr_4(x^17)"},
          {R"(\mathrm{Tr}\left(\frac{y}{x+y}\right))", "Tr(y/(x + y))"},
          {"Tr(x y^{-1})", "Tr(x*y^-1)"},
          {"Tr(1/xy) ⊕ 1", "Tr(1/(x*y)) + 1"},
          {"Tr(t**3 * sqrt(x))", "Tr(t^3*sqrt(x))"}})
        EXPECT_EQ(formulaText(parseFormula(written)), plain);
}

TEST(TraceForms, FaultsNameTheirCauseAndPlace) {
    for (const auto& [text, offset] : {std::pair<std::string, std::size_t>{"Tr(x", 4},
                                       {"Tr(x^)", 5},
                                       {"Tr(z)", 3},
                                       {"Tr(x1)", 4},
                                       {"Tr(x^99999999999)", 5},
                                       {"", 0},
                                       {std::string(100'000, '('), kMaxTreeNesting + 1}}) {
        try {
            parseFormula(text);
            ADD_FAILURE() << text;
        } catch (const SyntaxError& error) {
            EXPECT_EQ(error.offset, offset) << text.substr(0, 20);
        }
    }
    for (const auto& each : {std::tuple{"x*y", 4, "put it in Tr()"},
                             {"Tr(x*y)", 5, "even n"},
                             {"Tr_3(x)", 8, "no subfield"},
                             {"Tr_4(x)", 8, "outside GF(2^4)"}})
        EXPECT_TRUE(mentions(errorOf([&] { traceForm(std::get<0>(each), std::get<1>(each)); }),
                             std::get<2>(each)));
}

TEST(Formulas, ReadBackFromTheirTextAndTheirLatex) {
    Random random(1);
    for (int i = 0; i < 300; ++i) {
        const Tree formula = randomFormula(4, random);
        EXPECT_EQ(parseFormula(formulaText(formula)), formula) << formulaText(formula);
        EXPECT_EQ(traceForm(formulaLatex(formula), 6), functionOfFormula(formula, 6))
            << formulaLatex(formula);
    }
}

TEST(Formulas, AreSimplifiedByLawsThatHoldWithZeroDivisors) {
    const auto simplified = [](std::string_view text) {
        return formulaText(simplifyFormula(parseFormula(text)));
    };
    EXPECT_EQ(simplified("Tr(sqrt((y*1)*(x + y + y)))"), "Tr(x*y)");
    // x/x is 0 at x = 0.
    EXPECT_EQ(simplified("Tr(x/x + y)"), "Tr(y + x/x)");
}

TEST(Formulas, AreCheckedAtEveryEvenSize) {
    const FormulaCheck check = checkFormula(parseFormula("Tr(y/(x+y))"), Target::SelfDual);
    EXPECT_EQ(check.holdsAt(), (std::vector{4, 8, 12, 16, 20}));
    EXPECT_EQ(verdictOf(check), "Checked: self-dual at n = 4, 8, 12, 16, 20");
    EXPECT_TRUE(mentions(reasonFor(check), "n/2"));
    EXPECT_TRUE(mentions(reasonFor(check), "It is Maiorana-McFarland"));
    EXPECT_TRUE(mentions(writeFormula(check, RuleNotation::Latex), R"(\frac{y}{x + y})"));
    EXPECT_TRUE(mentions(writeFormula(check, RuleNotation::Sage), "Tr(div(y, x + y))"));
    for (int n = 4; n <= 16; n += 2) {
        const Analysis f(traceForm("Tr((y + x/(x+y)) / (x+y+1))", n));
        EXPECT_TRUE(f.selfDual && f.degree == n / 2) << n;
    }
}

TEST(Formulas, VanishOnTheHalfFieldWhereAnAntiSelfDualFunctionIsBalanced) {
    // The two halves of the reason why none is anti-self-dual at an n divisible by 4.
    Random random(2);
    const TruthTable halfField = traceForm("1 + (x^4 + x)^15", 4);
    const TruthTable square =
        TruthTable::from(8, [&](Row x) { return halfField[x % 16] && halfField[x / 16]; });
    ASSERT_EQ(square.weight(), 16U);
    for (int i = 0; i < 100; ++i)
        EXPECT_EQ(functionOfFormula(randomFormula(4, random), 8) & square, TruthTable(8));
    for (std::uint64_t seed = 1; seed <= 10; ++seed) {
        const TruthTable anti =
            bestOf(runToEnd({.n = 8, .target = Target::AntiSelfDual, .seed = seed}));
        EXPECT_EQ((anti & square).weight(), 8U);
    }
}

}  // namespace bentscope::test
