#include <QApplication>
#include <QDialog>
#include <QMenu>
#include <QSpinBox>
#include <QToolButton>

#include "core/construction/families.h"
#include "core/tree/tree.h"
#include "tests/ui/window_test.h"
#include "ui/support/theme.h"
#include "ui/views/box_chart.h"
#include "ui/views/line_chart.h"
#include "ui/views/printing.h"
#include "ui/views/row_views.h"
#include "ui/views/tree_canvas.h"
#include "ui/worker/strings.h"

namespace bentscope::test {
namespace {

/// What `search -n 14 --preset paper --seed 185702756` finds.
constexpr std::string_view kWideTree =
    "NOT(NOT(XOR(x11,XOR(NOT(XNOR(IF(XOR(AND(x3,x3),XNOR(x6,x14)),NOT(IF(x3,x7,x12)),x11),XNOR("
    "XOR(x11,OR(x7,x3)),AND2(IF(x11,x14,x6),XNOR(x12,x7))))),NOT(XOR(XOR(XOR(IF(x2,x2,x1),AND(x"
    "9,x13)),AND2(x10,NOT(x5))),AND(AND2(NOT(x4),IF(x4,x4,x8)),XOR(NOT(x7),x7))))))))";

template <class Test>
int pixelsWhere(const QImage& image, Test test) {
    int count = 0;
    for (int y = 0; y < image.height(); ++y)
        for (int x = 0; x < image.width(); ++x) count += test(image.pixel(x, y)) ? 1 : 0;
    return count;
}

void pointAt(ui::Chart& chart, double across) {
    const QRectF plot = chart.chart()->plotArea();
    const QPointF point(plot.left() + across * plot.width(), plot.top() + 3);
    QMouseEvent move(QEvent::MouseMove, point, point, Qt::NoButton, {}, {});
    QApplication::sendEvent(chart.viewport(), &move);
}

void showAtUsualSize(QWidget& view) {
    view.resize(600, 300);
    view.show();
    finishLayouts();
}

}  // namespace

void WindowTest::aTreeKeepsTheLabelsThatHaveRoom() {
    const std::vector<std::string> names = variableNames(14);
    const Tree tree = parseTree(kWideTree, names);
    ui::TreeCanvas canvas;
    canvas.setTree(tree, names, {});
    // The pane in a window of 1280 by 720.
    canvas.resize(510, 280);
    QCOMPARE(labelCount(canvas), tree.size());
    canvas.resize(150, 280);
    QVERIFY(labelCount(canvas) > 5 && labelCount(canvas) < tree.size());

    std::vector<double> centres{10, 50, 51, 99};
    ui::spreadOut(centres, {10, 10, 10, 10}, 0, 100);
    QCOMPARE(centres, (std::vector{10.0, 45.5, 55.5, 95.0}));
}

void WindowTest::aFigureIsSavedForPaperWhateverTheWindow() {
    const Driver& user = *user_;
    user.pick({}, "Dark");
    EVENTUALLY(user.text("Verdict").startsWith("Press Start") &&
               user.find<QWidget>("Tree")->palette().base().color().lightness() < 128);
    for (const char* name : {"Tree", "Mirror", "Progress chart"}) {
        auto* view = user.find<QWidget>(name);
        const QImage before = view->grab().toImage();
        QMenu* menu =
            view->parentWidget()->parentWidget()->findChild<QToolButton*>("View menu")->menu();
        emit menu->aboutToShow();
        menu->actions().front()->trigger();
        user.find<QSpinBox>("Width")->setValue(127);
        user.find<QSpinBox>("Height")->setValue(254);
        const QString path = user.path(QString(name) + ".png");
        user.answerFileDialog(path);
        qobject_cast<QDialog*>(QApplication::activeModalWidget())->accept();

        // Five inches by ten, at 300 dots to each.
        const QImage saved(path);
        QVERIFY(std::abs(saved.width() - 1500) <= 2 && std::abs(saved.height() - 3000) <= 2);
        QCOMPARE(saved.pixelColor(1, 1), QColor(Qt::white));
        QVERIFY(pixelsWhere(saved.scaled(500, 1000), [](QRgb c) { return qGray(c) < 40; }) > 20);
        finishLayouts();
        QCOMPARE(view->grab().toImage(), before);
    }
}

void WindowTest::aChartReadsZoomsAndGivesItsData() {
    ui::LineChart chart("Chart", "score");
    chart.setCurves({{"a", QPen(ui::kPlus, 2), ui::asSteps({{1, 5}, {100, 7}, {900, 9}}, 1000)}},
                    {500});
    showAtUsualSize(chart);
    pointAt(chart, 0.5);
    QCOMPARE(chart.readout(), "After 505 evaluations\na: 7");
    QTest::keyClick(&chart, Qt::Key_Plus);
    QVERIFY(std::abs(chart.shownRange().size() - 505) < 1e-6);
    QTest::keyClick(&chart, Qt::Key_0);
    QCOMPARE(chart.shownRange().low, 0.0);

    // Halfway from 1 to 1,100 is its square root.
    chart.setScale(ui::Scale::Logarithmic);
    finishLayouts();
    pointAt(chart, 0.5);
    QCOMPARE(chart.readout(), "After 33 evaluations\na: 5");
    QCOMPARE(ui::qs(csvText(chart.tabulated())),
             "curve,evaluations,score\na,1,5\na,100,5\na,100,7\na,900,7\na,900,9\na,1000,9\n"
             "restart,500,\n");

    ui::BoxChart boxes("Boxes");
    boxes.setBoxes({{"b", {1, 2, 3, 10}}}, {}, 100);
    showAtUsualSize(boxes);
    pointAt(boxes, 0.1);
    QCOMPARE(boxes.readout(), "b\nmedian 2.5\nquartiles 1.75 and 4.75\nfrom 1 to 10");
    QCOMPARE(boxes.tabulated().rows.size(), 4U);
}

void WindowTest::onlyAMismatchIsRed() {
    const auto portrait =
        std::make_shared<ui::Portrait>(Entry{generate(Family::Dillon, 6, Target::SelfDual, 1)});
    ui::BitsView bits;
    bits.resize(300, 300);
    bits.setBits(portrait, std::make_shared<ui::Marks>(portrait->entry.function));
    const QImage grid = bits.grab(QRect(0, 0, 300, 240)).toImage();
    QCOMPARE(pixelsWhere(grid, [](QRgb c) { return c == ui::kAlert.rgb(); }), 0);
    QVERIFY(pixelsWhere(grid, [](QRgb c) { return c == qRgb(0, 0, 0); }) > 500);
}

void WindowTest::theDarkMirrorIsDimAndPresentedLinesAreHeavy() {
    // Nearly all of this spectrum is 0, which is pale on a light background.
    ui::MirrorView mirror;
    user_->pick({}, "Dark");
    mirror.resize(400, 300);
    mirror.setMarksShown(false);
    mirror.setPortrait(
        std::make_shared<ui::Portrait>(Entry{TruthTable::from(8, [](Row x) { return x & 1; })}));
    finishLayouts();
    const QImage panels = mirror.grab(QRect(0, 50, 400, 170)).toImage();
    QVERIFY(pixelsWhere(panels, [](QRgb c) { return qGray(c) > 150; }) < 400 * 170 / 50);

    const auto* chart = user_->find<ui::LineChart>("Progress chart");
    QCOMPARE(ui::lineWeight(chart->font()), 1.0);
    user_->pick({}, "Presentation");
    EVENTUALLY(ui::lineWeight(chart->font()) > 1.5);
}

}  // namespace bentscope::test
