#include "core/construction/formula/formula_parser.h"

#include "core/support/scanning.h"

namespace bentscope {
namespace {

/// A sum is as deep as it is long.
constexpr int kMaxFormulaHeight = 2000;

class FormulaParser {
public:
    explicit FormulaParser(std::string_view text) : text_(text) {}

    Tree parse() {
        Tree formula = sum();
        if (!rest().empty()) fail("expected +, *, / or the end of the formula");
        return formula;
    }

private:
    Tree sum() {
        Tree total = product();
        while (take({"+", "-", "−", "⊕", "\\oplus"})) total = binary(Op::Add, total, product());
        return total;
    }

    Tree product() {
        Tree total = adjacent();
        for (;;) {
            if (take({"*", "·", "⋅", "×", "\\cdot", "\\times"}))
                total = binary(Op::Multiply, total, adjacent());
            else if (take({"/"}))
                total = binary(Op::Divide, total, adjacent());
            else
                return total;
        }
    }

    Tree adjacent() {
        std::optional<Tree> total = power();
        if (!total) fail("expected x, y, t, 0, 1, a bracket, sqrt() or Tr()");
        // x1 is a variable of another notation, and no product.
        while (!rest().empty() && !isDigit(rest().front())) {
            const auto factor = power();
            if (!factor) break;
            total = binary(Op::Multiply, *total, *factor);
        }
        return *total;
    }

    std::optional<Tree> power() {
        std::optional<Tree> base = atom();
        if (!base || !take({"^", "**"})) return base;
        const auto closing = opening();
        const bool negative = take({"-", "−"});
        const std::uint32_t exponent = number("exponent");
        if (closing) close(*closing);
        if (!negative || exponent != 1)
            base =
                above(exponent == 2 ? Node{Op::Square} : Node{.op = Op::Power, .number = exponent},
                      *base);
        return negative ? above({Op::Inverse}, *base) : base;
    }

    std::optional<Tree> atom() {
        if (take({"tr", "\\mathrm{tr}", "\\operatorname{tr}", "\\text{tr}", "\\tr"})) {
            const Node trace{.op = Op::Trace, .number = subfield()};
            return above(trace, argument());
        }
        if (take({"sqrt", "\\sqrt", "√"})) return above({Op::Root}, argument());
        if (take({"\\frac"})) {
            const Tree numerator = argument();
            return binary(Op::Divide, numerator, argument());
        }
        if (const auto closing = opening()) return inside(*closing);
        if (rest().size() > 1 && isDigit(rest()[0]) && isDigit(rest()[1])) return std::nullopt;
        if (take({"0"})) return Tree{leaf(Op::Zero)};
        for (const FieldSymbol symbol : valuesOf<FieldSymbol>())
            if (take({nameOf(symbol)})) return Tree{leaf(symbol)};
        return std::nullopt;
    }

    /// What follows Tr: nothing, `_k`, `_1^k` or `^k_1`. With n for k it is the whole field.
    std::uint32_t subfield() {
        if (take({"_1^n", "_1^{n}", "_{1}^{n}", "^n_1", "^{n}_{1}", "_n", "_{n}"})) return 0;
        const std::size_t start = at_;
        std::optional<std::uint32_t> upper;
        std::optional<std::uint32_t> lower;
        if (take({"^"})) upper = script();
        if (take({"_"}) || isDigit(charAt(rest(), 0))) lower = script();
        if (!upper && take({"^"})) upper = script();
        if (upper && lower.value_or(1) != 1)
            throw SyntaxError(start, "only traces down to GF(2) are read, such as Tr_1^4");
        if (upper == 0 || lower == 0) throw SyntaxError(start, "there is no field GF(2^0)");
        return upper.value_or(lower.value_or(0));
    }

    std::uint32_t script() {
        const bool braced = take({"{"});
        const std::uint32_t value = number("degree of the subfield");
        if (braced) close("}");
        return value;
    }

    std::uint32_t number(std::string_view what) {
        const std::string_view digits = rest().substr(0, rest().find_first_not_of("0123456789"));
        const auto value = numberIn<std::uint32_t>(digits);
        if (!value) fail(fmt::format("the {} must be a whole number below 2^32", what));
        at_ += digits.size();
        return *value;
    }

    Tree argument() {
        const auto closing = opening();
        if (!closing) fail("expected '('");
        return inside(*closing);
    }

    Tree inside(std::string_view closing) {
        if (++nesting_ > kMaxTreeNesting)
            fail(fmt::format("the brackets are deeper than the limit of {}", kMaxTreeNesting));
        Tree content = sum();
        close(closing);
        --nesting_;
        return content;
    }

    /// Takes an opening bracket, and gives the one that closes it.
    std::optional<std::string_view> opening() {
        constexpr auto kBrackets = names("(", ")", "{", "}", "[", "]", "\\left(", "\\right)");
        for (std::size_t i = 0; i < kBrackets.size(); i += 2)
            if (take({kBrackets[i]})) return kBrackets[i + 1];
        return std::nullopt;
    }

    void close(std::string_view bracket) {
        if (!take({bracket})) fail(fmt::format("expected '{}'", bracket));
    }

    Tree above(Node node, const Tree& argument) { return checked(joined(node, {&argument, 1})); }

    Tree binary(Op op, const Tree& left, const Tree& right) {
        return checked(joined({op}, std::array{left, right}));
    }

    Tree checked(Tree tree) {
        if (tree.front().height > kMaxFormulaHeight)
            fail(fmt::format("the formula is past the limit of {} terms in a row",
                             kMaxFormulaHeight));
        return tree;
    }

    bool take(std::initializer_list<std::string_view> spellings) {
        const auto* found = std::ranges::find_if(
            spellings, [this](std::string_view spelling) { return startsAs(rest(), spelling); });
        if (found != spellings.end()) at_ += found->size();
        return found != spellings.end();
    }

    /// From the next mark that is no space, in LaTeX or otherwise.
    std::string_view rest() {
        for (;;) {
            const std::string_view left = text_.substr(at_);
            if (left.starts_with("\\,") || left.starts_with("\\!"))
                at_ += 2;
            else if (!left.empty() && isOneOf(left.front(), kSpaces))
                ++at_;
            else
                return left;
        }
    }

    [[noreturn]] void fail(const std::string& cause) const { throw SyntaxError(at_, cause); }

    std::string_view text_;
    std::size_t at_ = 0;
    int nesting_ = 0;
};

}  // namespace

Tree parseFormula(std::string_view text) {
    return FormulaParser(text).parse();
}

bool callsTrace(std::string_view text) {
    for (std::size_t at = 0; at < text.size(); ++at) {
        const bool inWord = at > 0 && isLetter(text[at - 1]);
        if (inWord || !startsAs(text.substr(at), "tr")) continue;
        const std::size_t next = text.find_first_not_of("_^{}0123456789nmk ", at + 2);
        if (next != kNowhere && isOneOf(text[next], "([\\")) return true;
    }
    return false;
}

}  // namespace bentscope
