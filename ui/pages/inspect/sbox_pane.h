#pragma once

#include "core/boolean/sbox.h"
#include "ui/panes/pane.h"

namespace bentscope::ui {

/// A table of an S-box as a picture: the stronger the colour, the larger the entry.
struct HeatTable {
    HeatTable() = default;
    explicit HeatTable(Sbox::Matrix table);

    Sbox::Matrix entries;
    /// Of the sizes, apart from the corner, which is the same for every S-box.
    int largest = 1;
    QImage shades;
};

/// What there is to say of an S-box. It is made off the interface thread.
struct SboxPortrait {
    SboxPortrait(const Sbox& box, const Control& control);

    QString headline;
    /// Why the tables and some figures are left out; empty if they are not.
    QString limit;
    std::array<HeatTable, 2> tables;
};

class HeatMap;

/// The difference table and the linear table.
class SboxPane : public Pane {
public:
    SboxPane();

    void setPortrait(const std::shared_ptr<const SboxPortrait>& portrait);

private:
    std::array<HeatMap*, 2> maps_;
};

}  // namespace bentscope::ui
