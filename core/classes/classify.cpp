#include "core/classes/classify.h"

#include <mutex>

#include "core/boolean/analysis.h"
#include "core/boolean/anf.h"
#include "core/classes/atlas.h"
#include "core/classes/canonical.h"
#include "core/classes/invariants.h"
#include "core/support/lists.h"
#include "core/support/machine.h"

namespace bentscope {
namespace {

FunctionClass classWithForm(const CanonicalForm& found, Equivalence equivalence,
                            const Control& control) {
    const Invariants invariants = invariantsOf(found.form, control);
    return {
        .equivalence = equivalence,
        .canonical = found.form,
        .automorphisms = found.automorphisms,
        .degree = degreeOf(found.form),
        .rank = invariants.rank.value(),
        .linearityIndex = invariants.subspace.value().dimension(),
        .maioranaMcFarland = invariants.maioranaMcFarland,
        .atlas = equivalence == Equivalence::Orthogonal ? atlasNumberOf(found.form) : std::nullopt};
}

template <class Value>
std::string unlessSame(std::string_view what, const Value& ofF, const Value& ofG) {
    return ofF == ofG ? "" : fmt::format("The {} differs: {} for f and {} for g.", what, ofF, ofG);
}

std::string dualityText(const TruthTable& f) {
    const std::optional<Target> duality = dualityOf(f);
    return duality ? nameOf(*duality) : "neither self-dual nor anti-self-dual";
}

std::string spectrumDifference(const TruthTable& f, const TruthTable& g) {
    const auto magnitudes = [](const TruthTable& function) {
        Spectrum values = walsh(function);
        for (std::int32_t& value : values) value = std::abs(value);
        std::ranges::sort(values, std::greater{});
        return values;
    };
    const Spectrum ofF = magnitudes(f);
    const Spectrum ofG = magnitudes(g);
    const auto [inF, inG] = std::ranges::mismatch(ofF, ofG);
    if (inF == ofF.end()) return {};
    const std::int32_t value = std::max(*inF, *inG);
    return unlessSame(fmt::format("number of Walsh values of magnitude {}", value),
                      std::ranges::count(ofF, value), std::ranges::count(ofG, value));
}

/// The cheapest invariant that differs; empty if none does.
std::string invariantDifference(const Likeness& pair, const Control& control) {
    const TruthTable& f = pair.f;
    const TruthTable& g = pair.g;
    std::string reason = unlessSame("number of variables", f.variables(), g.variables());
    if (reason.empty() && pair.equivalence == Equivalence::Orthogonal)
        reason = unlessSame("kind of duality", dualityText(f), dualityText(g));
    // All affine functions of one size are equivalent, though their degrees and ranks differ.
    if (!reason.empty() || std::max(degreeOf(f), degreeOf(g)) < 2) return reason;
    reason = unlessSame("degree", degreeOf(f), degreeOf(g));
    if (reason.empty()) reason = spectrumDifference(f, g);
    if (!reason.empty()) return reason;
    const Invariants ofF = invariantsOf(f, control);
    const Invariants ofG = invariantsOf(g, control);
    if (ofF.rank) reason = unlessSame("2-rank", *ofF.rank, *ofG.rank);
    if (reason.empty() && ofF.subspace)
        reason =
            unlessSame("linearity index", ofF.subspace->dimension(), ofG.subspace->dimension());
    if (reason.empty() && ofF.maioranaMcFarland)
        reason = unlessSame("class", maioranaText(*ofF.maioranaMcFarland),
                            maioranaText(*ofG.maioranaMcFarland));
    return reason;
}

void bearWitness(Likeness& pair, const AffineMap& map) {
    pair.witness = Substitution::between(pair.f, pair.g, map);
    if (!pair.witness || !pair.witness->belongsTo(pair.equivalence))
        throw std::logic_error("a map between equivalent functions failed the exact check");
    pair.equivalent = true;
}

void decide(Likeness& pair, const Control& control) {
    if (pair.f == pair.g) return bearWitness(pair, AffineMap::identity(pair.f.variables()));
    const std::string automorphisms =
        fmt::format("number of {} automorphisms", titleOf(pair.equivalence));
    pair.reason = invariantDifference(pair, control);
    if (pair.reason.empty()) {
        if (const auto obstacle = obstacleTo(pair.f, pair.equivalence); !obstacle.empty()) {
            pair.reason = fmt::format("No invariant tells g from f, but {}.", obstacle);
            return;
        }
        const CanonicalForm ofF = canonicalForm(pair.f, pair.equivalence, control);
        const CanonicalForm ofG = canonicalForm(pair.g, pair.equivalence, control);
        if (ofF.form == ofG.form) return bearWitness(pair, ofF.map.after(ofG.map.inverse()));
        pair.reason =
            unlessSame(automorphisms, grouped(ofF.automorphisms), grouped(ofG.automorphisms));
    }
    if (pair.reason.empty())
        pair.reason = fmt::format(
            "The degree, spectrum, 2-rank, linearity index and {} agree, but a finished search "
            "gave different canonical forms.",
            automorphisms);
    pair.equivalent = false;
}

LinearMap matrixOf(const AffineMap& map) {
    LinearMap matrix = map.linear;
    matrix.columns.push_back(map.shift | Row{1} << matrix.columns.size());
    return matrix;
}

/// A few random members usually generate a group, and so does one of a cyclic group.
std::vector<AffineMap> fewGenerators(const CanonicalForm& found, const Control& control) {
    std::vector<AffineMap> all;
    for (const AffineMap& map : found.generators)
        if (!map.isIdentity() && std::ranges::count(all, map) == 0) all.push_back(map);
    if (all.empty()) return all;
    Random random(1);
    GroupSampler sampler(all, random);
    std::vector<AffineMap> few;
    for (std::size_t size = 1; size < all.size(); ++size)
        for (std::size_t tries = 1 + 64 / (size * size * size); tries > 0; --tries) {
            control.check();
            for (few.clear(); few.size() < size;) few.push_back(sampler.next());
            const Symmetry matrices = mapped(few, matrixOf);
            const auto order = size == 1 ? Count(orderOf(matrices[0])) : orderOfGroup(matrices);
            if (!order) return all;
            if (*order == found.automorphisms && std::ranges::none_of(few, &AffineMap::isIdentity))
                return few;
        }
    return all;
}

}  // namespace

FunctionClass classOf(const TruthTable& f, Equivalence equivalence, const Control& control) {
    return classWithForm(canonicalForm(f, equivalence, control), equivalence, control);
}

void Leftovers::workThrough(std::span<const TruthTable> functions, Equivalence equivalence,
                            const ClassifyOptions& options,
                            const std::function<void(std::size_t, const Control&)>& work) {
    Row largest = 0;
    for (std::size_t i = 0; i < functions.size(); ++i) {
        if (std::string reason = obstacleTo(functions[i], equivalence); !reason.empty()) {
            skipped.push_back({i, std::move(reason)});
            continue;
        }
        undecided.push_back(i);
        largest = std::max(largest, functions[i].size());
    }
    requireMemory(kClassBytesPerRow * largest * options.control.jobs(), "lower the number of jobs");

    const Control whole = options.control.within(options.seconds);
    std::vector<std::atomic<bool>> isDone(functions.size());
    std::atomic<std::size_t> decided = 0;
    const auto takeTurns = [&](std::optional<double> secondsEach) {
        forEachIndex(undecided.size(), options.control.jobs(), [&](std::size_t turn) {
            try {
                whole.check();
                work(undecided[turn], whole.within(secondsEach));
            } catch (const Halted&) {
                return;
            }
            isDone[undecided[turn]] = true;
            whole.report(fmt::format("{} of {} done", grouped(++decided),
                                     counted(functions.size(), "function")));
        });
        std::erase_if(undecided, [&](std::size_t i) { return isDone[i].load(); });
    };
    if (options.seconds && undecided.size() > 1) takeTurns(*options.seconds / 4);
    takeTurns(std::nullopt);
}

Classification classify(std::span<const TruthTable> functions, const ClassifyOptions& options) {
    Classification result;
    result.equivalence = options.equivalence ? *options.equivalence : usualEquivalence(functions);
    // The classes met so far, each described once.
    std::map<TruthTable, FunctionClass> met;
    std::mutex mutex;
    std::vector<const FunctionClass*> classes(functions.size());
    const auto enter = [&](std::size_t i, const Control& control) {
        const CanonicalForm found = canonicalForm(functions[i], result.equivalence, control);
        std::unique_lock lock(mutex);
        if (!met.contains(found.form)) {
            lock.unlock();
            FunctionClass described = classWithForm(found, result.equivalence, control);
            lock.lock();
            met.try_emplace(found.form, std::move(described));
        }
        classes[i] = &met.at(found.form);
    };
    result.workThrough(functions, result.equivalence, options, enter);
    std::map<const FunctionClass*, std::size_t> places;
    for (std::size_t i = 0; i < functions.size(); ++i) {
        if (classes[i] == nullptr) continue;
        const auto [place, isFirst] = places.try_emplace(classes[i], result.classes.size());
        if (isFirst) result.classes.push_back({*classes[i], {}});
        result.classes[place->second].members.push_back(i);
    }
    return result;
}

std::string classesText(std::size_t functions, std::size_t classes) {
    return fmt::format("{} in {}", counted(functions, "function"), counted(classes, "class"));
}

Likeness compare(const TruthTable& f, const TruthTable& g, std::optional<Equivalence> equivalence,
                 const Control& control) {
    if (equivalence == Equivalence::Orthogonal && !hasDualSymmetry(f) && !hasDualSymmetry(g))
        throw Error(
            "orthogonal equivalence is for self-dual and anti-self-dual functions, and these two "
            "are not; EA equivalence applies to all");
    Likeness pair{f, g, equivalence ? *equivalence : usualEquivalence(std::array{f, g})};
    try {
        decide(pair, control);
    } catch (const Halted&) {
        pair.reason = "The search was cut short before it found a map or a difference.";
    }
    return pair;
}

std::string verdictOf(const Likeness& likeness) {
    const std::string_view verdict = !likeness.equivalent   ? "Undecided"
                                     : *likeness.equivalent ? "Equivalent"
                                                            : "Not equivalent";
    return fmt::format("{} ({})", verdict, titleOf(likeness.equivalence));
}

Symmetry Symmetries::generatorMatrices() const {
    return mapped(generators, [](const Substitution& each) { return matrixOf(each.map); });
}

Symmetries symmetriesOf(const TruthTable& f, const Control& control) {
    const CanonicalForm ea = canonicalForm(f, Equivalence::Ea, control);
    Symmetries found{ea.automorphisms, {}, 1, {}};
    for (const AffineMap& map : fewGenerators(ea, control))
        found.generators.push_back(Substitution::between(f, f, map).value());
    if (ea.automorphisms == 1) return found;
    const CanonicalForm linear = linearForm(f, control);
    found.fixingOrder = linear.automorphisms;
    for (const AffineMap& map : fewGenerators(linear, control)) {
        if (Substitution{{map.linear}}(f) != f) throw Error("a map that was found does not fix f");
        found.fixing.push_back(map.linear);
    }
    return found;
}

SymmetryList::SymmetryList(std::span<const TruthTable> functions, const ClassifyOptions& options)
    : each(functions.size()) {
    workThrough(functions, Equivalence::Ea, options, [&](std::size_t i, const Control& control) {
        each[i] = symmetriesOf(functions[i], control);
    });
}

}  // namespace bentscope
