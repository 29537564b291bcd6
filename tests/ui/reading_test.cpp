#include <QApplication>
#include <QClipboard>
#include <QPlainTextEdit>
#include <QTextBlock>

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

void WindowTest::inspectMarksMatchesAsOneTypes() {
    const Driver& user = *user_;
    user.turnTo("Inspect");
    const auto* preview = user.find<QPlainTextEdit>("Lines of the input");
    const auto marked = [preview] {
        QStringList parts;
        for (QTextBlock block = preview->document()->begin(); block.isValid(); block = block.next())
            for (const QTextLayout::FormatRange& range : block.textFormats())
                if (range.format.fontWeight() == QFont::Bold)
                    parts << block.text().mid(range.start, range.length);
        return parts.join(' ');
    };
    QApplication::clipboard()->setText("n,première,kept\n4,1024,30857\n4,2048,6017\n");
    user.pick({}, "Paste function");
    EVENTUALLY(user.text("Reading").contains("Could not read"));
    QVERIFY(preview->isVisible() && preview->toPlainText().contains("première"));

    user.type("Match", "(");
    EVENTUALLY(user.text("Reading warnings").contains("no regular expression"));
    user.type("Match", R"(,(\d+)$)");
    EVENTUALLY(marked() == "30857 6017");
    QVERIFY(user.text("Reading warnings").contains("Format “decimal”"));
    user.choose("Format", "decimal");
    user.find<QSpinBox>("n")->setValue(4);
    EVENTUALLY(user.text("Hex") == "0x7889");
    QCOMPARE(marked(), "30857 6017");

    QApplication::clipboard()->setText("x1*x2\nx1*x3\nx1*x2 + x3\n0x7888\n");
    user.pick({}, "Paste function");
    EVENTUALLY(preview->toPlainText().contains("Format picks the lines"));
}

}  // namespace bentscope::test
