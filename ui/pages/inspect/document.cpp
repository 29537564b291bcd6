#include "ui/pages/inspect/document.h"

#include "core/boolean/analysis.h"
#include "ui/support/undoable.h"

namespace bentscope::ui {

Collection::Collection(Entries all)
    : entries(std::move(all)),
      table{{"#", "n", "verdict", "degree", "nonlinearity", "weight", "name"}} {
    if (entries.size() == 1) return;
    for (const Entry& entry : entries) {
        const Analysis a(entry.function);
        table.rows.push_back({Table::number(table.rows.size() + 1), Table::number(a.n()),
                              verdictOf(a), Table::number(a.degree), Table::number(a.nonlinearity),
                              Table::number(a.function.weight()), entry.name});
    }
}

Document::Document(Entry first)
    : state_(stateOf(std::make_shared<Collection>(Entries{std::move(first)}), 0)) {
    history_.setUndoLimit(200);
}

Document::State Document::stateOf(const CollectionPtr& collection, std::size_t index) {
    return {collection, {collection, &collection->entries.at(index)}, index};
}

/// Undoing and redoing are the same exchange of states.
void Document::change(State state, const QString& what) {
    history_.push(new Undoable(what, [this, other = std::move(state)](bool /*forwards*/) mutable {
        std::swap(state_, other);
        emit changed();
    }));
}

void Document::choose(std::size_t index) {
    // Looking through the list is no step to undo, unless it leaves an edit behind.
    if (state_.edited) return change(stateOf(state_.collection, index), "choosing a function");
    state_ = stateOf(state_.collection, index);
    emit changed();
}

void Document::edit(Entry entry, const QString& what) {
    change({state_.collection, std::make_shared<const Entry>(std::move(entry)), state_.index, true},
           what);
}

}  // namespace bentscope::ui
