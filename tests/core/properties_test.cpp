#include <set>

#include "core/algebra/linear_map.h"
#include "core/boolean/analysis.h"
#include "core/boolean/anf.h"
#include "core/boolean/annihilators.h"
#include "core/classes/atlas.h"
#include "core/construction/families.h"
#include "core/goal/bounds.h"
#include "core/problem/lifting.h"
#include "tests/core/helpers.h"
#include "tests/core/known_functions.h"

// Each property against its definition, worked out with no transform and no pruning.
namespace bentscope::test {
namespace {

int sumOfSigns(const TruthTable& f, const std::function<bool(Row)>& added) {
    int sum = 0;
    for (Row x = 0; x < f.size(); ++x) sum += f[x] != added(x) ? -1 : 1;
    return sum;
}

/// Every subspace of that dimension, each as the list of its rows.
void addSubspaces(int n, int dimension, std::vector<Row> basis,
                  std::vector<std::vector<Row>>& all) {
    if (std::ssize(basis) == dimension) return all.push_back(spanOf(basis));
    Row pivots = 0;
    for (const Row vector : basis) pivots |= std::bit_floor(vector);
    for (Row next = basis.empty() ? 1 : 2 * std::bit_floor(basis.back()); next < rowCount(n);
         ++next) {
        if ((next & pivots) != 0) continue;
        basis.push_back(next);
        addSubspaces(n, dimension, basis, all);
        basis.pop_back();
    }
}

/// 0 if f is constant there, 1 if it is affine, and otherwise 2.
int shapeOn(const TruthTable& f, Row origin, const std::vector<Row>& span) {
    bool varies = false;
    for (Row i = 1; i < span.size(); ++i) {
        const Row rest = i & (i - 1);
        const bool step = f[origin ^ span[i ^ rest]] != f[origin];
        if (f[origin ^ span[i]] != (f[origin ^ span[rest]] != step)) return 2;
        varies |= step;
    }
    return varies ? 1 : 0;
}

int plainestShape(const TruthTable& f, const std::vector<std::vector<Row>>& subspaces) {
    int least = 2;
    for (const std::vector<Row>& span : subspaces) {
        Row pivots = 0;
        for (Row i = 1; i < span.size(); i *= 2) pivots |= std::bit_floor(span[i]);
        for (Row origin = 0; origin < f.size() && least > 0; ++origin)
            if ((origin & pivots) == 0) least = std::min(least, shapeOn(f, origin, span));
    }
    return least;
}

/// The dimension of the space of g, of degree at most e, for which f g has no term above degree d.
int multipliersOf(const TruthTable& f, int e, int d) {
    std::vector<TruthTable> independent;
    int dimension = 0;
    const TruthTable high =
        TruthTable::from(f.variables(), [&](Row u) { return std::popcount(u) > d; });
    for (Row term = 0; term < f.size(); ++term) {
        if (std::popcount(term) > e) continue;
        TruthTable rest = high & moebius(TruthTable::from(f.variables(), [&](Row x) {
                              return f[x] && (x & term) == term;
                          }));
        for (const TruthTable& earlier : independent) rest = std::min(rest, rest ^ earlier);
        if (rest.weight() == 0)
            ++dimension;
        else
            independent.push_back(rest);
    }
    return dimension;
}

int plainImmunity(const TruthTable& f) {
    int degree = 0;
    while (multipliersOf(f, degree, -1) + multipliersOf(~f, degree, -1) == 0) ++degree;
    return degree;
}

int plainFastImmunity(const TruthTable& f, int immunity) {
    int least = 2 * immunity;
    if (immunity <= 2) {
        for (Row a = 1; immunity == 2 && a < f.size(); ++a)
            for (const TruthTable g = TruthTable::linear(f.variables(), a);
                 const TruthTable& each : {g, ~g})
                least = std::min(least, 1 + degreeOf(f & each));
        return least;
    }
    // There are too many g to try. The constant 1 may be among them, and does not count.
    for (int e = 1; e < immunity; ++e)
        while (multipliersOf(f, e, least - e - 1) > (degreeOf(f) < least - e ? 1 : 0)) --least;
    return least;
}

void expectAsDefined(const TruthTable& f, const std::vector<std::vector<Row>>& subspaces) {
    const int n = f.variables();
    std::set<int> values;
    std::set<int> sizes;
    double squares = 0;
    int propagation = n;
    int structures = 0;
    for (Row u = 0; u < f.size(); ++u) {
        const int value = sumOfSigns(f, [&](Row x) { return dot(u, x); });
        values.insert(value);
        if (value != 0) sizes.insert(std::abs(value));
        const int shifted = sumOfSigns(f, [&](Row x) { return f[x ^ u]; });
        squares += shifted * shifted;
        if (u != 0 && shifted != 0) propagation = std::min(propagation, std::popcount(u) - 1);
        structures += std::cmp_equal(std::abs(shifted), f.size()) ? 1 : 0;
    }
    const int shape = plainestShape(f, subspaces);
    const int immunity = plainImmunity(f);
    const Analysis analysis(f);
    using enum Property;
    for (const auto& [property, expected] :
         KnownValues{{Plateaued, sizes.size() == 1},
                     {Normal, shape == 0},
                     {WeaklyNormal, shape <= 1},
                     {FastAlgebraicImmunity, plainFastImmunity(f, immunity)},
                     {SumOfSquares, squares},
                     {Propagation, propagation},
                     {LinearStructures, std::log2(structures)},
                     {SpectrumValues, values.size()}})
        ASSERT_EQ(valueOf(property, analysis), expected) << nameOf(property) << " of " << f.hex();

    const auto [g, ofComplement] = leastAnnihilator(f).value();
    ASSERT_TRUE(g.weight() > 0 && (g & (ofComplement ? ~f : f)).weight() == 0 &&
                degreeOf(g) == immunity)
        << f.hex();
    if (shape == 2) return;
    const Flat flat = plainestFlat(f).value();
    const std::vector<Row> span = spanOf(flat.basis);
    ASSERT_EQ(std::set(span.begin(), span.end()).size(), subspaces.front().size());
    ASSERT_EQ(shapeOn(f, flat.origin, span), shape) << f.hex();
}

std::vector<std::vector<Row>> halfSpacesOf(int n) {
    std::vector<std::vector<Row>> all;
    addSubspaces(n, (n + 1) / 2, {}, all);
    return all;
}

/// Of any degree, so that low values of each property occur.
TruthTable randomUpToDegree(int n, int degree, Random& random) {
    return moebius(TruthTable::from(
        n, [&](Row term) { return std::popcount(term) <= degree && random.coin(); }));
}

TEST(Properties, AreAsDefinedForEveryFunctionOfUpToFourVariables) {
    for (int n = 1; n <= 4; ++n) {
        const auto subspaces = halfSpacesOf(n);
        for (Word word = 0; word < Word{1} << rowCount(n); ++word)
            ASSERT_NO_FATAL_FAILURE(expectAsDefined({n, std::span(&word, 1)}, subspaces));
    }
}

TEST(Properties, AreAsDefinedForSeededFunctionsOfUpToEightVariables) {
    Random random(1);
    // The Gaussian binomial coefficients.
    for (const auto& [n, count] : {std::pair{5, 155U}, {6, 1395U}, {7, 11'811U}, {8, 200'787U}}) {
        const auto subspaces = halfSpacesOf(n);
        ASSERT_EQ(subspaces.size(), count);
        for (int round = 0; round < (n < 8 ? 30 : 6); ++round)
            for (int degree = 2; degree <= n; ++degree)
                ASSERT_NO_FATAL_FAILURE(
                    expectAsDefined(randomUpToDegree(n, degree, random), subspaces));
    }
}

TEST(Properties, NoValueOfAFunctionIsRefusedAndEachRowSaysWhatKeepsIt) {
    Random random(2);
    for (int round = 0; round < 240; ++round) {
        const int n = 5 + round % 4;
        const TruthTable f = round % 20 == 1 ? randomBent(n, random)
                                             : randomUpToDegree(n, 2 + random.below(n - 1), random);
        const TabledMap basis(LinearMap::randomInvertible(n, random));
        const Row shift = random.below(f.size());
        const Row linear = random.below(f.size());
        const Analysis analysis(f);
        const Analysis equivalent(
            TruthTable::from(n, [&](Row x) { return f[basis(x) ^ shift] != dot(linear, x); }));
        const Analysis larger(lifted(f, n + 2));
        Goal itself;
        for (const PropertyRow& row : propertiesOfFunctions()) {
            SCOPED_TRACE(fmt::format("{} of {}", row.label, f.hex()));
            const double value = valueOf(row.property, analysis).value();
            if (row.scale == Scale::YesNo)
                itself.add({row.property, value == 1 ? Relation::Holds : Relation::Fails});
            else
                itself.add({row.property, Relation::Equal, value});
            EXPECT_TRUE(row.keptBy != KeptBy::EaMaps || valueOf(row.property, equivalent) == value);
            EXPECT_TRUE(row.lift != Lift::Keeps ||
                        std::abs(*valueOf(row.property, larger) - value) < 1e-12);
            EXPECT_TRUE(row.lift != Lift::NeverLowers || valueOf(row.property, larger) >= value);
        }
        EXPECT_EQ(whyImpossible(itself, n), std::nullopt) << f.hex();
    }
}

TEST(Properties, HaveThePublishedValues) {
    const auto has = [](const TruthTable& f, const char* goal) {
        return meets(Analysis(f), parseGoal(goal)) == Answer::Yes;
    };
    EXPECT_TRUE(has(carletFeng(0b100'0000'1001),
                    "balanced, degree = 9, algebraic-immunity = 5, fast-algebraic-immunity = 9, "
                    "nonlinearity = 478"));
    Random random(3);
    for (const int n : {8, 10, 12}) EXPECT_TRUE(has(randomBent(n, random), "weakly-normal")) << n;
    // Dubuc's flats have the dimension rounded down, so odd sizes have functions that are not
    // normal.
    EXPECT_TRUE(has(lifted(TruthTable::variable(1, 0), 7), "not normal, weakly-normal"));
    for (int round = 0; round < 2000; ++round) EXPECT_TRUE(has(randomTable(6, random), "normal"));
}

TEST(Properties, FastImmunityIsNJustAtTheDegreesThatTheBoundAllows) {
    Random random(5);
    for (const auto& [n, expected] :
         std::map<int, std::set<int>>{{5, {4}}, {6, {4}}, {7, {}}, {8, {8}}}) {
        std::set<int> degrees;
        for (int round = 0; round < 2000; ++round)
            if (const TruthTable f = randomUpToDegree(n, n - round % 3, random);
                fastAlgebraicImmunity(f) == n)
                degrees.insert(degreeOf(f));
        EXPECT_EQ(degrees, expected) << n;
    }
}

/// The benchmark atlas-normality goes through all of it.
TEST(Properties, TheAtlasIsWeaklyNormalAndOneFunctionIn128OfClass1691IsNotNormal) {
    const Atlas& atlas = atlasOf(8);
    for (std::size_t i = 0; i < atlas.entries.size(); i += 16)
        ASSERT_TRUE(findFlat(atlas.functionOf(atlas.entries[i], Target::SelfDual), OnFlat::Affine));
    std::vector<TruthTable> others;
    for (Row b = 0; b < 256; ++b)
        if (const TruthTable f =
                atlas.functionOf(atlas.entries[1690], Target::SelfDual) ^ TruthTable::linear(8, b);
            !dot(b, b) && !findFlat(f, OnFlat::Constant))
            others.push_back(f);
    ASSERT_EQ(others.size(), 1U);
    EXPECT_EQ(plainestShape(others.front(), halfSpacesOf(8)), 1);
}

TEST(Properties, WhatIsProvedImpossibleIsRefused) {
    for (const auto& [n, goal] : std::vector<std::pair<int, const char*>>{
             {6, "not normal"},
             {5, "not weakly-normal"},
             {8, "bent, not weakly-normal"},
             {10, "normal, not weakly-normal"},
             {10, "bent, not outside-maiorana-mcfarland, not weakly-normal"},
             {9, "weakly-normal, nonlinearity >= 241"},
             {8, "self-dual, not bent"},
             {8, "bent, not bent"},
             {8, "resiliency >= 1, not balanced"},
             {8, "propagation >= 8, balanced"},
             {8, "sum-of-squares <= 65535"},
             {8, "bent, linear-structures >= 1"},
             {8, "plateaued, balanced, nonlinearity >= 114"},
             {8, "spectrum-values = 1"},
             {10, "degree >= 9, fast-algebraic-immunity >= 10"},
             {12, "fast-algebraic-immunity >= 12"},
             {8, "balanced, fast-algebraic-immunity >= 8"},
             {10, "bent, fast-algebraic-immunity >= 8"},
             {6, "bent, gates <= 4"},
             {6, "max gates"},
             {8, "not balanced, weight = 128"},
             {7, "not balanced, algebraic-immunity = 4"}})
        EXPECT_TRUE(whyImpossible(parseGoal(goal), n)) << goal;
    for (const auto& [n, goal] :
         std::vector<std::pair<int, const char*>>{{7, "not normal"},
                                                  {6, "max gates, gates <= 10"},
                                                  {10, "degree = 8, fast-algebraic-immunity >= 10"},
                                                  {8, "bent, not normal"},
                                                  {10, "bent, not weakly-normal"},
                                                  {9, "balanced, fast-algebraic-immunity >= 9"},
                                                  {8, "fast-algebraic-immunity >= 8"}})
        EXPECT_FALSE(whyImpossible(parseGoal(goal), n)) << goal;
}

TEST(Properties, ADearOneStopsWhenItIsTold) {
    Random random(4);
    const TruthTable f = randomTable(13, random);
    // Each is asked far more often than this before it ends.
    int asked = 0;
    const Control impatient([&] { return ++asked % 100 == 0; });
    EXPECT_THROW(fastAlgebraicImmunity(f, impatient), Halted);
    EXPECT_THROW(leastAnnihilator(f, impatient), Halted);
    EXPECT_THROW(findFlat(f, OnFlat::Affine, impatient), Halted);
    EXPECT_EQ(valueOf(Property::Normal, Analysis(TruthTable(kMaxNormalVariables + 1))),
              std::nullopt);
}

TEST(Properties, EveryMethodFollowsTheNewClauses) {
    for (const char* goal : {"not balanced, not plateaued, not bent",
                             "plateaued, balanced, degree >= 2", "propagation >= 1, not bent",
                             "linear-structures = 1", "balanced, sum-of-squares <= 10000",
                             "spectrum-values <= 5", "fast-algebraic-immunity >= 4"})
        for (const std::optional<Method> method :
             {std::optional<Method>(), {Method::Tree}, {Method::Cartesian}}) {
            const SearchResult result(runToEnd({.n = 6,
                                                .method = method,
                                                .goal = parseGoal(goal),
                                                .seed = 1,
                                                .budget = 20'000'000}));
            EXPECT_TRUE(result.found && meets(result.analysis, parseGoal(goal)) == Answer::Yes)
                << goal;
        }
}

}  // namespace
}  // namespace bentscope::test
