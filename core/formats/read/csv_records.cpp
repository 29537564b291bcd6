#include "core/formats/read/csv_records.h"

#include "core/support/scanning.h"

namespace bentscope {
namespace {

std::size_t closingQuote(std::string_view text) {
    std::size_t at = text.find('"', 1);
    while (at != kNowhere && text.substr(at).starts_with("\"\"")) at = text.find('"', at + 2);
    return at;
}

}  // namespace

Record takeRecord(std::string_view& text, char delimiter) {
    Record record;
    if (delimiter == ' ') {
        std::string_view line = takeLine(text);
        for (auto field = takeToken(line, " \t|"); !field.empty(); field = takeToken(line, " \t|"))
            record.push_back(field);
        return record;
    }
    const std::string ends{delimiter, '\n'};
    for (bool more = true; more;) {
        text.remove_prefix(std::min(text.size(), text.find_first_not_of(' ')));
        const std::size_t close = text.starts_with('"') ? closingQuote(text) : kNowhere;
        const std::size_t end =
            std::min(text.size(), text.find_first_of(ends, close == kNowhere ? 0 : close));
        const std::string_view field = trimmed(text.substr(0, end));
        // Text after the closing quote stays, so that it is reported and not lost.
        record.push_back(close != kNowhere && field.size() == close + 1 ? field.substr(1, close - 1)
                                                                        : field);
        more = end < text.size() && text[end] == delimiter;
        text.remove_prefix(std::min(text.size(), end + 1));
    }
    return record;
}

std::string fieldText(std::string_view field) {
    if (field.starts_with('\'') && trimmed(field.substr(1)).find_first_of("=+-@") == 0)
        field.remove_prefix(1);
    std::string text;
    for (std::size_t i = 0; i < field.size(); i += field.substr(i).starts_with("\"\"") ? 2 : 1)
        text += field[i];
    return text;
}

}  // namespace bentscope
