#include <set>

#include "core/formats/read/phases.h"
#include "core/formats/read/type/recognise.h"

namespace bentscope::read {
namespace {

using Box = std::vector<std::string_view>;

/// The quote of Verilog's 4'hC parts no words.
std::string_view takeWord(std::string_view& text) {
    return trimmed(takeToken(text, " \t\n\r,;:\\\"()[]{}"), "'");
}

/// The digits of a word that may be a whole S-box of 4 bits; otherwise nothing.
Box unpacked(std::string_view word) {
    if (startsAs(word, "0x")) word.remove_prefix(2);
    Box digits;
    if (word.size() == 16 && isHexadecimal(word))
        for (const char& digit : word) digits.emplace_back(&digit, 1);
    return digits;
}

/// A title or a label starts the next box. Cells that are in none are emptied.
std::vector<Box> boxesOf(Source& source, Cells& cells) {
    static const Pattern kCode(R"([a-zA-Z]|\A *(:|[-=]>))");
    std::vector<Box> boxes;
    const Cell* last = nullptr;
    for (Cell& cell : cells) {
        std::string_view rest = cell.text;
        const std::string_view first = takeWord(rest);
        const bool isWords = (isHexadecimal(first) || cell.type.literal || startsAs(first, "0x")) &&
                             !isFormula(cell.type.kind);
        const bool isLone = trimmed(rest, kValueGaps).empty() && unpacked(first).empty();
        const bool isStray = isLone && !cell.listed;
        if (!isWords || deniesFunction(cell.role) || cell.inProse ||
            (isStray && (cell.amongWords || cell.role == Role::Unknown))) {
            if (cell.type.evidence == Evidence::Clear) source.skip(cell.text, "it is no list");
            cell.text = {};
            continue;
        }
        const bool named =
            cell.role != Role::None && !cell.listed && !cell.keyed && !isHexadecimal(cell.label);
        if (last == nullptr || last->section != cell.section ||
            (named && last->record != cell.record) ||
            (isStray && last->bracketed && last->type.spaced))
            boxes.emplace_back();
        else if (isLone && !cell.keyed && kCode.occursIn(gapBetween(*last, cell)))
            source.fail<Undecided>(cell.text, "code stands between the words of this S-box");
        last = &cell;
        for (auto word = first; !word.empty(); word = takeWord(rest)) boxes.back().push_back(word);
    }
    return boxes;
}

/// Words of 16 digits are S-boxes themselves if they stand alone, or have each digit once.
bool arePacked(const Box& words) {
    return std::ranges::all_of(words, [&](std::string_view word) {
        const Box digits = unpacked(word);
        return !digits.empty() &&
               (words.size() == 1 || std::set(digits.begin(), digits.end()).size() == 16);
    });
}

void addFunctions(Source& source, std::string_view place, std::vector<Word> words,
                  std::size_t number) {
    const Sbox written(words);
    const bool components = source.options.components.value_or(false);
    if (components && !written.limitPassed().empty()) source.fail(place, written.limitPassed());
    source.reserve(place, written.inputs(),
                   components ? rowCount(written.outputs()) - 1 : written.outputs());
    // The options may put the rows in another order.
    std::ranges::fill(words, 0);
    for (int bit = 0; bit < written.outputs(); ++bit) {
        TruthTable f = source.ordered(written.component(Word{1} << bit), std::nullopt);
        for (Row x = 0; x < f.size(); ++x) words[x] |= static_cast<Word>(f[x]) << bit;
        if (!components)
            source.reading.entries.push_back(
                {std::move(f), fmt::format("box {} bit {}", number, bit)});
    }
    const Sbox& box = source.reading.sboxes.emplace_back(std::move(words));
    for (Row mask = 1; components && mask < rowCount(box.outputs()); ++mask)
        source.reading.entries.push_back(
            {box.component(mask), fmt::format("box {} component {}", number, mask)});
}

void addBox(Source& source, const Box& box, std::size_t number, int base) {
    source.variablesFor(box.front(), box.size());
    std::vector<std::uint64_t> words;
    bool hasIndices = box.size() >= 8 && contains(spanning(box[1], box[2]), "\n");
    for (const std::string_view text : box) {
        const Cell cell{.text = text, .type = recognise(text)};
        const auto word =
            cell.type.literal && (!isHexadecimal(text) || startsAs(box.front(), "0b"))
                ? numberIn<std::uint64_t>(digitsOf(cell), cell.type.kind == Kind::Hex ? 16 : 2)
                : numberIn<std::uint64_t>(text, base);
        if (!word) source.fail(text, source.quoted(text) + " is not a word of up to 64 bits");
        const std::uint64_t line = words.size() / 2;
        hasIndices &= words.size() % 2 == 1 || word == line || numberIn<Row>(text, 2) == line;
        words.push_back(*word);
    }
    if (hasIndices) source.fail<Undecided>(box[0], "these lines start with an index: 0, 1, 2");
    addFunctions(source, box.front(), std::move(words), number);
}

}  // namespace

void makeSboxes(Source& source, Cells& cells) {
    source.reading.notation = Notation::Sbox;
    std::vector<Box> boxes;
    for (const Box& box : boxesOf(source, cells)) {
        // A number alone is an argument or an answer.
        const bool isRead = box.size() > 1 || arePacked(box);
        source.note(spanning(box.front(), box.back()), isRead ? Fate::Read : Fate::Numbers);
        if (arePacked(box))
            std::ranges::transform(box, std::back_inserter(boxes), unpacked);
        else if (isRead)
            boxes.push_back(box);
    }
    auto words = std::views::join(boxes);
    const bool hex = !std::ranges::all_of(words, isDecimal);
    if (!hex && std::ranges::any_of(words, [](std::string_view word) { return word.size() > 1; }))
        source.warn("read the words as decimal; if they are hex, put 0x before one of them");
    for (std::size_t i = 0; i < boxes.size(); ++i) addBox(source, boxes[i], i + 1, hex ? 16 : 10);
}

}  // namespace bentscope::read
