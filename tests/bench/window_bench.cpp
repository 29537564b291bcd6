#include <QApplication>
#include <QClipboard>
#include <QLineEdit>
#include <QTimer>

#include "core/construction/families.h"
#include "tests/bench/bench.h"
#include "tests/ui/driver.h"
#include "ui/library/library.h"
#include "ui/worker/strings.h"

namespace bentscope::bench {
namespace {

using test::Driver;

template <class Condition>
void spinUntil(Condition condition) {
    while (!condition()) QApplication::processEvents(QEventLoop::WaitForMoreEvents);
}

void runEventsFor(int milliseconds) {
    QEventLoop loop;
    QTimer::singleShot(milliseconds, &loop, &QEventLoop::quit);
    loop.exec();
}

void reportStalls(const char* method, const char* preset, int n = 16) {
    const Driver user;
    user.choose("Variables", QString::number(n));
    user.choose("Method", method);
    user.choose("Preset", preset);
    user.type("Seed", "1");
    user.find<QWidget>("How many")->setProperty("value", n == 16 ? 1000 : 10);
    user.click("Full speed");
    runEventsFor(300);
    QElapsedTimer sinceTick;
    qint64 longest = 0;
    QTimer ticks;
    QObject::connect(&ticks, &QTimer::timeout,
                     [&] { longest = std::max(longest, sinceTick.restart()); });
    sinceTick.start();
    ticks.start(1);
    user.click("Start");
    runEventsFor(3000);
    const double stopping = secondsOf([&] {
        user.click("Stop");
        spinUntil([&] { return user.runner().isSettled(); });
    });
    reportDelay(fmt::format("n = {}, {}, {}: longest stall", n, method, preset),
                static_cast<double>(longest) / 1000, 50);
    reportDelay(fmt::format("n = {}, {}, {}: Stop", n, method, preset), stopping, 100);
}

void reportFlips() {
    const Driver user;
    QApplication::clipboard()->setText(
        ui::qs(generate(Family::Dillon, 16, Target::SelfDual, 1).hex()));
    user.pick({}, "Paste function");
    spinUntil([&] { return user.text("Reason").contains("65,536"); });
    runEventsFor(300);
    double longest = 0;
    for (Row row = 1000; row < 61'000; row += 3000) {
        const QString before = user.text("Weight");
        longest = std::max(longest, secondsOf([&] {
                               user.clickCell(row);
                               spinUntil([&] { return user.text("Weight") != before; });
                               user.window().repaint();
                           }));
    }
    reportDelay("flipping a cell at n = 16, longest of 20", longest, 30);
}

void reportFiltering() {
    const Driver user;
    Random random(1);
    std::vector<Entry> entries(100'000);
    for (Entry& entry : entries)
        entry = {TruthTable::from(6, [&](Row) { return random.coin(); }),
                 fmt::format("function {}", random.below(1'000'000))};
    const double adding = secondsOf([&] { ui::Library(ui::Library::usualPath()).add(entries); });
    user.turnTo("Library");
    spinUntil([&] { return user.text("Library count").startsWith("100,008"); });
    double longest = 0;
    for (const char* text : {"f", "12", "12345", "nothing", ""}) {
        longest = std::max(longest, secondsOf([&] {
                               user.find<QLineEdit>("Search")->setText(text);
                               user.window().repaint();
                           }));
    }
    report("adding 100,000 functions to the library", fmt::format("{:.1f} s", adding));
    reportDelay("filtering them, longest of 5", longest, 100);
}

}  // namespace

void windowTimes() {
    for (const auto& [method, preset] : {std::pair{"tree", "fast"},
                                         {"tree", "paper"},
                                         {"bitstring", "paper"},
                                         {"projection", "fast"}})
        reportStalls(method, preset);
    reportStalls("tree", "fast", 24);
    reportFlips();
    reportFiltering();
}

void memoryOverTenMinutes() {
    // Trees do not reach this degree, so the run goes on, restart after restart.
    const Driver user;
    user.choose("Variables", "16");
    user.choose("Method", "tree");
    user.find<QWidget>("Min. degree")->setProperty("value", 8);
    user.click("Full speed");
    user.click("Start");
    for (int minute = 1; minute <= 10; ++minute) {
        runEventsFor(60'000);
        report(fmt::format("minute {}", minute),
               fmt::format("{:.0f} MB, {} evaluations", megabytesNow(),
                           user.runner().snapshot()->evaluations));
    }
}

}  // namespace bentscope::bench
