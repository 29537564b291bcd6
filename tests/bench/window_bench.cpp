#include <QApplication>
#include <QClipboard>
#include <QLineEdit>
#include <QTimer>

#include "core/construction/families.h"
#include "core/search/search.h"
#include "core/support/json.h"
#include "tests/bench/bench.h"
#include "tests/ui/driver.h"
#include "ui/library/library.h"
#include "ui/panes/pane.h"
#include "ui/support/storage.h"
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

/// With a goal, the search takes whatever routes lead to it.
void reportStalls(const QString& method, const QString& preset, int n = 16,
                  const QString& goal = {}) {
    const Driver user;
    if (!goal.isEmpty()) user.choose("Target", "my own conditions");
    user.choose("Variables", QString::number(n));
    user.type("Conditions", goal);
    if (goal.isEmpty()) user.choose("Method", method);
    user.choose("Preset", preset);
    user.type("Seed", "1");
    if (goal.isEmpty()) user.type("How many", n == 16 ? "1000" : "10");
    if (!user.find<QWidget>("Start")->isEnabled()) return;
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
    const std::string name = fmt::format("n = {}, {}, {}", n, method.toStdString(),
                                         (goal.isEmpty() ? preset : goal).toStdString());
    if (user.runner().state() != ui::RunState::Running) {
        // It has ended by itself, so Stop meets a new run.
        user.click("Start");
        spinUntil([&] { return user.runner().isSettled(); });
    }
    const double stopping = secondsOf([&] {
        user.find<QAbstractButton>("Stop")->click();
        spinUntil([&] { return user.runner().isSettled(); });
    });
    reportDelay(name + ": longest stall", static_cast<double>(longest) / 1000, 50);
    reportDelay(name + ": Stop", stopping, 100);
}

void reportFlips() {
    const Driver user;
    QApplication::clipboard()->setText(
        ui::qs(generate(Family::Dillon, 16, Target::SelfDual, 1).hex()));
    user.pick({}, "Paste function");
    spinUntil([&] { return user.text("Reason").contains("65,536"); });
    auto* mirror = user.find<QWidget>("Mirror");
    static_cast<ui::Pane*>(mirror->parentWidget()->parentWidget())->showView(mirror);
    runEventsFor(300);
    double longest = 0;
    for (Row row = 1000; row < 61'000; row += 3000) {
        const QString before = user.text("Hex");
        longest = std::max(longest, secondsOf([&] {
                               user.clickCell(row);
                               spinUntil([&] { return user.text("Hex") != before; });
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
    // A method is passed over with a preset that it does not take.
    for (const Method method : valuesOf<Method>())
        for (const Preset preset : valuesOf<Preset>())
            reportStalls(ui::qs(nameOf(method)), ui::qs(nameOf(preset)));
    reportStalls("tree", "fast", 24);
    for (const auto& [n, goal] : {std::pair{13, "balanced, max nonlinearity"},
                                  {15, "resiliency >= 1, max nonlinearity"},
                                  {16, "balanced, max nonlinearity"},
                                  {14, "balanced, max nonlinearity, min absolute-indicator"},
                                  {20, "balanced, max nonlinearity"},
                                  {23, "max nonlinearity"}})
        reportStalls("routes", "fast", n, goal);
    reportFlips();
    reportFiltering();
}

void keptRunTimes() {
    Driver user;
    const auto opening = [&](std::size_t runs) {
        std::vector<double> times;
        for (int i = 0; i < 5; ++i) {
            user.quit();
            times.push_back(secondsOf([&] {
                user.restart();
                spinUntil([&] { return user.keeper().isSettled() && user.runner().isSettled(); });
                user.window().repaint();
            }));
            if (user.keeper().runs().size() != runs) throw Error("runs are missing from the list");
        }
        return std::ranges::max(times);
    };
    reportDelay("opening with no runs, longest of 5", opening(0), 500);
    ui::RunStore store(ui::dataDirectory() / "runs/evolve");
    for (std::uint64_t seed = 1; seed <= 200; ++seed) {
        Search search(resolve({.n = 8 + 2 * static_cast<int>(seed % 5), .seed = seed}));
        search.advance({.evaluations = 5000});
        store.keep(ui::summaryOf(search.snapshot(), std::to_string(seed)),
                   checkpointText(search.settings(), search.save()));
    }
    store.list();
    reportDelay("opening with 200 kept runs, longest of 5", opening(200), 500);
}

void memoryOverTenMinutes() {
    // Trees do not reach this degree, so the run goes on, restart after restart.
    const Driver user;
    user.choose("Variables", "16");
    user.choose("Method", "tree");
    user.type("Conditions", "degree >= 8");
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
