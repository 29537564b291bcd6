#pragma once

#include "core/tree/tree.h"
#include "ui/views/figure.h"

namespace bentscope::ui {

/// A trace formula as it is printed, with stacked fractions, as large as the view allows.
class FormulaView : public CanvasOf<Tree> {
public:
    FormulaView() : CanvasOf("Typeset formula") {}

    void draw(QPainter& painter) override;
};

}  // namespace bentscope::ui
