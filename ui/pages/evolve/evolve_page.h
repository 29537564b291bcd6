#pragma once

#include "ui/pages/run_page.h"

namespace bentscope::ui {

/// Direct search for a function.
class EvolvePage : public RunPage {
public:
    explicit EvolvePage(Hub& hub);

private:
    /// Before the first run, a random tree shows what the search starts from.
    void showStartingPoint();
};

}  // namespace bentscope::ui
