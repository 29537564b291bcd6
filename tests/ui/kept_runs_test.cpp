#include <csignal>

#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QListView>
#include <QProcess>
#include <QTableView>

#include "tests/ui/saving_process.h"
#include "tests/ui/window_test.h"
#include "ui/support/storage.h"
#include "ui/views/line_chart.h"
#include "ui/worker/strings.h"

namespace bentscope::test {
namespace {

bool settles(const Driver& user) {
    return QTest::qWaitFor([&] { return user.keeper().isSettled() && user.runner().isSettled(); },
                           kPatience);
}

bool runsToTheEnd(const Driver& user, const QString& seed) {
    user.type("Seed", seed);
    user.find<QAbstractButton>("Full speed")->setChecked(true);
    user.click("Start");
    return QTest::qWaitFor([&] { return user.runner().state() == ui::RunState::Ended; },
                           kPatience) &&
           settles(user);
}

bool runsBitstringsAndStops(const Driver& user) {
    user.choose("Method", "bitstring");
    user.click("Start");
    const auto isUnderWay = [&] {
        return user.runner().isSettled() && user.runner().snapshot()->evaluations > 10;
    };
    if (!QTest::qWaitFor(isUnderWay, kPatience)) return false;
    user.click("Stop");
    return settles(user);
}

enum class RowPart { Tick, Words };

void clickRun(const Driver& user, int row, RowPart part) {
    const auto* list = user.find<QListView>("Kept runs");
    const QModelIndex index = list->model()->index(row, 0);
    user.find<QListView>("Kept runs")->scrollTo(index);
    QTest::mouseClick(list->viewport(), Qt::LeftButton, {},
                      {part == RowPart::Tick ? 15 : 100, list->visualRect(index).center().y()});
}

QString chosenIn(const Driver& user, const QString& box) {
    return user.find<QComboBox>(box)->currentText();
}

QStringList curveNames(const ui::LineChart& chart) {
    QStringList names;
    for (const ui::Curve& curve : chart.curves())
        if (curve.name != "restart") names << curve.name;
    return names;
}

}  // namespace

void WindowTest::aStoppedRunIsBackAfterAQuit() {
    Driver& user = *user_;
    QVERIFY(runsBitstringsAndStops(user));
    const std::uint64_t stopped = user.runner().snapshot()->evaluations;
    user.restart();
    QVERIFY(settles(user));
    QCOMPARE(user.runner().snapshot()->evaluations, stopped);
    QCOMPARE(user.text("Pause"), "Resume");

    user.click("Pause");
    EVENTUALLY(user.runner().snapshot()->evaluations > stopped);
    const std::uint64_t running = user.runner().snapshot()->evaluations;
    QVERIFY(user.window().close());
    user.restart();
    QVERIFY(settles(user));
    QVERIFY(user.runner().snapshot()->evaluations >= running);
    QCOMPARE(user.keeper().runs().size(), 1U);

    user.click("Remove run");
    EVENTUALLY(user.text("Verdict").startsWith("Press Start"));
    user.restart();
    QVERIFY(settles(user) && user.keeper().runs().empty());
}

void WindowTest::aKilledRunResumesToTheSameFind() {
    Driver& user = *user_;
    user.quit();
    QProcess process;
    process.start(QCoreApplication::applicationFilePath(), {kKilledProcess, user.path({})});
    QVERIFY(process.waitForFinished(kPatience));
    QVERIFY(process.exitStatus() == QProcess::CrashExit && process.exitCode() == SIGKILL);

    user.restart();
    QVERIFY(settles(user));
    QVERIFY(user.runner().snapshot()->evaluations > 100);
    user.click("Full speed");
    user.click("Pause");
    EVENTUALLY(user.text("Progress text").startsWith("Found"));
    Search unbroken(resolve({.n = 8, .seed = 2}));
    unbroken.advance({});
    QCOMPARE(user.runner().snapshot()->evaluations, unbroken.evaluations());
    QVERIFY(user.runner().snapshot()->history.best()->genome == unbroken.history().best()->genome);
}

void WindowTest::theFormDescribesTheRunThatGoesOn() {
    const Driver& user = *user_;
    QVERIFY(runsBitstringsAndStops(user));
    for (const char* wayOn : {"Pause", "Step"}) {
        user.choose("Variables", "6");
        user.choose("Method", "tree");
        user.click(wayOn);
        QCOMPARE(chosenIn(user, "Variables"), "8");
        QCOMPARE(chosenIn(user, "Method"), "bitstring");
        user.click("Stop");
    }
    user.choose("Variables", "6");
    user.choose("Method", "tree");
    QVERIFY(runsToTheEnd(user, "1"));
    clickRun(user, 1, RowPart::Words);
    QCOMPARE(chosenIn(user, "Method"), "bitstring");
    EVENTUALLY(user.text("Verdict").contains("Not bent") &&
               user.text("Progress text").contains("n = 8"));
    clickRun(user, 0, RowPart::Words);
    QCOMPARE(chosenIn(user, "Variables"), "6");
    EVENTUALLY(user.text("Verdict").startsWith("✓ Self-dual bent"));
}

void WindowTest::tickedRunsShareTheChartsAndTheirZoom() {
    Driver& user = *user_;
    QVERIFY(runsToTheEnd(user, "1") && runsToTheEnd(user, "2"));
    user.choose("Fitness", "fit1");
    QVERIFY(runsToTheEnd(user, "3"));
    const std::string onShow = user.runner().key();
    for (const int row : {0, 1, 2}) clickRun(user, row, RowPart::Tick);
    QCOMPARE(user.runner().key(), onShow);
    user.restart();
    QVERIFY(settles(user));
    auto& progress = *user.find<ui::LineChart>("Progress chart");
    const auto& nonlinearity = *user.find<ui::LineChart>("Nonlinearity chart");
    QCOMPARE(curveNames(progress), (QStringList{"run 3: fit1", "run 1: fit2", "run 2: fit2"}));
    QCOMPARE(nonlinearity.curves()[1].points.back().y(), 120.0);

    const double whole = nonlinearity.shownRange().size();
    progress.zoomBy(4);
    QVERIFY(nonlinearity.shownRange().size() < whole / 3);
    QCOMPARE(nonlinearity.shownRange().low, progress.shownRange().low);
    finishLayouts();
    QTest::mouseMove(progress.viewport(), progress.chart()->plotArea().center().toPoint());
    EVENTUALLY(progress.pointedAt().has_value());
    QCOMPARE(nonlinearity.pointedAt(), progress.pointedAt());

    for (const int row : {1, 2}) clickRun(user, row, RowPart::Tick);
    QCOMPARE(curveNames(progress), (QStringList{"best", "mean"}));
}

void WindowTest::aDamagedRunSaysSoAndCanBeRepeated() {
    Driver& user = *user_;
    QVERIFY(runsToTheEnd(user, "5"));
    const ui::RunSummaryPtr run = user.keeper().runs().at(0);
    user.type("Seed", "");
    user.quit();
    writeFile(ui::dataDirectory() / "runs/evolve" / run->key / "run.json", "{\"format\": ");
    user.restart();
    EVENTUALLY(user.text("Runs note").contains("damaged"));
    QVERIFY(QApplication::activeModalWidget() == nullptr);
    user.click("Remove run");
    QVERIFY(runsToTheEnd(user, user.text("Seed")));
    QCOMPARE(user.runner().snapshot()->evaluations, run->evaluations);
    QCOMPARE(user.keeper().runs().size(), 1U);
    QCOMPARE(user.text("Runs note"), "");
}

void WindowTest::twoWindowsListEachOthersRuns() {
    const Driver& first = *user_;
    const Driver second(first.path({}));
    QVERIFY(runsToTheEnd(first, "1") && runsToTheEnd(second, "2"));
    QCOMPARE(second.keeper().find(second.runner().key())->number, 2);
    first.window().activateWindow();
    EVENTUALLY(first.keeper().runs().size() == 2);
    clickRun(first, 0, RowPart::Words);
    EVENTUALLY(first.text("Progress text").endsWith("random seed 2"));
}

void WindowTest::inspectAndTheLessonAreWhereTheyWere() {
    Driver& user = *user_;
    QApplication::clipboard()->setText("x1*x2 + x3*x4\nx1*x3 + x2*x4\nx1*x4 + x2*x3\n");
    user.pick({}, "Paste function");
    EVENTUALLY(user.find<QTableView>("Functions")->model()->rowCount() == 3);
    user.find<QTableView>("Functions")->selectRow(2);
    EVENTUALLY(user.text("Formula on show").contains("x1*x4"));
    user.clickCell(15);
    EVENTUALLY(user.text("Formula on show").contains("x1*x2*x3*x4"));
    const QString edited = user.text("Formula on show");
    user.turnTo("Learn");
    user.find<QComboBox>("Lesson")->setCurrentIndex(2);
    user.click("Next");

    user.restart();
    user.turnTo("Learn");
    QCOMPARE(user.find<QComboBox>("Lesson")->currentIndex(), 2);
    QVERIFY(user.text("Place in the lesson").startsWith("2 of"));
    user.turnTo("Inspect");
    EVENTUALLY(user.text("Formula on show") == edited);
    QCOMPARE(user.find<QTableView>("Functions")->model()->rowCount(), 3);
    user.click("Undo");
    EVENTUALLY(user.text("Verdict").contains("degree 2") &&
               user.text("Formula on show").contains("x1*x4"));
}

}  // namespace bentscope::test
