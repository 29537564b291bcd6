#pragma once

#include <vector>

#include "ui/views/figure.h"

namespace bentscope::ui {

struct Genes {
    std::vector<bool> values;
    /// Empty, or a flag for each gene.
    std::vector<bool> picked;
    QString caption;
};

/// Up to a thousand or so genes of a bitstring, row by row, with a dot on those picked out.
class GenesView : public CanvasOf<Genes> {
public:
    GenesView() : CanvasOf("Genes") {}

    void draw(QPainter& painter) override;
};

}  // namespace bentscope::ui
