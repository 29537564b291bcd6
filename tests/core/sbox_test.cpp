#include "core/boolean/sbox.h"

#include <numeric>

#include "core/boolean/anf.h"
#include "core/formats/read/reading.h"
#include "core/support/lists.h"
#include "tests/core/helpers.h"
#include "tests/core/known_functions.h"

namespace bentscope::test {
namespace {

std::array<std::optional<int>, 5> figuresOf(const Sbox& box) {
    const auto [nonlinearity, degree, least, differential, boomerang] = box.summary();
    return {nonlinearity, degree, least, differential, boomerang};
}

std::optional<int> plainBoomerang(const std::vector<Word>& s) {
    std::vector<Word> inverse(s.size());
    for (Word x = 0; x < s.size(); ++x) inverse[s[x]] = x;
    int most = 0;
    for (Word a = 1; a < s.size(); ++a)
        for (Word b = 1; b < s.size(); ++b) {
            int count = 0;
            for (Word x = 0; x < s.size(); ++x)
                count += (inverse[s[x] ^ b] ^ inverse[s[x ^ a] ^ b]) == a ? 1 : 0;
            most = std::max(most, count);
        }
    return most;
}

TEST(Sbox, HasThePublishedFigures) {
    const Reading present = readText("C56B90AD3EF84712", {.notation = Notation::Sbox});
    EXPECT_EQ(figuresOf(present.sboxes.at(0)), (std::array<std::optional<int>, 5>{4, 3, 2, 4, 16}));
    const std::vector<Word> aes = aesWords();
    EXPECT_EQ(std::vector(aes.begin(), aes.begin() + 4),
              (std::vector<Word>{0x63, 0x7c, 0x77, 0x7b}));
    EXPECT_EQ(figuresOf(Sbox(aes)), (std::array<std::optional<int>, 5>{112, 7, 7, 4, 6}));
}

TEST(Sbox, IsAsDefined) {
    Random random(1);
    for (int round = 0; round < 120; ++round) {
        const int n = 1 + round % 6;
        std::vector<Word> words(rowCount(n));
        std::iota(words.begin(), words.end(), 0);
        // Permutations, those that are nearly linear among them, and words of any width.
        if (round / 6 % 3 == 0) random.shuffle(words);
        if (round / 6 % 3 == 1) std::swap(words[0], words[random.below(words.size())]);
        if (round / 6 % 3 == 2)
            for (const Row bound = 2U << random.below(6); Word & word : words)
                word = random.below(bound);
        const Sbox box(words);
        const int half = static_cast<int>(words.size() / 2);
        Sbox::Matrix ddt(words.size(), std::vector<std::int32_t>(rowCount(box.outputs())));
        Sbox::Matrix lat = ddt;
        std::vector<int> degrees;
        int bias = 0;
        int differential = 0;
        for (Row b = 0; b < rowCount(box.outputs()); ++b) {
            const auto component = [&](Row x) { return dot(b, static_cast<Row>(words[x])); };
            if (b != 0) degrees.push_back(degreeOf(TruthTable::from(n, component)));
            for (Row a = 0; a < words.size(); ++a) {
                lat[a][b] = -half;
                for (Row x = 0; x < words.size(); ++x) {
                    ddt[a][b] += (words[x] ^ words[x ^ a]) == b ? 1 : 0;
                    lat[a][b] += dot(a, x) == component(x) ? 1 : 0;
                }
                if (b != 0) bias = std::max(bias, std::abs(lat[a][b]));
                if (a != 0) differential = std::max(differential, ddt[a][b]);
            }
        }
        ASSERT_EQ(box.differenceTable(), ddt) << round;
        ASSERT_EQ(box.linearTable(), lat) << round;
        ASSERT_EQ(figuresOf(box),
                  (std::array<std::optional<int>, 5>{
                      half - bias, std::ranges::max(degrees), std::ranges::min(degrees),
                      differential, box.isBijective() ? plainBoomerang(words) : std::nullopt}))
            << round;
    }
}

TEST(Sbox, ItsComponentsAreReadInTheOrderOfTheirMasks) {
    // Both output bits are bent, and their sum is x1.
    const char* text = "0 1 0 2";
    const Reading reading = readText(text, {.notation = Notation::Sbox, .components = true});
    EXPECT_EQ(
        fmt::format("{}", fmt::join(mapped(reading.entries,
                                           [](const Entry& each) { return each.function.hex(); }),
                                    " ")),
        "2 8 a");
    EXPECT_EQ(reading.entries.back().name, "box 1 component 3");
    EXPECT_EQ(reading.sboxes.at(0).summary().nonlinearity, 0);
    EXPECT_TRUE(mentions(errorOf([&] { readText(text, {.components = true}); }), "goes with"));
}

TEST(Sbox, PastALimitItGivesWhatItCan) {
    const Sbox wide({0, Word{1} << 63, 3, 4});
    EXPECT_EQ(figuresOf(wide),
              (std::array<std::optional<int>, 5>{std::nullopt, 2, 0, 2, std::nullopt}));
    EXPECT_TRUE(mentions(errorOf([&] { wide.linearTable(); }), "this has 2 and 64"));
    EXPECT_TRUE(mentions(Sbox(std::vector<Word>(1 << 13)).limitPassed(),
                         "up to 12 input bits, and this has 13"));
}

}  // namespace
}  // namespace bentscope::test
