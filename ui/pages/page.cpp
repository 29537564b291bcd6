#include "ui/pages/page.h"

#include "ui/support/keyboard.h"

namespace bentscope::ui {

void Page::setFrame(QWidget* question, QWidget* answer, QWidget* evidence) {
    QWidget* right = column({answer, evidence}, evidence);
    QWidget* frame = row({question, right}, right);
    stackOn(this, {frame})->setContentsMargins(8, 8, 8, 2);
    // Some pages are built only once they are on show.
    frame->show();
    orderTabsByLayout(this);
}

void Page::setRunning(bool running) {
    if (std::exchange(running_, running) != running) emit runningChanged();
}

void Page::runWith(const SearchRunner& runner) {
    connect(&runner, &SearchRunner::changed, this,
            [this, &runner] { setRunning(runner.state() == RunState::Running); });
}

}  // namespace bentscope::ui
