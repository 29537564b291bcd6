#pragma once

#include <vector>

#include "ui/views/figure.h"

namespace bentscope::ui {

struct ScoreBar {
    QString label;
    double score = 0;
    double optimum = 1;
};

/// A construction's score in each case that it is tried on, as bars against the optimum.
class ScoreBars : public CanvasOf<std::vector<ScoreBar>> {
public:
    ScoreBars() : CanvasOf("Score in each case") {}

    void draw(QPainter& painter) override;
};

}  // namespace bentscope::ui
