#pragma once

#include <type_traits>

#include "core/support/names.h"

// NOLINTNEXTLINE(readability-identifier-naming): the library's name.
namespace CLI {
class App;
}

namespace bentscope {
struct ReadOptions;
struct Request;
struct SettingRow;
}  // namespace bentscope

namespace bentscope::cli {

/// Declares the options of a command. It is defined in main.cpp, to keep the parser's large header
/// in one file.
class Options {
public:
    Options(CLI::App& command, int argc, char** argv)
        : command_(command), argc_(argc), argv_(argv) {}

    /// A name without a dash is that of a positional argument, which must be given.
    template <class T>
    void add(const std::string& name, T& target, const std::string& help) {
        addText(name, typeName<ValueIn<T>>(), help, [name, &target](const std::string& text) {
            target = parseTyped<ValueIn<T>>(text, name);
        });
    }
    /// A name, of which this command offers only some.
    template <class E, class T>
    void addName(const std::string& name, T& target, Offer<E> offers, const std::string& help) {
        addText(name, choicesOf<E>("|", offers), help, [=, &target](const std::string& text) {
            target = parseName<E>(text, name, offers);
        });
    }
    void add(const SettingRow& row, Request& request);
    /// One for each row of the table of reading options that the command does not have yet. Those
    /// that are given are added to `typed` as words of a command line, if it is there.
    void add(ReadOptions& reading, std::string* typed = nullptr);
    void flag(const std::string& name, bool& target, const std::string& help);
    void require(const std::string& name);
    /// No option but those listed may be given together with `name`.
    void onlyWith(const std::string& name, const std::vector<std::string>& allowed);
    void examples(const std::string& text);

    /// Fills in the targets. For a fault or for --help it throws, and so ends the command.
    void parse();
    bool wasGiven(const std::string& name) const;

private:
    void addText(const std::string& name, const std::string& type, const std::string& help,
                 const std::function<void(const std::string&)>& take);

    template <class T>
    static std::string typeName() {
        if constexpr (NamedEnum<T>) return namesOf(T{}).size() > 4 ? "NAME" : choicesOf<T>("|");
        return std::is_arithmetic_v<T> ? "NUMBER" : "TEXT";
    }

    CLI::App& command_;
    int argc_;
    char** argv_;
};

enum class Exit { Done = 0, NotFound = 1, Failed = 2, Interrupted = 130 };

/// Each of these declares its options, parses the arguments, and does its work.
Exit searchCommand(Options& options);
Exit constructCommand(Options& options);
Exit analyzeCommand(Options& options);
Exit convertCommand(Options& options);
Exit classifyCommand(Options& options);
Exit compareCommand(Options& options);
Exit symmetryCommand(Options& options);
Exit studyCommand(Options& options);
Exit reportCommand(Options& options);
Exit generateCommand(Options& options);
Exit censusCommand(Options& options);
Exit atlasCommand(Options& options);
Exit recordsCommand(Options& options);

}  // namespace bentscope::cli
