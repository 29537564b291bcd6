

#include "app/python/binding.h"
#include "core/formats/setting_files.h"
#include "core/formats/write/function_json.h"
#include "core/search/driver.h"
#include "core/search/limits.h"
#include "core/search/setting_table.h"
#include "core/search/settings_json.h"
#include "core/search/wording.h"
#include "core/study/report.h"

namespace bentscope::python {
namespace {

/// Calls Python, so the search must hold the lock.
OwnFitness ownFitnessOf(py::function score) {
    return [score = std::move(score)](const TruthTable& f, std::span<const std::int32_t> walsh) {
        const py::object value =
            call(score, py::make_tuple(std::make_shared<Subject>(f), widened(walsh)));
        // Core wants finite scores, and this one leaves room for the sum of a population's.
        constexpr double kWorst = -1e300;
        return std::max(value.cast<double>(), kWorst);
    };
}

/// A search, with its driver.
class DrivenSearch {
public:
    /// `driving` has the keywords that are not settings.
    DrivenSearch(const std::string& settings, const std::string& driving,
                 const std::optional<std::string>& resume,
                 const std::optional<py::function>& score) {
        const Json how = parseJson(driving);
        const Json given = parseJson(settings);
        seconds_ = optionalField<double>(how, "seconds");
        driver_.jobs = optionalField<int>(how, "jobs").value_or(1);
        requireSeconds(seconds_);
        if (resume) {
            runUnlocked([&](const Control&) { search_ = loadCheckpoint(*resume); });
            if (const auto budget = optionalField<std::uint64_t>(given, "evaluations"))
                search_->setBudget({budget});
        } else {
            Request request = requestFromJson(given);
            runUnlocked(
                [&](const Control& control) { warnings_ = readSymmetry(request, control); });
            if (score) request.ownFitness = std::make_shared<OwnFitness>(ownFitnessOf(*score));
            search_ = std::make_unique<Search>(resolve(request));
            methodNote_ = methodNote(request);
        }
        requireMemoryFor(search_->settings(), driver_.jobs);
    }

    /// Until it ends, its time is up, or a signal handler or `report` raises an exception.
    void run(const py::function& report, const std::optional<std::string>& checkpoint) {
        driver_.checkpoint = checkpoint;
        driver_.onFailedSave = [this](const Error& error) { failedSave_ = error.what(); };
        const auto drive = [&](const Control& control) {
            driver_.run(*search_, control.within(left().count()),
                        [&] { withLock([&] { call(report, py::tuple()); }); });
        };
        search_->settings().problem.ownFitness ? runLocked(drive) : runUnlocked(drive);
    }

    bool hasBest() const { return search_->history().best() != nullptr; }

    /// The text of the result's file, the outcome in words, and each best so far. In a hurry, dear
    /// values that the search has not worked out get only a moment.
    py::tuple result(bool hurried) const {
        const Snapshot snapshot = search_->snapshot();
        std::string json;
        std::string words;
        std::string origin;
        runUnlocked([&](const Control& control) {
            const SearchResult result(snapshot, control.within(hurried ? 0 : left().count()));
            json = printJson(resultJson(result));
            words = outcomeText(snapshot, result.reached);
            if (result.hasBest()) origin = entryOf(result).origin;
        });
        for (const std::string& note : {methodNote_, origin, sampleNote(snapshot)})
            if (!note.empty()) words += ' ' + note;
        py::list history;
        for (const CandidatePtr& best : snapshot.history.bests)
            history.append(
                py::make_tuple(best->evaluation, best->score.fitness, best->nonlinearity));
        return py::make_tuple(textOf(json), withKeywords(words), history);
    }

    /// What to warn of before it runs, and after; either may be empty.
    py::str caution() const {
        const bool mayNotEnd = !seconds_ && search_->status() == Status::Running;
        std::string text = mayNotEnd ? endlessNote(search_->settings()) : "";
        for (const std::string& warning : warnings_) text += (text.empty() ? "" : " ") + warning;
        return withKeywords(text);
    }
    py::str advice() const { return withKeywords(adviceFor(search_->snapshot())); }

    /// Why a checkpoint could not be saved since the last call; empty if none failed.
    py::str failedSave() { return withKeywords(std::exchange(failedSave_, {})); }

private:
    std::chrono::duration<double> left() const {
        return std::chrono::duration<double>(seconds_.value_or(1e9)) - (Clock::now() - start_);
    }

    std::unique_ptr<Search> search_;
    Driver driver_;
    std::string failedSave_;
    std::string methodNote_;
    std::vector<std::string> warnings_;
    std::optional<double> seconds_;
    Clock::time_point start_ = Clock::now();
};

/// The key, the help and the choices of each setting of a search for functions.
py::list settingRows() {
    py::list rows;
    for (const SettingRow& row : settingTable())
        if (row.offered.functions)
            rows.append(py::make_tuple(row.key, withKeywords(row.help), row.choices));
    return rows;
}

/// The built-in fitnesses run first, on all the jobs. A callable needs the lock, and this thread.
void makeRuns(const std::string& directory, const std::string& planText,
              const std::map<std::string, py::function>& callables, const std::string& keywords) {
    const Json how = parseJson(keywords);
    const int jobs = optionalField<int>(how, "jobs").value_or(coreCount());
    requireJobs(jobs);
    PlanChanges changes;
    for (const auto& [name, score] : callables)
        changes.fitnesses[name] = std::make_shared<OwnFitness>(ownFitnessOf(score));
    Study withCallables = Study::create(directory, planFromJson(parseJson(planText), changes));
    const auto run = [&](Study& study, const Control& control) {
        if (optionalField<bool>(how, "no_classes").value_or(false)) study.leaveClassesForLater();
        runStudy(study, {}, control, [](const StudyProgress&) {});
    };
    const bool interrupted = runKeeping([&](const Control& control) {
        Study builtIn(directory);
        run(builtIn, control.withJobs(jobs));
    });
    if (interrupted || callables.empty()) return;
    withCallables.refresh();
    runLocked([&](const Control& control) { run(withCallables, control); });
}

py::str studyReport(const std::string& directory) {
    Json json;
    runUnlocked([&](const Control&) {
        const Study study(directory);
        json = reportJson(study);
        json.update({{"runs", runsReport(study)},
                     {"convergence", convergenceReport(study)},
                     {"conclusions", conclusionsOf(study)}});
    });
    return jsonText(json);
}

}  // namespace

void defineSearch(py::module_& module) {
    py::class_<DrivenSearch>(module, "Search")
        .def(py::init<const std::string&, const std::string&, const std::optional<std::string>&,
                      const std::optional<py::function>&>())
        .def("run", &DrivenSearch::run)
        .def("has_best", &DrivenSearch::hasBest)
        .def("result", &DrivenSearch::result)
        .def("caution", &DrivenSearch::caution)
        .def("advice", &DrivenSearch::advice)
        .def("failed_save", &DrivenSearch::failedSave);
    module.def("settings", settingRows);
    module.def("require_writable", [](const std::string& path) { requireWritable(path); });
    module.def("write_file", [](const std::string& path, const std::string& text) {
        runUnlocked([&](const Control&) { writeFile(path, text); });
    });
    module.def("run_study", makeRuns);
    module.def("report", studyReport);
}

}  // namespace bentscope::python
