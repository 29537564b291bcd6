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
class ScoreBars : public Canvas {
public:
    ScoreBars() { setAccessibleName("Score in each case"); }

    void setScores(std::vector<ScoreBar> scores);
    void draw(QPainter& painter) override;

private:
    std::vector<ScoreBar> scores_;
};

}  // namespace bentscope::ui
