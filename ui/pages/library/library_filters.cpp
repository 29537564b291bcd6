#include "ui/pages/library/library_filters.h"

#include "core/formats/read/reading.h"

namespace bentscope::ui {
namespace {

std::optional<TruthTable> functionIn(const QString& text, std::optional<int> n) {
    try {
        return readText(text.toStdString(), {.n = n}).entries.front().function;
    } catch (const Error&) {
        return std::nullopt;
    }
}

}  // namespace

LibraryFilters::LibraryFilters() {
    text_->setClearButtonEnabled(true);
    n_->setSpecialValueText("any");
    equivalence_->setItemText(0, "orthogonal, else EA");
    equivalence_->setItemText(1, "EA");
    text_->addAction(iconOf(Icon::Find), QLineEdit::LeadingPosition);
    stackOn(this,
            {heading("Which functions"), text_, goal_, formOf({n_, verdict_}),
             heading("Which classes"), invariants_, formOf({equivalence_}), grouped_, nullptr});
}

LibraryFilter LibraryFilters::filter() const {
    const auto n = n_->value() == 0 ? std::nullopt : std::optional(n_->value());
    return {.text = text_->text(),
            .function = functionIn(text_->text().trimmed(), n),
            .n = n,
            .verdict = verdict_->chosen(),
            .goal = goal_->goal(),
            .invariants = invariants_->filter(),
            .equivalence = equivalence_->value(),
            .grouped = grouped_->isChecked()};
}

void LibraryFilters::showClassOf(FunctionId id) {
    text_->setText(QString("class #%1").arg(id));
    grouped_->setChecked(false);
}

}  // namespace bentscope::ui
