#pragma once

#include "ui/pages/page.h"

namespace bentscope::ui {

class ComparePage : public Page {
public:
    explicit ComparePage(Hub& /*hub*/) {}

    void take(const Entries& /*entries*/) {}
};

}  // namespace bentscope::ui
