#pragma once

#include "core/boolean/truth_table.h"
#include "core/support/control.h"

namespace bentscope {

inline constexpr int kMaxSboxInputs = 12;
/// Of the inputs and outputs together, for what takes every component or a whole table.
inline constexpr int kMaxSboxTableBits = 24;

/// A table of words. A component is the sum of the output bits that a mask picks.
class Sbox {
public:
    /// There are 2^n words, and the largest of them says how many output bits.
    explicit Sbox(std::vector<Word> words);

    int inputs() const { return std::countr_zero(words_.size()); }
    int outputs() const { return outputs_; }
    TruthTable component(Word mask) const;
    bool isBijective() const;

    /// Why its summary cannot be worked out, or else its nonlinearity, components and tables.
    /// Empty if all can.
    std::string limitPassed() const;
    /// Throws with that reason.
    void requireSmall() const;

    /// Empty where that limit bars it.
    struct Summary {
        std::optional<int> nonlinearity{};
        std::optional<int> degree{};
        std::optional<int> leastDegree{};
        std::optional<int> differentialUniformity{};
        /// Empty too unless it is bijective.
        std::optional<int> boomerangUniformity{};
    };
    Summary summary(const Control& control = {}) const;

    /// A row for each input difference or mask, and a column for each of the output.
    using Matrix = std::vector<std::vector<std::int32_t>>;
    Matrix differenceTable() const;
    Matrix linearTable(const Control& control = {}) const;

private:
    int differentialUniformity(const Control& control) const;
    int boomerangUniformity(const Control& control) const;

    std::vector<Word> words_;
    int outputs_;
};

}  // namespace bentscope
