#include "core/boolean/sbox.h"

#include <numeric>

#include "core/boolean/anf.h"
#include "core/boolean/walsh.h"

namespace bentscope {
namespace {

/// Eliminates among the ANFs of the output bits, longest terms first. No two of those that are left
/// share a leading term, so every component has the degree of one of them.
std::vector<int> degreesOf(std::vector<TruthTable> anfs) {
    std::vector<int> degrees;
    for (auto anf = anfs.begin(); anf != anfs.end(); ++anf) {
        degrees.push_back(degreeOfAnf(*anf));
        if (anf->weight() == 0) continue;
        const Row leading = monomials(*anf).front();
        for (TruthTable& later : std::span(anf + 1, anfs.end()))
            if (later[leading]) later ^= *anf;
    }
    return degrees;
}

/// Adds to `counts` how many ordered pairs of these rows have each difference.
void countDifferences(std::span<const Row> rows, std::span<std::int32_t> counts) {
    if (rows.size() * rows.size() <= 16 * counts.size()) {
        for (const Row x : rows)
            for (const Row y : rows) ++counts[x ^ y];
        return;
    }
    Spectrum members(counts.size());
    for (const Row x : rows) members[x] = 1;
    hadamard(members);
    std::ranges::transform(counts, autocorrelation(members), counts.begin(), std::plus{});
}

}  // namespace

Sbox::Sbox(std::vector<Word> words)
    : words_(std::move(words)),
      outputs_(static_cast<int>(
          std::bit_width(std::accumulate(words_.begin(), words_.end(), Word{1}, std::bit_or{})))) {
    if (words_.size() < 2 || !std::has_single_bit(words_.size()))
        throw Error("an S-box has 2, 4, 8 or another power of two words, not {}", words_.size());
}

TruthTable Sbox::component(Word mask) const {
    return TruthTable::from(inputs(), [&](Row x) { return std::popcount(words_[x] & mask) & 1; });
}

bool Sbox::isBijective() const {
    if (inputs() != outputs_) return false;
    std::vector<bool> taken(words_.size());
    for (const Word word : words_) taken[word] = true;
    return std::ranges::count(taken, false) == 0;
}

std::string Sbox::limitPassed() const {
    if (inputs() > kMaxSboxInputs)
        return fmt::format("an S-box is analysed for up to {} input bits, and this has {}",
                           kMaxSboxInputs, inputs());
    if (inputs() + outputs_ <= kMaxSboxTableBits) return {};
    return fmt::format(
        "the components, tables and nonlinearity of an S-box go up to {} input and output bits "
        "together, and this has {} and {}",
        kMaxSboxTableBits, inputs(), outputs_);
}

void Sbox::requireSmall() const {
    if (const std::string reason = limitPassed(); !reason.empty()) throw Error("{}", reason);
}

Sbox::Summary Sbox::summary(const Control& control) const {
    if (inputs() > kMaxSboxInputs) return {};
    std::vector<TruthTable> anfs;
    anfs.reserve(outputs_);
    for (int bit = 0; bit < outputs_; ++bit) anfs.push_back(moebius(component(Word{1} << bit)));
    const auto [least, most] = std::ranges::minmax(degreesOf(std::move(anfs)));
    Summary summary{.degree = most,
                    .leastDegree = least,
                    .differentialUniformity = differentialUniformity(control)};
    if (isBijective()) summary.boomerangUniformity = boomerangUniformity(control);
    if (!limitPassed().empty()) return summary;
    std::int32_t peak = 0;
    for (Row mask = 1; mask < rowCount(outputs_); ++mask) {
        control.check();
        peak = std::max(peak, peakOf(walsh(component(mask))));
    }
    summary.nonlinearity = nonlinearityFromPeak(inputs(), peak);
    return summary;
}

Sbox::Matrix Sbox::differenceTable() const {
    requireSmall();
    Matrix table(words_.size(), std::vector<std::int32_t>(rowCount(outputs_)));
    for (Row a = 0; a < words_.size(); ++a)
        for (Row x = 0; x < words_.size(); ++x) ++table[a][words_[x] ^ words_[x ^ a]];
    return table;
}

Sbox::Matrix Sbox::linearTable(const Control& control) const {
    requireSmall();
    Matrix table(words_.size(), std::vector<std::int32_t>(rowCount(outputs_)));
    for (Row a = 0; a < words_.size(); ++a) {
        control.check();
        for (Row x = 0; x < words_.size(); ++x) table[a][words_[x]] += dot(a, x) ? -1 : 1;
        hadamard(table[a]);
        for (std::int32_t& bias : table[a]) bias /= 2;
    }
    return table;
}

/// By sorting, since the words may be too wide for a table.
int Sbox::differentialUniformity(const Control& control) const {
    std::size_t most = 1;
    for (Row a = 1; a < words_.size(); ++a) {
        control.check();
        // The rows x and x + a give the same difference, so half of them will do.
        std::vector<Word> differences;
        for (Row x = 0; x < words_.size(); ++x)
            if (x < (x ^ a)) differences.push_back(words_[x] ^ words_[x ^ a]);
        std::ranges::sort(differences);
        for (std::size_t i = 0; i + most < differences.size(); ++i)
            while (i + most < differences.size() && differences[i + most] == differences[i]) ++most;
    }
    return static_cast<int>(2 * most);
}

/// x counts for a and b just when x and x + a have the same S^-1(S(x) + b) + x.
int Sbox::boomerangUniformity(const Control& control) const {
    std::vector<Row> inverse(words_.size());
    for (Row x = 0; x < words_.size(); ++x) inverse[words_[x]] = x;
    std::vector<std::vector<Row>> alike(words_.size());
    std::int32_t most = 0;
    for (Row b = 1; b < words_.size(); ++b) {
        control.check();
        for (Row x = 0; x < words_.size(); ++x) alike[inverse[words_[x] ^ b] ^ x].push_back(x);
        Spectrum counts(words_.size());
        for (std::vector<Row>& rows : alike) {
            countDifferences(rows, counts);
            rows.clear();
        }
        most = std::max(most, peakOf(std::span(counts).subspan(1)));
    }
    return most;
}

}  // namespace bentscope
