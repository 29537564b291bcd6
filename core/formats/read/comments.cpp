#include "core/formats/read/comments.h"

namespace bentscope {
namespace {

std::size_t lengthThrough(std::string_view text, char last) {
    const std::size_t end = text.substr(0, 80).find(last);
    return end == kNowhere ? 0 : end + 1;
}

/// The length of a "% 2" in the middle of a formula, which starts no comment; otherwise 0.
std::size_t moduloLength(std::string_view text) {
    if (!text.starts_with("% 2") && !text.starts_with("%2")) return 0;
    const std::size_t length = text.find('2') + 1;
    return trimmed(text.substr(length, 8), " \t").find_first_of("+*^&)") == 0 ? length : 0;
}

/// The length of the decoration that `text` starts with, or 0.
std::size_t decorationLength(std::string_view text) {
    for (const std::string_view command :
         names("\\begin{", "\\end{", "\\label{", "\\tag{", "\\pmod{"))
        if (text.starts_with(command)) return lengthThrough(text, '}');
    for (const std::string_view word :
         names("\\left", "\\right", "\\nonumber", "\\notag", "\\quad", "\\qquad", "\\texttt",
               "\\mathtt", "\\displaystyle", "\\hline"))
        if (text.starts_with(word) &&
            !isLetter(text.size() > word.size() ? text[word.size()] : ' '))
            return word.size();
    if (text.size() > 1 && text[0] == '\\' && isOneOf(text[1], "\\[](),;! ")) return 2;
    for (const std::string_view call :
         names("np.array(", "array(", "vector(", "matrix(", "tensor(", "BooleanFunction("))
        if (text.starts_with(call)) return call.size() - 1;
    if (text.starts_with("dtype=")) return std::min(text.size(), text.find_first_of(")\n"));

    return 0;
}

}  // namespace

std::optional<int> statedSize(std::string_view text) {
    constexpr std::string_view kMarks = " \t#%/*=:;,.$";
    if (!isAnyOf(takeToken(text, kMarks), names("n"))) return std::nullopt;
    return numberIn(trimmed(text, kMarks));
}

std::map<std::size_t, int> blankComments(Source& source) {
    std::string& text = source.text;
    std::map<std::size_t, int> sizes;
    for (std::size_t at = 0; at < text.size();) {
        const std::string_view rest = std::string_view(text).substr(at);
        std::size_t length = 0;
        if (rest.starts_with("/*")) {
            if (rest.find("*/", 2) == kNowhere) source.fail(at, "this comment is never closed");
            length = rest.find("*/", 2) + 2;
        } else if (const std::size_t modulo = moduloLength(rest); modulo > 0) {
            length = modulo;
        } else if ((isOneOf(rest[0], "#%") &&
                    (at == 0 || !isDigit(text[at - 1]) || rest.size() == 1 || !isDigit(rest[1]))) ||
                   rest.starts_with("//")) {
            length = std::min(rest.size(), rest.find('\n'));
            if (const auto n = statedSize(rest.substr(0, length))) sizes[at] = *n;
        } else if (rest[0] == '\\' || isLetter(rest[0])) {
            length = decorationLength(rest);
        }
        for (std::size_t i = at; i < at + length; ++i) text[i] = text[i] == '\n' ? '\n' : ' ';
        at += std::max<std::size_t>(length, 1);
    }
    return sizes;
}

}  // namespace bentscope
