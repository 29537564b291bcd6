#include <QApplication>
#include <QClipboard>
#include <QListWidget>
#include <QProcess>
#include <QProgressBar>
#include <QScreen>
#include <QSlider>
#include <QSpinBox>
#include <QStatusBar>
#include <QTableView>
#include <QTextBlock>
#include <QTextBrowser>

#include "core/formats/read/reading.h"
#include "tests/ui/window_test.h"
#include "ui/views/line_chart.h"
#include "ui/worker/strings.h"

namespace bentscope::test {
namespace {

bool findWithSeed(const Driver& user, const QString& seed) {
    user.choose("Variables", "6");
    user.type("Seed", seed);
    user.find<QAbstractButton>("Full speed")->setChecked(true);
    user.click("Start");
    return QTest::qWaitFor(
        [&] {
            return user.text("Progress text").startsWith("Found") &&
                   user.text("Progress text").endsWith(seed);
        },
        kPatience);
}

}  // namespace

void WindowTest::nothingCalledBestFalls() {
    const Driver& user = *user_;
    QVERIFY(findWithSeed(user, "170360979"));
    int checked = 0;
    for (const auto* chart : user.page()->findChildren<ui::LineChart*>()) {
        for (const ui::Curve& curve : chart->curves()) {
            if (!curve.name.contains("best")) continue;
            QVERIFY(std::ranges::is_sorted(curve.points, {}, &QPointF::y));
            QCOMPARE(curve.points.back().y(), 100.0);
            ++checked;
        }
    }
    QCOMPARE(checked, 1);
    user.find<QSlider>("Timeline")->setValue(0);
    QVERIFY(!user.text("Moment").contains(" of "));
}

void WindowTest::aViewOfThePastSaysSo() {
    const Driver& user = *user_;
    user.choose("Variables", "6");
    user.type("Seed", "170360979");
    auto* timeline = user.find<QSlider>("Timeline");
    while (timeline->maximum() < 2) {
        user.click("Step");
        EVENTUALLY(user.runner().isSettled());
    }
    QCOMPARE(user.runner().state(), ui::RunState::Paused);
    timeline->setValue(0);
    user.click("Full speed");
    user.click("Pause");
    EVENTUALLY(user.text("Progress text").startsWith("Found"));
    QVERIFY(user.text("Verdict").startsWith("✓") && user.copied().selfDual);

    auto* chart = user.find<ui::LineChart>("Progress chart");
    const QRectF plot = chart->chart()->plotArea();
    QTest::mouseClick(chart->viewport(), Qt::LeftButton, {},
                      QPoint(qCeil(plot.left()), qRound(plot.center().y())));
    EVENTUALLY(user.text("Verdict").contains("Not bent"));
    QVERIFY(user.text("Progress text").startsWith("Looking back"));
    QVERIFY(user.text("Moment").startsWith("The past") && !user.copied().bent());
    user.click("Back to now");
    EVENTUALLY(user.text("Progress text").startsWith("Found"));
    QVERIFY(user.text("Verdict").startsWith("✓"));
}

void WindowTest::noSettingWorksUnseen() {
    Driver& user = *user_;
    QVERIFY(!user.find<QWidget>("How many")->isVisible());
    user.type("How many", "50");
    user.restart();
    QVERIFY(user.find<QWidget>("How many")->isVisible());
    user.click("More settings");
    QCOMPARE(user.text("More settings"), "More: 1 changed");
    user.click("Reset settings");
    QCOMPARE(user.text("How many"), "");

    user.window().openPath(FIXTURES "/run-tree-v1.json");
    EVENTUALLY(user.runner().snapshot() != nullptr);
    const std::uint64_t opened = user.runner().snapshot()->settings.seed;
    QVERIFY(user.text("Progress text").endsWith(QString("random seed %1").arg(opened)));
    QCOMPARE(user.text("Seed"), "");
    QCOMPARE(user.find<QWidget>("Seed")->accessibleName(), "Random seed");
}

void WindowTest::startStaysPutAndNothingStaleStays() {
    const Driver& user = *user_;
    const auto placeOf = [&](const char* name) {
        finishLayouts();
        return user.find<QWidget>(name)->mapTo(&user.window(), QPoint());
    };
    const QPoint start = placeOf("Start");
    user.choose("Method", "bitstring");
    user.choose("Variables", "10");
    QVERIFY(user.find<QWidget>("Settings note")->isVisible());
    QCOMPARE(placeOf("Start"), start);
    EVENTUALLY(user.text("Formula on show").contains("x10"));
    QVERIFY(!user.find<QWidget>("Tree")->isVisible());

    user.type("Budget", "600");
    user.click("Full speed");
    user.click("Start");
    const QStatusBar* status = user.window().statusBar();
    EVENTUALLY(status->currentMessage().contains("rarely"));
    user.type("Budget", "");
    user.click("Start");
    EVENTUALLY(status->currentMessage().isEmpty());

    const auto* tabs = user.window().findChild<QTabWidget*>("Pages")->tabBar();
    QCOMPARE(tabs->accessibleTabName(0), "Evolve, running");
    user.click("Stop");
    QCOMPARE(tabs->accessibleTabName(0), "Evolve");

    user.turnTo("Study");
    const QPoint run = placeOf("Run study");
    user.choose("Plan", "my own grid");
    QCOMPARE(placeOf("Run study"), run);
}

void WindowTest::theFirstWindowFitsTheScreen() {
    const ui::MainWindow first;
    QVERIFY(first.height() + 30 <= first.screen()->availableSize().height());
    // What is left of 1280 by 720 under a title bar and beside a panel.
    QVERIFY(first.minimumSizeHint().width() <= 1272 && first.minimumSizeHint().height() <= 640);
}

void WindowTest::aStudyOpensWithItsConclusionsAndIsListed() {
    Driver& user = *user_;
    user.turnTo("Study");
    QVERIFY(user.text("Plan note").contains("Not the paper's budget"));
    user.choose("Plan", "my own grid");
    user.type("Sizes", "6");
    user.type("Budget", "20,000, 30,000");
    user.find<QSpinBox>("Runs")->setValue(2);
    user.find<QAbstractButton>("Preset: paper")->setChecked(false);
    for (const char* axis : {"How many", "Distinct"}) user.pick("Add a setting", axis);
    user.type("How many", "1, x");
    QVERIFY(user.text("Plan note").contains("How many must be a list of numbers"));
    user.type("How many", "1, 2");
    user.find<QAbstractButton>("Distinct: functions")->setChecked(true);
    QVERIFY(user.text("Plan note").startsWith("4 cells, 8 runs"));
    user.click("Run study");
    EVENTUALLY(user.text("Study status").startsWith("Complete"));

    user.restart();
    user.turnTo("Study");
    auto* past = user.find<QTableView>("Past studies table");
    EVENTUALLY(past->model()->rowCount() == 1);
    QCOMPARE(past->model()->index(0, 4).data().toString().trimmed(), "8 of 8");
    past->selectRow(0);
    QTest::keyClick(past, Qt::Key_Return);
    const auto* conclusions = user.find<QTextBrowser>("Conclusions");
    EVENTUALLY(user.find<QWidget>("Convergence")->isVisible() && !conclusions->isVisible());
    user.click("Conclusions and tables");
    QVERIFY(conclusions->toPlainText().startsWith("8 of 8 runs found"));
    QVERIFY(conclusions->toPlainText().contains(" class"));
}

void WindowTest::helpOpensTheManualAtThePage() {
    const Driver& user = *user_;
    const auto* tabs = user.window().findChild<QTabWidget*>("Pages");
    for (int i = 0; i < tabs->count(); ++i) {
        user.turnTo(tabs->tabText(i));
        user.pick({}, "Manual");
        const auto* text = user.window().findChild<QTextBrowser*>("Manual text");
        QCOMPARE(text->textCursor().block().text(), tabs->tabText(i));
        QVERIFY(text->viewport()->rect().contains(text->cursorRect().center()));
    }
    auto* text = user.window().findChild<QTextBrowser*>("Manual text");
    emit text->anchorClicked(QUrl("formats.md"));
    QCOMPARE(
        user.window().findChild<QListWidget*>("Manual pages")->currentItem()->data(Qt::UserRole),
        "formats.md");
}

void WindowTest::aDisplayThatCannotBeReachedIsAnError() {
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    for (const char* name : {"DISPLAY", "QT_QPA_PLATFORM"}) environment.remove(name);
    environment.insert("WAYLAND_DISPLAY", user_->path("no-compositor"));
    QProcess program;
    program.setProcessEnvironment(environment);
    program.start(PROGRAMS "/bentscope", QStringList());
    QVERIFY(program.waitForFinished(kPatience));
    QCOMPARE(program.exitStatus(), QProcess::NormalExit);
    QCOMPARE(program.exitCode(), 2);
    QVERIFY(program.readAllStandardError().contains("qt6-wayland"));
}

}  // namespace bentscope::test
