#include "core/boolean/analysis.h"
#include "core/classes/invariants.h"
#include "core/formats/read/reading.h"
#include "tests/core/helpers.h"

namespace bentscope::test {

TEST(TraceReading, GivesTheKnownFormsTheirVerdictDegreeAndRank) {
    const Reading reading = readText(
        "Three monomials over GF(2^8)\n\nf1 = Tr_4(x^17)  # Gold\n$f_2(x) = "
        "\\mathrm{Tr}_1^n(x^{15})$.\nDillon: Tr(t^17*x^15)\ng(x, y) = Tr((y + x/(x+y)) / "
        "(x+y+1))\n",
        {.n = 8});
    ASSERT_EQ(reading.entries.size(), 4U);
    EXPECT_EQ(reading.notation, Notation::Trace);
    EXPECT_TRUE(reading.warnings.empty());
    EXPECT_EQ(reading.entries[3].name, "g(x, y)");
    for (const auto& [i, target, degree] : {std::tuple{0, Target::AntiSelfDual, 2},
                                            {1, Target::SelfDual, 4},
                                            {2, Target::SelfDual, 4},
                                            {3, Target::SelfDual, 4}}) {
        const Analysis f(reading.entries[i].function);
        EXPECT_TRUE(f.meets(target) && f.degree == degree) << i;
    }
    for (const auto& [i, rank] : {std::pair{0, 10}, {1, 40}, {2, 42}})
        EXPECT_EQ(twoRank(reading.entries[i].function), rank);
}

TEST(TraceReading, TakesItsSizeFromTheFileOrTheModulus) {
    // In a self-dual basis this is x1*x3 + x2*x4.
    for (const char* text :
         {"n = 4\nTr(xy)", "# n=4\nTr(xy)", "Tr(xy), n = 4", "Tr(xy) over GF(2^2)"})
        EXPECT_EQ(readText(text).entries.at(0).function.hex(), "6ca0") << text;
    EXPECT_EQ(readText("Tr(xy)", {.modulus = "t^2+t+1"}).entries.at(0).function.hex(), "6ca0");
}

TEST(TraceReading, WorksOutExponentsAndDegreesAsPapersPrintThem) {
    const auto at8 = [](std::string_view text) {
        return readText(text, {.n = 8}).entries.at(0).function;
    };
    for (const auto& [printed, plain] : std::vector<std::pair<std::string, std::string>>{
             {"Tr(t x^{2^4+1})", "Tr(t*x^17)"},
             {"Tr(t*x^(2^(n/2)+1))", "Tr(t*x^17)"},
             {"Tr_1^{n/2}(x^{2^{n/2}+1})", "Tr_4(x^17)"},
             {R"($\mathrm{Tr}^{\frac{n}{2}}_{1}(x^{2^{\frac{n}{2}} + 1})$)", "Tr_4(x^17)"},
             {"Tr_{n/2}(x^17)", "Tr_4(x^17)"},
             {"Tr_{1}^n(x^{7(2^{n/2}-1)})", "Tr(x^105)"},
             {"Tr(x^{(2^n-1)/5})", "Tr(x^51)"},
             {R"(Tr(x^{2^{2 \cdot 3} - 2^3 + 1}))", "Tr(x^57)"},
             {"Tr(x^{2^n-2})", "Tr(1/x)"},
             {"Tr(x^{1-2^2})", "Tr(1/x^3)"},
             {"Tr_1^{n/2}(x y^{2^{n/2}-2})", "Tr(x/y)"}})
        EXPECT_EQ(at8(printed), at8(plain)) << printed;
    EXPECT_EQ(readText("Tr(x y^{n-3}) over GF(2^2)").entries.at(0).function.hex(), "6ca0");
}

TEST(TraceReading, FollowsTheUsersSizeAndItsOwnAdvice) {
    const Reading overruled = readText("n = 6\nTr(xy)", {.n = 4});
    EXPECT_EQ(overruled.entries.at(0).function.hex(), "6ca0");
    EXPECT_TRUE(mentions(overruled.warnings.at(0), "n = 6"));
    EXPECT_TRUE(mentions(errorOf([] { readText("B = BooleanFunction(x^11)"); }), "Tr(x^11)"));
    // The degree of a monomial is the number of ones in its exponent.
    EXPECT_EQ(
        Analysis(
            readText("B = Tr(x^11)", {.n = 8, .basis = Basis::Polynomial}).entries.at(0).function)
            .degree,
        3);
}

TEST(TraceReading, FollowsTheModulusAndTheBasis) {
    // Tr(1) = 1. Tr(t) and Tr(t^2) are both the coefficient of t^2 in the modulus.
    for (const auto& [modulus, hex] : {std::pair{"t^3+t+1", "aa"}, {"t^3+t^2+1", "96"}})
        EXPECT_EQ(readText("Tr(x)", {.n = 3, .modulus = modulus, .basis = Basis::Polynomial})
                      .entries.at(0)
                      .function.hex(),
                  hex);
    EXPECT_TRUE(
        mentions(readText("7888", {.basis = Basis::Polynomial}).warnings.at(0), "no effect"));
}

TEST(TraceReading, LeavesATitleToTheTableBesideIt) {
    for (const char* text : {"Tr(x^3)\n7888", "# Tr(x^3)\nab+cd", "name,hex\nTr(xy),0x7888"})
        EXPECT_EQ(readText(text).entries.at(0).function.hex(), "7888") << text;
}

TEST(TraceReading, RefusesWithCauseAndPlace) {
    const std::vector<std::tuple<std::string, ReadOptions, std::string>> cases{
        {"Tr(x^15)", {}, "‹n› says which"},
        {"Tr(x)\nf = Tr(a*x)", {.n = 4}, "line 2, column 8"},
        {"Tr(x*y)", {.n = 5}, "even n"},
        {"Tr(x^{2^{n/2}+1})", {.n = 5}, "5/2 is not a whole number"},
        {"Tr_1^m(x^{2^m+1})", {.n = 6}, "column 6: in this trace formula, expected a whole"},
        {"Tr_{4/2}(x)", {.n = 4}, "down to GF(2)"},
        {"Tr(x^{2^{2n}})", {.n = 16}, "below 2^32"},
        {"Tr(x^{9^{60}})", {.n = 4}, "below 2^32"},
        {"Tr(xy) over GF(2^2000000000)", {}, "1 to 26 variables"},
        {"Tr(x)", {.n = 4, .modulus = "t^3+t+1"}, "has degree 3"},
        {"x^3", {.n = 4, .notation = Notation::Trace}, "put it in Tr()"},
        {"Tr(x)\n7888", {.n = 4, .notation = Notation::Trace}, "line 2"},
        {"nothing", {.n = 4, .notation = Notation::Trace}, "no trace formula"}};
    for (const auto& each : cases)
        EXPECT_TRUE(mentions(errorOf([&] { readText(std::get<0>(each), std::get<1>(each)); }),
                             std::get<2>(each)));
    EXPECT_TRUE(mentions(readText("Tr(x), Tr(x^3)", {.n = 4}).warnings.at(0), "skipped"));
}

}  // namespace bentscope::test
