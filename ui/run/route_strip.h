#pragma once

#include <QButtonGroup>

#include "core/methods/candidate.h"
#include "ui/support/widgets.h"

namespace bentscope::ui {

/// The steps of a route, as buttons in a row.
class RouteStrip : public QWidget {
public:
    /// `choose` is told of a click on a step.
    explicit RouteStrip(const std::function<void(std::size_t step)>& choose);

    void setRoute(const Candidate& candidate, std::size_t chosen);

private:
    QButtonGroup steps_;
};

}  // namespace bentscope::ui
