#include "ui/support/goal_editor.h"

#include "ui/support/readout.h"

namespace bentscope::ui {
namespace {

Goal goalIn(const QLineEdit& field) {
    return field.text().trimmed().isEmpty() ? Goal() : parseGoal(field.text().toStdString());
}

std::optional<Goal> goalIfReadable(const QLineEdit& field) {
    try {
        return goalIn(field);
    } catch (const Error&) {
        return std::nullopt;
    }
}

}  // namespace

GoalEditor::GoalEditor(const QString& name, const QString& placeholder,
                       std::function<bool(const PropertyRow&)> offers)
    : offers_(std::move(offers)),
      field_(
          optionalEdit(name,
                       "Conditions, parted by commas: a word such as balanced or not normal, a "
                       "comparison such as degree >= 3, or a max or min, such as max nonlinearity",
                       placeholder)),
      problem_(new IconLabel(name + " problem", Icon::Cross)) {
    QToolButton* add = toolButton("Add", "Add a condition", "Add a condition from a menu", {});
    add->setMenu(new QMenu(add));
    add->setPopupMode(QToolButton::InstantPopup);
    add->setAutoRaise(false);
    fillMenu(*add->menu());
    stackOn(this, {row({field_, add}, field_), problem_});
    layout()->setSpacing(2);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    connect(field_, &QLineEdit::textChanged, this, [this] {
        recheck();
        emit changed();
    });
    recheck();
}

void GoalEditor::fillMenu(QMenu& menu) {
    static constexpr std::array<std::pair<const char*, Relation>, 5> kRelations{
        {{"at least…", Relation::AtLeast},
         {"at most…", Relation::AtMost},
         {"exactly…", Relation::Equal},
         {"as high as possible", Relation::Max},
         {"as low as possible", Relation::Min}}};
    menu.setToolTipsVisible(true);
    for (const PropertyRow& row : propertyTable()) {
        if (offers_ && !offers_(row)) continue;
        QAction* item = menu.addAction(qs(row.label));
        item->setToolTip(asTooltip(typeset(qs(row.meaning))));
        if (row.scale == bentscope::Scale::YesNo) {
            item->setCheckable(true);
            connect(item, &QAction::triggered, this, [this, &row] { toggle({row.property}); });
            connect(&menu, &QMenu::aboutToShow, item, [this, item, &row] {
                item->setChecked(goalIfReadable(*field_).value_or(Goal()).asks(row.property));
            });
            continue;
        }
        auto* relations = new QMenu(&menu);
        item->setMenu(relations);
        for (const auto& [words, relation] : kRelations) {
            Clause clause{row.property, relation};
            if (!clause.isExtreme()) clause.value = 1;
            relations->addAction(words, this, [this, clause] { toggle(clause); });
        }
    }
}

void GoalEditor::toggle(const Clause& clause) {
    field_->setFocus();
    if (std::optional<Goal> goal = goalIfReadable(*field_)) {
        if (clause.relation == Relation::Holds && std::erase(goal->clauses, clause) > 0)
            return setGoal(*goal);
        if (clause.isExtreme() && std::erase_if(goal->clauses, std::mem_fn(&Clause::isExtreme)) > 0)
            setGoal(*goal);
    }
    // What was typed stays as it is, even if it is half done.
    QString text = field_->text().trimmed();
    if (!text.isEmpty()) text += text.endsWith(',') ? " " : ", ";
    text += qs(clauseText(clause));
    field_->setText(text);
    if (clause.relation != Relation::Holds && !clause.isExtreme())
        field_->cursorBackward(true, static_cast<int>(text.section(' ', -1).size()));
}

Goal GoalEditor::goal() const {
    Goal read = goalIn(*field_);
    if (check_) check_(read);
    return read;
}

void GoalEditor::setCheck(std::function<void(const Goal&)> check) {
    check_ = std::move(check);
    recheck();
}

void GoalEditor::recheck() {
    QString problem;
    try {
        goal();
    } catch (const Error& error) {
        const std::size_t column = error.place().column;
        problem = sentence(column == 0 ? error.cause()
                                       : fmt::format("at column {}, {}", column, error.cause()));
    }
    showIfAny(problem_, problem);
    mark_->setVisible(problem.isEmpty() && !field_->text().trimmed().isEmpty());
}

}  // namespace bentscope::ui
