#include <QCoreApplication>
#include <QDeadlineTimer>

#include "core/support/json.h"
#include "tests/core/helpers.h"
#include "ui/kept/run_keeper.h"
#include "ui/worker/job.h"
#include "ui/worker/recent_results.h"
#include "ui/worker/search_runner.h"

namespace bentscope::test {

class Worker : public ::testing::Test {
protected:
    template <class Condition>
    static bool eventually(Condition condition) {
        for (const QDeadlineTimer deadline(120'000); !condition() && !deadline.hasExpired();)
            QCoreApplication::processEvents();
        return condition();
    }

private:
    int argc_ = 0;
    QCoreApplication application_{argc_, nullptr};
};

TEST_F(Worker, RandomOrdersNeverChangeTheResult) {
    const Scratch scratch;
    const Request request{.n = 12, .seed = 2, .budget = 30'000};
    ui::SearchRunner runner;
    Random random(1);
    runner.start(resolve(request), 2);
    ASSERT_TRUE(eventually([&] { return runner.snapshot() != nullptr; }));
    for (int i = 0; i < 200; ++i) {
        switch (random.below(8)) {
            case 0: runner.pause(); break;
            case 1: runner.resume(1 + random.below(3)); break;
            case 2: runner.step(); break;
            case 3: runner.stop(); break;
            case 4: runner.setPace(random.coin() ? Pace(3000) : Pace()); break;
            case 5: runner.save(scratch / "run.json"); break;
            case 6: EXPECT_TRUE(runner.checkpoint().valid()); break;
            default: ASSERT_TRUE(eventually([&] { return runner.isSettled(); }));
        }
    }
    runner.stop();
    ASSERT_TRUE(eventually([&] { return runner.isSettled(); }));
    Request sameLength = request;
    sameLength.budget = runner.snapshot()->evaluations;
    const Snapshot plain = runToEnd(sameLength);
    EXPECT_EQ(bestOf(*runner.snapshot()), bestOf(plain));
    EXPECT_EQ(runner.snapshot()->evaluations, plain.evaluations);
}

TEST_F(Worker, AnOrderThatWaitsCutsAnEvaluationShort) {
    auto search = std::make_unique<Search>(resolve({.n = 9,
                                                    .method = Method::Bitstring,
                                                    .goal = parseGoal("algebraic-immunity = 2"),
                                                    .seed = 1}));
    search->advance({.evaluations = 1});
    ui::SearchWorker worker;
    worker.adopt(std::move(search));
    worker.ordersWaiting = 1;
    worker.step();
    EXPECT_EQ(worker.search().evaluations(), 1U);
    worker.ordersWaiting = 0;
    worker.step();
    EXPECT_GT(worker.search().evaluations(), 1U);
}

TEST_F(Worker, APausedRunStandsStill) {
    ui::SearchRunner runner;
    runner.start(resolve({.n = 12, .method = Method::Bitstring, .seed = 1}), 1);
    ASSERT_TRUE(
        eventually([&] { return runner.snapshot() && runner.snapshot()->evaluations > 0; }));
    runner.pause();
    ASSERT_TRUE(eventually([&] { return runner.isSettled(); }));
    // Between any two of these, a running worker would make a slice.
    for (int turn = 0; turn < 20; ++turn)
        EXPECT_EQ(runner.checkpoint().get().snapshot->evaluations, runner.snapshot()->evaluations);
}

TEST_F(Worker, ARunThatIsLeftAndTakenUpAgainIsTheSameRun) {
    const Scratch scratch;
    const Request request{.n = 10, .seed = 3};
    ui::SearchRunner runner;
    ui::RunKeeper keeper(runner, scratch / "runs");
    const auto settles = [&] { return eventually([&] { return runner.isSettled(); }); };
    runner.setPace(2000);
    std::array<std::string, 2> keys;
    for (std::string& key : keys) {
        runner.start(resolve(request), 1);
        ASSERT_TRUE(settles());
        key = runner.key();
    }
    for (int turn = 0; turn < 10; ++turn) {
        keeper.open(keys[turn % 2]);
        runner.resume(1);
        ASSERT_TRUE(settles());
        EXPECT_EQ(runner.key(), keys[turn % 2]);
    }
    runner.setPace({});
    ASSERT_TRUE(
        eventually([&] { return runner.state() == ui::RunState::Ended && keeper.isSettled(); }));
    const Snapshot plain = runToEnd(request);
    EXPECT_EQ(bestOf(*runner.snapshot()), bestOf(plain));
    ASSERT_EQ(keeper.runs().size(), 2U);
    EXPECT_EQ(keeper.find(keys[1])->evaluations, plain.evaluations);
}

TEST_F(Worker, ThreadsShareARecentResultButNotAFailure) {
    ui::RecentResults<int> recent;
    const TruthTable f = TruthTable::from(4, [](Row x) { return x == 0; });
    EXPECT_THROW(recent.of(f, {}, []() -> int { throw Error("it broke"); }), Error);
    std::atomic<int> calls = 0;
    std::array<int, 8> answers{};
    {
        std::array<std::jthread, answers.size()> threads;
        for (std::size_t i = 0; i < threads.size(); ++i)
            threads[i] =
                std::jthread([&, i] { answers[i] = recent.of(f, {}, [&] { return ++calls; }); });
    }
    EXPECT_EQ(std::ranges::count(answers, 1), 8);
}

TEST_F(Worker, OnlyTheLatestJobIsDelivered) {
    std::vector<int> delivered;
    QString failure;
    ui::Job job([&](const QString& message) { failure = message; });
    for (int i = 1; i <= 50; ++i)
        job.start([i](const std::stop_token&) { return i; },
                  [&](int value) { delivered.push_back(value); });
    ASSERT_TRUE(eventually([&] { return !job.isBusy(); }));
    EXPECT_EQ(delivered, std::vector{50});
    job.start([](const std::stop_token&) -> int { throw Error("it broke"); }, [](int) {});
    ASSERT_TRUE(eventually([&] { return !job.isBusy(); }));
    EXPECT_EQ(failure.toStdString(), "It broke.");
}

}  // namespace bentscope::test
