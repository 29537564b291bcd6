#pragma once

#include <functional>
#include <optional>
#include <string>
#include <type_traits>

#include "core/support/names.h"
#include "core/support/scanning.h"

// NOLINTNEXTLINE(readability-identifier-naming): the library's name.
namespace CLI {
class App;
}

namespace bentscope::cli {

/// Declares the options of a command. Values are read strictly: no octal, no wrapping of
/// negative numbers, no NaN. It is defined in main.cpp, to keep the parser's large header in one
/// file.
class Options {
public:
    enum class Need { Optional, Required };

    explicit Options(CLI::App& command) : command_(command) {}

    template <class T>
    void add(const std::string& name, T& target, const std::string& help,
             Need need = Need::Optional) {
        addText(name, typeName(target), help, need,
                [name, &target](const std::string& text) { assign(target, text, name); });
    }
    void flag(const std::string& name, bool& target, const std::string& help);
    /// No option but those listed may be given together with `name`.
    void onlyWith(const std::string& name, const std::vector<std::string>& allowed);
    void examples(const std::string& text);

private:
    void addText(const std::string& name, const std::string& type, const std::string& help,
                 Need need, const std::function<void(const std::string&)>& take);

    template <class T>
    static void assign(std::optional<T>& target, const std::string& text, const std::string& name) {
        assign(target.emplace(), text, name);
    }

    template <class T>
    static void assign(T& target, const std::string& text, const std::string& name) {
        if constexpr (NamedEnum<T>) {
            target = parseName<T>(text, name);
        } else if constexpr (std::is_integral_v<T>) {
            // 1e6 is a natural way to write a budget.
            const auto value = numberIn<T>(text);
            const double real = value ? 0 : parseReal(text, name);
            const bool whole = real >= 0 && real <= 1e15 &&
                               real == static_cast<double>(static_cast<std::int64_t>(real)) &&
                               std::in_range<T>(static_cast<std::int64_t>(real));
            if (!whole) throw Error("{} must be a whole number in range, not \"{}\"", name, text);
            target = value.value_or(static_cast<T>(real));
        } else if constexpr (std::is_floating_point_v<T>) {
            target = parseReal(text, name);
        } else {
            target = text;
        }
    }

    template <class T>
    static std::string typeName(const std::optional<T>& /*target*/) {
        return typeName(T{});
    }

    template <class T>
    static std::string typeName(const T& /*target*/) {
        if constexpr (NamedEnum<T>) return namesOf(T{}).size() > 4 ? "NAME" : choicesOf<T>("|");
        return std::is_arithmetic_v<T> ? "NUMBER" : "TEXT";
    }

    static double parseReal(const std::string& text, const std::string& name);

    CLI::App& command_;
};

}  // namespace bentscope::cli
