#pragma once

#include <QTimer>

#include "ui/pages/inspect/document_keeper.h"
#include "ui/pages/inspect/make_dialogs.h"
#include "ui/pages/inspect/properties_panel.h"
#include "ui/pages/inspect/reading_bar.h"
#include "ui/pages/page.h"
#include "ui/panes/class_line.h"
#include "ui/panes/genome_pane.h"
#include "ui/panes/verdict_bar.h"
#include "ui/support/dialogs.h"
#include "ui/views/table_view.h"

namespace bentscope::ui {

/// Any function: read it, see what it is, change it.
class InspectPage : public Page {
public:
    explicit InspectPage(Hub& hub);

    Pane* mainPane() override { return function_; }
    QWidget* presentersControls() override { return toolbar_; }
    FunctionActions* functionActions() override { return actions_; }
    QUndoStack* undoStack() override { return &document_.history(); }

    void openFile(const QString& path);
    void openText(const QString& text, const QString& source);
    void openEntries(Entries entries);
    void paste();

private:
    QWidget* makeToolbar();
    void fillChangeMenu(QMenu& menu);
    /// Reads the last input with the options of the reading bar.
    void read();
    void readTyped(bool finished);
    void make(const Recipe& recipe);
    void followDocument();
    void showPortrait(const PortraitPtr& portrait);
    Entries chosenEntries() const;

    Document document_;
    DocumentKeeper keeper_{hub_, document_};
    std::function<std::string()> input_;
    QString source_;
    std::weak_ptr<const Collection> lastRead_;
    QWidget* toolbar_ = nullptr;
    QLineEdit* typed_;
    QTimer typingPause_;
    QLabel* typingNote_;
    ReadingBar* reading_;
    TableView* list_;
    Pane* listPane_;
    std::shared_ptr<const Collection> listed_;
    FunctionPane* function_;
    GenomePane* tree_;
    ClassLine* classLine_;
    PropertiesPanel* properties_;
    FunctionActions* actions_;
    VerdictBar* verdict_;
    Job inputJob_{errorsOver(this)};
    Job portraitJob_{errorsOver(this)};
};

}  // namespace bentscope::ui
