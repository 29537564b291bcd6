#pragma once

#include <optional>

#include "core/kernel/aligned.h"
#include "core/methods/evolution/breeding.h"

namespace bentscope {

/// The truth table itself, or one gene for each orbit of a symmetry, with the paper's operators.
class BitstringEncoding {
public:
    /// The bits past the last gene are 0.
    using Genome = std::vector<Word>;

    BitstringEncoding(const Settings& settings, const Symmetry& symmetry,
                      const Control& control = {});

    Genome create(Random& random) const;
    /// One-point or uniform, 50/50.
    Variation cross(const Genome& first, const Genome& second, Genome& child, Random& random) const;
    /// Flips one bit, or shuffles a substring, 50/50.
    Variation mutate(Genome& genes, Random& random) const;

    /// These call the two above, and then tell which genes they changed.
    void cross(const Genome& first, const Genome& second, Genome& child, Random& random,
               Change& change) const;
    void mutate(Genome& genes, Random& random, Change& change) const;
    Specimen specimenOf(const Genome& genes) const;

    /// Genomes share nothing, so there is nothing to let go of.
    static void retain(std::span<Genome> /*genomes*/) {}

    std::span<const Word> tableOf(const Genome& genes, const Control& control = {});
    Candidate candidateOf(const Genome& genes) const {
        return {.score = {}, .genome = Bitstring{genes}, .symmetry = symmetry_};
    }

    static std::string write(const Genome& genes) { return genesText(genes); }
    Genome read(std::string_view text) const;

private:
    Change changeBetween(Variation kind, const Genome& before, const Genome& after) const;

    Symmetry symmetry_;
    std::optional<Orbits> orbits_;
    std::size_t length_;
    Aligned<Word> table_;
};

/// Gives the bits from `begin` to before `end` a uniformly random order.
void shuffleBits(std::span<Word> bits, std::size_t begin, std::size_t end, Random& random);

}  // namespace bentscope
