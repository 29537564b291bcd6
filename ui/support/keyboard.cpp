#include "ui/support/keyboard.h"

#include <QApplication>
#include <QLayout>
#include <QPainter>
#include <QPointer>
#include <QScrollArea>
#include <QSplitter>

#include "ui/support/theme.h"

namespace bentscope::ui {
namespace {

void collectStops(QWidget* widget, QWidgetList& stops);

void collectStops(const QLayout* layout, QWidgetList& stops) {
    for (int i = 0; layout != nullptr && i < layout->count(); ++i) {
        if (QWidget* widget = layout->itemAt(i)->widget())
            collectStops(widget, stops);
        else
            collectStops(layout->itemAt(i)->layout(), stops);
    }
}

void collectStops(QWidget* widget, QWidgetList& stops) {
    if ((widget->focusPolicy() & Qt::TabFocus) != 0) {
        stops << widget;
    } else if (const auto* splitter = qobject_cast<QSplitter*>(widget)) {
        for (int i = 0; i < splitter->count(); ++i) collectStops(splitter->widget(i), stops);
    } else if (const auto* area = qobject_cast<QScrollArea*>(widget)) {
        collectStops(area->widget(), stops);
    } else {
        collectStops(widget->layout(), stops);
    }
}

/// Lies over its parent. Styles mark the focus faintly, and on views not at all.
class FocusRing : public QWidget {
public:
    explicit FocusRing(QWidget* focused) : QWidget(focused) {
        setObjectName("Focus ring");
        setAttribute(Qt::WA_TransparentForMouseEvents);
        resize(focused->size());
        focused->installEventFilter(this);
        show();
    }

protected:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        if (event->type() == QEvent::Resize) resize(parentWidget()->size());
        return false;
    }

    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(kPlus, 2));
        painter.drawRoundedRect(rect().adjusted(1, 1, -1, -1), 2, 2);
    }
};

}  // namespace

void orderTabsByLayout(QWidget* root) {
    QWidgetList stops;
    collectStops(root, stops);
    for (qsizetype i = 1; i < stops.size(); ++i) QWidget::setTabOrder(stops[i - 1], stops[i]);
}

QPoint headingOf(const QKeyEvent* event) {
    const auto is = [&](Qt::Key key) { return static_cast<int>(event->key() == key); };
    return {is(Qt::Key_Right) - is(Qt::Key_Left), is(Qt::Key_Down) - is(Qt::Key_Up)};
}

void setEnabledOrPassFocus(QWidget* widget, bool enabled, QWidget* heir) {
    if (!enabled && widget->isAncestorOf(QApplication::focusWidget())) heir->setFocus();
    widget->setEnabled(enabled);
}

void ringTheFocus(QWidget* window) {
    QObject::connect(qApp, &QApplication::focusChanged, window,
                     [ring = QPointer<QWidget>()](QWidget* /*before*/, QWidget* now) mutable {
                         if (ring) {
                             ring->hide();
                             ring->deleteLater();
                         }
                         const bool wanted =
                             now != nullptr && (now->focusPolicy() & Qt::TabFocus) != 0 &&
                             now->window()->testAttribute(Qt::WA_KeyboardFocusChange);
                         ring = wanted ? new FocusRing(now) : nullptr;
                     });
}

}  // namespace bentscope::ui
