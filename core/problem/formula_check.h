#pragma once

#include "core/boolean/fitness.h"
#include "core/construction/formula/formula.h"

namespace bentscope {

/// Formulas are compared and checked at each even n from the first of these to the second.
inline constexpr int kFirstCheckedSize = 4;
inline constexpr int kLastCheckedSize = 20;

/// A formula no longer than this one that gives the same function at every checked size. Formulas
/// that evolution could not have made, or far longer ones, stay as they are.
Tree simplifyFormula(const Tree& formula, const Control& control = {});

/// What the plain exact transform says of a formula at one n.
struct SizeCheck {
    int n = 0;
    bool holds = false;
    /// Why the formula is no Boolean function at this n; empty if it is one.
    std::string fault{};
    int degree = 0;
    /// "Self-dual bent", "Not bent", and so on.
    std::string verdict{};
    /// Empty unless the function is bent, and the test has ended in its time.
    std::optional<bool> maioranaMcFarland{};
};

/// A formula, checked at every even n from `kFirstCheckedSize` to `kLastCheckedSize`. That proves
/// nothing of other sizes.
struct FormulaCheck {
    Tree formula;
    Target target = kUsualTarget;
    std::vector<SizeCheck> sizes{};

    std::vector<int> holdsAt() const;
};

FormulaCheck checkFormula(Tree formula, Target target, const Control& control = {});

/// "Checked: self-dual at every even n from 4 to 20", or at which n it is.
std::string verdictOf(const FormulaCheck& check);

/// Its degree and class where it holds, in sentences.
std::string reasonFor(const FormulaCheck& check);

}  // namespace bentscope
