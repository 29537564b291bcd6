#include <QApplication>
#include <QClipboard>
#include <QPlainTextEdit>

#include "tests/ui/window_test.h"

namespace bentscope::test {

void WindowTest::inspectShowsEachLineAndPicksAColumn() {
    const Driver& user = *user_;
    QApplication::clipboard()->setText("<b>Pairs</b>\nf,dual\n0x7888,0x1781\n\n42\n");
    user.pick({}, "Paste function");
    EVENTUALLY(user.text("Reading warnings").contains("Column picks f, dual or all"));
    const auto* preview = user.find<QPlainTextEdit>("Lines of the input");
    QVERIFY(preview->isVisible());
    const QStringList lines = preview->toPlainText().split('\n');
    QCOMPARE(lines.size(), 5);
    QVERIFY(lines[0].contains("text") && lines[0].endsWith("<b>Pairs</b>"));
    QVERIFY(lines[1].contains("heading") && lines[2].contains("read"));
    QVERIFY(lines[4].contains("skipped") && lines[4].contains("reads as a number"));

    user.choose("Column", "dual");
    EVENTUALLY(user.text("Hex") == "0x1781");
    QVERIFY(!user.text("Reading warnings").contains("Column picks"));
    user.choose("Column", "all");
    EVENTUALLY(user.text("Reading").contains("2 functions"));

    QApplication::clipboard()->setText("x1*x2");
    user.pick({}, "Paste function");
    EVENTUALLY(user.text("Hex") == "0x8");
    QVERIFY(!preview->isVisible() && !user.find<QWidget>("Column")->isVisible());
    user.click("Show the lines");
    QVERIFY(preview->isVisible());
}

}  // namespace bentscope::test
