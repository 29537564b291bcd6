#include "ui/kept/run_store.h"

#include <csignal>

#include <sys/resource.h>

#include "core/search/search.h"
#include "core/support/json.h"
#include "tests/core/helpers.h"

namespace bentscope::test {
namespace {

/// The same search each time, after so many evaluations.
void keepRun(ui::RunStore& store, const std::string& key, std::uint64_t evaluations) {
    Search search(resolve({.n = 12, .seed = 1}));
    search.advance({.evaluations = evaluations});
    store.keep(ui::summaryOf(search.snapshot(), key),
               checkpointText(search.settings(), search.save()));
}

std::uint64_t resumesAt(const ui::RunStore& store, const std::string& key) {
    return parseCheckpoint(store.checkpointOf(key))->evaluations();
}

/// As "a1 b2", by key and number.
std::string namesIn(const ui::RunListing& listing) {
    std::set<std::string> names;
    for (const ui::RunSummaryPtr& run : listing.runs)
        names.insert(run->key + std::to_string(run->number));
    return fmt::format("{}", fmt::join(names, " "));
}

/// While it lasts, no file can grow past this size.
class FullDisk {
public:
    explicit FullDisk(rlim_t bytes) : handler_(std::signal(SIGXFSZ, SIG_IGN)) {
        ::getrlimit(RLIMIT_FSIZE, &usual_);
        const rlimit limit{bytes, usual_.rlim_max};
        ::setrlimit(RLIMIT_FSIZE, &limit);
    }
    FullDisk(const FullDisk&) = delete;
    FullDisk& operator=(const FullDisk&) = delete;
    ~FullDisk() {
        ::setrlimit(RLIMIT_FSIZE, &usual_);
        std::signal(SIGXFSZ, handler_);
    }

private:
    rlimit usual_{};
    void (*handler_)(int);
};

}  // namespace

TEST(RunStore, TwoProgramsNumberInTurnAndKeepTheFurtherRun) {
    const Scratch scratch;
    ui::RunStore first(scratch.path());
    ui::RunStore second(scratch.path());
    keepRun(first, "a", 50);
    first.list();
    keepRun(second, "b", 10);
    keepRun(second, "a", 80);
    second.list();
    keepRun(first, "a", 60);
    EXPECT_EQ(namesIn(first.list()), "a1 b2");
    EXPECT_EQ(resumesAt(first, "a"), 80U);
    second.remove("b");
    EXPECT_EQ(namesIn(first.list()), "a1");
}

TEST(RunStore, ASummaryOfVersion1Opens) {
    const ui::RunSummary run = ui::parseSummary(readFile(FIXTURES "/run-summary-v1.json"), "a");
    EXPECT_EQ(goalText(run.settings.problem.goal), "nonlinearity >= 242");
    EXPECT_TRUE(run.number == 1 && run.found);
    EXPECT_EQ(run.leaders.back().nonlinearity, 242);
}

// The expected result is that of the release whose window kept the run.
TEST(RunStore, ARunKeptByTheThirdReleaseGoesOn) {
    const Scratch scratch;
    std::filesystem::copy(FIXTURES "/third-release/kept", scratch.path(),
                          std::filesystem::copy_options::recursive);
    ui::RunStore store(scratch.path());
    const ui::RunSummaryPtr run = store.list().runs.at(0);
    EXPECT_EQ(run->evaluations, 1241U);
    const auto search = parseCheckpoint(store.checkpointOf(run->key));
    search->advance({});
    EXPECT_EQ(search->evaluations(), 9667U);
    EXPECT_EQ(bestOf(search->snapshot()).hex(),
              "e1e111111e1eeeeee11e11ee1ee1ee111e1eeeee1e1eeeee1ee1ee111ee1ee11");
}

TEST(RunStore, AFullDiskLosesNothingAndIsTriedAgain) {
    const Scratch scratch;
    ui::RunStore store(scratch.path());
    keepRun(store, "a", 20);
    store.list();
    keepRun(store, "a", 40);
    keepRun(store, "b", 30);
    ui::RunListing listing;
    {
        const FullDisk full(100);
        listing = store.list();
    }
    EXPECT_NE(listing.failure.find("File too large"), std::string::npos);
    EXPECT_EQ(namesIn(listing), "a1 b2");
    EXPECT_EQ(resumesAt(store, "a"), 40U);
    EXPECT_EQ(resumesAt(ui::RunStore(scratch.path()), "a"), 20U);

    EXPECT_EQ(store.list().failure, "");
    ui::RunStore later(scratch.path());
    EXPECT_EQ(namesIn(later.list()), "a1 b2");
    EXPECT_EQ(resumesAt(later, "a"), 40U);
}

TEST(RunStore, DamageCostsOnlyWhatIsDamaged) {
    const Scratch scratch;
    ui::RunStore store(scratch.path());
    for (const char* key : {"a", "b", "c", "d"}) keepRun(store, key, 20);
    store.list();
    for (const char* file : {"a/summary.json", "b/run.json", "c/summary.json", "c/run.json"})
        writeFile(scratch / file, readFile(scratch / file).substr(0, 200));
    writeFile(scratch / "stray", "no run");

    ui::RunStore later(scratch.path());
    const ui::RunListing listing = later.list();
    EXPECT_EQ(namesIn(listing), "a5 b2 d4");
    EXPECT_EQ(listing.setAside, std::vector{scratch / "c.damaged"});
    EXPECT_EQ(resumesAt(later, "a"), 20U);
    EXPECT_THROW(resumesAt(later, "b"), Error);
    EXPECT_TRUE(later.list().setAside.empty());
}

TEST(RunStore, PastItsLimitsTheLeastUsedGoAndNewerFormatsStay) {
    const Scratch scratch;
    ui::RunStore roomy(scratch.path());
    for (const char* key : {"a", "b", "c", "d"}) keepRun(roomy, key, 200);
    roomy.list();
    makeDirectories(scratch / "newer");
    writeFile(scratch / "newer/summary.json",
              seal(stamp({ui::kRunSummaryFormat.name, ui::kRunSummaryFormat.version + 1})));
    auto time = std::filesystem::file_time_type::clock::now() - std::chrono::hours(9);
    for (const char* key : {"newer", "a", "b", "c", "d"})
        std::filesystem::last_write_time(scratch / key, time += std::chrono::hours(1));
    roomy.markUsed("a");

    const std::uintmax_t each =
        file_size(scratch / "a/run.json") + file_size(scratch / "a/summary.json");
    ui::RunStore small(scratch.path(), {.runs = 3, .bytes = 2 * each + 100});
    const ui::RunListing listing = small.list();
    EXPECT_EQ(namesIn(listing), "a1 c3 d4");
    EXPECT_EQ(listing.runs.front()->key, "a");
    EXPECT_EQ(resumesAt(small, "d"), 200U);
    EXPECT_THROW(small.checkpointOf("c"), Error);
    EXPECT_FALSE(exists(scratch / "b"));
    EXPECT_TRUE(exists(scratch / "newer/summary.json"));
}

}  // namespace bentscope::test
