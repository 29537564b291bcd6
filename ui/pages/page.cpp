#include "ui/pages/page.h"

#include "ui/support/keyboard.h"

namespace bentscope::ui {

void Page::setContent(QWidget* content) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(8, 8, 8, 2);
    layout->addWidget(content);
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
