#include "tests/ui/window_test.h"
#include "ui/views/walsh_views.h"

namespace bentscope::test {

void WindowTest::aWalshValueIsTheSumOfAProduct() {
    Random random(1);
    for (int n = 1; n <= 7; ++n) {
        const auto f = TruthTable::from(n, [&](Row) { return random.coin(); });
        const Spectrum spectrum = walsh(f);
        const int width = ui::gridOf(n).width();
        for (Row a = 0; a < f.size(); ++a) {
            const ui::WalshSum sum(f, a);
            int total = 0;
            for (Row x = 0; x < f.size(); ++x) {
                const auto signIn = [&](std::size_t panel) {
                    const QPoint cell(static_cast<int>(x) % width, static_cast<int>(x) / width);
                    return sum.panels.at(panel).colourAt(cell, {}) == ui::signColour(true, {}) ? -1
                                                                                               : 1;
                };
                QVERIFY(signIn(0) == (f[x] ? -1 : 1) && signIn(2) == signIn(0) * signIn(1));
                total += signIn(2);
            }
            QCOMPARE(total, spectrum[a]);
            QCOMPARE(sum.sumText().section("= ", -1).replace(u'−', '-').toInt(), spectrum[a]);
        }
    }
}

void WindowTest::inspectExplainsTheChosenCell() {
    const Driver& user = *user_;
    user.turnTo("Inspect");
    EVENTUALLY(user.text("Verdict").contains("Self-dual bent"));
    const auto* view = user.find<QWidget>("Walsh sum");
    QVERIFY(!view->isVisible());
    // x1x2 + x3x4 is self-dual, so W is −4 where it is true.
    user.clickSpectrum(3);
    QVERIFY(view->isVisible());
    EVENTUALLY(view->accessibleDescription() ==
               "f times x₁ ⊕ x₂: W at cell 3 = 6 agree − 10 differ = −4");
    QTest::keyClick(user.find<QWidget>("Mirror"), Qt::Key_Right);
    EVENTUALLY(view->accessibleDescription() ==
               "f times x₃: W at cell 4 = 10 agree − 6 differ = +4");
    // At row 4 they differed, and after the flip they agree.
    QTest::keyClick(user.find<QWidget>("Mirror"), Qt::Key_Space);
    EVENTUALLY(view->accessibleDescription() ==
               "f times x₃: W at cell 4 = 11 agree − 5 differ = +6");
    user.type("Function", "x1*x2");
    EVENTUALLY(view->accessibleDescription() == "f times 0: W at cell 0 = 3 agree − 1 differ = +2");
    user.click("Hide the sum");
    user.clickCell(1);
    QVERIFY(!view->isVisible());
}

}  // namespace bentscope::test
