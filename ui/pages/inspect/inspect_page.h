#pragma once

#include "ui/pages/inspect/making.h"
#include "ui/pages/inspect/properties_panel.h"
#include "ui/pages/inspect/reading_bar.h"
#include "ui/pages/inspect/sbox_pane.h"
#include "ui/pages/page.h"
#include "ui/panes/genome_pane.h"
#include "ui/panes/verdict_bar.h"

namespace bentscope::ui {

/// Any function: read it, see what it is, change it.
class InspectPage : public Page {
public:
    explicit InspectPage(Hub& hub);

    Pane* mainPane() override { return sboxPortrait_ ? sbox_ : static_cast<Pane*>(function_); }
    QWidget* presentersControls() override { return question_; }
    FunctionActions* functionActions() override { return actions_; }
    QUndoStack* undoStack() override { return &document_.history(); }

    void openFile(const QString& path);
    void openText(const QString& text, const QString& source);
    void openEntries(Entries entries);
    void paste();
    void listAll(const Entry& entry);

private:
    QWidget* makeQuestion();
    void fillChangeMenu(QMenu& menu);
    /// Reads the last input with the options of the reading bar.
    void read();
    void readTyped(bool finished);
    void make(const Recipe& recipe);
    void followDocument();
    void showMakeup(const Makeup& makeup, const std::shared_ptr<const SboxPortrait>& sbox);
    Entries chosenEntries() const;

    Document document_;
    DocumentKeeper keeper_{hub_, document_};
    std::function<std::string()> input_;
    QString source_;
    std::weak_ptr<const Collection> lastRead_;
    QWidget* question_ = nullptr;
    QLineEdit* typed_ = optionalEdit(
        "Function",
        "A formula, hex, bits, signs or a tree. The page follows as you type. Trees have OR, "
        "XOR, AND, NOT, and these:\n" +
            meaningOf(Op::And2) + '\n' + meaningOf(Op::Xnor) + '\n' + meaningOf(Op::If),
        "Type one: x1*x2 + x3*x4, or 7888");
    Delay typingPause_{250, [this] { readTyped(false); }};
    QLabel* typingNote_ = textLabel("Typing note");
    ReadingBar* reading_ = new ReadingBar;
    TableView* list_ = new TableView("Functions");
    Pane* listPane_ = new Pane;
    CollectionPtr listed_;
    FunctionPane* function_ = new FunctionPane;
    GenomePane* genome_ = new GenomePane(hub_);
    SboxPane* sbox_ = new SboxPane;
    /// The S-box that the function on show is a part of, if any, and what is known of that.
    std::shared_ptr<const Sbox> sboxShown_;
    std::shared_ptr<const SboxPortrait> sboxPortrait_;
    CensusTaker* census_ = new CensusTaker;
    std::shared_ptr<const Entry> listedFor_;
    QLabel* remark_ = textLabel("List remark");
    ClassLine* classLine_ = new ClassLine(hub_, *function_, ClassInquiry::Scope::AllFunctions);
    PropertiesPanel* properties_ = new PropertiesPanel(classLine_->inquiry());
    FunctionActions* actions_ = new FunctionActions(hub_, [this] { return chosenEntries(); });
    VerdictBar* verdict_ = new VerdictBar(actions_);
    Job inputJob_{errorsOver(this)};
    Job portraitJob_{errorsOver(this)};
};

}  // namespace bentscope::ui
