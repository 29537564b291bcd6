#include "ui/support/icons.h"

#include <QApplication>
#include <QFontDatabase>
#include <QIconEngine>
#include <QPainter>
#include <QPainterPath>

#include "ui/support/theme.h"
#include "ui/support/widgets.h"

namespace bentscope::ui {
namespace {

constexpr const char* kIconFamily = "Material Icons";

bool hasIconFont() {
    static const bool kInstalled = QFontDatabase::hasFamily(kIconFamily);
    return kInstalled;
}

class FontIcon : public QIconEngine {
public:
    FontIcon(Icon icon, std::optional<QColor> colour) : icon_(icon), colour_(colour) {}

    QIconEngine* clone() const override { return new FontIcon(icon_, colour_); }

    void paint(QPainter* painter, const QRect& box, QIcon::Mode mode,
               QIcon::State /*state*/) override {
        const QPalette palette = QApplication::palette();
        drawIcon(*painter, icon_, box,
                 mode == QIcon::Disabled   ? palette.color(QPalette::Disabled, QPalette::Text)
                 : mode == QIcon::Selected ? palette.color(QPalette::HighlightedText)
                                           : colour_.value_or(ink(palette, 0.82)));
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override {
        QPixmap made(size);
        if (made.isNull()) return made;
        made.fill(Qt::transparent);
        QPainter painter(&made);
        paint(&painter, made.rect(), mode, state);
        return made;
    }

private:
    Icon icon_;
    std::optional<QColor> colour_;
};

}  // namespace

void drawIcon(QPainter& painter, Icon icon, const QRectF& box, const QColor& colour) {
    if (!hasIconFont()) return;
    // A glyph fills the square of this side that stands on its baseline. As an outline it needs no
    // font in an exported figure.
    constexpr int kSide = 96;
    QFont font(kIconFamily);
    font.setPixelSize(kSide);
    QPainterPath outline;
    outline.setFillRule(Qt::WindingFill);
    outline.addText(-kSide / 2.0, kSide / 2.0, font, QChar(static_cast<char16_t>(icon)));
    const double scale = std::min(box.width(), box.height()) / kSide;
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(box.center());
    painter.scale(scale, scale);
    painter.fillPath(outline, colour);
    painter.restore();
}

QIcon iconOf(Icon icon, std::optional<QColor> colour) {
    return hasIconFont() ? QIcon(new FontIcon(icon, colour)) : QIcon();
}

QPushButton* asPrimary(QPushButton* button) {
    QPalette filled;
    for (const auto group : {QPalette::Active, QPalette::Inactive}) {
        filled.setColor(group, QPalette::Button, kPlus.darker(135));
        filled.setColor(group, QPalette::ButtonText, Qt::white);
    }
    button->setPalette(filled);
    button->setIcon(iconOf(Icon::Play, Qt::white));
    button->setMinimumHeight(2 * button->fontMetrics().height());
    return embolden(button);
}

QToolButton* iconButton(Icon icon, const QString& name, const QString& tip,
                        const std::function<void()>& onClick) {
    QToolButton* made = toolButton(hasIconFont() ? QString() : name, name, tip, onClick);
    made->setIcon(iconOf(icon));
    return made;
}

IconLabel::IconLabel(const QString& name, std::optional<Icon> icon) {
    setObjectName(name);
    setTextFormat(Qt::PlainText);
    setWordWrap(true);
    setTextInteractionFlags(Qt::TextSelectableByMouse);
    onEvents(this, {QEvent::FontChange}, [this] { setIcon(icon_); });
    setMinimumWidth(1);
    setIcon(icon);
}

void IconLabel::setIcon(std::optional<Icon> icon) {
    icon_ = icon;
    setContentsMargins(icon ? fontMetrics().height() + 5 : 0, 0, 0, 0);
    update();
}

void IconLabel::paintEvent(QPaintEvent* event) {
    QLabel::paintEvent(event);
    if (!icon_ || text().isEmpty()) return;
    const int side = fontMetrics().height();
    QPainter painter(this);
    drawIcon(painter, *icon_,
             QRect(0, std::max(0, height() - heightForWidth(width())) / 2, side, side),
             icon_ == Icon::Check     ? kGood
             : icon_ == Icon::Cross   ? kAlert
             : icon_ == Icon::Warning ? seriesColour(1)
                                      : ink(palette(), 0.7));
}

}  // namespace bentscope::ui
