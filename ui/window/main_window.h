#pragma once

#include <QMainWindow>
#include <QTabWidget>
#include <QUndoGroup>

#include "ui/support/hub.h"

namespace bentscope::ui {

class AtlasPage;
class ComparePage;
class ConstructPage;
class EvolvePage;
class InspectPage;
class LearnPage;
class Manual;
class Page;
class StudyPage;
enum class RunCommand;

/// The pages, the menus, and the routes between pages.
class MainWindow : public QMainWindow {
public:
    MainWindow();
    ~MainWindow() override;

    /// A file of functions, a saved run or a study, each on its own page. The empty path of a
    /// cancelled dialog opens nothing.
    void openPath(const QString& path);

protected:
    /// A click on a term opens the glossary.
    bool event(QEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;

private:
    void addPage(Page* added, const QString& title, const QString& tip);
    void route();
    void addFileMenu();
    void addEditMenu();
    void addRunMenu();
    void addViewMenu();
    void addHelpMenu();
    void setPresenting(bool presenting);
    void followPage();
    void takeRoomOnScreen();
    /// At this heading of a page of it.
    void showManual(const QString& heading, const QString& file = "window.md");
    void offerWayBack();
    Page* page() const;

    template <class SomePage>
    SomePage* turnTo(SomePage* wanted) {
        tabs_->setCurrentWidget(wanted);
        return wanted;
    }

    Hub hub_;
    QUndoGroup undo_;
    QTabWidget* tabs_;
    EvolvePage* evolve_;
    InspectPage* inspect_;
    StudyPage* study_;
    ConstructPage* construct_;
    ComparePage* compare_;
    AtlasPage* atlas_;
    LearnPage* learn_;
    /// The items that need a page with a search, with a function, and with a run button.
    QList<QAction*> searchActions_;
    QList<QAction*> functionActions_;
    std::vector<std::pair<QAction*, RunCommand>> runActions_;
    bool presenting_ = false;
    Manual* manual_ = nullptr;
};

/// Names the application, for its settings and data, and applies the remembered appearance.
void prepareApplication();

}  // namespace bentscope::ui
