#include "ui/pages/study/study_results.h"

#include <QScrollBar>

#include "core/study/report.h"

namespace bentscope::ui {
namespace {

/// The files of a study keep the short headings that programs read.
Table withReadableHeadings(Table table) {
    static const std::map<std::string, std::string> kHeadings{
        {"source", "Whose"},         {"found", "Solved"},
        {"rate %", "Solved, %"},     {"95% from", "At least, %"},
        {"95% to", "At most, %"},    {"expected evaluations", "Evaluations per success"},
        {"setting", "Differing in"}, {"measure", "Compared on"},
        {"u", "Mann-Whitney U"},     {"first_better", "Chance first is better"},
        {"p_holm", "p, corrected"}};
    for (std::string& heading : table.columns) {
        if (const auto known = kHeadings.find(heading); known != kHeadings.end())
            heading = known->second;
        else if (heading.starts_with("n="))
            heading.replace(0, 2, "n = ");
        else if (heading.size() > 1)
            heading[0] = static_cast<char>(std::toupper(heading[0]));
    }
    return table;
}

}  // namespace

StudyResults::StudyResults(VerdictBar* verdict) : verdict_(verdict) {
    conclusions_->setFrameShape(QFrame::NoFrame);
    conclusions_->document()->setDocumentMargin(10);
    caveat_->setMargin(6);
    tables_->addFooter(caveat_);
    tables_->addView("Conclusions", conclusions_);
    tables_->addView("Best fitness", bests_,
                     "The best of all runs, with the paper's figure below it.");
    tables_->addView(
        "Success", success_,
        "Rates, which lie from At least to At most with 95% confidence (Wilson), all "
        "of a cell's evaluations divided by its successes, and the classes that each cell found.");
    tables_->addView(
        "Values", values_,
        "What the runs reached of the max or min, among those that met the rest of the goal.");
    tables_->addView("Tests", tests_,
                     "Mann-Whitney tests between cells that differ in one setting. The chance is "
                     "that a run of the first beats one of the second; Holm's correction allows "
                     "for testing many pairs.");
    tables_->addView("Runs", runs_, "Enter or a double click replays a run.");
    figures_->addView("Values", reached_, "Each dot is a run: click it to replay.");
    figures_->addView("Fitness", fitness_, "Each dot is a run: click it to replay.");
    figures_->addView("Nonlinearity", nonlinearity_, "Each dot is a run: click it to replay.");
    figures_->addView("Run lengths", runLengths_,
                      "How many runs have succeeded within each number of evaluations.");
    figures_->addView("Convergence", convergence_,
                      "The sooner a line climbs, the quicker those settings are.");
    tables_->offerView(values_, false);
    figures_->offerView(reached_, false);
    figures_->addTool(bitstrings_);
    figures_->addTool(size_);
    size_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    QWidget* panes = split(Qt::Vertical, {{figures_, 55}, {tables_, 45}});
    QToolButton* fold = foldButton("Conclusions and tables",
                                   "All that the runs show, the tests, and each run", tables_);
    connect(fold, &QToolButton::toggled, this, &StudyResults::refresh);
    stackOn(this, {panes, fold}, panes);

    connect(tables_, &Pane::viewChanged, this, &StudyResults::fillTable);
    connect(tables_, &Pane::viewChanged, this, &StudyResults::fillVerdict);
    connect(runs_, &TableView::selectionChanged, this, &StudyResults::fillVerdict);
    connect(figures_, &Pane::viewChanged, this, &StudyResults::fillFigure);
    watchFields(figures_, [this] { fillFigure(); });
    connect(runs_, &TableView::rowActivated, this,
            [this](std::size_t row) { emit runChosen(listedRuns_[row]); });
    for (BoxChart* chart : {reached_, fitness_, nonlinearity_})
        connect(chart, &BoxChart::valueClicked, this, [this](std::size_t box, std::size_t value) {
            emit runChosen(plottedRuns_[box][value]);
        });
}

void StudyResults::setStudy(const Study* study) {
    study_ = nullptr;
    runs_->setTable({});
    size_->clear();
    for (const int n : study->plan().sizes()) size_->addItem(QString("n = %1").arg(n), n);
    size_->setCurrentIndex(size_->count() - 1);
    const std::vector<Settings>& cells = study->plan().cells;
    bitstrings_->setVisible(std::ranges::any_of(cells, isPaperBitstring));
    bitstrings_->setChecked(false);
    const bool hasValues = std::ranges::any_of(cells, seeksBest);
    tables_->offerView(values_, hasValues);
    tables_->offerView(success_, !std::ranges::all_of(cells, seeksBest));
    figures_->offerView(reached_, hasValues);
    figures_->offerView(runLengths_, !std::ranges::all_of(cells, seeksBest));
    // The runs of earlier releases have no curves.
    const auto hasCurve = [&](RunId id) { return !study->record(id)->curve.empty(); };
    const bool converges =
        !study->complete() || std::ranges::any_of(study->finishedRuns(), hasCurve);
    figures_->offerView(convergence_, converges);
    figures_->showView(hasValues   ? reached_
                       : converges ? static_cast<QWidget*>(convergence_)
                                   : fitness_);
    tables_->showView(conclusions_);
    study_ = study;
    refresh();
}

void StudyResults::refresh() {
    fillTable();
    fillFigure();
    fillVerdict();
}

std::vector<RunId> StudyResults::selectedRuns() const {
    std::vector<RunId> runs;
    if (tables_->currentView() == runs_ && !tables_->isHidden())
        for (const std::size_t row : runs_->selectedRows()) runs.push_back(listedRuns_[row]);
    return runs;
}

std::vector<RunId> StudyResults::runsInUse() const {
    std::vector<RunId> selected = selectedRuns();
    return selected.empty() ? study_->finishedRuns() : std::move(selected);
}

std::vector<RunId> StudyResults::solvedAmong(std::vector<RunId> runs) const {
    std::erase_if(runs, [this](RunId id) {
        const auto& record = study_->record(id);
        return !record || record->solutions == 0;
    });
    return runs;
}

Entries StudyResults::solutions() const {
    if (study_ == nullptr) return {};
    Entries entries;
    for (const RunId id : solvedAmong(runsInUse()))
        std::ranges::move(study_->solutionsOf(id), std::back_inserter(entries));
    if (entries.empty())
        throw Error("none of these runs found a solution; Enter on a row under Runs replays it");
    return entries;
}

/// The first paragraph only counts the successes, as the headline does.
QString StudyResults::leadingConclusion() const {
    const std::vector<std::string> paragraphs = conclusionsOf(*study_);
    const QString lead = qs(paragraphs.at(std::min<std::size_t>(1, paragraphs.size() - 1)));
    return (lead.section(". ", 0, 0, QString::SectionIncludeTrailingSep).trimmed() + ' ' +
            qs(budgetCaveat(study_->plan())))
        .trimmed();
}

void StudyResults::fillVerdict() {
    if (study_ == nullptr) return;
    const std::vector<RunId> runs = runsInUse();
    if (runs.empty()) return verdict_->setText("No run has ended yet", {});
    const bool all = selectedRuns().empty();
    verdict_->setText(
        qs(fmt::format("{} of {} {}", grouped(solvedAmong(runs).size()),
                       counted(runs.size(), all ? "run" : "selected run"),
                       std::ranges::any_of(study_->plan().cells, seeksBest) ? "gave a best function"
                                                                            : "found a solution")),
        all ? leadingConclusion() : "The buttons take these solutions. Ctrl+A selects every run.");
}

void StudyResults::fillTable() {
    if (study_ == nullptr) return;
    const QWidget* shown = tables_->currentView();
    std::string caveat = shown == tests_ ? untestedCaveat(study_->plan()) : "";
    if (caveat.empty()) caveat = budgetCaveat(study_->plan());
    showIfAny(caveat_, caveat.empty() ? QString() : "⚠ " + qs(caveat));
    if (shown == conclusions_) fillConclusions();
    if (shown == bests_) bests_->setTable(withReadableHeadings(bestsTable(*study_)));
    if (shown == success_) success_->setTable(withReadableHeadings(successTable(*study_)));
    if (shown == values_) values_->setTable(withReadableHeadings(valuesTable(*study_)));
    if (shown == tests_) tests_->setTable(withReadableHeadings(testsTable(*study_)));
    if (shown == runs_) fillRuns();
}

void StudyResults::fillConclusions() {
    QString text;
    for (const std::string& paragraph : conclusionsOf(*study_))
        text += "<p style='margin: 0 0 7px 0'>" + qs(paragraph).toHtmlEscaped() + "</p>";
    const int scrolled = conclusions_->verticalScrollBar()->value();
    conclusions_->setHtml(text);
    conclusions_->verticalScrollBar()->setValue(scrolled);
}

void StudyResults::fillFigure() {
    if (study_ == nullptr) return;
    const FigureScope scope{size_->currentData().toInt(), bitstrings_->isChecked()};
    const QWidget* shown = figures_->currentView();
    if (shown == reached_) plottedRuns_ = plotBoxes(*reached_, *study_, scope, Measure::Value);
    if (shown == fitness_) plottedRuns_ = plotBoxes(*fitness_, *study_, scope, Measure::Fitness);
    if (shown == nonlinearity_)
        plottedRuns_ = plotBoxes(*nonlinearity_, *study_, scope, Measure::Nonlinearity);
    if (shown == runLengths_) plotRunLengths(*runLengths_, *study_, scope);
    if (shown == convergence_) plotConvergence(*convergence_, *study_, scope);
}

void StudyResults::fillRuns() {
    const std::vector<RunId> selected = selectedRuns();
    const Plan& plan = study_->plan();
    const std::vector<std::string> labels = cellLabels(plan);
    Table table{{"settings", "n", "run", "found", "evaluations", "best fitness", "nonlinearity",
                 "degree", "random seed"}};
    const bool hasValues = std::ranges::any_of(plan.cells, seeksBest);
    if (hasValues) table.columns.emplace_back("value reached");
    listedRuns_ = study_->finishedRuns();
    for (const RunId id : listedRuns_) {
        const auto& record = study_->record(id);
        table.rows.push_back({labels[id.cell], Table::number(plan.cells[id.cell].n()),
                              Table::number(id.run + 1),
                              std::string(succeeded(*record, plan.cells[id.cell]) ? "yes" : "no"),
                              Table::number(record->evaluations), record->fitness,
                              Table::number(record->nonlinearity), Table::number(record->degree),
                              Table::number(record->seed)});
        if (hasValues) table.rows.back().push_back(Table::number(record->value));
    }
    runs_->setTable(withReadableHeadings(std::move(table)));
    // The table is made anew as runs end, and the user's choice must outlast that.
    std::vector<std::size_t> rows(selected.size());
    std::ranges::transform(selected, rows.begin(), [this](RunId id) {
        return std::ranges::lower_bound(listedRuns_, id) - listedRuns_.begin();
    });
    runs_->selectRows(rows);
}

}  // namespace bentscope::ui
