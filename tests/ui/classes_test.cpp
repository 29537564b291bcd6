#include <QApplication>
#include <QClipboard>
#include <QDialogButtonBox>
#include <QPlainTextEdit>
#include <QStatusBar>
#include <QTableView>

#include "core/formats/read/reading.h"
#include "tests/ui/window_test.h"
#include "ui/pages/atlas/atlas_map.h"
#include "ui/support/widgets.h"

namespace bentscope::test {
namespace {

void pasteIntoInspect(const Driver& user, const QString& text) {
    QApplication::clipboard()->setText(text);
    user.pick({}, "Paste function");
}

bool classLineSays(const Driver& user, const QString& words) {
    return user.text("Class on show").contains(words);
}

void sendToCompare(const Driver& user, const QString& hex) {
    pasteIntoInspect(user, hex);
    if (!QTest::qWaitFor([&] { return user.text("Hex") == hex; }, kPatience))
        throw Error("Inspect did not show {}", hex.toStdString());
    user.pick("Send to", "Compare");
}

QString hexOfFormula(std::string_view formula) {
    return ui::qs("0x" + readText(formula).entries.front().function.hex());
}

/// Works out "g(x) = f(y) + ..." and the lines "y1 = ..." as a reader would.
TruthTable substitutedByText(const TruthTable& f, const QString& text) {
    const int n = f.variables();
    std::vector<TruthTable> sides;
    for (const QString& line : text.split('\n')) {
        const QString formula = line.section('=', 1).replace("f(y)", "0") + " ⊕ x₁ ⊕ x₁";
        sides.push_back(readText(formula.toStdString(), {.n = n}).entries.front().function);
    }
    return sides.at(0) ^ TruthTable::from(n, [&](Row x) {
               Row y = 0;
               for (int i = 0; i < n; ++i) y |= static_cast<Row>(sides.at(i + 1)[x]) << i;
               return f[y];
           });
}

}  // namespace

void WindowTest::aFindSaysWhatItIs() {
    const Driver& user = *user_;
    user.choose("Variables", "4");
    user.choose("Target", "anti-self-dual");
    user.click("Full speed");
    // Each class is new once. There are two, and their sizes add up to 20.
    QMap<QString, QString> firstOfClass;
    QSet<QString> met;
    for (int seed = 1; seed <= 8; ++seed) {
        user.type("Seed", QString::number(seed));
        user.window().statusBar()->clearMessage();
        user.click("Start");
        EVENTUALLY(user.window().statusBar()->currentMessage().contains("in the library as #"));
        const QString number =
            user.window().statusBar()->currentMessage().section(' ', -1).chopped(1);
        // A leader that is only bent may still be on show.
        EVENTUALLY(classLineSays(user, "Atlas class") &&
                   classLineSays(user, "inside Maiorana-McFarland") && !classLineSays(user, "…") &&
                   !classLineSays(user, "still to compare"));
        const QString line = user.text("Class on show");
        QVERIFY2(line.startsWith("Atlas class"), qPrintable(line));
        QVERIFY(line.contains("64 orthogonal automorphisms") ||
                line.contains("96 orthogonal automorphisms"));
        const QString name = line.section(u'·', 0, 0);
        if (met.contains(number)) {
            QVERIFY2(line.contains(number + " in your library"), qPrintable(line));
        } else if (firstOfClass.contains(name)) {
            QVERIFY2(line.contains("equivalent to " + firstOfClass[name]), qPrintable(line));
        } else {
            // All bent functions of 4 variables are EA-equivalent, and the first example is #4.
            EVENTUALLY(classLineSays(user, "the first of its class, though EA-equivalent to #4"));
            firstOfClass[name] = number;
        }
        met << number;
    }
    QVERIFY(met.size() > 2);
}

void WindowTest::aSearchLeavesMaioranaMcFarland() {
    const Driver& user = *user_;
    user.type("Conditions", "outside-maiorana-mcfarland");
    user.type("How many", "3");
    user.choose("Distinct", "classes");
    user.type("Seed", "1");
    user.click("Full speed");
    user.click("Start");
    EVENTUALLY(user.runner().state() == ui::RunState::Ended &&
               classLineSays(user, "outside Maiorana-McFarland") &&
               classLineSays(user, "the first of its class"));
    user.turnTo("Library");
    user.choose("Maiorana-McFarland", "outside");
    EVENTUALLY(user.text("Library count") == "3 functions in 3 classes");
}

void WindowTest::inspectGivesTheInvariantsAndTheClass() {
    const Driver& user = *user_;
    // Leopardi's third class at n = 6.
    pasteIntoInspect(user, hexOfFormula("x1x2x3+x2x4x5+x1x2+x1x4+x2x6+x3x5+x4x5"));
    EVENTUALLY(user.text("EA automorphisms") == "122,880");
    QCOMPARE(user.text("2-rank"), "12");
    QCOMPARE(user.text("Linearity index"), "3");
    QCOMPARE(user.text("Subspace").count(','), 2);
    EVENTUALLY(user.text("Outside Maiorana-McFarland") == "no");
    QCOMPARE(user.text("Orthogonal class"), "does not apply");
    EVENTUALLY(classLineSays(user, "EA equivalence: new to your library"));

    // The complement of an example is in its class, whose size and group multiply to 768.
    pasteIntoInspect(user, "0x8777");
    EVENTUALLY(user.text("EA automorphisms") == "11,520" && classLineSays(user, "equivalent to #"));
    QCOMPARE(user.text("Orthogonal automorphisms").toInt() * user.text("Class size").toInt(), 768);
    user.click("Compare with the library");
    EVENTUALLY(user.text("Verdict") == "✓ Equivalent (orthogonal)");

    user.turnTo("Inspect");
    user.pick("Make", "Member of a known family");
    user.choose("Family", "uniform");
    user.type("Seed", "1");
    QApplication::activeModalWidget()
        ->findChild<QDialogButtonBox*>()
        ->button(QDialogButtonBox::Ok)
        ->click();
    EVENTUALLY(user.text("Nonlinearity") == "120" &&
               user.text("Orthogonal class").startsWith("atlas "));
    const QString number = user.text("Orthogonal class").section(' ', 1);
    user.click("Show in the atlas");
    EVENTUALLY(user.text("Place in the atlas").startsWith("Class " + number + " has"));
    EVENTUALLY(classLineSays(user, "Atlas class " + number + ' '));
}

void WindowTest::inspectCancelsAndResumesALongClassification() {
    const Driver& user = *user_;
    user.turnTo("Inspect");
    // Not bent, and too large to be classified unasked.
    Random random(1);
    const auto f = TruthTable::from(13, [&](Row) { return random.coin(); });
    pasteIntoInspect(user, ui::qs("0x" + f.hex()));
    EVENTUALLY(user.text("Class on show") == "Invariants not computed");
    user.click("Cancel or classify");
    QCOMPARE(user.text("2-rank"), "working…");
    QCOMPARE(user.text("Class on show"), "Working out the invariants…");
    user.click("Cancel or classify");
    QCOMPARE(user.text("2-rank"), "not computed");
    user.click("Cancel or classify");
    pasteIntoInspect(user, "0x7888");
    EVENTUALLY(user.text("2-rank") == "6");
}

void WindowTest::compareShowsTheMapOrTheReason() {
    const Driver& user = *user_;
    user.turnTo("Compare");
    EVENTUALLY(user.text("Verdict") == "✓ Equivalent (orthogonal)");

    // Leopardi gives these two forms of one class.
    const std::string f = "x1x2x3+x2x4x5+x3x4x6+x3x5+x2x6+x2x5+x1x7+x4x8";
    const std::string g = "x1x2x3+x2x4x5+x3x4x6+x3x5+x1x3+x1x4+x2x7+x6x8";
    sendToCompare(user, hexOfFormula(f));
    QCOMPARE(user.text("Verdict"), "Now choose g.");
    QVERIFY(!user.find<QWidget>("Export")->isEnabled());
    sendToCompare(user, hexOfFormula(g));
    EVENTUALLY(user.text("Verdict") == "✓ Equivalent (EA)");
    const auto* substitution = user.find<QPlainTextEdit>("Substitution");
    QVERIFY(substitutedByText(readText(f).entries.front().function, substitution->toPlainText()) ==
            readText(g).entries.front().function);
    user.answerFileDialog(user.path("map.sage"));
    user.pick("Export", "SageMath");
    QVERIFY(readFile(ui::toPath(user.path("map.sage"))).find("assert") != std::string::npos);
    user.choose("Equivalence", "orthogonal");
    EVENTUALLY(user.text("Reason").contains("is for self-dual"));
    QVERIFY(substitution->toPlainText().isEmpty());

    sendToCompare(user, hexOfFormula(f));
    sendToCompare(user, hexOfFormula("x1x2x3+x2x4x5+x3x4+x2x6+x1x7+x5x8"));
    EVENTUALLY(user.text("Verdict") == "✗ Not equivalent (EA)");
    QCOMPARE(user.text("Reason"), "The 2-rank differs: 14 for f and 12 for g.");
    user.click("Swap");
    EVENTUALLY(user.text("Reason") == "The 2-rank differs: 12 for f and 14 for g.");
    const QAbstractItemModel* invariants = user.find<QTableView>("Invariants")->model();
    const auto rankOf = [&](int side) { return invariants->index(3, side).data().toInt(); };
    EVENTUALLY(rankOf(1) == 12 && rankOf(2) == 14);
    QVERIFY(!errorOf([&] { user.pick("Copy", "SageMath"); }).empty());
    user.pick("Copy", "LaTeX");
    QVERIFY(QApplication::clipboard()->text().contains("not EA-equivalent"));
}

void WindowTest::atlasFiltersAndSendsClasses() {
    const Driver& user = *user_;
    QVERIFY(user.window().findChild<QWidget*>("Atlas map") == nullptr);
    user.turnTo("Atlas");
    user.type("Goal", "degree = 3");
    QVERIFY(user.text("Verdict").startsWith("45 of "));
    user.type("Goal", "min degree");
    QVERIFY(user.text("Verdict").contains("hold 104,960 self-dual functions"));

    // The smallest quadratic class has 128 members, and so 371,589,120 automorphisms.
    auto* map = user.find<ui::AtlasMap>("Atlas map");
    QTest::mouseClick(map, Qt::LeftButton, {}, map->boxOf({10, 28}).center().toPoint());
    QVERIFY(
        user.text("Place in the atlas").contains("has 128 functions  ·  1 of 1 with 2-rank 10"));
    EVENTUALLY(classLineSays(user, "371,589,120 orthogonal automorphisms"));
    QTest::keyClick(map, Qt::Key_Left);
    QVERIFY(user.text("Place in the atlas").contains("has 4,032 functions"));
    user.type("2-rank", "3x");
    QVERIFY(user.text("Reason").contains("2-rank must be"));
    QCOMPARE(user.text("Verdict"), "No class matches.");

    user.choose("Variables", "6");
    user.choose("Kind", "anti-self-dual");
    user.type("2-rank", "");
    user.type("Goal", "degree = 3");
    QVERIFY(user.text("Verdict").contains("anti-self-dual functions"));
    user.click("Select all classes");
    auto* table = user.find<QTableView>("Atlas table");
    table->sortByColumn(5, Qt::DescendingOrder);
    QStringList sizes;
    for (int row = 0; row < table->model()->rowCount(); ++row)
        sizes << table->model()->index(row, 5).data().toString();
    QCOMPARE(sizes.join(' '), "23040 11520 5760 1440 384");
    user.pick("Send to", "Library");
    EVENTUALLY(user.text("Reason").contains("Your library reaches 5."));
    user.pick("Send to", "Inspect");
    EVENTUALLY(user.page()->objectName() == "Inspect page" &&
               user.find<QTableView>("Functions")->model()->rowCount() == 5);
}

void WindowTest::atlasMarksTheLibraryAndAStudy() {
    const Driver& user = *user_;
    user.turnTo("Atlas");
    // The examples of 8 variables are a quadratic and a cubic one.
    EVENTUALLY(user.text("Reason").contains("Your library reaches 2."));
    user.choose("Show", "in your library");
    QVERIFY(user.text("Verdict").startsWith("2 of "));

    user.turnTo("Evolve");
    user.choose("Variables", "6");
    user.click("Full speed");
    user.click("Start");
    EVENTUALLY(user.text("Verdict").contains("Self-dual bent"));
    user.pick("Send to", "Study");
    user.find<QSpinBox>("Runs")->setValue(3);
    user.click("Run study");
    EVENTUALLY(user.text("Study status").startsWith("Complete"));
    user.pick("Send to", "Atlas");
    EVENTUALLY(user.text("Reason").contains("the 3 functions sent here"));
    QVERIFY(user.text("Verdict").startsWith("8 classes hold all 42,896"));

    pasteIntoInspect(user, "x1*x3 + x2*x4\nx1*x2*x3*x4");
    EVENTUALLY(user.text("Formula on show") == "f = x1*x3 + x2*x4");
    user.click("Select all functions");
    user.pick("Send to", "Atlas");
    EVENTUALLY(user.window().statusBar()->currentMessage().startsWith("Left out 1 function"));
    QVERIFY(user.text("Reason").contains("the 1 function sent here"));
}

}  // namespace bentscope::test
