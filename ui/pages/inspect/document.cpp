#include "ui/pages/inspect/document.h"

#include "core/boolean/analysis.h"
#include "ui/support/undoable.h"

namespace bentscope::ui {

Collection::Collection(Entries all, QString remark, std::vector<Sbox> boxes)
    : entries(std::move(all)),
      table{{"#", "n", "kind", "degree", "nonlinearity", "weight", "name"}},
      remark(std::move(remark)),
      sboxes(std::move(boxes)) {
    if (entries.size() == 1) return;
    for (const Entry& entry : entries) {
        const Analysis a(entry.function);
        table.rows.push_back({Table::number(table.rows.size() + 1), Table::number(a.n()),
                              a.bent()             ? verdictOf(a)
                              : a.spectrum[0] == 0 ? "Balanced"
                                                   : "",
                              Table::number(a.degree), Table::number(a.nonlinearity),
                              Table::number(a.function.weight()), entry.name});
    }
}

const Sbox* Collection::sboxOf(std::size_t index) const {
    // The reader gives each box's output bits, or else each box's components.
    std::size_t bits = 0;
    for (const Sbox& box : sboxes) bits += box.outputs();
    for (const Sbox& box : sboxes) {
        const std::size_t parts =
            bits == entries.size() ? box.outputs() : rowCount(box.outputs()) - 1;
        if (index < parts) return &box;
        index -= parts;
    }
    return nullptr;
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
