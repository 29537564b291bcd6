#include "core/formats/write/front_table.h"

#include "core/support/lists.h"

namespace bentscope {

Table frontTable(std::span<const Entry> entries, const Goal& goal, bool withHex,
                 std::span<const KnownValues> known) {
    Goal shown{goal.extremes()};
    for (const Property property : {Property::Nonlinearity, Property::Degree})
        if (!shown.asks(property)) shown.add({property, Relation::Max});
    Table table{{"n"}};
    for (const Clause& clause : shown.clauses)
        table.columns.emplace_back(withHex ? keyOf(clause.property)
                                           : std::string(rowOf(clause.property).label));
    if (withHex) table.columns.emplace_back("hex");

    std::vector<std::pair<Measures, std::vector<Table::Value>>> rows;
    for (std::size_t i = 0; i < entries.size(); ++i) {
        const TruthTable& f = entries[i].function;
        const auto checks =
            checkGoal(Analysis(f), shown, {}, known.empty() ? entries[i].gates() : known[i]);
        const auto valueOf = [&](Property property) {
            return std::ranges::find(checks, property,
                                     [](const ClauseCheck& check) { return check.clause.property; })
                ->value;
        };
        auto& row = rows.emplace_back(shown.measuresOf(valueOf), 1).second;
        row.front() = Table::number(f.variables());
        for (const ClauseCheck& check : checks) row.push_back(Table::number(check.value));
        // The prefix keeps a spreadsheet from reading it as a number.
        if (withHex) row.emplace_back("0x" + f.hex());
    }
    std::ranges::stable_sort(rows, std::greater(), [](const auto& row) { return row.first; });
    table.rows = mapped(rows, [](const auto& row) { return row.second; });
    return table;
}

}  // namespace bentscope
