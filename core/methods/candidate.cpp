#include "core/methods/candidate.h"

#include "core/methods/method.h"
#include "core/problem/lifting.h"
#include "core/support/json.h"

namespace bentscope {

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
    for (const auto& [function, symmetry] : waypoints)
        json["waypoints"].push_back({{"hex", function.hex()}, {"symmetry", toJson(symmetry)}});
}

std::vector<Waypoint> loadWaypoints(const Json& json, const RouteSteps& route) {
    std::vector<Waypoint> waypoints;
    if (!json.contains("waypoints")) return waypoints;
    for (const Json& each : listMember(json, "waypoints")) {
        if (waypoints.size() == route.size()) throw Error("a route has more waypoints than steps");
        const int n = route[waypoints.size()].n;
        waypoints.push_back({TruthTable::fromHex(n, field<std::string>(each, "hex")),
                             symmetryFromJson(listMember(each, "symmetry"), n)});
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
