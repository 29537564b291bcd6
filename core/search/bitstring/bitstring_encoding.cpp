#include "core/search/bitstring/bitstring_encoding.h"

namespace bentscope {
namespace {

/// The bits of word `index` that lie before `position`.
Word maskBefore(std::size_t index, std::size_t position) {
    if (position >= 64 * (index + 1)) return ~Word{0};
    return position <= 64 * index ? 0 : (Word{1} << (position % 64)) - 1;
}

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

BitstringEncoding::BitstringEncoding(const Settings& settings, const Symmetry& symmetry)
    : symmetry_(symmetry),
      length_(rowCount(settings.n)),
      table_(padded<Word>(wordsFor(rowCount(settings.n)))) {
    if (!symmetry.empty()) length_ = orbits_.emplace(settings.n, symmetry).count();
}

BitstringEncoding::Genome BitstringEncoding::create(Random& random) const {
    Genome genes(wordsFor(length_));
    for (std::size_t i = 0; i < genes.size(); ++i)
        genes[i] = random.next() & maskBefore(i, length_);
    return genes;
}

void BitstringEncoding::cross(const Genome& first, const Genome& second, Genome& child,
                              Random& random) const {
    child = second;
    if (random.coin()) {
        const std::size_t point = 1 + random.below(length_ - 1);
        std::copy_n(first.begin(), point / 64, child.begin());
        child[point / 64] ^=
            (first[point / 64] ^ second[point / 64]) & maskBefore(point / 64, point);
        return;
    }
    for (std::size_t i = 0; i < child.size(); ++i)
        if (const Word differing = first[i] ^ second[i]; differing != 0)
            child[i] ^= differing & random.next();
}

void BitstringEncoding::mutate(Genome& genes, Random& random) const {
    const std::size_t place = random.below(length_);
    if (random.coin()) return flipBit(genes, place);
    const std::size_t other = random.below(length_);
    shuffleBits(genes, std::min(place, other), std::max(place, other) + 1, random);
}

std::span<const Word> BitstringEncoding::tableOf(const Genome& genes) {
    if (orbits_) {
        const TruthTable f = orbits_->expand(genes);
        std::ranges::copy(f.words(), table_.begin());
    } else {
        std::ranges::copy(genes, table_.begin());
    }
    return table_;
}

BitstringEncoding::Genome BitstringEncoding::read(std::string_view text) const {
    Genome genes = parseGenes(text);
    if (genes.size() != wordsFor(length_))
        throw Error("a stored bitstring does not have {} genes", length_);
    return genes;
}

}  // namespace bentscope
