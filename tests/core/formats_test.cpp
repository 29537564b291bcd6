#include "core/boolean/analysis.h"
#include "core/boolean/anf.h"
#include "core/boolean/annihilators.h"
#include "core/formats/read/reading.h"
#include "core/formats/write/writing.h"
#include "tests/core/helpers.h"

namespace bentscope::test {
namespace {

/// The functions as hex, or the error.
std::string hexOf(std::string_view text, const ReadOptions& options = {}) {
    std::vector<std::string> all;
    const std::string error = errorOf([&] {
        for (const Entry& entry : readText(text, options).entries)
            all.push_back(entry.function.hex());
    });
    return error.empty() ? fmt::format("{}", fmt::join(all, " ")) : error;
}

std::string warningsOf(std::string_view text, const ReadOptions& options = {}) {
    return fmt::format("{}", fmt::join(readText(text, options).warnings, "\n"));
}

Analysis analysisOf(std::string_view text, const ReadOptions& options = {}) {
    return Analysis(readText(text, options).entries.at(0).function);
}

}  // namespace

TEST(Reading, TakesOneFunctionHoweverItIsWritten) {
    for (const char* text :
         {"7888",
          "0x7888",
          "0X7888UL",
          "'7888'",
          "f = 7888;",
          "f1\t7888",
          "7888 (bent)",
          "78 88",
          "78:88",
          "7888.",
          "Bent functions (n=4)\n7888",
          "7888\nWalsh: 4 4 4 -4",
          "```json\n{\"hex\": \"7888\"}\n```",
          "n;hex\n4,0E+00;7888",
          "Results 2024\n\n7888",
          "Generated: 2024\n7888\n",
          "Bent functions\n--------------\n2024-01-05 12:30\nn = 4\nhex: 7888\nnonlinearity: 6\n",
          "/* a\nb */ 7888 // c\n# d",
          "hex\n7888\n",
          "0001000100011110",
          "0001 0001 0001 1110",
          "000100\n010001\n1110",
          "00010001\\\n00011110",
          "[0, 0, 0, 1, 0, 0, 0, 1,\n 0, 0, 0, 1, 1, 1, 1, 0]",
          "0;0;0;1;0;0;0;1;0;0;0;1;1;1;1;0;",
          "array([0., 0., 0., 1., 0., 0., 0., 1., 0., 0., 0., 1., 1., 1., 1., 0.], dtype=float32)",
          "(False,False,False,True,False,False,False,True,False,False,False,True,True,True,True,0)",
          "+++-+++-+++----+",
          "[1 1 1 -1 1 1 1 -1 1 1 1 -1 -1 -1 -1 1]",
          "(+1,+1,+1,−1,+1,+1,+1,−1,+1,+1,+1,−1,−1,−1,−1,+1)",
          "x1*x2 + x3*x4",
          "x1x2+x3x4",
          "X1X2 + X3X4",
          "x0*x1 + x2*x3",
          "ab+cd",
          "x₁x₂ ⊕ x₃x₄",
          "𝑥1𝑥2 ⊕ 𝑥3𝑥4",
          "x 1 x 2 + x 3 x 4",
          "x1·x2 + x3·x4 (mod 2)",
          "(x[0] & x[1]) ^ (x[2] & x[3])",
          "$.1*$.2 + $.3*$.4",
          "x1^2*x2 + x3*x4**2",
          "x1*x2 +\n  x3*x4",
          "x1*x2\n + x3*x4",
          "1. x1x2 + x3x4   (7)",
          "x1(x2+1) + x1 + x3 x4",
          R"($f(x_1,\dots,x_4) = x_1 x_{2} \oplus x_3 \cdot x_4$.)",
          "\\begin{align}\nf(x) &= x_1x_2 \\\\\n &\\oplus x_3x_4 \\label{eq:f}\n\\end{align}",
          "sage: f.algebraic_normal_form()\nx0*x1 + x2*x3",
          "x1 AND x2 XOR x3 AND x4",
          "XOR(AND(x1,x2),AND(x3,x4))",
          "xor( and(X1, X2),\n and(x3, x4) )",
          R"({"n": 4, "hex": "7888"})",
          R"([{"anf": "x1*x2 + x3*x4"}])",
          "name;HEX;note\r\n\"a;b\";7888;x\r\n;;\r\n",
          "Title,,\nid,anf\n1,x1x2+x3x4\n",
          "n,hex\n4,=\"7888\"",
          ".i 4\n.o 1\n.type esop\n11-- 1\n--11 1\n.e\n"})
        EXPECT_EQ(hexOf(text), "7888") << text;
}

TEST(Reading, DecodesEveryEncodingAndLineEnding) {
    const auto wide = [](std::u16string_view text, bool bigEndian) {
        std::string bytes;
        for (const char16_t unit : text)
            bytes += {static_cast<char>(bigEndian ? unit >> 8 : unit),
                      static_cast<char>(bigEndian ? unit : unit >> 8)};
        return bytes;
    };
    for (const std::string& bytes :
         {wide(u"\ufeffx1x2 ⊕ x3x4\r\nx1x2", false), wide(u"\ufeffx1x2 ⊕ x3x4\nx1x2", true),
          wide(u"x1x2 + x3x4\nx1x2", false), std::string("\xef\xbb\xbfx1x2+x3x4\rx1x2\r"),
          std::string("R\xe9sultats\nx1\xb7x2\xa0+ x3x4\nx1x2\x1a")})
        EXPECT_EQ(hexOf(bytes), "7888 8");
    // The last byte of this heading is also the last byte of a no-break space.
    EXPECT_EQ(hexOf("x1,x2,voilà\n0,0,0\n1,0,0\n0,1,0\n1,1,1\u00a0"), "8");
}

TEST(Reading, AvoidsMistakesThatOtherToolsHaveMade) {
    EXPECT_EQ(analysisOf("0000").spectrum, (Spectrum{4, 0, 0, 0}));
    EXPECT_EQ(analysisOf("01").spectrum, (Spectrum{0, 2}));
    EXPECT_EQ(correlationImmunity(analysisOf("00100100").spectrum), 1);
    EXPECT_EQ(correlationImmunity(analysisOf("1f").spectrum), 0);
    EXPECT_EQ(algebraicImmunity(analysisOf("ffff").function), 0);
    EXPECT_EQ(anfText(monomials(analysisOf("11001011").anf)), "x1*x2*x3 + x1*x3 + x2*x3 + x2 + 1");
    EXPECT_EQ(anfText(monomials(analysisOf("10000000", {.bitOrder = BitOrder::F0Last}).anf)),
              "x1*x2*x3");
    EXPECT_TRUE(analysisOf("0xe").antiSelfDual);
    EXPECT_EQ(hexOf("x1*x2 + x3 + x3"), "88");
    EXPECT_EQ(hexOf("x1*x1*x2"), "8");
    EXPECT_EQ(hexOf("x2*x4"), "cc00");
}

TEST(Reading, DecidesNotationAndLayoutForTheWholeFile) {
    EXPECT_EQ(hexOf("7888\n1000\ne8e8"), "7888 1000 e8e8");
    EXPECT_EQ(hexOf("x1*x2\nx0\n1"), "c0 2 3");
    EXPECT_EQ(hexOf("0\n0\n0\n1"), "8");
    EXPECT_EQ(hexOf("0001\n0111 <- this one"), "8 e");
    EXPECT_EQ(hexOf("0 0\n1 1\n2 0\n3 0"), "2");
    EXPECT_EQ(hexOf("[[0 1]\n[0 1]\n[0 1]\n[1 0]]"), "8 7");
    EXPECT_EQ(hexOf("[[0 1]\n[0 1]\n[0 1]\n[1 0]]", {.layout = Layout::Rows}), "2 2 2 1");
    EXPECT_EQ(hexOf("78\n88", {.layout = Layout::Joined}), "7888");
    EXPECT_EQ(hexOf("x2,x1,f,g\n0,0,0,1\n0,1,1,0\n1,1,0,0\n1,0,0,0"), "2 1");
    EXPECT_EQ(hexOf("0 0 0\n0 1 0\n1 0 1\n1 1 0"), "2");
    EXPECT_EQ(hexOf("0010", {.variableOrder = VariableOrder::X1High}), "2");
    EXPECT_EQ(hexOf("110", {.n = 4, .notation = Notation::Hex}), "0110");
    EXPECT_EQ(hexOf("Box A\n0 1\n2 3\nBox B\n1 0 0 1", {.notation = Notation::Sbox}), "a c 9");
    EXPECT_EQ(
        hexOf("Basis:\n( 1 0 0 -1)\n( 0 1 2 1)\n\nSolutions: Z = [\n[ 1 1 1 -1],\n[-1 1 1 1]\n]"),
        "8 1");
}

TEST(Reading, TakesEveryFieldOfALineAndNoHeadingAsAFunction) {
    for (const char* text :
         {"f1 = 7888; f2 = 1781;", "7888 run=1\n1781 run=2", "n=4 hex=7888 nl=6\nn=4 hex=1781 nl=6",
          "0x7888\n0x1781 degree: 2", "f: 7888\nFunction number 2: 1781",
          "seed 1: 7888\nseed 2: 1781", "f1\n7888\nf2\n1781", "A\n7888\nB\n1781",
          "(a) 7888\n(b) 1781", "- 7888\n- 1781", "f1\n0001000100011110\nf2\n1000000111101000",
          "f: F_2^4 -> F_2\n7888 (nl=6)\n1781 (dual)"})
        EXPECT_EQ(hexOf(text), "7888 1781") << text;
    for (const char* text :
         {"f = x1*x2 + x3*x4; g = x1*x2", "* x1x2+x3x4\n* x1x2",
          "x1x2 + x3x4 (degree 2)\nx1x2 degree: 2", "f = (x1*x2) % 2 + (x3*x4) % 2\nx1x2 d=2"})
        EXPECT_EQ(hexOf(text), "7888 8") << text;
    EXPECT_EQ(hexOf("f\n0\n0\n0\n1"), "8");
    EXPECT_EQ(hexOf("[1] 0 0 0 1"), "8");
    EXPECT_EQ(hexOf("8\ne\nabcd (bent)"), "8 e abcd");
    EXPECT_EQ(hexOf("f(a,b,c,d) = ab"), "8888");
    EXPECT_EQ(hexOf("f(x) = x1x2, n = 3"), "88");
    EXPECT_EQ(hexOf("R.<x0,x1,x2> = BooleanPolynomialRing(3)\nf = x1*x2"), "c0");
    EXPECT_TRUE(mentions(hexOf("f1 = x1x2\nf2 = f1 + x3x4"), "another function"));
    EXPECT_TRUE(mentions(warningsOf(".i 1\n.o 1\n1 1\n.e\n.i 1\n.o 1\n0 1\n.e"), "line 5"));
    EXPECT_TRUE(mentions(warningsOf("n = 6\n7888"), "n = 6"));
}

TEST(Reading, SaysSoWhereTwoReadingsArePlausible) {
    EXPECT_TRUE(mentions(warningsOf("2bbd"), "‹bit_order"));
    EXPECT_EQ(warningsOf("2bbd", {.bitOrder = BitOrder::F0Last}), "");
    EXPECT_EQ(warningsOf("7888"), "");
    EXPECT_TRUE(mentions(warningsOf("7889\n1234"), "‹layout joined"));
    EXPECT_TRUE(mentions(warningsOf("0001000200011110"), "‹format bits"));
    EXPECT_TRUE(mentions(warningsOf("The function x1x2+x3 is not bent\nx1x2"), "line 1"));
    EXPECT_TRUE(mentions(warningsOf("see also 0x1781 and others\n7888"), "line 1"));
    EXPECT_TRUE(mentions(hexOf("C 5 6 B 9 0 A D 3 E F 8 4 7 1 2"), "‹format sbox"));
    EXPECT_TRUE(mentions(warningsOf("7888\nabcg"), "line 2"));
    EXPECT_TRUE(mentions(hexOf("16#7888#"), "does not belong"));
}

TEST(Reading, GivesThePlaceAndCauseOfAFault) {
    for (const auto& [text, expected] : std::vector<std::pair<std::string, std::string>>{
             {"7888\n78g8\n1781", "line 2, column 3"},
             {"x1*x2 +\nx3 * ?", "line 2, column 6"},
             {"x1*x2 + ", "line 1, column 8"},
             {"x1*x2 + y", "mixed"},
             {"x1*x2 + foo", "neither a variable nor"},
             {"XOR(x1,\n  AND(x2))", "line 2, column 9"},
             {"00010", "5 values"},
             {"788", "‹n›"},
             {"[0 1 1", "never closed"},
             {"1 1 0 -1", "column 5"},
             {"x27*x1", "limit"},
             {"x1*" + std::string(100'000, '('), "nested"},
             {std::string(100'000, '['), "nested"},
             {"{\"n\": 4,\n \"hex\": \"78", "cut short"},
             {"n,hex\n4,1.00E+10", "spreadsheet"},
             {".i 99\n.o 1\n.e", "not 99"},
             {".i 2\n.o 1\n11 -\n", "don't-care"},
             {".i 2\n.o 1\n.p 2\n11 1\n", "promises"},
             {"x1,x2,f\n0,0,0\n0,0,1\n1,0,1\n1,1,1", "line 3"},
             {"x1,x2,f\nNA,0,0\n1,0,1\n0,1,1\n1,1,1", "line 2, column 1: expected 0 or 1"},
             {"", "no function"},
             {std::string("\x89PNG\0\0\0\1", 8), "not a text file"}})
        EXPECT_TRUE(mentions(hexOf(text), expected)) << text.substr(0, 40);
}

TEST(Writing, EveryNotationReadsBackTheSame) {
    Random random(1);
    for (int round = 0; round < 150; ++round) {
        const int n = 1 + random.below(7);
        std::vector<Entry> entries(1 + random.below(5));
        for (Entry& entry : entries) {
            // Constants and functions that ignore variables are the hard cases.
            const TruthTable core = randomTable(random.below(n + 1), random);
            entry.function = TruthTable::from(n, [&](Row x) { return core[x % core.size()]; });
        }
        for (const Notation notation : valuesOf<Notation>()) {
            if ((!canRead(notation) || !canWrite(notation)) && notation != Notation::Latex &&
                notation != Notation::Sage && notation != Notation::Ecf)
                continue;
            const std::string text = writeEntries(entries, notation);
            ASSERT_EQ(errorOf([&] { readText(text); }), "") << text;
            ASSERT_TRUE(std::ranges::equal(readText(text).entries, entries, {}, &Entry::function,
                                           &Entry::function))
                << text;
            // A bare line of values has no room to say which end is f(0).
            for (const std::string& warning : readText(text).warnings)
                ASSERT_TRUE(notation <= Notation::Signs && mentions(warning, "other bit order"))
                    << text << warning;
        }
    }
}

TEST(Writing, ListsOfMixedSizesReadBackWithNoWarning) {
    Random random(2);
    for (int round = 0; round < 100; ++round) {
        std::vector<Entry> entries(2 + random.below(4));
        for (Entry& entry : entries) entry.function = randomTable(1 + random.below(6), random);
        for (const Notation notation :
             {Notation::Hex, Notation::Bits, Notation::Signs, Notation::Anf, Notation::Tree,
              Notation::Csv, Notation::Latex, Notation::Ecf}) {
            const std::string text = writeEntries(entries, notation);
            const Reading reading = readText(text);
            ASSERT_TRUE(std::ranges::equal(reading.entries, entries, {}, &Entry::function,
                                           &Entry::function))
                << text;
            for (const std::string& warning : reading.warnings)
                ASSERT_TRUE(mentions(warning, "other bit order")) << text;
        }
    }
}

TEST(Writing, EcfTreesArePrefixAndCountFromZero) {
    const auto ecfOf = [](std::string_view text) {
        return writeEntries(readText(text).entries, Notation::Ecf);
    };
    EXPECT_EQ(ecfOf("IF(x1,NOT(x2),AND2(x3,x1))"), "IF v0 NOT v1 AND2 v2 v0\n");
    EXPECT_EQ(ecfOf("x1*x2 + 1"), "XOR AND v0 v1 XNOR v0 v0\n");
    EXPECT_EQ(ecfOf("f(x1,x2,x3) = x2"), "AND v1 v1  # n = 3\n");
}

TEST(Writing, ANameThatOpensABracketOrACommentSurvivesCsv) {
    const std::vector<Entry> entries{{TruthTable::fromHex(4, "7888"), "1(a @(b) c(x)"},
                                     {TruthTable::fromHex(4, "6ca0"), "runs/*.txt"},
                                     {TruthTable::fromHex(4, "1781"), "old*/new"}};
    const std::vector<Entry> read = readText(writeEntries(entries, Notation::Csv)).entries;
    EXPECT_TRUE(std::ranges::equal(read, entries, {}, &Entry::name, &Entry::name));
    EXPECT_TRUE(std::ranges::equal(read, entries, {}, &Entry::function, &Entry::function));
}

TEST(Writing, NamesAndHexSurviveASpreadsheet) {
    const std::vector<Entry> entries{{TruthTable::fromHex(4, "1e10"), "=1+1"},
                                     {TruthTable::fromHex(4, "0110"), "# é, \"q\"\nnext"}};
    const std::string text = writeEntries(entries, Notation::Csv);
    EXPECT_TRUE(mentions(text, "'=1+1,4,0x1e10"));
    EXPECT_TRUE(mentions(text, ",0x0110,"));
    EXPECT_TRUE(
        std::ranges::equal(readText(text).entries, entries, {}, &Entry::name, &Entry::name));
}

TEST(Writing, ATreeReadUnderASymmetrySaysSo) {
    const std::vector<Entry> entries =
        entriesOf(runToEnd({.n = 6, .seed = 1, .symmetry = SymmetryKind::Rotation}));
    for (const Notation notation : {Notation::Tree, Notation::Dot, Notation::Json})
        EXPECT_TRUE(mentions(writeEntries(entries, notation), "not a formula for the function"));
    EXPECT_EQ(hexOf(writeEntries(entries, Notation::Tree)), entries[0].function.hex());
    const Entry back = readText(writeEntries(entries, Notation::Json)).entries.at(0);
    EXPECT_EQ(std::tie(back.genome, back.symmetry, back.settings),
              std::tie(entries[0].genome, entries[0].symmetry, entries[0].settings));
}

TEST(Writing, DrawingsAndProgramsAreRefusedAndNotMisread) {
    Random random(9);
    for (int n = 1; n <= 9; ++n) {
        const std::vector<Entry> entries{{randomTable(n, random)}};
        const std::string drawing = writeEntries(entries, Notation::Dot);
        EXPECT_TRUE(mentions(errorOf([&] { readText(drawing); }), "DOT drawing"));
        EXPECT_NE(errorOf([&] { readText(writeEntries(entries, Notation::C)); }), "") << n;
    }
}

}  // namespace bentscope::test
