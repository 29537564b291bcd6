#include "core/formats/write/construction_export.h"

#include <numeric>

#include "core/construction/formula/formula_text.h"
#include "core/support/json.h"

namespace bentscope {
namespace {

constexpr std::string_view kFormulaScript = R"(# f = {text}, with 1/0 = 0.
# {verdict}.
{field}

def function(n):
    """The truth table, on coordinates in a self-dual basis."""
    K = GF(2**{degree}, "t", modulus="conway")
    t, one, zero = K.gen(), K.one(), K.zero()

    def div(a, b):
        return a/b if b != 0 else zero

    def Tr(a, k=K.degree()):
        return sum(a**(2**i) for i in range(k))

    elements = elements_of(K)
    return BooleanFunction([{formula} == one
                            {loops}])


def holds(f):
    """Whether f is {target}."""
    level = 2**(f.nvariables()//2)
    return all({test}
               for w, value in zip(f.walsh_hadamard_transform(), f.truth_table()))


for n in {sizes}:
    f = function(n)
    print("n =", n, " {target}:", holds(f), " degree:", f.algebraic_normal_form().degree())
)";

std::string formulaScript(const FormulaCheck& check) {
    // SageMath takes minutes for the larger ones.
    constexpr int kLargestInScript = 12;
    std::vector<int> sizes;
    for (const SizeCheck& size : check.sizes)
        if (size.fault.empty() && (size.n <= kLargestInScript || sizes.empty()))
            sizes.push_back(size.n);
    constexpr auto kTests = names("w == (-level if value else level)",
                                  "w == (level if value else -level)", "abs(w) == level");
    const bool two = mentions(check.formula, FieldSymbol::Y);
    return fmt::format(
        kFormulaScript, fmt::arg("field", kSageField), fmt::arg("text", formulaText(check.formula)),
        fmt::arg("verdict", verdictOf(check)), fmt::arg("degree", two ? "(n//2)" : "n"),
        fmt::arg("formula", formulaSage(check.formula)),
        fmt::arg("loops", two ? "for y in elements for x in elements" : "for x in elements"),
        fmt::arg("target", nameOf(check.target)),
        fmt::arg("test", kTests.at(static_cast<std::size_t>(check.target))),
        fmt::arg("sizes", fmt::format("[{}]", fmt::join(sizes, ", "))));
}

std::string formulaParagraph(const FormulaCheck& check) {
    const bool two = mentions(check.formula, FieldSymbol::Y);
    std::string text = fmt::format(
        "\\[ f({0}) = {1} \\]\nfor ${0} \\in \\mathrm{{GF}}(2^{{{2}}})$, with $1/0 = 0$ and the "
        "inner product ${3}$.\n",
        two ? "x, y" : "x", formulaLatex(check.formula), two ? "n/2" : "n",
        two ? "\\mathrm{Tr}(xx') + \\mathrm{Tr}(yy')" : "\\mathrm{Tr}(xx')");
    if (mentions(check.formula, FieldSymbol::T))
        text += "$t$ is a root of the Conway polynomial.\n";
    text += verdictOf(check) + ".\n";
    return check.holdsAt().empty() ? text : text + reasonFor(check) + "\n";
}

constexpr auto kSeedPremises =
    names("self-dual bent functions of $n$ variables",
          "bent functions of $n$ variables, $f_0, f_1$ self-dual and $f_2, f_3$ anti-self-dual",
          "bent functions of $n$ variables",
          "bent functions of $n$ variables, $f_1$ the dual of $f_0$ and $f_3$ that of $f_2$");

/// Adds a term, with its sign, to a sum that may be empty.
void addSigned(std::string& sum, int coefficient, std::string_view term) {
    if (coefficient < 0)
        sum += sum.empty() ? "-" : " - ";
    else if (!sum.empty())
        sum += " + ";
    if (std::abs(coefficient) != 1) sum += std::to_string(std::abs(coefficient));
    sum += term;
}

std::string signVector(int sign, int seed) {
    return fmt::format("{}F_{}", sign < 0 ? "-" : "", seed);
}

/// What the mirror does to the seeds that the rule uses.
std::string mirrorFacts(Row seeds, SeedFunctionKind kind) {
    std::vector<std::string> facts;
    for (; seeds != 0; seeds &= seeds - 1) {
        const int seed = std::countr_zero(seeds);
        const auto [image, sign] = mirrorOfSeed(seed, kind);
        facts.push_back(fmt::format("$MF_{} = {}$", seed, signVector(sign, image)));
    }
    return fmt::format("{}", fmt::join(facts, ", "));
}

std::string proofByBlocks(const Blocks& blocks, SeedFunctionKind kind, int wanted) {
    std::vector<std::string> signs;
    Row used = 0;
    std::string lines;
    for (Row row = 0; row < blocks.size(); ++row) {
        const int own = blocks[row].complemented ? -1 : 1;
        signs.push_back(signVector(own, blocks[row].seed));
        used |= Row{1} << blocks[row].seed;
        std::string sum;
        for (Row column = 0; column < blocks.size(); ++column) {
            const auto [image, sign] = mirrorOfSeed(blocks[column].seed, kind);
            addSigned(sum, dot(row, column) != blocks[column].complemented ? -sign : sign,
                      signVector(1, image));
        }
        lines += fmt::format("  \\frac{{1}}{{2}}({}) & = & {} \\\\\n", sum,
                             signVector(wanted * own, blocks[row].seed));
    }
    return fmt::format(
        "In blocks, $H = ({})$, and {}.\nBlock $a$ of $MH$ is $\\frac{{1}}{{2}} \\sum_b (-1)^{{a "
        "\\cdot b}} M H_b$, and the four are\n\\[ \\begin{{array}}{{rcr}}\n{}\\end{{array}} \\]\n",
        fmt::join(signs, ", "), mirrorFacts(used, kind), lines);
}

std::string proofByProducts(const TruthTable& rule, SeedFunctionKind kind) {
    const Spectrum terms = walsh(rule);
    int unit = static_cast<int>(terms.size());
    for (const std::int32_t coefficient : terms) unit = std::gcd(unit, coefficient);
    std::string sum;
    std::string mirrored;
    Row used = 0;
    for (Row term = 0; term < terms.size(); ++term) {
        if (terms[term] == 0) continue;
        const int seed = std::countr_zero(term);
        const int other = std::countr_zero(term >> kSeedsPerFamily);
        const auto [image, sign] = mirrorOfSeed(seed, kind);
        used |= Row{1} << seed;
        addSigned(sum, terms[term] / unit, fmt::format("F_{} G_{}", seed, other));
        addSigned(mirrored, sign * terms[term] / unit, fmt::format("F_{} G_{}", image, other));
    }
    const auto scale = std::ssize(terms) / unit;
    return fmt::format(
        "Then\n\\[ {0}H = {1}. \\]\nThe two factors of a term have no variable in common, so $M$ "
        "acts on each alone. With {2} and $MG_j = G_j$,\n\\[ {0}MH = {3}. \\]\n",
        scale == 1 ? "" : std::to_string(scale), sum, mirrorFacts(used, kind), mirrored);
}

}  // namespace

std::string writeFormula(const FormulaCheck& check, RuleNotation notation) {
    return notation == RuleNotation::Sage ? formulaScript(check) : formulaParagraph(check);
}

Table tableOf(const FormulaCheck& check) {
    Table table{{"n", nameOf(check.target), "degree", "Maiorana-McFarland"}};
    for (const SizeCheck& size : check.sizes) {
        const auto& inside = size.maioranaMcFarland;
        const bool defined = size.fault.empty();
        table.rows.push_back({Table::number(size.n),
                              size.holds ? "yes"
                              : defined  ? "no"
                                         : "not Boolean",
                              defined ? Table::number(size.degree) : Table::Value(),
                              inside       ? (*inside ? "inside" : "outside")
                              : size.holds ? "undecided"
                                           : ""});
    }
    return table;
}

void addFormula(Json& json, const FormulaCheck& check) {
    json["formula"] = formulaText(check.formula);
    json["latex"] = formulaLatex(check.formula);
    json["verdict"] = verdictOf(check);
    json["reason"] = reasonFor(check);
    for (const SizeCheck& size : check.sizes) {
        Json row{{"n", size.n},
                 {"holds", size.holds},
                 {"degree", size.fault.empty() ? Json(size.degree) : Json()},
                 {"maiorana_mcfarland", valueOrNull(size.maioranaMcFarland)}};
        if (!size.fault.empty()) row["fault"] = size.fault;
        json["checked"].push_back(std::move(row));
    }
}

std::string ruleLatex(const TruthTable& rule, SeedFunctionKind kind, Target target,
                      const Trial& trial) {
    const bool twoFamilies = rule.variables() == 2 * kSeedsPerFamily;
    const std::optional<Blocks> blocks = blocksOf(rule);
    std::string text = fmt::format(
        "\\paragraph{{Construction.}}\nLet $f_0, \\dots, f_3$ be {}, and let {}. Put\n$h = {}$.\n",
        kSeedPremises.at(static_cast<std::size_t>(kind)),
        twoFamilies ? "$g_0, \\dots, g_3$ be self-dual bent functions of $m$ other variables"
                    : "$x_0, x_1$ be two more variables",
        ruleAnf(rule, true));
    if (blocks)
        text += fmt::format(
            "For $(x_0, x_1) = (0,0), (1,0), (0,1), (1,1)$ this is the concatenation\n\\[ h = {}. "
            "\\]\n",
            blocksText(*blocks, true));
    if (trial.standing == Standing::Fails)
        return text +
               fmt::format("A counterexample shows that $h$ is not always {}.\n", nameOf(target));
    if (trial.standing == Standing::Held)
        return text + fmt::format("In every test $h$ was {}. {}\n", nameOf(target), trial.reason);
    const int wanted = mirrorSign(target);
    return text +
           fmt::format(
               "Then $h$ is {} bent. {}\n\n\\paragraph{{Proof.}}\nCapitals are sign vectors, as in "
               "$H = (-1)^h$, and $M$ is the Walsh transform scaled so that $M^2 = I$.\n{}So $MH = "
               "{}H$.\n",
               nameOf(target), knownRuleText(rule, kind),
               blocks ? proofByBlocks(*blocks, kind, wanted) : proofByProducts(rule, kind),
               wanted < 0 ? "-" : "");
}

}  // namespace bentscope
