#include "core/support/json.h"

#include "core/formats/read/readers.h"
#include "core/formats/write/function_json.h"
#include "core/search/checkpoint.h"
#include "core/search/settings_json.h"
#include "core/tree/tree_text.h"

namespace bentscope {
namespace {

/// Where an object or a list of objects starts, after any title.
std::size_t jsonStart(const Source& source) {
    std::string_view rest = source.text;
    for (int line = 0; line < 20 && !rest.empty(); ++line) {
        const std::string_view here =
            rest.substr(std::min(rest.size(), rest.find_first_not_of(kSpaces)));
        const std::size_t brace = here.find_first_not_of("[ \t\n");
        if (brace != kNowhere && here[brace] == '{') {
            const std::size_t key = here.find_first_not_of(kSpaces, brace + 1);
            if (key == kNowhere || here[key] == '"') return source.offsetOf(here);
        }
        if (isData(shapeOf(trimmed(takeLine(rest))))) break;
    }
    return kNowhere;
}

TruthTable tableIn(Source& source, const Json& json) {
    const auto n = optionalField<int>(json, "n");
    for (const Notation notation : {Notation::Hex, Notation::Bits, Notation::Anf, Notation::Tree}) {
        const auto text = optionalField<std::string>(json, nameOf(notation).c_str());
        if (!text) continue;
        if (notation == Notation::Hex && n && isHexadecimal(*text)) {
            source.reserve(source.text, *n);
            source.reading.bitOrder = BitOrder::F0Last;
            return TruthTable::fromHex(*n, *text);
        }
        Reading inner = readText(*text, {.n = n, .notation = notation});
        source.reserve(source.text, inner.entries.front().function.variables());
        source.reading.bitOrder = inner.bitOrder;
        return std::move(inner.entries.front().function);
    }
    throw Error(R"(it has no "hex", "bits", "anf" or "tree")");
}

/// `context` holds the tree and symmetry: the function's own object, or the result around it.
Entry entryIn(Source& source, const Json& json, const Json& context,
              const std::optional<Settings>& settings) {
    Entry entry{.function = tableIn(source, json),
                .name = optionalField<std::string>(json, "name").value_or(""),
                .settings = settings,
                .origin = optionalField<std::string>(context, "origin").value_or("")};
    if (!source.isOurOwn) return entry;
    const int n = entry.function.variables();
    if (json.contains("settings")) entry.settings = settingsFromJson(json["settings"]);
    if (context.contains("symmetry") && context["symmetry"].is_array())
        entry.symmetry = symmetryFromJson(context["symmetry"], n);
    if (const auto tree = optionalField<std::string>(context, "tree");
        tree && !context.contains("proved") && !context.contains("budget")) {
        entry.tree = parseTree(*tree, variableNames(n));
        if (evaluate(entry.tree, terminalTables(n, entry.symmetry)) != entry.function)
            throw Error(R"(its "tree" and its "hex" are different functions)");
    }
    return entry;
}

void readDocument(Source& source, const Json& json) {
    for (const StoredFormat& format : {kFunctionsFormat, kStudyRunFormat}) {
        if (!hasFormat(json, format)) continue;
        requireFormat(json, format);
        source.isOurOwn = true;
    }
    std::optional<Settings> settings;
    if (source.isOurOwn && json.contains("settings")) settings = settingsFromJson(json["settings"]);
    const bool listed = json.contains("functions") && !json["functions"].empty();
    if (!listed && json.contains("functions") && !json.contains("function"))
        throw Error("its list of functions is empty");
    if (!listed && !json.is_array())
        return source.reading.entries.push_back(
            entryIn(source, json.contains("function") ? json["function"] : json, json, settings));
    for (const Json& item : listed ? listMember(json, "functions") : json) {
        try {
            source.reading.entries.push_back(entryIn(source, item, item, settings));
        } catch (const Error& error) {
            throw Error("function {}: {}", source.reading.entries.size() + 1, error.what());
        }
    }
}

}  // namespace

bool readJson(Source& source) {
    const std::size_t start = jsonStart(source);
    if (start == kNowhere) return false;
    std::replace_if(
        source.text.begin(), source.text.begin() + static_cast<std::ptrdiff_t>(start),
        [](char c) { return c != '\n'; }, ' ');
    const Json json = parseJson(source.text);
    if (!hasFormat(json, kCheckpointFormat)) {
        readDocument(source, json);
        return true;
    }
    source.isOurOwn = true;
    source.reading.entries = entriesOf(parseCheckpoint(source.text)->snapshot());
    return true;
}

}  // namespace bentscope
