#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QPlainTextEdit>
#include <QSlider>
#include <QSpinBox>
#include <QTabBar>
#include <QTableView>

#include "core/search/search.h"
#include "tests/ui/window_test.h"

namespace bentscope::test {

void WindowTest::constructEvolvesChecksAndApplies() {
    const Driver& user = *user_;
    user.turnTo("Construct");
    for (const QLabel* label : user.page()->findChildren<QLabel*>())
        QVERIFY(label->text() != "Seed" && label->text() != "Seeds");
    user.type("Seed", "1");
    user.type("Typed construction", "XOR(f0,XOR(f1,x0))\r");
    EVENTUALLY(user.text("Verdict").contains("Fails on this counterexample"));
    user.type("Typed construction", "XOR(f0,f9)\r");
    QVERIFY(user.text("Typed note").contains("Column 8"));
    QCOMPARE(user.text("Formula on show"), "h = f0 + f1 + x0");

    user.type("Typed construction", "IF(XOR(x0,x1),XOR(f2,x1),f0)\r");
    EVENTUALLY(user.text("Verdict") == "✓ Proved for every n");
    QVERIFY(user.find<QPlainTextEdit>("Rule")->toPlainText().contains("(f0, f2, f2 + 1, f0)"));
    user.pick("Copy", "The rule and its proof");
    QVERIFY(QApplication::clipboard()->text().contains(R"((f_0, f_2, f_2 \oplus 1, f_0))"));

    user.click("Full speed");
    user.click("Start");
    EVENTUALLY(user.text("Progress text").startsWith("Found"));
    QCOMPARE(user.text("Verdict"), "✓ Proved for every n");
    user.click("Apply");
    user.choose("Variables", "12");
    QTest::keyClick(QApplication::activeModalWidget(), Qt::Key_Return);
    EVENTUALLY(user.page()->objectName() == "Inspect page" &&
               user.text("Reason").contains("4,096 of 4,096"));
}

void WindowTest::constructEvolvesAFormulaAndContinuesIt() {
    Driver& user = *user_;
    user.turnTo("Construct");
    user.choose("Kind", "primary");
    EVENTUALLY(user.text("Formula on show") == "f = Tr(x*y)");
    QVERIFY(!user.find<QWidget>("Seeds")->isVisible());
    for (const QTabBar* tabs : user.page()->findChildren<QTabBar*>())
        EVENTUALLY(!tabs->isVisible() || tabs->width() >= tabs->sizeHint().width());
    user.type("Seed", "6");
    user.click("Step");
    EVENTUALLY(user.runner().snapshot() && user.runner().isSettled() &&
               user.runner().snapshot()->evaluations > 0);
    user.answerFileDialog(user.path("run.json"));
    user.pick({}, "Save run");
    user.click("Stop");
    EVENTUALLY(user.find<QWidget>("Kind")->isEnabled());
    user.choose("Kind", "secondary");

    user.restart();
    user.window().openPath(user.path("run.json"));
    QCOMPARE(user.page()->objectName(), "Construct page");
    EVENTUALLY(user.find<QComboBox>("Kind")->currentText() == "primary" &&
               user.runner().isSettled());
    user.click("Full speed");
    user.click("Pause");
    QCOMPARE(user.runner().state(), ui::RunState::Running);
    EVENTUALLY(user.text("Progress text").startsWith("Found") &&
               user.text("Reason").contains("Nothing is known past n = 20"));
    QVERIFY(user.text("Verdict").startsWith("✓ Checked: self-dual at"));
    Search unbroken(resolve({.seed = 6, .formulaSizes = {6, 8, 10}}));
    unbroken.advance({});
    QCOMPARE(user.runner().snapshot()->history.best()->genome, unbroken.history().best()->genome);

    user.pick("Send to", "Study");
    QCOMPARE(user.text("Sizes"), "6,8,10");
    user.choose("Plan", "my own formulas");
    user.type("Sizes", "8, 12");
    user.find<QSpinBox>("Runs")->setValue(2);
    user.click("Run study");
    EVENTUALLY(user.text("Study status").startsWith("Complete"));
    for (QTabBar* tabs : user.page()->findChildren<QTabBar*>())
        tabs->setCurrentIndex(tabs->count() - 1);
    auto* runs = user.find<QTableView>("Runs table");
    EVENTUALLY(runs->model()->rowCount() == 2);
    runs->selectRow(1);
    QTest::keyClick(runs, Qt::Key_Return);
    QCOMPARE(user.page()->objectName(), "Construct page");
    QCOMPARE(user.text("Scored on"), "8,12");
}

void WindowTest::constructChecksATypedFormula() {
    const Driver& user = *user_;
    user.turnTo("Construct");
    user.type("Typed construction", "Tr(y/(x+y))\r");
    EVENTUALLY(user.text("Verdict") == "✓ Checked: self-dual at n = 4, 8, 12, 16, 20");
    QCOMPARE(user.find<QTableView>("Checked sizes")->model()->rowCount(), 9);
    user.pick("Copy", "The formula, as LaTeX");
    QVERIFY(QApplication::clipboard()->text().contains(R"(\frac{y}{x + y})"));
    user.pick("Copy", "The formula, as SageMath");
    QVERIFY(QApplication::clipboard()->text().contains("div(y, x + y)"));

    user.type("Typed construction", "x + Tr(x)\r");
    EVENTUALLY(user.text("Typed note").contains("no Boolean function"));
    QCOMPARE(user.text("Formula on show"), "f = Tr(y/(x + y))");

    user.choose("Target", "anti-self-dual");
    user.type("Typed construction", "Tr_4(x^17)\r");
    EVENTUALLY(user.text("Reason").contains("The mirror shows n = 8") &&
               user.text("Verdict").startsWith("✓ Checked: anti-self-dual at n = 8"));
}

}  // namespace bentscope::test
