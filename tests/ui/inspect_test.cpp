#include <fstream>

#include <QAbstractItemModelTester>
#include <QApplication>
#include <QClipboard>
#include <QMimeData>

#include <sys/resource.h>
#include <unistd.h>

#include "core/formats/read/reading.h"
#include "tests/ui/window_test.h"
#include "ui/pages/inspect/properties_panel.h"
#include "ui/views/table_view.h"
#include "ui/worker/strings.h"

namespace bentscope::test {

void WindowTest::inspectPastesEditsAndUndoes() {
    const Driver& user = *user_;
    const auto shows = [&](const char* hex) { return user.text("Hex") == hex; };
    QApplication::clipboard()->setText("f = 0x1781");
    user.pick({}, "Paste function");
    EVENTUALLY(shows("0x1781") && user.text("Algebraic immunity") == "2");
    QVERIFY(user.text("Verdict").contains("Anti-self-dual"));
    user.clickCell(1);
    EVENTUALLY(shows("0x1783"));
    QVERIFY(user.text("Verdict").contains("Not bent"));
    user.pick("Change", "Dual");
    EVENTUALLY(QApplication::activeModalWidget() != nullptr);
    QVERIFY(Driver::dismissMessage().contains("not bent"));
    user.pick({}, "Undo");
    user.pick("Change", "Dual");
    EVENTUALLY(shows("0xe87e"));
    user.type("Function", "x1x2+x1x3+x2x3");
    EVENTUALLY(shows("0xe8"));
    QVERIFY(user.text("Reason").contains("odd"));
    user.pick({}, "Undo");
    EVENTUALLY(shows("0xe87e"));
    user.pick({}, "Redo");
    EVENTUALLY(shows("0xe8"));
    user.type("Function", "x1 + ?\r");
    EVENTUALLY(user.text("Reading warnings").contains("column 6"));
    QVERIFY(shows("0xe8"));
}

void WindowTest::inspectOpensAListAndCorrectsTheReading() {
    const Driver& user = *user_;
    writeFile(ui::toPath(user.path("list.csv")),
              "name,hex\n<b>first</b>,2bbd\nsecond,7889\nthird,7888\n");
    QMimeData dropped;
    dropped.setUrls({QUrl::fromLocalFile(user.path("list.csv"))});
    QDragEnterEvent enter({}, Qt::CopyAction, &dropped, Qt::LeftButton, {});
    QDropEvent drop({}, Qt::CopyAction, &dropped, Qt::LeftButton, {});
    QApplication::sendEvent(&user.window(), &enter);
    QApplication::sendEvent(&user.window(), &drop);
    auto* list = user.find<QTableView>("Functions");
    const QAbstractItemModelTester tester(list->model());
    EVENTUALLY(user.text("Reading").contains("3 functions of 4 variables, read as csv") &&
               user.text("Hex") == "0x2bbd");
    QVERIFY(user.text("Reading warnings").contains("Bit order"));
    user.choose("Bit order", "f0-first");
    EVENTUALLY(user.text("Verdict").contains("Anti-self-dual"));
    QCOMPARE(ui::selectedRowsOf(*list), std::vector{0});
    list->sortByColumn(1, Qt::AscendingOrder);
    QCOMPARE(ui::selectedRowsOf(*list), std::vector{1});
    list->selectRow(0);
    EVENTUALLY(user.text("Nonlinearity") == "5");
}

void WindowTest::inspectShowsALongValueAfterAShortOne() {
    const Driver& user = *user_;
    user.turnTo("Inspect");
    EVENTUALLY(user.text("Hex") == "0x7888");
    auto* hex = user.find<QWidget>("Hex");
    hex->grab();
    hex->setFixedWidth(120);
    hex->setProperty("text", QString(64, '8'));
    hex->setProperty("cursorPosition", 0);
    const QImage left = hex->grab(QRect(10, 0, 50, hex->height())).toImage();
    QImage blank = left;
    blank.fill(left.pixel(0, 0));
    QVERIFY(left != blank);
}

void WindowTest::inspectFindsTheImmunityOfALargeFunction() {
    // Majority reaches the bound, and at this size one degree fills several panels of the matrix.
    const auto majority = TruthTable::from(14, [](Row x) { return std::popcount(x) > 7; });
    QApplication::clipboard()->setText(ui::qs("0x" + majority.hex()));
    user_->pick({}, "Paste function");
    EVENTUALLY(user_->text("Algebraic immunity") == "7");
}

void WindowTest::inspectSaysWhenMemoryIsShort() {
#ifdef BENTSCOPE_SANITIZED
    QSKIP("The sanitizer needs the whole address space.");
#endif
    // No other thread may meet the limit.
    user_->quit();
    const ui::ClassInquiry inquiry(ui::ClassInquiry::Scope::AllFunctions);
    ui::PropertiesPanel panel(inquiry);
    const auto textOf = [&](const char* name) {
        return panel.findChild<QWidget*>(name)->property("text").toString();
    };
    const auto portrait = std::make_shared<ui::Portrait>(readText("0x1781").entries.front());
    panel.setPortrait(portrait);
    EVENTUALLY(textOf("Algebraic immunity") == "2" && textOf("Cancel or compute") == "Compute");
    {
        rlimit usual{};
        ::getrlimit(RLIMIT_AS, &usual);
        const auto restore = qScopeGuard([&] { ::setrlimit(RLIMIT_AS, &usual); });
        rlim_t pages = 0;
        std::ifstream("/proc/self/statm") >> pages;
        // Room for a thread's stack, but not for the 16 MB that the immunity asks for.
        const rlimit tight{pages * ::getpagesize() + 12'000'000, usual.rlim_max};
        QCOMPARE(::setrlimit(RLIMIT_AS, &tight), 0);
        panel.setPortrait(portrait);
        EVENTUALLY(textOf("Fast algebraic immunity") != "working…" &&
                   textOf("Absolute indicator") != "working…");
    }
    QCOMPARE(textOf("Algebraic immunity"), "not computed");
    QVERIFY(textOf("Property problem").contains("not enough memory"));
    QCOMPARE(textOf("Cancel or compute"), "Compute");
    panel.findChild<QToolButton*>("Cancel or compute")->click();
    EVENTUALLY(textOf("Algebraic immunity") == "2");
    QVERIFY(panel.findChild<QWidget*>("Property problem")->isHidden());
}

void WindowTest::inspectOpensANameThatIsNotUtf8() {
    const Driver& user = *user_;
    const Path directory = ui::toPath(user.path("caf")).string() + "\xe9";
    makeDirectories(directory);
    writeFile(directory /
                  "\xdc"
                  "bung.txt",
              "0x1781\n");
    user.window().openPath(ui::fromPath(directory / "\xdc"
                                                    "bung.txt"));
    EVENTUALLY(user.text("Hex") == "0x1781");

    writeFile(directory / "\xff.txt", "0x7889\n");
    QMimeData dropped;
    dropped.setData("text/uri-list", "file://" + user.path("caf").toUtf8() + "%E9/%FF.txt\r\n");
    QDragEnterEvent enter({}, Qt::CopyAction, &dropped, Qt::LeftButton, {});
    QDropEvent drop({}, Qt::CopyAction, &dropped, Qt::LeftButton, {});
    QApplication::sendEvent(&user.window(), &enter);
    QApplication::sendEvent(&user.window(), &drop);
    EVENTUALLY(user.text("Hex") == "0x7889");
    user.pick("Copy", "JSON");
    EVENTUALLY(QApplication::clipboard()->text().contains("7889"));
}

}  // namespace bentscope::test
