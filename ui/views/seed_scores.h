#pragma once

#include <vector>

#include "ui/views/figure.h"

namespace bentscope::ui {

/// A construction's score on each set of seeds, as bars against the optimum.
class SeedScores : public Canvas {
public:
    SeedScores() { setAccessibleName("Score on each seed set"); }

    void setScores(std::vector<double> scores, double optimum);
    void draw(QPainter& painter) override;

private:
    std::vector<double> scores_;
    double optimum_ = 1;
};

}  // namespace bentscope::ui
