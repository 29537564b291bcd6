#pragma once

#include <nlohmann/json.hpp>

#include "core/support/files.h"
#include "core/support/json_fwd.h"
#include "core/support/lists.h"
#include "core/support/names.h"

namespace bentscope {

inline constexpr int kMaxJsonNesting = 64;

/// Errors give line and column.
Json parseJson(std::string_view text);

/// Indented, with a final newline.
std::string printJson(const Json& json);

/// A whole number prints without ".0", as a score of 256 should.
Json plainNumber(double value);

/// These throw an error that names the key.
const Json& member(const Json& object, const char* key);
const Json& listMember(const Json& object, const char* key);

/// A strict conversion: no fraction becomes an integer, and no integer wraps.
template <class T>
T valueAs(const Json& json, const char* key) {
    if constexpr (NamedEnum<T>) {
        return parseName<T>(valueAs<std::string>(json, key), fmt::format("\"{}\"", key));
    } else if constexpr (std::is_same_v<T, bool>) {
        if (!json.is_boolean()) throw Error("\"{}\" must be true or false", key);
        return json.get<bool>();
    } else if constexpr (std::is_integral_v<T>) {
        // 4.0 and 1e4 are whole numbers too.
        if (json.is_number_float() && !plainNumber(json.get<double>()).is_number_float())
            return valueAs<T>(plainNumber(json.get<double>()), key);
        const bool fits =
            json.is_number_unsigned()
                ? std::in_range<T>(json.get<std::uint64_t>())
                : json.is_number_integer() && std::in_range<T>(json.get<std::int64_t>());
        if (!fits) throw Error("\"{}\" must be a whole number in range", key);
        return json.get<T>();
    } else if constexpr (std::is_floating_point_v<T>) {
        if (!json.is_number()) throw Error("\"{}\" must be a number", key);
        return json.get<T>();
    } else {
        if (!json.is_string()) throw Error("\"{}\" must be text", key);
        return json.get<T>();
    }
}

template <class T>
T field(const Json& object, const char* key) {
    return valueAs<T>(member(object, key), key);
}

/// Empty for a key that is absent or null.
template <class T>
std::optional<T> optionalField(const Json& object, const char* key) {
    if (!object.contains(key) || object[key].is_null()) return std::nullopt;
    return field<T>(object, key);
}

template <class T>
std::vector<T> listField(const Json& object, const char* key) {
    return mapped(listMember(object, key),
                  [key](const Json& item) { return valueAs<T>(item, key); });
}

template <class T>
Json valueOrNull(const std::optional<T>& value) {
    if constexpr (NamedEnum<T>)
        return value ? Json(nameOf(*value)) : Json();
    else
        return value ? Json(*value) : Json();
}

/// Prints an object as `printJson` does, with one list that is never held whole.
class JsonStream {
public:
    /// `head` is not empty. With no key there is no list.
    JsonStream(const Json& head, const char* key, Append append)
        : append_(std::move(append)), text_(printJson(head)), hasList_(key != nullptr) {
        text_.erase(text_.rfind("\n}"));
        if (hasList_) text_ += fmt::format(",\n  \"{}\": [", key);
    }

    void add(const Json& item) {
        if (!std::exchange(isEmpty_, false)) text_ += ',';
        const std::string lines = printJson(item);
        for (std::string_view rest = lines; !rest.empty();)
            text_.append("\n    ").append(takeLine(rest));
        if (text_.size() >= 1 << 16) append_(std::exchange(text_, {}));
    }

    /// The members of `tail` follow the list.
    void finish(const Json& tail = {}) {
        if (hasList_) text_ += "\n  ]";
        append_(text_ + (tail.empty() ? "\n}\n" : ',' + printJson(tail).substr(1)));
    }

private:
    Append append_;
    std::string text_;
    bool hasList_;
    bool isEmpty_ = true;
};

/// The identity of a JSON file format, kept in its "format" and "version" keys.
struct StoredFormat {
    std::string_view name;
    int version;
};

/// A file that is sound but from a later release. It must never be taken for damage and replaced.
class NewerVersion : public Error {
public:
    using Error::Error;
};

/// An object that holds the two identifying keys, ready for the rest.
Json stamp(const StoredFormat& format);
bool hasFormat(const Json& json, const StoredFormat& format);
void requireFormat(const Json& json, const StoredFormat& format);

/// For files that only the program writes: a checksum tells damage that is still valid JSON.
std::string seal(Json json);
Json unseal(std::string_view text, const StoredFormat& format);

/// FNV-1a, which stored files and derived seeds depend on.
std::uint64_t textHash(std::string_view text);

/// Reads the file and passes its bytes to `parse`, naming the file in any error.
template <class Parse>
auto parseFile(const Path& path, Parse parse) {
    const std::string text = readFile(path);
    const auto inFile = [&](const Error& error) {
        Place place = error.place();
        const std::string name = path == "-" ? "standard input" : path.string();
        place.file = place.file.empty() ? name : name + ": " + place.file;
        return place;
    };
    try {
        return parse(text);
    } catch (const NewerVersion& error) {
        throw NewerVersion(inFile(error), error.cause());
    } catch (const Error& error) {
        throw Error(inFile(error), error.cause());
    }
}

}  // namespace bentscope
