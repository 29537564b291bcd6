#include "ui/pages/inspect/document.h"

#include "core/boolean/analysis.h"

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

/// Undoing and redoing are the same exchange of states.
class Document::Change : public QUndoCommand {
public:
    Change(Document& document, State state, const QString& what)
        : QUndoCommand(what), document_(document), other_(std::move(state)) {}

    void undo() override { redo(); }
    void redo() override {
        std::swap(document_.state_, other_);
        emit document_.changed();
    }

private:
    Document& document_;
    State other_;
};

Document::Document(Entry first)
    : state_(stateOf(std::make_shared<Collection>(Entries{std::move(first)}), 0)) {
    history_.setUndoLimit(200);
}

Document::State Document::stateOf(const std::shared_ptr<const Collection>& collection,
                                  std::size_t index) {
    return {collection, {collection, &collection->entries.at(index)}, index};
}

void Document::open(const std::shared_ptr<const Collection>& collection, const QString& what) {
    history_.push(new Change(*this, stateOf(collection, 0), what));
}

void Document::choose(std::size_t index) {
    // Looking through the list is no step to undo, unless it leaves an edit behind.
    if (state_.edited)
        return history_.push(
            new Change(*this, stateOf(state_.collection, index), "choosing a function"));
    state_ = stateOf(state_.collection, index);
    emit changed();
}

void Document::edit(Entry entry, const QString& what) {
    history_.push(new Change(
        *this,
        {state_.collection, std::make_shared<const Entry>(std::move(entry)), state_.index, true},
        what));
}

}  // namespace bentscope::ui
