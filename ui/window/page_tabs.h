#pragma once

#include <QTabWidget>

namespace bentscope::ui {

class Page;

/// The pages. The tab of one that is running carries a mark, which moves no other tab.
class PageTabs : public QTabWidget {
public:
    PageTabs();

    void addPage(Page* page, const QString& title, const QString& tip);
};

}  // namespace bentscope::ui
