#include "ui/window/page_tabs.h"

#include <QPainter>

#include "ui/pages/page.h"
#include "ui/support/theme.h"

namespace bentscope::ui {
namespace {

/// A tab's data says whether its page is running.
class MarkedTabBar : public QTabBar {
protected:
    void paintEvent(QPaintEvent* event) override {
        QTabBar::paintEvent(event);
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(Qt::NoPen);
        painter.setBrush(kGood);
        for (int i = 0; i < count(); ++i) {
            if (!tabData(i).toBool()) continue;
            const QRectF tab = tabRect(i);
            const QPointF tip(tab.right() - 2, tab.center().y() + 1);
            painter.drawConvexPolygon(
                QPolygonF({tip, tip + QPointF(-8, -6), tip + QPointF(-8, 6)}));
            painter.drawRect(tab.adjusted(0, tab.height() - 3, 0, 0));
        }
    }
};

}  // namespace

PageTabs::PageTabs() {
    setTabBar(new MarkedTabBar);
    setDocumentMode(true);
}

void PageTabs::addPage(Page* page, const QString& title, const QString& tip) {
    const int index = addTab(page, title);
    const auto mark = [=, this] {
        tabBar()->setTabData(index, page->isRunning());
        tabBar()->setAccessibleTabName(index, page->isRunning() ? title + ", running" : title);
        setTabToolTip(index, page->isRunning() ? tip + " (running)" : tip);
        tabBar()->update();
    };
    connect(page, &Page::runningChanged, this, mark);
    mark();
}

}  // namespace bentscope::ui
