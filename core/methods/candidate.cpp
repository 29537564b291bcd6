#include "core/methods/candidate.h"

#include "core/methods/method.h"
#include "core/problem/lifting.h"
#include "core/support/json.h"

namespace bentscope {

std::vector<TruthTable> terminalTables(int n, const Symmetry& symmetry, const Control& control) {
    if (symmetry.empty()) return variableTables(n);
    const Orbits orbits(n, symmetry, SIZE_MAX, control);
    std::vector<TruthTable> tables;
    tables.reserve(n);
    for (int i = 0; i < n; ++i) {
        if (n > kLargestQuick) control.check();
        tables.push_back(TruthTable::from(
            n, [&](Row x) { return (orbits.representatives[orbits.orbitOf[x]] >> i) & 1; }));
    }
    return tables;
}

TruthTable functionOf(const Settings& settings, const Candidate& candidate) {
    if (settings.problem.searchedN() != settings.n())
        return lifted(functionOf(searchedFor(settings), candidate), settings.n());
    if (candidate.function) return *candidate.function;
    return settings.method.row().functionOf(settings, candidate) ^
           TruthTable::linear(settings.n(), candidate.added);
}

TruthTable functionOfGenes(const Settings& settings, const Candidate& candidate) {
    if (candidate.symmetry.empty()) return {settings.n(), candidate.genes};
    const Orbits orbits(settings.n(), candidate.symmetry);
    if (candidate.genes.size() != wordsFor(orbits.count()))
        throw Error("the stored genes do not fit the stored symmetry");
    return orbits.expand(candidate.genes);
}

std::string treeCaveat(const Symmetry& symmetry) {
    if (symmetry.empty()) return {};
    return fmt::format(
        "This tree is read at the lowest row of each orbit under {}. On its own it is not a "
        "formula for the function.",
        symmetryText(symmetry));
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

Json toJson(const Candidate& candidate, const Settings& settings) {
    Json json{{"rank", candidate.score.merit},
              {"fitness", candidate.score.fitness},
              {"evaluation", candidate.evaluation},
              {"nonlinearity", candidate.nonlinearity},
              {"matches", candidate.matches},
              {"symmetry", toJson(candidate.symmetry)},
              {"point", candidate.point}};
    if (settings.method.row().genome == GenomeKind::Tree)
        json["tree"] = treeText(candidate.tree, settings.problem);
    else
        json["genes"] = genesText(candidate.genes);
    if (candidate.added != 0) json["added"] = candidate.added;
    for (const GroupRecord& group : candidate.pool) json["pool"].push_back(toJson(group));
    for (const auto& [property, value] : candidate.known) json["known"][nameOf(property)] = value;
    return json;
}

Candidate candidateFromJson(const Json& json, const Settings& settings) {
    Candidate candidate{
        .score = {field<double>(json, "rank"), field<double>(json, "fitness")},
        .evaluation = field<std::uint64_t>(json, "evaluation"),
        .nonlinearity = field<std::int32_t>(json, "nonlinearity"),
        .matches = field<std::uint32_t>(json, "matches"),
        .symmetry = symmetryFromJson(listMember(json, "symmetry"), settings.problem.searchedN()),
        .point = listField<float>(json, "point"),
        .added = optionalField<Row>(json, "added").value_or(0)};
    if (json.contains("known"))
        for (const auto& item : json["known"].items())
            candidate.known[parseName<Property>(item.key(), "a known value")] =
                valueAs<double>(item.value(), "known");
    if (json.contains("pool"))
        for (const Json& group : listMember(json, "pool"))
            candidate.pool.push_back(groupRecordFromJson(group));
    if (settings.method.row().genome == GenomeKind::Tree)
        candidate.tree = parseTree(field<std::string>(json, "tree"), settings.problem);
    else
        candidate.genes = parseGenes(field<std::string>(json, "genes"));
    return candidate;
}

}  // namespace bentscope
