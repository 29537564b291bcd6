#include "core/classes/classify.h"
#include "core/formats/read/reading.h"
#include "core/formats/write/writing.h"
#include "core/records/finds.h"
#include "core/symmetry/description.h"
#include "tests/core/helpers.h"

namespace bentscope::test {
namespace {

TruthTable functionIn(std::string_view text) {
    return readText(text).entries.front().function;
}

/// How many invertible maps begin with these columns and fix f.
std::uint64_t fixingMaps(const TruthTable& f, std::vector<Row>& images) {
    const std::size_t known = images.size();
    if (known == f.size()) return 1;
    std::uint64_t count = 0;
    for (Row column = 1; column < f.size(); ++column) {
        images.resize(known);
        if (std::ranges::count(images, column) > 0) continue;
        for (Row x = 0; x < known && f[images[x] ^ column] == f[static_cast<Row>(known) + x]; ++x)
            images.push_back(images[x] ^ column);
        if (images.size() == 2 * known) count += fixingMaps(f, images);
    }
    return count;
}

void expectSound(const TruthTable& f, const Symmetries& found) {
    for (const Substitution& each : found.generators) EXPECT_EQ(each(f), f);
    for (const LinearMap& map : found.fixing) EXPECT_EQ(Substitution{{map}}(f), f);
    EXPECT_EQ(orderOfGroup(found.generatorMatrices()), found.automorphisms);
    EXPECT_EQ(orderOfGroup(found.fixing), found.fixingOrder);
}

std::string traceOf(const TruthTable& f) {
    const Entry entry{f};
    return writeEntries({&entry, 1}, Notation::Trace);
}

}  // namespace

TEST(Symmetries, OfTheHyperbolicQuadricAreItsOrthogonalGroup) {
    const TruthTable f = functionIn("x1*x2 + x3*x4");
    const Symmetries found = symmetriesOf(f);
    // The symplectic group, with every shift; and O+(4, 2).
    EXPECT_EQ(found.automorphisms, 720 * 16);
    EXPECT_EQ(found.fixingOrder, 72);
    EXPECT_EQ(orbitsText({4, found.fixing}), "3 orbits: 1 of size 1, 1 of size 6 and 1 of size 9");
    expectSound(f, found);
    EXPECT_EQ(symmetriesOf(functionIn("x1*x2 + x3*x4 + x5*x6 + x7*x8")).fixingOrder, 348'364'800);
}

TEST(Symmetries, TheFixingGroupHasEveryLinearMapThatFixesTheFunction) {
    Random random(1);
    for (int round = 0; round < 150; ++round) {
        const int n = 1 + random.below(5);
        const Orbits orbits(n, {LinearMap::randomInvertible(n, random).power(1 + random.below(3))});
        const Word genes = random.next();
        const TruthTable f = orbits.expand({&genes, 1});
        const Symmetries found = symmetriesOf(f);
        expectSound(f, found);
        std::vector<Row> images{0};
        if (found.fixingOrder > 3000) continue;
        ASSERT_EQ(found.fixingOrder, fixingMaps(f, images)) << n << ": " << f.hex();
    }
}

TEST(Symmetries, OfEachSmallRecordHoldTheGroupThatItWasFoundIn) {
    for (const RecordFind& find : recordFinds(11)) {
        const auto& [f, symmetry] = std::tie(find.entry.function, find.entry.symmetry);
        Symmetries found = symmetriesOf(f);
        expectSound(f, found);
        if (GroupFacts(symmetry, f).added != 0) continue;
        found.fixing.insert(found.fixing.end(), symmetry.begin(), symmetry.end());
        EXPECT_EQ(orderOfGroup(found.fixing), found.fixingOrder);
    }
}

TEST(Symmetries, AreSaidInWords) {
    const auto words = [](const char* maps) {
        const Symmetry group = parseGenerators(maps);
        return groupWords(group, orderOfGroup(group));
    };
    EXPECT_EQ(words("1,2"), "the trivial group");
    EXPECT_EQ(words("2,1,4,8,16/1,2,8,16,4"), "a cyclic group of order 6");
    EXPECT_EQ(words("2,1,4,8/1,2,8,4"),
              "a non-cyclic abelian group of order 4, with 2 generators of order 2");
    EXPECT_EQ(words("2,4,1/2,1,4"),
              "a non-abelian group of order 6, with generators of orders 2 and 3");
}

TEST(Symmetries, AreSkippedOrLeftUndecidedAsInAClassification) {
    const std::vector functions{TruthTable(17), functionIn("x1*x2 + x3*x4")};
    const SymmetryList list(functions, {.control = Control([] { return true; })});
    ASSERT_EQ(list.skipped.size(), 1U);
    EXPECT_TRUE(mentions(list.skipped[0].reason, "up to 16"));
    EXPECT_EQ(list.undecided, std::vector<std::size_t>{1});
    EXPECT_FALSE(list.each[0] || list.each[1]);
}

TEST(TraceForm, IsTheFormulaThatGaveTheFunction) {
    // Each is in its one reduced form: least exponents of their cosets, and subfield coefficients.
    for (const std::string text :
         {"Tr(x^3)  # n = 5\n", "Tr(t^7*x^5) + Tr(t*x) + 1  # n = 7\n", "Tr(0)  # n = 3\n",
          "Tr_1(x^63) + Tr_2(t^21*x^21) + Tr_3(t^18*x^9)  # n = 6\n", "Tr(x) + 1  # n = 1\n",
          "Tr_4(t^17*x^17)  # n = 8\n", "Tr(0) + 1  # n = 2\n"})
        EXPECT_EQ(traceOf(functionIn(text)), text);
}

TEST(TraceForm, ReadsBackTheSameAtEverySize) {
    Random random(2);
    for (int n = 1; n <= 12; ++n) {
        const TruthTable f = randomTable(n, random);
        EXPECT_EQ(functionIn(traceOf(f)), f) << n;
    }
    EXPECT_TRUE(mentions(errorOf([] { traceOf(TruthTable(17)); }), "from 1 to 16"));
}

}  // namespace bentscope::test
