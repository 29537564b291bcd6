#pragma once

#include <functional>
#include <optional>
#include <string>
#include <type_traits>

#include "core/support/typed.h"

// NOLINTNEXTLINE(readability-identifier-naming): the library's name.
namespace CLI {
class App;
}

namespace bentscope {
struct ReadOptionRow;
struct ReadOptions;
struct Request;
struct SettingRow;
}  // namespace bentscope

namespace bentscope::cli {

/// Declares the options of a command. It is defined in main.cpp, to keep the parser's large header
/// in one file.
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
    /// A name, of which this command offers only some.
    template <class E, class T>
    void addName(const std::string& name, T& target, Offer<E> offers, const std::string& help,
                 Need need = Need::Optional) {
        addText(name, choicesOf<E>("|", offers), help, need, [=, &target](const std::string& text) {
            target = parseName<E>(text, name, offers);
        });
    }
    /// The option of a row of a table.
    void add(const SettingRow& row, Request& request);
    void add(const ReadOptionRow& row, ReadOptions& reading);
    void flag(const std::string& name, bool& target, const std::string& help);
    /// No option but those listed may be given together with `name`.
    void onlyWith(const std::string& name, const std::vector<std::string>& allowed);
    bool wasGiven(const std::string& name) const;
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
        target = parseTyped<T>(text, name);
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

    CLI::App& command_;
};

}  // namespace bentscope::cli
