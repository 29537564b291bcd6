#include <cmath>
#include <ranges>
#include <set>

#include "core/goal/bounds.h"
#include "core/search/wording.h"
#include "core/study/report.h"
#include "core/study/summary.h"

namespace bentscope {
namespace {

/// The paper's figures have three decimals.
constexpr double kPrintedPrecision = 0.0005;
constexpr double kSignificance = 0.05;

std::string aimText(const Settings& cell) {
    const Problem& problem = cell.problem;
    std::string text = problem.goal.clauses.empty() ? "the optimum" : goalText(problem.goal);
    if (problem.count > 1) text += fmt::format(", {} {}", problem.count, nameOf(problem.distinct));
    return problem.constructs() ? text + ", by a " + kindOf(cell) : text;
}

using LabelledCells = std::vector<LabelledCell>;

int variablesOf(const LabelledCell& cell) {
    return cell.settings.n();
}

std::string quotedLabels(const std::vector<std::string>& labels) {
    constexpr std::size_t kMostNamed = 3;
    const std::span named(labels.data(), std::min(labels.size(), kMostNamed));
    return fmt::format(
        "“{}”{}", fmt::join(named, "”, “"),
        labels.size() > kMostNamed ? fmt::format(" and {} more", labels.size() - kMostNamed) : "");
}

std::string successSentences(const Study& study, const LabelledCells& begun) {
    std::map<std::string, std::pair<std::size_t, std::size_t>> byLabel;
    std::size_t successes = 0;
    std::size_t runs = 0;
    for (const LabelledCell& cell : begun) {
        if (seeksBest(cell.settings)) continue;
        runs += cell.runs;
        byLabel[cell.label].first += cell.successes;
        byLabel[cell.label].second += cell.runs;
        successes += cell.successes;
    }
    if (runs == 0) return {};
    const bool collects = std::ranges::any_of(
        study.plan().cells, [](const Settings& cell) { return cell.problem.count > 1; });
    const std::size_t left = study.plan().totalRuns() - study.runsDone();
    std::string text =
        fmt::format("{} of {}{} found {}{}.", grouped(successes), counted(runs, "run"),
                    runs < study.runsDone() ? " with no max or min" : "",
                    collects ? "all that was asked" : "a solution",
                    left == 0 ? "" : fmt::format(", with {} still to run", grouped(left)));
    if (byLabel.size() < 2 || successes == 0 || successes == runs) return text;
    std::vector<std::string> always;
    std::vector<std::string> never;
    for (const auto& [label, tally] : byLabel) {
        if (tally.first == tally.second) always.push_back(label);
        if (tally.first == 0) never.push_back(label);
    }
    if (!always.empty()) text += " Every run did with " + quotedLabels(always) + '.';
    return never.empty() ? text : text + " None did with " + quotedLabels(never) + '.';
}

/// At the largest size at which any of these cells has a value.
std::string valuesSentences(const std::string& aim, LabelledCells cells) {
    const Goal goal = cells.front().settings.problem.goal;
    const Property property = goal.extreme()->property;
    std::erase_if(cells, [](const LabelledCell& cell) { return !cell.bestValue; });
    if (cells.empty()) return fmt::format("For “{}”, no run met the other clauses.", aim);
    const int n = std::ranges::max(mapped(cells, variablesOf));
    std::erase_if(cells, [&](const LabelledCell& cell) { return variablesOf(cell) != n; });
    const double sign = goal.extreme()->relation == Relation::Max ? 1 : -1;
    std::ranges::stable_sort(cells, {}, [&](const LabelledCell& cell) {
        return std::pair(sign * *cell.medianValue, sign * *cell.bestValue);
    });
    const auto reached = [&](const LabelledCell& cell) {
        return fmt::format("{} with “{}” (best {})", valueText(property, cell.medianValue),
                           cell.label, valueText(property, cell.bestValue));
    };
    return fmt::format("For “{}” at n = {}, the median {} was {}{}. The proved bound is {}.", aim,
                       n, rowOf(property).label,
                       cells.size() > 1 ? "from " + reached(cells.front()) + " to " : "",
                       reached(cells.back()), valueText(property, boundOfExtreme(goal, n)));
}

/// At the largest size that any of these cells has solved.
std::string costSentences(const std::string& aim, const LabelledCells& cells) {
    int n = 0;
    for (const LabelledCell& cell : cells)
        if (cell.successes > 0) n = std::max(n, variablesOf(cell));
    LabelledCells solved;
    std::vector<std::string> failed;
    for (const LabelledCell& cell : cells) {
        if (variablesOf(cell) != n) continue;
        if (cell.successes > 0)
            solved.push_back(cell);
        else
            failed.push_back(cell.label);
    }
    if (solved.empty()) return {};
    std::ranges::stable_sort(solved, {}, &LabelledCell::expectedEvaluations);
    const auto priced = [](const LabelledCell& cell) {
        return fmt::format("{} with “{}”", grouped(std::llround(*cell.expectedEvaluations)),
                           cell.label);
    };
    return fmt::format(
        "For “{}” at n = {}, the evaluations per success, failed runs included, were {}{}.{}", aim,
        n, solved.size() > 1 ? "from " + priced(solved.front()) + " to " : "",
        priced(solved.back()),
        failed.empty() ? "" : " There was no success with " + quotedLabels(failed) + '.');
}

std::string testsSentences(const Study& study, const LabelledCells& cells) {
    const std::vector<Comparison> all = compareCells(study);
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
        variablesOf(cells[best.first]), cells[firstWins ? best.first : best.second].label,
        kFeats.at(static_cast<std::size_t>(best.measure)),
        cells[firstWins ? best.second : best.first].label, best.holmP);
}

std::string paperSentence(const LabelledCells& begun) {
    std::size_t published = 0;
    std::size_t reached = 0;
    for (const LabelledCell& cell : begun) {
        if (!cell.publishedBest) continue;
        ++published;
        reached += *cell.bestFitness + kPrintedPrecision >= *cell.publishedBest ? 1 : 0;
    }
    if (published == 0) return {};
    return fmt::format("The best run reached the paper's figure in {} of the {} that it reports.",
                       grouped(reached), counted(published, "cell"));
}

std::string classesSentences(const LabelledCells& begun) {
    const LabelledCell& richest = *std::ranges::max_element(begun, {}, &LabelledCell::classes);
    if (richest.classes.value_or(0) == 0) return {};
    const bool open =
        std::ranges::any_of(begun, [](const LabelledCell& cell) { return cell.unclassified > 0; });
    return fmt::format("The most varied solutions came from “{}” at n = {}: {}.{}", richest.label,
                       variablesOf(richest),
                       counted(static_cast<std::uint64_t>(*richest.classes), "class"),
                       open ? " Some solutions have not been classified." : "");
}

}  // namespace

std::vector<std::string> conclusionsOf(const Study& study) {
    if (study.runsDone() == 0) return {"No run has ended yet."};
    const LabelledCells cells = labelledCells(study);
    LabelledCells begun = cells;
    std::erase_if(begun, [](const LabelledCell& cell) { return cell.runs == 0; });
    // A paragraph for each aim: a bent function comes cheaper than a self-dual one.
    std::vector<std::string> aims;
    std::map<std::string, LabelledCells> byAim;
    for (const LabelledCell& cell : begun) {
        const std::string aim = aimText(cell.settings);
        if (!byAim.contains(aim)) aims.push_back(aim);
        byAim[aim].push_back(cell);
    }
    std::vector<std::string> paragraphs{successSentences(study, begun)};
    for (const std::string& aim : aims)
        paragraphs.push_back(seeksBest(byAim[aim].front().settings)
                                 ? valuesSentences(aim, byAim[aim])
                                 : costSentences(aim, byAim[aim]));
    paragraphs.insert(paragraphs.end(), {testsSentences(study, cells), untestedCaveat(study.plan()),
                                         paperSentence(begun), classesSentences(begun)});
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
    return fmt::format("{}", fmt::join(std::views::values(budgets), " or "));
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
