#pragma once

#include "core/methods/candidate.h"

// The record of one step of evolution, for a search that is being watched.
namespace bentscope {

/// A tree, or the start of a bitstring. Its parts are its nodes in prefix order, or its genes.
struct Specimen {
    static constexpr std::size_t kMostGenes = 1024;

    Tree tree{};
    std::vector<bool> genes{};
    /// The number of parts, with the genes that were left out.
    std::size_t length = 0;

    bool operator==(const Specimen&) const = default;
};

enum class Variation {
    Subtree,
    Uniform,
    SizeFair,
    OnePoint,
    ContextPreserving,
    Regrow,
    Flip,
    Shuffle
};
constexpr auto namesOf(Variation /*tag*/) {
    return names("subtree", "uniform", "size-fair", "one-point", "context-preserving", "regrow",
                 "flip", "shuffle");
}

/// What a crossover did to the first parent, or a mutation to the child. A list of flags has one
/// for each part of its specimen; none is set if the operator found nothing within the limits.
struct Change {
    Variation kind = Variation::Subtree;
    /// In the genome that was changed.
    std::vector<bool> removed{};
    /// In the second parent; empty for a mutation.
    std::vector<bool> given{};
    /// In the result.
    std::vector<bool> added{};
    Specimen result{};
    /// Of a bitstring, how many genes differ from before.
    std::size_t changedGenes = 0;
};

struct Member {
    /// In the population, from 0.
    std::size_t place = 0;
    Score score{};
};

struct Generation;

struct Breeding {
    static constexpr std::size_t kMostMembers = 500;

    struct Drawn {
        Member member;
        Specimen genome;
    };

    /// The one that scored the child, counted from 1.
    std::uint64_t evaluation = 0;
    /// As it was before, by place. Of a larger one, members at even steps and those drawn.
    std::vector<Member> population{};
    /// The one that dies, the first parent and the second. A member can be drawn more than once.
    std::array<Drawn, 3> drawn{};
    Change crossover{};
    std::optional<Change> mutation{};
    Score score{};
    /// Cartesian GP has this in place of the draw, the crossover and the mutation.
    std::shared_ptr<const Generation> generation{};

    const Specimen& child() const { return mutation ? mutation->result : crossover.result; }
};

using BreedingPtr = std::shared_ptr<const Breeding>;

}  // namespace bentscope
