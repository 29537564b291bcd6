#include "core/search/driver.h"

#include "core/search/search.h"
#include "tests/core/helpers.h"

namespace bentscope::test {
namespace {

/// A slice of no time makes one step, so that a report follows each.
Driver steppingDriver(const Path& checkpoint) {
    Driver driver;
    driver.sliceTime = {};
    driver.checkpoint = checkpoint;
    driver.onFailedSave = [](const Error& error) { ADD_FAILURE() << error.what(); };
    return driver;
}

}  // namespace

TEST(Driver, SavesWhenItEndsIsStoppedOrAReportThrows) {
    const Scratch scratch;
    const Request request{.n = 8, .seed = 1};
    const Snapshot whole = runToEnd(request);
    Driver driver = steppingDriver(scratch / "run");

    Search first(resolve(request));
    const auto leave = [] { throw std::logic_error("the caller's own"); };
    EXPECT_THROW(driver.run(first, {}, leave), std::logic_error);
    const auto second = loadCheckpoint(scratch / "run");
    EXPECT_EQ(second->evaluations(), 1U);

    EXPECT_TRUE(driver.run(*second, Control([&] { return second->evaluations() >= 50; })));
    const auto third = loadCheckpoint(scratch / "run");
    EXPECT_EQ(third->evaluations(), 50U);

    EXPECT_TRUE(driver.run(*third, {}));
    EXPECT_TRUE(sameResult(loadCheckpoint(scratch / "run")->snapshot(), whole));
}

TEST(Driver, AFailedSaveIsToldAndLosesNoResult) {
    const Scratch scratch;
    Driver driver = steppingDriver(scratch / "no-folder" / "run");
    std::string told;
    driver.onFailedSave = [&](const Error& error) { told = error.what(); };
    Search search(resolve({.n = 4, .seed = 1}));
    EXPECT_FALSE(driver.run(search, {}));
    EXPECT_TRUE(mentions(told, "no-folder"));
    EXPECT_EQ(search.status(), Status::Found);
}

TEST(Driver, PaceAndWatchingChangeNoResult) {
    const Request request{.n = 6, .seed = 1, .budget = 300};
    Driver driver;
    driver.pace = 1e5;
    driver.watching = true;
    Search search(resolve(request));
    EXPECT_TRUE(driver.run(search, {}));
    EXPECT_TRUE(sameResult(search.snapshot(), runToEnd(request)));
}

TEST(Driver, WhatCameBeforeAFitnessThatThrowsStillCounts) {
    int calls = 0;
    const auto rising = [&](const TruthTable&, std::span<const std::int32_t>) {
        if (++calls == 10) throw std::logic_error("the user's own");
        return 1.0 * calls;
    };
    Search search(resolve({.n = 8, .seed = 1, .ownFitness = std::make_shared<OwnFitness>(rising)}));
    EXPECT_THROW(Driver().run(search, {}), std::logic_error);
    EXPECT_EQ(search.history().best()->score.fitness, 9);
}

}  // namespace bentscope::test
