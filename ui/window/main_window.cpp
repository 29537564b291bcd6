#include "ui/window/main_window.h"

#include <QApplication>
#include <QDropEvent>
#include <QMenuBar>
#include <QMimeData>
#include <QShortcut>
#include <QStatusBar>
#include <QWhatsThisClickedEvent>

#include "ui/pages/atlas/atlas_page.h"
#include "ui/pages/compare/compare_page.h"
#include "ui/pages/construct/construct_page.h"
#include "ui/pages/evolve/evolve_page.h"
#include "ui/pages/inspect/inspect_page.h"
#include "ui/pages/learn/learn_page.h"
#include "ui/pages/library/library_page.h"
#include "ui/pages/study/study_page.h"
#include "ui/support/keyboard.h"
#include "ui/support/storage.h"
#include "ui/window/opening.h"

namespace bentscope::ui {

void prepareApplication() {
    QApplication::setOrganizationName("bentscope");
    QApplication::setApplicationName("bentscope");
    QApplication::setApplicationVersion(BENTSCOPE_VERSION);
    if (!remembered("version").isValid()) remember({{"version", 1}});
    QApplication::setDesktopFileName("bentscope");
    QApplication::setWindowIcon(QIcon(resourcePath("icons/bentscope.svg")));
    QApplication::setStyle(makeWindowStyle());
    QApplication::setFont(usualFont());
    applyAppearance(preferredAppearance());
}

MainWindow::MainWindow()
    : tabs_(named(new QTabWidget, "Pages")),
      evolve_(new EvolvePage(hub_)),
      inspect_(new InspectPage(hub_)),
      study_(new StudyPage(hub_)),
      construct_(new ConstructPage(hub_)),
      compare_(new ComparePage(hub_)),
      atlas_(new AtlasPage(hub_)),
      learn_(new LearnPage(hub_)) {
    setWindowTitle("Bentscope");
    setAcceptDrops(true);
    ringTheFocus(this);
    onEvents(this, {QEvent::Close}, [this] {
        if (!presenting_) remember({{"geometry", saveGeometry()}});
    });
    tabs_->setDocumentMode(true);
    addPage(evolve_, "Evolve", "Search for a function, and watch");
    addPage(learn_, "Learn", "Short lessons on bent and self-dual functions");
    addPage(inspect_, "Inspect", "Bring any function, see what it is, and change it");
    addPage(study_, "Study", "Reproduce the paper, or compare settings over many runs");
    addPage(construct_, "Construct",
            "Evolve rules that build larger functions from smaller ones, and formulas for every n");
    addPage(new LibraryPage(hub_), "Library", "Everything found or kept");
    addPage(compare_, "Compare", "Whether two functions are equivalent, and by which substitution");
    addPage(atlas_, "Atlas", "Every class of self-dual functions, up to eight variables");
    setCentralWidget(tabs_);
    statusBar()->setSizeGripEnabled(false);
    route();
    addFileMenu();
    addEditMenu();
    addRunMenu();
    addViewMenu();
    addHelpMenu();
    // The keys of a hidden menu bar would not work.
    for (const QAction* menu : menuBar()->actions()) addActions(menu->menu()->actions());
    followPage();
    takeRoomOnScreen();
}

void MainWindow::addPage(Page* added, const QString& title, const QString& tip) {
    added->setObjectName(title + " page");
    const auto mark = [=, this, index = tabs_->addTab(added, title)] {
        QTabBar* bar = tabs_->tabBar();
        // An icon would move the other tabs.
        bar->setTabTextColor(index, added->isRunning() ? kGood : QColor());
        bar->setAccessibleTabName(index, added->isRunning() ? title + ", running" : title);
        bar->setTabToolTip(index, added->isRunning() ? tip + " (running)" : tip);
    };
    mark();
    connect(added, &Page::runningChanged, tabs_, mark);
    connect(added, &Page::offerChanged, this, &MainWindow::followPage);
    if (added->undoStack() != nullptr) undo_.addStack(added->undoStack());
}

/// The title bar takes room too, and how much is not known until the window is shown.
void MainWindow::takeRoomOnScreen() {
    if (!restoreGeometry(remembered("geometry").toByteArray())) resize(1280, 800);
    const QSize room = screen()->availableSize().shrunkBy({4, 40, 4, 8});
    if (size().boundedTo(room) == size()) return;
    resize(size().boundedTo(room));
    // Wayland hides its panels from us, and ends a program that is maximised and does not fit.
    const QSize least = minimumSizeHint().grownBy({0, 32, 0, 0});
    if (least.boundedTo(room) == least) setWindowState(Qt::WindowMaximized);
}

/// The pages use the hub and the undo group, so they go first.
MainWindow::~MainWindow() {
    tabs_->disconnect(this);
    delete tabs_;
    QApplication::setFont(usualFont());
}

void MainWindow::route() {
    connect(tabs_, &QTabWidget::currentChanged, this, &MainWindow::followPage);
    connect(tabs_, &QTabWidget::currentChanged, statusBar(), &QStatusBar::clearMessage);
    connect(&hub_, &Hub::say, this,
            [this](const QString& message) { statusBar()->showMessage(message, 12'000); });
    // On the stage it comes only when it has something to say.
    connect(statusBar(), &QStatusBar::messageChanged, this, [this](const QString& message) {
        statusBar()->setHidden(presenting_ && message.isEmpty());
    });
    connect(&hub_, &Hub::open, this, &MainWindow::openPath);
    connect(&hub_, &Hub::usedFile, this, noteRecentFile);
    connect(&hub_, &Hub::inspect, this,
            [this](const Entries& entries) { turnTo(inspect_)->openEntries(entries); });
    connect(&hub_, &Hub::useAsSeeds, this,
            [this](const Entries& entries) { turnTo(construct_)->useSeeds(entries); });
    connect(&hub_, &Hub::replay, this, [this](const Settings& settings) {
        turnTo<RunPage>(settings.problem.constructs() ? static_cast<RunPage*>(construct_) : evolve_)
            ->replay(settings);
    });
    connect(&hub_, &Hub::offerSearch, this,
            [this](const Settings& settings) { turnTo(study_)->offerSearch(settings); });
    connect(&hub_, &Hub::explain, this, [this](const Entry& entry) {
        if (learn_->explain(entry)) turnTo(learn_);
    });
    connect(&hub_, &Hub::compare, this,
            [this](const Entries& entries) { turnTo(compare_)->take(entries); });
    connect(&hub_, &Hub::showInAtlas, this, [this](const Entries& entries) {
        const bool isLesson = page() == learn_;
        turnTo(atlas_)->mark(entries);
        if (isLesson) offerWayBack();
    });
    connect(&hub_, &Hub::improve, this,
            [this](const Entries& entries) { turnTo(evolve_)->improve(entries); });
    connect(&hub_, &Hub::listAll, this,
            [this](const Entry& entry) { turnTo(inspect_)->listAll(entry); });
    connect(&hub_, &Hub::turnTo, this,
            [this](const QString& title) { turnTo(findChild<Page*>(title + " page")); });
}

/// A clicker has no other keys with which to leave a page that a lesson has opened.
void MainWindow::offerWayBack() {
    auto* back = new QShortcut(this);
    back->setKeys({Qt::Key_PageDown, Qt::Key_PageUp});
    connect(back, &QShortcut::activated, this, [this] { turnTo(learn_); });
    connect(tabs_, &QTabWidget::currentChanged, back, [back] {
        back->setEnabled(false);
        back->deleteLater();
    });
}

bool MainWindow::event(QEvent* event) {
    if (event->type() == QEvent::WhatsThisClicked)
        showManual(static_cast<QWhatsThisClickedEvent*>(event)->href(), "glossary.md");
    return QMainWindow::event(event);
}

Page* MainWindow::page() const {
    return static_cast<Page*>(tabs_->currentWidget());
}

void MainWindow::followPage() {
    undo_.setActiveStack(page()->undoStack());
    for (QAction* action : searchActions_)
        action->setEnabled(qobject_cast<RunPage*>(page()) != nullptr);
    for (const auto& [action, command] : runActions_)
        action->setEnabled(page()->buttonFor(command) != nullptr);
    for (QAction* action : functionActions_)
        action->setEnabled(page()->functionActions() != nullptr);
    for (Pane* pane : page()->findChildren<Pane*>()) pane->setOnStage(presenting_);
    if (!presenting_ || page()->mainPane() == nullptr) return;
    page()->mainPane()->setMaximised(true);
    if (QWidget* controls = page()->presentersControls()) controls->show();
}

void MainWindow::setPresenting(bool presenting) {
    presenting_ = presenting;
    for (Pane* pane : findChildren<Pane*>()) pane->setMaximised(false);
    for (Page* each : findChildren<Page*>()) each->setPresenting(presenting);
    // On a small screen the same type is larger to the audience, and has less room.
    const double growth = std::clamp(screen()->size().height() / 540.0, 1.25, 1.8);
    QApplication::setFont(presenting ? scaledFont(usualFont(), growth) : usualFont());
    setWindowState(windowState().setFlag(Qt::WindowFullScreen, presenting));
    menuBar()->setHidden(presenting);
    statusBar()->setHidden(presenting);
    tabs_->cornerWidget()->setVisible(presenting);
    followPage();
}

void MainWindow::openPath(const QString& path) {
    if (path.isEmpty()) return;
    noteRecentFile(path);
    switch (kindOfPath(toPath(path))) {
        case PathKind::Study:
            return turnTo(study_)->openStudy(fromPath(studyDirectoryOf(toPath(path))));
        case PathKind::Run: return turnTo(evolve_)->openRun(path);
        case PathKind::ConstructionRun: return turnTo(construct_)->openRun(path);
        case PathKind::Functions:
            return page() == compare_ ? compare_->openFile(path) : turnTo(inspect_)->openFile(path);
    }
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (event->mimeData()->hasText() || event->mimeData()->hasUrls()) event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event) {
    const QList<QUrl> urls = event->mimeData()->urls();
    if (urls.isEmpty() || !urls.front().isLocalFile())
        return turnTo(inspect_)->openText(event->mimeData()->text(), "the dropped text");
    openPath(
        fromPath(QByteArray::fromPercentEncoding(urls.front().path(QUrl::FullyEncoded).toLatin1())
                     .toStdString()));
    if (urls.size() > 1)
        emit hub_.say("Opened the first of the files; drop the others one at a time.");
}

}  // namespace bentscope::ui
