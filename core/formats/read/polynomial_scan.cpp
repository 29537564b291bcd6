#include "core/formats/read/line_shape.h"
#include "core/formats/read/polynomial.h"
#include "core/support/text.h"

namespace bentscope {
namespace {

using Kind = Symbol::Kind;

class PolynomialScanner {
public:
    PolynomialScanner(const Source& source, std::string_view text)
        : source_(source), rest_(withoutEnding(text)) {}

    std::vector<Symbol> scan() {
        while (!rest_.empty()) next();
        symbols_.push_back({rest_.data(), Kind::End});
        return std::move(symbols_);
    }

private:
    /// Drops closing punctuation, an equation number or a remark in brackets, and "mod 2".
    static std::string_view withoutEnding(std::string_view text) {
        text = text.substr(0, text.find_last_not_of(" \t\n.,;$") + 1);
        if (const std::size_t open = text.rfind(" ("); open != kNowhere && text.ends_with(')')) {
            const std::string_view inside = text.substr(open + 2, text.size() - open - 3);
            const std::string_view before = trimmed(text.substr(0, open));
            const bool isRemark =
                consistsOf(inside, "0123456789.") || inside == "mod 2" ||
                (inside.size() > 3 && isLetter(inside[0]) && isLetter(inside[1]) &&
                 consistsOf(lowered(inside), "abcdefghijklmnopqrstuvwxyz-= 0123456789") &&
                 shapeOf(inside) == Shape::Prose);
            if (isRemark && !before.empty() && !isOneOf(before.back(), "+*^&-"))
                return withoutEnding(before);
        }
        return text.ends_with("mod 2") ? text.substr(0, text.size() - 5) : text;
    }

    void add(Kind kind, std::size_t length) {
        // A sum that is broken over lines may repeat its sign.
        const bool repeats =
            kind == Kind::Plus && !symbols_.empty() && symbols_.back().kind == Kind::Plus &&
            std::string_view(symbols_.back().place, rest_.data()).find('\n') != kNowhere;
        if (!repeats) symbols_.push_back({rest_.data(), kind});
        rest_.remove_prefix(length);
    }

    bool takesWord() {
        constexpr std::array<std::pair<std::string_view, Kind>, 12> kWords{{
            {"\\oplus", Kind::Plus},
            {"\\cdot", Kind::Times},
            {"\\times", Kind::Times},
            {"\\wedge", Kind::Times},
            {"\\land", Kind::Times},
            {"\\vee", Kind::Or},
            {"\\lor", Kind::Or},
            {"\\neg", Kind::Not},
            {"xor", Kind::Plus},
            {"and", Kind::Times},
            {"not", Kind::Not},
            {"or ", Kind::Or},
        }};
        const auto* const found = std::ranges::find_if(kWords, [&](const auto& word) {
            return startsAs(rest_, word.first) && !rest_.starts_with("\\cdots");
        });
        if (found != kWords.end()) add(found->second, found->first.size());
        return found != kWords.end();
    }

    /// x^2 is x. A caret before anything but an exponent of 2 or more is an exclusive or.
    bool takesPower() {
        const std::size_t mark = rest_.starts_with("**") ? 2 : rest_.starts_with('^') ? 1 : 0;
        if (mark == 0) return false;
        const bool braced = rest_.substr(mark).starts_with('{');
        const std::string_view after = rest_.substr(mark + (braced ? 1 : 0));
        const std::string_view digits = after.substr(0, after.find_first_not_of("0123456789"));
        if (numberIn(digits).value_or(0) < (mark == 2 || braced ? 1 : 2)) return false;
        rest_ = after.substr(digits.size());
        if (braced && rest_.starts_with('}')) rest_.remove_prefix(1);
        return true;
    }

    void variable() {
        Symbol symbol{rest_.data(), Kind::Variable, rest_[0] == '$' ? 'x' : lowered(rest_[0]),
                      Symbol::kNoIndex};
        rest_.remove_prefix(rest_[0] == '$' ? 2 : 1);
        const std::size_t start = std::min(rest_.size(), rest_.find_first_not_of("_{[ "));
        const std::string_view digits =
            rest_.substr(start, rest_.find_first_not_of("0123456789", start) - start);
        if (!digits.empty()) {
            symbol.index = numberIn(digits).value_or(kMaxVariables + 1);
            if (symbol.index > kMaxVariables)
                source_.fail({symbol.place, 1},
                             fmt::format("variable number {} is past the limit of {}",
                                         shortened(digits, 12), kMaxVariables));
            const bool enclosed = rest_.substr(0, start).find_first_of("{[") != kNowhere;
            rest_.remove_prefix(start + digits.size());
            if (enclosed && (rest_.empty() || !isOneOf(rest_[0], "}]")))
                source_.fail(rest_, "expected the bracket that ends the variable's number");
            if (enclosed) rest_.remove_prefix(1);
        }
        symbols_.push_back(symbol);
    }

    void next() {
        const char c = rest_[0];
        if (takesWord() || takesPower()) return;
        if (isLetter(c) || rest_.starts_with("$.")) return variable();
        // LaTeX aligns on an ampersand before a sign; elsewhere it is a product.
        if (c == '&' && (symbols_.empty() || symbols_.back().kind == Kind::Plus ||
                         trimmed(rest_.substr(1, 16)).find_first_of("+\\") == 0))
            return rest_.remove_prefix(1);
        if (isOneOf(c, " \t\n$\"`[]") || rest_.starts_with("\\\n") ||
            (c == '\'' && (symbols_.empty() || quoted_))) {
            quoted_ |= c == '\'';
            return rest_.remove_prefix(1);
        }
        if (isOneOf(c, "01") && (rest_.size() == 1 || !isDigit(rest_[1])))
            return add(c == '0' ? Kind::Zero : Kind::One, 1);
        constexpr std::array<std::pair<std::string_view, Kind>, 7> kSigns{{
            {"+-^", Kind::Plus},
            {"*&", Kind::Times},
            {"|", Kind::Or},
            {"~!", Kind::Not},
            {"({", Kind::Open},
            {")}", Kind::Close},
            {",;", Kind::Comma},
        }};
        for (const auto& [signs, kind] : kSigns)
            if (isOneOf(c, signs))
                return add(kind, rest_.starts_with("&&") || rest_.starts_with("||") ? 2 : 1);
        std::string_view word = rest_;
        source_.fail(rest_, fmt::format("\"{}\" has no meaning in a formula over GF(2)",
                                        shortened(takeToken(word, " \t\n+"), 12)));
    }

    const Source& source_;
    std::string_view rest_;
    std::vector<Symbol> symbols_;
    bool quoted_ = false;
};

}  // namespace

std::vector<Symbol> scanPolynomial(const Source& source, std::string_view text) {
    return PolynomialScanner(source, text).scan();
}

}  // namespace bentscope
