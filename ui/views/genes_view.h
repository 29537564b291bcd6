#pragma once

#include <vector>

#include "ui/views/figure.h"

namespace bentscope::ui {

/// Up to a thousand or so genes of a bitstring, row by row, with a dot on those picked out.
class GenesView : public Canvas {
public:
    GenesView() { setAccessibleName("Genes"); }

    /// `picked` is empty, or has a flag for each gene.
    void setGenes(std::vector<bool> genes, std::vector<bool> picked, const QString& caption);
    void draw(QPainter& painter) override;

private:
    std::vector<bool> genes_;
    std::vector<bool> picked_;
    QString caption_;
};

}  // namespace bentscope::ui
