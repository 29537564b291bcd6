#include "app/python/binding.h"
#include "core/formats/census_job.h"
#include "core/formats/setting_files.h"
#include "core/search/settings_json.h"
#include "core/support/json.h"

namespace bentscope::python {
namespace {

/// Its keys as JSON, its functions unless they are too many, and what to warn of.
py::tuple census(const std::string& settings, const std::string& keywords) {
    constexpr std::size_t kMostBytes = std::size_t{1} << 29;
    const Json given = parseJson(keywords);
    CensusJob job{requestFromJson(parseJson(settings)),
                  optionalField<int>(given, "max_degree"),
                  optionalField<bool>(given, "count_only").value_or(false),
                  optionalField<double>(given, "seconds"),
                  optionalField<std::string>(given, "shard"),
                  optionalField<std::string>(given, "output"),
                  optionalField<std::string>(given, "checkpoint")};
    const int jobs = optionalField<int>(given, "jobs").value_or(coreCount());
    std::optional<std::vector<SubjectPtr>> functions;
    std::vector<std::string> warnings;
    CensusOptions options;
    if (!job.countOnly) {
        functions.emplace();
        options.visit = [&](const TruthTable& f) {
            if (!functions) return;
            functions->push_back(std::make_shared<Subject>(f));
            if (functions->size() * (f.size() / 8 + 512) < kMostBytes) return;
            functions.reset();
            warnings.push_back("the functions are too many to keep; " + setting("output") +
                               " writes them to a file");
        };
    }
    Json summary;
    const bool interrupted = runKeeping([&](const Control& control) {
        warnings = readSymmetry(job.settings, control);
        const Census taken = runCensus(job, options, control.withJobs(jobs), summary);
        if (taken.failedSave) warnings.emplace_back(taken.failedSave->what());
    });
    if (interrupted) warnings.emplace_back("interrupted, so the census may not be complete");
    return py::make_tuple(jsonText(summary), functions, mapped(warnings, withKeywords));
}

}  // namespace

void defineCensus(py::module_& module) {
    module.def("census", census);
}

}  // namespace bentscope::python
