#include "core/methods/cartesian/circuit_evolution.h"

#include "core/methods/cartesian/circuit_text.h"
#include "core/support/json.h"

namespace bentscope {
namespace {

Json circuitMemberJson(const Generation::Member& member) {
    Json json{{"genome", genesText(genesOf(member.circuit))}, {"skipped", member.skipped}};
    if (member.score)
        json.update({{"rank", member.score->merit}, {"fitness", member.score->fitness}});
    return json;
}

}  // namespace

CircuitEvolution::CircuitEvolution(const Settings& settings, const CircuitRules& rules,
                                   Symmetry symmetry, Random random, ScoreCache cache,
                                   const Control& control)
    : rules_(rules),
      childCount_(settings.method.population - 1),
      optimum_(optimumOf(settings.problem)),
      symmetry_(std::move(symmetry)),
      random_(random),
      evaluator_(terminalTables(rules.variables, symmetry_, control),
                 static_cast<std::size_t>(rules.columns) * rules.rows),
      scorer_(settings, cache),
      generation_{.parent = {drawCircuit(rules_, random_)}} {}

Step CircuitEvolution::step(std::uint64_t /*room*/, const Control& control) {
    Generation::Member& member = nextMember();
    const Score score = member.score.emplace(scorer_.score(evaluator_, member.circuit, control));
    return {score, score.merit >= optimum_ ? scorer_.confirm(latest()) : Outcome::Continue};
}

Step CircuitEvolution::watchedStep(std::optional<Breeding>& record, const Control& control) {
    const Step made = step(1, control);
    if (generation_.latest())
        record = {.score = made.score, .generation = std::make_shared<Generation>(generation_)};
    return made;
}

Generation::Member& CircuitEvolution::nextMember() {
    if (!generation_.parent.score) return generation_.parent;
    // This ends, since each child may change a gene of the output's gate.
    while (!generation_.waiting()) breed();
    return generation_.children[*generation_.waiting()];
}

void CircuitEvolution::breed() {
    auto& [parent, children] = generation_;
    if (const auto survivor = generation_.survivor()) {
        std::swap(parent.circuit, children[*survivor].circuit);
        parent.score = children[*survivor].score;
    }
    const std::vector<bool> active = activeGates(parent.circuit);
    children.resize(childCount_);
    for (Generation::Member& child : children) {
        child.circuit = parent.circuit;
        mutate(child.circuit, rules_, random_);
        child.skipped = sameActiveGates(parent.circuit, active, child.circuit);
        child.score = child.skipped ? parent.score : std::nullopt;
    }
}

Candidate CircuitEvolution::latest() {
    const auto child = generation_.latest();
    const Circuit& circuit = (child ? generation_.children[*child] : generation_.parent).circuit;
    Candidate candidate{.score = {}, .genome = circuit, .symmetry = symmetry_};
    scorer_.describe(evaluator_, circuit, candidate);
    return candidate;
}

Score CircuitEvolution::meanScore() const {
    std::vector<Score> scores{generation_.parent.score.value_or(Score())};
    for (const Generation::Member& child : generation_.children)
        if (child.score) scores.push_back(*child.score);
    return meanOf(scores);
}

Json CircuitEvolution::save() const {
    return {{"random", random_.state()},
            {"parent", circuitMemberJson(generation_.parent)},
            {"children", mapped(generation_.children, circuitMemberJson)}};
}

Generation::Member CircuitEvolution::memberFrom(const Json& json) const {
    Generation::Member made{
        .circuit = circuitOf(parseGenes(field<std::string>(json, "genome")), rules_.variables),
        .skipped = field<bool>(json, "skipped")};
    if (made.circuit.rows != rules_.rows || made.circuit.columns() != rules_.columns)
        throw Error("a stored circuit is not {} columns of {} gates", rules_.columns, rules_.rows);
    if (json.contains("rank"))
        made.score = {field<double>(json, "rank"), field<double>(json, "fitness")};
    return made;
}

void CircuitEvolution::load(const Json& json) {
    random_ = storedRandom(json);
    generation_.parent = memberFrom(member(json, "parent"));
    for (const Json& child : listMember(json, "children"))
        generation_.children.push_back(memberFrom(child));
}

}  // namespace bentscope
