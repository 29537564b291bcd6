#include "app/cli/readable.h"

#include "core/boolean/anf.h"
#include "core/boolean/annihilators.h"
#include "core/classes/atlas.h"
#include "core/classes/invariants.h"
#include "core/construction/formula/formula_text.h"
#include "core/formats/write/construction_export.h"
#include "core/formats/write/writing.h"
#include "core/route/route.h"
#include "core/search/wording.h"
#include "core/support/lists.h"

namespace bentscope::cli {
namespace {

constexpr std::size_t kLongestValue = 1100;

std::string longItem(std::string_view label, std::string_view value) {
    return item(label, value.size() <= kLongestValue
                           ? std::string(value)
                           : shortened(value, 64) + " (--json gives it whole)");
}

std::string pastLimit(int n) {
    return fmt::format("not computed above n = {}", n);
}

std::string goalVerdictText(const std::vector<ClauseCheck>& checks, int n) {
    constexpr auto kHeadlines =
        names("Misses the goal:\n", "May or may not meet the goal:\n", "Meets the goal:\n");
    constexpr auto kMarks = names("FAILS", "unknown", "holds");
    if (checks.empty()) return {};
    std::string text(kHeadlines.at(static_cast<std::size_t>(answerOf(checks))));
    for (const ClauseCheck& check : checks) {
        const auto& [clause, value, holds] = check;
        std::vector<std::string> remarks;
        if (value && !clause.isWord())
            remarks.push_back("it is " + valueText(clause.property, value));
        if (holds == Answer::Unknown) remarks.push_back(whyUnknown({check}, n));
        text += item(kMarks.at(static_cast<std::size_t>(holds)),
                     clauseText(clause) +
                         (remarks.empty() ? "" : fmt::format(" ({})", fmt::join(remarks, "; "))));
    }
    return text;
}

std::string invariantsText(const Analysis& analysis) {
    const auto [rank, subspace, inside] = invariantsOf(analysis.function);
    std::string text = item("2-rank", rank ? std::to_string(*rank) : pastLimit(kMaxRankVariables));
    text += item(
        "linearity index",
        subspace ? fmt::format("{}, on the span of {}", subspace->dimension(), basisText(*subspace))
                 : pastLimit(kMaxLinearityVariables));
    if (!analysis.bent()) return text;
    return text + item("Maiorana-McFarland", !inside   ? pastLimit(kMaxMaioranaVariables)
                                             : *inside ? "inside the completed class"
                                                       : "outside the completed class");
}

std::string listedValueText(const PropertyRow& row, const Analysis& a,
                            const std::vector<ClauseCheck>& checks) {
    for (const ClauseCheck& check : checks)
        if (check.clause.property == row.property) return valueText(row.property, check.value);
    if (a.n() > row.listedUpTo && a.n() <= row.maxVariables)
        return pastLimit(row.listedUpTo) + ", unless a goal names it";
    return valueText(row.property, valueOf(row.property, a));
}

std::string annihilatorText(const TruthTable& f) {
    const int largest = rowOf(Property::FastAlgebraicImmunity).listedUpTo;
    if (f.variables() > largest) return item("annihilator", pastLimit(largest));
    const auto [annihilator, ofComplement] = leastAnnihilator(f).value();
    return item(ofComplement ? "annihilator of f + 1" : "annihilator of f",
                anfSummary(moebius(annihilator), 64));
}

std::string constructionText(const Snapshot& snapshot, const ConstructionSettings& construction) {
    const Tree tree = treeOf(snapshot.history.best()->genome);
    const TruthTable rule = ruleOf(tree, construction);
    const Trial trial = putToTest(rule, construction, snapshot.settings.problem.target());
    std::string text =
        fmt::format("{}{}. {}\n", trial.verdict, trial.trivial ? " (trivial)" : "", trial.reason);
    if (trial.standing != Standing::Fails) text += knownRuleText(rule, construction.seeds) + "\n";
    if (const auto blocks = blocksOf(rule)) text += item("blocks", blocksText(*blocks));
    return text + longItem("anf", ruleAnf(rule)) +
           longItem("tree", treeText(tree, terminalNames(construction)));
}

/// "2 in 990; 3 in 10".
std::string sharesText(const std::map<int, std::size_t>& counts) {
    const auto shares = mapped(counts, [](const auto& count) {
        return fmt::format("{} in {}", count.first, grouped(count.second));
    });
    return fmt::format("{}", fmt::join(shares, "; "));
}

/// A few finds are given in full, and more by a line each. The summary is last, to stay in view.
std::string findsText(const SearchResult& result, const Goal& shown) {
    constexpr std::size_t kMostInFull = 10;
    const Snapshot& run = result.run;
    const Goal& goal = run.settings.problem.goal;
    const bool inFull =
        run.history.solutions.size() <= kMostInFull && run.settings.n() <= kLargestQuick;
    std::map<int, std::size_t> degrees;
    std::map<int, std::size_t> nonlinearities;
    std::string text;
    for (const CandidatePtr& solution : run.history.solutions) {
        const Entry entry = entryOf(run.settings, *solution);
        ++degrees[degreeOf(entry.function)];
        ++nonlinearities[solution->nonlinearity];
        if (!inFull) {
            text += longItem("hex", "0x" + entry.function.hex());
            continue;
        }
        const Analysis analysis(entry.function);
        text +=
            functionText(entry, analysis, goal, checkGoal(analysis, shown, {}, solution->known));
    }
    return fmt::format("{}\n{}\n", text,
                       trimmed(outcomeText(run, result.reached) + ' ' + sampleNote(run))) +
           item("degree", sharesText(degrees)) + item("nonlinearity", sharesText(nonlinearities));
}

std::string frontText(const SearchResult& result) {
    const Snapshot& run = result.run;
    const std::vector<Entry> entries = entriesOf(run);
    const auto known =
        mapped(run.history.front, [](const CandidatePtr& each) { return each->known; });
    return fmt::format("{}\n\n{}\n", outcomeText(run, result.reached),
                       plainText(frontTable(entries, run.settings.problem.goal, false, known))) +
           longItem("first", "0x" + entries.front().function.hex()) +
           longItem("its route", entries.front().origin) +
           item("the others",
                "--output saves them, and convert --to csv or latex gives this table");
}

std::string placesText(std::span<const std::size_t> places) {
    constexpr std::size_t kMostListed = 6;
    return fmt::format("{}{}", fmt::join(places.first(std::min(kMostListed, places.size())), ", "),
                       places.size() > kMostListed
                           ? fmt::format(" and {} more", grouped(places.size() - kMostListed))
                           : "");
}

std::string membershipText(const FunctionClass& shared) {
    if (!shared.maioranaMcFarland) return "not bent";
    return *shared.maioranaMcFarland ? "inside" : "outside";
}

}  // namespace

std::string item(std::string_view label, std::string_view value) {
    return fmt::format("  {:<23} {}\n", label, value);
}

std::string functionText(const Entry& entry, const Analysis& a, const Goal& goal,
                         const std::vector<ClauseCheck>& checks, bool all) {
    std::string text = goalVerdictText(checks, a.n());
    if (goal.clauses.empty() || goal.target() || a.bent())
        text += fmt::format("{}: {}\n", verdictOf(a),
                            reasonFor(a, goal.target() ? *goal.target() : a.nearestTarget()));
    text += item("variables", std::to_string(a.n())) +
            item("nonlinearity", std::to_string(a.nonlinearity));
    text += item("degree", std::to_string(a.degree)) +
            item("weight", std::to_string(a.function.weight()));
    if (a.rotationSymmetric) text += item("rotation symmetric", "yes");
    text += longItem("hex", "0x" + a.function.hex()) + item("anf", anfSummary(a.anf, 64));
    if ((a.selfDual || a.antiSelfDual) && a.n() > 0 && a.n() <= kMaxAtlasVariables)
        text += item("atlas class",
                     grouped(classOf(a.function, Equivalence::Orthogonal).atlas.value()));
    const std::string_view genome = nounOf(entry.genome);
    if (!genome.empty()) text += longItem(genome, genomeText(entry.genome, entry.variables()));
    for (const auto& [property, count] : entry.gates())
        text += item(rowOf(property).label, valueText(property, count));
    if (!entry.symmetry.empty())
        text += item("symmetry", genome.empty() ? groupText(entry.symmetry, entry.function)
                                                : caveatFor(entry.genome, entry.symmetry));
    if (!entry.origin.empty() || !entry.route.empty())
        text += longItem(entry.route.empty() ? "origin" : "route",
                         entry.origin.empty() ? routeText(entry.route) : entry.origin);
    if (!all) return text;
    // The verdict, the invariants or a line above tell these.
    using enum Property;
    constexpr std::array kTold{Bent, SelfDual, AntiSelfDual, RotationSymmetric,
                               OutsideMaioranaMcFarland};
    for (const PropertyRow& row : propertiesOfFunctions())
        if (std::ranges::count(kTold, row.property) == 0 &&
            !contains(text, fmt::format("\n  {} ", row.label)))
            text += item(row.label, listedValueText(row, a, checks));
    text += annihilatorText(a.function) + invariantsText(a);
    if (a.dual) text += longItem("dual", "0x" + a.dual->hex());
    const auto start = std::span(a.spectrum).first(std::min(a.spectrum.size(), kLongestValue));
    return text + longItem("walsh", fmt::format("{}", fmt::join(start, " ")));
}

std::string flatText(const TruthTable& f) {
    const std::optional<Flat> flat = plainestFlat(f);
    if (!flat) return {};
    const bool isConstant = std::ranges::all_of(
        flat->basis, [&](Row step) { return f[flat->origin ^ step] == f[flat->origin]; });
    return item(isConstant ? "constant on" : "affine on",
                fmt::format("row {} plus the span of the rows {}", flat->origin,
                            fmt::join(flat->basis, ", ")));
}

std::string sboxText(const Sbox& box, std::size_t number, bool all) {
    std::string text =
        fmt::format("S-box {}: {} bits to {}, {}.\n", number, box.inputs(), box.outputs(),
                    box.isBijective() ? "bijective" : "not bijective");
    const Sbox::Summary summary = box.summary();
    for (const auto& [label, value] : {std::pair{"nonlinearity", summary.nonlinearity},
                                       {"degree", summary.degree},
                                       {"least degree", summary.leastDegree},
                                       {"differential uniformity", summary.differentialUniformity},
                                       {"boomerang uniformity", summary.boomerangUniformity}})
        if (value) text += item(label, std::to_string(*value));
    if (!all || !box.limitPassed().empty()) return text + '\n';
    constexpr int kLargestPrinted = 5;
    if (std::max(box.inputs(), box.outputs()) > kLargestPrinted)
        return text + item("tables", "too large to print; --json gives them") + '\n';
    for (const auto& [title, table] :
         {std::pair{"differences (DDT), a row for each input difference", box.differenceTable()},
          {"linear approximations (LAT), a row for each input mask", box.linearTable()}}) {
        text += fmt::format("  {}:\n", title);
        for (const auto& row : table) text += fmt::format("   {:>3}\n", fmt::join(row, " "));
    }
    return text + '\n';
}

std::string formulaCheckText(const FormulaCheck& check) {
    return fmt::format("f = {}\n{}. {}\n\n{}\n", formulaText(check.formula), verdictOf(check),
                       reasonFor(check), plainText(tableOf(check))) +
           longItem("latex", formulaLatex(check.formula));
}

std::string resultText(const SearchResult& result) {
    const Snapshot& snapshot = result.run;
    const Settings& settings = snapshot.settings;
    const Goal& goal = settings.problem.goal;
    // The verdict on the function says whether it meets a target.
    const bool listsClauses = !goal.isTargetAlone();
    const std::string ending =
        item("seed", std::to_string(settings.seed)) + item("to repeat", commandFor(snapshot));
    if (!snapshot.history.front.empty()) return frontText(result) + ending;
    if (snapshot.history.solutions.size() > 1)
        return findsText(result, listsClauses ? goal : Goal()) + ending;
    std::string text = outcomeText(snapshot, result.reached) + "\n";
    if (!result.hasBest()) return text + ending;
    if (settings.problem.rule())
        text += constructionText(snapshot, *settings.problem.rule());
    else if (const Tree tree = treeOf(result.best->genome); settings.problem.formula())
        text += formulaCheckText(checkFormula(simplifyFormula(tree), settings.problem.target())) +
                longItem("as evolved", formulaText(tree));
    else
        text += functionText(entryOf(result), result.analysis, goal,
                             listsClauses ? result.checks : std::vector<ClauseCheck>());
    const auto starts = settings.problem.starts.functions();
    if (!starts.empty()) {
        const Row index = result.best->route.at(0).startIndex.value();
        const Row rows = distanceBetween(result.analysis.function, starts[index]);
        text += item("distance",
                     counted(rows, "row") +
                         (starts.size() > 1 ? fmt::format(" from start function {}", index) : ""));
    }
    // Only the paper's scores mean something by themselves.
    if (!scoredTarget(settings.problem)) return text + ending;
    const int searched = settings.problem.searchedN();
    text += item(nameOf(settings.problem.fitness) +
                     (searched == settings.n() ? "" : fmt::format(" at n = {}", searched)),
                 fmt::format("{} of {}", scoreText(result.best->score.fitness),
                             scoreText(optimumOf(settings.problem))));
    return text + ending;
}

std::string classText(const FunctionClass& shared) {
    return item("canonical form", "0x" + shared.canonical.hex()) +
           item("functions", grouped(shared.size())) +
           item("automorphisms",
                fmt::format("{}, under {} equivalence", grouped(shared.automorphisms),
                            titleOf(shared.equivalence))) +
           item("degree", std::to_string(shared.degree)) +
           item("2-rank", std::to_string(shared.rank)) +
           item("linearity index", std::to_string(shared.linearityIndex)) +
           item("Maiorana-McFarland", membershipText(shared));
}

std::string classificationText(const Classification& result) {
    Table table{{"n", "degree", "2-rank", "index", "Maiorana-McFarland",
                 fmt::format("{} automorphisms", titleOf(result.equivalence)), "atlas",
                 "functions, from 0"}};
    std::size_t classified = 0;
    for (const auto& [shared, members] : result.classes) {
        classified += members.size();
        table.rows.push_back(
            {Table::number(shared.canonical.variables()), Table::number(shared.degree),
             Table::number(shared.rank), Table::number(shared.linearityIndex),
             membershipText(shared), grouped(shared.automorphisms),
             shared.atlas ? Table::number(*shared.atlas) : Table::Value(), placesText(members)});
    }
    std::string text =
        fmt::format("{}, under {} equivalence.\n", classesText(classified, result.classes.size()),
                    titleOf(result.equivalence));
    if (!table.rows.empty()) text += "\n" + plainText(table);
    return text + leftoversText(result);
}

std::string symmetriesText(const SymmetryList& list, std::span<const TruthTable> functions) {
    std::string text;
    for (std::size_t i = 0; i < functions.size(); ++i) {
        const std::optional<Symmetries>& found = list.each[i];
        if (!found) continue;
        text += fmt::format("{}Function {}, of {}:\n", text.empty() ? "" : "\n", i,
                            counted(functions[i].variables(), "variable"));
        text += item("automorphisms", groupWords(found->generatorMatrices(), found->automorphisms));
        text += item("fixed by", groupWords(found->fixing, found->fixingOrder));
        text += item("its rows", orbitsText({functions[i].variables(), found->fixing}));
        if (!found->fixing.empty()) text += item("as --group", generatorsText(found->fixing));
    }
    return text + leftoversText(list);
}

std::string leftoversText(const Leftovers& left) {
    std::string text;
    std::map<std::string, std::vector<std::size_t>> skipped;
    for (const auto& [function, reason] : left.skipped) skipped[reason].push_back(function);
    for (const auto& [reason, places] : skipped)
        text += fmt::format("Skipped {}: {}.\n", placesText(places), reason);
    if (!left.undecided.empty())
        text += fmt::format("Undecided, for lack of time: {}.\n", placesText(left.undecided));
    return text;
}

}  // namespace bentscope::cli
