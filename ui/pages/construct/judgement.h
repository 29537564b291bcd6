#pragma once

#include <QString>

#include "core/construction/proof.h"
#include "core/methods/settings.h"
#include "core/support/table.h"

namespace bentscope::ui {

/// What can be said of a construction at once. A formula's other sizes take longer.
struct Judgement {
    Table scores{{"case", "fitness", "optimum", "solved"}};
    QString headline{};
    QString reason{};
    /// The rule or the formula, on one line.
    QString algebra{};
    /// Of a secondary construction: its normal forms in sentences, and the same with its proof.
    QString normalForms{};
    std::string latex{};
};

Judgement judgementOf(const Settings& settings, const Tree& tree);

/// These settings, at a size where the formula holds or at least is a function. Throws if there is
/// none.
Settings shownAtItsSize(Settings settings, const Tree& formula);

}  // namespace bentscope::ui
