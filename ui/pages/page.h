#pragma once

#include <QUndoStack>

#include "ui/panes/function_actions.h"
#include "ui/panes/pane.h"
#include "ui/run/run_controls.h"

namespace bentscope::ui {

/// One task of the window. What a page lacks is null, and its menu items are then greyed.
class Page : public QWidget {
    Q_OBJECT

public:
    explicit Page(Hub& hub) : hub_(hub) {}

    /// What presentation mode fills the page with.
    virtual Pane* mainPane() { return nullptr; }
    /// What stays beside it, so that the page can still be worked.
    virtual QWidget* presentersControls() { return nullptr; }
    virtual void setPresenting(bool /*presenting*/) {}
    virtual FunctionActions* functionActions() { return nullptr; }
    virtual QAbstractButton* buttonFor(RunCommand /*command*/) { return nullptr; }
    /// Where Ctrl+F goes; without one, it finds in the manual.
    virtual QLineEdit* findField() { return nullptr; }
    virtual QUndoStack* undoStack() { return nullptr; }
    /// Whether work goes on here, which its tab then shows.
    bool isRunning() const { return running_; }

signals:
    /// The main pane or the run buttons are others now.
    void offerChanged();
    void runningChanged();

protected:
    /// The frame of every page: the question on the left, and the answer over its evidence.
    void setFrame(QWidget* question, QWidget* answer, QWidget* evidence);
    void setRunning(bool running);
    /// The page is running whenever this search is.
    void runWith(const SearchRunner& runner);

    Hub& hub_;

private:
    bool running_ = false;
};

}  // namespace bentscope::ui
