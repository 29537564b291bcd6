#include "core/formats/read/source.h"

namespace bentscope::read {
namespace {

constexpr std::size_t kSkipsNamed = 5;
constexpr auto kWhyPassedOver =
    names("blank", "a comment or markup", "a title or a remark", "counts or scores",
          "the headings of a table", "gives the size or the variables", "", "");

}  // namespace

Source::Source(std::string decoded, const ReadOptions& given) : options(given) {
    reading.text = std::move(decoded);
    text = toTypewriter(reading.text, shifts_);
    const Fate unread = options.match ? Fate::Text : Fate::Comment;
    for (std::string_view rest = text; !rest.empty();) {
        fates_.push_back(trimmed(takeLine(rest)).empty() ? Fate::Blank : unread);
        if (!rest.empty()) lineStarts_.push_back(static_cast<std::uint32_t>(offsetOf(rest)));
    }
    fates_.resize(lineStarts_.size());
}

std::size_t Source::lineOf(std::size_t offset) const {
    // Each phase goes through the file in order, so the line is mostly the last one or the next.
    for (const std::size_t line : {lastLine_, lastLine_ + 1})
        if (line + 1 < lineStarts_.size() && lineStarts_[line] <= offset &&
            offset < lineStarts_[line + 1])
            return lastLine_ = line;
    return lastLine_ = std::ranges::upper_bound(lineStarts_, offset) - lineStarts_.begin() - 1;
}

std::size_t Source::writtenOffset(std::size_t offset) const {
    const auto after = std::ranges::upper_bound(shifts_, offset, {}, &Shift::typed);
    return after == shifts_.begin() ? offset : after[-1].written + offset - after[-1].typed;
}

std::string_view Source::asWritten(std::string_view place) const {
    if (place.empty()) return {};
    const std::size_t begin = writtenOffset(offsetOf(place));
    return {&reading.text[begin], writtenOffset(offsetOf(place) + place.size()) - begin};
}

std::string_view Source::asTyped(Extent written) const {
    const auto typed = [&](std::size_t offset) {
        const auto after = std::ranges::upper_bound(shifts_, offset, {}, &Shift::written);
        if (after != shifts_.begin()) offset = after[-1].typed + offset - after[-1].written;
        return text.data() + (after == shifts_.end() ? offset : std::min(offset, after->typed));
    };
    return {typed(written.begin), typed(written.end)};
}

std::string Source::quoted(std::string_view place) const {
    return fmt::format("\"{}\"", shortened(asWritten(takeLine(place)), 40));
}

Place Source::placeOf(std::string_view place) const {
    const std::size_t line = lineOf(offsetOf(place));
    const auto characters = std::count_if(text.data() + lineStarts_[line], place.data(),
                                          [](char byte) { return (byte & 0xc0) != 0x80; });
    return {.line = line + 1, .column = static_cast<std::size_t>(characters) + 1};
}

void Source::warn(std::string_view warning) {
    if (std::ranges::count(reading.warnings, warning) == 0) reading.warnings.emplace_back(warning);
}

void Source::note(std::string_view place, Fate fate) {
    if (place.empty()) return;
    const std::size_t begin = offsetOf(place);
    const std::size_t end = begin + place.size();
    for (std::size_t line = lineOf(begin); line < fates_.size() && lineStarts_[line] < end; ++line)
        fates_[line] = std::max(fates_[line], fate);
    if (fate == Fate::Read) reading.taken.push_back({writtenOffset(begin), writtenOffset(end)});
}

void Source::skip(std::string_view place, std::string_view why) {
    note(place, Fate::Skipped);
    const std::size_t line = lineOf(offsetOf(place));
    if (!whySkipped_.try_emplace(line, why).second || skips_.size() == kSkipsNamed) return;
    skips_.emplace_back(placeOf(place), fmt::format("skipped {}: {}", quoted(place), why));
}

void Source::erase(std::string_view place, char filler) {
    char* const begin = text.data() + offsetOf(place);
    std::replace_if(begin, begin + place.size(), [](char c) { return c != '\n'; }, filler);
}

const Declaration* Source::keep(Declaration declaration) {
    if (declarations_.empty() || declarations_.back() != declaration)
        declarations_.push_back(std::move(declaration));
    return &declarations_.back();
}

void Source::reserve(std::string_view place, int n, std::size_t count) {
    if (n < 1 || n > kMaxVariables)
        fail(place, fmt::format("a function can have 1 to {} variables, not {}", kMaxVariables, n));
    if (options.n.value_or(n) != n)
        fail<Undecided>(place, fmt::format("this function has {}, but ‹n› says {}",
                                           counted(n, "variable"), *options.n));
    reservedRows_ += count * rowCount(n);
    reservedFunctions_ += count;
    if (reservedFunctions_ > kMaxFunctionsRead || reservedRows_ > kMaxRowsRead)
        failPastLimit(place);
}

void Source::failPastLimit(std::string_view place) const {
    fail(place, fmt::format("a file can hold up to {} functions and {} MB of truth tables",
                            grouped(kMaxFunctionsRead), kMaxRowsRead >> 23));
}

int Source::variablesFor(std::string_view place, std::size_t values) const {
    if (values < 2 || !std::has_single_bit(values))
        fail<Undecided>(place, "this gives " + counted(values, "value") +
                                   ", and a truth table has 2, 4, 8, 16 or another power of two");
    return std::countr_zero(values);
}

TruthTable Source::ordered(TruthTable f, std::optional<BitOrder> usual) {
    if (usual) reading.bitOrder = options.bitOrder.value_or(*usual);
    if (usual && reading.bitOrder != usual) f = reversedRows(f);
    if (options.variableOrder != VariableOrder::X1High) return f;
    LinearMap map = LinearMap::identity(f.variables());
    std::ranges::reverse(map.columns);
    const TabledMap reversed(map);
    return TruthTable::from(f.variables(), [&](Row x) { return f[reversed(x)]; });
}

Reading Source::finish() {
    if (reading.entries.empty() && !skips_.empty())
        throw Undecided(skips_[0].place(), "no function was found; " + skips_[0].cause());
    if (reading.entries.empty())
        throw Undecided(
            "no function was found. Expected hex (7888), bits (0001), signs (+++-), a "
            "formula (x1*x2 + x3), a tree, JSON, CSV or PLA");
    if (const std::size_t more = whySkipped_.size() - skips_.size(); more > 0)
        skips_.emplace_back(Place(), "skipped " + counted(more, "more line") + " like data");
    for (const Error& skip : std::views::reverse(skips_))
        reading.warnings.emplace(reading.warnings.begin(), skip.what());
    reading.picked = (reading.picked || hasSkipped()) && !options.match;
    if (!std::ranges::is_sorted(reading.taken, {}, &Extent::begin))
        std::ranges::sort(reading.taken, {}, &Extent::begin);
    std::vector<Passage>& passages = reading.passages;
    for (std::size_t line = 0; line < fates_.size(); ++line) {
        const Fate fate = fates_[line];
        std::string_view why = kWhyPassedOver[static_cast<std::size_t>(fate)];
        if (fate == Fate::Skipped) why = std::prev(whySkipped_.upper_bound(line))->second;
        if (fate == Fate::Text && options.match) why = "it has no match";
        if (passages.empty() || passages.back().fate != fate || passages.back().why != why)
            passages.push_back({line + 1, line + 1, fate, why});
        passages.back().last = line + 1;
    }
    return std::move(reading);
}

}  // namespace bentscope::read
