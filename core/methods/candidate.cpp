#include "core/methods/candidate.h"

#include "core/construction/formula/formula.h"
#include "core/methods/method.h"
#include "core/problem/lifting.h"
#include "core/support/json.h"
#include "core/support/lists.h"

namespace bentscope {
namespace {

/// Empty for a tree.
std::vector<Word> genesIn(const Genome& genome) {
    return std::visit(Cases{[](const Tree&) { return std::vector<Word>(); },
                            [](const Circuit& circuit) { return genesOf(circuit); },
                            [](const auto& values) { return values.genes; }},
                      genome);
}

/// For a construction, its result on the first seed set. For a formula, its function at the largest
/// of the sizes.
TruthTable functionOfTree(const Tree& tree, const Problem& problem, const Symmetry& symmetry) {
    if (const auto* rule = problem.rule()) return construct(ruleOf(tree, *rule), rule->sets.at(0));
    if (problem.formula()) return functionOfFormula(tree, problem.n());
    return evaluate(tree, terminalTables(problem.n(), symmetry));
}

/// The whole of it, for a checkpoint.
void saveGenome(Json& json, const Genome& genome, const Problem& problem) {
    const auto* point = std::get_if<ProjectedPoint>(&genome);
    // The format has this key for every method.
    json["point"] = point != nullptr ? point->values : std::vector<float>();
    if (const auto* tree = std::get_if<Tree>(&genome))
        json["tree"] = treeText(*tree, problem);
    else
        json["genes"] = genesText(genesIn(genome));
    if (const auto* state = std::get_if<TabuState>(&genome))
        for (const GroupRecord& group : state->pool) json["pool"].push_back(toJson(group));
}

Genome loadGenome(const Json& json, Method method, const Problem& problem) {
    const auto genes = [&] { return parseGenes(field<std::string>(json, "genes")); };
    switch (method) {
        case Method::Tree: return parseTree(field<std::string>(json, "tree"), problem);
        case Method::Bitstring: return Bitstring{genes()};
        case Method::Projection: return ProjectedPoint{genes(), listField<float>(json, "point")};
        case Method::Cartesian: return circuitOf(genes(), problem.searchedN());
        case Method::Tabu: break;
    }
    TabuState state{genes(), {}};
    if (json.contains("pool"))
        for (const Json& group : listMember(json, "pool"))
            state.pool.push_back(groupRecordFromJson(group));
    return state;
}

}  // namespace

TruthTable functionOf(const Genome& genome, const Problem& problem, const Symmetry& symmetry) {
    const int n = problem.n();
    return std::visit(
        Cases{[&](const Tree& tree) { return functionOfTree(tree, problem, symmetry); },
              [&](const Circuit& gates) { return evaluate(gates, terminalTables(n, symmetry)); },
              [&](const auto& values) {
                  if (symmetry.empty()) return TruthTable(n, values.genes);
                  const Orbits orbits(n, symmetry);
                  if (values.genes.size() != wordsFor(orbits.count()))
                      throw Error("the stored genes do not fit the stored symmetry");
                  return orbits.expand(values.genes);
              }},
        genome);
}

std::string_view nounOf(const Genome& genome) {
    if (std::holds_alternative<Circuit>(genome)) return "circuit";
    const auto* tree = std::get_if<Tree>(&genome);
    return tree != nullptr && !tree->empty() ? "tree" : "";
}

std::string genomeText(const Genome& genome, const Problem& problem) {
    const auto* circuit = std::get_if<Circuit>(&genome);
    return circuit != nullptr ? circuitText(*circuit) : treeText(std::get<Tree>(genome), problem);
}

Tree treeOf(const Genome& genome) {
    return std::visit(Cases{[](const Tree& tree) { return tree; },
                            [](const Circuit& gates) { return unfolded(gates, kMaxTreeNesting); },
                            [](const auto& /*values*/) { return Tree(); }},
                      genome);
}

std::optional<Netlist> netlistOf(const Genome& genome, int n, const Symmetry& symmetry) {
    if (!symmetry.empty() || nounOf(genome).empty()) return std::nullopt;
    const auto* circuit = std::get_if<Circuit>(&genome);
    return circuit != nullptr ? netlistOf(*circuit) : Netlist(n, std::get<Tree>(genome));
}

KnownValues gatesOf(const Genome& genome, int n, const Symmetry& symmetry) {
    const std::optional<Netlist> netlist = netlistOf(genome, n, symmetry);
    return netlist ? KnownValues{{Property::Gates, netlist->gateCount()}} : KnownValues();
}

std::string genomeDot(const Genome& genome, int n, const Symmetry& symmetry) {
    const auto* circuit = std::get_if<Circuit>(&genome);
    const std::string caveat = caveatFor(genome, symmetry);
    return circuit != nullptr ? circuitDot(*circuit, caveat)
                              : treeDot(std::get<Tree>(genome), variableNames(n), caveat);
}

std::string caveatFor(const Genome& genome, const Symmetry& symmetry) {
    if (symmetry.empty() || nounOf(genome).empty()) return {};
    return fmt::format(
        "This {} is read at the lowest row of each orbit under {}. On its own it {} the function.",
        nounOf(genome), symmetryText(symmetry),
        std::holds_alternative<Tree>(genome) ? "is not a formula for" : "does not compute");
}

void addGenome(Json& json, const Genome& genome, const Problem& problem, const Symmetry& symmetry) {
    const std::string key(nounOf(genome));
    if (key.empty()) return;
    if (!std::holds_alternative<Tree>(genome)) addGenome(json, treeOf(genome), problem, symmetry);
    json[key] = genomeText(genome, problem);
    if (!symmetry.empty()) json[key + "_note"] = caveatFor(genome, symmetry);
}

Genome genomeIn(const Json& json, const Problem& problem) {
    if (const auto text = optionalField<std::string>(json, "circuit"))
        return parseCircuit(*text, problem.n());
    const auto text = optionalField<std::string>(json, "tree");
    return text ? parseTree(*text, problem) : Tree();
}

std::size_t bytesOf(const Genome& genome) {
    return std::visit(
        Cases{[](const Tree& tree) { return std::span(tree).size_bytes(); },
              [](const Circuit& circuit) { return std::span(circuit.gates).size_bytes(); },
              [](const auto& values) { return std::span(values.genes).size_bytes(); }},
        genome);
}

std::string genesText(std::span<const Word> genes) {
    return fmt::format("{:016x}", fmt::join(genes, ""));
}

std::vector<Word> parseGenes(std::string_view text) {
    std::vector<Word> genes;
    for (std::size_t at = 0; at < text.size(); at += 16)
        genes.push_back(TruthTable::fromHex(6, text.substr(at, 16)).words().front());
    return genes;
}

Score meanOf(std::span<const Score> scores) {
    Score sum;
    for (const Score& score : scores) sum = {sum.merit + score.merit, sum.fitness + score.fitness};
    const auto count = static_cast<double>(scores.size());
    return {sum.merit / count, sum.fitness / count};
}

TruthTable functionOf(const Settings& settings, const Candidate& candidate) {
    if (settings.problem.searchedN() != settings.n())
        return lifted(functionOf(searchedFor(settings), candidate), settings.n());
    if (candidate.function) return *candidate.function;
    return functionOf(candidate.genome, settings.problem, candidate.symmetry) ^
           TruthTable::linear(settings.n(), candidate.added);
}

void saveWaypoints(Json& json, const std::vector<Waypoint>& waypoints) {
    for (const auto& [function, symmetry, pool] : waypoints)
        json["waypoints"].push_back(
            {{"hex", function.hex()},
             {"symmetry", toJson(symmetry)},
             {"pool", mapped(pool, [](const GroupRecord& each) { return toJson(each); })}});
}

std::vector<Waypoint> loadWaypoints(const Json& json, const RouteSteps& route) {
    std::vector<Waypoint> waypoints;
    if (!json.contains("waypoints")) return waypoints;
    for (const Json& each : listMember(json, "waypoints")) {
        if (waypoints.size() == route.size()) throw Error("a route has more waypoints than steps");
        const int n = route[waypoints.size()].n;
        waypoints.push_back({TruthTable::fromHex(n, field<std::string>(each, "hex")),
                             symmetryFromJson(listMember(each, "symmetry"), n),
                             mapped(listMember(each, "pool"), groupRecordFromJson)});
    }
    return waypoints;
}

Json toJson(const Candidate& candidate, const Settings& settings) {
    Json json{{"rank", candidate.score.merit},      {"fitness", candidate.score.fitness},
              {"evaluation", candidate.evaluation}, {"nonlinearity", candidate.nonlinearity},
              {"matches", candidate.matches},       {"symmetry", toJson(candidate.symmetry)}};
    saveGenome(json, candidate.genome, settings.problem);
    if (candidate.added != 0) json["added"] = candidate.added;
    for (const auto& [property, value] : candidate.known) json["known"][nameOf(property)] = value;
    if (!candidate.route.empty()) json["route"] = toJson(candidate.route);
    if (candidate.isMadeInSteps()) json["hex"] = candidate.function->hex();
    saveWaypoints(json, candidate.waypoints);
    return json;
}

Candidate candidateFromJson(const Json& json, const Settings& settings) {
    const RouteSteps route =
        json.contains("route") ? routeStepsFromJson(listMember(json, "route")) : RouteSteps();
    const Method method =
        route.empty() ? settings.method.kind() : lastMethodOf(route).value_or(Method::Bitstring);
    Candidate candidate{
        .score = {field<double>(json, "rank"), field<double>(json, "fitness")},
        .evaluation = field<std::uint64_t>(json, "evaluation"),
        .nonlinearity = field<std::int32_t>(json, "nonlinearity"),
        .matches = field<std::uint32_t>(json, "matches"),
        .genome = loadGenome(json, method, settings.problem),
        .symmetry = symmetryFromJson(listMember(json, "symmetry"), settings.problem.searchedN()),
        .added = optionalField<Row>(json, "added").value_or(0),
        .route = route,
        .waypoints = loadWaypoints(json, route)};
    if (json.contains("hex") || candidate.isMadeInSteps())
        candidate.function =
            TruthTable::fromHex(settings.problem.searchedN(), field<std::string>(json, "hex"));
    if (json.contains("known"))
        for (const auto& item : json["known"].items())
            candidate.known[parseName<Property>(item.key(), "a known value")] =
                valueAs<double>(item.value(), "known");
    return candidate;
}

}  // namespace bentscope
