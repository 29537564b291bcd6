#include "core/search/search.h"

#include <algorithm>

#include "app/python/binding.h"
#include "core/formats/write/function_json.h"
#include "core/search/checkpoint.h"
#include "core/search/limits.h"
#include "core/search/setting_table.h"
#include "core/search/settings_json.h"
#include "core/search/wording.h"
#include "core/support/json.h"

namespace bentscope::python {
namespace {

constexpr std::chrono::milliseconds kSliceTime(100);

/// Calls Python, so the search must hold the lock.
OwnFitness ownFitnessOf(py::function score) {
    return [score = std::move(score)](const TruthTable& f, std::span<const std::int32_t> walsh) {
        const py::tuple arguments = py::make_tuple(std::make_shared<Subject>(f), widened(walsh));
        PyObject* value = nullptr;
        enterPython([&] { value = PyObject_CallObject(score.ptr(), arguments.ptr()); });
        if (value == nullptr) throw py::error_already_set();
        // Core wants finite scores, and this one leaves room for the sum of a population's.
        constexpr double kWorst = -1e300;
        return std::max(py::reinterpret_steal<py::object>(value).cast<double>(), kWorst);
    };
}

/// A search that Python drives a slice at a time, as the command line does.
class DrivenSearch {
public:
    /// `driving` has the keywords that are not settings.
    DrivenSearch(const std::string& settings, const std::string& driving,
                 const std::optional<std::string>& resume,
                 const std::optional<py::function>& score) {
        const Json how = parseJson(driving);
        const Json given = parseJson(settings);
        seconds_ = optionalField<double>(how, "seconds");
        jobs_ = optionalField<int>(how, "jobs").value_or(1);
        requireSeconds(seconds_);
        if (resume) {
            runUnlocked([&](const Control&) { search_ = loadCheckpoint(*resume); });
            if (const auto budget = optionalField<std::uint64_t>(given, "evaluations"))
                search_->setBudget({budget});
        } else {
            Request request = requestFromJson(given);
            if (score) request.ownFitness = std::make_shared<OwnFitness>(ownFitnessOf(*score));
            search_ = std::make_unique<Search>(resolve(request));
            methodNote_ = methodNote(request);
        }
        requireMemoryFor(search_->settings(), jobs_);
        last_ = search_->snapshot();
    }

    /// False once it has ended, or its time is up.
    bool advance() {
        try {
            if (search_->settings().problem.ownFitness)
                advanceLocked();
            else
                runUnlocked([&](const Control& control) {
                    search_->advance({.time = kSliceTime,
                                      .jobs = jobs_,
                                      .control = control.within(left().count())});
                });
        } catch (const py::error_already_set&) {
            last_ = search_->snapshot();
            throw;
        }
        last_ = search_->snapshot();
        return last_.status == Status::Running && left().count() > 0;
    }

    bool hasBest() const { return last_.history.best() != nullptr; }

    /// The text of the result's file, the outcome in words, and each best so far. In a hurry, dear
    /// values that the search has not worked out get only a moment.
    py::tuple result(bool hurried) const {
        const Snapshot& snapshot = last_;
        std::string json;
        std::string words;
        runUnlocked([&](const Control& control) {
            const SearchResult result(snapshot, control.within(hurried ? 0 : left().count()));
            json = printJson(resultJson(result));
            words = outcomeText(snapshot, result.reached);
        });
        for (const std::string& note :
             {methodNote_, detourText(snapshot.settings), sampleNote(snapshot)})
            if (!note.empty()) words += ' ' + note;
        py::list history;
        for (const CandidatePtr& best : snapshot.history.bests)
            history.append(
                py::make_tuple(best->evaluation, best->score.fitness, best->nonlinearity));
        return py::make_tuple(textOf(json), withKeywords(words), history);
    }

    /// What to warn of before it runs, and after; either may be empty.
    py::str caution() const {
        const bool mayNotEnd = !seconds_ && last_.status == Status::Running;
        return withKeywords(mayNotEnd ? endlessNote(last_.settings) : "");
    }
    py::str advice() const { return withKeywords(adviceFor(last_)); }

    void checkpoint(const std::string& path) const {
        runUnlocked([&](const Control&) { saveCheckpoint(*search_, path); });
    }

private:
    /// One evaluation a call, so that an exception in the fitness loses no earlier one.
    void advanceLocked() {
        std::exception_ptr raised;
        const Control control = Control([&] {
                                    if (!raised && PyErr_CheckSignals() != 0)
                                        raised = std::make_exception_ptr(py::error_already_set());
                                    return raised != nullptr;
                                }).within(left().count());
        const auto end = Clock::now() + kSliceTime;
        do {
            search_->advance({.evaluations = 1, .time = kSliceTime, .control = control});
        } while (search_->status() == Status::Running && Clock::now() < end && !control.isOver());
        if (raised) std::rethrow_exception(raised);
    }

    std::chrono::duration<double> left() const {
        return std::chrono::duration<double>(seconds_.value_or(1e9)) - (Clock::now() - start_);
    }

    std::unique_ptr<Search> search_;
    /// As of the last slice.
    Snapshot last_;
    std::string methodNote_;
    std::optional<double> seconds_;
    int jobs_ = 1;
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

}  // namespace

void defineSearch(py::module_& module) {
    py::class_<DrivenSearch>(module, "Search")
        .def(py::init<const std::string&, const std::string&, const std::optional<std::string>&,
                      const std::optional<py::function>&>())
        .def("advance", &DrivenSearch::advance)
        .def("has_best", &DrivenSearch::hasBest)
        .def("result", &DrivenSearch::result)
        .def("caution", &DrivenSearch::caution)
        .def("advice", &DrivenSearch::advice)
        .def("checkpoint", &DrivenSearch::checkpoint);
    module.def("settings", settingRows);
    module.def("require_writable", [](const std::string& path) { requireWritable(path); });
    module.def("write_file", [](const std::string& path, const std::string& text) {
        runUnlocked([&](const Control&) { writeFile(path, text); });
    });
}

}  // namespace bentscope::python
