#include <QApplication>
#include <QMenuBar>
#include <QMessageBox>
#include <QShortcut>

#include "ui/pages/inspect/inspect_page.h"
#include "ui/pages/run_page.h"
#include "ui/support/storage.h"
#include "ui/window/main_window.h"
#include "ui/window/manual.h"

namespace bentscope::ui {

void MainWindow::addFileMenu() {
    QMenu* menu = menuBar()->addMenu("&File");
    menu->addAction("&Open…", QKeySequence::Open, this,
                    [this] { openPath(askOpenPath(this, "Open functions or a saved run")); });
    menu->addAction("Open s&tudy…", this, [this] { openPath(askDirectory(this, "Open a study")); });
    fillWhenShown(menu->addMenu("Open &recent"), [this](QMenu& recent) {
        for (const QString& path : recentFiles())
            recent.addAction(QString(path).replace('&', "&&"), this,
                             [this, path] { openPath(path); });
        if (recent.isEmpty()) recent.addAction("Nothing yet")->setEnabled(false);
    });
    menu->addSeparator();
    searchActions_ << menu->addAction("&Save run…", QKeySequence::Save, this,
                                      [this] { static_cast<RunPage*>(page())->saveRun(); });
    QMenu* exports = menu->addMenu("&Export function");
    functionActions_ << exports->menuAction();
    fillWhenShown(exports,
                  [this](QMenu& list) { page()->functionActions()->fillExportMenu(list); });
    menu->addSeparator();
    menu->addAction("&Quit", QKeySequence("Ctrl+Q"), this, &QWidget::close);
}

void MainWindow::addEditMenu() {
    QMenu* menu = menuBar()->addMenu("&Edit");
    menu->addActions(
        {undo_.createUndoAction(this, "&Undo"), undo_.createRedoAction(this, "&Redo")});
    menu->actions()[0]->setShortcuts(QKeySequence::Undo);
    menu->actions()[1]->setShortcuts(QKeySequence::Redo);
    menu->addSeparator();
    functionActions_ << menu->addAction("&Copy function as hex", QKeySequence::Copy, this, [this] {
        page()->functionActions()->copyAs(Notation::Hex);
    });
    QMenu* copies = menu->addMenu("Copy function &as");
    functionActions_ << copies->menuAction();
    fillWhenShown(copies, [this](QMenu& list) { page()->functionActions()->fillCopyMenu(list); });
    searchActions_ << menu->addAction("Copy as co&mmand", QKeySequence("Ctrl+Shift+C"), this,
                                      [this] { static_cast<RunPage*>(page())->copyCommand(); });
    menu->addAction("&Paste function", QKeySequence::Paste, this,
                    [this] { turnTo(inspect_)->paste(); });
    menu->addAction("&Find", QKeySequence("Ctrl+F"), this, [this] {
        if (QLineEdit* field = page()->findField()) return field->setFocus(Qt::ShortcutFocusReason);
        showManual(tabs_->tabText(tabs_->currentIndex()));
        manual_->beginFind();
    });
}

void MainWindow::addRunMenu() {
    QMenu* menu = menuBar()->addMenu("&Run");
    const auto add = [&](const QString& text, const char* keys, RunCommand command) {
        QAction* action = menu->addAction(text, QKeySequence(keys), this,
                                          [this, command] { page()->buttonFor(command)->click(); });
        runActions_.emplace_back(action, command);
    };
    add("&Start", "Ctrl+R", RunCommand::Start);
    add("&Pause or resume", "Ctrl+P", RunCommand::Pause);
    add("S&tep", "Ctrl+T", RunCommand::Step);
    add("St&op", "Ctrl+.", RunCommand::Stop);
    add("&Full speed on or off", "Ctrl+Shift+F", RunCommand::FullSpeed);
    add("Step &by step on or off", "Ctrl+B", RunCommand::StepByStep);
}

void MainWindow::addViewMenu() {
    QMenu* menu = menuBar()->addMenu("&View");
    for (int i = 0; i < tabs_->count(); ++i)
        menu->addAction(tabs_->tabText(i), QKeySequence(QString("Ctrl+%1").arg(i + 1)), this,
                        [this, i] { tabs_->setCurrentIndex(i); });
    menu->addSeparator();
    QAction* present =
        menu->addAction("&Presentation", QKeySequence("F5"), this, &MainWindow::setPresenting);
    present->setCheckable(true);
    auto* escape = new QShortcut(Qt::Key_Escape, this, present, &QAction::trigger);
    escape->setEnabled(false);
    connect(present, &QAction::toggled, escape, &QShortcut::setEnabled);
    tabs_->setCornerWidget(withIcon(
        Icon::Close,
        toolButton("End", "End the presentation",
                   "Back to the menus and forms (Esc). PageDown and PageUp move on and back.",
                   [present] { present->trigger(); })));
    tabs_->cornerWidget()->hide();
    QMenu* looks = menu->addMenu("&Appearance");
    auto* group = new QActionGroup(this);
    for (const Appearance appearance : valuesOf<Appearance>()) {
        QAction* action = group->addAction(
            looks->addAction(sentence(nameOf(appearance)).chopped(1), this, [this, appearance] {
                applyAppearance(appearance);
                attempt(this, [appearance] { prefer(appearance); });
            }));
        action->setCheckable(true);
        action->setChecked(appearance == preferredAppearance());
    }
}

void MainWindow::showManual(const QString& heading, const QString& file) {
    if (manual_ == nullptr) manual_ = new Manual(this);
    manual_->show();
    manual_->raise();
    manual_->activateWindow();
    manual_->turnTo(file, heading);
}

void MainWindow::addHelpMenu() {
    QMenu* menu = menuBar()->addMenu("&Help");
    menu->addAction("&Manual", QKeySequence("F1"), this,
                    [this] { showManual(tabs_->tabText(tabs_->currentIndex())); });
    menu->addAction("&Keys", this, [this] { showManual("Keys"); });
    menu->addAction("&About Bentscope", this, [this] {
        QMessageBox::about(
            this, "About Bentscope",
            "<h3>Bentscope " + QApplication::applicationVersion() +
                "</h3><p>Evolves, explains and exports self-dual bent Boolean functions.</p>"
                "<p>After <i>Look into the Mirror: Evolving Self-Dual Bent Boolean Functions</i> "
                "by Carlet, Đurasević, Jakobović, Mariot and Picek.</p>"
                "<p>Free software under the GNU General Public License, version 3.</p>");
    });
}

}  // namespace bentscope::ui
