#include "app/python/binding.h"
#include "core/formats/write/sbox_json.h"

namespace bentscope::python {
namespace {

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

void defineSbox(py::module_& module) {
    module.def("sbox_summary", sboxSummary);
    module.def("sbox_table", sboxTable);
}

}  // namespace bentscope::python
