#pragma once

#include <QPointer>
#include <QStackedWidget>
#include <QTabBar>

#include "ui/support/glossary.h"
#include "ui/support/icons.h"
#include "ui/support/widgets.h"
#include "ui/views/figure.h"

namespace bentscope::ui {

/// A titled frame around one view or several tabbed ones, with a line that explains the view. It
/// exports the view, and can fill the page. Its actions are items of its View menu.
class Pane : public QFrame {
    Q_OBJECT

public:
    Pane();

    void addView(const QString& title, QWidget* view, const QString& explanation = {});
    /// In place of what was said of it before.
    void explain(const QWidget* view, const QString& explanation);
    /// A control in the title bar. With `views` it is shown only with those, and not on a stage.
    void addTool(QWidget* tool, std::vector<QWidget*> views = {});
    /// `share` is its part of the height, in per cent of the view's.
    void addFooter(QWidget* footer, int share = 0) { body_->addWidget(footer, share); }
    void showView(QWidget* view) { tabs_->setCurrentIndex(views_->indexOf(view)); }
    /// Shows the view, unless it was the last to lead: the user's choice of another then stays.
    void leadWith(QWidget* view);
    /// Shows or hides its tab.
    void offerView(QWidget* view, bool offered);
    QWidget* currentView() const { return views_->currentWidget(); }
    /// The present view's title then stands in their place.
    void setTabsHidden(bool hidden);
    /// In a presentation it has no buttons.
    void setOnStage(bool onStage);

    void setMaximised(bool maximised) { maximise_->setChecked(maximised); }
    bool isMaximised() const { return maximise_->isChecked(); }
    /// Keeps a widget on the page while a pane beside it is maximised.
    static void keepInView(QWidget* widget) { widget->setProperty(kStaysInView, true); }

signals:
    void viewChanged();

private:
    static constexpr const char* kStaysInView = "staysInView";

    void followView();
    void fillMenu(QMenu& menu);
    void hideOthers(bool hide);

    QVBoxLayout* body_ = new QVBoxLayout(this);
    QHBoxLayout* tools_ = new QHBoxLayout;
    QLabel* title_ = heading({});
    QTabBar* tabs_ = named(new QTabBar, "Views");
    QLabel* explanation_ = termLabel("Explanation");
    QStackedWidget* views_ = new QStackedWidget;
    QToolButton* log_;
    QToolButton* menu_ = toolButton("View", "View menu", "Save this view, or zoom it", {});
    QToolButton* maximise_ = iconButton(Icon::Enlarge, "Fill the page",
                                        "Let this pane fill the page, or put it back", {});
    bool tabsHidden_ = false;
    bool onStage_ = false;
    QWidget* lead_ = nullptr;
    QHash<const QWidget*, QString> explanations_;
    std::vector<std::pair<QWidget*, std::vector<QWidget*>>> toolViews_;
    std::vector<QPointer<QWidget>> hidden_;
};

}  // namespace bentscope::ui
