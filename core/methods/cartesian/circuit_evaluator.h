#pragma once

#include "core/kernel/gate.h"
#include "core/kernel/simd.h"
#include "core/methods/candidate.h"

namespace bentscope {

/// The tuned, bit-sliced equal of `evaluate`. It runs the active gates on one block of rows at a
/// time, so that their tables stay in the cache whatever n is.
class CircuitEvaluator {
public:
    using Genome = Circuit;

    CircuitEvaluator(std::vector<TruthTable> terminals, std::size_t gates);

    /// The circuit's table, valid until the next call. A small table repeats to fill one vector.
    std::span<const Word> tableOf(const Circuit& circuit, const Control& control = {});
    static Candidate candidateOf(const Circuit& circuit) { return {.genome = circuit}; }

private:
    std::vector<TruthTable> terminals_;
    Aligned<Word> table_;
    std::size_t blockWords_;
    /// A block for each signal.
    Aligned<Word> blocks_;
    /// The terminals that are not the same in every block.
    std::vector<std::size_t> changing_;
    std::vector<Gate> program_;
};

}  // namespace bentscope
