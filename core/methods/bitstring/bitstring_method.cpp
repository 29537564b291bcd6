#include "core/methods/evolution/steady_state.h"

namespace bentscope {
namespace {

/// The bits of word `index` that lie before `position`.
Word maskBefore(std::size_t index, std::size_t position) {
    if (position >= 64 * (index + 1)) return ~Word{0};
    return position <= 64 * index ? 0 : (Word{1} << (position % 64)) - 1;
}

/// The truth table itself, or one gene for each orbit of a symmetry, with the paper's operators.
class BitstringEncoding {
public:
    /// The bits past the last gene are 0.
    using Genome = std::vector<Word>;

    BitstringEncoding(const Settings& settings, const Symmetry& symmetry, const Control& control)
        : symmetry_(symmetry),
          length_(rowCount(settings.n())),
          table_(padded<Word>(wordsFor(rowCount(settings.n())))) {
        if (!symmetry.empty())
            length_ = orbits_.emplace(settings.n(), symmetry, SIZE_MAX, control).count();
        if (settings.problem.starts.empty()) return;
        const auto words = settings.problem.starts.functions().front().words();
        start_ = orbits_ ? startGenes(settings, *orbits_) : Genome(words.begin(), words.end());
        within_ = settings.problem.within;
    }

    /// At random, or a few flips from the start.
    Genome create(Random& random) const {
        if (!start_.empty()) {
            Genome near = start_;
            do flipBit(near, random.below(length_));
            while (random.coin());
            keepNear(near, random);
            return near;
        }
        Genome genes(wordsFor(length_));
        for (std::size_t i = 0; i < genes.size(); ++i)
            genes[i] = random.next() & maskBefore(i, length_);
        return genes;
    }

    /// One-point or uniform, 50/50.
    Variation cross(const Genome& first, const Genome& second, Genome& child,
                    Random& random) const {
        child = second;
        const Variation kind = random.coin() ? Variation::OnePoint : Variation::Uniform;
        if (kind == Variation::OnePoint) {
            const std::size_t point = 1 + random.below(length_ - 1);
            std::copy_n(first.begin(), point / 64, child.begin());
            child[point / 64] ^=
                (first[point / 64] ^ second[point / 64]) & maskBefore(point / 64, point);
        } else {
            for (std::size_t i = 0; i < child.size(); ++i)
                if (const Word differing = first[i] ^ second[i]; differing != 0)
                    child[i] ^= differing & random.next();
        }
        keepNear(child, random);
        return kind;
    }

    /// Flips one bit, or shuffles a substring, 50/50.
    Variation mutate(Genome& genes, Random& random) const {
        const std::size_t place = random.below(length_);
        const Variation kind = random.coin() ? Variation::Flip : Variation::Shuffle;
        if (kind == Variation::Flip) {
            flipBit(genes, place);
        } else {
            const std::size_t other = random.below(length_);
            shuffleBits(genes, std::min(place, other), std::max(place, other) + 1, random);
        }
        keepNear(genes, random);
        return kind;
    }

    /// These call the two above, and then tell which genes they changed.
    void cross(const Genome& first, const Genome& second, Genome& child, Random& random,
               Change& change) const {
        const Variation kind = cross(first, second, child, random);
        change = changeBetween(kind, first, child);
        change.given = change.added;
    }

    void mutate(Genome& genes, Random& random, Change& change) const {
        const Genome before = genes;
        const Variation kind = mutate(genes, random);
        change = changeBetween(kind, before, genes);
    }

    Specimen specimenOf(const Genome& genes) const {
        Specimen specimen{.length = length_};
        for (std::size_t i = 0; i < std::min(length_, Specimen::kMostGenes); ++i)
            specimen.genes.push_back(bitAt(genes, i));
        return specimen;
    }

    /// Genomes share nothing, so there is nothing to let go of.
    static void retain(std::span<Genome> /*genomes*/) {}

    std::span<const Word> tableOf(const Genome& genes, const Control& /*control*/) {
        if (orbits_) {
            const TruthTable f = orbits_->expand(genes);
            std::ranges::copy(f.words(), table_.begin());
        } else {
            std::ranges::copy(genes, table_.begin());
        }
        return table_;
    }

    Candidate candidateOf(const Genome& genes) const {
        return {.genome = Bitstring{genes}, .symmetry = symmetry_};
    }

    static std::string write(const Genome& genes) { return genesText(genes); }

    Genome read(std::string_view text) const {
        Genome genes = parseGenes(text);
        if (genes.size() != wordsFor(length_))
            throw Error("a stored bitstring does not have {} genes", length_);
        return genes;
    }

private:
    /// Gives random genes back their value in the start, until few enough rows differ from it.
    void keepNear(Genome& genes, Random& random) const {
        if (!within_) return;
        std::vector<std::size_t> changed;
        for (std::size_t i = 0; i < genes.size(); ++i)
            for (Word rest = genes[i] ^ start_[i]; rest != 0; rest &= rest - 1)
                changed.push_back(64 * i + std::countr_zero(rest));
        random.shuffle(changed);
        for (Row rowsLeft = *within_; const std::size_t gene : changed) {
            const Row rows = orbits_ ? orbits_->sizes[gene] : 1;
            if (rows > rowsLeft)
                flipBit(genes, gene);
            else
                rowsLeft -= rows;
        }
    }

    Change changeBetween(Variation kind, const Genome& before, const Genome& after) const {
        Change change{.kind = kind, .result = specimenOf(after)};
        Genome differing(before.size());
        std::ranges::transform(before, after, differing.begin(), std::bit_xor());
        for (const Word word : differing) change.changedGenes += std::popcount(word);
        change.removed = change.added = specimenOf(differing).genes;
        return change;
    }

    Symmetry symmetry_;
    std::optional<Orbits> orbits_;
    std::size_t length_;
    Aligned<Word> table_;
    /// Empty for a random start.
    Genome start_;
    std::optional<Row> within_;
};

}  // namespace

void shuffleBits(std::span<Word> bits, std::size_t begin, std::size_t end, Random& random) {
    // Fresh bits, mended at random places until the weight is as it was. No place is favoured,
    // so this is a shuffle, at a word a step instead of a bit.
    int surplus = 0;
    for (std::size_t i = begin / 64; i < wordsFor(end); ++i) {
        const Word fresh = bits[i] ^ (random.next() & maskBefore(i, end) & ~maskBefore(i, begin));
        surplus += std::popcount(fresh) - std::popcount(bits[i]);
        bits[i] = fresh;
    }
    while (surplus != 0) {
        const std::size_t place = begin + random.below(end - begin);
        if (bitAt(bits, place) != (surplus > 0)) continue;
        flipBit(bits, place);
        surplus += surplus > 0 ? -1 : 1;
    }
}

constinit const MethodRow kBitstringMethod{
    .noun = "bitstrings",
    .meaning = "Evolve the truth table.",
    .parameters = BitstringParameters(),
    .inPaper = true,
    .breeds = true,
    .takesStart = true,
    .caution = "Bitstrings rarely succeed above n = 4; trees and projection do.",
    .tune =
        [](Settings& settings, std::optional<int>) {
            // A long bitstring is still climbing when the budget ends.
            if (settings.n() <= 6 || settings.method.symmetry != SymmetryKind::None)
                settings.method.patience = 20'000;
            settings.method.shaping.flatnessTieBreak =
                usualShaping(settings.problem).flatnessTieBreak;
        },
    .requireValid = requireSteadyState,
    .bytesNeeded =
        [](const Settings& settings) {
            return settings.method.population * (rowCount(settings.n()) / 8.0 + 80);
        },
    .begin = beginAs<SteadyState<BitstringEncoding>>};

}  // namespace bentscope
