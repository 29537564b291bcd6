#include "core/formats/read/phases.h"
#include "core/support/pattern.h"
#include "core/support/text.h"

namespace bentscope::read {

bool holdsOtherText(Source& source, const Cells& cells) {
    // Where keys or headings say which values are the functions, nothing was picked.
    if (source.statesBitOrder || std::ranges::all_of(cells, [](const Cell& cell) {
            return cell.keyed && namesFunction(cell.role);
        }))
        return false;
    for (const Cell& cell : cells)
        for (const std::string_view part : {cell.label, cell.name, cell.origin, cell.text})
            if (!part.empty()) source.erase(part, part.data() == cell.text.data() ? '@' : ' ');
    // A function may have an index and two words beside it. A heading has no value and no call,
    // and is no sentence.
    static const Pattern kBeside(R"(@.*\b\d|\b\d+\b.*\b\d|(\b[a-zA-Z]\w*\b.*){3})");
    static const Pattern kNoHeading(
        R"([:=].*\d|=\s*\w|\w[(;]|\d\W+\d|\w *[+*^&] *\w|[a-z]\.$|(\w+\W+){8})");
    std::string_view rest = source.text;
    for (const Fate fate : source.fates())
        if (const std::string_view line = trimmed(takeLine(rest), " \t\r,");
            fate == Fate::Numbers || (fate == Fate::Text && kNoHeading.occursIn(line)) ||
            (fate == Fate::Read && !consistsOf(line, "@") && kBeside.occursIn(line)))
            return true;
    return false;
}

std::string pickNote(const Reading& reading) {
    std::vector<std::string> lines;
    for (const auto& [first, last, fate, why] : reading.passages)
        if (fate == Fate::Read && lines.size() < 6)
            lines.push_back(fmt::format(fmt::runtime(first < last ? "{}-{}" : "{}"), first, last));
    if (lines.size() > 5) lines.back() = "...";
    return fmt::format("picked {} out of other text, from line{} {}. ",
                       counted(reading.entries.size(), "function"),
                       lines.size() == 1 && isDecimal(lines[0]) ? "" : "s", fmt::join(lines, ", "));
}

}  // namespace bentscope::read
