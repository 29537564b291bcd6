#pragma once

#include <QCheckBox>
#include <QTableView>
#include <QThreadPool>
#include <QTimer>

#include "ui/library/library_model.h"
#include "ui/pages/page.h"
#include "ui/panes/function_pane.h"
#include "ui/panes/verdict_bar.h"
#include "ui/support/dialogs.h"
#include "ui/support/widgets.h"

namespace bentscope::ui {

/// Every function found, and those that the user chose to keep.
class LibraryPage : public Page {
    Q_OBJECT

public:
    explicit LibraryPage(Hub& hub);

    Pane* mainPane() override { return function_; }
    QWidget* presentersControls() override { return list_; }
    void setPresenting(bool presenting) override;
    FunctionActions* functionActions() override { return actions_; }
    QUndoStack* undoStack() override { return &history_; }

    /// Stores in the background and in order. Closing the window waits for it.
    void keep(const std::function<Entries()>& make);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void build();
    void applyFilter();
    void reloadIfChanged();
    void restoreSelection();
    void preview(const QModelIndex& current);
    void deleteSelection();
    /// Does something to the library as a step that can be undone.
    void change(const QString& what, const std::function<void(bool forwards)>& action);
    std::vector<FunctionId> selectedIds() const;
    Entries selectedEntries() const;

    Hub& hub_;
    std::unique_ptr<Library> library_;
    std::unique_ptr<LibraryModel> model_;
    QUndoStack history_;
    QTimer watch_;
    qint64 revision_ = 0;
    FunctionId current_ = 0;
    bool failureShown_ = false;
    QSplitter* panes_ = nullptr;
    Pane* list_ = nullptr;
    QTableView* view_ = nullptr;
    QLineEdit* text_ = nullptr;
    QSpinBox* n_ = nullptr;
    Choice<Verdict>* verdictChoice_ = nullptr;
    QSpinBox* minDegree_ = nullptr;
    QCheckBox* rotation_ = nullptr;
    QLabel* count_ = nullptr;
    FunctionPane* function_ = nullptr;
    FunctionActions* actions_ = nullptr;
    VerdictBar* verdict_ = nullptr;
    Job previewJob_{errorsOver(this)};
    Mailbox mailbox_;
    QThreadPool writer_;
};

}  // namespace bentscope::ui
