#pragma once

#include "ui/panes/pane.h"
#include "ui/support/dialogs.h"
#include "ui/views/table_view.h"
#include "ui/worker/job.h"

namespace bentscope::ui {

/// The studies that were run here or opened lately, latest first.
class PastStudies : public Pane {
    Q_OBJECT

public:
    PastStudies();

signals:
    void chosen(const QString& directory);

protected:
    /// The list is read again each time.
    void showEvent(QShowEvent* event) override;

private:
    TableView* table_ =
        new TableView("Past studies table", "Every study is kept here, to look at or resume.");
    std::vector<Path> directories_;
    Job job_{errorsOver(this)};
};

/// Where the studies that the window runs are kept.
Path studiesDirectory();

}  // namespace bentscope::ui
