#include <QPainter>
#include <QProxyStyle>
#include <QStyleOption>

#include "ui/support/theme.h"

namespace bentscope::ui {
namespace {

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

QStyle* makeWindowStyle() {
    return new WindowStyle;
}

}  // namespace bentscope::ui
