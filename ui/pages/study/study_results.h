#pragma once

#include <QCheckBox>
#include <QComboBox>
#include <QTextBrowser>

#include "ui/pages/study/study_figures.h"
#include "ui/panes/function_actions.h"
#include "ui/panes/pane.h"
#include "ui/panes/verdict_bar.h"
#include "ui/views/table_view.h"

namespace bentscope::ui {

/// The conclusions, tables and figures of a study.
class StudyResults : public QWidget {
    Q_OBJECT

public:
    explicit StudyResults(FunctionActions* actions);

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
    void fillVerdict();
    void fillRuns();
    void fillConclusions();

    const Study* study_ = nullptr;
    Pane* tables_;
    QTextBrowser* conclusions_;
    QLabel* caveat_;
    TableView* bests_;
    TableView* success_;
    TableView* values_;
    TableView* tests_;
    TableView* runs_;
    std::vector<RunId> listedRuns_;
    Pane* figures_;
    BoxChart* reached_;
    BoxChart* fitness_;
    BoxChart* nonlinearity_;
    LineChart* runLengths_;
    std::vector<std::vector<RunId>> plottedRuns_;
    QComboBox* size_;
    QCheckBox* bitstrings_;
    VerdictBar* verdict_;
};

}  // namespace bentscope::ui
