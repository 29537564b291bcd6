#include "core/formats/read/decode.h"

#include <algorithm>
#include <array>
#include <iterator>

#include <utf8.h>

#include "core/support/error.h"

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

std::string toUtf8(std::string_view bytes) {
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

/// Gives each code point to `emit`, which appends what should stand for it.
template <class Emit>
std::string rewritten(std::string_view text, Emit emit) {
    std::string result;
    result.reserve(text.size());
    for (const char* at = text.data(); at != text.data() + text.size();)
        emit(result, utf8::unchecked::next(at));
    return result;
}

bool isAmong(char32_t point, std::u32string_view points) {
    return points.find(point) != std::u32string_view::npos;
}

char32_t typewriterForm(char32_t point) {
    if (point < 0x80) return point;
    constexpr std::array<std::pair<std::u32string_view, char32_t>, 8> kSigns{{
        {U"⊕⨁⊻", '+'},
        {U"·⋅∙•×∗∧", '*'},
        {U"−–—‐‑", '-'},
        {U"∨", '|'},
        {U"¬", '~'},
        {U"“”„", '"'},
        {U"‘’", '\''},
        {U"\u00a0\u2002\u2003\u2009\u200a\u202f\u3000", ' '},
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

}  // namespace

std::string decode(std::string_view bytes) {
    char32_t previous = 0;
    std::size_t line = 1;
    std::size_t column = 0;
    return rewritten(toUtf8(bytes), [&](std::string& text, char32_t point) {
        const bool endsCrLf = std::exchange(previous, point) == '\r' && point == '\n';
        ++column;
        if (point >= ' ' && point < 0x7f) return text.push_back(static_cast<char>(point));
        if (point == 0)
            throw Error("line {}, column {}: a zero byte; this is not a text file", line, column);
        if (isAmong(point, U"\n\r\f\v\u0085\u2028\u2029")) {
            column = 0;
            line += endsCrLf ? 0 : 1;
            if (!endsCrLf) text += '\n';
        } else if (!isAmong(
                       point,
                       U"\ufeff\u200b\u200c\u200d\u200e\u200f\u2060\u2061\u2062\u00ad\u001a")) {
            appendPoint(text, point);
        }
    });
}

std::string toTypewriter(std::string_view utf8Text) {
    if (!utf8::is_valid(utf8Text.begin(), utf8Text.end()))
        throw std::logic_error("text was cut inside a character");
    return rewritten(utf8Text, [](std::string& text, char32_t point) {
        appendPoint(text, typewriterForm(point));
    });
}

}  // namespace bentscope
