#pragma once

#include "ui/pages/atlas/atlas_survey.h"
#include "ui/pages/page.h"
#include "ui/panes/function_pane.h"
#include "ui/panes/verdict_bar.h"
#include "ui/support/goal_editor.h"

namespace bentscope::ui {

/// Every class up to eight variables, as a map and as a table. It is built when first needed.
class AtlasPage : public Page {
public:
    explicit AtlasPage(Hub& hub);

    Pane* mainPane() override { return classes_; }
    QWidget* presentersControls() override { return function_; }
    QLineEdit* findField() override { return numbers_; }
    FunctionActions* functionActions() override { return actions_; }

    /// Marks the classes of these functions, in place of those sent before, and shows the first.
    void mark(const Entries& entries);

private:
    void build();
    QWidget* buildFilters();
    void buildClassesPane();
    AtlasVolume volume() const { return {n_->currentData().toInt(), target_->value()}; }
    ClassHits libraryHits() const;
    void takeMarks(SentFunctions sent);
    void followLibrary();
    /// The filter gives the survey, a spot narrows that to the list, and one of the list is shown.
    void applyFilter();
    void list(std::optional<AtlasSpot> spot);
    void fillTable();
    void showClass(int number);
    void step(int places);
    std::size_t placeOfShown() const;
    FunctionActions::Fetch chosenClasses() const;

    SentFunctions sent_;
    AtlasSurvey survey_;
    QString filterProblem_;
    std::optional<AtlasSpot> spot_;
    std::vector<int> listed_;
    /// 0 if the list is empty.
    int shown_ = 0;
    bool settingFields_ = false;

    QComboBox* n_ = nullptr;
    Choice<Target>* target_ = nullptr;
    GoalEditor* goal_ = nullptr;
    QLineEdit* numbers_ = nullptr;
    Choice<AtlasShow>* show_ = nullptr;
    InvariantFilters* invariants_ = nullptr;
    Pane* classes_ = nullptr;
    AtlasMap* map_ = nullptr;
    TableView* table_ = nullptr;
    Choice<AtlasAxis>* axis_ = nullptr;
    Readout* place_ = nullptr;
    QToolButton* wholeMap_ = nullptr;
    FunctionPane* function_ = nullptr;
    FunctionActions* actions_ = nullptr;
    VerdictBar* verdict_ = nullptr;
    Job markJob_{errorsOver(this)};
};

}  // namespace bentscope::ui
