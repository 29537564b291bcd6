#include <set>

#include "core/algebra/binary_field.h"
#include "core/symmetry/family.h"
#include "core/symmetry/group.h"
#include "core/symmetry/pool.h"
#include "tests/core/helpers.h"

namespace bentscope::test {
namespace {

/// Every member, by multiplying until nothing is new.
std::set<std::vector<Row>> membersOf(const Symmetry& symmetry, int n) {
    std::vector<LinearMap> pending{LinearMap::identity(n)};
    std::set<std::vector<Row>> members{pending.front().columns};
    for (std::size_t i = 0; i < pending.size(); ++i)
        for (const LinearMap& map : symmetry)
            if (LinearMap next = map.after(pending[i]); members.insert(next.columns).second)
                pending.push_back(std::move(next));
    return members;
}

bool belongsTo(Maps maps, const LinearMap& map, int n) {
    const auto keeps = [&](auto property) {
        for (Row x = 0; x < rowCount(n); ++x)
            if (property(x) != property(map(x))) return false;
        return true;
    };
    switch (maps) {
        case Maps::Linear: return map.inverse().has_value();
        case Maps::Commuting:
        case Maps::Orthogonal: return map.isOrthogonal();
        case Maps::KeepingPairs: return keeps([](Row x) { return std::popcount(x) & 2; });
        case Maps::Permutations: return keeps([](Row x) { return std::popcount(x); });
        case Maps::Field: break;
    }
    // Over its value at 1, it is an automorphism of the field.
    const BinaryField field(conwayPolynomial(n));
    const LinearMap onField =
        field.selfDualBasis().after(map).after(*field.selfDualBasis().inverse());
    for (Row x = 0; x < rowCount(n); ++x)
        if (field.times(onField(field.times(x, 2)), onField(1)) !=
            field.times(onField(x), onField(2)))
            return false;
    return true;
}

}  // namespace

TEST(Groups, OrdersAreThoseOfTheClassicalGroups) {
    const auto swap = [](int n) {
        LinearMap map = LinearMap::identity(n);
        std::swap(map.columns[0], map.columns[1]);
        return map;
    };
    const auto shear = [](int n) {
        LinearMap map = LinearMap::identity(n);
        map.columns[0] = 3;
        return map;
    };
    EXPECT_EQ(orderOfGroup({}), 1);
    EXPECT_EQ(orderOfGroup({LinearMap::rotation(12)}), 12);
    EXPECT_EQ(orderOfGroup({LinearMap::rotation(8), swap(8)}), 40'320);
    EXPECT_EQ(orderOfGroup({LinearMap::rotation(3), shear(3)}), 168);
    EXPECT_EQ(orderOfGroup({LinearMap::rotation(5), shear(5)}), 9'999'360);
    // Multiplication by the root of t^4 + t + 1, which generates the field.
    EXPECT_EQ(orderOf(LinearMap{{2, 4, 8, 3}}), 15U);
}

TEST(Groups, EachFamilyKeepsToItsMaps) {
    constexpr int kN = 6;
    for (const Maps maps :
         {Maps::Linear, Maps::Orthogonal, Maps::KeepingPairs, Maps::Permutations, Maps::Field}) {
        const GroupFamily family(kN, maps);
        Random random(1);
        int noncommuting = 0;
        for (int i = 0; i < 60; ++i) {
            Symmetry symmetry = family.draw(random).symmetry;
            if (i % 2 != 0) symmetry = family.mutate(symmetry, random).symmetry;
            ASSERT_LE(symmetry.size(), 3U);
            for (const LinearMap& map : symmetry) {
                EXPECT_TRUE(belongsTo(maps, map, kN)) << static_cast<int>(maps);
                EXPECT_EQ(orderOf(map), membersOf({map}, kN).size());
                noncommuting += map.after(symmetry[0]) != symmetry[0].after(map) ? 1 : 0;
            }
            EXPECT_EQ(orderOfGroup(symmetry), membersOf(symmetry, kN).size());
        }
        EXPECT_GT(noncommuting, 0) << static_cast<int>(maps);
    }
}

TEST(Groups, KeptGeneratorsSurviveMutation) {
    const GroupFamily family(9, Maps::Linear, {LinearMap::rotation(9)});
    Random random(1);
    Symmetry symmetry = family.draw(random).symmetry;
    for (int i = 0; i < 100; ++i) {
        symmetry = family.mutate(symmetry, random).symmetry;
        ASSERT_EQ(symmetry.at(0), LinearMap::rotation(9));
    }
}

TEST(Groups, SolutionsSolveTheirEquations) {
    Random random(1);
    for (const int n : {2, 7, 12, 16}) {
        // Conjugates of each other, so that a solution exists.
        const LinearMap from = LinearMap::rotation(n);
        const LinearMap to = *from.inverse();
        for (const auto& solution : {invertibleSolution({from}, {to}, random),
                                     solutionKeeping(KeptForm::Dot, {from}, {to}, random),
                                     permutingSolution({from}, {to}, random)}) {
            ASSERT_TRUE(solution && solution->inverse()) << n;
            EXPECT_EQ(solution->after(from), to.after(*solution));
        }
        EXPECT_FALSE(invertibleSolution({from}, {LinearMap::identity(n)}, random));
        EXPECT_FALSE(permutingSolution({from}, {LinearMap::identity(n)}, random));
    }
}

TEST(Groups, ThePoolRanksByMeanAndWearsOutItsBest) {
    GroupPool pool;
    const auto tried = [&](std::uint64_t fingerprint, double score) {
        pool.add({}, {.fingerprint = fingerprint, .meanScore = score, .tries = 1});
    };
    tried(1, 2.2);
    tried(2, 1);
    tried(2, 3);
    ASSERT_EQ(pool.leaders().size(), 2U);
    EXPECT_EQ(pool.leaders()[0], (GroupRecord{.fingerprint = 2, .meanScore = 2, .tries = 2}));
    for (int i = 0; i < 100; ++i) tried(2, 2);
    EXPECT_EQ(pool.leaders()[0].fingerprint, 1U);
}

TEST(Groups, AreNamedWithTheirOrderAndOrbits) {
    // There are 14 necklaces of six beads in two colours.
    const Symmetry rotation{LinearMap::rotation(6)};
    const auto symmetric = TruthTable::from(6, [](Row x) { return std::popcount(x) > 3; });
    EXPECT_EQ(groupText(rotation, symmetric),
              "rotation: a cyclic group of order 6; it has 14 orbits");
    EXPECT_TRUE(
        mentions(groupText(rotation, symmetric ^ TruthTable::variable(6, 1)), "fixes f + x2"));
    EXPECT_TRUE(mentions(groupText(rotation, TruthTable::from(6, [](Row x) { return x == 3; })),
                         "does not fix f"));
    EXPECT_EQ(symmetryText({LinearMap{{3, 2}}}), "1 linear map");
}

TEST(Groups, AreTypedAsColumns) {
    const Symmetry symmetry{LinearMap{{2, 4, 1}}, LinearMap{{3, 2, 4}}};
    EXPECT_EQ(generatorsText(symmetry), "2,4,1/3,2,4");
    EXPECT_EQ(parseGenerators("2, 4, 1 / 3,2,4"), symmetry);
    for (const char* wrong : {"", "1,1", "1,4", "2,1/", "2,1/1", "2,x", "-1"})
        EXPECT_THROW(parseGenerators(wrong), Error) << wrong;
}

}  // namespace bentscope::test
