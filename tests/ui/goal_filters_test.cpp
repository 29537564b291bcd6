#include <QTableView>

#include "core/formats/read/reading.h"
#include "core/goal/atlas_filter.h"
#include "tests/ui/window_test.h"
#include "ui/library/library.h"
#include "ui/pages/atlas/atlas_survey.h"
#include "ui/support/goal_editor.h"

namespace bentscope::test {
namespace {

QAction* itemOf(const QMenu& menu, const QString& text) {
    for (QAction* item : menu.actions())
        if (item->text().startsWith(text)) return item;
    throw Error("the menu lacks {}", text.toStdString());
}

/// The names in the list, from the top down.
QString listedNames(const Driver& user) {
    QStringList names;
    const QAbstractItemModel& list = *user.find<QTableView>("Library list")->model();
    for (int row = 0; row < list.rowCount(); ++row) names << list.index(row, 1).data().toString();
    return names.join(", ");
}

}  // namespace

void WindowTest::aGoalIsTypedOrBuiltFromTheMenu() {
    ui::GoalEditor editor("Goal", {});
    QMenu& menu = *editor.findChild<QToolButton*>("Add a condition")->menu();
    QCOMPARE(menu.actions().size(), std::ssize(propertyTable()));
    QVERIFY(editor.goal().clauses.empty() && editor.problem().isEmpty());
    itemOf(menu, "balanced")->trigger();
    itemOf(*itemOf(menu, "nonlinearity")->menu(), "at least")->trigger();
    QTest::keyClicks(editor.field(), "116");
    itemOf(*itemOf(menu, "degree")->menu(), "as low")->trigger();
    itemOf(*itemOf(menu, "degree")->menu(), "as high")->trigger();
    QCOMPARE(editor.field()->text(), "balanced, nonlinearity >= 116, max degree");
    emit menu.aboutToShow();
    QVERIFY(itemOf(menu, "balanced")->isChecked() && !itemOf(menu, "bent")->isChecked());
    itemOf(menu, "balanced")->trigger();
    QVERIFY(editor.goal() == parseGoal("nonlinearity >= 116, max degree"));

    editor.field()->setText("bent, balansed");
    QVERIFY(editor.problem().startsWith("At column 7") && editor.problem().endsWith("balanced."));
    QVERIFY_THROWS_EXCEPTION(Error, editor.goal());
    editor.setCheck([](const Goal&) { throw Error("there is none"); });
    editor.setGoal(parseGoal("bent"));
    QCOMPARE(editor.problem(), "There is none.");
}

void WindowTest::theLibraryCountsWhatAGoalLeavesUndecided() {
    const Driver& user = *user_;
    user.turnTo("Library");
    EVENTUALLY(user.text("Library count").startsWith("8 functions"));
    ui::Library(ui::Library::usualPath()).add(readText("x1*x2 + x17").entries);
    user.type("Goal", "algebraic-immunity >= 2");
    EVENTUALLY(user.text("Library count").contains("1 left out as undecided"));
}

void WindowTest::theLibraryFiltersByAnyGoal() {
    const Driver& user = *user_;
    user.turnTo("Library");
    EVENTUALLY(user.text("Library count").startsWith("8 functions"));
    // Adding k variables linearly gives resiliency k - 1, and doubles the nonlinearity k times.
    std::vector<Entry> odd;
    for (const auto& [name, formula] : {std::pair{"linear", "x1 + x2 + x3 + x4 + x5"},
                                        {"one pair", "x1*x2 + x3 + x4 + x5"},
                                        {"two pairs", "x1*x2 + x3*x4 + x5"},
                                        {"product", "x1*x2*x3*x4*x5"}})
        odd.push_back({readText(formula).entries.front().function, name});
    ui::Library(ui::Library::usualPath()).add(odd);
    user.find<QSpinBox>("n")->setValue(5);
    for (const auto& [goal, names] : {std::pair{"balanced", "two pairs, one pair, linear"},
                                      {"resiliency >= 2", "one pair, linear"},
                                      {"resiliency >= 1, max nonlinearity", "one pair"},
                                      {"min resiliency", "product"},
                                      {"nonlinearity = 12", "two pairs"},
                                      {"rotation-symmetric and homogeneous", "product, linear"},
                                      {"bent", ""}}) {
        user.type("Goal", goal);
        EVENTUALLY(listedNames(user) == names && !user.text("Library count").contains("to test"));
    }
    user.type("Goal", "degree > 2");
    QVERIFY(user.text("Goal problem").contains("compare with >="));
    QCOMPARE(listedNames(user), "");
}

void WindowTest::theAtlasFiltersByWhatAClassShares() {
    const Driver& user = *user_;
    user.turnTo("Atlas");
    user.choose("Variables", "6");
    // The three quadratic classes have 480, 240 and 32 members.
    user.type("Goal", "anti-self-dual, nonlinearity = 28, degree <= 2");
    QVERIFY(user.text("Verdict").startsWith("3 of 8 classes hold 752 anti-self"));
    user.type("Goal", "outside-maiorana-mcfarland");
    QCOMPARE(user.text("Verdict"), "No class matches.");
    user.type("Goal", "homogeneous");
    QVERIFY(user.text("Goal problem").contains("one class differ"));

    // One class stands for many in the survey, so a sample is held against each one's own values.
    const Atlas& atlas = atlasOf(8);
    const Target target = ui::AtlasVolume().target;
    const Analysis first(atlas.functionOf(atlas.entries.front(), target));
    for (const PropertyRow& row : propertyTable()) {
        if (!narrowsAtlas(row)) continue;
        const Goal goal{{{row.property, Relation::Equal, valueOf(row.property, first).value()}}};
        const ui::AtlasSurvey survey({.goal = goal});
        for (int number = 1; number <= std::ssize(atlas.entries); number += 1 + number / 3)
            QCOMPARE(std::ranges::binary_search(survey.numbers, number),
                     meets(Analysis(atlas.functionOf(survey.entryAt(number), target)), goal) ==
                         Answer::Yes);
    }
}

void WindowTest::inspectShowsEveryPropertyOfTheTable() {
    const Driver& user = *user_;
    user.turnTo("Inspect");
    // The majority of three: W is 4 in size at the odd weights, and 0 elsewhere.
    user.type("Function", "0xe8\r");
    EVENTUALLY(user.text("Hex") == "0xe8" && user.text("Fast algebraic immunity") == "3");
    for (const auto& [name, value] : {std::pair{"Balanced", "yes"},
                                      {"Algebraic immunity", "2"},
                                      {"Bent", "no"},
                                      {"Homogeneous", "yes"},
                                      {"Rotation symmetric", "yes"},
                                      {"Nonlinearity", "2"},
                                      {"Resiliency", "0"},
                                      {"Absolute indicator", "8"}})
        QCOMPARE(user.text(name), value);
    for (const PropertyRow& row : propertiesOfFunctions()) {
        QString name = ui::qs(row.label);
        name[0] = name[0].toUpper();
        QVERIFY2(!user.text(name).isEmpty() && user.text(name) != "working…", qPrintable(name));
    }
}

}  // namespace bentscope::test
