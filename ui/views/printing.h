#pragma once

#include "core/support/files.h"
#include "core/support/names.h"
#include "ui/views/figure.h"

// Figures for paper: laid out anew, and dark on white whatever the window's colours.
namespace bentscope::ui {

enum class FigureFormat { Png, Svg, Pdf };
constexpr auto namesOf(FigureFormat /*tag*/) {
    return names("png", "svg", "pdf");
}

struct Sheet {
    /// In the pixels of the figure's widget.
    QSize size;
    QFont font{};
    /// The dots of a PNG to each of those pixels.
    double density = 2;
};

QImage imageOf(Figure& figure, const Sheet& sheet);

void exportFigure(Figure& figure, const Sheet& sheet, FigureFormat format, const Path& path);

/// Writes STEM.png, STEM.svg and STEM.pdf of a view that is not on screen.
void exportInAllFormats(Figure& figure, QSize size, const Path& stem);

}  // namespace bentscope::ui
