#include "ui/window/figure_export.h"

#include "core/formats/read/reading.h"
#include "ui/pages/study/study_figures.h"
#include "ui/panes/function_pane.h"
#include "ui/support/theme.h"
#include "ui/views/printing.h"
#include "ui/views/tree_canvas.h"
#include "ui/window/opening.h"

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
    const Tree gates = treeOf(entry.genome);
    if (gates.empty()) return;
    TreeCanvas tree;
    tree.setTree(gates, variableNames(portrait->n()), qs(caveatFor(gates, entry.symmetry)));
    const QSize roomy = tree.roomFor(usualFont()) * 1.5;
    exportInAllFormats(tree, roomy.expandedTo({600, 0}).boundedTo({6000, 3000}),
                       directory / ("tree" + suffix));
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

std::vector<std::string> exportFigures(const Path& path, const Path& directory) {
    if (kindOfPath(path) != PathKind::Study) return exportFunctions(path, directory);
    const Study study(studyDirectoryOf(path));
    exportStudy(study, directory);
    return study.warnings();
}

}  // namespace bentscope::ui
