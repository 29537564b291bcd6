#include "core/boolean/annihilators.h"
#include "core/search/request.h"
#include "core/search/wording.h"
#include "core/support/json.h"
#include "tests/core/helpers.h"

namespace bentscope::test {
namespace {

/// Over from the time that it is asked once more than `patience`.
Control overAfter(int patience) {
    return Control([left = std::make_shared<std::atomic<int>>(patience)] { return --*left < 0; });
}

}  // namespace

TEST(Stopping, AStepThatIsCutShortIsMadeAgainAndChangesNoResult) {
    for (const Method method : {Method::Tree, Method::Bitstring, Method::Cartesian, Method::Tabu}) {
        const Request request{.n = 9,
                              .method = method,
                              .goal = parseGoal("algebraic-immunity = 3"),
                              .seed = 1,
                              .budget = method == Method::Tabu ? 5000U : 100U,
                              .count = 1000};
        auto search = std::make_unique<Search>(resolve(request));
        Random random(1);
        int stops = 0;
        for (; search->status() == Status::Running; ++stops) {
            search->advance({.control = overAfter(random.below(40 + 4 * stops))});
            if (stops % 3 == 0) search = std::make_unique<Search>(search->save());
        }
        EXPECT_GT(stops, 3) << nameOf(method);
        EXPECT_TRUE(sameResult(search->snapshot(), runToEnd(request))) << nameOf(method);
    }
}

TEST(Stopping, ReachesIntoAnEvaluation) {
    for (const Method method : {Method::Tree, Method::Bitstring}) {
        Search search(resolve(
            {.n = 11, .method = method, .goal = parseGoal("algebraic-immunity = 3"), .seed = 1}));
        search.advance({.evaluations = 1});
        const std::uint64_t before = search.evaluations();
        // Between steps alone, a control that is over already would let one more through.
        search.advance({.control = overAfter(0)});
        EXPECT_EQ(search.evaluations(), before) << nameOf(method);
    }
}

TEST(Stopping, ReachesIntoTheTransformsOfALargeFunction) {
    // An affine function is negabent, and each shift of it is the same or its complement.
    const Analysis large(TruthTable(20));
    for (const char* clause : {"negabent", "absolute-indicator = 1048576"}) {
        EXPECT_EQ(answerOf(checkGoal(large, parseGoal(clause), overAfter(0))), Answer::Unknown);
        EXPECT_EQ(answerOf(checkGoal(large, parseGoal(clause))), Answer::Yes);
    }
}

TEST(Stopping, BeforeTheFirstEvaluationClaimsNothing) {
    const SearchResult result(Search(resolve({.n = 8, .seed = 1})).snapshot());
    EXPECT_FALSE(result.found);
    EXPECT_EQ(answerOf(result.checks), Answer::Unknown);
    EXPECT_TRUE(mentions(outcomeText(result.run, result.reached), "before the first evaluation"));
}

TEST(Stopping, AControlIsAskedOutsideTheLockOfM4ri) {
    // Python's control waits for the interpreter, whose thread may be waiting for M4RI.
    const TruthTable quadratic = TruthTable::fromHex(6, "8777788878887888");
    int asked = 0;
    const Control reentering([&] {
        ++asked;
        return algebraicImmunity(quadratic) != 2;
    });
    EXPECT_EQ(algebraicImmunity(quadratic, reentering), 2);
    EXPECT_GT(asked, 0);
}

}  // namespace bentscope::test
