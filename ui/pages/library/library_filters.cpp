#include "ui/pages/library/library_filters.h"

namespace bentscope::ui {

LibraryFilters::LibraryFilters() {
    text_->setClearButtonEnabled(true);
    n_->setSpecialValueText("any");
    equivalence_->setItemText(0, "orthogonal, else EA");
    equivalence_->setItemText(1, "EA");
    text_->addAction(iconOf(Icon::Find), QLineEdit::LeadingPosition);
    auto* first = new QHBoxLayout;
    for (const auto& [field, share] : std::initializer_list<std::pair<QWidget*, int>>{
             {text_, 2}, {row({new QLabel("n"), n_, verdict_}), 0}, {goal_, 3}, {grouped_, 0}})
        first->addWidget(field, share, Qt::AlignTop);
    QWidget* second = row({invariants_, nullptr, new QLabel("Classes"), equivalence_});
    stackOn(this, {second})->insertLayout(0, first);
    connect(equivalence_, &QComboBox::currentIndexChanged, this,
            [this] { invariants_->setEquivalence(equivalence_->value()); });
}

LibraryFilter LibraryFilters::filter() const {
    return {.text = text_->text(),
            .n = n_->value() == 0 ? std::nullopt : std::optional(n_->value()),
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
