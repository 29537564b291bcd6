#include "ui/pages/study/study_results.h"

#include "core/study/tables.h"
#include "core/support/text.h"
#include "ui/support/widgets.h"

namespace bentscope::ui {

StudyResults::StudyResults(FunctionActions* actions)
    : tables_(new Pane),
      bests_(new TableView("Best fitness table")),
      success_(new TableView("Success table")),
      tests_(new TableView(
          "Tests table",
          "A test needs runs of two cells that differ in one setting, at the same size.")),
      runs_(new TableView("Runs table", "No run has ended yet.")),
      figures_(new Pane),
      fitness_(new BoxChart("Fitness boxes")),
      nonlinearity_(new BoxChart("Nonlinearity boxes")),
      runLengths_(makeRunLengthChart()),
      size_(named(new QComboBox, "Size shown", "The number of variables that the figure is for")),
      bitstrings_(named(new QCheckBox("Bitstrings"), "With bitstrings",
                        "The paper leaves them out of its figures")),
      verdict_(new VerdictBar(actions)) {
    tables_->addView("Best fitness", bests_,
                     "The best of all runs, with the paper's figure below it");
    tables_->addView("Success", success_,
                     "Rates with Wilson's 95% interval, and the evaluations that a solution is "
                     "expected to cost");
    tables_->addView(
        "Tests", tests_,
        "Mann-Whitney tests between cells that differ in one setting. First better is the chance "
        "that a run of the first beats one of the second; p holm allows for testing many pairs.");
    tables_->addView("Runs", runs_, "Enter or a double click replays a run");
    figures_->addView("Fitness", fitness_, "Each dot is a run: click it to replay");
    figures_->addView("Nonlinearity", nonlinearity_, "Each dot is a run: click it to replay");
    figures_->addView("Run lengths", runLengths_,
                      "How many runs have succeeded within each number of evaluations");
    figures_->addTool(bitstrings_);
    figures_->addTool(size_);
    size_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    QWidget* panes = split(Qt::Vertical, {{tables_, 45}, {figures_, 55}});
    stackOn(this, {column({panes, verdict_}, panes)});

    connect(tables_, &Pane::viewChanged, this, &StudyResults::fillTable);
    connect(tables_, &Pane::viewChanged, this, &StudyResults::fillVerdict);
    connect(runs_, &TableView::selectionChanged, this, &StudyResults::fillVerdict);
    connect(figures_, &Pane::viewChanged, this, &StudyResults::fillFigure);
    watchFields(figures_, [this] { fillFigure(); });
    connect(runs_, &TableView::rowActivated, this,
            [this](std::size_t row) { emit runChosen(listedRuns_[row]); });
    for (BoxChart* chart : {fitness_, nonlinearity_})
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
    bitstrings_->setVisible(
        std::ranges::count(study->plan().cells, Method::Bitstring, &Settings::method) > 0);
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
    if (tables_->currentView() == runs_)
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

void StudyResults::fillVerdict() {
    if (study_ == nullptr) return;
    const std::vector<RunId> runs = runsInUse();
    if (runs.empty()) return verdict_->setText("No run has ended yet", {});
    const bool all = selectedRuns().empty();
    verdict_->setText(
        qs(fmt::format("{} of {} found a solution", grouped(solvedAmong(runs).size()),
                       counted(runs.size(), all ? "run" : "selected run"))),
        all ? "The buttons take these solutions. To take fewer, select rows under Runs."
            : "The buttons take these solutions. Ctrl+A selects every run.");
}

void StudyResults::fillTable() {
    if (study_ == nullptr) return;
    const QWidget* shown = tables_->currentView();
    if (shown == bests_) bests_->setTable(bestsTable(*study_));
    if (shown == success_) success_->setTable(successTable(*study_));
    if (shown == tests_) tests_->setTable(testsTable(*study_));
    if (shown == runs_) fillRuns();
}

void StudyResults::fillFigure() {
    if (study_ == nullptr) return;
    const FigureScope scope{size_->currentData().toInt(), bitstrings_->isChecked()};
    const QWidget* shown = figures_->currentView();
    if (shown == fitness_) plottedRuns_ = plotBoxes(*fitness_, *study_, scope, Measure::Fitness);
    if (shown == nonlinearity_)
        plottedRuns_ = plotBoxes(*nonlinearity_, *study_, scope, Measure::Nonlinearity);
    if (shown == runLengths_) plotRunLengths(*runLengths_, *study_, scope);
}

void StudyResults::fillRuns() {
    const std::vector<RunId> selected = selectedRuns();
    const Plan& plan = study_->plan();
    const std::vector<std::string> labels = cellLabels(plan);
    Table table{{"settings", "n", "run", "found", "evaluations", "best fitness", "nonlinearity",
                 "degree", "seed"}};
    listedRuns_ = study_->finishedRuns();
    for (const RunId id : listedRuns_) {
        if (const auto& record = study_->record(id))
            table.rows.push_back(
                {labels[id.cell], Table::number(plan.cells[id.cell].n), Table::number(id.run + 1),
                 std::string(record->found ? "yes" : "no"), Table::number(record->evaluations),
                 record->fitness, Table::number(record->nonlinearity),
                 Table::number(record->degree), Table::number(record->seed)});
    }
    runs_->setTable(std::move(table));
    // The table is made anew as runs end, and the user's choice must outlast that.
    std::vector<std::size_t> rows(selected.size());
    std::ranges::transform(selected, rows.begin(), [this](RunId id) {
        return std::ranges::lower_bound(listedRuns_, id) - listedRuns_.begin();
    });
    runs_->selectRows(rows);
}

}  // namespace bentscope::ui
