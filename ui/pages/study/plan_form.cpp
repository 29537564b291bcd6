#include "ui/pages/study/plan_form.h"

#include <QRegularExpression>

#include "core/study/report.h"

namespace bentscope::ui {
namespace {

/// The form above has fields for the sizes and the budget, and a plan decides its own seeds.
constexpr std::array<std::string_view, 5> kNoAxes{"n", "from", "primary", "evaluations", "seed"};

/// What is in view at first, with the values that are ticked.
constexpr std::string_view kFirstAxes = R"({"method": ["tree"], "goal": [], "target": [],
    "preset": ["fast", "paper"], "seeds": ["mixed"]})";

QWidget* fieldFor(const SettingRow& row, const Json& ticked) {
    const QString title = qs(row.label);
    const QString help = qs(row.help) + ". ";
    if (row.type == SettingType::Number)
        return optionalEdit(title, help + "Part several values with commas.", "as usual");
    if (row.type == SettingType::Text)
        return optionalEdit(title, help + "Part several with semicolons.", "none");
    QWidget* boxes = named(column({}), title);
    boxes->layout()->setSpacing(0);
    const std::vector<std::string_view> yesOrNo{"no", "yes"};
    for (const std::string_view value : row.type == SettingType::Switch ? yesOrNo : row.choices) {
        auto* box = named(
            new QCheckBox(qs(value)), title + ": " + qs(value),
            help + "Every ticked value is run with every other. With none, the search picks.");
        box->setChecked(std::ranges::count(ticked, Json(value)) > 0);
        boxes->layout()->addWidget(box);
    }
    return boxes;
}

Json valuesIn(const SettingRow& row, const QWidget& field) {
    const auto* edit = qobject_cast<const QLineEdit*>(&field);
    if (row.type == SettingType::Number) return numbersIn(*edit);
    Json values = Json::array();
    if (row.type == SettingType::Text)
        for (const QString& text : edit->text().split(';')) {
            if (text.trimmed().isEmpty()) continue;
            // A slip in one of several is an error, and not a cell that is left out.
            Request request;
            row.read(request, text.trimmed().toStdString(), row.label);
            values.push_back(row.get(request));
        }
    for (const QCheckBox* box : field.findChildren<QCheckBox*>())
        if (box->isChecked())
            values.push_back(row.type == SettingType::Switch ? Json(box->text() == "yes")
                                                             : Json(box->text().toStdString()));
    return values;
}

}  // namespace

Json numbersIn(const QLineEdit& edit) {
    // A comma that groups digits has one to three before it, and three after.
    static const QRegularExpression kNumber(R"(\d{1,3}(?:,\d{3})+(?![\d.])|[^,;\s]+)");
    Json numbers = Json::array();
    for (const QRegularExpressionMatch& match : kNumber.globalMatch(edit.text())) {
        const QString digits = match.captured().remove(',');
        bool isWhole = false;
        bool isNumber = false;
        const std::uint64_t whole = digits.toULongLong(&isWhole);
        const double real = digits.toDouble(&isNumber);
        if (!isNumber || !std::isfinite(real))
            throw Error("{} must be a list of numbers; \"{}\" is not one",
                        edit.accessibleName().toStdString(), match.captured().toStdString());
        numbers.push_back(isWhole ? Json(whole) : Json(real));
    }
    return numbers;
}

GridForm::GridForm() {
    const Json first = parseJson(kFirstAxes);
    for (const SettingRow& row : settingTable()) {
        if (std::ranges::count(kNoAxes, row.key) > 0) continue;
        QWidget* field = fieldFor(row, first.value(row.key, Json::array()));
        addFields(form_, {field});
        axes_.push_back({&row, field, first.contains(row.key)});
    }
    for (Axis& axis : axes_)
        add_->menu()->addAction(axis.field->accessibleName(), this, [this, &axis] {
            axis.added = true;
            showAxes();
            (axis.field->layout() != nullptr ? axis.field->findChild<QCheckBox*>() : axis.field)
                ->setFocus();
        });
    stackOn(this, {form_->parentWidget(), add_});
    showAxes();
}

void GridForm::setSubject(bool Offered::* subject) {
    subject_ = subject;
    showAxes();
}

void GridForm::showAxes() {
    const QList<QAction*> offers = add_->menu()->actions();
    for (qsizetype i = 0; i < offers.size(); ++i) {
        const Axis& axis = axes_[i];
        showField(form_, axis.field, isOffered(axis) && axis.added);
        offers[i]->setVisible(isOffered(axis) && !axis.added);
    }
    add_->setEnabled(std::ranges::any_of(offers, &QAction::isVisible));
}

Json GridForm::axes() const {
    Json all = Json::object();
    for (const Axis& axis : axes_)
        if (isOffered(axis))
            if (Json values = valuesIn(*axis.row, *axis.field); !values.empty())
                all[axis.row->key] = std::move(values);
    return all;
}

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
