#include "ui/kept/run_store.h"

#include <cmath>
#include <ranges>

#include <fcntl.h>
#include <sys/file.h>

#include "core/search/progress.h"
#include "core/search/search.h"
#include "core/search/settings_json.h"

namespace bentscope::ui {
namespace {

namespace fs = std::filesystem;

constexpr const char* kSummaryFile = "summary.json";
constexpr const char* kCheckpointFile = "run.json";
constexpr const char* kSetAside = ".damaged";

/// The wait is short, because a program that has been suspended must not hold this one up. A file
/// system without locks is used without them.
void lockFolder(const Descriptor& folder, const Path& path) {
    for (int left = 100; ::flock(folder.get(), LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK;) {
        if (--left == 0) throw Error("another program is writing to {}", path.string());
        std::this_thread::sleep_for(std::chrono::milliseconds(10));
    }
}

/// None if it cannot be read.
std::vector<fs::directory_entry> entriesIn(const Path& folder) {
    std::vector<fs::directory_entry> entries;
    std::error_code error;
    for (fs::directory_iterator each(folder, error), end; each != end; each.increment(error))
        entries.push_back(*each);
    return entries;
}

/// Empty if the file is absent or damaged. Throws if it is newer, or cannot be read just now.
template <class Parse>
std::optional<RunSummary> soundSummary(const Path& path, const Parse& parse) {
    if (!fs::exists(path)) return std::nullopt;
    const std::string text = readFile(path);
    try {
        return parse(text);
    } catch (const NewerVersion&) {
        throw;
    } catch (const Error&) {
        return std::nullopt;
    }
}

std::optional<RunSummary> summaryIn(const Path& folder) {
    return soundSummary(folder / kSummaryFile, [&](std::string_view text) {
        return parseSummary(text, folder.filename());
    });
}

}  // namespace

RunSummary summaryOf(const Snapshot& run, std::string key) {
    RunSummary summary{std::move(key),  0,
                       run.settings,    run.status,
                       run.evaluations, run.status != Status::Running && hasFound(run)};
    const ProgressScale scale(run.settings);
    for (const CandidatePtr& best : run.history.bests)
        summary.leaders.push_back({best->evaluation, 100 * scale.of(*best, run.history),
                                   best->score.fitness, static_cast<double>(best->nonlinearity)});
    return summary;
}

std::string summaryText(const RunSummary& summary) {
    constexpr std::size_t kMostLeaders = 256;
    const std::size_t count = summary.leaders.size();
    const std::size_t stride = count / kMostLeaders + 1;
    const auto brief = [](double value) { return plainNumber(std::round(1000 * value) / 1000); };
    Json leaders = Json::array();
    for (std::size_t i = 0; i < count; ++i)
        if (const LeaderPoint& point = summary.leaders[i]; i % stride == 0 || i + 1 == count)
            leaders.push_back({point.evaluation, brief(point.progress), brief(point.fitness),
                               brief(point.nonlinearity)});
    Json json = stamp(kRunSummaryFormat);
    json["number"] = summary.number;
    json["settings"] = toJson(summary.settings);
    json["status"] = nameOf(summary.status);
    json["evaluations"] = summary.evaluations;
    json["found"] = summary.found;
    json["leaders"] = std::move(leaders);
    return seal(std::move(json));
}

RunSummary parseSummary(std::string_view text, std::string key) {
    const Json json = unseal(text, kRunSummaryFormat);
    RunSummary summary{std::move(key),
                       field<int>(json, "number"),
                       settingsFromJson(member(json, "settings")),
                       field<Status>(json, "status"),
                       field<std::uint64_t>(json, "evaluations"),
                       field<bool>(json, "found")};
    for (const Json& row : listMember(json, "leaders")) {
        if (!row.is_array() || row.size() != 4) throw Error("a leader must be four numbers");
        const auto at = [&](std::size_t i) { return valueAs<double>(row[i], "leaders"); };
        summary.leaders.push_back({valueAs<std::uint64_t>(row[0], "leaders"), at(1), at(2), at(3)});
    }
    return summary;
}

RunStore::RunStore(Path folder, StoreLimits limits) : folder_(std::move(folder)), limits_(limits) {}

void RunStore::keep(RunSummary summary, std::string checkpoint) {
    std::erase_if(waiting_, [&](const Waiting& run) {
        if (run.summary.key == summary.key) summary.number = run.summary.number;
        return run.summary.key == summary.key;
    });
    waiting_.push_back({std::move(summary), std::move(checkpoint)});
}

void RunStore::numberWaiting() {
    int highest = 0;
    for (const auto& [key, stored] : stored_)
        if (stored.summary) highest = std::max(highest, stored.summary->number);
    for (const Waiting& run : waiting_) highest = std::max(highest, run.summary.number);
    for (Waiting& run : waiting_) {
        if (run.summary.number > 0) continue;
        const auto known = stored_.find(run.summary.key);
        const bool isKnown = known != stored_.end() && known->second.summary;
        run.summary.number = isKnown ? known->second.summary->number : ++highest;
    }
}

std::string RunStore::writeWaiting() {
    std::string failure;
    std::erase_if(waiting_, [&](const Waiting& run) {
        stored_.erase(run.summary.key);
        try {
            write(run);
            return true;
        } catch (const std::exception& error) {
            failure = error.what();
            return false;
        }
    });
    std::size_t bytes = 0;
    for (Waiting& run : std::views::reverse(waiting_)) {
        bytes += run.checkpoint.size();
        if (bytes > limits_.waitingBytes) std::string().swap(run.checkpoint);
    }
    return failure;
}

void RunStore::write(const Waiting& run) const {
    const Path folder = folder_ / run.summary.key;
    makeDirectories(folder);
    const Descriptor lock(::open(folder.c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC));
    lockFolder(lock, folder);
    // Two windows that continue one run make the same run, so the further one holds all of both.
    const auto before = summaryIn(folder);
    if (before && before->evaluations > run.summary.evaluations) return;
    // A kill in the middle of a write leaves a part of a file.
    for (const fs::directory_entry& file : entriesIn(folder))
        if (file.path().filename().string().starts_with('.')) fs::remove(file);
    // The summary is the likelier to fit. Later ones follow the checkpoint that they describe.
    if (!before) writeFile(folder / kSummaryFile, summaryText(run.summary));
    if (!run.checkpoint.empty()) writeFile(folder / kCheckpointFile, run.checkpoint);
    if (before) writeFile(folder / kSummaryFile, summaryText(run.summary));
    markUsed(run.summary.key);
}

void RunStore::markUsed(const std::string& key) const {
    std::error_code ignored;
    fs::last_write_time(folder_ / key, fs::file_time_type::clock::now(), ignored);
}

std::string RunStore::checkpointOf(const std::string& key) const {
    for (const Waiting& run : waiting_)
        if (run.summary.key == key && !run.checkpoint.empty()) return run.checkpoint;
    if (std::error_code ignored; !fs::exists(folder_ / key / kCheckpointFile, ignored))
        throw Error("there was no room to keep its checkpoint");
    return readFile(folder_ / key / kCheckpointFile);
}

void RunStore::remove(const std::string& key) {
    std::erase_if(waiting_, [&](const Waiting& run) { return run.summary.key == key; });
    std::error_code ignored;
    fs::remove_all(folder_ / key, ignored);
}

RunStore::Stored RunStore::read(const fs::directory_entry& entry, RunListing& listing) {
    const Path& folder = entry.path();
    Stored stored{entry.last_write_time()};
    for (const fs::directory_entry& file : entriesIn(folder))
        if (file.is_regular_file()) stored.bytes += file.file_size();
    if (folder.extension() == kSetAside || stored.bytes == 0) return stored;
    try {
        const std::string key = folder.filename();
        const auto fromCheckpoint = [&](std::string_view text) {
            return summaryOf(parseCheckpoint(text)->snapshot(), key);
        };
        if (auto summary = summaryIn(folder)) {
            stored.summary = std::make_shared<RunSummary>(std::move(*summary));
        } else if (std::ranges::any_of(
                       waiting_, [&](const Waiting& run) { return run.summary.key == key; })) {
            return stored;
        } else if (auto mended = soundSummary(folder / kCheckpointFile, fromCheckpoint)) {
            keep(std::move(*mended), {});
        } else if (fs::exists(folder / kSummaryFile)) {
            const Path aside = folder_ / (key + kSetAside);
            fs::rename(folder, aside);
            listing.setAside.push_back(aside);
        }
    } catch (const NewerVersion&) {
        stored.newer = true;
    }
    return stored;
}

void RunStore::scan(RunListing& listing) {
    std::map<std::string, Stored> now;
    for (const fs::directory_entry& entry : entriesIn(folder_)) {
        try {
            if (!entry.is_directory()) continue;
            const std::string key = entry.path().filename();
            const auto known = stored_.find(key);
            const bool same = known != stored_.end() && known->second.summary &&
                              known->second.used == entry.last_write_time();
            now.emplace(key, same ? known->second : read(entry, listing));
        } catch (const std::exception&) {
            // Harmless: another window may be changing it, and the next listing tries again.
        }
    }
    stored_ = std::move(now);
}

RunListing RunStore::list() {
    RunListing listing;
    scan(listing);
    if (!waiting_.empty()) {
        numberWaiting();
        listing.failure = writeWaiting();
        scan(listing);
    }
    for (const Waiting& run : std::views::reverse(waiting_)) {
        listing.runs.push_back(std::make_shared<RunSummary>(run.summary));
        stored_.erase(run.summary.key);
    }
    std::vector<std::pair<std::string, Stored>> byUse(stored_.begin(), stored_.end());
    std::erase_if(byUse, [](const auto& each) { return each.second.newer; });
    std::ranges::sort(byUse, std::greater(), [](const auto& each) { return each.second.used; });
    std::uintmax_t bytes = 0;
    std::error_code ignored;
    for (std::size_t i = 0; i < byUse.size(); ++i) {
        const auto& [key, stored] = byUse[i];
        if (i >= limits_.runs) {
            remove(key);
            continue;
        }
        if (stored.summary) listing.runs.push_back(stored.summary);
        bytes += stored.bytes;
        if (bytes > limits_.bytes && fs::remove(folder_ / key / kCheckpointFile, ignored)) {
            // That was no use of it.
            fs::last_write_time(folder_ / key, stored.used, ignored);
            stored_.erase(key);
        }
    }
    return listing;
}

}  // namespace bentscope::ui
