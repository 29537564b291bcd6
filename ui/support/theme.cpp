#include "ui/support/theme.h"

#include <cmath>

#include <QApplication>
#include <QFontInfo>
#include <QPainter>
#include <QProxyStyle>
#include <QStyleOption>

namespace bentscope::ui {
namespace {

QPalette paletteOf(const QColor& window, const QColor& base, const QColor& text) {
    QPalette palette(mixed(window, base.lightness() < 128 ? text : base, 0.08), window);
    for (const auto role :
         {QPalette::Text, QPalette::WindowText, QPalette::ButtonText, QPalette::ToolTipText})
        palette.setColor(role, text);
    palette.setColor(QPalette::Base, base);
    palette.setColor(QPalette::Disabled, QPalette::Base, window);
    palette.setColor(QPalette::ToolTipBase, base);
    palette.setColor(QPalette::AlternateBase, mixed(base, text, 0.04));
    palette.setColor(QPalette::Highlight, QColor(0x1f, 0x6f, 0xb2));
    palette.setColor(QPalette::HighlightedText, Qt::white);
    return palette;
}

class WindowStyle : public QProxyStyle {
public:
    void drawPrimitive(PrimitiveElement element, const QStyleOption* option, QPainter* painter,
                       const QWidget* widget) const override {
        QProxyStyle::drawPrimitive(element, option, painter, widget);
        // The usual edges of these vanish in the dark.
        if (element != PE_IndicatorCheckBox && element != PE_PanelMenu) return;
        painter->save();
        painter->setPen(ink(option->palette, 0.5));
        painter->setBrush(Qt::NoBrush);
        painter->drawRect(option->rect.adjusted(0, 0, -1, -1));
        painter->restore();
    }

    void drawControl(ControlElement element, const QStyleOption* option, QPainter* painter,
                     const QWidget* widget) const override {
        QProxyStyle::drawControl(element, option, painter, widget);
        if (element == CE_TabBarTabShape && option->state.testFlag(State_Selected))
            painter->fillRect(QRect(option->rect.topLeft(), QSize(option->rect.width(), 3)), kPlus);
    }

    QSize sizeFromContents(ContentsType type, const QStyleOption* option, const QSize& contents,
                           const QWidget* widget) const override {
        // The arrow of a menu would touch the text.
        const auto* push = qstyleoption_cast<const QStyleOptionButton*>(option);
        const auto* tool = qstyleoption_cast<const QStyleOptionToolButton*>(option);
        const bool hasMenu =
            (push != nullptr && push->features.testFlag(QStyleOptionButton::HasMenu)) ||
            (tool != nullptr && tool->features.testFlag(QStyleOptionToolButton::HasMenu));
        return QProxyStyle::sizeFromContents(type, option, contents + QSize(hasMenu ? 8 : 0, 0),
                                             widget);
    }

    int pixelMetric(PixelMetric metric, const QStyleOption* option,
                    const QWidget* widget) const override {
        // Icons grow with the type beside them.
        if (widget != nullptr && (metric == PM_ButtonIconSize || metric == PM_SmallIconSize))
            return widget->fontMetrics().height() + 1;
        return QProxyStyle::pixelMetric(metric, option, widget);
    }

    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* result) const override {
        return hint == SH_EtchDisabledText ? 0
                                           : QProxyStyle::styleHint(hint, option, widget, result);
    }
};

}  // namespace

void applyAppearance(Appearance appearance) {
    static const QPalette kSystem = QApplication::palette();
    QPalette palette = kSystem;
    if (appearance == Appearance::Light)
        palette = paletteOf({0xf1, 0xf2, 0xf4}, Qt::white, {0x1b, 0x1e, 0x23});
    if (appearance == Appearance::Dark)
        palette = paletteOf({0x2a, 0x2d, 0x33}, {0x1b, 0x1d, 0x21}, {0xe6, 0xe8, 0xeb});
    // Hints use this role, and the usual half strength is too faint for a projector.
    palette.setColor(QPalette::PlaceholderText, ink(palette, 0.66));
    palette.setColor(QPalette::Link, mixed(kPlus, palette.color(QPalette::Text), 0.25));
    // The settings are locked during a run, and must still be read.
    for (const auto role : {QPalette::Text, QPalette::WindowText, QPalette::ButtonText})
        palette.setColor(
            QPalette::Disabled, role,
            mixed(palette.color(QPalette::Window), palette.color(QPalette::Active, role), 0.5));
    QApplication::setPalette(palette);
}

bool isDark(const QPalette& palette) {
    return palette.color(QPalette::Base).lightness() < 128;
}

QPalette printPalette() {
    QPalette palette = paletteOf(Qt::white, Qt::white, Qt::black);
    palette.setColor(QPalette::PlaceholderText, ink(palette, 0.66));
    return palette;
}

const QFont& usualFont() {
    static const QFont kUsual = QApplication::font();
    return kUsual;
}

double lineWeight(const QFont& font) {
    const double growth = QFontInfo(font).pointSizeF() / QFontInfo(usualFont()).pointSizeF();
    return std::clamp(growth * growth, 1.0, 2.4);
}

QFont scaledFont(QFont font, double factor) {
    font.setPointSizeF(QFontInfo(font).pointSizeF() * factor);
    return font;
}

QColor seriesColour(std::size_t index) {
    constexpr auto kColours =
        std::to_array<QRgb>({0x2b83c6, 0xe69f00, 0x009e73, 0xcc79a7, 0xd55e00, 0x56b4e9, 0x8c8c8c,
                             0x8e5bd0, 0x999933, 0xb0355f});
    return kColours[index % kColours.size()];
}

QColor mixed(const QColor& from, const QColor& to, double share) {
    const auto part = [share](int a, int b) {
        return static_cast<int>(std::lround(a + (b - a) * share));
    };
    return {part(from.red(), to.red()), part(from.green(), to.green()),
            part(from.blue(), to.blue())};
}

QColor withAlpha(QColor colour, int alpha) {
    colour.setAlpha(alpha);
    return colour;
}

QColor ink(const QPalette& palette, double strength) {
    return mixed(palette.color(QPalette::Base), palette.color(QPalette::Text), strength);
}

QStyle* makeWindowStyle() {
    return new WindowStyle;
}

}  // namespace bentscope::ui
