#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QLineEdit>
#include <QSettings>
#include <QTextDocumentFragment>

#include "core/search/setting_table.h"
#include "tests/ui/window_test.h"
#include "ui/support/storage.h"
#include "ui/views/line_chart.h"
#include "ui/views/state_views.h"
#include "ui/worker/strings.h"

namespace bentscope::test {
namespace {

QString ticksOn(const Driver& user) {
    return user.text("Reason").simplified();
}

QString commandOn(const Driver& user) {
    user.pick({}, "Copy as command");
    return QApplication::clipboard()->text();
}

}  // namespace

void WindowTest::aGoalIsCheckedAsItIsTypedAndTickedOff() {
    const Driver& user = *user_;
    user.type("Conditions", "balanced");
    QVERIFY(user.text("Conditions problem").contains("not balanced"));
    user.choose("Target", "my own conditions");
    user.choose("Variables", "5");
    user.type("Conditions", "balanced, nonlin >= 12");
    QVERIFY(user.text("Conditions problem").contains("column 11"));
    user.type("Conditions", "balanced, nonlinearity >= 13");
    QVERIFY(!user.find<QWidget>("Start")->isEnabled());
    user.type("Conditions", "balanced, nonlinearity >= 12, algebraic-immunity >= 2");
    user.choose("Method", "bitstring");
    user.type("Seed", "1");
    user.click("Full speed");
    user.click("Start");
    EVENTUALLY(user.text("Verdict").contains("nonlinearity 12  ·  Goal met"));
    QVERIFY2(ticksOn(user).startsWith("✓ balanced ✓ nonlinearity ≥ 12 (it is 12) ✓ algebraic"),
             qPrintable(ticksOn(user)));
    QVERIFY(!user.find<QWidget>("Mirror")->isVisible());
    QCOMPARE(user.find<ui::LineChart>("Nonlinearity chart")->curves().at(1).name, "bound 12");
    user.find<QWidget>("Timeline")->setProperty("value", 0);
    EVENTUALLY(user.text("Verdict").startsWith("✗ Goal not met"));
    QVERIFY(ticksOn(user).contains("✗"));

    user.choose("Target", "self-dual");
    QCOMPARE(user.text("Conditions"), "");
    QVERIFY(user.find<QWidget>("Start")->isEnabled());
}

void WindowTest::aChallengeShowsItsRecordItsPoolAndItsOrbits() {
    const Driver& user = *user_;
    auto* aims = user.find<QComboBox>("Target");
    for (int i = 0; i < aims->count(); ++i) {
        if (!aims->itemText(i).startsWith("n = ")) continue;
        user.choose("Method", "projection");
        aims->setCurrentIndex(i);
        QVERIFY2(user.find<QWidget>("Start")->isEnabled(), qPrintable(aims->currentText()));
    }
    user.choose("Target", "n = 10, balanced, 492");
    QVERIFY2(user.text("Settings note").contains("492"), qPrintable(user.text("Settings note")));
    user.type("Seed", "1");
    user.click("Start");
    EVENTUALLY(user.text("Verdict").startsWith("✓ Balanced, nonlinearity 492") &&
               user.text("Verdict").contains("published: 492"));
    const auto* pool = user.find<ui::PoolView>("Pool of groups");
    QVERIFY(user.find<QWidget>("Orbits")->isVisible() && !pool->tabulated().rows.empty());
    QVERIFY(user.find<QWidget>("Orbits")->accessibleDescription().startsWith("Dotted: orbit"));
    QCOMPARE(user.find<ui::LineChart>("Nonlinearity chart")->curves().at(2).name, "published 492");

    QVERIFY2(user.text("Step 1").startsWith("tabu, n = 10"), qPrintable(user.text("Step 1")));

    user.choose("Variables", "11");
    QCOMPARE(aims->currentText(), "my own conditions");
}

void WindowTest::theBestOfAMaxGoesToTheLibrary() {
    const Driver& user = *user_;
    user.choose("Target", "my own conditions");
    user.choose("Variables", "9");
    user.type("Conditions", "max nonlinearity");
    user.choose("Method", "bitstring");
    user.click("Start");
    EVENTUALLY(user.text("Verdict").contains(
        QRegularExpression("^… Searching: nonlinearity \\d+ so far")));
    user.click("Stop");
    EVENTUALLY(user.runner().isSettled() && user.text("Verdict").contains("The best so far"));
    user.turnTo("Library");
    user.type("Search", "bitstring");
    EVENTUALLY(user.text("Library count").startsWith("1 function"));
}

void WindowTest::everyTypedSettingCanBeCleared() {
    const Driver& user = *user_;
    int cleared = 0;
    for (const char* page : {"Evolve", "Construct"}) {
        user.turnTo(page);
        if (page == std::string_view("Construct")) user.choose("Kind", "primary");
        user.type("Seed", "1");
        const QString usual = commandOn(user);
        for (const SettingRow& row : settingTable()) {
            auto* line = user.page()->findChild<QLineEdit*>(ui::qs(row.label));
            if (line == nullptr || !line->text().isEmpty()) continue;
            QTest::keyClicks(line, "4");
            QTest::keyClick(line, Qt::Key_Backspace);
            QTest::keyClick(line, Qt::Key_Return);
            QCOMPARE(commandOn(user), usual);
            ++cleared;
        }
    }
    QVERIFY(cleared > 10 && user.find<QLineEdit>("Min. degree")->text().isEmpty());
}

void WindowTest::preferencesOfTheLastReleaseOpen() {
    Driver& user = *user_;
    // Version 2 stored a challenge under the title that it had then.
    user.quit();
    ui::rememberSettings("evolve", {{"Target", "n = 9, nonlinearity ≥ 242  (published: 242)"},
                                    {"Conditions", "nonlinearity >= 242"},
                                    {"n", "9"}});
    user.restart();
    QCOMPARE(user.find<QComboBox>("Target")->currentText(), "n = 9, nonlinearity 242");
    QVERIFY(user.find<QWidget>("Start")->isEnabled());

    user.quit();
    QSettings stored;
    stored.clear();
    const QSettings released(FIXTURES "/preferences-v1.conf", QSettings::IniFormat);
    for (const QString& key : released.allKeys()) stored.setValue(key, released.value(key));
    user.restart();
    QCOMPARE(commandOn(user),
             "bentscope-cli search -n 10 --method tree --target anti-self-dual --fitness fit1 "
             "--preset paper --seed 7 --evaluations 20000 --population 60 --max-depth 6 --mutation "
             "0.25 --min-degree 3 --symmetry rotation --count 2 --distinct classes --outside "
             "maiorana-mcfarland");
    user.turnTo("Construct");
    const QString command = commandOn(user);
    for (const char* part : {"--from 6", "--seeds self-dual", "--second 4", "--scheme incremental",
                             "--allow-trivial", "--seed 3"})
        QVERIFY2(command.contains(part), part);
    user.choose("Kind", "primary");
    QVERIFY(commandOn(user).contains("--sizes 6,8 "));
}

}  // namespace bentscope::test
