#include <QAbstractItemModelTester>
#include <QApplication>
#include <QClipboard>
#include <QMimeData>

#include "core/construction/families.h"
#include "core/search/tree/growth.h"
#include "tests/ui/window_test.h"
#include "ui/support/theme.h"
#include "ui/views/table_view.h"
#include "ui/views/tree_layout.h"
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
    list->sortByColumn(4, Qt::AscendingOrder);
    list->selectRow(0);
    EVENTUALLY(user.text("Nonlinearity") == "5");
}

void WindowTest::oneMismatchAmongManyStaysVisible() {
    auto portrait = std::make_shared<ui::Portrait>(
        Entry{generate(Family::MaioranaMcFarland, 16, Target::SelfDual, 1)}, Target::SelfDual);
    const auto alertPixels = [](QWidget& view) {
        const QImage image = view.grab(QRect(0, 0, view.width(), view.height() * 3 / 4)).toImage();
        int count = 0;
        for (int i = 0; i < image.width() * image.height(); ++i)
            count += image.pixelColor(i % image.width(), i / image.width()) == ui::kAlert ? 1 : 0;
        return count;
    };
    ui::MirrorView mirror;
    mirror.resize(300, 220);
    mirror.setPortrait(portrait);
    QCOMPARE(alertPixels(mirror), 0);
    portrait->mismatches = ui::Marks(TruthTable::from(16, [](Row a) { return a == 20'123; }));
    QVERIFY(alertPixels(mirror) > 30);
    mirror.seekMismatch(-1);
    QCOMPARE(mirror.cursorRow().value(), 20'123U);
}

void WindowTest::largeTreesAreLaidOutWithoutOverlap() {
    Random random(1);
    Tree tree;
    while (tree.size() < 3000) tree = randomTree({16, 11, 11, 11}, random);
    std::vector<bool> collapsed(tree.size());
    const ui::TreeLayout layout = ui::layOut(tree, collapsed);
    QCOMPARE(layout.nodes.size(), tree.size());
    std::vector<double> last(layout.depth + 1, -1);
    for (const ui::PlacedNode& node : layout.nodes)
        QVERIFY(node.x - std::exchange(last[node.depth], node.x) > 0.999);
    collapsed[1] = true;
    QCOMPARE(ui::layOut(tree, collapsed).nodes.size(), tree.size() - tree[1].size + 1);
}

}  // namespace bentscope::test
