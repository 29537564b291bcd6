#include "core/study/published.h"

#include "core/search/request.h"

namespace bentscope {
namespace {

using ByFitness = std::array<double, 2>;

std::optional<double> publishedConstruction(const ConstructionSettings& construction,
                                            std::size_t fitness) {
    if (construction.seeds != SeedFunctionKind::SelfDual || construction.second != 0 ||
        construction.allowTrivial)
        return std::nullopt;
    const bool incremental = construction.scheme == Scheme::Incremental;
    if (construction.from == 4)
        return (incremental ? ByFitness{194, 203.719} : ByFitness{238, 238.906})[fitness];
    if (construction.from == 6)
        return (incremental ? ByFitness{192, 192.75} : ByFitness{792, 795.906})[fitness];
    return std::nullopt;
}

}  // namespace

std::optional<double> publishedBest(const Settings& cell) {
    const Request request = requestFor(cell);
    // The paper's limit, min(5, n - 5), read as it is printed.
    const bool atPrintedDepth = request.maxDepth == 5 && cell.n() >= 10;
    const bool asInPaper =
        isPublished(cell.method.preset) && !request.population &&
        (!request.maxDepth || atPrintedDepth) && !request.mutation &&
        cell.method.symmetry == SymmetryKind::None && cell.problem.goal.isTargetAlone() &&
        scoresMirror(cell.problem.fitness) && cell.problem.searchedN() == cell.n();
    if (!asInPaper || cell.n() < 6 || cell.n() > 16) return std::nullopt;
    if (cell.method.kind() == Method::Tree && !cell.problem.rule()) return rowCount(cell.n());
    if (mirrorSign(cell.problem.target()) < 0) return std::nullopt;
    const auto fitness = static_cast<std::size_t>(cell.problem.fitness);
    if (cell.problem.rule()) return publishedConstruction(*cell.problem.rule(), fitness);
    constexpr std::array<ByFitness, 6> kBitstring{
        {{41, 43}, {69, 70}, {101, 103}, {169, 168}, {257, 256}, {471, 481}}};
    return kBitstring[(cell.n() - 6) / 2][fitness];
}

}  // namespace bentscope
