#include <QApplication>
#include <QImageReader>

#include "core/construction/families.h"
#include "core/methods/tree/variation.h"
#include "tests/ui/window_test.h"
#include "ui/panes/function_pane.h"
#include "ui/support/theme.h"
#include "ui/views/line_chart.h"
#include "ui/views/printing.h"
#include "ui/views/table_view.h"
#include "ui/views/tree_layout.h"
#include "ui/worker/strings.h"

namespace bentscope::test {
namespace {

int pixelsOf(const QImage& image, const QColor& colour) {
    int count = 0;
    for (int y = 0; y < image.height(); ++y)
        for (int x = 0; x < image.width(); ++x) count += image.pixelColor(x, y) == colour ? 1 : 0;
    return count;
}

/// Without the legend.
QImage panelsOf(ui::MirrorView& mirror) {
    return mirror.grab(QRect(0, 0, mirror.width(), mirror.height() * 3 / 4)).toImage();
}

/// The number of pixels where the SVG has a colour and the PNG is blank all around.
int strayPixelsInSvg(ui::Figure& figure, const QString& stem) {
    ui::exportInAllFormats(figure, {600, 360}, ui::toPath(stem));
    const QImage png(stem + ".png");
    QImageReader reader(stem + ".svg");
    reader.setScaledSize(png.size());
    const QImage svg = reader.read();
    if (svg.isNull()) throw Error("the SVG cannot be read: {}", reader.errorString().toStdString());
    constexpr int kBlock = 16;
    const QColor blank = figure.widget().palette().color(QPalette::Base);
    int stray = 0;
    for (int y = kBlock; y + 2 * kBlock <= png.height(); y += kBlock)
        for (int x = 0; x + kBlock <= png.width(); x += kBlock)
            if (const QRect block(x, y, kBlock, kBlock),
                around = block.adjusted(-6, -6, 6, 6) & png.rect();
                pixelsOf(png.copy(around), blank) == around.width() * around.height())
                stray += kBlock * kBlock - pixelsOf(svg.copy(block), blank);
    return stray;
}

}  // namespace

void WindowTest::oneMismatchAmongManyStaysVisible() {
    auto portrait = std::make_shared<ui::Portrait>(
        Entry{generate(Family::MaioranaMcFarland, 16, Target::SelfDual, 1)}, Target::SelfDual);
    ui::MirrorView mirror;
    mirror.resize(300, 220);
    mirror.setPortrait(portrait);
    QCOMPARE(pixelsOf(panelsOf(mirror), ui::kAlert), 0);
    portrait->mismatches = ui::Marks(TruthTable::from(16, [](Row a) { return a == 20'123; }));
    QVERIFY(pixelsOf(panelsOf(mirror), ui::kAlert) > 30);
    mirror.seekMismatch(-1);
    QCOMPARE(mirror.cursorRow().value(), 20'123U);
}

void WindowTest::manyMismatchesLeaveTheSpectrumVisible() {
    const Entry entry{generate(Family::Dillon, 16, Target::SelfDual, 1)};
    ui::MirrorView mirror;
    mirror.resize(300, 220);
    const auto signPixels = [&](Target target) {
        mirror.setPortrait(std::make_shared<ui::Portrait>(entry, target));
        return pixelsOf(panelsOf(mirror), ui::kPlus) + pixelsOf(panelsOf(mirror), ui::kMinus);
    };
    // There are more cells than pixels, and still the signs do not blend.
    const int unmarked = signPixels(Target::SelfDual);
    QVERIFY(unmarked > 300 * 100);
    QVERIFY(signPixels(Target::AntiSelfDual) > unmarked * 85 / 100);
    QVERIFY(pixelsOf(panelsOf(mirror), ui::kAlert) > 100);
}

void WindowTest::aThinnedTableHidesNoVariable() {
    ui::MirrorView mirror;
    mirror.resize(300, 220);
    mirror.setPortrait(std::make_shared<ui::Portrait>(
        Entry{TruthTable::from(18, [](Row x) { return x % 2 == 1; })}));
    const int plus = pixelsOf(panelsOf(mirror), ui::kPlus);
    QVERIFY(plus > 5000 && std::abs(plus - pixelsOf(panelsOf(mirror), ui::kMinus)) < plus / 10);
}

void WindowTest::theSpectrumFollowsTheKeys() {
    const std::unique_ptr<ui::SpectrumPlot> spectrum(ui::makeWalshPlot());
    ui::showWalsh(*spectrum, std::make_shared<ui::Portrait>(
                                 Entry{generate(Family::Dillon, 6, Target::SelfDual, 1)}));
    const auto pictureAfter = [&](Qt::Key key) {
        QTest::keyClick(spectrum.get(), key);
        return ui::imageOf(*spectrum, {spectrum->size()});
    };
    spectrum->resize(400, 300);
    const QImage whole = pictureAfter(Qt::Key_0);
    const QImage closer = pictureAfter(Qt::Key_Plus);
    QVERIFY(closer != whole && pictureAfter(Qt::Key_Right) != closer);
    QCOMPARE(pictureAfter(Qt::Key_0), whole);
}

void WindowTest::aDragPansAndIsNoClick() {
    ui::MirrorView mirror;
    mirror.resize(600, 360);
    mirror.setPortrait(std::make_shared<ui::Portrait>(Entry{TruthTable(8)}));
    QTest::keyClick(&mirror, Qt::Key_Plus);
    const QPoint before = mirror.centreOf(136);
    const QPoint after = before + QPoint(30, 20);
    QTest::mousePress(&mirror, Qt::LeftButton, {}, before);
    QTest::mouseMove(&mirror, after);
    QTest::mouseRelease(&mirror, Qt::LeftButton, {}, after);
    QVERIFY((mirror.centreOf(136) - after).manhattanLength() <= 2);
    QVERIFY(!mirror.cursorRow());
    QTest::mouseClick(&mirror, Qt::LeftButton, {}, after);
    QCOMPARE(mirror.cursorRow().value(), 136U);
}

void WindowTest::svgFiguresStayWithinTheirFrames() {
    Random random(1);
    const auto portrait = std::make_shared<ui::Portrait>(
        Entry{TruthTable::from(8, [&](Row) { return random.coin(); })});
    ui::MirrorView mirror;
    mirror.setPortrait(portrait);
    mirror.zoomBy(3.7);
    QCOMPARE(strayPixelsInSvg(mirror, user_->path("mirror")), 0);
    const std::unique_ptr<ui::SpectrumPlot> spectrum(ui::makeWalshPlot());
    ui::showWalsh(*spectrum, portrait);
    spectrum->zoomBy(20);
    QCOMPARE(strayPixelsInSvg(*spectrum, user_->path("spectrum")), 0);
    ui::LineChart chart("Chart", {});
    chart.setFloor(80);
    chart.setCurves(
        {{"best", QPen(ui::kPlus, 2), ui::asSteps({{1, 0}, {1300, 100}, {4000, 120}}, 10'000)}});
    QCOMPARE(strayPixelsInSvg(chart, user_->path("chart")), 0);
    QVERIFY(ui::qs(readFile(ui::toPath(user_->path("chart.svg")))).contains(">10,000<"));
}

void WindowTest::aTableSortsFromTheKeyboard() {
    ui::TableView table("Table");
    table.setTable({{"name", "size"},
                    {{std::string("a"), 2.0}, {std::string("b"), 3.0}, {std::string("c"), 1.0}}});
    const auto topRow = [&] { return table.view()->model()->index(0, 0).data().toString(); };
    table.markRow(0);
    QTest::keyClick(table.view(), Qt::Key_Right);
    table.selectRows({0, 2});
    for (const auto& [key, top] : {std::pair{Qt::Key_Down, "b"}, {Qt::Key_Up, "c"}}) {
        QTest::keyClick(table.view(), key, Qt::AltModifier);
        QCOMPARE(topRow().trimmed(), top);
        QVERIFY(std::ranges::is_permutation(table.selectedRows(), std::array{0U, 2U}));
    }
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
