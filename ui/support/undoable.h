#pragma once

#include <functional>

#include <QUndoCommand>

namespace bentscope::ui {

/// A change that one function both makes and takes back.
class Undoable : public QUndoCommand {
public:
    Undoable(const QString& what, std::function<void(bool forwards)> apply)
        : QUndoCommand(what), apply_(std::move(apply)) {}
    void undo() override { apply_(false); }
    void redo() override { apply_(true); }

private:
    std::function<void(bool forwards)> apply_;
};

}  // namespace bentscope::ui
