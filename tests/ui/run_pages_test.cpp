#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QDialog>
#include <QProcess>
#include <QSlider>
#include <QSpinBox>
#include <QTabBar>

#include "core/formats/read/reading.h"
#include "tests/ui/window_test.h"
#include "ui/views/table_view.h"
#include "ui/worker/strings.h"

namespace bentscope::test {

using ui::RunState;

void WindowTest::evolveFromSettingsToExport() {
    const Driver& user = *user_;
    user.choose("Variables", "10");
    user.choose("Target", "anti-self-dual");
    user.type("Seed", "4");
    user.find<QSlider>("Pace")->setValue(10);
    user.window().activateWindow();
    QVERIFY(QTest::qWaitForWindowActive(&user.window()));
    user.find<QWidget>("Seed")->setFocus();
    user.pick({}, "Start");
    QVERIFY(user.find<QWidget>("Pause")->hasFocus());
    EVENTUALLY(user.runner().snapshot() && user.runner().snapshot()->evaluations > 0);
    QVERIFY(!user.find<QWidget>("Variables")->isEnabled());

    user.click("Pause");
    EVENTUALLY(user.runner().isSettled());
    const std::uint64_t paused = user.runner().snapshot()->evaluations;
    user.click("Step");
    EVENTUALLY(user.runner().snapshot()->evaluations > paused);
    QCOMPARE(user.runner().state(), RunState::Paused);

    user.click("Full speed");
    user.click("Pause");
    EVENTUALLY(user.runner().state() == RunState::Ended &&
               user.text("Verdict").contains("✓ Anti-self-dual bent"));
    user.answerFileDialog(user.path("found.json"));
    user.pick("Export", "JSON");
    EVENTUALLY(QFile::exists(user.path("found.json")));
    const Entry exported = readFunctions(ui::toPath(user.path("found.json"))).entries.at(0);
    QVERIFY(Analysis(exported.function).antiSelfDual);
    QCOMPARE(exported.settings.value().seed, 4U);

    user.pick({}, "Copy as command");
    QProcess commandLine;
    commandLine.startCommand(PROGRAMS "/" + QApplication::clipboard()->text() + " --json");
    QVERIFY(commandLine.waitForFinished(kPatience));
    const Entry scripted =
        readText(commandLine.readAllStandardOutput().toStdString()).entries.at(0);
    QVERIFY(scripted.function == exported.function && scripted.genome == exported.genome);

    user.find<QSlider>("Timeline")->setValue(0);
    EVENTUALLY(user.text("Verdict").contains("Not bent"));
}

void WindowTest::evolveExplainsAndRemembersSettings() {
    Driver& user = *user_;
    user.choose("Fitness", "fit2");
    user.choose("Target", "bent");
    QCOMPARE(user.find<QComboBox>("Fitness")->currentText(), "nonlinearity (automatic)");
    user.type("Conditions", "degree >= 5");
    QVERIFY(user.text("Conditions problem").contains("degree above 4"));
    QVERIFY(!user.find<QWidget>("Start")->isEnabled());
    user.choose("Variables", "10");
    user.choose("Target", "self-dual");
    user.choose("Fitness", "fit1");
    user.type("How many", "3");
    user.restart();
    QVERIFY(user.text("Settings note").contains("projection"));
    QCOMPARE(user.find<QComboBox>("Fitness")->currentText(), "fit1");
    user.click("Full speed");
    user.click("Start");
    EVENTUALLY(user.text("Progress text").contains("Found 3 of 3") &&
               user.text("Verdict").contains("degree 5"));
    user.turnTo("Library");
    EVENTUALLY(user.text("Verdict").contains("degree 5"));
    user.type("Search", "projection");
    EVENTUALLY(user.text("Library count").startsWith("3 functions"));
}

void WindowTest::evolveContinuesASavedRun() {
    Driver& user = *user_;
    user.choose("Method", "bitstring");
    user.click("Start");
    EVENTUALLY(user.runner().snapshot() && user.runner().snapshot()->evaluations > 10);
    user.click("Stop");
    user.answerFileDialog(user.path("run.json"));
    user.pick({}, "Save run");
    EVENTUALLY(user.runner().isSettled());
    const std::uint64_t saved = user.runner().snapshot()->evaluations;

    user.click("Remove run");
    user.restart();
    user.window().openPath(user.path("run.json"));
    EVENTUALLY(user.runner().snapshot() != nullptr);
    QCOMPARE(user.runner().snapshot()->evaluations, saved);
    user.click("Pause");
    EVENTUALLY(user.runner().snapshot()->evaluations > saved);
    user.click("Stop");

    writeFile(ui::toPath(user.path("cut.json")),
              readFile(ui::toPath(user.path("run.json"))).substr(0, 900));
    user.window().openPath(user.path("cut.json"));
    EVENTUALLY(QApplication::activeModalWidget() != nullptr);
    QVERIFY(Driver::dismissMessage().contains("damaged"));
    QVERIFY(user.runner().snapshot()->evaluations > saved);
}

void WindowTest::studyRunsAndReplaysARun() {
    const Driver& user = *user_;
    user.turnTo("Study");
    user.choose("Plan", "my own grid");
    user.type("Sizes", "4, 6");
    user.find<QSpinBox>("Runs")->setValue(2);
    user.click("Run study");
    EVENTUALLY(user.text("Study status").startsWith("Complete"));
    for (QTabBar* tabs : user.page()->findChildren<QTabBar*>())
        for (int i = 0; i < tabs->count(); ++i) tabs->setCurrentIndex(i);
    auto* runs = user.find<QTableView>("Runs table");
    QCOMPARE(runs->model()->rowCount(), 8);
    const auto evaluations = runs->model()->index(7, 4).data().toULongLong();
    runs->selectRow(7);
    QTest::keyClick(runs, Qt::Key_Return);
    QCOMPARE(user.page()->objectName(), "Evolve page");
    user.click("Full speed");
    EVENTUALLY(user.runner().state() == RunState::Ended);
    QCOMPARE(user.runner().snapshot()->evaluations, evaluations);
}

}  // namespace bentscope::test
