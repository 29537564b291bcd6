#include "ui/kept/run_keeper.h"

#include "ui/worker/strings.h"

namespace bentscope::ui {
namespace {

constexpr std::chrono::milliseconds kCheckpointInterval(2000);
/// A large run is kept less often, so that keeping takes at most this part of the time.
constexpr int kRunTimePerKeepTime = 20;

}  // namespace

RunKeeper::RunKeeper(SearchRunner& runner, Path folder)
    : runner_(runner), store_(std::move(folder)) {
    timer_.setInterval(kCheckpointInterval);
    connect(&timer_, &QTimer::timeout, this, [this] {
        if (isSettled()) keepProgress();
        if (isSettled() && !failure_.isEmpty()) refresh();
    });
    timer_.start();
    connect(&runner, &SearchRunner::leaving, this, &RunKeeper::keepProgress);
    connect(&runner, &SearchRunner::began, this, [this] {
        const bool isKept = find(runner_.key()) != nullptr;
        keptAt_ = isKept ? std::optional(runner_.snapshot()->evaluations) : std::nullopt;
        timer_.setInterval(kCheckpointInterval);
        noteRun();
        isKept ? ask([this, key = runner_.key()] { store_.markUsed(key); }) : keepProgress();
    });
    connect(&runner, &SearchRunner::changed, this, &RunKeeper::followRunner);
    refresh();
}

RunKeeper::~RunKeeper() {
    blockSignals(true);
    runner_.haltQuietly();
    keepProgress();
    if (!failure_.isEmpty()) refresh();
}

RunSummaryPtr RunKeeper::find(const std::string& key) const {
    const auto found = std::ranges::find(runs_, key, &RunSummary::key);
    return found == runs_.end() ? nullptr : *found;
}

/// Steps come quickly one after another, and are left to the timer.
void RunKeeper::followRunner() {
    const bool paused = runner_.state() == RunState::Paused && !runner_.isStepping();
    if ((paused || runner_.state() == RunState::Ended) && runner_.isSettled()) keepProgress();
}

void RunKeeper::noteRun() {
    const auto place = std::ranges::find(runs_, runner_.key(), &RunSummary::key);
    auto summary = std::make_shared<RunSummary>(summaryOf(*runner_.snapshot(), runner_.key()));
    // The store has the last word, since another window may have taken the next number.
    const int next = runs_.empty() ? 1 : runs_.front()->number + 1;
    summary->number = place != runs_.end() ? (*place)->number : next;
    if (place != runs_.end())
        *place = std::move(summary);
    else
        runs_.insert(runs_.begin(), std::move(summary));
    emit changed();
}

void RunKeeper::keepProgress() {
    const SnapshotPtr& run = runner_.snapshot();
    if (!run || runner_.isChangingRuns() || !find(runner_.key())) return;
    const bool moving = runner_.state() == RunState::Running || !runner_.isSettled();
    if (!moving && keptAt_ == run->evaluations) return;
    keptAt_ = moving ? std::nullopt : std::optional(run->evaluations);
    noteRun();
    ask([this, key = runner_.key(),
         taken = std::make_shared<std::future<Checkpoint>>(runner_.checkpoint())] {
        const auto start = Clock::now();
        Checkpoint checkpoint = taken->get();
        std::string text;
        try {
            if (checkpoint.state.valid())
                text = checkpointText(checkpoint.snapshot->settings, checkpoint.state.get());
        } catch (const std::exception&) {
            // Harmless: with no memory for the checkpoint, the summary still repeats the run.
        }
        store_.keep(summaryOf(*checkpoint.snapshot, key), std::move(text));
        answers_.post([this, spent = Clock::now() - start] {
            timer_.setInterval(std::max(
                kCheckpointInterval,
                std::chrono::round<std::chrono::milliseconds>(kRunTimePerKeepTime * spent)));
        });
    });
}

void RunKeeper::open(const std::string& key) {
    const auto text = disk_.post([this, key] { return store_.checkpointOf(key); }).share();
    runner_.open([text] { return parseCheckpoint(text.get()); }, key);
}

void RunKeeper::remove(const std::string& key) {
    std::erase_if(runs_, [&](const RunSummaryPtr& run) { return run->key == key; });
    if (runner_.key() == key && !runner_.isChangingRuns()) runner_.clear();
    damage_.clear();
    ask([this, key] { store_.remove(key); });
    emit changed();
}

void RunKeeper::refresh() {
    ask([] {});
}

/// Each piece of work is answered with a listing.
void RunKeeper::ask(std::function<void()> work) {
    ++pending_;
    disk_.post(std::move(work));
    disk_.post(
        [this] { answers_.post([this, listing = store_.list()] { takeListing(listing); }); });
}

void RunKeeper::takeListing(const RunListing& listing) {
    if (!listing.setAside.empty())
        damage_ = "A kept run was too damaged to read. What is left of it is in " +
                  fromPath(listing.setAside.back()) + '.';
    failure_ = listing.failure.empty()
                   ? QString()
                   : sentence(listing.failure) + " Runs wait in memory, and are tried again.";
    // An older listing would lack what has been done since.
    if (--pending_ > 0) return;
    std::vector<RunSummaryPtr> runs = listing.runs;
    if (const RunSummaryPtr own = runner_.snapshot() ? find(runner_.key()) : nullptr) {
        auto numbered = std::make_shared<RunSummary>(*own);
        const auto listed = std::ranges::find(runs, own->key, &RunSummary::key);
        if (listed == runs.end()) {
            runs.push_back(own);
        } else {
            numbered->number = (*listed)->number;
            *listed = std::move(numbered);
        }
    }
    std::ranges::sort(runs, std::greater(),
                      [](const RunSummaryPtr& run) { return std::pair(run->number, run->key); });
    runs_ = std::move(runs);
    emit changed();
    if (!std::exchange(listed_, true) && !listing.runs.empty())
        emit lastUsedFound(listing.runs.front()->key);
}

}  // namespace bentscope::ui
