#include "core/study/conclusions.h"

#include <cmath>
#include <map>
#include <set>

#include "core/goal/bounds.h"
#include "core/search/wording.h"
#include "core/study/published.h"
#include "core/study/summary.h"
#include "core/support/text.h"

namespace bentscope {
namespace {

/// The paper's figures have three decimals.
constexpr double kPrintedPrecision = 0.0005;
constexpr double kSignificance = 0.05;

std::string aimText(const Settings& cell) {
    const Problem& problem = cell.problem;
    std::string text = goalText(problem.goal);
    if (problem.count > 1) text += fmt::format(", {} {}", problem.count, nameOf(problem.distinct));
    return problem.constructs() ? text + ", by a " + kindOf(cell) : text;
}

class Concluding {
public:
    explicit Concluding(const Study& study) : study_(study), labels_(cellLabels(study.plan())) {
        for (std::size_t cell = 0; cell < labels_.size(); ++cell) {
            cells_.push_back(summarise(study, cell));
            if (cells_.back().runs > 0) begun_.push_back(cell);
        }
    }

    std::string success() const {
        std::map<std::string, std::pair<std::size_t, std::size_t>> byLabel;
        std::size_t successes = 0;
        std::size_t runs = 0;
        for (const std::size_t cell : begun_) {
            if (seeksBest(study_.plan().cells[cell])) continue;
            runs += cells_[cell].runs;
            byLabel[labels_[cell]].first += cells_[cell].successes;
            byLabel[labels_[cell]].second += cells_[cell].runs;
            successes += cells_[cell].successes;
        }
        if (runs == 0) return {};
        std::string text =
            fmt::format("{} of {}{} found {}{}.", grouped(successes), counted(runs, "run"),
                        runs < study_.runsDone() ? " with no max or min" : "",
                        collects() ? "all that was asked" : "a solution",
                        study_.complete()
                            ? ""
                            : fmt::format(", with {} still to run",
                                          grouped(study_.plan().totalRuns() - study_.runsDone())));
        if (byLabel.size() < 2 || successes == 0 || successes == runs) return text;
        std::vector<std::string> always;
        std::vector<std::string> never;
        for (const auto& [label, tally] : byLabel) {
            if (tally.first == tally.second) always.push_back(label);
            if (tally.first == 0) never.push_back(label);
        }
        if (!always.empty()) text += " Every run did with " + listed(always) + '.';
        return never.empty() ? text : text + " None did with " + listed(never) + '.';
    }

    /// A sentence for each aim: a bent function comes cheaper than a self-dual one.
    std::vector<std::string> costs() const {
        std::vector<std::pair<std::string, std::vector<std::size_t>>> byAim;
        for (const std::size_t cell : begun_) {
            const std::string aim = aimText(study_.plan().cells[cell]);
            auto same = std::ranges::find(byAim, aim, [](const auto& each) { return each.first; });
            if (same == byAim.end()) same = byAim.insert(same, {aim, {}});
            same->second.push_back(cell);
        }
        std::vector<std::string> sentences;
        sentences.reserve(byAim.size());
        for (const auto& [aim, cells] : byAim)
            sentences.push_back(seeksBest(study_.plan().cells[cells.front()])
                                    ? valuesFor(aim, cells)
                                    : costOf(aim, cells));
        return sentences;
    }

    std::string tests() const {
        const std::vector<Comparison> all = compareCells(study_);
        if (all.empty()) return {};
        const auto clear =
            std::ranges::count_if(all, [](const Comparison& c) { return c.holmP < kSignificance; });
        if (clear == 0)
            return fmt::format(
                "None of the {} between settings shows a difference at the 5% level; that does not "
                "show them to be equal.",
                counted(all.size(), "test"));
        constexpr auto kFeats = names("reached a higher fitness", "matched more of the spectrum",
                                      "reached a higher nonlinearity", "used fewer evaluations",
                                      "reached a better max or min");
        const Comparison& best = *std::ranges::min_element(all, {}, &Comparison::holmP);
        const bool firstWins = best.firstBetter > 0.5;
        return fmt::format(
            "{} of {} between settings {} a difference at the 5% level. The clearest is at n = {}: "
            "“{}” {} than “{}” (p = {:.2g}, after Holm's correction).",
            grouped(clear), counted(all.size(), "test"), clear == 1 ? "shows" : "show",
            study_.plan().cells[best.first].n(), labels_[firstWins ? best.first : best.second],
            kFeats.at(static_cast<std::size_t>(best.measure)),
            labels_[firstWins ? best.second : best.first], best.holmP);
    }

    std::string paper() const {
        std::size_t published = 0;
        std::size_t reached = 0;
        for (const std::size_t cell : begun_) {
            const CellSummary& summary = cells_[cell];
            if (!summary.publishedBest) continue;
            ++published;
            reached += *summary.bestFitness + kPrintedPrecision >= *summary.publishedBest ? 1 : 0;
        }
        if (published == 0) return {};
        return fmt::format(
            "The best run reached the paper's figure in {} of the {} that it reports.",
            grouped(reached), counted(published, "cell"));
    }

    std::string classes() const {
        const auto count = [&](std::size_t cell) { return cells_[cell].classes.value_or(0); };
        const std::size_t richest = std::ranges::max(begun_, {}, count);
        if (count(richest) == 0) return {};
        const bool open = std::ranges::any_of(
            cells_, [](const CellSummary& summary) { return summary.unclassified > 0; });
        return fmt::format("The most varied solutions came from “{}” at n = {}: {}.{}",
                           labels_[richest], study_.plan().cells[richest].n(),
                           counted(static_cast<std::uint64_t>(count(richest)), "class"),
                           open ? " Some solutions have not been classified." : "");
    }

private:
    int sizeOf(std::size_t cell) const { return study_.plan().cells[cell].n(); }

    /// At the largest size at which any of these cells has a value.
    std::string valuesFor(const std::string& aim, std::vector<std::size_t> cells) const {
        const Goal& goal = study_.plan().cells[cells.front()].problem.goal;
        const Property property = goal.extreme()->property;
        std::erase_if(cells, [&](std::size_t cell) { return !cells_[cell].bestValue; });
        if (cells.empty()) return fmt::format("For “{}”, no run met the other clauses.", aim);
        const int n =
            sizeOf(std::ranges::max(cells, {}, [&](std::size_t cell) { return sizeOf(cell); }));
        std::erase_if(cells, [&](std::size_t cell) { return sizeOf(cell) != n; });
        const double sign = goal.extreme()->relation == Relation::Max ? 1 : -1;
        std::ranges::stable_sort(cells, {}, [&](std::size_t cell) {
            return std::pair(sign * *cells_[cell].medianValue, sign * *cells_[cell].bestValue);
        });
        const auto reached = [&](std::size_t cell) {
            return fmt::format("{} with “{}” (best {})",
                               valueText(property, cells_[cell].medianValue), labels_[cell],
                               valueText(property, cells_[cell].bestValue));
        };
        return fmt::format("For “{}” at n = {}, the median {} was {}{}. The proved bound is {}.",
                           aim, n, rowOf(property).label,
                           cells.size() > 1 ? "from " + reached(cells.front()) + " to " : "",
                           reached(cells.back()), valueText(property, boundOfExtreme(goal, n)));
    }

    /// At the largest size that any of these cells has solved.
    std::string costOf(const std::string& aim, std::vector<std::size_t> cells) const {
        const auto solved = [&](std::size_t cell) { return cells_[cell].successes > 0; };
        const auto price = [&](std::size_t cell) { return *cells_[cell].expectedEvaluations; };
        const auto priced = [&](std::size_t cell) {
            return fmt::format("{} with “{}”", grouped(std::llround(price(cell))), labels_[cell]);
        };
        if (std::ranges::none_of(cells, solved)) return {};
        int n = 0;
        for (const std::size_t cell : cells) n = std::max(n, solved(cell) ? sizeOf(cell) : 0);
        std::erase_if(cells, [&](std::size_t cell) { return sizeOf(cell) != n; });
        std::vector<std::string> failed;
        for (const std::size_t cell : cells)
            if (!solved(cell)) failed.push_back(labels_[cell]);
        std::erase_if(cells, std::not_fn(solved));
        std::ranges::stable_sort(cells, {}, price);
        return fmt::format(
            "For “{}” at n = {}, the evaluations per success, failed runs included, were {}{}.{}",
            aim, n, cells.size() > 1 ? "from " + priced(cells.front()) + " to " : "",
            priced(cells.back()),
            failed.empty() ? "" : " There was no success with " + listed(failed) + '.');
    }

    bool collects() const {
        return std::ranges::any_of(study_.plan().cells,
                                   [](const Settings& cell) { return cell.problem.count > 1; });
    }

    static std::string listed(const std::vector<std::string>& labels) {
        constexpr std::size_t kMostNamed = 3;
        const std::span named(labels.data(), std::min(labels.size(), kMostNamed));
        return fmt::format("“{}”{}", fmt::join(named, "”, “"),
                           labels.size() > kMostNamed
                               ? fmt::format(" and {} more", labels.size() - kMostNamed)
                               : "");
    }

    const Study& study_;
    std::vector<std::string> labels_;
    std::vector<CellSummary> cells_;
    /// The cells that have a finished run.
    std::vector<std::size_t> begun_;
};

}  // namespace

std::vector<std::string> conclusionsOf(const Study& study) {
    if (study.runsDone() == 0) return {"No run has ended yet."};
    const Concluding from(study);
    std::vector<std::string> paragraphs = from.costs();
    paragraphs.insert(paragraphs.begin(), from.success());
    paragraphs.insert(paragraphs.end(),
                      {from.tests(), untestedCaveat(study.plan()), from.paper(), from.classes()});
    std::erase(paragraphs, "");
    return paragraphs;
}

std::string untestedCaveat(const Plan& plan) {
    std::map<Obstacle, std::size_t> counts;
    std::map<Obstacle, std::set<std::string>> keys;
    for (const CellPair& pair : cellPairs(plan)) {
        ++counts[pair.obstacle];
        keys[pair.obstacle].insert(pair.setting);
    }
    counts.erase(Obstacle::None);
    std::vector<std::string> sentences;
    sentences.reserve(counts.size());
    for (const auto& [obstacle, count] : counts)
        sentences.push_back(fmt::format(
            "Not tested: {} of cells that differ in “{}”. {}", counted(count, "pair"),
            fmt::join(keys[obstacle], "” or “"),
            obstacle == Obstacle::SharedSeeds
                ? "They share their seeds, so they can hold the very same runs, and the test needs "
                  "independent ones."
                : "Each has its method's own budget; give the plan one budget to compare them."));
    return fmt::format("{}", fmt::join(sentences, " "));
}

std::string budgetsText(std::span<const Settings> cells) {
    std::map<std::uint64_t, std::string> budgets;
    for (const Settings& cell : cells) budgets[cell.budget.limit()] = grouped(cell.budget.limit());
    std::string text;
    for (const auto& [budget, amount] : budgets) text += (text.empty() ? "" : " or ") + amount;
    return text;
}

std::string budgetCaveat(const Plan& plan) {
    std::vector<Settings> published = plan.cells;
    std::erase_if(published, [](const Settings& cell) { return !publishedBest(cell); });
    const std::string budgets = budgetsText(published);
    if (published.empty() || (budgets == grouped(kPaperBudget) && plan.runs == kUsualRuns))
        return {};
    return fmt::format(
        "Not the paper's budget: {} of {} evaluations a cell, where it had {} of {}.",
        counted(plan.runs, "run"), budgets, kUsualRuns, grouped(kPaperBudget));
}

}  // namespace bentscope
