#pragma once

#include <QString>

#include "core/formats/entry.h"
#include "ui/views/cells.h"

namespace bentscope::ui {

class Readout;

/// -1 unless it is balanced.
inline int resiliencyOf(const Analysis& analysis) {
    return analysis.spectrum[0] == 0 ? correlationImmunity(analysis.spectrum) : -1;
}

/// A function with all that its views need. It is made off the interface thread and never changes.
struct Portrait {
    /// Without a target, that of its search is taken, or else the nearer of the dual ones. One that
    /// was never meant to be bent is held to none.
    explicit Portrait(Entry shown, std::optional<Target> wanted = {});

    int n() const { return analysis.n(); }
    /// Empty without a target.
    std::optional<std::int32_t> wantedAt(Row a) const;

    Entry entry;
    Analysis analysis;
    std::optional<Target> target;
    /// The largest |W| that the goal of its search allows.
    std::optional<double> allowedPeak;
    int resiliency;
    /// How many values of the spectrum have each size.
    std::map<std::int32_t, Row> sizeCounts;
    Cells signs;
    Cells spectrum;
    Marks mismatches;
    QString reason;
    QString anf;
};

using PortraitPtr = std::shared_ptr<const Portrait>;

/// Shows "f = " and the ANF, under this name. One that `anf` cuts short unfolds to all its terms.
void showFormula(Readout& line, const QString& name, const PortraitPtr& portrait);

}  // namespace bentscope::ui
