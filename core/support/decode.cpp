#include "core/support/decode.h"

#include <bit>
#include <cstring>
#include <iterator>

#include <utf8.h>

#include "core/support/error.h"
#include "core/support/scanning.h"

namespace bentscope {
namespace {

using namespace std::string_view_literals;

void appendPoint(std::string& text, char32_t point) {
    const bool valid = point <= 0x10ffff && (point < 0xd800 || point > 0xdfff);
    utf8::unchecked::append(valid ? point : 0xfffd, std::back_inserter(text));
}

std::string fromUnits(std::string_view bytes, std::size_t width, bool bigEndian) {
    if (bytes.size() % width != 0)
        throw Error("the file is UTF-{} and is cut short in the middle of a character", 8 * width);
    const auto unitAt = [&](std::size_t at) {
        char32_t unit = 0;
        for (std::size_t i = 0; i < width; ++i)
            unit = (unit << 8) |
                   static_cast<unsigned char>(bytes[at + (bigEndian ? i : width - 1 - i)]);
        return unit;
    };
    std::string text;
    for (std::size_t at = 0; at < bytes.size(); at += width) {
        char32_t point = unitAt(at);
        if (point >> 10 == 0x36 && at + width < bytes.size() && unitAt(at + width) >> 10 == 0x37) {
            at += width;
            point = 0x10000 + ((point & 0x3ff) << 10) + (unitAt(at) & 0x3ff);
        }
        appendPoint(text, point);
    }
    return text;
}

std::string fromWindows1252(std::string_view bytes) {
    constexpr std::u32string_view kHigh = U"€?‚ƒ„…†‡ˆ‰Š‹Œ?Ž??‘’“”•–—˜™š›œ?žŸ";
    std::string text;
    for (const unsigned char byte : bytes)
        appendPoint(text, byte >= 0x80 && byte < 0xa0 ? kHigh[byte - 0x80] : byte);
    return text;
}

/// A NumPy array of one or two dimensions, spelled as the list that NumPy would print.
std::string fromNpy(std::string_view bytes) {
    const std::size_t end = bytes.find('\n', 10);
    const auto valueOf = [header = bytes.substr(0, end)](std::string_view key) {
        std::string_view rest = header.substr(std::min(header.size(), header.find(key)));
        takeToken(rest, ":");
        return trimmed(rest, ": '(");
    };
    const std::string_view type = valueOf("descr").substr(0, 4);
    std::string_view shape = valueOf("shape").substr(0, valueOf("shape").find(')'));
    const std::size_t rows = numberIn<std::uint32_t>(takeToken(shape, ", ")).value_or(0);
    const std::size_t columns = numberIn<std::uint32_t>(takeToken(shape, ", ")).value_or(1);
    const auto width = static_cast<std::size_t>(charAt(type, 2) - '0');
    if (end == kNowhere || !isOneOf(charAt(type, 0), "<|") || !isOneOf(charAt(type, 1), "buif") ||
        !isOneOf(charAt(type, 2), "1248") || type.starts_with("<f2") || rows * columns == 0 ||
        !takeToken(shape, ", ").empty() || (bytes.size() - end - 1) / width != rows * columns)
        throw Error(
            "this NumPy file is cut short, or is not a little-endian array of numbers in one or "
            "two dimensions");
    const bool byColumn = valueOf("fortran_order").starts_with("True");
    std::string text = "[";
    for (std::size_t i = 0; i < rows * columns; ++i) {
        const std::size_t index = byColumn ? (i % columns) * rows + i / columns : i;
        std::uint64_t word = 0;
        std::memcpy(&word, &bytes[end + 1 + index * width], width);
        const std::size_t spare = type[1] == 'i' ? 64 - 8 * width : 0;
        if (i > 0) text += columns > 1 && i % columns == 0 ? "]\n[" : " ";
        if (type[1] != 'f')
            text += std::to_string(static_cast<std::int64_t>(word << spare) >> spare);
        else
            text +=
                fmt::to_string(width == 8 ? std::bit_cast<double>(word)
                                          : std::bit_cast<float>(static_cast<std::uint32_t>(word)));
    }
    return text + ']';
}

std::string toUtf8(std::string_view bytes) {
    if (bytes.starts_with("\x93NUMPY")) return fromNpy(bytes);
    if (bytes.starts_with("\xff\xfe\0\0"sv)) return fromUnits(bytes, 4, false);
    if (bytes.starts_with("\0\0\xfe\xff"sv)) return fromUnits(bytes, 4, true);
    if (bytes.starts_with("\xff\xfe")) return fromUnits(bytes, 2, false);
    if (bytes.starts_with("\xfe\xff")) return fromUnits(bytes, 2, true);
    const std::string_view start = bytes.substr(0, 256);
    std::array<std::size_t, 2> zeros{};
    for (std::size_t i = 0; i < start.size(); ++i) zeros[i % 2] += start[i] == 0 ? 1 : 0;
    if (4 * std::max(zeros[0], zeros[1]) > start.size() && std::min(zeros[0], zeros[1]) == 0)
        return fromUnits(bytes, 2, zeros[0] > 0);
    return utf8::is_valid(bytes.begin(), bytes.end()) ? std::string(bytes) : fromWindows1252(bytes);
}

bool isAmong(char32_t point, std::u32string_view points) {
    return points.find(point) != std::u32string_view::npos;
}

}  // namespace

char32_t typewriterForm(char32_t point) {
    constexpr std::array<std::pair<std::u32string_view, char32_t>, 8> kSigns{{
        {U"⊕⨁⊻", '+'},
        {U"·⋅∙•×∗∧", '*'},
        {U"−–—‐‑", '-'},
        {U"∨", '|'},
        {U"¬", '!'},
        {U"“”„", '"'},
        {U"‘’′", '\''},
        {U"\u00a0\u2002\u2003\u2004\u2005\u2006\u2007\u2008\u2009\u200a\u202f\u3000", ' '},
    }};
    for (const auto& [typeset, plain] : kSigns)
        if (isAmong(point, typeset)) return plain;
    if (point >= U'₀' && point <= U'₉') return '0' + (point - U'₀');
    if (point >= U'！' && point <= U'～') return '!' + (point - U'！');
    // The mathematical alphabets: runs of A-Z and a-z, then runs of digits.
    if (point >= 0x1d400 && point <= 0x1d6a3) return 'a' + (point - 0x1d400) % 26;
    if (point >= 0x1d7ce && point <= 0x1d7ff) return '0' + (point - 0x1d7ce) % 10;
    return point;
}

std::string decode(std::string_view bytes) {
    const auto isPlain = [](char c) { return (c >= ' ' && c < 0x7f) || c == '\n' || c == '\t'; };
    if (std::ranges::all_of(bytes, isPlain)) return std::string(bytes);
    const std::string all = toUtf8(bytes);
    std::string text;
    text.reserve(all.size());
    for (auto at = all.begin(); at != all.end();) {
        const auto plainEnd = std::find_if_not(at, all.end(), isPlain);
        text.append(std::exchange(at, plainEnd), plainEnd);
        if (at == all.end()) break;
        const char32_t point = utf8::unchecked::next(at);
        if (point == 0)
            throw Error({.line = static_cast<std::size_t>(std::ranges::count(text, '\n')) + 1},
                        "a zero byte; this is not a text file");
        if (point == '\r' && at != all.end() && *at == '\n') continue;
        if (isAmong(point, U"\r\f\v\u0085\u2028\u2029"))
            text += '\n';
        else if (!isAmong(point,
                          U"\ufeff\u200b\u200c\u200d\u200e\u200f\u2060\u2061\u2062\u00ad\u001a"))
            appendPoint(text, point);
    }
    return text;
}

std::string toTypewriter(std::string_view utf8Text, std::vector<Shift>& shifts) {
    std::string text;
    text.reserve(utf8Text.size());
    const char* const end = utf8Text.data() + utf8Text.size();
    for (const char* at = utf8Text.data(); at != end;) {
        const char* const asciiEnd = std::find_if(at, end, [](char c) { return (c & 0x80) != 0; });
        text.append(std::exchange(at, asciiEnd), asciiEnd);
        if (at == end) break;
        const char32_t plain = typewriterForm(utf8::unchecked::next(at));
        const std::size_t barred = std::u32string_view(U"āēȳ").find(plain);
        // An overline that runs on to the next letter may cover a product, so it is left as it is.
        const bool isBar = !text.empty() && isLetter(text.back()) &&
                           (plain == 0x304 || (plain == 0x305 && !isLetter(at == end ? ' ' : *at)));
        const std::size_t size = text.size();
        if (isBar)
            text.insert(size - 1, "!");
        else if (barred != kNowhere)
            text += {'!', "aey"[barred]};
        else if (isAmong(plain, U"∥‖"))
            text += "||";
        else
            appendPoint(text, plain);
        if ((text[size] & 0x80) == 0)
            shifts.push_back({text.size(), static_cast<std::size_t>(at - utf8Text.data())});
    }
    return text;
}

}  // namespace bentscope
