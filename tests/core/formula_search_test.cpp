#include "core/boolean/analysis.h"
#include "core/construction/formula/formula.h"
#include "core/search/settings_json.h"
#include "core/search/wording.h"
#include "core/support/json.h"
#include "tests/core/helpers.h"

namespace bentscope::test {

TEST(FormulaSearch, FindsOneThatHoldsWhereItWasNotScored) {
    for (std::uint64_t seed = 1; seed <= 3; ++seed) {
        const Request request{.seed = seed, .formulaSizes = {12, 8}};
        const Snapshot run = runToEnd(request);
        ASSERT_EQ(run.status, Status::Found);
        EXPECT_TRUE(sameResult(run, runToEnd(request, 2)));
        for (const int n : {8, 12, 16}) {
            const Analysis f(functionOfFormula(treeOf(run.history.best()->genome), n));
            EXPECT_TRUE(f.selfDual && f.degree > 2) << seed << ' ' << n;
        }
    }
}

TEST(FormulaSearch, RefusesWhatCannotWork) {
    const std::vector<std::pair<Request, std::string>> cases{
        {{.formulaSizes = {6, 7}}, "even"},
        {{.formulaSizes = {18}}, "from 4 to 16"},
        {{.preset = Preset::Paper, .formulaSizes = {6}}, "fast preset"},
        {{.count = 2, .formulaSizes = {6}}, "count"},
        {{.minDegree = 5, .formulaSizes = {6, 8}}, "degree above 4"},
        {{.target = Target::AntiSelfDual, .formulaSizes = {6, 8}}, "divisible by 4"},
        {{.target = Target::AntiSelfDual, .formulaSizes = {6, 10, 14}}, "two other sizes"},
    };
    for (const auto& each : cases)
        EXPECT_TRUE(mentions(errorOf([&] { resolve(each.first); }), each.second));
}

TEST(FormulaSearch, ItsSettingsSurviveJsonAndPlans) {
    const Settings settings = resolve({.seed = 1, .formulaSizes = {6, 8, 10}});
    EXPECT_EQ(settingsFromJson(toJson(settings)), settings);
    EXPECT_EQ(resolve(requestFor(settings)), settings);
    EXPECT_TRUE(mentions(commandFor(settings), "construct --primary --sizes 6,8,10"));
    EXPECT_EQ(requestFromJson({{"primary", true}}).formulaSizes, settings.problem.formula()->sizes);
    EXPECT_EQ(requestFromJson({{"primary", true}, {"target", "anti-self-dual"}}).formulaSizes,
              (std::vector{6, 10}));
}

}  // namespace bentscope::test
