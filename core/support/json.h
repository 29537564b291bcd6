#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <type_traits>
#include <utility>

#include <nlohmann/json.hpp>

#include "core/support/json_fwd.h"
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
    std::vector<T> values;
    for (const Json& item : listMember(object, key)) values.push_back(valueAs<T>(item, key));
    return values;
}

template <class T>
Json valueOrNull(const std::optional<T>& value) {
    if constexpr (NamedEnum<T>)
        return value ? Json(nameOf(*value)) : Json();
    else
        return value ? Json(*value) : Json();
}

}  // namespace bentscope
