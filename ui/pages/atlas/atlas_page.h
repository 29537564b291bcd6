#pragma once

#include "ui/pages/page.h"

namespace bentscope::ui {

class AtlasPage : public Page {
public:
    explicit AtlasPage(Hub& /*hub*/) {}

    void mark(const Entries& /*entries*/) {}
};

}  // namespace bentscope::ui
