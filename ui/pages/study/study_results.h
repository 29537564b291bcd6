#pragma once

#include <QTextBrowser>

#include "ui/pages/study/study_figures.h"
#include "ui/panes/pane.h"
#include "ui/panes/verdict_bar.h"
#include "ui/support/hub.h"
#include "ui/views/table_view.h"

namespace bentscope::ui {

/// The conclusions, tables and figures of a study.
class StudyResults : public QWidget {
    Q_OBJECT

public:
    /// It says in `verdict` what the study has found.
    explicit StudyResults(VerdictBar* verdict);

    /// The study must outlive this view, or the next call.
    void setStudy(const Study* study);
    /// After runs have been added.
    void refresh();
    Pane* figures() const { return figures_; }
    /// Those of the runs selected in the table on show, or else of all runs.
    Entries solutions() const;

signals:
    void runChosen(bentscope::RunId id);

private:
    /// None unless the table of runs is on show.
    std::vector<RunId> selectedRuns() const;
    /// The selected runs, or else all that have finished.
    std::vector<RunId> runsInUse() const;
    std::vector<RunId> solvedAmong(std::vector<RunId> runs) const;
    void fillTable();
    void fillFigure();
    QString leadingConclusion() const;
    void fillVerdict();
    void fillRuns();
    void fillConclusions();

    const Study* study_ = nullptr;
    Pane* tables_ = new Pane;
    QTextBrowser* conclusions_ = named(new QTextBrowser, "Conclusions");
    QLabel* caveat_ = textLabel("Budget caveat");
    TableView* bests_ = new TableView("Best fitness table");
    TableView* success_ = new TableView("Success table");
    TableView* values_ = new TableView("Values table");
    TableView* tests_ = new TableView(
        "Tests table",
        "A test needs runs of two cells that differ in one setting, at the same size.");
    TableView* runs_ = new TableView("Runs table", "No run has ended yet.");
    std::vector<RunId> listedRuns_;
    Pane* figures_ = new Pane;
    BoxChart* reached_ = new BoxChart("Value boxes");
    BoxChart* fitness_ = new BoxChart("Fitness boxes");
    BoxChart* nonlinearity_ = new BoxChart("Nonlinearity boxes");
    LineChart* runLengths_ = makeRunLengthChart();
    LineChart* convergence_ = makeConvergenceChart();
    std::vector<std::vector<RunId>> plottedRuns_;
    QComboBox* size_ =
        named(new QComboBox, "Size shown", "The number of variables that the figure is for");
    QCheckBox* bitstrings_ = named(new QCheckBox("Bitstrings"), "With bitstrings",
                                   "The paper leaves them out of its figures");
    VerdictBar* verdict_;
};

}  // namespace bentscope::ui
