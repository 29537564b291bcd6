#include "core/classes/sign_solver.h"

#include <algorithm>

namespace bentscope {
namespace {

/// Working modulo a prime far above any sum keeps elimination exact and the solutions the same.
constexpr std::int64_t kPrime = 2'147'483'647;

/// Element i is the equation whose last unknown is i, or empty if that unknown is free.
std::vector<Equation> triangulate(std::vector<Equation> equations) {
    std::vector<Equation> endingAt(equations.front().size());
    for (std::size_t column = endingAt.size(); column-- > 0;) {
        const auto pivot =
            std::ranges::find_if(equations, [column](const Equation& e) { return e[column] != 0; });
        if (pivot == equations.end()) continue;
        const Equation& kept = endingAt[column] = *pivot;
        equations.erase(pivot);
        for (Equation& equation : equations) {
            const std::int64_t factor = equation[column];
            for (std::size_t i = 0; i <= column; ++i)
                equation[i] =
                    (equation[i] * kept[column] % kPrime - kept[i] * factor % kPrime) % kPrime;
        }
    }
    return endingAt;
}

void extend(const std::vector<Equation>& endingAt, std::size_t next, Word signs,
            std::vector<Word>& solutions) {
    if (next == endingAt.size()) return solutions.push_back(signs);
    const Equation& equation = endingAt[next];
    std::int64_t sum = 0;
    for (std::size_t i = 0; i < next && !equation.empty(); ++i)
        sum += ((signs >> i) & 1) != 0 ? -equation[i] : equation[i];
    const std::int64_t own = equation.empty() ? 0 : equation[next];
    if ((sum + own) % kPrime == 0) extend(endingAt, next + 1, signs, solutions);
    if ((sum - own) % kPrime == 0) extend(endingAt, next + 1, signs | (Word{1} << next), solutions);
}

}  // namespace

std::vector<Word> solveInSigns(std::vector<Equation> equations) {
    std::vector<Word> solutions;
    extend(triangulate(std::move(equations)), 0, 0, solutions);
    return solutions;
}

}  // namespace bentscope
