#pragma once

#include "core/search/history.h"
#include "ui/views/figure.h"

namespace bentscope::ui {

/// The real-valued point of projection search, which settles on +1 and -1 as a solution nears.
class PointView : public Canvas {
public:
    PointView() { setAccessibleName("Projection state"); }

    void setCandidate(CandidatePtr candidate);
    void draw(QPainter& painter) override;

private:
    CandidatePtr candidate_;
};

}  // namespace bentscope::ui
