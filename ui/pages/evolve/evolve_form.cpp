#include "ui/pages/evolve/evolve_form.h"

#include <QAbstractItemView>
#include <QStandardItemModel>

#include "core/goal/bounds.h"
#include "core/methods/method.h"
#include "core/search/wording.h"
#include "ui/support/storage.h"
#include "ui/views/goal_words.h"

namespace bentscope::ui {
namespace {

enum AimRole { TargetRole = Qt::UserRole, ChallengeRole };

/// A goal that is worth a try, at one size.
struct Challenge {
    int n;
    const char* title;
    std::string_view goal;
};

constexpr auto kChallenges = std::to_array<Challenge>({
    {9, "nonlinearity 242", "nonlinearity >= 242"},
    {11, "nonlinearity 1000", "nonlinearity >= 1000"},
    {13, "nonlinearity 4048", "nonlinearity >= 4048"},
    {15, "nonlinearity 16288", "nonlinearity >= 16288"},
    {8, "balanced, 116", "balanced, nonlinearity >= 116"},
    {10, "balanced, 492", "balanced, nonlinearity >= 492"},
    {11, "balanced, 996", "balanced, nonlinearity >= 996"},
    {13, "balanced, 4044", "balanced, nonlinearity >= 4044"},
    {8, "1-resilient, 116", "resiliency >= 1, nonlinearity >= 116"},
    {12, "a trade-off", "balanced, max nonlinearity, min absolute-indicator"},
    {12, "homogeneous bent", "bent, homogeneous, degree = 3"},
    {10, "bent and negabent", "bent, negabent, degree >= 3"},
    {8, "hyper-bent", "hyper-bent"},
    {12, "bent, outside M-M", "bent, degree >= 6, outside-maiorana-mcfarland"},
});

/// -1 if there is none with these clauses.
int challengeFor(int n, const Goal& goal) {
    const auto same = std::ranges::find_if(kChallenges, [&](const Challenge& each) {
        return each.n == n &&
               std::ranges::is_permutation(parseGoal(each.goal).clauses, goal.clauses);
    });
    return same == kChallenges.end() ? -1 : static_cast<int>(same - kChallenges.begin());
}

std::vector<MenuValue> sizeMenu() {
    std::vector<MenuValue> sizes;
    for (int n = 2; n <= kMaxSearchVariables; ++n)
        sizes.push_back({QString::number(n), QString::number(n)});
    return sizes;
}

std::vector<MenuValue> methodMenu() {
    std::vector<MenuValue> methods{
        {"automatic", {}, "Routes by any method that suits what is to be found"}};
    for (const Method method : valuesOf<Method>())
        methods.push_back(
            {qs(nameOf(method)), qs(nameOf(method)), sentence(rowOf(method).meaning)});
    return methods;
}

}  // namespace

EvolveForm::EvolveForm(QWidget* records) {
    fillAims();
    leaveOut({"goal", "target", "min_degree", "outside", "added_linear", "start"});
    addHeading("What to find", records);
    addOwn(aims_, aims_);
    addOwn(conditions_->field(), conditions_);
    addSetting("n", sizeMenu());
    addHeading("How");
    addPassing(startFrom_);
    showStarts({});
    addSetting("method", methodMenu());
    addSetting("fitness");
    addSetting("preset");
    addSetting("seed", {}, "Random seed");
    field("n").setValue("8");
    conditions_->setCheck([this](Goal goal) {
        if (target()) goal.add(clauseOf(*target()));
        if (conditions_->field()->text().isEmpty()) return;
        if (const auto reason = whyImpossible(goal, variables())) throw Error("{}", *reason);
    });
    // These come before the form's own look at its fields.
    connect(aims_, &QComboBox::currentIndexChanged, this, &EvolveForm::takeUpAim);
    connect(conditions_, &GoalEditor::changed, this, &EvolveForm::followConditions);
    connect(static_cast<QComboBox*>(field("n").widget()), &QComboBox::currentIndexChanged, this,
            &EvolveForm::followConditions);
    // A challenge is restored by its fields, whatever it was called.
    if (rememberedSetting("evolve", "Target").toString().startsWith("n = ")) {
        const QSignalBlocker blocker(aims_);
        aims_->setCurrentIndex(aims_->count() - 1);
        conditionsAreWhole_ = true;
    }
    finish("evolve", {&Offered::functions});
    followConditions();
}

void EvolveForm::ask(int n, const Goal& goal, const Starts& starts) {
    changeTogether([&] {
        resetRows();
        field("n").setValue(QString::number(n));
        showOwn({.problem = {.subject = OneFunction{n}, .goal = goal, .starts = starts}});
    });
}

void EvolveForm::showStarts(const Starts& starts) {
    starts_ = starts;
    startFrom_->clear();
    startFrom_->addItem("nothing");
    if (starts.empty()) return;
    const std::size_t count = starts.functions().size();
    startFrom_->addItem(count == 1 ? "your function" : qs(grouped(count)) + " functions");
    startFrom_->setCurrentIndex(1);
}

void EvolveForm::fillAims() {
    const auto addTitle = [this](const QString& title) {
        if (aims_->count() > 0) aims_->insertSeparator(aims_->count());
        aims_->addItem(title);
        static_cast<QStandardItemModel*>(aims_->model())
            ->item(aims_->count() - 1)
            ->setEnabled(false);
    };
    const auto add = [this](const QString& text, AimRole role, int value, const QString& tip) {
        aims_->addItem(text);
        aims_->setItemData(aims_->count() - 1, value, role);
        aims_->setItemData(aims_->count() - 1, asTooltip(tip), Qt::ToolTipRole);
    };
    for (const Target each : valuesOf<Target>())
        add(qs(nameOf(each)), TargetRole, static_cast<int>(each),
            qs(rowOf(clauseOf(each).property).meaning));
    addTitle("Challenges");
    for (int i = 0; const Challenge& each : kChallenges)
        add(QString("n = %1, %2").arg(each.n).arg(each.title), ChallengeRole, i++,
            goalInWords(parseGoal(each.goal)));
    aims_->insertSeparator(aims_->count());
    aims_->addItem("my own conditions");
    aims_->setMaxVisibleItems(aims_->count());
    aims_->view()->setMinimumWidth(aims_->view()->sizeHintForColumn(0) + 40);
    aims_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
}

std::optional<Target> EvolveForm::target() const {
    const QVariant chosen = aims_->currentData(TargetRole);
    return chosen.isValid() ? std::optional(static_cast<Target>(chosen.toInt())) : std::nullopt;
}

void EvolveForm::takeUpAim() {
    const bool wasWhole = std::exchange(conditionsAreWhole_, !target());
    if (isChanging()) return conditions_->recheck();
    changeTogether([&] {
        if (const QVariant chosen = aims_->currentData(ChallengeRole); chosen.isValid()) {
            const Challenge& challenge = kChallenges.at(chosen.toInt());
            showStarts({});
            resetRows();
            field("n").setValue(QString::number(challenge.n));
            conditions_->setGoal(parseGoal(challenge.goal));
            conditions_->field()->home(false);
        } else if (target()) {
            if (wasWhole) conditions_->setGoal({});
            if (whyImpossible({{clauseOf(*target())}}, variables())) field("n").setValue("8");
        }
        conditions_->recheck();
    });
    if (!problem().isEmpty()) changeTogether([this] { openNeedlessChoices(); });
}

/// The menu names a challenge exactly while the fields are that challenge's.
void EvolveForm::followConditions() {
    conditions_->recheck();
    if (target() || isChanging()) return;
    const int same =
        conditions_->problem().isEmpty() ? challengeFor(variables(), conditions_->goal()) : -1;
    const QSignalBlocker blocker(aims_);
    aims_->setCurrentIndex(same < 0 ? aims_->count() - 1 : aims_->findData(same, ChallengeRole));
}

void EvolveForm::readOwn(Request& request) const {
    const Goal conditions = conditions_->goal();
    request.target = target();
    if (startFrom_->currentIndex() > 0) request.starts = starts_;
    if (conditions.clauses.empty() && !target()) throw Error("type a condition, or add one with +");
    if (conditions.clauses.empty()) return;
    request.goal = target() ? Goal{{clauseOf(*target())}} : Goal();
    for (const Clause& clause : conditions.clauses) request.goal->add(clause);
}

void EvolveForm::showOwn(const Settings& run) {
    Goal goal = run.problem.goal;
    showStarts(run.problem.starts);
    if (const int same = challengeFor(run.n(), goal); same >= 0) {
        aims_->setCurrentIndex(aims_->findData(same, ChallengeRole));
    } else if (const auto target = goal.target();
               target && std::erase(goal.clauses, clauseOf(*target)) > 0) {
        aims_->setCurrentIndex(aims_->findData(static_cast<int>(*target), TargetRole));
    } else {
        aims_->setCurrentIndex(aims_->count() - 1);
    }
    conditions_->setGoal(goal);
    conditions_->field()->home(false);
    conditions_->recheck();
}

std::string EvolveForm::remark(const Settings& settings) const {
    const std::string_view caution = settings.n() > 4 ? settings.method.row().caution : "";
    const Goal& goal = settings.problem.goal;
    std::vector<std::string> notes{
        goal.asks(Property::Nonlinearity) && !goal.target() ? recordNote(goal, settings.n()) : "",
        methodNote(request()), detourText(settings), std::string(caution)};
    if (goal.extreme() != nullptr && !settings.budget.evaluations)
        notes.insert(notes.begin(), "It runs until you stop it, or to a proved bound.");
    std::erase(notes, "");
    return fmt::format("{}", fmt::join(notes, " "));
}

}  // namespace bentscope::ui
