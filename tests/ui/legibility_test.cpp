#include <set>

#include <QApplication>
#include <QClipboard>
#include <QHeaderView>
#include <QPlainTextEdit>
#include <QTableView>

#include "core/boolean/anf.h"
#include "core/formats/read/reading.h"
#include "core/methods/tree/variation.h"
#include "core/search/settings_json.h"
#include "core/support/json.h"
#include "core/tree/tree.h"
#include "tests/ui/window_test.h"
#include "ui/pages/learn/lesson.h"
#include "ui/support/icons.h"
#include "ui/support/readout.h"
#include "ui/support/theme.h"
#include "ui/views/printing.h"
#include "ui/views/tree_canvas.h"
#include "ui/window/manual.h"
#include "ui/worker/strings.h"

namespace bentscope::test {
namespace {

bool passesThrough(const QLineF& line, const QRectF& box) {
    if (box.contains(line.p1())) return true;
    const std::array corners{box.topLeft(), box.topRight(), box.bottomRight(), box.bottomLeft()};
    for (std::size_t i = 0; i < corners.size(); ++i)
        if (line.intersects({corners[i], corners[(i + 1) % 4]}) == QLineF::BoundedIntersection)
            return true;
    return false;
}

/// An edge that ends at a node only touches it. Dots may be closer together than their size.
int edgesBehindLabels(const ui::TreeCanvas& canvas) {
    const auto [nodes, strokes] = canvas.sketch();
    int count = 0;
    for (const auto& [box, scale] : nodes)
        for (const auto& stroke : strokes)
            if (scale > 0 && passesThrough(stroke.line, box.adjusted(0.1, 0.1, -0.1, -0.1)))
                ++count;
    return count;
}

}  // namespace

void WindowTest::iconsFollowThePalette() {
    const QIcon stop = ui::iconOf(ui::Icon::Stop);
    for (const auto& [appearance, isPale] :
         {std::pair{ui::Appearance::Dark, true}, {ui::Appearance::Light, false}}) {
        ui::applyAppearance(appearance);
        // It is a square of half the side.
        const QImage image = stop.pixmap(48).toImage();
        QCOMPARE(image.pixelColor(10, 24).alpha() + image.pixelColor(24, 38).alpha(), 0);
        QCOMPARE(image.pixelColor(13, 13).alpha() + image.pixelColor(34, 34).alpha(), 2 * 255);
        QCOMPARE(image.pixelColor(24, 24).lightness() > 128, isPale);
    }
}

void WindowTest::formulasAreTypesetAndUnfold() {
    QCOMPARE(ui::typeset("f = x1*x12 + x3 + 1"), "f = x₁x₁₂ ⊕ x₃ ⊕ 1");
    QCOMPARE(ui::typeset("f = Tr_4(x^17 + x*y^-1)"), "f = Tr₄(x¹⁷ + x·y⁻¹)");
    QCOMPARE(ui::typeset("AND2 fit2 f0"), "AND2 fit2 f₀");

    // Its ANF has about 500 terms, of which the line holds 200.
    Random random(1);
    const auto f = TruthTable::from(10, [&](Row) { return random.coin(); });
    const Driver& user = *user_;
    QApplication::clipboard()->setText(ui::qs("0x" + f.hex()));
    user.pick({}, "Paste function");
    EVENTUALLY(user.text("Formula on show").contains("terms"));
    const auto unfolded = [&](const char* name, bool byEscape) {
        QTest::mouseClick(user.find<QWidget>(name), Qt::LeftButton);
        auto* sheet = user.find<QPlainTextEdit>("Unfolded text");
        QString text = sheet->toPlainText().remove('\n');
        if (byEscape)
            QTest::keyClick(sheet, Qt::Key_Escape);
        else
            QTest::mousePress(sheet->window(), Qt::LeftButton, {}, {-20, -20});
        QApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
        return QApplication::activePopupWidget() == nullptr ? text : "It did not close.";
    };
    const QString whole = unfolded("Formula on show", true);
    QCOMPARE(whole.count(u'⊕') + 1, moebius(f).weight());
    QVERIFY(readText(whole.toStdString()).entries.front().function == f);
    QCOMPARE(unfolded("Hex", false), ui::qs("0x" + f.hex()));
}

void WindowTest::noEdgePassesBehindANode() {
    // As the paper's search leaves them: deep, with wide labels beside narrow ones.
    std::vector<Tree> trees{parseTree(
        "NOT(NOT(XOR(x11,XOR(NOT(XNOR(IF(XOR(AND(x3,x3),XNOR(x6,x14)),NOT(IF(x3,x7,x12)),x11),"
        "XNOR(XOR(x11,OR(x7,x3)),AND2(IF(x11,x14,x6),XNOR(x12,x7))))),NOT(XOR(XOR(XOR(IF(x2,x2,x1),"
        "AND(x9,x13)),AND2(x10,NOT(x5))),AND(AND2(NOT(x4),IF(x4,x4,x8)),XOR(NOT(x7),x7))))))))",
        variableNames(14))};
    Random random(1);
    while (trees.size() < 25)
        if (Tree tree = randomTree({14, 2, 7, 7}, random); tree.size() < 200) trees.push_back(tree);
    ui::TreeCanvas canvas;
    for (const Tree& tree : trees) {
        for (const QSize size :
             {QSize(260, 200), QSize(510, 280), QSize(800, 480), QSize(1900, 900)}) {
            canvas.resize(size);
            canvas.setTree(tree, variableNames(14), {});
            QVERIFY(labelCount(canvas) > 0);
            QCOMPARE(edgesBehindLabels(canvas), 0);
            canvas.zoomBy(3);
            canvas.toggleCollapsed(random.below(tree.size()));
            QCOMPARE(edgesBehindLabels(canvas), 0);
        }
    }
}

void WindowTest::aTreeGrowsWithItsPaneAndExplainsItsOperators() {
    const std::vector<std::string> names = variableNames(4);
    ui::TreeCanvas canvas;
    canvas.setTree(parseTree("XOR(AND2(x1,x2),IF(x3,x4,NOT(x1)))", names), names, {});
    const auto extentAt = [&](QSize size) {
        canvas.resize(size);
        QRectF extent;
        for (const auto& node : canvas.sketch().nodes) extent |= node.box;
        return extent;
    };
    for (const QSize size : {QSize(300, 220), QSize(800, 480)}) {
        const QRectF extent = extentAt(size);
        QVERIFY(QRectF({}, size).contains(extent));
        QVERIFY(extent.width() > 0.55 * size.width() && extent.height() > 0.7 * size.height());
        QVERIFY(canvas.footerText().simplified().contains("AND2(a, b) = a and not b"));
    }
    QVERIFY(canvas.footerText().contains("NOT(a)") && !canvas.footerText().contains("XNOR"));
    for (int op = 0; op < std::ssize(kArities); ++op)
        QCOMPARE(ui::meaningOf(static_cast<Op>(op)).isEmpty(), kArities[op] == 0);
}

void WindowTest::theMirrorLabelsItsAxesAndItsColours() {
    ui::MirrorView mirror;
    mirror.setPortrait(std::make_shared<ui::Portrait>(Entry{TruthTable::variable(7, 0)}));
    mirror.moveCursor(101);
    QVERIFY(mirror.accessibleDescription().startsWith("Cell 101 (bits 1100101):  f = 1,  W = 0"));
    for (const QSize size : {QSize(500, 260), QSize(1200, 600)}) {
        ui::exportInAllFormats(mirror, size, ui::toPath(user_->path("mirror")));
        const QString svg = ui::qs(readFile(ui::toPath(user_->path("mirror.svg"))));
        for (const char* label : {"x₄…x₁", "x₇…x₅", "a₄…a₁", "a₇…a₅", ">0000<", ">111<", "W = 0"})
            QVERIFY2(svg.contains(label), label);
    }
}

void WindowTest::compareOpensFilesAndShowsItsNumbers() {
    const Driver& user = *user_;
    user.turnTo("Compare");
    // The first is the library's example #4, and the second its complement.
    writeFile(ui::toPath(user.path("two.txt")), "x1*x2 + x3*x4\nx1*x2 + x3*x4 + 1\n");
    user.window().openPath(user.path("two.txt"));
    EVENTUALLY(user.text("About f").startsWith("f: #") && user.text("About g").endsWith("two.txt"));
    QCOMPARE(user.page()->objectName(), "Compare page");
    QVERIFY(!user.text("About g").contains('#'));
    EVENTUALLY(user.text("Verdict").endsWith("Equivalent (orthogonal)"));

    // This one is in the other class, and f stays.
    writeFile(ui::toPath(user.path("other.txt")), "0xd442\n");
    user.answerFileDialog(user.path("other.txt"));
    user.click("Open g");
    EVENTUALLY(user.text("Verdict").endsWith("Not equivalent (orthogonal)"));
    QVERIFY2(user.text("Reason").contains("orthogonal automorphisms differs: 64 for f and 96"),
             qPrintable(user.text("Reason")));
    QApplication::clipboard()->setText("x1*x2 + x3*x4 + x5*x6 + x7*x8");
    user.click("Paste f");
    // Its figures are among the widest.
    const auto* table = user.find<QTableView>("Invariants");
    EVENTUALLY(table->model()->index(8, 1).data().toString().trimmed() == "12,128,668,876,800");
    EVENTUALLY(table->horizontalHeader()->length() <= table->viewport()->width());
    QVERIFY(user.text("About g").endsWith("other.txt"));

    QApplication::clipboard()->setText("x1 + ?");
    user.click("Paste g");
    EVENTUALLY(QApplication::activeModalWidget() != nullptr);
    QVERIFY(Driver::dismissMessage().contains("column 6"));
    QVERIFY(user.text("About g").endsWith("other.txt"));
}

void WindowTest::findGoesToThePageOrTheManual() {
    const Driver& user = *user_;
    user.window().activateWindow();
    QVERIFY(QTest::qWaitForWindowActive(&user.window()));
    user.turnTo("Library");
    QTest::keyClick(&user.window(), Qt::Key_F, Qt::ControlModifier);
    QVERIFY(user.find<QWidget>("Search")->hasFocus());
    user.turnTo("Evolve");
    QTest::keyClick(&user.window(), Qt::Key_F, Qt::ControlModifier);
    auto* manual = user.window().findChild<QDialog*>("Manual");
    QVERIFY(manual != nullptr && manual->isVisible());
    auto* field = manual->findChild<QLineEdit*>("Find in the manual");
    QCOMPARE(manual->focusWidget(), field);

    const auto* found = manual->findChild<QLabel*>("Found in the manual");
    const auto* text = manual->findChild<QTextBrowser*>("Manual text");
    QTest::keyClicks(field, "parseval");
    QCOMPARE(text->textCursor().selectedText(), "Parseval");
    QVERIFY(found->isVisible() && found->text().contains("place"));
    QTest::keyClicks(field, "zz\r");
    QCOMPARE(found->text(), "Not found in the manual.");
    field->clear();
    QVERIFY(!found->isVisible());
}

/// The first child that the class sees must be an ordinary one.
void WindowTest::theLessonOnBreedingShowsEveryPartOfIt() {
    const ui::LessonStep step = ui::loadLessons().at(4).steps.at(1);
    Search search(resolve(step.search.value()));
    BreedingPtr bred;
    while (!bred && search.status() == Status::Running) bred = search.watchStep();
    QVERIFY(bred && bred->mutation);
    const auto& [dead, first, second] = bred->drawn;
    QVERIFY(dead.member.score.merit <
            std::min(first.member.score.merit, second.member.score.merit));
    std::set<TruthTable> functions;
    for (const Specimen& genome :
         {dead.genome, first.genome, second.genome, bred->crossover.result, bred->child()}) {
        const TruthTable f = evaluate(genome.tree, variableTables(4));
        QVERIFY(degreeOf(f) > 0 && functions.insert(f).second);
    }
}

}  // namespace bentscope::test
