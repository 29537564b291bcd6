#include "core/methods/cartesian/circuit_evaluator.h"
#include "core/methods/cartesian/generation.h"
#include "core/methods/evolution/objective.h"
#include "core/support/json.h"

// The population is the parent and its children, and the depth is the number of columns.
namespace bentscope {
namespace {

constexpr int kUsualRows = 6;

/// Fewer columns get more rows, so that the grid keeps its gates.
CircuitRules circuitRulesOf(const Settings& settings) {
    const MethodSettings& method = settings.method;
    const auto [gates, xorBias] = std::get<CircuitParameters>(method.parameters);
    return {.variables = settings.n(),
            .columns = method.maxDepth,
            .rows = (static_cast<int>(gates) + method.maxDepth - 1) / method.maxDepth,
            .mutation = method.mutation,
            .xorBias = xorBias};
}

Json circuitMemberJson(const Generation::Member& member) {
    Json json{{"genome", genesText(genesOf(member.circuit))}, {"skipped", member.skipped}};
    if (member.score)
        json.update({{"rank", member.score->merit}, {"fitness", member.score->fitness}});
    return json;
}

/// Cartesian GP's (1 + λ) loop. A step evaluates the next child whose active gates have changed.
class CircuitEvolution final : public Attempt {
public:
    CircuitEvolution(const Settings& settings, Random random, ScoreCache cache,
                     const Control& control)
        : rules_(circuitRulesOf(settings)),
          childCount_(settings.method.population - 1),
          optimum_(optimumOf(settings.problem)),
          random_(random),
          symmetry_(drawSymmetry(settings, random_, control)),
          evaluator_(terminalTables(rules_.variables, symmetry_, control),
                     static_cast<std::size_t>(rules_.columns) * rules_.rows),
          scorer_(settings, cache),
          generation_{.parent = {drawCircuit(rules_, random_)}} {}

    Step step(std::uint64_t /*room*/, const Control& control) override {
        Generation::Member& member = nextMember();
        const Score score =
            member.score.emplace(scorer_.score(evaluator_, member.circuit, control));
        return {score, score.merit >= optimum_ ? scorer_.confirm(latest()) : Outcome::Continue};
    }

    Step watchedStep(std::optional<Breeding>& record, const Control& control) override {
        const Step made = step(1, control);
        if (generation_.latest())
            record = {.score = made.score, .generation = std::make_shared<Generation>(generation_)};
        return made;
    }

    Candidate latest() override {
        const auto child = generation_.latest();
        const Circuit& circuit =
            (child ? generation_.children[*child] : generation_.parent).circuit;
        Candidate candidate{.genome = circuit, .symmetry = symmetry_};
        scorer_.describe(evaluator_, circuit, candidate);
        return candidate;
    }

    Score meanScore() const override {
        std::vector<Score> scores{generation_.parent.score.value_or(Score())};
        for (const Generation::Member& child : generation_.children)
            if (child.score) scores.push_back(*child.score);
        return meanOf(scores);
    }

    Json save() const override {
        return {{"random", random_.state()},
                {"parent", circuitMemberJson(generation_.parent)},
                {"children", mapped(generation_.children, circuitMemberJson)}};
    }

    void load(const Json& json) override {
        random_ = storedRandom(json);
        generation_.parent = memberFrom(member(json, "parent"));
        for (const Json& child : listMember(json, "children"))
            generation_.children.push_back(memberFrom(child));
    }

private:
    /// The one to evaluate now: the first parent, and after it a child.
    Generation::Member& nextMember() {
        if (!generation_.parent.score) return generation_.parent;
        // This ends, since each child may change a gene of the output's gate.
        while (!generation_.waiting()) breed();
        return generation_.children[*generation_.waiting()];
    }

    void breed() {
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

    Generation::Member memberFrom(const Json& json) const {
        Generation::Member made{
            .circuit = circuitOf(parseGenes(field<std::string>(json, "genome")), rules_.variables),
            .skipped = field<bool>(json, "skipped")};
        if (made.circuit.rows != rules_.rows || made.circuit.columns() != rules_.columns)
            throw Error("a stored circuit is not {} columns of {} gates", rules_.columns,
                        rules_.rows);
        if (json.contains("rank"))
            made.score = {field<double>(json, "rank"), field<double>(json, "fitness")};
        return made;
    }

    CircuitRules rules_;
    std::size_t childCount_;
    double optimum_;
    Random random_;
    Symmetry symmetry_;
    CircuitEvaluator evaluator_;
    TableScorer scorer_;
    Generation generation_;
};

void tuneCircuits(Settings& settings, std::optional<int> maxDepth) {
    const int columns = settings.n() / 2 + 4;
    MethodSettings& method = settings.method;
    settings.budget = {};
    method.population = 5;
    method.mutation = 0.02;
    method.maxDepth = maxDepth.value_or(columns);
    method.patience = 500 * static_cast<std::uint64_t>(columns);
    method.shaping = usualShaping(settings.problem);
    method.parameters = CircuitParameters{.gates = static_cast<std::uint32_t>(columns * kUsualRows),
                                          .xorBias = 0.3};
}

void requireValidCircuits(const Settings& settings) {
    const MethodSettings& method = settings.method;
    requireWithin("the population, a parent and its children,", method.population, 2, 1000);
    requireWithin("the number of gates", std::get<CircuitParameters>(method.parameters).gates, 1U,
                  std::uint32_t{kMostGates - kMaxDepth});
    const CircuitRules rules = circuitRulesOf(settings);
    if (settings.problem.goal.target() && method.symmetry == SymmetryKind::None &&
        mostVariablesOf(rules.columns, rules.rows) < rules.variables)
        throw Error("a circuit of {} cannot hold all {} variables, as a bent function must",
                    counted(rules.columns, "column"), rules.variables);
}

double circuitBytes(const Settings& settings) {
    const CircuitRules rules = circuitRulesOf(settings);
    const double gates = rules.columns * rules.rows;
    // The variables' tables are held a second time while a find is checked.
    return (2 * rules.variables + 1) * (rowCount(rules.variables) / 8.0) +
           gates * static_cast<double>(sizeof(Word) * kBlockWords +
                                       sizeof(Circuit::Gate) * settings.method.population);
}

}  // namespace

constinit const MethodRow kCartesianMethod{.noun = "Cartesian GP",
                                           .meaning = "Evolve a grid of gates.",
                                           .parameters = CircuitParameters(),
                                           .hasGates = true,
                                           .breeds = true,
                                           .tune = tuneCircuits,
                                           .requireValid = requireValidCircuits,
                                           .bytesNeeded = circuitBytes,
                                           .begin = beginAs<CircuitEvolution>};

}  // namespace bentscope
