#include "ui/pages/study/plan_form.h"

#include "core/support/json.h"
#include "core/support/machine.h"
#include "core/support/text.h"
#include "ui/support/dialogs.h"

namespace bentscope::ui {

template <NamedEnum E>
void PlanForm::addAxis(const char* key, const QString& title, std::initializer_list<E> ticked) {
    Axis& axis = axes_.emplace_back(Axis{key, {}});
    QWidget* boxes = column({});
    boxes->layout()->setSpacing(0);
    for (const E value : valuesOf<E>()) {
        if (nameOf(value) == nameOf(Fitness::Nonlinearity)) continue;
        auto* box = named(new QCheckBox(qs(nameOf(value))), qs(nameOf(value)),
                          "Every ticked value is run with every other");
        box->setChecked(std::ranges::count(ticked, value) > 0);
        boxes->layout()->addWidget(axis.boxes.emplace_back(box));
    }
    grid_->addRow(title, boxes);
}

PlanForm::PlanForm()
    : kind_(named(new QComboBox, "Plan", "The paper's experiments, or a grid of your own")),
      sizes_(optionalEdit(
          "Sizes", "Values of n, such as 6, 8; for constructions, the sizes of the seeds", {})),
      runs_(spinBox("Runs", "How often each cell of the grid is run", 1, 100'000, kUsualRuns)),
      budget_(optionalEdit("Budget", "Evaluations for each run", {})),
      jobs_(spinBox("Threads", "Runs at a time; they never change the results", 1, coreCount(),
                    coreCount())),
      grid_(formOn(new QWidget(this))),
      note_(hintLabel("Plan note")) {
    kind_->addItems({"paper, short", "paper, in full", "paper's constructions", "my own grid"});
    QFormLayout* form = formOn(new QWidget(this));
    addFields(form, {kind_, sizes_, runs_, budget_, jobs_});
    addAxis<Method>("method", "Method", {Method::Tree});
    addAxis<Target>("target", "Target", {Target::SelfDual});
    addAxis<Fitness>("fitness", "Fitness", {Fitness::Fit2});
    addAxis<Preset>("preset", "Preset", {Preset::Fast, Preset::Paper});
    stackOn(this, {form->parentWidget(), grid_->parentWidget(), note_});
    connect(kind_, &QComboBox::currentIndexChanged, this, &PlanForm::applyKind);
    applyKind();
    watchFields(this, [this] { review(); });
    review();
}

void PlanForm::offerSearch(const Settings& search) {
    offered_ = search;
    constexpr int kIndex = static_cast<int>(Kind::Offered);
    if (kind_->count() == kIndex) kind_->addItem("the search sent here");
    const QSignalBlocker blocker(kind_);
    kind_->setCurrentIndex(kIndex);
    applyKind();
    review();
}

void PlanForm::applyKind() {
    if (kind() == Kind::Offered) {
        sizes_->setText(
            QString::number(offered_.construction ? offered_.construction->from : offered_.n));
        budget_->clear();
    } else {
        constexpr std::array kSizes{"6, 8, 10", "6, 8, 10, 12, 14, 16", "4, 6", "8, 10"};
        sizes_->setText(kSizes.at(kind_->currentIndex()));
        budget_->setText(kind() == Kind::Lecture ? "100,000" : "");
    }
    runs_->setValue(kind() == Kind::Lecture ? 10 : kUsualRuns);
    grid_->parentWidget()->setVisible(kind() == Kind::Own);
}

/// A grid for each target, since the bent one brings its own fitness.
Json PlanForm::ownPlan() const {
    Json common;
    for (const Axis& axis : axes_) {
        Json& values = common[axis.key] = Json::array();
        for (const QCheckBox* box : axis.boxes)
            if (box->isChecked()) values.push_back(box->objectName().toStdString());
    }
    Json plan{{"name", "own grid"}, {"grids", Json::array()}};
    for (const Json& target : common["target"]) {
        Json grid = common;
        grid["target"] = target;
        if (target == Json(nameOf(Target::Bent))) grid.erase("fitness");
        plan["grids"].push_back(grid);
    }
    return plan;
}

Plan PlanForm::plan() const {
    const PlanChanges changes{runs_->value(), parseSizes(sizes_->text().toStdString()),
                              wholeNumberIn(budget_)};
    if (kind() == Kind::Own) return planFromJson(ownPlan(), changes);
    if (kind() == Kind::Offered) return planAround(offered_, changes);
    return builtInPlan(
        kind() == Kind::Constructions ? BuiltInPlan::PaperConstructions : BuiltInPlan::Paper,
        changes);
}

void PlanForm::review() {
    try {
        const Plan made = plan();
        note_->setText(
            qs(fmt::format("{}{}, {} in all.", kind() == Kind::Offered ? made.name + ".\n" : "",
                           counted(made.cells.size(), "cell"), counted(made.totalRuns(), "run"))));
        budget_->setPlaceholderText(kind() == Kind::Own
                                        ? "the method's own"
                                        : qs(grouped(made.cells[0].budget.value_or(0))));
        valid_ = true;
    } catch (const Error& error) {
        note_->setText("⚠ " + messageOf(error));
        valid_ = false;
    }
    emit edited();
}

}  // namespace bentscope::ui
