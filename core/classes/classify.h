#pragma once

#include "core/classes/equivalence.h"
#include "core/symmetry/group.h"

namespace bentscope {

/// An equivalence class, with what all its members share.
struct FunctionClass {
    Equivalence equivalence = Equivalence::Ea;
    /// Two functions are equivalent exactly when these are equal.
    TruthTable canonical;
    Count automorphisms;
    int degree = 0;
    int rank = 0;
    int linearityIndex = 0;
    /// Empty unless the members are bent.
    std::optional<bool> maioranaMcFarland;
    /// The number of an orthogonal class in the atlas, which goes up to n = 8.
    std::optional<int> atlas;

    /// How many functions it holds.
    Count size() const { return groupOrder(canonical.variables(), equivalence) / automorphisms; }
};

/// Throws if there is an obstacle, and `Halted` when the control is over.
FunctionClass classOf(const TruthTable& f, Equivalence equivalence, const Control& control = {});

struct ClassifyOptions {
    /// `usualEquivalence` if empty.
    std::optional<Equivalence> equivalence{};
    /// For all the functions together. No hard one takes it all before the others have had a turn.
    std::optional<double> seconds{};
    Control control{};
};

/// The functions of a list that got no answer. They are named by their places in it, from 0.
struct Leftovers {
    struct Skipped {
        std::size_t function;
        std::string reason;
    };

    /// Calls `work` for each function that has no obstacle, from any thread, and notes the rest.
    void workThrough(std::span<const TruthTable> functions, Equivalence equivalence,
                     const ClassifyOptions& options,
                     const std::function<void(std::size_t, const Control&)>& work);

    std::vector<Skipped> skipped;
    /// Those for which time ran out.
    std::vector<std::size_t> undecided;
};

struct Classification : Leftovers {
    struct Group {
        FunctionClass shared;
        std::vector<std::size_t> members;
    };

    Equivalence equivalence = Equivalence::Ea;
    /// In the order of their first members.
    std::vector<Group> classes;
};

Classification classify(std::span<const TruthTable> functions, const ClassifyOptions& options = {});

/// "50 functions in 3 classes".
std::string classesText(std::size_t functions, std::size_t classes);

/// Whether g is equivalent to f, with the evidence.
struct Likeness {
    TruthTable f;
    TruthTable g;
    Equivalence equivalence = Equivalence::Ea;
    /// Empty if undecided.
    std::optional<bool> equivalent{};
    /// Takes f to g, and has been checked on every row. Present just when they are equivalent.
    std::optional<Substitution> witness{};
    /// Otherwise, in a sentence, what differs or why nothing is known.
    std::string reason{};
};

/// Under `usualEquivalence` if none is given. When the control is over, the answer is undecided.
/// Throws if orthogonal equivalence is asked for and applies to neither function.
Likeness compare(const TruthTable& f, const TruthTable& g,
                 std::optional<Equivalence> equivalence = {}, const Control& control = {});

/// "Equivalent (EA)", "Not equivalent (orthogonal)" or "Undecided (EA)".
std::string verdictOf(const Likeness& likeness);

/// The groups of a function. Every generator has been checked on every row.
struct Symmetries {
    /// Of the EA maps that take it to itself.
    Count automorphisms;
    std::vector<Substitution> generators;
    /// The linear maps with f(Lx) = f(x).
    Count fixingOrder;
    Symmetry fixing;

    /// The maps of `generators`, as linear maps of (x, 1).
    Symmetry generatorMatrices() const;
};

/// Throws if there is an obstacle to classifying f, and `Halted` when the control is over.
Symmetries symmetriesOf(const TruthTable& f, const Control& control = {});

/// Of many functions, with the limits and the turns of `classify`.
struct SymmetryList : Leftovers {
    SymmetryList(std::span<const TruthTable> functions, const ClassifyOptions& options);

    /// Empty where a function was skipped or left undecided.
    std::vector<std::optional<Symmetries>> each;
};

}  // namespace bentscope
