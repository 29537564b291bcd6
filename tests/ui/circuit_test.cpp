#include "core/methods/cartesian/circuit.h"

#include <QTabBar>

#include "core/methods/cartesian/generation.h"
#include "tests/ui/window_test.h"
#include "ui/views/circuit_view.h"
#include "ui/worker/strings.h"

namespace bentscope::test {

void WindowTest::noWireOfACircuitPassesBehindAGate() {
    Random random(1);
    for (const auto& [columns, rows] : {std::pair{12, 6}, {32, 2}, {2, 24}, {1, 1}}) {
        for (const QRectF& area : {QRectF(0, 0, 480, 200), QRectF(0, 0, 900, 500)}) {
            const Circuit circuit = drawCircuit({16, columns, rows}, random);
            const ui::CircuitLayout layout = ui::layOut(circuit, area, {40, 15});
            QVERIFY(!layout.wires.empty());
            for (std::size_t gate = 0; gate < layout.gates.size(); ++gate) {
                const QRectF box = layout.gates[gate].adjusted(0.1, 0.1, -0.1, -0.1);
                QVERIFY(area.contains(box));
                for (std::size_t other = 0; other < gate; ++other)
                    QVERIFY(!box.intersects(layout.gates[other]));
            }
            for (const auto& [from, path] : layout.wires) {
                for (int step = 0; step <= 100; ++step) {
                    const QPointF point = path.pointAtPercent(step / 100.0);
                    QVERIFY(std::ranges::none_of(layout.gates, [&](const QRectF& box) {
                        return box.adjusted(0.1, 0.1, -0.1, -0.1).contains(point);
                    }));
                }
            }
        }
    }
}

void WindowTest::evolveDrawsACircuitAndItsSteps() {
    const Driver& user = *user_;
    user.choose("Method", "cartesian");
    user.type("Seed", "1");
    user.click("Full speed");
    user.click("Start");
    EVENTUALLY(user.runner().state() == ui::RunState::Ended);
    const Circuit found = std::get<Circuit>(user.runner().snapshot()->history.best()->genome);
    const auto onShow = [&] {
        ui::CircuitView* visible = nullptr;
        for (QWidget* each : user.page()->findChildren<QWidget*>("Circuit"))
            if (each->isVisible()) visible = dynamic_cast<ui::CircuitView*>(each);
        return visible;
    };
    EVENTUALLY(onShow() != nullptr && onShow()->circuit() == found);
    const std::size_t last = found.gateOf(found.output);
    QTest::mouseClick(onShow(), Qt::LeftButton, {},
                      onShow()->placed().gates[last].center().toPoint());
    QVERIFY(onShow()->caption().startsWith(ui::qs(gateText(found, last))));

    user.click("Step by step");
    user.click("Step");
    EVENTUALLY(user.text("Step text").contains("starts from one parent"));
    auto* moments = user.find<QTabBar>("Moments");
    for (const auto& [title, words] : {std::pair{"Mutate", "has 4 children"},
                                       {"Skip", "kipped"},
                                       {"Compare", " becomes "},
                                       {"Score", "It scores"},
                                       {"Survive", ": "}}) {
        user.click("Step");
        QCOMPARE(moments->tabText(moments->currentIndex()), title);
        QVERIFY2(user.text("Step text").contains(words), qPrintable(user.text("Step text")));
        QVERIFY(onShow() != nullptr);
    }
}

}  // namespace bentscope::test
