#include <QApplication>
#include <QLineEdit>
#include <QTableView>

#include "tests/bench/bench.h"
#include "tests/ui/driver.h"

namespace bentscope::bench {
namespace {

/// To the repaint.
template <class Action>
double secondsToShow(const test::Driver& user, Action action) {
    return secondsOf([&] {
        action();
        QApplication::processEvents();
        user.window().repaint();
    });
}

void reportAtlasFilters(const test::Driver& user, std::string_view view) {
    double longest = 0;
    for (const auto& [name, range] : {std::pair{"Degree", "4"},
                                      {"Rank", "30-"},
                                      {"Index", "-2"},
                                      {"Automorphisms", "2-"},
                                      {"Class", "31207"}}) {
        auto* field = user.find<QLineEdit>(name);
        for (const char* text : {range, ""})
            longest = std::max(longest, secondsToShow(user, [&] { field->setText(text); }));
    }
    reportDelay(fmt::format("filtering the {}, longest of 10", view), longest, 100);
}

}  // namespace

void atlasPageTimes() {
    test::Driver user;
    std::vector<double> starts;
    for (int i = 0; i < 9; ++i) {
        user.quit();
        starts.push_back(secondsOf([&] { user.restart(); }));
    }
    std::ranges::sort(starts);
    report("opening the window, median of 9", fmt::format("{:.0f} ms", 1000 * starts[4]));
    reportDelay("opening the Atlas page", secondsToShow(user, [&] { user.turnTo("Atlas"); }), 500);
    reportAtlasFilters(user, "map");
    user.click("Select all classes");
    reportAtlasFilters(user, "table");
    user.find<QTableView>("Atlas table")->sortByColumn(4, Qt::DescendingOrder);
    reportAtlasFilters(user, "sorted table");
}

}  // namespace bentscope::bench
