#pragma once

#include "core/methods/candidate.h"

namespace bentscope {

/// How circuits are drawn and varied. A gate has four genes, its operator and three inputs, and one
/// more gene picks the output from the last column.
struct CircuitRules {
    int variables = 0;
    int columns = 0;
    int rows = 0;
    /// The share of its genes that a child draws again, on average. It is at least one gene.
    double mutation = 0;
    /// The chance that an operator is XOR, before the even draw among all.
    double xorBias = 0;
};

Circuit drawCircuit(const CircuitRules& rules, Random& random);
void mutate(Circuit& circuit, const CircuitRules& rules, Random& random);

/// Whether the child has the parent's output and `active` gates, and so is the same function.
bool sameActiveGates(const Circuit& parent, const std::vector<bool>& active, const Circuit& child);

/// The most variables that can reach the output of such a grid.
int mostVariablesOf(int columns, int rows);

/// A parent and its children, which are scored from first to last.
struct Generation {
    struct Member {
        Circuit circuit{};
        /// Empty until it has been evaluated.
        std::optional<Score> score{};
        /// A child with its parent's active gates, which has that score and needs no evaluation.
        bool skipped = false;
    };

    Member parent{};
    std::vector<Member> children{};

    /// The first child that is still to be scored.
    std::optional<std::size_t> waiting() const;
    /// The child that was evaluated last.
    std::optional<std::size_t> latest() const;
    /// The child that is to be the next parent, as the scores stand; empty for the parent itself.
    /// A tie goes to a child, which is the neutral drift, and among children to one that was
    /// evaluated, since that moves further.
    std::optional<std::size_t> survivor() const;
};

}  // namespace bentscope
