#pragma once

#include "core/search/history.h"
#include "ui/views/figure.h"

namespace bentscope::ui {

/// The real-valued point of projection search, which settles on +1 and -1 as a solution nears.
class PointView : public CanvasOf<CandidatePtr> {
public:
    PointView() : CanvasOf("Projection state") {}

    void draw(QPainter& painter) override;
};

}  // namespace bentscope::ui
