#pragma once

#include "ui/library/librarian.h"
#include "ui/pages/library/library_filters.h"
#include "ui/pages/page.h"
#include "ui/panes/function_pane.h"
#include "ui/panes/verdict_bar.h"

namespace bentscope::ui {

/// Every function found, and those that the user chose to keep.
class LibraryPage : public Page {
public:
    explicit LibraryPage(Hub& hub);

    QLineEdit* findField() override { return filters_->searchField(); }
    Pane* mainPane() override { return function_; }
    QWidget* presentersControls() override { return list_; }
    void setPresenting(bool presenting) override;
    FunctionActions* functionActions() override { return actions_; }
    QUndoStack* undoStack() override { return &history_; }

private:
    /// In percent of the width. In a presentation the mirror has this much.
    static constexpr int kListShare = 60;

    void arrangeList();
    void followLibrarian();
    void showProblem(const QString& problem);
    void applyFilter();
    void restoreSelection();
    void showTally();
    void measureMore();
    const KeptFunction* shown() const;
    void preview();
    void holdPicture(bool hold);
    void showMenu(const QPoint& place);
    void renameCurrent();
    void deleteSelection();
    /// Does something to the library as a step that can be undone, and then says so.
    void change(const QString& what, const std::function<void(Library&, bool forwards)>& action,
                const QString& done);
    std::vector<FunctionId> selectedIds() const;
    FunctionActions::Fetch chosenFunctions() const;

    Librarian& librarian_ = hub_.librarian();
    LibraryModel model_;
    QUndoStack history_;
    LibraryFilters* filters_ = new LibraryFilters;
    IconLabel* lock_ = new IconLabel("Library lock", Icon::Waiting);
    QTableView* view_ = plainTableView("Library list", &model_);
    Pane* list_ = new Pane;
    QLabel* count_ = new QLabel;
    QToolButton* classify_ = toolButton(
        {}, "Pause or classify", "Stop working out classes in the background, or go on with it",
        [this] { librarian_.setClassifying(!librarian_.isClassifying()); });
    FunctionPane* function_ = new FunctionPane;
    FunctionActions* actions_ = new FunctionActions(hub_, [this] { return chosenFunctions(); });
    VerdictBar* verdict_ = new VerdictBar(actions_);
    QSplitter* panes_ = split(Qt::Horizontal, {{list_, kListShare}, {function_, 100 - kListShare}});
    QLabel* problem_ = nullptr;
    QString filterProblem_;
    /// What the user chose, to be found again after the rows change. Until then it is 0, and the
    /// first row is shown.
    FunctionId chosen_ = 0;
    QSet<FunctionId> selected_;
    bool restoring_ = false;
    /// The number and the name of what is on show, or on its way.
    std::pair<FunctionId, QString> previewed_;
    Delay held_{150, [this] { holdPicture(false); }};
    bool measuring_ = false;
    Job measureJob_{errorsOver(this)};
    Job previewJob_{errorsOver(this)};
};

}  // namespace bentscope::ui
