#include "core/support/stored.h"

#include "core/support/json.h"

namespace bentscope {
namespace {

std::string checksumOf(const Json& json) {
    return fmt::format("{:016x}", textHash(json.dump()));
}

}  // namespace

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
