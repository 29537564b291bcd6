#pragma once

#include <functional>
#include <optional>

#include <QIcon>
#include <QLabel>
#include <QPushButton>
#include <QToolButton>

// Icons from the Material Icons font (Apache License 2.0), which the system provides.
namespace bentscope::ui {

/// Each is its code point in that font.
enum class Icon : char16_t {
    Play = 0xe037,
    Pause = 0xe034,
    Stop = 0xe047,
    Step = 0xe044,
    Close = 0xe5cd,
    Check = 0xe86c,
    Cross = 0xe5c9,
    Warning = 0xe002,
    Waiting = 0xe88b,
    Open = 0xe2c8,
    Export = 0xe2c4,
    Copy = 0xe14d,
    Paste = 0xe14f,
    Send = 0xe163,
    Previous = 0xe5cb,
    Next = 0xe5cc,
    Unfold = 0xe5cf,
    Find = 0xe8b6,
    Enlarge = 0xf1ce,
    Shrink = 0xf1cf,
    Swap = 0xe8d4,
    Map = 0xe55b,
};

/// As large as fits in the middle of `box`.
void drawIcon(QPainter& painter, Icon icon, const QRectF& box, const QColor& colour);

/// Without a colour it follows the palette's text, whatever that becomes. Null if the font is not
/// installed.
QIcon iconOf(Icon icon, std::optional<QColor> colour = {});

/// Puts the icon before a button's text.
template <class Button>
Button* withIcon(Icon icon, Button* button) {
    button->setIcon(iconOf(icon));
    if constexpr (std::is_base_of_v<QToolButton, Button>)
        button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    return button;
}

/// The one button of a page that is filled with colour.
QPushButton* asPrimary(QPushButton* button);

/// A tool button with no text, unless the font is missing: then it shows its name.
QToolButton* iconButton(Icon icon, const QString& name, const QString& tip,
                        const std::function<void()>& onClick);

/// Plain text that wraps, with an icon before its first line.
class IconLabel : public QLabel {
public:
    IconLabel(const QString& name, std::optional<Icon> icon);
    /// A check, a cross and a warning each have a colour of their own.
    void setIcon(std::optional<Icon> icon);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    std::optional<Icon> icon_;
};

}  // namespace bentscope::ui
