#include "ui/pages/evolve/evolve_page.h"

#include <QDialog>

#include "core/formats/write/writing.h"
#include "core/goal/bounds.h"
#include "core/methods/tree/variation.h"
#include "core/records/finds.h"
#include "ui/pages/evolve/evolve_form.h"
#include "ui/panes/class_line.h"
#include "ui/support/storage.h"
#include "ui/views/goal_words.h"

namespace bentscope::ui {
namespace {

std::string conclusionOf(const Goal& goal, const Analysis& analysis,
                         const std::vector<ClauseCheck>& checks) {
    const bool fails = answerOf(checks) == Answer::No;
    if (answerOf(checks) == Answer::Unknown) return "… Checking the last conditions";
    const std::string mark = fails ? "✗ " : "✓ ";
    if (const auto target = goal.target())
        return mark + verdictOf(analysis) +
               (fails && analysis.meets(*target) ? ", but not all that was asked" : "");
    if (fails || goal.extreme() == nullptr) return mark + (fails ? "Goal not met" : "Goal met");
    if (goal.isTradeOff()) return mark + "On the front so far";
    const auto extreme = std::ranges::find(checks, *goal.extreme(), &ClauseCheck::clause);
    return mark + (extreme->value == boundOfExtreme(goal, analysis.n()) ? "The best possible"
                                                                        : "The best so far");
}

/// Lists the published records beside our finds. One can be opened in Inspect, or handed to `beat`.
void showRecords(QWidget* parent, Hub& hub, const std::vector<RecordFind>& finds,
                 const std::function<void(const PublishedRecord&)>& beat) {
    auto* dialog = new QDialog(parent);
    dialog->setWindowTitle("Records");
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->resize(parent->size() * 0.8);
    auto* table = new TableView("Records table");
    Table rows = tableOf(finds);
    rows.columns.at(6) = "our indicator";
    table->setTable(std::move(rows));
    table->view()->setSelectionMode(QAbstractItemView::SingleSelection);
    table->markRow(0);
    const auto withChosen = [=](const std::function<void(const RecordFind&)>& use) {
        return [=] {
            for (const std::size_t chosen : table->selectedRows()) use(finds[chosen]);
            dialog->accept();
        };
    };
    QPushButton* open = button(
        "Open and check", "Show our function in Inspect, which works out its properties anew",
        withChosen([&hub](const RecordFind& find) { emit hub.inspect({find.entry}); }));
    QPushButton* search =
        button("Try to beat it", "Put its goal in the form, ready for Start",
               withChosen([beat](const RecordFind& find) { beat(find.published); }));
    QLabel* about = textLabel(
        "About the records",
        "The highest nonlinearity that we know to be published for each kind of function, beside "
        "the best that Bentscope has found. Some records also limit the absolute indicator.");
    stackOn(dialog,
            {about, table,
             row({nullptr, open, search, button("Close", {}, [dialog] { dialog->reject(); })})},
            table)
        ->unsetContentsMargins();
    QObject::connect(table, &TableView::rowActivated, open, &QPushButton::click);
    dialog->open();
}

Genome randomStart(const Settings& settings) {
    if (const auto starts = settings.problem.starts.functions(); !starts.empty())
        return Bitstring{{starts[0].words().begin(), starts[0].words().end()}};
    Random random(freshSeed());
    if (settings.method.kind() == Method::Tree) {
        Tree tree;
        // An affine function, which some draws are, would make a poor first picture.
        while (tree.size() < 15 || tree.size() > 22 ||
               Analysis(evaluate(tree, variableTables(settings.n()))).degree < 2)
            tree =
                randomTree({.terminals = settings.n(), .initialDepth = 3, .xorBias = 0.3}, random);
        return tree;
    }
    if (settings.method.kind() == Method::Cartesian) {
        Settings plain = searchedFor(settings);
        plain.method.symmetry = SymmetryKind::None;
        return beginAttempt(plain, random.next(), ScoreCache::Off)->latest().genome;
    }
    const auto f = TruthTable::from(settings.n(), [&](Row) { return random.coin(); });
    ProjectedPoint point{{f.words().begin(), f.words().end()}, {}};
    if (settings.method.kind() != Method::Projection) return Bitstring{point.genes};
    for (Row x = 0; x < std::min<Row>(f.size(), 1024); ++x) point.values.push_back(f[x] ? -1 : 1);
    return point;
}

/// The goal that it was sought for, or else its kind, with as high a nonlinearity as can be had.
Goal betterThan(const Entry& entry) {
    const Analysis analysis(entry.function);
    // Nothing is higher than a bent function, so what it lacks is balance.
    Goal goal = kindByResiliency(analysis.bent() ? 0 : resiliencyOf(analysis));
    if (entry.settings && !entry.settings->problem.goal.target() &&
        !entry.settings->problem.goal.asks(Property::Gates))
        goal = entry.settings->problem.goal;
    if (goal.extreme() != nullptr) return goal;
    goal = withoutNonlinearity(goal);
    goal.add({Property::Nonlinearity, Relation::Max});
    return goal;
}

}  // namespace

GoalVerdict::GoalVerdict(VerdictBar& bar) : bar_(bar), job_(errorsOver(&bar)) {}

std::vector<ClauseCheck> GoalVerdict::checkCheapClauses(const Goal& goal, const Portrait& portrait,
                                                        const KnownValues& known) {
    std::vector<ClauseCheck> checks;
    checks.reserve(goal.clauses.size());
    for (const Clause& clause : goal.clauses)
        checks.push_back(rowOf(clause.property).dearAbove && !known.contains(clause.property)
                             ? ClauseCheck{clause, std::nullopt}
                             : checkGoal(portrait.analysis, {{clause}}, {}, known).front());
    return checks;
}

void GoalVerdict::begin(const Goal& goal, const PortraitPtr& portrait,
                        const std::vector<ClauseCheck>& cheap) {
    show(goal, portrait, cheap);
    if (std::ranges::count(cheap, Answer::Unknown, &ClauseCheck::holds) == 0) return job_.cancel();
    job_.start(
        [=](const std::stop_token& stop) {
            return checkGoal(portrait->analysis, goal, Control(stop), portrait->entry.gates());
        },
        [=, this](const std::vector<ClauseCheck>& all) { show(goal, portrait, all); });
}

void GoalVerdict::show(const Goal& goal, const PortraitPtr& portrait,
                       const std::vector<ClauseCheck>& checks) {
    if (goal.clauses.size() == 1 && goal.target()) return bar_.setPortrait(portrait);
    const Analysis& analysis = portrait->analysis;
    const auto record = publishedNonlinearity(goal, analysis.n());
    std::vector<VerdictBar::Tick> ticks;
    std::string figures = record ? "  ·  published: " + grouped(*record) : "";
    if (const RouteSteps& route = portrait->entry.route; !route.empty() && route[0].startIndex)
        figures += "  ·  the start had " + grouped(route[0].nonlinearity.value_or(0));
    for (const auto& [clause, value, holds] : checks) {
        // No tick can say that a value is the highest.
        if (clause.isExtreme() && value && clause.property != Property::Nonlinearity &&
            clause.property != Property::Degree)
            figures += fmt::format("  ·  {} {}", rowOf(clause.property).label,
                                   valueText(clause.property, value));
        if (clause.isExtreme()) continue;
        VerdictBar::Tick& tick = ticks.emplace_back(VerdictBar::Tick{clauseInWords(clause), {}});
        if (holds == Answer::Unknown) continue;
        tick.holds = holds == Answer::Yes;
        if (!clause.isWord()) tick.text += qs(" (it is " + valueText(clause.property, value) + ')');
    }
    // What was reached is the news, once a goal of nonlinearity is met.
    const bool isMerit =
        answerOf(checks) == Answer::Yes && goal.asks(Property::Nonlinearity) && !goal.target();
    const std::string conclusion = conclusionOf(goal, analysis, checks);
    const std::string lead =
        !isMerit
            ? conclusion + "  ·  nonlinearity " + grouped(analysis.nonlinearity)
            : "✓ " + meritsOf(*portrait) + "  ·  " + conclusion.substr(conclusion.find(' ') + 1);
    bar_.setTicks(qs(fmt::format("{}{}  ·  degree {}", lead, figures, analysis.degree)), ticks,
                  portrait);
}

EvolvePage::EvolvePage(Hub& hub, QToolButton* records)
    : RunPage(hub, new EvolveForm(records), "evolve") {
    auto* nonlinearity = new Pane;
    nonlinearity->addView("Nonlinearity", views_.nonlinearity,
                          "The leader's nonlinearity, under the most that is possible.");
    auto* classLine = new ClassLine(hub, *views_.function);
    views_.verdict->addLine(offers_);
    views_.verdict->addLine(classLine);
    records->setAutoRaise(false);
    connect(records, &QToolButton::clicked, this, [this] {
        job_.start([](const std::stop_token&) { return recordFinds(); },
                   [this](const std::vector<RecordFind>& finds) {
                       showRecords(this, hub_, finds, [this](const PublishedRecord& record) {
                           ask(record.n, record.goal());
                       });
                   });
    });
    const auto placeLines = [this, classLine] {
        const SnapshotPtr& run = runner_.snapshot();
        offers_->setVisible(!run && keeper().runs().empty() && previewed_ &&
                            previewed_->problem.goal.isTargetAlone() &&
                            previewed_->method.kind() == Method::Tree);
        classLine->setVisible(run && run->settings.problem.goal.target());
    };
    arrange(nonlinearity);
    views_.setAppraisal([this](const Settings& settings, const CandidatePtr& candidate,
                               const PortraitPtr& portrait) -> std::function<void()> {
        // Only the starting point comes from no search.
        if (!portrait->entry.settings)
            return [=, this] { invite(settings.problem, "f = " + portrait->anf); };
        const Goal& goal = settings.problem.goal;
        return
            [=, this, cheap = GoalVerdict::checkCheapClauses(goal, *portrait, candidate->known)] {
                judge_.begin(goal, portrait, cheap);
            };
    });
    connect(&views_, &RunViews::cleared, this, [this] { judge_.cancel(); });
    connect(&views_, &RunViews::shown, this, [this] {
        if (views_.onShow() == OnShow::Step) judge_.cancel();
    });
    connect(form_, &SettingsForm::edited, this, &EvolvePage::showStartingPoint);
    connect(&runner_, &SearchRunner::changed, this, &EvolvePage::showStartingPoint);
    connect(&views_, &RunViews::cleared, this, placeLines);
    connect(&keeper(), &RunKeeper::changed, this, placeLines);
    showStartingPoint();
}

QWidget* EvolvePage::makeOffers() {
    return row(
        {new QLabel("New here?"),
         withIcon(Icon::Play,
                  button("Watch the paper's search",
                         "The same as Start: trees, as in the paper, with the quicker fast preset",
                         [this] { buttonFor(RunCommand::Start)->click(); })),
         withIcon(Icon::Next,
                  button("Take the lessons", "Eight short ones, from the spectrum to a record",
                         [this] { emit hub_.turnTo("Learn"); })),
         withIcon(Icon::Open, button("Open a function",
                                     "Type, paste or open one of your own, and see what it is",
                                     [this] { emit hub_.turnTo("Inspect"); })),
         nullptr});
}

void EvolvePage::improve(const Entries& entries) {
    job_.start(
        [entries](const std::stop_token&) {
            const int n = entries.front().function.variables();
            if (n < 2 || n > kMaxSearchVariables)
                throw Error("a search takes 2 to {} variables, and this has {}",
                            kMaxSearchVariables, n);
            Starts starts;
            starts.set(mapped(entries, &Entry::function));
            starts.file = keepForCommands(writeEntries(entries, Notation::Hex), "starts");
            return std::pair(betterThan(entries.front()), starts);
        },
        [this](const std::pair<Goal, Starts>& asked) {
            ask(asked.second.functions()[0].variables(), asked.first, asked.second);
        });
}

void EvolvePage::ask(int n, const Goal& goal, const Starts& starts) {
    leaveRun();
    runner_.clear();
    static_cast<EvolveForm*>(form_)->ask(n, goal, starts);
}

void EvolvePage::invite(const Problem& problem, const QString& formula) {
    if (const PortraitPtr& start = views_.function->portrait(); start && !problem.starts.empty())
        return verdict_->setText("Press Start to improve this function.",
                                 qs(meritsOf(*start)) + ". Wanted: " + goalInWords(problem.goal) +
                                     ". You can change that on the left.",
                                 formula);
    if (problem.goal.clauses.size() > 1 || !problem.goal.target())
        return verdict_->setText(
            QString("Press Start, and watch the search for a function of %1 variables.")
                .arg(problem.n()),
            "It starts at random. Wanted: " + goalInWords(problem.goal) + '.', formula);
    const Target target = problem.target();
    constexpr std::array kAims{"its own mirror image", "its own negative", "bent"};
    constexpr std::array kSigns{"repeats the truth table", "is the negative of the truth table",
                                "has only the two colours of the truth table"};
    const auto index = static_cast<std::size_t>(target);
    verdict_->setText(
        qs(fmt::format("Press Start, and watch a function become {}.", kAims.at(index))),
        qs(fmt::format("It starts at random. When its spectrum {}, it is {}{}.", kSigns.at(index),
                       nameOf(target), isDual(target) ? " bent" : "")),
        formula);
}

void EvolvePage::showStartingPoint() {
    if (runner_.state() != RunState::Idle) return previewed_.reset();
    Settings settings =
        form_->problem().isEmpty() ? form_->settings() : previewed_.value_or(resolve({.n = 8}));
    settings.seed = 0;
    settings.problem.subject = OneFunction{settings.n()};
    const auto last = std::exchange(previewed_, settings);
    if (last == settings) return;
    views_.clear(settings);
    // A larger one would take long enough to hold up the run that follows.
    constexpr int kLargestPreview = 16;
    if (settings.n() > kLargestPreview) return invite(settings.problem, {});
    views_.showCandidate(settings, std::make_shared<Candidate>(
                                       Candidate{.score = {}, .genome = randomStart(settings)}));
}

}  // namespace bentscope::ui
