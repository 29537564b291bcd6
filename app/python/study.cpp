#include "app/python/binding.h"
#include "core/search/limits.h"
#include "core/study/conclusions.h"
#include "core/study/runner.h"
#include "core/study/tables.h"
#include "core/support/json.h"
#include "core/support/machine.h"

namespace bentscope::python {
namespace {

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

void defineStudy(py::module_& module) {
    module.def("run_study", makeRuns);
    module.def("report", studyReport);
}

}  // namespace bentscope::python
