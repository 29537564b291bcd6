#include "app/python/binding.h"
#include "core/formats/write/class_export.h"
#include "core/goal/atlas_filter.h"
#include "core/search/limits.h"
#include "core/support/json.h"
#include "core/support/machine.h"

namespace bentscope::python {
namespace {

ClassifyOptions classifyOptionsOf(const Json& given) {
    const auto seconds = optionalField<double>(given, "seconds");
    requireSeconds(seconds);
    return {.equivalence = optionalField<Equivalence>(given, "equivalence"), .seconds = seconds};
}

/// The JSON that `work` gives, and whether Ctrl-C cut it short.
py::tuple outcomeOf(const std::function<Json(const Control&)>& work) {
    Json json;
    const bool interrupted = runKeeping([&](const Control& control) { json = work(control); });
    return py::make_tuple(jsonText(json), interrupted);
}

py::tuple classified(const std::vector<SubjectPtr>& subjects, const std::string& keywords) {
    const Json given = parseJson(keywords);
    ClassifyOptions options = classifyOptionsOf(given);
    const int jobs = optionalField<int>(given, "jobs").value_or(coreCount());
    requireJobs(jobs);
    const std::vector<TruthTable> functions = mapped(subjects, &Subject::function);
    return outcomeOf([&](const Control& control) {
        options.control = control.withJobs(jobs);
        return toJson(classify(functions, options));
    });
}

py::tuple compared(const Subject& f, const Subject& g, const std::string& keywords) {
    const ClassifyOptions options = classifyOptionsOf(parseJson(keywords));
    return outcomeOf([&](const Control& control) {
        return toJson(
            compare(f.function, g.function, options.equivalence, control.within(options.seconds)));
    });
}

py::tuple symmetries(const Subject& f, const std::string& keywords) {
    ClassifyOptions options = classifyOptionsOf(parseJson(keywords));
    return outcomeOf([&](const Control& control) {
        options.control = control;
        return toJson(SymmetryList({&f.function, 1}, options), {&f.function, 1});
    });
}

/// The summary, and the numbers of its classes.
py::tuple atlasSummary(const std::string& keywords) {
    const Json given = parseJson(keywords);
    const int n = field<int>(given, "n");
    auto [target, goal] = atlasQuery(n, optionalField<Target>(given, "target"),
                                     optionalField<std::string>(given, "goal"),
                                     optionalField<int>(given, "max_degree"));
    const AtlasSummary summary =
        summaryOf(atlasOf(n), target, classesMeeting(atlasOf(n), target, std::move(goal)));
    return py::make_tuple(jsonText(toJson(summary)), summary.numbers);
}

py::str atlasMember(int n, const std::string& target, int number) {
    return jsonText(memberJson(atlasOf(n), number, parseName<Target>(target, setting("target"))));
}

}  // namespace

void defineClasses(py::module_& module) {
    module.def("classify", classified);
    module.def("compare", compared);
    module.def("symmetry", symmetries);
    module.def("atlas", atlasSummary);
    module.def("atlas_member", atlasMember);
}

}  // namespace bentscope::python
