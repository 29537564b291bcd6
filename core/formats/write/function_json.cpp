#include "core/formats/write/function_json.h"

#include "core/boolean/anf.h"
#include "core/boolean/annihilators.h"
#include "core/classes/invariants.h"
#include "core/formats/write/construction_export.h"
#include "core/formats/write/writers.h"
#include "core/search/settings_json.h"

namespace bentscope {
namespace {

constexpr Row kMostAnfTerms = 4096;

/// Adds its genome and its group.
void addMaking(Json& json, const Entry& entry) {
    addGenome(json, entry.genome, entry.variables(), entry.symmetry);
    for (const auto& [property, count] : entry.gates()) json[keyOf(property)] = plainNumber(count);
    const bool drawn = entry.settings && entry.settings->method.symmetry != SymmetryKind::None;
    if (entry.symmetry.empty() && !drawn) return;
    json["symmetry"] = toJson(entry.symmetry);
    if (!entry.symmetry.empty()) json["group"] = toJson(GroupFacts(entry.symmetry, entry.function));
}

/// Adds the steps that led to the find of a search, and how it stands to its start.
void addRoute(Json& json, const Entry& entry, const Problem& problem) {
    json["route"] = toJson(entry.route);
    if (const std::optional<int> from = liftedFrom(entry.route)) json["lifted_from"] = *from;
    const auto index = entry.route.empty() ? std::nullopt : entry.route.front().startIndex;
    if (!index || *index >= problem.starts.functions().size()) return;
    json["start_index"] = *index;
    json["distance"] = distanceBetween(entry.function, problem.starts.functions()[*index]);
}

void addTrial(Json& json, const Snapshot& snapshot, const ConstructionSettings& construction) {
    const Tree tree = treeOf(snapshot.history.best()->genome);
    const TruthTable rule = ruleOf(tree, construction);
    const Trial trial = putToTest(rule, construction, snapshot.settings.problem.target());
    json["tree"] = treeText(tree, terminalNames(construction));
    json["anf"] = ruleAnf(rule);
    const std::optional<Blocks> blocks = blocksOf(rule);
    json["blocks"] = blocks ? Json(blocksText(*blocks)) : Json();
    const KnownRule known = knownRuleOf(rule, construction.seeds);
    json["known"] = known != KnownRule::None && trial.standing != Standing::Fails
                        ? Json(nameOf(known))
                        : Json();
    json["trivial"] = trial.trivial;
    json["proved"] = trial.standing == Standing::Proved;
    json["standing"] = nameOf(trial.standing);
    json["verdict"] = trial.verdict;
    json["reason"] = trial.reason;
    if (trial.counterexample) json["counterexample"] = toJson(*trial.counterexample);
}

}  // namespace

Json annihilatorJson(const TruthTable& f, const Control& control) {
    const std::optional<Annihilator> least = leastAnnihilator(f, control);
    if (!least) return {};
    return {{"hex", least->function.hex()}, {"of", least->ofComplement ? "complement" : "f"}};
}

Json flatJson(const TruthTable& f, const Control& control) {
    const std::optional<Flat> flat =
        f.variables() > kMaxNormalVariables ? std::nullopt : plainestFlat(f, control);
    if (!flat) return {};
    return {{"origin", flat->origin}, {"basis", flat->basis}};
}

Json functionJson(const Analysis& analysis, Detail detail) {
    const int n = analysis.n();
    Json json{{"n", n}, {"hex", analysis.function.hex()}};
    if (detail != Detail::Brief && analysis.anf.weight() <= kMostAnfTerms)
        json["anf"] = anfText(monomials(analysis.anf));
    json["degree"] = analysis.degree;
    json["weight"] = analysis.function.weight();
    json["nonlinearity"] = analysis.nonlinearity;
    json["bent"] = analysis.bent();
    json["self_dual"] = analysis.selfDual;
    json["anti_self_dual"] = analysis.antiSelfDual;
    json["rotation_symmetric"] = analysis.rotationSymmetric;
    if (n % 2 == 0) {
        const Tally tally = analysis.tally(Target::SelfDual);
        json["fit1"] = tally.matches;
        json["fit2"] = plainNumber(fitnessOf(tally, n, Fitness::Fit2));
    }
    if (detail != Detail::All) return json;
    json["walsh"] = analysis.spectrum;
    if (analysis.dual) json["dual"] = analysis.dual->hex();
    const auto [rank, subspace, maioranaMcFarland] = invariantsOf(analysis.function);
    json["rank"] = valueOrNull(rank);
    json["linearity_index"] = subspace ? Json(subspace->dimension()) : Json();
    json["linearity_subspace"] = subspace ? Json(subspace->basis()) : Json();
    if (analysis.bent()) json["maiorana_mcfarland"] = valueOrNull(maioranaMcFarland);
    // The one dear property that is known by now.
    if (maioranaMcFarland) json[keyOf(Property::OutsideMaioranaMcFarland)] = !*maioranaMcFarland;
    for (const PropertyRow& row : propertiesOfFunctions())
        if (const std::string key = keyOf(row.property); !json.contains(key))
            json[key] =
                n > row.listedUpTo ? Json() : valueJson(row.property, row.value(analysis, {}));
    json["annihilator"] = n > rowOf(Property::FastAlgebraicImmunity).listedUpTo
                              ? Json()
                              : annihilatorJson(analysis.function);
    json["flat"] = n > rowOf(Property::Normal).listedUpTo ? Json() : flatJson(analysis.function);
    return json;
}

Json entryJson(const Entry& entry, const Analysis& analysis, Detail detail) {
    Json json = functionJson(analysis, detail);
    if (!entry.name.empty()) json["name"] = entry.name;
    addMaking(json, entry);
    if (!entry.origin.empty()) json["origin"] = entry.origin;
    if (entry.settings) json["settings"] = toJson(*entry.settings, entry.route);
    return json;
}

Json entryJson(const Entry& entry) {
    return entryJson(entry, Analysis(entry.function));
}

Json resultJson(const SearchResult& result) {
    const Snapshot& snapshot = result.run;
    const Candidate& best = *result.best;
    const Entry entry = entryOf(result);
    Json json = stamp(kFunctionsFormat);
    json["found"] = result.found;
    if (snapshot.status == Status::Exhausted) json["exhausted"] = true;
    json["evaluations"] = snapshot.evaluations;
    json["restarts"] = snapshot.restarts;
    json["seconds"] = snapshot.seconds;
    json["best_fitness"] = plainNumber(best.score.fitness);
    json["settings"] = toJson(snapshot.settings, entry.route);
    json["function"] = functionJson(result.analysis);
    const Problem& problem = snapshot.settings.problem;
    if (!problem.constructs()) json["goal"] = toJson(result.checks);
    if (!problem.constructs()) addRoute(json, entry, problem);
    if (problem.searchedN() != problem.n()) json["lifted_from"] = problem.searchedN();
    if (!problem.constructs() && !entry.origin.empty()) json["origin"] = entry.origin;
    if (problem.rule()) addTrial(json, snapshot, *problem.rule());
    if (problem.formula()) {
        addFormula(json, checkFormula(simplifyFormula(treeOf(best.genome)), problem.target()));
        json["evolved"] = genomeText(best.genome, problem);
    }
    addMaking(json, entry);
    if (problem.count == 1 && !problem.goal.isTradeOff()) return json;
    json["functions"] = Json::array();
    for (const CandidatePtr& find : snapshot.history.finds()) {
        Entry each = entryOf(snapshot.settings, *find);
        each.settings.reset();
        const Analysis analysis(each.function);
        Json& item = json["functions"].emplace_back(entryJson(each, analysis));
        if (snapshot.settings.method.takesRoutes()) addRoute(item, each, problem);
        if (problem.goal.isTradeOff())
            item["goal"] = toJson(checkGoal(analysis, problem.goal, {}, find->known));
    }
    return json;
}

std::string writeJson(std::span<const Entry> entries) {
    Json json = stamp(kFunctionsFormat);
    // One function has the shape of a search's result as well, so scripts can take either.
    if (const Entry& first = entries.front(); entries.size() == 1) {
        if (first.settings) json["settings"] = toJson(*first.settings, first.route);
        const Analysis analysis(first.function);
        json["function"] = functionJson(analysis);
        addMaking(json, first);
        json["functions"].push_back(entryJson(first, analysis));
    } else {
        for (const Entry& entry : entries) json["functions"].push_back(entryJson(entry));
    }
    return printJson(json);
}

}  // namespace bentscope
