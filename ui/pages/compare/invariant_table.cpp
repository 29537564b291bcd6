#include "ui/pages/compare/invariant_table.h"

#include <QHeaderView>

namespace bentscope::ui {
namespace {

constexpr auto kInvariantNames =
    names("n", "degree", "nonlinearity", "2-rank", "linearity index", "Maiorana-McFarland",
          "atlas class", "orthogonal automorphisms", "EA automorphisms");

std::array<std::string, kInvariantNames.size()> invariantColumnOf(const ClassInquiry& inquiry) {
    if (!inquiry.portrait()) return {};
    const Analysis& a = inquiry.portrait()->analysis;
    const auto& [known, orthogonal, ea] = inquiry.known();
    const Invariants invariants = known.value_or(Invariants());
    const std::string lacking = inquiry.isWorking() ? "…" : "–";
    return {grouped(a.n()),
            grouped(a.degree),
            grouped(a.nonlinearity),
            invariants.rank ? grouped(*invariants.rank) : lacking,
            invariants.subspace ? grouped(invariants.subspace->dimension()) : lacking,
            !invariants.maioranaMcFarland   ? lacking
            : *invariants.maioranaMcFarland ? "inside"
                                            : "outside",
            orthogonal && orthogonal->atlas ? grouped(*orthogonal->atlas) : "–",
            orthogonal ? grouped(orthogonal->automorphisms) : lacking,
            ea ? grouped(ea->automorphisms) : lacking};
}

}  // namespace

InvariantTable::InvariantTable() : TableView("Invariants") {
    view()->setSortingEnabled(false);
    // The names wrap, so that the values never leave the pane.
    view()->setWordWrap(true);
    view()->verticalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    for (const ClassInquiry& inquiry : inquiries_)
        connect(&inquiry, &ClassInquiry::changed, this, &InvariantTable::fill);
    fill();
}

void InvariantTable::fill() {
    const auto f = invariantColumnOf(inquiries_[0]);
    const auto g = invariantColumnOf(inquiries_[1]);
    Table table{{"invariant", "f", "g"}};
    for (std::size_t i = 0; i < kInvariantNames.size(); ++i)
        table.rows.push_back({std::string(kInvariantNames[i]), f[i], g[i]});
    setTable(std::move(table));
    view()->horizontalHeader()->setSectionResizeMode(0, QHeaderView::Stretch);
}

}  // namespace bentscope::ui
