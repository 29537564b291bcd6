#include "core/formats/read/phases.h"
#include "core/formats/write/function_json.h"
#include "core/search/search.h"
#include "core/search/settings_json.h"

namespace bentscope::read {
namespace {

TruthTable tableIn(Source& source, const Json& json) {
    const auto n = optionalField<int>(json, "n");
    for (const Notation notation : {Notation::Hex, Notation::Bits, Notation::Anf, Notation::Tree}) {
        const auto text = optionalField<std::string>(json, nameOf(notation).c_str());
        if (!text) continue;
        if (notation == Notation::Hex && n && isHexadecimal(*text)) {
            source.reserve(source.text, *n);
            return source.ordered(TruthTable::fromHex(*n, *text), BitOrder::F0Last);
        }
        Reading inner = readText(*text, {.n = n, .notation = notation});
        source.reserve(source.text, inner.entries.front().function.variables());
        return source.ordered(std::move(inner.entries.front().function), inner.bitOrder);
    }
    throw Error(R"(it has no "hex", "bits", "anf" or "tree")");
}

/// `context` holds the tree and symmetry: the function's own object, or the result around it.
Entry entryIn(Source& source, const Json& json, const Json& context,
              const std::optional<Settings>& settings) {
    Entry entry{tableIn(source, json), optionalField<std::string>(json, "name").value_or("")};
    // In another order it is another function, of which the record says nothing.
    if (source.options.bitOrder == BitOrder::F0First ||
        source.options.variableOrder == VariableOrder::X1High)
        return entry;
    const int n = entry.function.variables();
    entry.origin = optionalField<std::string>(context, "origin").value_or("");
    entry.settings = json.contains("settings") ? settingsFromJson(json["settings"]) : settings;
    if (context.contains("symmetry") && context["symmetry"].is_array())
        entry.symmetry = symmetryFromJson(context["symmetry"], n);
    // The tree of a construction is over its seeds, and a study's may be.
    const bool mayBeRule = context.contains("proved") || context.contains("budget");
    if (mayBeRule && !context.contains("circuit")) return entry;
    entry.genome = genomeIn(context, entry.variables());
    if (const std::string_view noun = nounOf(entry.genome);
        !noun.empty() &&
        functionOf(entry.genome, entry.variables(), entry.symmetry) != entry.function)
        throw Error(R"(its "{}" and its "hex" are different functions)", noun);
    return entry;
}

void readDocument(Source& source, const Json& json) {
    requireFormat(json, hasFormat(json, kStudyRunFormat) ? kStudyRunFormat : kFunctionsFormat);
    std::optional<Settings> settings;
    if (json.contains("settings")) settings = settingsFromJson(json["settings"]);
    const bool listed = json.contains("functions") && !json["functions"].empty();
    if (!listed && json.contains("functions") && !json.contains("function"))
        throw Error("its list of functions is empty");
    if (!listed)
        return source.reading.entries.push_back(
            entryIn(source, json.contains("function") ? json["function"] : json, json, settings));
    for (const Json& item : listMember(json, "functions")) {
        try {
            source.reading.entries.push_back(entryIn(source, item, item, settings));
        } catch (const Error& error) {
            throw Error("function {}: {}", source.reading.entries.size() + 1, error.what());
        }
    }
}

/// From the brace that opens a line and one of our documents, after any title, to its last brace.
std::string_view storedJsonIn(std::string_view text) {
    const std::size_t stamp = text.find("\"bentscope-");
    const std::size_t open = text.find('{');
    if (stamp == kNowhere || open > stamp || contains(text.substr(0, open), "[") ||
        !trimmed(text.substr(0, stamp), " :\n\t").ends_with("\"format\""))
        return {};
    // One document a line is a list of results, and is split like other JSON.
    if (contains(text.substr(stamp), "}\n{")) return {};
    const std::size_t fence = text.find("\n```", stamp);
    return text.substr(open, fence == kNowhere ? fence : fence - open);
}

}  // namespace

bool readStoredJson(Source& source) {
    if (source.options.notation.value_or(Notation::Json) != Notation::Json) return false;
    const std::string_view place = storedJsonIn(source.text);
    if (place.empty()) return false;
    // With the title's line ends, so that errors give the right line.
    const std::string text =
        std::string(std::count(std::as_const(source.text).data(), place.data(), '\n'), '\n')
            .append(source.asWritten(place));
    const Json json = parseJson(text);
    if (hasFormat(json, kCheckpointFormat))
        source.reading.entries = entriesOf(parseCheckpoint(text)->snapshot());
    else
        readDocument(source, json);
    source.note(place, Fate::Read);
    source.reading.notation = Notation::Json;
    return source.statesBitOrder = true;
}

}  // namespace bentscope::read
