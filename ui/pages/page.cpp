#include "ui/pages/page.h"

#include "ui/support/keyboard.h"
#include "ui/support/widgets.h"

namespace bentscope::ui {

void Page::setContent(QWidget* content) {
    stackOn(this, {content})->setContentsMargins(8, 8, 8, 2);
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
