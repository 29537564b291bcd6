#include "core/search/wording.h"

#include "core/boolean/anf.h"
#include "core/goal/bounds.h"
#include "core/methods/method.h"
#include "core/problem/lifting.h"
#include "core/search/setting_table.h"
#include "core/support/json.h"

namespace bentscope {
namespace {

/// Visits the settings that a run was given, with their values as text. The preset is always one.
void forEachGiven(const Request& request, auto visit) {
    for (const SettingRow& row : settingTable())
        if (const Json value = row.get(request);
            row.isGivenIn(request) || row.key == std::string_view("preset"))
            visit(row, value.is_string()         ? value.get<std::string>()
                       : value.is_number_float() ? fmt::format("{}", value.get<double>())
                                                 : value.dump());
}

std::string formulaAdvice(const Snapshot& snapshot) {
    const Settings& settings = snapshot.settings;
    const CandidatePtr best = snapshot.history.best();
    if (!best || best->score.merit < optimumOf(settings.problem)) return {};
    return fmt::format(
        "The best formula holds at every size that it was scored on, but {}at fewer than two "
        "others.",
        !settings.problem.goal.asks(Property::OutsideMaioranaMcFarland)
            ? ""
            : fmt::format("it is inside Maiorana-McFarland at n = {}, or holds ", settings.n()));
}

}  // namespace

std::string shellWord(std::string_view text) {
    if (std::ranges::all_of(text,
                            [](char c) { return isLetter(c) || isDigit(c) || isOneOf(c, "-.,"); }))
        return std::string(text);
    std::string quoted = "'";
    for (const char c : text) quoted += c == '\'' ? std::string("'\\''") : std::string(1, c);
    return quoted + '\'';
}

std::string flagFor(std::string key) {
    std::ranges::replace(key, '_', '-');
    if (key == "primary") return "--sizes";
    return (key.size() == 1 ? "-" : "--") + key;
}

std::string commandFor(const Settings& settings) {
    const Problem& problem = settings.problem;
    Request request = requestFor(settings);
    if (settings.method.row().usualSymmetry != nullptr && request.method)
        request.symmetry = settings.method.symmetry;
    if (!problem.starts.empty() && problem.starts.file.empty()) request.starts.file = "FILE";
    // What only constructions have goes first.
    std::string start = problem.formula() ? "construct --primary"
                        : problem.rule()  ? "construct"
                                          : "search";
    std::string rest;
    forEachGiven(request, [&](const SettingRow& row, std::string value) {
        if (problem.constructs() && !row.offered.rules && !row.offered.formulas) return;
        if (row.key == std::string_view("seeds") && !problem.rule()->seedFile.empty())
            value = problem.rule()->seedFile;
        (row.offered.functions ? rest : start) +=
            ' ' + flagFor(row.key) +
            (row.type == SettingType::Switch ? "" : ' ' + shellWord(value));
    });
    return "bentscope-cli " + start + rest + problem.starts.options;
}

std::string commandFor(const Snapshot& snapshot) {
    Settings settings = snapshot.settings;
    if (snapshot.status == Status::Running && snapshot.evaluations > 0)
        settings.budget = {snapshot.evaluations};
    return commandFor(settings);
}

std::string kindOf(const Settings& settings) {
    if (settings.problem.formula()) return "formula";
    if (settings.method.routing == Routing::AnyMethod) return "routes";
    return settings.problem.rule() ? "construction" : nameOf(settings.method.kind());
}

std::string choicesText(const Settings& settings) {
    std::string text = kindOf(settings);
    forEachGiven(requestFor(settings), [&](const SettingRow& row, const std::string& value) {
        if (!row.brief.empty()) text += ", " + fmt::format(fmt::runtime(row.brief), value);
    });
    return text;
}

std::string restartsText(const Snapshot& snapshot) {
    if (!snapshot.settings.method.takesRoutes()) return counted(snapshot.restarts, "restart");
    const std::vector<std::uint64_t>& ends = snapshot.history.restartMarks;
    const bool isBetween = !ends.empty() && ends.back() == snapshot.evaluations;
    return counted(snapshot.restarts + (isBetween ? 0 : 1), "turn");
}

std::string outcomeText(const Snapshot& snapshot, std::optional<double> reached) {
    constexpr auto kEndings = names("Stopped", "Found", "Not found",
                                    "Not found: a full score failed on fresh seeds", "Not found");
    const Problem& problem = snapshot.settings.problem;
    const std::string time = durationText(snapshot.seconds);
    if (snapshot.evaluations == 0)
        return fmt::format("Stopped after {}, before the first evaluation had ended.", time);
    std::string text(kEndings.at(static_cast<std::size_t>(snapshot.status)));
    std::string remark;
    if (problem.count > 1)
        text = fmt::format("Found {} of {}{}", grouped(snapshot.history.solutions.size()),
                           grouped(problem.count), wantsClasses(problem) ? " classes" : "");
    if (problem.goal.isTradeOff() && reached) {
        text = "Found a front of " + counted(snapshot.history.front.size(), "function");
    } else if (reached) {
        const Property property = problem.goal.extreme()->property;
        const double bound = boundOfExtreme(problem.goal, problem.n());
        const std::string value =
            fmt::format("{} {}", rowOf(property).label, valueText(property, reached));
        if (problem.count == 1)
            text = fmt::format("Found {}, {},", value,
                               reached == bound
                                   ? "the best possible"
                                   : "against a proved bound of " + valueText(property, bound));
        else if (snapshot.history.solutions.empty())
            remark = fmt::format(
                " With a count, a max or min must reach its proved bound, {}. The best has {}; to "
                "collect such functions, put that value in the goal.",
                valueText(property, bound), value);
    }
    if (snapshot.status == Status::Exhausted)
        remark = fmt::format(" A census proves that there is {}{}.",
                             snapshot.history.solutions.empty() ? "none" : "no other",
                             fixedGroupOf(snapshot.settings).value_or(Symmetry()).empty()
                                 ? ""
                                 : " under this group");
    text += " after " + counted(snapshot.evaluations, "evaluation");
    if (snapshot.restarts > 0) text += " and " + restartsText(snapshot);
    return fmt::format("{}, in {}.{}", text, time, remark);
}

std::string sampleNote(const Snapshot& snapshot) {
    if (snapshot.history.solutions.size() < 2 || snapshot.status == Status::Exhausted) return {};
    return "These finds are no even sample of the functions that meet the goal: a search favours "
           "what its method reaches easily.";
}

std::string detourText(const Settings& settings) {
    if (settings.method.takesRoutes()) return {};
    std::string text;
    if (const int from = settings.problem.searchedN(); from != settings.n())
        text = fmt::format(
            "Found with {} variables and lifted to {} by adding {}, which multiplies every |W| by "
            "{}.",
            from, settings.n(), liftTerms(from, settings.n()), bentAmplitude(settings.n() - from));
    if (const Row added = settings.method.addedLinear; added != 0)
        text += fmt::format("{}It is {} plus a function that the given group fixes.",
                            text.empty() ? "" : " ", anfText(affineTerms(added, false)));
    if (const Target target = searchedFor(settings).problem.target();
        target != settings.problem.target())
        text += fmt::format("{}Searched for as a {} function, since each of those is bent.",
                            text.empty() ? "" : " ", nameOf(target));
    return text;
}

std::string endlessNote(const Settings& settings) {
    const Problem problem = searchedFor(settings).problem;
    const Clause* extreme = problem.goal.extreme();
    if (extreme == nullptr || settings.budget.evaluations) return {};
    if (problem.goal.isTradeOff())
        return fmt::format(
            "This search has no limit. Stop it to keep the front so far, or give {} or {}.",
            setting("seconds"), setting("evaluations"));
    return fmt::format(
        "This search has no limit: it ends by itself only if the {} reaches {}, a proved bound at "
        "n = {}. Stop it to keep the best so far, or give {} or {}.",
        rowOf(extreme->property).label,
        valueText(extreme->property, boundOfExtreme(problem.goal, problem.n())), problem.n(),
        setting("seconds"), setting("evaluations"));
}

std::string adviceFor(const Snapshot& snapshot) {
    const Settings& settings = snapshot.settings;
    if (snapshot.status == Status::Found || snapshot.status == Status::Exhausted ||
        snapshot.evaluations == 0)
        return {};
    if (settings.problem.rule())
        return isUnpromising(*settings.problem.rule())
                   ? "The paper found none with this kind of seeds either. Seeds that work: mixed, "
                     "bent-and-dual, or a second family (" +
                         setting("seeds", "mixed") + ", " + setting("seeds", "bent-and-dual") +
                         ", " + setting("second", "4") + ")."
                   : "";
    if (settings.problem.formula()) return formulaAdvice(snapshot);
    if (!scoredTarget(settings.problem) || settings.method.takesRoutes()) return {};
    const std::vector<Clause> beyond = clausesBeyondTarget(settings.problem);
    if (beyond == std::vector<Clause>{{Property::OutsideMaioranaMcFarland}} &&
        snapshot.history.solutions.empty() && snapshot.history.best() &&
        snapshot.history.best()->score.fitness == optimumOf(settings.problem) &&
        settings.problem.minDegree() <= 2)
        return "The best function meets the target, but it is inside Maiorana-McFarland.";
    if (snapshot.status == Status::Running) return {};
    if (const std::string_view caution = settings.method.row().caution; !caution.empty())
        return std::string(caution);
    return isPublished(settings.method.preset)
               ? "A run of the paper's algorithm often gets stuck early; the fast preset restarts."
               : "";
}

}  // namespace bentscope
