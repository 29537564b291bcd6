#include <csignal>
#include <iostream>

#include <CLI/CLI.hpp>

#include "app/cli/io.h"
#include "core/search/setting_table.h"
#include "core/search/wording.h"

namespace bentscope::cli {
namespace {

std::string typeText(const std::vector<std::string_view>& choices, bool isNumber) {
    if (!choices.empty()) return fmt::format("{}", fmt::join(choices, "|"));
    return isNumber ? "NUMBER" : "TEXT";
}

struct Command {
    std::string_view name;
    const char* purpose;
    Exit (*run)(Options&);
};

constexpr std::array<Command, 13> kCommands{{
    {"search", "Search for a self-dual bent function, or one that meets any goal", searchCommand},
    {"analyze", "Tell what the functions in a file are", analyzeCommand},
    {"convert", "Write the functions in a file in another notation", convertCommand},
    {"classify", "Sort the functions in a file into equivalence classes", classifyCommand},
    {"compare", "Find a map between two functions, or the reason that there is none",
     compareCommand},
    {"symmetry", "Find the groups of maps that leave a function unchanged", symmetryCommand},
    {"study", "Run a grid of settings many times, such as the paper's", studyCommand},
    {"report", "Print the tables of a study", reportCommand},
    {"construct", "Evolve a construction, from seed functions or as a formula, and test it",
     constructCommand},
    {"generate", "Draw a member of a known family", generateCommand},
    {"census", "List every function that meets a goal under a group", censusCommand},
    {"atlas", "List every class of such functions, up to 8 variables", atlasCommand},
    {"records", "Set the nonlinearity that we reach beside the published records", recordsCommand},
}};

Exit run(int argc, char** argv) {
    CLI::App app("Evolve, explain and export self-dual bent Boolean functions.", "bentscope-cli");
    app.set_version_flag("--version", "bentscope-cli " BENTSCOPE_VERSION);
    app.require_subcommand(0, 1);
    app.footer(
        "Examples:\n"
        "  bentscope-cli search -n 8\n"
        "  bentscope-cli search -n 12 --min-degree 6 --json\n"
        "  echo 'x1*x2 + x3*x4' | bentscope-cli analyze -\n"
        "  bentscope-cli study paper --sizes 6,8 --runs 5 --output short\n\n"
        "Each command has its own --help. Exit codes: 0 done, 1 searched and not found,\n"
        "2 bad input or a failed write, 130 interrupted.");
    for (const Command& command : kCommands)
        app.add_subcommand(std::string(command.name), command.purpose);
    try {
        for (int i = 1; i < argc; ++i) {
            const auto* named = std::ranges::find(kCommands, argv[i], &Command::name);
            if (named != kCommands.end()) {
                Options options(*app.get_subcommand(argv[i]), argc, argv);
                return named->run(options);
            }
            if (i == 1 && argv[i][0] != '-')
                throw Error("there is no command \"{}\"; --help lists them", argv[i]);
        }
        app.parse(argc, argv);
    } catch (const CLI::ParseError& error) {
        return app.exit(error) == 0 ? Exit::Done : Exit::Failed;
    }
    std::cerr << app.help();
    return Exit::Failed;
}

}  // namespace

void Options::addText(const std::string& name, const std::string& type, const std::string& help,
                      const std::function<void(const std::string&)>& take) {
    command_.add_option_function<std::string>(name, take, help)
        ->type_name(type)
        ->required(!name.starts_with('-'));
}

void Options::flag(const std::string& name, bool& target, const std::string& help) {
    command_.add_flag(name, target, help);
}

void Options::require(const std::string& name) {
    command_.get_option(name)->required();
}

void Options::onlyWith(const std::string& name, const std::vector<std::string>& allowed) {
    command_.parse_complete_callback([&command = command_, name, allowed] {
        if (command.count(name) == 0) return;
        for (const CLI::Option* option : command.parse_order())
            if (option->get_name() != name && std::ranges::count(allowed, option->get_name()) == 0)
                throw Error("{} cannot be given with {}, which goes with {} only",
                            option->get_name(), name, fmt::join(allowed, ", "));
    });
}

void Options::examples(const std::string& text) {
    command_.footer("Examples:\n" + text);
}

void Options::add(const SettingRow& row, Request& request) {
    const std::string name = flagFor(row.key);
    const auto take = [&row, &request, name](const std::string& text) {
        row.read(request, text, name);
    };
    if (row.type == SettingType::Switch) {
        command_.add_flag_callback(name, [take] { take("true"); }, std::string(row.help));
        return;
    }
    addText(name, typeText(row.choices, row.type == SettingType::Number), std::string(row.help),
            take);
}

void Options::add(ReadOptions& reading, std::string* typed) {
    for (const ReadOptionRow& row : readOptionTable()) {
        const std::string name = flagFor(row.key);
        if (command_.get_option_no_throw(name) != nullptr) continue;
        const auto take = [&row, &reading, name, typed](const std::string& text) {
            row.read(reading, text, name);
            if (typed != nullptr)
                *typed += ' ' + name + (row.isSwitch ? "" : ' ' + shellWord(text));
        };
        if (row.isSwitch)
            command_.add_flag_callback(name, [take] { take("true"); }, std::string(row.help));
        else
            addText(name, typeText(row.choices, row.isNumber), std::string(row.help), take);
    }
}

void Options::parse() {
    command_.get_parent()->parse(argc_, argv_);
}

bool Options::wasGiven(const std::string& name) const {
    return command_.count(name) > 0;
}

}  // namespace bentscope::cli

int main(int argc, char** argv) {
    using bentscope::cli::Exit;
    // A write past a size limit then fails with a message, like one to a full disk.
    std::signal(SIGXFSZ, SIG_IGN);
    try {
        return static_cast<int>(bentscope::cli::run(argc, argv));
    } catch (const bentscope::Halted& halted) {
        bentscope::cli::printNote(halted.what());
        return static_cast<int>(Exit::Interrupted);
    } catch (const std::bad_alloc&) {
        bentscope::cli::printError("out of memory");
    } catch (const std::exception& error) {
        bentscope::cli::printError(error.what());
    }
    return static_cast<int>(Exit::Failed);
}
