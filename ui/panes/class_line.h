#pragma once

#include "ui/panes/function_pane.h"

namespace bentscope::ui {

/// The class of the function in a pane, and whether the library knows it.
class ClassLine : public QWidget {
public:
    ClassLine(Hub& /*hub*/, FunctionPane& /*followed*/) {}
};

}  // namespace bentscope::ui
