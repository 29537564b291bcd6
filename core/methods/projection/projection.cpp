#include "core/methods/projection/projection.h"

#include <numeric>

#include "core/boolean/anf.h"
#include "core/support/json.h"

namespace bentscope {

Projection::Projection(const Settings& settings, const Symmetry& symmetry, Random random,
                       const Control& control)
    : settings_(settings),
      symmetry_(symmetry),
      orbits_(settings.n(), symmetry, SIZE_MAX, control),
      state_(orbits_, settings.problem.target()) {
    if (OrbitMatrix::suits(orbits_)) matrix_.emplace(orbits_, control);
    std::vector<Word> start(wordsFor(orbits_.count()));
    for (Word& word : start) word = random.next();
    if (orbits_.n > kLargestQuick) control.check();
    setSigns(start);
    if (orbits_.n > kLargestQuick) control.check();
    // The point starts on those signs, split into its two parts.
    for (std::size_t i = 0; i < orbits_.count(); ++i) {
        const auto sign = static_cast<float>(state_.signs[i]);
        state_.inside[i] =
            (sign + static_cast<float>(state_.spectrum[i]) / static_cast<float>(state_.wanted)) / 2;
        state_.outside[i] = sign - state_.inside[i];
    }
}

Step Projection::step(std::uint64_t /*room*/, const Control& /*control*/) {
    const auto& own = std::get<ProjectionParameters>(settings_.method.parameters);
    const auto changed = state_.step(static_cast<float>(own.stepLength));
    if (matrix_)
        matrix_->flip(changed, state_.signs.data(), state_.spectrum.data());
    else
        transformAfresh();
    const Tally tally = state_.tally();
    const double fitness = fitnessOf(tally, orbits_.n, settings_.problem.fitness);
    if (tally.deviation != 0) return {{fitness, fitness}};

    // A solution of too low a degree is a fixed point, but the nearest miss so far.
    const TruthTable f = orbits_.expand(genes());
    const int degree = degreeOf(f);
    const bool solved =
        degree >= settings_.problem.minDegree() && meetsTarget(f, settings_.problem.target());
    return {{fitness + degree, fitness}, solved ? Outcome::Solved : Outcome::DeadEnd};
}

Candidate Projection::latest() {
    Candidate candidate = glimpse();
    if (orbits_.n > kLargestQuick) candidate.function = orbits_.expand(genes());
    return candidate;
}

Candidate Projection::glimpse() {
    constexpr std::size_t kShownOrbits = 1024;
    const Tally tally = state_.tally();
    const auto shown = std::span(state_.inside).first(std::min(kShownOrbits, orbits_.count()));
    return {.score = {},
            .nonlinearity = nonlinearityFromPeak(orbits_.n, tally.peak),
            .matches = tally.matches,
            .genome = ProjectedPoint{genes(), {shown.begin(), shown.end()}},
            .symmetry = symmetry_};
}

Score Projection::meanScore() const {
    const double fitness = fitnessOf(state_.tally(), orbits_.n, settings_.problem.fitness);
    return {fitness, fitness};
}

Json Projection::save() const {
    return {{"signs", genesText(genes())}, {"inside", state_.inside}, {"outside", state_.outside}};
}

void Projection::load(const Json& json) {
    const auto signs = parseGenes(field<std::string>(json, "signs"));
    const auto inside = listField<float>(json, "inside");
    const auto outside = listField<float>(json, "outside");
    if (signs.size() != wordsFor(orbits_.count()) || inside.size() != state_.inside.size() ||
        outside.size() != inside.size())
        throw Error("the stored point does not have {} orbits", orbits_.count());
    setSigns(signs);
    std::ranges::copy(inside, state_.inside.begin());
    std::ranges::copy(outside, state_.outside.begin());
}

std::vector<Word> Projection::genes() const {
    std::vector<Word> bits(wordsFor(orbits_.count()));
    for (std::size_t i = 0; i < orbits_.count(); ++i)
        bits[i / 64] |= static_cast<Word>(state_.signs[i] < 0) << (i % 64);
    return bits;
}

void Projection::setSigns(std::span<const Word> genes) {
    for (std::size_t i = 0; i < orbits_.count(); ++i) state_.signs[i] = bitAt(genes, i) ? -1 : 1;
    if (!matrix_) return transformAfresh();
    // Flipping every orbit from 0 adds each column twice.
    std::vector<std::uint32_t> all(orbits_.count());
    std::iota(all.begin(), all.end(), 0);
    std::ranges::fill(state_.spectrum, 0);
    matrix_->flip(all, state_.signs.data(), state_.spectrum.data());
    for (std::int32_t& value : state_.spectrum) value /= 2;
}

void Projection::transformAfresh() {
    Spectrum full(orbits_.orbitOf.size());
    for (std::size_t x = 0; x < full.size(); ++x) full[x] = state_.signs[orbits_.orbitOf[x]];
    hadamard(full);
    for (std::size_t i = 0; i < orbits_.count(); ++i)
        state_.spectrum[i] = full[orbits_.representatives[i]];
}

}  // namespace bentscope
