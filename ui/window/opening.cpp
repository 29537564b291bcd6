#include "ui/window/opening.h"

#include <fstream>

#include "core/formats/read/reading.h"
#include "core/search/checkpoint.h"
#include "ui/pages/study/study_figures.h"
#include "ui/panes/function_pane.h"
#include "ui/support/widgets.h"
#include "ui/views/tree_canvas.h"

namespace bentscope::ui {
namespace {

void exportEntry(const Entry& entry, const Path& directory, const std::string& suffix) {
    const auto portrait = std::make_shared<const Portrait>(entry);
    MirrorView mirror;
    mirror.setPortrait(portrait);
    exportInAllFormats(mirror, {840, 480}, directory / ("mirror" + suffix));
    const std::unique_ptr<SpectrumPlot> spectrum(makeWalshPlot());
    showWalsh(*spectrum, portrait);
    exportInAllFormats(*spectrum, {840, 400}, directory / ("spectrum" + suffix));
    if (entry.tree.empty()) return;
    TreeCanvas tree;
    tree.setTree(entry.tree, variableNames(portrait->n()), qs(treeCaveat(entry.symmetry)));
    exportInAllFormats(tree, tree.roomySize(), directory / ("tree" + suffix));
}

std::vector<std::string> exportFunctions(const Path& path, const Path& directory) {
    constexpr std::size_t kMostDrawn = 32;
    Reading reading = readFunctions(path);
    const std::size_t count = reading.entries.size();
    makeDirectories(directory);
    for (std::size_t i = 0; i < std::min(count, kMostDrawn); ++i)
        exportEntry(reading.entries[i], directory, count == 1 ? "" : fmt::format("-{}", i + 1));
    if (count > kMostDrawn)
        reading.warnings.push_back(
            fmt::format("drew the first {} of {} functions", kMostDrawn, count));
    return reading.warnings;
}

}  // namespace

PathKind kindOfPath(const Path& path) {
    std::error_code ignored;
    if (std::filesystem::is_directory(path, ignored)) return PathKind::Study;
    if (!std::filesystem::is_regular_file(path, ignored)) return PathKind::Functions;
    std::string start(1024, ' ');
    std::ifstream(path, std::ios::binary).read(start.data(), std::ssize(start));
    const auto mentions = [&](std::string_view word) {
        return start.find(fmt::format("\"{}\"", word)) != std::string::npos;
    };
    if (mentions(kStudyFormat.name)) return PathKind::Study;
    if (!mentions(kCheckpointFormat.name)) return PathKind::Functions;
    return mentions("scheme") ? PathKind::ConstructionRun : PathKind::Run;
}

std::vector<std::string> exportFigures(const Path& path, const Path& directory) {
    if (kindOfPath(path) != PathKind::Study) return exportFunctions(path, directory);
    const Study study(
        std::filesystem::is_directory(path) ? path : std::filesystem::absolute(path).parent_path());
    exportStudy(study, directory);
    return study.warnings();
}

}  // namespace bentscope::ui
