#pragma once

#include <vector>

#include <QFrame>
#include <QPointer>
#include <QStackedWidget>
#include <QTabBar>

#include "ui/support/icons.h"
#include "ui/support/widgets.h"
#include "ui/views/zooming.h"

namespace bentscope::ui {

/// A titled frame around one view or several tabbed ones. It exports the view, and can fill the
/// page.
class Pane : public QFrame {
    Q_OBJECT

public:
    Pane();

    void addView(const QString& title, QWidget* view, const QString& tip = {});
    /// A control in the title bar, shown only with `views` if there are any.
    void addTool(QWidget* tool, std::vector<QWidget*> views = {});
    /// `share` is its part of the height, in per cent of the view's.
    void addFooter(QWidget* footer, int share = 0) { body_->addWidget(footer, share); }
    void showView(QWidget* view) { tabs_->setCurrentIndex(views_->indexOf(view)); }
    /// Shows or hides its tab.
    void offerView(QWidget* view, bool offered);
    QWidget* currentView() const { return views_->currentWidget(); }
    /// The present view's title then stands in their place.
    void setTabsHidden(bool hidden);

    void setMaximised(bool maximised) { maximise_->setChecked(maximised); }
    bool isMaximised() const { return maximise_->isChecked(); }
    /// Keeps a widget on the page while a pane beside it is maximised.
    static void keepInView(QWidget* widget) { widget->setProperty(kStaysInView, true); }

signals:
    void viewChanged();

private:
    static constexpr const char* kStaysInView = "staysInView";

    void followView();
    void fillSaveMenu(QMenu& menu);
    void hideOthers(bool hide);

    QVBoxLayout* body_ = new QVBoxLayout(this);
    QHBoxLayout* tools_ = new QHBoxLayout;
    QLabel* title_ = embolden(new QLabel);
    QTabBar* tabs_ = named(new QTabBar, "Views");
    QStackedWidget* views_ = new QStackedWidget;
    QToolButton* log_;
    QToolButton* fit_ = iconButton(Icon::Fit, "Fit", "Show all of it (0). The wheel, + and − zoom.",
                                   [this] { dynamic_cast<Zoomable&>(*currentView()).showAll(); });
    QToolButton* save_ = iconButton(Icon::Export, "Save view", "Save this view to a file", {});
    QToolButton* maximise_ = iconButton(Icon::Enlarge, "Fill the page",
                                        "Let this pane fill the page, or put it back", {});
    bool tabsHidden_ = false;
    std::vector<std::pair<QWidget*, std::vector<QWidget*>>> toolViews_;
    std::vector<QPointer<QWidget>> hidden_;
};

}  // namespace bentscope::ui
