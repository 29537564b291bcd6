#include "ui/pages/study/past_studies.h"

#include <set>

#include <QDateTime>

#include "core/study/plan.h"
#include "ui/support/storage.h"

namespace bentscope::ui {
namespace {

namespace fs = std::filesystem;

struct PastStudy {
    Path directory;
    fs::file_time_type changed;
    std::vector<Table::Value> row{};
};

std::vector<Path> childrenIn(const Path& directory) {
    std::error_code ignored;
    return {fs::directory_iterator(directory, ignored), fs::directory_iterator()};
}

/// The runs are counted and not read, which would take long.
PastStudy glanceAt(const Path& directory) {
    std::error_code ignored;
    PastStudy study{directory, std::max(fs::last_write_time(directory / "plan.json", ignored),
                                        fs::last_write_time(directory / "runs", ignored))};
    const auto second =
        std::chrono::floor<std::chrono::seconds>(std::chrono::file_clock::to_sys(study.changed));
    const QDateTime changed = QDateTime::fromSecsSinceEpoch(second.time_since_epoch().count());
    const std::string date = changed.toString("yyyy-MM-dd hh:mm").toStdString();
    const std::string folder = fromPath(directory.filename()).toStdString();
    try {
        const Plan plan = planFromJson(parseJson(readFile(directory / "plan.json")));
        const auto done =
            std::ranges::count(childrenIn(directory / "runs"), Path(".json"), &Path::extension);
        study.row = {date,
                     plan.name,
                     fmt::format("{}", fmt::join(plan.sizes(), ", ")),
                     Table::number(plan.cells.size()),
                     fmt::format("{} of {}", grouped(done), grouped(plan.totalRuns())),
                     folder};
    } catch (const Error&) {
        study.row = {date, std::string("cannot be read: open it to see why"), {}, {}, {}, folder};
    }
    return study;
}

std::vector<PastStudy> pastStudies(const Path& home, const QStringList& recent) {
    std::set<Path> directories;
    for (const Path& child : childrenIn(home)) directories.insert(child);
    for (const QString& path : recent) directories.insert(toPath(path));
    std::vector<PastStudy> studies;
    for (const Path& directory : directories)
        if (std::error_code ignored; fs::exists(directory / "plan.json", ignored))
            studies.push_back(glanceAt(directory));
    std::ranges::sort(studies, std::greater(), &PastStudy::changed);
    return studies;
}

}  // namespace

Path studiesDirectory() {
    return dataDirectory() / "studies";
}

PastStudies::PastStudies() {
    addView("Past studies", table_, "Enter or a double click opens a study.");
    connect(table_, &TableView::rowActivated, this,
            [this](std::size_t row) { emit chosen(fromPath(directories_[row])); });
}

void PastStudies::showEvent(QShowEvent* /*event*/) {
    job_.start([home = studiesDirectory(), recent = recentFiles()](
                   const std::stop_token&) { return pastStudies(home, recent); },
               [this](const std::vector<PastStudy>& studies) {
                   Table table{{"Last run", "Plan", "Sizes", "Cells", "Runs done", "Folder"}};
                   directories_.clear();
                   for (const PastStudy& study : studies) {
                       directories_.push_back(study.directory);
                       table.rows.push_back(study.row);
                   }
                   table_->setTable(std::move(table));
               });
}

}  // namespace bentscope::ui
