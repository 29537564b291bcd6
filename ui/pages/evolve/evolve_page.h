#pragma once

#include "ui/pages/run_page.h"

namespace bentscope::ui {

/// Direct search for a function.
class EvolvePage : public RunPage {
public:
    explicit EvolvePage(Hub& hub);

private:
    void invite(Target target, const QString& formula);
    /// Before the first run, a random function shows what these settings start from.
    void showStartingPoint();

    std::optional<Settings> previewed_;
};

}  // namespace bentscope::ui
