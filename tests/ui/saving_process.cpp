#include "tests/ui/saving_process.h"

#include <csignal>
#include <iostream>

#include <QApplication>
#include <QDialog>
#include <QMenu>
#include <QMessageBox>
#include <QSettings>
#include <QSlider>
#include <QStatusBar>
#include <QToolButton>

#include <sys/resource.h>

#include "ui/library/library.h"
#include "ui/support/storage.h"
#include "ui/worker/strings.h"

namespace bentscope::test {
namespace {

void limitFileSize(qint64 bytes, Fault fault) {
    if (fault == Fault::None) return;
    const auto die = [](int) { std::raise(SIGKILL); };
    std::signal(SIGXFSZ, fault == Fault::Kill ? +die : SIG_IGN);
    const rlimit limit{static_cast<rlim_t>(bytes), static_cast<rlim_t>(bytes)};
    ::setrlimit(RLIMIT_FSIZE, &limit);
}

void waitUntil(const std::function<bool()>& condition) {
    if (!QTest::qWaitFor(condition, kPatience)) throw Error("the window did not get there");
}

/// The seed is fresh, so each process has something else to save.
void stepARun(const Driver& user) {
    user.choose("Variables", "16");
    user.choose("Method", "bitstring");
    user.click("Step");
    waitUntil([&] { return user.runner().isSettled() && user.text("Reason").contains("65,536"); });
    // The run must be in its store before the size limit is set.
    user.click("Stop");
    waitUntil([&] { return user.runner().isSettled() && user.keeper().isSettled(); });
}

void saveTheMirror(const Driver& user) {
    QWidget* pane = user.find<QWidget>("Mirror")->parentWidget()->parentWidget();
    QMenu* menu = pane->findChild<QToolButton*>("View menu")->menu();
    emit menu->aboutToShow();
    menu->actions().front()->trigger();
    qobject_cast<QDialog*>(QApplication::activeModalWidget())->accept();
}

/// Returns the start of what the status bar says when the save is done.
QString startSaving(const Driver& user, Save save) {
    const QString target = targetOf(save, user);
    if (save != Save::Library && save != Save::Preferences) {
        user.answerFileDialog(target);
        if (QFile::exists(target)) user.answerQuestion(QMessageBox::Yes);
    }
    switch (save) {
        case Save::Run: user.pick({}, "Save run"); return "Saved";
        case Save::Export: user.pick("Export", "JSON"); return "Wrote";
        case Save::Library: user.pick("Send to", "Library"); return "Kept";
        case Save::Figure: saveTheMirror(user); break;
        case Save::Preferences:
            user.pick({}, ui::preferredAppearance() == ui::Appearance::Dark ? "Light" : "Dark");
            break;
    }
    return {};
}

}  // namespace

QString targetOf(Save save, const Driver& user) {
    if (save == Save::Library) return ui::Library::usualPath();
    if (save == Save::Preferences) return QSettings().fileName();
    return user.path(ui::qs(nameOf(save)) + (save == Save::Figure ? ".png" : ".json"));
}

qint64 sizeLimitFor(Save save) {
    return save == Save::Preferences ? 200 : 6000;
}

void runUntilKilled(const QString& home) {
    const Driver user(home);
    user.type("Seed", "2");
    user.find<QSlider>("Pace")->setValue(20);
    user.click("Start");
    waitUntil([&] {
        const auto& runs = user.keeper().runs();
        return user.keeper().isSettled() && !runs.empty() && runs.front()->evaluations > 100;
    });
    std::raise(SIGKILL);
}

void saveAndReport(const QString& home, Save save, Fault fault) {
    const Driver user(home);
    // The library's own writing must be over before the size limit is set.
    user.turnTo("Library");
    waitUntil([&] {
        return !user.text("Library count").isEmpty() && !user.text("Library count").endsWith(u'…');
    });
    user.turnTo("Evolve");
    waitUntil([&] { return user.keeper().isSettled() && user.runner().isSettled(); });
    if (user.runner().snapshot()) user.click("Remove run");
    stepARun(user);
    limitFileSize(sizeLimitFor(save), fault);
    const QString done = startSaving(user, save);
    waitUntil([&] {
        return QApplication::activeModalWidget() != nullptr ||
               user.window().statusBar()->currentMessage().startsWith(done);
    });
    std::cout << Driver::dismissMessage().toStdString();
}

}  // namespace bentscope::test
