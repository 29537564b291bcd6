#include "core/search/setting_table.h"

#include "core/methods/method.h"
#include "core/support/json.h"

namespace bentscope {
namespace {

constexpr Offered kAll{true, true, true};
constexpr Offered kFunctions{true, false, false};
constexpr Offered kRules{false, true, false};
constexpr Offered kFormulas{false, false, true};
constexpr Offered kNotRules{true, false, true};
constexpr Offered kNotFormulas{true, true, false};
constexpr Offered kNone{false, false, false};

/// Completes a row whose values are of type T, and go where `place` says.
template <class T>
SettingRow typedRow(SettingRow row, auto place) {
    row.type = NamedEnum<T>              ? SettingType::Name
               : std::is_same_v<T, bool> ? SettingType::Switch
                                         : SettingType::Number;
    if constexpr (NamedEnum<T>) row.choices = choicesOf<T>();
    row.set = [place, key = row.key](Request& request, const Json& json) {
        place(request) = valueAs<T>(json, key);
    };
    row.read = [place](Request& request, std::string_view text, std::string_view name) {
        place(request) = parseTyped<T>(text, name);
    };
    return row;
}

template <class T>
SettingRow rowFor(T Request::* member, SettingRow row) {
    row.get = [member](const Request& request) { return valueOrNull<ValueIn<T>>(request.*member); };
    return typedRow<ValueIn<T>>(std::move(row),
                                [member](Request& request) -> T& { return request.*member; });
}

template <class T>
SettingRow rowFor(T ConstructionSettings::* member, SettingRow row) {
    row.offered = kRules;
    row.get = [member](const Request& request) {
        return request.construction ? valueOrNull<T>(*request.construction.*member) : Json();
    };
    return typedRow<T>(std::move(row), [member](Request& request) -> T& {
        if (!request.construction) request.construction = ConstructionSettings();
        return *request.construction.*member;
    });
}

/// A setting that is typed and stored as a text, and left open while it is empty.
template <class T>
SettingRow textRow(T Request::* member, auto textOf, auto parse, SettingRow row) {
    row.get = [=](const Request& request) {
        return request.*member == T() ? Json() : Json(textOf(request.*member));
    };
    row.read = [=](Request& request, std::string_view text, std::string_view) {
        request.*member = parse(text);
    };
    row.set = [=, key = row.key](Request& request, const Json& json) {
        request.*member = parse(valueAs<std::string>(json, key));
    };
    return row;
}

/// The sizes are one text, because a list in a plan is an axis of its grid.
SettingRow formulaSizesRow(SettingRow row) {
    row = textRow(&Request::formulaSizes, sizesText, parseSizes, std::move(row));
    row.set = [](Request& request, const Json& json) {
        if (!json.is_string() && !json.is_boolean())
            throw Error(R"("primary" must be true, or the sizes as one text, such as "6,8,10")");
        if (json == false) return;
        request.formulaSizes =
            json == true ? usualFormulaSizes(request.target) : parseSizes(json.get<std::string>());
    };
    return row;
}

SettingRow goalRow(SettingRow row) {
    row = textRow(
        &Request::goal, [](const std::optional<Goal>& goal) { return goalText(*goal); },
        [](std::string_view text) { return parseGoal(text); }, std::move(row));
    row.set = [](Request& request, const Json& json) {
        // What is stored opens, however long.
        request.goal = parseGoal(valueAs<std::string>(json, "goal"), SIZE_MAX);
    };
    return row;
}

/// What is typed may also be a file.
SettingRow symmetryRow(SettingRow row) {
    row = rowFor(&Request::symmetry, std::move(row));
    row.read = [choices = row.choices](Request& request, std::string_view text,
                                       std::string_view name) {
        if (std::ranges::count(namesOf(SymmetryKind{}), text) != 0) {
            request.symmetry = parseName<SymmetryKind>(text, name);
            return;
        }
        if (std::error_code unknown; text != "-" && !std::filesystem::exists(text, unknown))
            throw Error(
                "{} must be one of {}, or a saved result or function; there is no file \"{}\"",
                name, fmt::join(choices, ", "), text);
        request.symmetryFile = text;
        request.symmetry = SymmetryKind::Given;
    };
    return row;
}

SettingRow startRow(SettingRow row) {
    row.get = [](const Request& request) {
        return request.starts.file.empty() ? Json() : Json(request.starts.file);
    };
    row.read = [](Request& request, std::string_view text, std::string_view name) {
        if (text.empty()) throw Error("{} needs the name of a file", name);
        request.starts.file = text;
    };
    row.set = [read = row.read](Request& request, const Json& json) {
        read(request, valueAs<std::string>(json, "start"), "\"start\"");
    };
    return row;
}

template <bool MethodRow::* Has>
bool methodHas(const Settings& settings) {
    return settings.method.row().*Has;
}

bool isTabu(const Settings& settings) {
    return settings.method.kind() == Method::Tabu;
}

bool hasGroup(const Settings& settings) {
    return !settings.method.group.empty();
}

std::vector<SettingRow> makeSettingTable() {
    return {
        rowFor(&Request::n,
               {"n", "Variables", "The number of variables, from 2 to 24; even for a bent function",
                "", kFunctions}),
        rowFor(&Request::method,
               {"method", "Method", "Default: routes by any method that suits the goal", "",
                kFunctions}),
        goalRow({"goal", "Goal", "What to find, such as \"balanced, nonlinearity >= 116\"", "{}",
                 kFunctions}),
        startRow({"start", "Start from", "Improve the functions of this file, which gives n",
                  "from {}", kFunctions}),
        rowFor(&Request::within, {"within", "Within", "Change at most this many rows of the start",
                                  "within {} rows", kFunctions}),
        rowFor(&Request::target,
               {"target", "Target", "What to find, if there is no goal (default self-dual)", "{}"}),
        rowFor(&Request::fitness, {"fitness", "Fitness",
                                   "Default: fit2 for a dual target, nonlinearity for bent, peaks "
                                   "or clauses for another goal",
                                   "{}"}),
        rowFor(&Request::preset,
               {"preset", "Preset", "fast (default) is tuned; paper is the paper's algorithm", "{}",
                kNotFormulas}),
        rowFor(&Request::seed,
               {"seed", "Seed", "The same seed gives the same result (default: a fresh one)"}),
        rowFor(&Request::budget, {"evaluations", "Budget", "Stop after this many evaluations"}),
        rowFor(&Request::population, {"population", "Population",
                                      "The number of functions kept, from 3; for circuits, a "
                                      "parent and its children, from 2",
                                      "population {}", kAll, methodHas<&MethodRow::breeds>}),
        rowFor(&Request::maxDepth,
               {"max_depth", "Depth", "The depth of trees, or the columns of a circuit: 1 to 32",
                "depth {}", kAll, methodHas<&MethodRow::hasGates>}),
        rowFor(&Request::mutation, {"mutation", "Mutation",
                                    "The chance, from 0 to 1, that a child is mutated; for a "
                                    "circuit, the share of its genes",
                                    "mutation {}", kAll, methodHas<&MethodRow::breeds>}),
        rowFor(&Request::minDegree,
               {"min_degree", "Min. degree",
                "Only a function of this degree or more ends the search (default for formulas: 3)",
                "degree {} or more", kNotRules}),
        symmetryRow({"symmetry", "Symmetry",
                     "Or the file of a saved result or a function, to stay in its group. Default: "
                     "the one that "
                     "suits the method and the goal",
                     "symmetry {}", kFunctions}),
        textRow(
            &Request::group, generatorsText, parseGenerators,
            {"group", "Group", "Stay in the group of these maps, each as its columns: 2,4,1/1,4,2",
             "", kFunctions, hasGroup}),
        rowFor(&Request::addedLinear,
               {"added_linear", "Added linear",
                "That group fixes the result plus a.x, for this row a (default 0)", "", kFunctions,
                hasGroup}),
        rowFor(
            &Request::count,
            {"count", "How many",
             "Find this many distinct functions; they are no even sample of all", "", kFunctions}),
        rowFor(
            &Request::distinct,
            {"distinct", "Distinct", "With classes, no two of those functions are equivalent", "",
             kFunctions, [](const Settings& settings) { return settings.problem.count > 1; }}),
        rowFor(&Request::outside, {"outside", "Outside",
                                   "Only a function outside this completed class ends the search",
                                   "outside Maiorana-McFarland", kNotRules}),
        rowFor(&ConstructionSettings::from,
               {"from", "Seed size", "The number of variables of the seed functions f0..f3"}),
        rowFor(&ConstructionSettings::seeds,
               {"seeds", "Seeds", "The kind of the seed functions", "{} seeds"}),
        rowFor(
            &ConstructionSettings::second,
            {"second", "Added", "Replace x0, x1 by self-dual seeds g0..g3 of this many variables",
             "second seeds of {}"}),
        rowFor(&ConstructionSettings::scheme,
               {"scheme", "Scoring",
                "Score all seed sets (default), or the rest once the first is perfect", "{}"}),
        rowFor(&ConstructionSettings::allowTrivial,
               {"allow_trivial", "Allow trivial", "Accept a construction that depends on one seed",
                "trivial allowed"}),
        formulaSizesRow(
            {"primary", "Scored on",
             "The n that a formula is scored on (default 6,8,10; 6,10 for anti-self-dual)",
             "scored on {}", kFormulas}),
        rowFor(&Request::liftFrom,
               {"lift_from", "Lift from",
                "Search at this smaller n, and add products of two further variables",
                "lifted from {}", kFunctions}),
        rowFor(&Request::maxOrbits, {"max_orbits", "Most orbits",
                                     "Tabu search draws groups with about this many orbits at most",
                                     "up to {} orbits", kFunctions, isTabu}),
        rowFor(&Request::stepsPerOrbit, {"steps_per_orbit", "Steps/orbit",
                                         "The steps of one try of tabu search, for each orbit",
                                         "{} steps an orbit", kFunctions, isTabu}),
        rowFor(&Request::poolTries,
               {"pool_tries", "Pool tries",
                "The tries after which tabu search restarts with an empty pool", "{} tries a pool",
                kFunctions, isTabu}),
        rowFor(&Request::optimum,
               {"optimum", "Optimum", "The value of a fitness of your own that is a find",
                "optimum {}", kNone}),
    };
}

}  // namespace

bool SettingRow::isOfferedFor(const Problem& problem) const {
    return std::array{offered.functions, offered.rules, offered.formulas}.at(
        problem.subject.index());
}

bool SettingRow::isGivenIn(const Request& request) const {
    const Json value = get(request);
    // The settings of a rule are all null without one, so there it is 0 and false that say nothing.
    return value != get({}) && (offered.functions || (value != 0 && value != false));
}

const std::vector<SettingRow>& settingTable() {
    static const std::vector<SettingRow> kTable = makeSettingTable();
    return kTable;
}

const SettingRow& settingRow(std::string_view key) {
    std::vector<std::string_view> keys;
    for (const SettingRow& row : settingTable())
        if (keys.emplace_back(row.key) == key) return row;
    throw Error("\"{}\" is not a setting; the settings are {}", key, fmt::join(keys, ", "));
}

}  // namespace bentscope
