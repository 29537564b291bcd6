#include <cstring>

#include "app/python/binding.h"
#include "core/boolean/anf.h"
#include "core/classes/invariants.h"
#include "core/formats/read/reading.h"
#include "core/formats/write/function_json.h"
#include "core/formats/write/writing.h"

namespace bentscope::python {
namespace {

/// A method of `Table`, which gives up the lock unless its function is so small that taking the
/// lock back could cost more than the work.
template <class Result, class... Arguments>
auto method(Result (*work)(const Subject&, const Control&, Arguments...)) {
    return [work](const Subject& subject, Arguments... arguments) {
        constexpr int kLargestLocked = 8;
        if (subject.function.variables() <= kLargestLocked)
            return work(subject, Control(), arguments...);
        Result result{};
        runUnlocked([&](const Control& control) { result = work(subject, control, arguments...); });
        return result;
    };
}

SubjectPtr subjectOfBytes(int n, std::string_view bytes) {
    std::vector<Word> words(wordsFor(8 * bytes.size()));
    if (!bytes.empty()) std::memcpy(words.data(), bytes.data(), bytes.size());
    return std::make_shared<Subject>(TruthTable(n, words));
}

py::bytes bytesOf(const Subject& subject) {
    const TruthTable& f = subject.function;
    return {reinterpret_cast<const char*>(f.words().data()), (std::size_t{f.size()} + 7) / 8};
}

py::bytes spectrumOf(const Subject& subject) {
    const auto analysed = +[](const Subject& s, const Control&) { return &s.analysis(); };
    return widened(method(analysed)(subject)->spectrum);
}

PropertyValue propertyOf(const Subject& subject, const Control& control, std::size_t row) {
    return valueOf(valuesOf<Property>().at(row), subject.analysis(), control);
}

bool meetsText(const Subject& subject, const Control& control, const std::string& goal) {
    const Analysis& analysis = subject.analysis();
    const Goal asked = parseGoal(goal);
    const Answer answer = meets(analysis, asked, control);
    if (answer == Answer::Unknown)
        throw Error("the goal cannot be decided: {}",
                    whyUnknown(checkGoal(analysis, asked, control), analysis.n()));
    return answer == Answer::Yes;
}

std::string anfOf(const Subject& subject, const Control& /*control*/) {
    return anfText(monomials(moebius(subject.function)));
}

SubjectPtr dualSubject(const Subject& subject, const Control& /*control*/) {
    const std::optional<TruthTable>& dual = subject.analysis().dual;
    return dual ? std::make_shared<Subject>(*dual) : nullptr;
}

std::optional<double> paperFitness(const Subject& subject, const Control& /*control*/,
                                   const std::string& name) {
    const int n = subject.function.variables();
    if (n % 2 != 0) return std::nullopt;
    return fitnessOf(subject.analysis().tally(kUsualTarget), n, parseName<Fitness>(name, "name"));
}

std::optional<int> rankOf(const Subject& subject, const Control& control) {
    if (subject.function.variables() > kMaxRankVariables) return std::nullopt;
    return twoRank(subject.function, control);
}

std::optional<std::vector<Row>> subspaceOf(const Subject& subject, const Control& control) {
    if (subject.function.variables() > kMaxLinearityVariables) return std::nullopt;
    return linearitySubspace(subject.function, control).basis();
}

template <Json (*Witness)(const TruthTable&, const Control&)>
std::string witnessOf(const Subject& subject, const Control& control) {
    return Witness(subject.function, control).dump();
}

/// The verdict, its reason, and the start of the formula.
std::array<std::string, 3> summaryOf(const Subject& subject, const Control& /*control*/) {
    constexpr std::size_t kMostTermsShown = 48;
    const Analysis& analysis = subject.analysis();
    return {verdictOf(analysis), reasonFor(analysis, analysis.nearestTarget()),
            anfSummary(analysis.anf, kMostTermsShown)};
}

std::string written(const Subject& subject, const Control& control, const std::string& to,
                    const std::string& name) {
    const Entry entry{.function = subject.function, .name = name};
    return writeEntries({&entry, 1}, parseName<Notation>(to, setting("to"), canWrite), control);
}

/// From the text of a result, which holds its trees and circuits.
py::str convertedResult(const std::string& file, const std::string& to) {
    const auto notation = parseName<Notation>(to, setting("to"), canWrite);
    std::string text;
    runUnlocked([&](const Control& control) {
        text = writeEntries(readText(file).entries, notation, control);
    });
    return textOf(text);
}

ReadOptions readOptionsOf(const std::string& keywords) {
    const Json given = parseJson(keywords);
    ReadOptions options;
    for (const ReadOptionRow& row : readOptionTable()) {
        if (!given.contains(row.key)) continue;
        const Json& value = given[row.key];
        row.read(options, value.is_string() ? value.get<std::string>() : value.dump(), row.key);
    }
    return options;
}

/// The functions with their names, and the warnings.
py::tuple readSource(const std::string& source, bool isPath, const std::string& keywords) {
    const ReadOptions options = readOptionsOf(keywords);
    Reading reading;
    runUnlocked([&](const Control&) {
        reading = isPath ? readFunctions(source, options) : readText(source, options);
    });
    py::list functions;
    for (Entry& entry : reading.entries)
        functions.append(py::make_tuple(std::make_shared<Subject>(std::move(entry.function)),
                                        textOf(entry.name)));
    py::list warnings;
    for (const std::string& warning : reading.warnings) warnings.append(withKeywords(warning));
    return py::make_tuple(functions, warnings);
}

/// The key, the meaning and the Python type of each row, and whether it has a size limit.
py::list propertyRows() {
    py::list rows;
    for (const PropertyRow& row : propertiesOfFunctions())
        rows.append(py::make_tuple(keyOf(row.property), row.meaning,
                                   row.scale == Scale::YesNo   ? "bool"
                                   : row.scale == Scale::Ratio ? "float"
                                                               : "int",
                                   row.maxVariables < kMaxVariables));
    return rows;
}

py::str sboxSummary(std::vector<Word> words) {
    const Sbox box(std::move(words));
    if (box.inputs() > kMaxSboxInputs) box.requireSmall();
    Json json;
    runUnlocked([&](const Control& control) { json = sboxJson(box, control); });
    return jsonText(json);
}

/// Row after row.
py::bytes sboxTable(std::vector<Word> words, bool linear) {
    const Sbox box(std::move(words));
    std::vector<std::int32_t> values;
    runUnlocked([&](const Control& control) {
        for (const auto& row : linear ? box.linearTable(control) : box.differenceTable())
            values.insert(values.end(), row.begin(), row.end());
    });
    return widened(values);
}

}  // namespace

void defineFunctions(py::module_& module) {
    py::class_<Subject, SubjectPtr>(module, "Table")
        .def(py::init(&subjectOfBytes))
        .def("n", [](const Subject& subject) { return subject.function.variables(); })
        .def("weight", [](const Subject& subject) { return subject.function.weight(); })
        .def("hex", [](const Subject& subject) { return subject.function.hex(); })
        .def("packed", bytesOf)
        .def("spectrum", spectrumOf)
        .def("value", method(propertyOf))
        .def("meets", method(meetsText))
        .def("anf", method(anfOf))
        .def("dual", method(dualSubject))
        .def("fitness", method(paperFitness))
        .def("rank", method(rankOf))
        .def("subspace", method(subspaceOf))
        .def("annihilator", method(witnessOf<annihilatorJson>))
        .def("flat", method(witnessOf<flatJson>))
        .def("summary", method(summaryOf))
        .def("write", method(written));
    module.attr("max_variables") = kMaxVariables;
    module.def("properties", propertyRows);
    module.def("read", readSource);
    module.def("convert", convertedResult);
    py::list keywords;
    for (const ReadOptionRow& row : readOptionTable()) keywords.append(row.key);
    module.attr("reading_options") = keywords;
    module.def("sbox_summary", sboxSummary);
    module.def("sbox_table", sboxTable);
}

}  // namespace bentscope::python
