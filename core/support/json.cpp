#include "core/support/json.h"

#include <cmath>

namespace bentscope {
namespace {

/// The library copies and prints values by recursion, so depth is checked on the text first.
void requireShallow(std::string_view text) {
    int depth = 0;
    std::size_t line = 1;
    std::size_t lineStart = 0;
    bool quoted = false;
    for (std::size_t i = 0; i < text.size(); ++i) {
        const char c = text[i];
        if (c == '\n') {
            ++line;
            lineStart = i + 1;
        } else if (c == '"') {
            quoted = !quoted;
        } else if (quoted) {
            if (c == '\\') ++i;
        } else if (c == ']' || c == '}') {
            --depth;
        } else if ((c == '[' || c == '{') && ++depth > kMaxJsonNesting) {
            throw Error({.line = line, .column = i - lineStart + 1},
                        fmt::format("JSON is nested deeper than the limit of {}", kMaxJsonNesting));
        }
    }
}

std::string checksumOf(const Json& json) {
    return fmt::format("{:016x}", textHash(json.dump()));
}

}  // namespace

Json parseJson(std::string_view text) {
    requireShallow(text);
    try {
        return Json::parse(text, nullptr, true, true);
    } catch (const Json::exception& error) {
        std::string_view cause = error.what();
        const std::size_t place = cause.find("line ");
        cause.remove_prefix(place == std::string_view::npos ? cause.find(']') + 2 : place);
        const bool cutShort = cause.find("end of input;") != std::string_view::npos ||
                              cause.find("missing closing quote") != std::string_view::npos;
        if (cutShort) throw Error("{}: the JSON is cut short", cause.substr(0, cause.find(':')));
        throw Error("{}", cause.substr(0, cause.find("; last read")));
    }
}

std::string printJson(const Json& json) {
    return json.dump(2, ' ', false, Json::error_handler_t::replace) + '\n';
}

const Json& member(const Json& object, const char* key) {
    if (!object.contains(key)) throw Error("\"{}\" is missing", key);
    return object[key];
}

const Json& listMember(const Json& object, const char* key) {
    const Json& list = member(object, key);
    if (!list.is_array()) throw Error("\"{}\" must be a list", key);
    return list;
}

Json plainNumber(double value) {
    const bool whole = std::abs(value) < 0x1p53 && value == std::floor(value);
    return whole ? Json(static_cast<std::int64_t>(value)) : Json(value);
}

std::uint64_t textHash(std::string_view text) {
    std::uint64_t hash = 0xcbf29ce484222325;
    for (const char c : text) hash = (hash ^ static_cast<unsigned char>(c)) * 0x100000001b3;
    return hash;
}

Json stamp(const StoredFormat& format) {
    return {{"format", format.name}, {"version", format.version}};
}

bool hasFormat(const Json& json, const StoredFormat& format) {
    return json.contains("format") && json["format"] == Json(format.name);
}

void requireFormat(const Json& json, const StoredFormat& format) {
    if (!hasFormat(json, format)) throw Error("this is not a {} file", format.name);
    const int version = field<int>(json, "version");
    if (version > format.version)
        throw NewerVersion(
            "it has format version {}, from a newer Bentscope; this one reads up to version {}",
            version, format.version);
    if (version < 1) throw Error("there is no format version {}", version);
}

std::string seal(Json json) {
    const std::string checksum = checksumOf(json);
    json["checksum"] = checksum;
    return json.dump() + '\n';
}

Json unseal(std::string_view text, const StoredFormat& format) {
    Json json;
    try {
        json = parseJson(text);
    } catch (const Error& error) {
        throw Error("the file is damaged, or is not a {} file ({})", format.name, error.what());
    }
    requireFormat(json, format);
    const auto checksum = optionalField<std::string>(json, "checksum");
    json.erase("checksum");
    if (checksum != checksumOf(json))
        throw Error("the file is damaged: its content does not match its checksum");
    return json;
}

}  // namespace bentscope
