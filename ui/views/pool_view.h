#pragma once

#include "core/symmetry/pool.h"
#include "ui/views/figure.h"

namespace bentscope::ui {

/// The best groups of an evolved symmetry, a line each, best first.
class PoolView : public CanvasOf<std::vector<GroupRecord>>, public Tabular {
public:
    PoolView() : CanvasOf("Pool of groups") {}

    void draw(QPainter& painter) override;
    Table tabulated() const override;
};

}  // namespace bentscope::ui
