#pragma once

#include "ui/views/figure.h"
#include "ui/views/portrait.h"

namespace bentscope::ui {

/// A bitstring, with a dot on each bit that has changed.
class BitsView : public Canvas {
public:
    BitsView() : Canvas("Bitstring") {}

    void setBits(PortraitPtr portrait, std::shared_ptr<const Marks> changed);
    void draw(QPainter& painter) override;

private:
    PortraitPtr portrait_;
    std::shared_ptr<const Marks> changed_;
};

}  // namespace bentscope::ui
