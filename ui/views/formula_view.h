#pragma once

#include "core/tree/tree.h"
#include "ui/views/figure.h"

namespace bentscope::ui {

/// A trace formula as it is printed, with stacked fractions, as large as the view allows.
class FormulaView : public Canvas {
public:
    FormulaView() { setAccessibleName("Typeset formula"); }

    void setFormula(Tree formula);
    void draw(QPainter& painter) override;

private:
    Tree formula_;
};

}  // namespace bentscope::ui
