#include "core/formats/read/reading.h"
#include "core/support/scanning.h"
#include "tests/core/helpers.h"

namespace bentscope::test {
namespace {

/// A text, and the function that it was printed from.
struct Printed {
    std::string text;
    TruthTable function;
};

/// Prints a random formula of four variables in one of the many ways of people and papers.
class Typesetter {
public:
    explicit Typesetter(std::uint64_t seed)
        : random_(seed),
          isLatex_(random_.coin()),
          isLettered_(random_.chance(0.15)),
          isMixed_(random_.chance(0.3)) {
        for (int& habit : habits_) habit = random_.below(1000);
    }

    Printed line() {
        Printed formula = sum(0);
        const std::string label = oneOf(Part::Label, {"", "f = ", "f(x) = ", "g_1 = "});
        formula.text = fmt::format(
            fmt::runtime(isLatex_ ? oneOf(Part::Frame, {"${}$", "\\[ {} \\]", "{}", "$ {} $."})
                                  : "{}"),
            label + formula.text);
        return formula;
    }

private:
    enum Part { Label, Frame, Name, Complement, Times, Plus, Space, Bracket, Count };

    /// A writer keeps to one spelling of each part, unless the line is a mixed one.
    std::string oneOf(Part part, const std::vector<std::string>& spellings) {
        return spellings[(isMixed_ ? random_.below(1000) : habits_[part]) % spellings.size()];
    }

    std::string space() {
        return isLatex_ ? oneOf(Space, {"", " ", "  ", "\\,", " \\, ", "\\;", "\\ ", " \\! ",
                                        " \\quad ", "~"})
                        : oneOf(Space, {"", " ", "  ", "    ", "\u00a0", "\u2009"});
    }

    Printed sum(int depth) {
        Printed total = product(depth);
        for (int terms = 1 + random_.below(3 - depth); terms > 0; --terms) {
            const Printed term = product(depth);
            const std::string plus =
                isLatex_ ? oneOf(Plus, {"\\oplus ", "+"}) : oneOf(Plus, {"+", "⊕"});
            total = {total.text + space() + plus + space() + term.text,
                     total.function ^ term.function};
        }
        return total;
    }

    /// Its variables differ, and come in any order.
    Printed product(int depth) {
        std::vector<int> variables{0, 1, 2, 3};
        Printed total{"", ~TruthTable(4)};
        for (int count = 1 + random_.below(3); count > 0; --count) {
            const auto chosen =
                variables.begin() + (random_.chance(0.7) ? 0 : random_.below(variables.size()));
            const Printed next =
                depth == 0 && random_.chance(0.15) ? bracketed() : literal(*chosen);
            variables.erase(chosen);
            const std::string times = isLatex_
                                          ? oneOf(Times, {"", "", "\\cdot ", "\\times ", "\\land "})
                                          : oneOf(Times, {"", "", "*", "·", "∧"});
            if (!total.text.empty()) total.text += space() + (times.empty() ? "" : times + space());
            total = {total.text + next.text, total.function & next.function};
        }
        return total;
    }

    Printed bracketed() {
        const Printed inner = sum(1);
        const std::string form =
            isLatex_ ? oneOf(Bracket, {"({})", "\\left( {} \\right)", "\\bigl({}\\bigr)",
                                       "\\left[{}\\right]", "{{{}}}"})
                     : oneOf(Bracket, {"({})", "( {} )", "[{}]"});
        const std::string text = fmt::format(fmt::runtime(form), inner.text);
        if (!random_.chance(0.2)) return {text, inner.function};
        return {isLatex_ ? "\\overline{" + inner.text + "}" : "¬" + text, ~inner.function};
    }

    Printed literal(int variable) {
        const std::string letter(1, static_cast<char>(isLettered_ ? 'a' + variable : 'x'));
        const std::string digit = std::to_string(variable + 1);
        const std::string index =
            isLettered_ ? ""
            : isLatex_
                ? oneOf(Name, {"_" + digit, "_{" + digit + "}"})
                : oneOf(Name, {digit, "_" + digit, std::array{"₁", "₂", "₃", "₄"}[variable]});
        const TruthTable x = TruthTable::from(4, [&](Row row) { return (row >> variable) & 1; });
        if (!random_.chance(0.25)) return {letter + index, x};
        const std::string form =
            isLatex_ ? oneOf(Complement,
                             {"\\bar{{{}}}{}", "\\bar{{{}{}}}", "\\bar {}{}", "\\overline{{{}{}}}",
                              "\\overline{{{}}}{}", "{{\\bar {}}}{}", "\\neg {}{}", "\\lnot {}{}",
                              "(1 \\oplus {}{})", "{}{}'", "{}'{}", "{}{}^{{\\prime}}"})
                     : oneOf(Complement, {"~{}{}", "!{}{}", "¬{}{}", "¬ {}{}", "{}\u0304{}",
                                          "{}\u0305{}", "{}{}\u0304", "(1+{}{})", "({}{} + 1)",
                                          "{}{}'", "{}{}′", "NOT({}{})"});
        return {fmt::format(fmt::runtime(form), letter, index), ~x};
    }

    Random random_;
    const bool isLatex_;
    const bool isLettered_;
    const bool isMixed_;
    std::array<int, Count> habits_{};
};

}  // namespace

TEST(Reading, AFormulaInAnySpellingIsThatFunctionOrAnError) {
    constexpr int kRounds = 10'000;
    int right = 0;
    for (int seed = 1; seed <= kRounds; ++seed) {
        const Printed printed = Typesetter(seed).line();
        try {
            const Reading reading = readText(printed.text, {.n = 4});
            const bool isRight =
                reading.entries.size() == 1 && reading.entries[0].function == printed.function;
            EXPECT_TRUE(isRight) << "seed " << seed << ": " << printed.text;
            right += isRight ? 1 : 0;
        } catch (const Error&) {
            // Harmless: a refusal misleads nobody.
        }
    }
    // Refusing everything would pass the above. Primes and LaTeX's ~ are refused on purpose.
    EXPECT_GE(right, kRounds * 6 / 10);
    RecordProperty("right", right);
}

TEST(Reading, AnErrorCarriesItsPlaceAndTheSettingThatHelps) {
    try {
        readText("Résultats\nf₁ = 788\n");
        FAIL();
    } catch (const Error& error) {
        EXPECT_EQ(std::pair(error.place().line, error.place().column),
                  (std::pair<std::size_t, std::size_t>(2, 6)));
        EXPECT_EQ(error.cause().find("‹"), error.cause().find(setting("n")));
        EXPECT_TRUE(mentions(error.cause(), setting("n")));
        EXPECT_TRUE(error.cause().starts_with("3 digits"));
    }
}

TEST(Reading, APatternThatWouldBacktrackTakesALongLine) {
    const std::string text = std::string(1 << 20, 'a') + " f=7888";
    EXPECT_EQ(readText(text, {.match = "(?:a|aa)+b|f=(.*)"}).entries.at(0).function.hex(), "7888");
}

}  // namespace bentscope::test
