#include "ui/pages/study/plan_form.h"

#include "core/search/setting_table.h"
#include "core/study/conclusions.h"
#include "core/support/json.h"
#include "core/support/text.h"

namespace bentscope::ui {

PlanForm::PlanForm() {
    for (const char* title :
         {"paper, short", "paper, in full", "paper, at depth 5", "paper's constructions",
          "my own grid", "my own constructions", "my own formulas"})
        kind_->addItem(title, kind_->count());
    stackOn(this, {formOf({kind_, sizes_, runs_, budget_, jobs_}), note_, grid_});
    connect(kind_, &QComboBox::currentIndexChanged, this, &PlanForm::applyKind);
    applyKind();
    watchFields(this, [this] { review(); });
    review();
}

void PlanForm::offerSearch(const Settings& search) {
    offered_ = search;
    choose(Kind::Offered, "the search sent here");
}

void PlanForm::showPlan(const Plan& plan) {
    shown_ = plan;
    if (kind() == Kind::Shown || plan_ != plan) return choose(Kind::Shown, "the study on show");
    review();
}

void PlanForm::choose(Kind kind, const QString& title) {
    const QSignalBlocker blocker(kind_);
    if (kind_->findData(static_cast<int>(kind)) < 0) kind_->addItem(title, static_cast<int>(kind));
    selectData(kind_, static_cast<int>(kind));
    applyKind();
    review();
}

void PlanForm::applyKind() {
    for (QWidget* field : std::array<QWidget*, 3>{sizes_, runs_, budget_})
        field->setEnabled(kind() != Kind::Shown);
    if (kind() == Kind::Shown) {
        sizes_->setText(qs(fmt::format("{}", fmt::join(shown_->sizes(), ", "))));
        budget_->clear();
    } else if (kind() == Kind::Offered) {
        for (const char* key : {"n", "from", "primary"})
            if (const SettingRow& row = settingRow(key); row.isOfferedFor(offered_.problem))
                sizes_->setText(qs(row.get(statedIn(offered_)).dump()).remove('"'));
        budget_->clear();
    } else {
        constexpr std::array kSizes{
            "6, 8, 10", "6, 8, 10, 12, 14, 16", "10, 12, 14, 16", "4, 6", "8, 10", "4", "6, 8, 10"};
        sizes_->setText(kSizes.at(static_cast<std::size_t>(kind())));
        budget_->setText(kind() == Kind::Lecture ? "100,000" : "");
    }
    runs_->setValue(kind() == Kind::Shown     ? shown_->runs
                    : kind() == Kind::Lecture ? 10
                                              : kUsualRuns);
    grid_->setSubject(kind() == Kind::OwnConstructions ? &Offered::rules
                      : kind() == Kind::OwnFormulas    ? &Offered::formulas
                                                       : &Offered::functions);
    grid_->setVisible(isOwn());
}

Plan PlanForm::planOfFields(std::vector<std::string>& leftOut) const {
    if (kind() == Kind::Shown) return *shown_;
    PlanChanges changes{runs_->value(), parseSizes(sizes_->text().toStdString())};
    if (isOwn()) {
        Json axes = grid_->axes();
        if (kind() == Kind::OwnConstructions) axes["from"] = changes.sizes;
        if (kind() == Kind::OwnFormulas) axes["primary"] = sizesText(changes.sizes);
        if (const Json budgets = numbersIn(*budget_); !budgets.empty())
            axes["evaluations"] = budgets;
        return planOfAxes(axes, changes, leftOut);
    }
    changes.budget = wholeNumberIn(budget_);
    if (kind() == Kind::Offered) return planAround(offered_, changes);
    return builtInPlan(kind() == Kind::Constructions ? BuiltInPlan::PaperConstructions
                       : kind() == Kind::Depth5      ? BuiltInPlan::PaperDepth5
                                                     : BuiltInPlan::Paper,
                       changes);
}

void PlanForm::review() {
    try {
        std::vector<std::string> leftOut;
        const Plan& made = plan_.emplace(planOfFields(leftOut));
        note_->setText(qs(
            fmt::format("{}{}{}, {} in all. {}", kind() >= Kind::Offered ? made.name + ".\n" : "",
                        shown_ && made != *shown_ ? "Another study than the one on show: " : "",
                        counted(made.cells.size(), "cell"), counted(made.totalRuns(), "run"),
                        budgetCaveat(made))));
        if (!leftOut.empty())
            note_->setText(
                note_->text() +
                qs(fmt::format("\n⚠ {} left out{} ", counted(leftOut.size(), "combination"),
                               leftOut.size() > 1 ? ". The first:" : ".")) +
                sentence(leftOut.front()));
        budget_->setPlaceholderText(isOwn() ? "the method's own" : qs(budgetsText(made.cells)));
    } catch (const Error& error) {
        note_->setText("⚠ " + messageOf(error));
        budget_->setPlaceholderText({});
        plan_.reset();
    }
    emit edited();
}

}  // namespace bentscope::ui
