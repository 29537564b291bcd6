#include "core/problem/formula_check.h"

#include "core/boolean/analysis.h"
#include "core/classes/invariants.h"

namespace bentscope {
namespace {

constexpr double kSecondsForMaiorana = 10;

SizeCheck checkAtSize(const Tree& formula, int n, Target target, const Control& control) {
    TruthTable f;
    try {
        f = functionOfFormula(formula, n);
    } catch (const Error& error) {
        return {.n = n, .fault = error.what()};
    }
    const Analysis analysis(std::move(f));
    SizeCheck check{.n = n,
                    .holds = analysis.meets(target),
                    .degree = analysis.degree,
                    .verdict = verdictOf(analysis)};
    try {
        if (analysis.bent())
            check.maioranaMcFarland =
                isMaioranaMcFarland(analysis.function, control.within(kSecondsForMaiorana));
    } catch (const Halted&) {
        control.check();
    }
    return check;
}

template <class Predicate>
std::vector<int> sizesWhere(const FormulaCheck& check, Predicate predicate) {
    std::vector<int> sizes;
    for (const SizeCheck& size : check.sizes)
        if (size.holds && predicate(size)) sizes.push_back(size.n);
    return sizes;
}

std::string whereText(const std::vector<int>& sizes) {
    const bool unbroken = sizes.back() - sizes.front() == 2 * (std::ssize(sizes) - 1);
    return unbroken && sizes.size() > 3
               ? fmt::format("every even n from {} to {}", sizes.front(), sizes.back())
               : fmt::format("n = {}", fmt::join(sizes, ", "));
}

std::string degreesText(const FormulaCheck& check) {
    std::vector<int> degrees;
    for (const SizeCheck& size : check.sizes)
        if (size.holds) degrees.push_back(size.degree);
    if (std::ranges::count(degrees, degrees.front()) == std::ssize(degrees))
        return fmt::format("Its degree there is {}.", degrees.front());
    if (sizesWhere(check, [](const SizeCheck& size) { return 2 * size.degree != size.n; }).empty())
        return "Its degree there is n/2, the highest possible.";
    return fmt::format("Its degrees there are {}.", fmt::join(degrees, ", "));
}

std::string classText(const FormulaCheck& check) {
    const auto where = [&](std::optional<bool> inside) {
        return sizesWhere(check,
                          [&](const SizeCheck& size) { return size.maioranaMcFarland == inside; });
    };
    if (where(true) == check.holdsAt()) return " It is Maiorana-McFarland there.";
    std::string text;
    for (const auto& [inside, words] :
         {std::pair<std::optional<bool>, std::string_view>{false, "is outside Maiorana-McFarland"},
          {true, "is inside that class"},
          {std::nullopt, "could not be placed in time"}})
        if (!where(inside).empty())
            text += fmt::format(" It {} at {}.",
                                text.empty() && inside == true ? "is Maiorana-McFarland" : words,
                                whereText(where(inside)));
    return text;
}

}  // namespace

std::vector<int> FormulaCheck::holdsAt() const {
    return sizesWhere(*this, [](const SizeCheck&) { return true; });
}

FormulaCheck checkFormula(Tree formula, Target target, const Control& control) {
    FormulaCheck check{std::move(formula), target};
    for (int n = kFirstCheckedSize; n <= kLastCheckedSize; n += 2) {
        control.check();
        check.sizes.push_back(checkAtSize(check.formula, n, target, control));
    }
    return check;
}

std::string verdictOf(const FormulaCheck& check) {
    const std::vector<int> sizes = check.holdsAt();
    return sizes.empty() ? fmt::format("Checked: {} at no even n from {} to {}",
                                       nameOf(check.target), kFirstCheckedSize, kLastCheckedSize)
                         : fmt::format("Checked: {} at {}", nameOf(check.target), whereText(sizes));
}

std::string reasonFor(const FormulaCheck& check) {
    if (!check.holdsAt().empty())
        return fmt::format("{}{} Nothing is known past n = {}.", degreesText(check),
                           classText(check), kLastCheckedSize);
    const auto& sizes = check.sizes;
    if (std::ranges::none_of(sizes, &std::string::empty, &SizeCheck::fault))
        return fmt::format("It is a Boolean function at none of them. At n = {}, {}.",
                           sizes.front().n, sizes.front().fault);
    const auto bent = std::ranges::find_if(
        sizes, [](const SizeCheck& size) { return size.maioranaMcFarland.has_value(); });
    return bent == sizes.end()
               ? "It is not bent at any of them."
               : fmt::format("At n = {} its verdict is: {}.", bent->n, bent->verdict);
}

}  // namespace bentscope
