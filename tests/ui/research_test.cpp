#include <QtWidgets>

#include "core/construction/families.h"
#include "core/formats/read/reading.h"
#include "tests/ui/window_test.h"
#include "ui/views/dot_charts.h"
#include "ui/views/state_views.h"

// From one's own function, through a route and its group, to a list of all like it.
namespace bentscope::test {
namespace {

void askFor(const Driver& user, int n, const QString& goal) {
    user.choose("Target", "my own conditions");
    user.choose("Variables", QString::number(n));
    user.type("Conditions", goal);
    user.type("Seed", "1");
}

/// The line under the title of the pane that holds this view.
QString explanationOf(const Driver& user, const char* view) {
    return plainTextOf(
        *user.find<QWidget>(view)->parentWidget()->parentWidget()->findChild<QLabel*>(
            "Explanation"));
}

}  // namespace

/// A bent function of 8 variables has weight 120 or 136, so balance takes at least 8 flips.
void WindowTest::improveStartsFromAFunctionAndMarksWhatChanged() {
    Driver& user = *user_;
    const TruthTable bent = generate(Family::Dillon, 8, Target::SelfDual, 1);
    QApplication::clipboard()->setText(ui::qs("0x" + bent.hex()));
    user.pick({}, "Paste function");
    EVENTUALLY(user.text("Verdict").contains("nonlinearity 120"));
    user.pick("Send to", "Improve");
    EVENTUALLY(user.text("Verdict") == "Press Start to improve this function.");
    QCOMPARE(user.text("Conditions"), "balanced, max nonlinearity");
    QVERIFY(user.copied().function == bent);

    user.type("Conditions", "balanced, nonlinearity >= 112");
    user.type("Seed", "1");
    user.click("Start");
    EVENTUALLY(user.text("Verdict").startsWith("✓ Balanced"));
    QVERIFY(user.text("Verdict").contains("the start had 120"));
    const Analysis found = user.copied();
    const Row changed = distanceBetween(found.function, bent);
    QVERIFY(changed >= 8 && found.function.weight() == 128 &&
            user.find<QWidget>("Bitstring")->isVisible());
    QCOMPARE(explanationOf(user, "Bitstring"),
             QString("%1 rows changed since the start.").arg(changed));

    user.pick({}, "Copy as command");
    QProcess commandLine;
    commandLine.start("sh", {"-c", PROGRAMS "/" + QApplication::clipboard()->text() + " --json"});
    QVERIFY(commandLine.waitForFinished(kPatience));
    QVERIFY(readText(commandLine.readAllStandardOutput().toStdString()).entries.at(0).function ==
            found.function);
}

void WindowTest::eachStepOfARouteCanBeShown() {
    Driver& user = *user_;
    askFor(user, 11, "balanced, nonlinearity >= 996");
    user.click("Start");
    EVENTUALLY(user.text("Verdict").startsWith("✓ Balanced, nonlinearity 996") &&
               user.keeper().isSettled());
    QVERIFY(user.text("Verdict").contains("published: 992"));
    // 2^11 - 2 * 996.
    QVERIFY(user.find<QWidget>("Histogram")->isVisible());
    QCOMPARE(explanationOf(user, "Histogram"),
             "The goal allows |W| ≤ 56 (green): all 2,048 values keep to that.");

    // The steps are kept with the run.
    user.restart();
    EVENTUALLY(user.text("Verdict").startsWith("✓"));
    const RouteSteps route = user.runner().snapshot()->history.best()->route;
    QVERIFY(route.size() > 1);
    for (std::size_t i = 0; i + 1 < route.size(); ++i) {
        user.click(QString("Step %1").arg(i + 1));
        EVENTUALLY(user.text("Verdict").contains(QString("after step %1 of").arg(i + 1)));
        const Analysis shown = user.copied();
        QCOMPARE(shown.n(), route[i].n);
        QCOMPARE(shown.nonlinearity, route[i].nonlinearity.value());
    }
    user.click("Step 1");
    EVENTUALLY(user.text("Verdict").contains("after step 1 of"));
    QVERIFY(csvText(user.find<ui::PoolView>("Pool of groups")->tabulated()).find(",yes\n") !=
            std::string::npos);
    user.click(QString("Step %1").arg(route.size()));
    EVENTUALLY(user.text("Verdict").startsWith("✓") &&
               user.text("Progress text").startsWith("Found"));
}

void WindowTest::aFrontIsAChartWithThePublishedPoints() {
    const Driver& user = *user_;
    askFor(user, 12, "balanced, max nonlinearity, min absolute-indicator");
    user.click("Start");
    EVENTUALLY(user.runner().snapshot() && user.runner().snapshot()->history.front.size() > 1);
    user.click("Stop");
    EVENTUALLY(user.runner().isSettled() && user.text("Verdict").startsWith("✓"));
    auto* chart = user.find<ui::FrontChart>("Front");
    const Table points = chart->tabulated();
    QVERIFY(chart->isVisible());
    QCOMPARE(points.rows.size(), user.runner().snapshot()->history.front.size() + 2);
    QVERIFY(csvText(points).ends_with(",ours\n2010,80,published\n1984,40,published\n"));

    finishLayouts();
    const QPointF first(std::get<double>(points.rows[0][0]), std::get<double>(points.rows[0][1]));
    QTest::mouseClick(chart->viewport(), Qt::LeftButton, {}, chart->placeOf(first).toPoint());
    EVENTUALLY(user.text("Progress text").startsWith("A part of the result"));
    QVERIFY(user.text("Verdict").contains("absolute indicator") &&
            !user.text("Reason").contains("lowest"));
    const Analysis shown = user.copied();
    QCOMPARE(QPointF(shown.nonlinearity, absoluteIndicator(autocorrelation(shown.spectrum))),
             first);
}

void WindowTest::aQuickFindHasItsPoolAndListsAllLikeIt() {
    const Driver& user = *user_;
    askFor(user, 5, "nonlinearity >= 6");
    user.choose("Method", "tabu");
    user.type("Lift from", "5");
    user.click("Start");
    EVENTUALLY(user.text("Verdict").startsWith("✓"));
    QCOMPARE(user.runner().snapshot()->evaluations, 1U);
    QVERIFY(csvText(user.find<ui::PoolView>("Pool of groups")->tabulated()).ends_with(",yes\n"));

    const Symmetry group = user.runner().snapshot()->history.best()->symmetry;
    const Orbits orbits(5, group);
    QVERIFY(orbits.count() <= 20);
    QCOMPARE(explanationOf(user, "Orbits"),
             QString("This group joins 32 rows into %1 orbits: just %1 bits to choose.")
                 .arg(orbits.count()));
    std::size_t allowed = 0;
    for (Row bits = 0; bits < Row{1} << orbits.count(); ++bits)
        allowed += peakOf(walsh(TruthTable::from(
                       5, [&](Row x) { return (bits >> orbits.orbitOf[x] & 1) != 0; }))) <= 20
                       ? 1
                       : 0;
    user.click("List all");
    EVENTUALLY(user.text("List remark").startsWith("The census is complete"));
    QVERIFY2(user.text("List remark").contains(ui::qs("with " + counted(allowed, "function"))),
             qPrintable(user.text("List remark")));
}

void WindowTest::aLongCensusTellsItsProgressAndStops() {
    const Driver& user = *user_;
    user.turnTo("Inspect");
    user.pick("Make", "Census");
    user.find<QSpinBox>("Variables")->setValue(5);
    user.type("Goal", "balanced");
    QApplication::activeModalWidget()
        ->findChild<QDialogButtonBox*>()
        ->button(QDialogButtonBox::Ok)
        ->click();
    // There are 601,080,390 of them.
    EVENTUALLY(user.text("Verdict").contains("functions so far"));
    QVERIFY(user.text("Verdict").startsWith("… Listing") &&
            user.text("Census estimate").contains("should take about"));
    user.type("Function", "x1*x2");
    EVENTUALLY(user.text("Verdict").startsWith("✓ Self-dual bent"));
    user.click("Stop the census");
    EVENTUALLY(user.text("List remark").startsWith("The census was stopped") &&
               user.text("Verdict").startsWith("Balanced, nonlinearity"));
    QVERIFY(user.find<QTableView>("Functions")->model()->rowCount() > 1);
}

void WindowTest::aRecordCanBeCheckedAndChallenged() {
    const Driver& user = *user_;
    const auto pickRecord = [&](const char* use) {
        user.turnTo("Evolve");
        user.click("Records");
        EVENTUALLY(QApplication::activeModalWidget() != nullptr);
        // That of all functions of 11 variables.
        user.find<QTableView>("Records table")->selectRow(2);
        user.click(use);
    };
    pickRecord("Open and check");
    EVENTUALLY(user.text("Verdict").contains("onlinearity 1,000"));
    QVERIFY(user.text("Reason").startsWith("That passes the best published value") &&
            user.text("Reason").contains("996"));
    pickRecord("Try to beat it");
    QCOMPARE(user.text("Conditions"), "max nonlinearity");
    QCOMPARE(user.find<QComboBox>("Variables")->currentText(), "11");
    QVERIFY(user.find<QWidget>("Start")->isEnabled() && user.text("Settings note").contains("996"));
}

/// PRESENT's S-box has nonlinearity 4, degree 3 and differential uniformity 4.
void WindowTest::inspectShowsAnSboxAndATraceForm() {
    const Driver& user = *user_;
    QApplication::clipboard()->setText(
        "0xc, 0x5, 0x6, 0xb, 0x9, 0x0, 0xa, 0xd, 0x3, 0xe, 0xf, 0x8, 0x4, 0x7, 0x1, 0x2");
    user.pick({}, "Paste function");
    user.choose("Format", "sbox");
    EVENTUALLY(
        user.text("Verdict").startsWith("A bijective S-box, 4 to 4 bits  ·  nonlinearity 4  ·  "
                                        "degree 3  ·  differential uniformity 4"));
    auto* map = user.find<QWidget>("Difference table");
    const Table differences = dynamic_cast<ui::Tabular&>(*map).tabulated();
    QVERIFY(map->isVisible() && differences.rows.size() == 16);
    QVERIFY(csvText(differences).find("\n0,0,0,4,0,0,0,4,0,4,0,0,0,4,0,0\n") != std::string::npos);

    user.click("All properties");
    user.turnTo("Evolve");
    user.pick({}, "Presentation");
    finishLayouts();
    QVERIFY(user.window().minimumSizeHint().width() <= 1280);
    user.pick({}, "Presentation");
    user.turnTo("Inspect");

    user.type("Function", "x1*x2 + x3*x4");
    EVENTUALLY(user.text("Hex") == "0x7888" && user.text("Trace form").contains("Tr"));
    QVERIFY(!map->isVisible());
    QCOMPARE(readText(user.text("Trace form").toStdString(), {.n = 4}).entries.at(0).function.hex(),
             "7888");
}

}  // namespace bentscope::test
