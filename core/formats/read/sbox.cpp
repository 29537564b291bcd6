#include "core/formats/read/readers.h"
#include "core/formats/read/value_token.h"
#include "core/support/text.h"

namespace bentscope {
namespace {

using Tokens = std::vector<std::string_view>;

/// A title or a label starts the next box.
std::vector<Tokens> boxesOf(const Source& source, std::span<const DataLine> lines) {
    std::vector<Tokens> boxes;
    int section = -1;
    for (const DataLine& line : lines) {
        const bool named = !line.name.empty() && !isHexadecimal(line.name);
        if (std::exchange(section, line.section) != line.section || named) boxes.emplace_back();
        std::string_view rest = line.text;
        for (auto token = takeToken(rest, kValueSeparators); !token.empty();
             token = takeToken(rest, kValueSeparators)) {
            if (boxes.back().size() == rowCount(kMaxVariables))
                source.fail(token,
                            fmt::format("an S-box can have up to 2^{} words", kMaxVariables));
            boxes.back().push_back(token);
        }
    }
    std::erase_if(boxes, [](const Tokens& box) { return box.empty(); });
    return boxes;
}

void addBox(Source& source, const Tokens& box, std::size_t number, int base) {
    const int n = source.variablesFor(box.front(), box.size());
    std::vector<std::uint64_t> words;
    std::uint64_t used = 1;
    for (const std::string_view token : box) {
        const ValueToken value = classifyValue(token);
        const auto word = numberIn<std::uint64_t>(value.digits, base);
        if (!word)
            source.fail(token,
                        fmt::format("\"{}\" is not a word of up to 64 bits", shortened(token, 24)));
        used |= words.emplace_back(*word);
    }
    for (int bit = 0; std::cmp_less(bit, std::bit_width(used)); ++bit) {
        source.reserve(box.front(), n);
        source.reading.entries.push_back(
            {TruthTable::from(n, [&](Row x) { return (words[x] >> bit) & 1; }),
             fmt::format("box {} bit {}", number, bit)});
    }
}

}  // namespace

void readSboxes(Source& source, std::span<const DataLine> lines) {
    source.reading.notation = Notation::Sbox;
    const std::vector<Tokens> boxes = boxesOf(source, lines);
    bool hex = false;
    bool baseMatters = false;
    for (const Tokens& box : boxes) {
        hex |= !std::ranges::all_of(box, isDecimal);
        baseMatters |=
            std::ranges::any_of(box, [](std::string_view token) { return token.size() > 1; });
    }
    if (!hex && baseMatters)
        source.warn("read the words as decimal; if they are hex, put 0x before one of them");
    for (std::size_t i = 0; i < boxes.size(); ++i) addBox(source, boxes[i], i + 1, hex ? 16 : 10);
}

}  // namespace bentscope
