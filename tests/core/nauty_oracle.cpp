#include "tests/core/nauty_oracle.h"

#include <cmath>
#include <map>
#include <numeric>

#include <nauty/nauty.h>

namespace bentscope::test {
namespace {

/// A hash of the magnitudes in the spectrum of each derivative.
std::vector<Word> directionColours(const TruthTable& f) {
    std::vector<Word> colours(f.size());
    for (Row a = 1; a < f.size(); ++a)
        for (const std::int32_t w :
             walsh(TruthTable::from(f.variables(), [&](Row x) { return f[x] != f[x ^ a]; })))
            colours[a] += scramble(std::abs(w));
    return colours;
}

/// Under orthogonal maps, by the edges along each colour of direction. Under EA, by the second
/// derivatives along the directions of the rarest colours, where those are few enough.
std::vector<Word> pointColours(const TruthTable& f, Equivalence equivalence) {
    const std::vector<Word> directions = directionColours(f);
    std::vector<Word> colours(f.size());
    if (equivalence == Equivalence::Orthogonal) {
        for (Row x = 0; x < f.size(); ++x)
            for (Row a = 1; a < f.size(); ++a)
                colours[x] += (f[x] != f[x ^ a]) != dot(x, x ^ a) ? scramble(directions[a]) : 0;
        return colours;
    }
    std::map<Word, std::vector<Row>> byColour;
    for (Row a = 1; a < f.size(); ++a) byColour[directions[a]].push_back(a);
    std::vector<Row> rare;
    for (std::size_t size = 1; size <= 32 && rare.size() < 8; ++size)
        for (const auto& [colour, members] : byColour)
            if (members.size() == size && rare.size() < 32)
                rare.insert(rare.end(), members.begin(), members.end());
    for (Row x = 0; x < f.size(); ++x)
        for (const Row a : rare)
            for (const Row b : rare)
                if ((f[x] != f[x ^ a]) != (f[x ^ b] != f[x ^ a ^ b]))
                    colours[x] += scramble(directions[a] + scramble(directions[b]));
    return colours;
}

}  // namespace

NautyVerdict askNauty(const TruthTable& bent, Equivalence equivalence) {
    const bool design = equivalence == Equivalence::Ea;
    const TruthTable other = design ? dualOf(walsh(bent)).value() : bent;
    const Row offset = design ? bent.size() : 0;
    const auto vertices = static_cast<int>(bent.size() + offset);
    const int words = SETWORDSNEEDED(vertices);
    std::vector<graph> edges(static_cast<std::size_t>(words) * vertices);
    for (Row x = 0; x < bent.size(); ++x) {
        for (Row y = 0; y < bent.size(); ++y) {
            if ((bent[x] != other[y]) == dot(x, y) || x == y + offset) continue;
            ADDONEEDGE(edges.data(), x, y + offset, words);
        }
    }
    const std::vector<Word> colours = pointColours(bent, equivalence);
    const auto colourOf = [&](Row v) {
        return v >= bent.size() ? std::pair(2, Word{0})
                                : std::pair(!design && dot(v, v) ? 1 : 0, colours[v]);
    };
    std::vector<int> labels(vertices);
    std::iota(labels.begin(), labels.end(), 0);
    std::ranges::sort(labels, {}, colourOf);
    std::vector<int> goesOn(vertices);
    for (int i = 0; i + 1 < vertices; ++i)
        goesOn[i] = colourOf(labels[i]) == colourOf(labels[i + 1]) ? 1 : 0;

    DEFAULTOPTIONS_GRAPH(options);
    options.getcanon = TRUE;
    options.defaultptn = FALSE;
    statsblk stats;
    std::vector<int> orbits(vertices);
    std::vector<graph> canonical(edges.size());
    densenauty(edges.data(), labels.data(), goesOn.data(), orbits.data(), &options, &stats, words,
               vertices, canonical.data());
    return {{canonical.begin(), canonical.end()}, stats.grpsize1 * std::pow(10, stats.grpsize2)};
}

}  // namespace bentscope::test
