#include <numeric>
#include <set>

#include "core/boolean/analysis.h"
#include "core/construction/formula/formula.h"
#include "core/construction/formula/formula_text.h"
#include "core/goal/atlas_filter.h"
#include "core/goal/bounds.h"
#include "core/goal/probe.h"
#include "tests/core/helpers.h"

namespace bentscope::test {
namespace {

TruthTable tableOfWord(int n, Word word) {
    return {n, std::span(&word, 1)};
}

using Profile = std::array<double, namesOf(Property{}).size()>;

/// How many functions of n variables have each list of values.
std::map<Profile, int> profilesOf(int n) {
    std::map<Profile, int> profiles;
    for (Word word = 0; word < Word{1} << rowCount(n); ++word) {
        const Analysis analysis(tableOfWord(n, word));
        Profile profile{};
        for (const PropertyRow& row : propertiesOfFunctions())
            profile[static_cast<std::size_t>(row.property)] = row.value(analysis, {}).value();
        ++profiles[profile];
    }
    return profiles;
}

int countMeeting(const std::map<Profile, int>& profiles, const Goal& goal) {
    int count = 0;
    for (const auto& each : profiles)
        if (std::ranges::all_of(goal.clauses, [&](const Clause& clause) {
                return clause.range().contains(
                    each.first[static_cast<std::size_t>(clause.property)]);
            }))
            count += each.second;
    return count;
}

/// Each word with `not` and without, and each measure from each side at each value that occurs.
std::vector<Clause> clausesFor(const std::map<Profile, int>& profiles) {
    Goal all;
    for (const PropertyRow& row : propertiesOfFunctions())
        for (const auto& each : profiles) {
            const double value = each.first[static_cast<std::size_t>(row.property)];
            if (row.scale == Scale::YesNo)
                for (const Relation relation : {Relation::Holds, Relation::Fails})
                    all.add({row.property, relation});
            else if (row.scale != Scale::Ratio || std::abs(value) == 1)
                for (const Relation relation : {Relation::AtLeast, Relation::AtMost})
                    all.add({row.property, relation, value});
        }
    return all.clauses;
}

TEST(Goal, CountsAreRightAndNoGoalWithAnAnswerIsRefused) {
    for (const int n : {2, 3, 4}) {
        const auto profiles = profilesOf(n);
        const std::vector<Clause> clauses = clausesFor(profiles);
        int refused = 0;
        for (std::size_t i = 0; i < clauses.size(); ++i)
            for (std::size_t j = 0; j <= i; ++j)
                if (const Goal goal{{clauses[i], clauses[j]}}; whyImpossible(goal, n)) {
                    ++refused;
                    ASSERT_EQ(countMeeting(profiles, goal), 0) << n << ": " << goalText(goal);
                }
        EXPECT_GT(refused, 100);
        const auto count = [&](const char* goal) {
            return countMeeting(profiles, parseGoal(goal));
        };
        if (n == 3) {
            EXPECT_GT(count("rayleigh = 0.883883"), 0);
            EXPECT_EQ(count("rayleigh >= 0.883884"), 0);
        }
        if (n != 4) continue;
        EXPECT_EQ(count("negabent"), 896);
        EXPECT_EQ(count("not bent"), 65'536 - 896);
        // Those of degree 2 or less.
        EXPECT_EQ(count("plateaued"), 1 << 11);
        EXPECT_EQ(count("bent and negabent"), 384);
        EXPECT_EQ(count("rayleigh = 1"), 20);
        EXPECT_EQ(count("balanced"), 12'870);
        EXPECT_EQ(count("resiliency >= 0"), 12'870);
        // Zero, and the non-empty sets of the 1, 4, 6, 4 and 1 terms of each degree.
        EXPECT_EQ(count("homogeneous"), 1 + 1 + 15 + 63 + 15 + 1);
    }
}

TEST(Goal, EveryGaugeAgreesWithTheExactValue) {
    Random random(1);
    for (const int n : {2, 3, 4, 7}) {
        Probe probe(n);
        const Control control;
        for (int i = 0; i < (n == 4 ? 3000 : 200); ++i) {
            const Analysis analysis(randomTable(n, random));
            probe.look(analysis.function.words(), control);
            for (const PropertyRow& row : propertiesOfFunctions()) {
                if (n % 2 != 0 && row.property <= Property::AntiSelfDual) continue;
                const double gauge = row.gauge(probe);
                ASSERT_EQ(row.scale == Scale::Ratio ? gauge : std::floor(gauge),
                          valueOf(row.property, analysis))
                    << row.label << " of " << analysis.function.hex();
            }
        }
    }
}

TEST(Goal, ABentFunctionThatIsConstantOnTheCosetsOfTheSubfieldIsHyperBent) {
    const auto isHyperBent = [](const char* formula) {
        const Analysis analysis(functionOfFormula(parseFormula(formula), 8));
        EXPECT_TRUE(analysis.bent());
        return meets(analysis, parseGoal("hyper-bent")) == Answer::Yes;
    };
    EXPECT_TRUE(isHyperBent("Tr(x^15)"));
    EXPECT_FALSE(isHyperBent("Tr_4(x^17)"));
}

TEST(Goal, IsReadInEverySpelling) {
    const Goal goal =
        parseGoal("Balanced AND Algebraic_Immunity ≥ 3,degree==7, and max nonlinearity");
    EXPECT_EQ(goalText(goal), "balanced, algebraic-immunity >= 3, degree = 7, max nonlinearity");
    EXPECT_EQ(parseGoal(goalText(goal)), goal);
    EXPECT_EQ(goalText(parseGoal("absolute indicator ≤ 32, resiliency = -1")),
              "absolute-indicator <= 32, resiliency = -1");
    EXPECT_EQ(goalText(parseGoal("NOT weakly normal and sum_of_squares <= 4294967296")),
              "not weakly-normal, sum-of-squares <= 4294967296");
}

TEST(Goal, AnErrorNamesTheCauseAndTheColumn) {
    for (const auto& [text, words] : std::vector<std::pair<const char*, const char*>>{
             {"bent, balenced",
              "column 7: \"balenced\" is not a property; the nearest is balanced"},
             {"degree ≥ 2, nonlin >= 3",
              "column 13: \"nonlin\" is not a property; the nearest is nonlinearity"},
             {"", "column 1: a clause is missing"},
             {"bent and", "column 9: a clause is missing"},
             {"bent,,balanced", "column 6: a clause is missing"},
             {"degree > 2", "column 8: compare with >=, <= or ="},
             {"degree 3", "degree needs >=, <= or ="},
             {"degree >= 2.5", "column 11: degree is compared with a whole number"},
             {"degree >= nan", "whole number"},
             {"bent = 1", "bent has no number"},
             {"bent, not degree", "column 11: not goes before one word"},
             {"not degree >= 3", "not goes before one word"},
             {"not not bent", "not goes before one word"},
             {"not", "not goes before one word"},
             {"not nromal", "the nearest is normal"},
             {"bent 3", "is not a property"},
             {"max degree, min degree", "column 13: degree cannot have both a max and a min"}})
        EXPECT_TRUE(mentions(errorOf([text] { parseGoal(text); }), words));
}

TEST(Goal, BoundsAreThePublishedOnes) {
    for (const auto& [n, bound] :
         {std::pair{7, 56}, {8, 120}, {9, 244}, {11, 1000}, {13, 4050}, {15, 16292}})
        EXPECT_EQ(nonlinearityBound(n), bound);
    EXPECT_EQ(boundOfExtreme(parseGoal("balanced, max nonlinearity"), 6), 26);
    EXPECT_EQ(boundOfExtreme(parseGoal("resiliency >= 2, max degree"), 9), 6);
    EXPECT_EQ(boundOfExtreme(parseGoal("max algebraic-immunity"), 9), 5);
    const Goal rotating = parseGoal("anti-self-dual, rotation-symmetric");
    for (int n = 2; n <= 24; n += 2)
        EXPECT_EQ(whyImpossible(rotating, n).has_value(), n == 4 || n == 8 || n == 12 || n == 20)
            << n;
    // Preprints claim that these cannot be, which is no proof yet.
    EXPECT_FALSE(whyImpossible(parseGoal("nonlinearity >= 243"), 9));
    EXPECT_FALSE(whyImpossible(parseGoal("balanced, nonlinearity >= 118"), 8));
}

/// The computed step of the proof in docs/goals.md.
TEST(Goal, NoRotationSymmetricFunctionOfFourVariablesIsAntiSelfDualModuloAnOddPrime) {
    int symmetric = 0;
    for (Word word = 0; word < 1 << 16; ++word) {
        const TruthTable g = tableOfWord(4, word);
        if (!isRotationSymmetric(g)) continue;
        ++symmetric;
        const Spectrum spectrum = walsh(g);
        unsigned divisor = 0;
        for (Row a = 0; a < 16; ++a)
            divisor =
                std::gcd(divisor, static_cast<unsigned>(std::abs(spectrum[a] + (g[a] ? -4 : 4))));
        EXPECT_TRUE(std::has_single_bit(divisor)) << g.hex();
    }
    EXPECT_EQ(symmetric, 64);
}

TEST(Goal, NarrowsTheAtlasByWhatAClassShares) {
    const auto count = [](int n, const char* goal) {
        return classesMeeting(atlasOf(n), Target::SelfDual, parseGoal(goal)).size();
    };
    EXPECT_EQ(count(8, "degree = 3"), 45U);
    EXPECT_EQ(count(8, "min degree, nonlinearity >= 120"), 4U);
    EXPECT_EQ(count(6, "max degree"), 5U);
    EXPECT_EQ(count(6, "outside-maiorana-mcfarland"), 0U);
    EXPECT_TRUE(mentions(errorOf([&] { count(6, "homogeneous"); }), "differ in it"));
}

}  // namespace
}  // namespace bentscope::test
