#include "core/methods/method.h"

#include "core/goal/bounds.h"
#include "core/problem/lifting.h"
#include "core/support/json.h"

namespace bentscope {

double workOfScore(const Settings& settings) {
    const Problem& problem = settings.problem;
    const double rows = rowCount(problem.n());
    // A group makes the table of each variable dense.
    const double ofTable = rows * (settings.method.symmetry == SymmetryKind::None ? 0.05 : 0.2);
    if (scoredTarget(problem)) return 400 + ofTable + (problem.minDegree() > 2 ? rows / 10 : 0);
    KnownValues values;
    for (const Clause& clause : followedClauses(problem)) values[clause.property] = 0;
    // A dear value is worked out only if the other clauses hold.
    const Work extra = workOfCheck(problem.n(), values) - workOfCheck(problem.n());
    return 600 + ofTable + rows * static_cast<double>(1 + values.size()) +
           static_cast<double>(extra) / 2;
}

Work workOfCheck(int n, const KnownValues& known) {
    const Work rows = rowCount(n);
    Work work = 5000 + 8 * rows;
    for (const auto& [property, value] : known) {
        if (rowOf(property).takesTransform) work += 20 * rows;
        // A dear value takes about as long as elimination on a matrix with a row for each row.
        if (rowOf(property).dearAbove && n <= kLargestQuick)
            work += 100 * rows + rows * rows * bentAmplitude(n) / 100;
    }
    return work;
}

const MethodRow& rowOf(Method method) {
    // In the order of `Method`.
    static constexpr std::array kRows{&kTreeMethod, &kBitstringMethod, &kProjectionMethod,
                                      &kTabuMethod, &kCartesianMethod};
    static_assert(kRows.size() == namesOf(Method{}).size());
    return *kRows.at(static_cast<std::size_t>(method));
}

const MethodRow& MethodSettings::row() const {
    return rowOf(kind());
}

Settings searchedFor(Settings settings) {
    settings.problem = lowered(settings.problem);
    Goal& goal = settings.problem.goal;
    if (!settings.method.row().followsMirror || settings.method.takesRoutes()) return settings;
    if (!isDual(settings.problem.target())) goal.add(clauseOf(kUsualTarget));
    if (goal.extreme() != nullptr)
        goal.add({goal.extreme()->property, Relation::AtLeast, boundOfExtreme(goal, settings.n())});
    return settings;
}

SymmetryKind usualSymmetry(const Settings& settings) {
    const Problem& problem = settings.problem;
    const auto usual = settings.method.row().usualSymmetry;
    if (usual != nullptr && problem.starts.empty()) return usual(lowered(problem));
    return problem.goal.asks(Property::RotationSymmetric) && !problem.goal.asks(Property::Gates) &&
                   std::ranges::all_of(problem.starts.functions(), isRotationSymmetric)
               ? SymmetryKind::Rotation
               : SymmetryKind::None;
}

void applyPreset(Settings& settings, std::optional<int> maxDepth) {
    Settings searched = searchedFor(settings);
    MethodSettings& method = searched.method;
    // These are fixed for good: a `paper` run gives the same result in every release.
    searched.budget = {kPaperBudget};
    method.population = 500;
    method.mutation = 0.5;
    method.maxDepth =
        maxDepth.value_or(searched.problem.rule() ? 5 : std::max(5, searched.n() - 5));
    if (auto* trees = std::get_if<TreeParameters>(&method.parameters))
        trees->initialDepth = trees->mutationDepth = method.maxDepth;
    if (!isPublished(method.preset)) method.row().tune(searched, maxDepth);
    settings.method = method;
    settings.budget = searched.budget;
}

std::vector<Word> startGenes(const Settings& settings, const Orbits& orbits) {
    return orbits.genesOf(settings.problem.starts.functions().front() ^
                          TruthTable::linear(settings.n(), settings.method.addedLinear));
}

bool fixesGroup(const Settings& settings) {
    const SymmetryKind kind = settings.method.symmetry;
    return kind == SymmetryKind::Given ||
           (kind == SymmetryKind::Rotation &&
            !settings.problem.goal.asks(Property::RotationSymmetric));
}

bool followsWithLinearAdded(const MethodRow& row, const Problem& problem) {
    // These steer by the values of the rows or the terms, which a linear function changes.
    const bool needsRows = isDual(problem.target()) || problem.goal.asks(Property::Rayleigh) ||
                           problem.goal.asks(Property::Homogeneous);
    return !row.followsMirror && (row.breeds || !needsRows);
}

std::optional<Symmetry> fixedGroupOf(const Settings& settings) {
    switch (settings.method.symmetry) {
        case SymmetryKind::None: return Symmetry();
        case SymmetryKind::Rotation: return Symmetry{LinearMap::rotation(settings.n())};
        case SymmetryKind::Given: return settings.method.group;
        case SymmetryKind::Auto:
        case SymmetryKind::Evolved: break;
    }
    return std::nullopt;
}

Symmetry drawSymmetry(const Settings& settings, Random& random, const Control& control) {
    if (const std::optional<Symmetry> fixed = fixedGroupOf(settings)) return *fixed;
    return GroupFamily(settings.n(), Maps::Commuting).draw(random, control).symmetry;
}

Shaping usualShaping(const Problem& problem) {
    return {.peakPenalty = scoresMirror(problem.fitness) ? 2.0 : 0.0,
            .flatnessTieBreak = scoredTarget(problem) == Target::Bent};
}

Random storedRandom(const Json& saved) {
    const auto state = listField<std::uint64_t>(saved, "random");
    // A state of zeros would draw the same number for ever.
    if (state.size() != 4 || std::ranges::max(state) == 0)
        throw Error("\"random\" must list 4 numbers, not all 0");
    return Random({state[0], state[1], state[2], state[3]});
}

std::unique_ptr<Attempt> beginAttempt(const Settings& settings, std::uint64_t number,
                                      ScoreCache cache, const Control& control) {
    return settings.method.row().begin(settings, Random(deriveSeed(settings.seed, number)), cache,
                                       control);
}

}  // namespace bentscope
