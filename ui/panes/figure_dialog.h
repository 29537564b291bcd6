#pragma once

#include "ui/views/printing.h"

namespace bentscope::ui {

/// Asks for the size of a figure on paper, shows it at that size, and saves it. `stem` is the file
/// name to suggest.
void askToSaveFigure(Figure& figure, FigureFormat format, const QString& stem);

}  // namespace bentscope::ui
