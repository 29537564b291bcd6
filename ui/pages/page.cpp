#include "ui/pages/page.h"

#include "ui/support/keyboard.h"

namespace bentscope::ui {

void Page::setContent(QWidget* content) {
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(8, 8, 8, 2);
    layout->addWidget(content);
    orderTabsByLayout(this);
}

}  // namespace bentscope::ui
