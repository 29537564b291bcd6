#include <filesystem>

#include "core/support/scanning.h"
#include "tests/cli/shell.h"

// The commands in the `sh` blocks of the manual, each page in a folder of its own and in its order.
// A comment at the end of a command says why it cannot run whole:
//   # long ...    is interrupted after a second, so that only its start is tried
//   # needs ...   is left out
// Every command must end with code 0, unless its comment says "exits 1".
namespace bentscope::test {
namespace {

Path projectFolder() {
    return Path(FIXTURES).parent_path().parent_path();
}

std::vector<std::string> manualPages() {
    std::vector<std::string> pages{"README.md"};
    for (const auto& file : std::filesystem::directory_iterator(projectFolder() / "docs"))
        if (file.path().extension() == ".md")
            pages.push_back("docs/" + file.path().filename().string());
    std::ranges::sort(pages);
    return pages;
}

/// Building and installing are not among them, and nor is opening the window.
bool isForTheTest(std::string_view command) {
    if (contains(command, "# needs") || command.starts_with("./run") || command.starts_with('#'))
        return false;
    if (command.starts_with("bentscope "))
        return HAS_WINDOW && contains(command, "--export-figures");
    return contains(command, "bentscope-cli ") || command.starts_with("echo ") ||
           command.starts_with("printf ");
}

std::vector<std::string> commandsIn(std::string_view page) {
    std::vector<std::string> commands;
    bool inShell = false;
    while (!page.empty()) {
        std::string line(trimmed(takeLine(page)));
        if (line.starts_with("```")) inShell = line == "```sh";
        while (inShell && line.ends_with('\\') && !page.empty())
            line.replace(line.size() - 1, 1, takeLine(page));
        if (inShell && isForTheTest(line)) commands.push_back(line);
    }
    return commands;
}

}  // namespace

class ManualPage : public Shell, public ::testing::WithParamInterface<std::string> {};

TEST_P(ManualPage, HasCommandsThatRun) {
    for (const std::string& command : commandsIn(readFile(projectFolder() / GetParam()))) {
        const bool isLong = contains(command, "# long");
        writeFile(scratch_ / ".command", command + '\n');
        const Finished run =
            sh(fmt::format("HOME=$PWD XDG_CACHE_HOME=$PWD timeout -s INT -k 120 {} bash -o "
                           "pipefail .command </dev/null",
                           isLong ? 1 : 120));
        // 124 is the interruption.
        EXPECT_TRUE(run.code == (contains(command, "exits 1") ? 1 : 0) ||
                    (isLong && run.code == 124))
            << command << "\nended with " << run.code
            << (run.code == 124 ? "; mark it # long\n" : "\n") << run.err;
    }
}

INSTANTIATE_TEST_SUITE_P(Manual, ManualPage, ::testing::ValuesIn(manualPages()),
                         [](const auto& page) {
                             std::string name = Path(page.param).stem().string();
                             std::ranges::replace(name, '-', '_');
                             return name;
                         });

using Manual = Shell;

TEST_F(Manual, ResumesARunThatHasNotEnded) {
    const std::vector<std::string> commands =
        commandsIn(readFile(projectFolder() / "docs/command-line.md"));
    const auto resuming = std::ranges::find_if(
        commands, [](const std::string& each) { return contains(each, "--resume"); });
    ASSERT_TRUE(resuming != commands.end() && resuming != commands.begin());
    EXPECT_EQ(sh(resuming[-1] + '\n').code, 1);
    EXPECT_EQ(sh(*resuming + '\n').code, 0);
}

TEST_F(Manual, IsCitedAtThisVersion) {
    EXPECT_TRUE(
        mentions(readFile(projectFolder() / "CITATION.cff"), "\nversion: " BENTSCOPE_VERSION "\n"));
}

}  // namespace bentscope::test
