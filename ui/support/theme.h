#pragma once

#include <QColor>
#include <QFont>
#include <QPalette>
#include <QStyle>

#include "core/support/names.h"

namespace bentscope::ui {

enum class Appearance { System, Light, Dark };
constexpr auto namesOf(Appearance /*tag*/) {
    return names("system", "light", "dark");
}

/// The desktop's, with what it draws too faintly for a dark palette or a projector made plain.
QStyle* makeWindowStyle();
void applyAppearance(Appearance appearance);
bool isDark(const QPalette& palette);
/// Black on white.
QPalette printPalette();

/// The desktop's, which a presentation enlarges.
const QFont& usualFont();
/// What to multiply the width of a line by: 1 beside the usual type, and more beside larger.
double lineWeight(const QFont& font);
QFont scaledFont(QFont font, double factor);

/// Data colours, after Okabe and Ito, which stay apart under every common colour blindness.
inline constexpr QColor kPlus(0x2b, 0x83, 0xc6);
inline constexpr QColor kMinus(0xf0, 0xb0, 0x3c);
inline constexpr QColor kGood(0x00, 0x9e, 0x73);
inline constexpr QColor kAlert(0xe0, 0x2a, 0x5c);

/// For the series of a chart; they repeat after ten.
QColor seriesColour(std::size_t index);

/// `share` of the way from `from` to `to`.
QColor mixed(const QColor& from, const QColor& to, double share);
QColor withAlpha(QColor colour, int alpha);

/// A line or fill that is `strength` of the way from the background to the text.
QColor ink(const QPalette& palette, double strength);

}  // namespace bentscope::ui
