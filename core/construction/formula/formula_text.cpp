#include "core/construction/formula/formula_text.h"

#include "core/support/text.h"

namespace bentscope {
namespace {

/// How a notation writes each node, given the texts of its arguments, {0} and {1}, and its number.
struct FormulaSpelling {
    std::string_view zero;
    std::string_view one;
    std::string_view brackets;
    std::string_view product;
    std::string_view productByNumber;
    std::string_view quotient;
    std::string_view root;
    std::string_view inverse;
    std::string_view power;
    std::string_view trace;
    std::string_view subfieldTrace;
    /// Whether a quotient and an inverse enclose their arguments themselves.
    bool enclosing;
};

constexpr FormulaSpelling kPlainSpelling{"0",       "1",       "({0})",       "{0}*{1}",
                                         "{0}*{1}", "{0}/{1}", "sqrt({0})",   "{0}^-1",
                                         "{0}^{1}", "Tr({0})", "Tr_{1}({0})", false};
constexpr FormulaSpelling kLatexSpelling{"0",
                                         "1",
                                         R"(\left({0}\right))",
                                         R"({0}\,{1})",
                                         R"({0} \cdot {1})",
                                         R"(\frac{{{0}}}{{{1}}})",
                                         R"(\sqrt{{{0}}})",
                                         R"(\frac{{1}}{{{0}}})",
                                         "{0}^{{{1}}}",
                                         R"(\mathrm{{Tr}}\left({0}\right))",
                                         R"(\mathrm{{Tr}}_{{{1}}}\left({0}\right))",
                                         true};
constexpr FormulaSpelling kSageSpelling{
    "zero",         "one",           "({0})",    "{0}*{1}", "{0}*{1}",      "div({0}, {1})",
    "({0}).sqrt()", "div(one, {0})", "{0}**{1}", "Tr({0})", "Tr({0}, {1})", true};

std::string spelled(TreeView tree, const FormulaSpelling& spelling) {
    const Node& node = tree.front();
    const auto fill = [](std::string_view pattern, const std::string& first, const auto& second) {
        return fmt::format(fmt::runtime(pattern), first, second);
    };
    const auto argument = [&](int i, Binding least) {
        const TreeView child = subtreeAt(tree, i == 0 ? 1 : 1 + tree[1].size);
        const std::string text = spelled(child, spelling);
        const Op op = child.front().op;
        const bool enclosed =
            spelling.enclosing && least != Binding::Atom && (op == Op::Divide || op == Op::Inverse);
        return enclosed || bindingOf(op) >= least ? text : fill(spelling.brackets, text, 0);
    };
    const auto open = [&](Binding least) { return spelling.enclosing ? Binding::Sum : least; };
    switch (node.op) {
        case Op::Add: return argument(0, Binding::Sum) + " + " + argument(1, Binding::Product);
        case Op::Multiply: {
            const std::string second = argument(1, Binding::Power);
            return fill(isDigit(second.front()) ? spelling.productByNumber : spelling.product,
                        argument(0, Binding::Product), second);
        }
        case Op::Divide:
            return fill(spelling.quotient, argument(0, open(Binding::Product)),
                        argument(1, open(Binding::Power)));
        case Op::Root: return fill(spelling.root, argument(0, Binding::Sum), 0);
        case Op::Inverse: return fill(spelling.inverse, argument(0, open(Binding::Atom)), 0);
        case Op::Square:
        case Op::Power: return fill(spelling.power, argument(0, Binding::Atom), exponentText(node));
        case Op::Trace:
            return fill(node.number == 0 ? spelling.trace : spelling.subfieldTrace,
                        argument(0, Binding::Sum), node.number);
        case Op::Terminal:
            return node == leaf(FieldSymbol::One) ? std::string(spelling.one)
                                                  : nameOf(static_cast<FieldSymbol>(node.terminal));
        default: return std::string(spelling.zero);
    }
}

/// A sum is as deep as it is long.
constexpr int kMaxFormulaHeight = 2000;
/// On the way to an exponent. The sum of two such fits 64 bits.
constexpr std::int64_t kLargestNumber = std::int64_t{1} << 61;

class FormulaParser {
public:
    FormulaParser(std::string_view text, std::optional<int> n) : text_(text), n_(n) {}

    Tree parse() {
        Tree formula = sum();
        if (!rest().empty()) fail("expected +, *, / or the end of the formula");
        return formula;
    }

private:
    Tree sum() {
        Tree total = product();
        while (take({"+", "-", "−", "⊕", "\\oplus"})) total = above({Op::Add}, {total, product()});
        return total;
    }

    Tree product() {
        Tree total = adjacent();
        for (;;) {
            if (take({"*", "·", "⋅", "×", "\\cdot", "\\times"}))
                total = above({Op::Multiply}, {total, adjacent()});
            else if (take({"/"}))
                total = above({Op::Divide}, {total, adjacent()});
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
            total = above({Op::Multiply}, {*total, *factor});
        }
        return *total;
    }

    std::optional<Tree> power() {
        std::optional<Tree> base = atom();
        if (!base || !take({"^", "**"})) return base;
        const std::size_t start = at_;
        const std::int64_t signedExponent = numberAtom();
        const bool negative = signedExponent < 0;
        const std::uint32_t exponent = narrowed(std::abs(signedExponent), start);
        const Node raised =
            exponent == 2 ? Node{Op::Square} : Node{.op = Op::Power, .number = exponent};
        if (!negative || exponent != 1) base = above(raised, {*base});
        return negative ? above({Op::Inverse}, {*base}) : base;
    }

    std::optional<Tree> atom() {
        if (take({"tr", "\\mathrm{tr}", "\\operatorname{tr}", "\\text{tr}", "\\tr"})) {
            const Node trace{.op = Op::Trace, .number = subfield()};
            return above(trace, {argument()});
        }
        if (take({"sqrt", "\\sqrt", "√"})) return above({Op::Root}, {argument()});
        if (take({"\\frac"})) {
            const Tree numerator = argument();
            return above({Op::Divide}, {numerator, argument()});
        }
        if (const auto closing = opening()) return inside(*closing);
        if (rest().size() > 1 && isDigit(rest()[0]) && isDigit(rest()[1])) return std::nullopt;
        if (take({"0"})) return Tree{leaf(Op::Zero)};
        for (const FieldSymbol symbol : valuesOf<FieldSymbol>())
            if (take({nameOf(symbol)})) return Tree{leaf(symbol)};
        return std::nullopt;
    }

    /// What follows Tr: nothing, `_k`, `_1^k` or `^k_1`. It is 0 for the whole field.
    std::uint32_t subfield() {
        const std::size_t start = at_;
        std::optional<std::uint32_t> upper;
        std::optional<std::uint32_t> lower;
        if (take({"^"})) upper = script();
        if (take({"_"}) || isDigit(charAt(rest(), 0))) lower = script();
        if (!upper && take({"^"})) upper = script();
        // Some write Tr_{8/4} for the trace from GF(2^8) to GF(2^4).
        const std::string_view scripts = text_.substr(start, at_ - start);
        if (upper ? lower.value_or(1) != 1 : contains(scripts, "/") && !hasAnyOf(scripts, "nN"))
            throw SyntaxError(start, "only traces down to GF(2) are read, such as Tr_1^4");
        return upper.value_or(lower.value_or(0));
    }

    /// A plain n is the whole field, which in x and y is of degree n/2.
    std::uint32_t script() {
        if (take({"n", "{n}"})) return 0;
        const std::size_t start = at_;
        const std::int64_t degree = numberAtom();
        if (degree < 1) throw SyntaxError(start, fmt::format("there is no field GF(2^{})", degree));
        return narrowed(degree, start);
    }

    static std::uint32_t narrowed(std::int64_t number, std::size_t start) {
        if (!std::in_range<std::uint32_t>(number))
            throw SyntaxError(start, "this must be a whole number below 2^32");
        return static_cast<std::uint32_t>(number);
    }

    // The arithmetic of exponents and degrees, as in 3(2^{n/2} - 1). It is exact or fails.

    std::int64_t numberSum() {
        std::int64_t total = numberProduct();
        // A minus sign is left for the next term to take.
        while (take({"+"}) || rest().starts_with('-') || rest().starts_with("−"))
            total = bounded(total + numberProduct());
        return total;
    }

    std::int64_t numberProduct() {
        std::int64_t total = numberPower();
        for (bool divided = false;;) {
            // n/2(n+1) has two readings, and so none.
            if (take({"*", "·", "⋅", "×", "\\cdot", "\\times"}) ||
                (!divided && (isOneOf(charAt(rest(), 0), "(n") || rest().starts_with("\\left"))))
                total = times(total, numberPower());
            else if (divided = take({"/"}); divided)
                total = quotient(total, numberPower());
            else
                return total;
        }
    }

    std::int64_t numberPower() {
        const std::int64_t sign = take({"-", "−"}) ? -1 : 1;
        const std::int64_t base = numberAtom();
        if (!take({"^", "**"})) return sign * base;
        const std::int64_t exponent = numberAtom();
        if (exponent < 0 || exponent > 62) fail("a power in an exponent must be from 0 to 62");
        std::int64_t total = sign;
        for (int i = 0; i < exponent; ++i) total = times(total, base);
        return total;
    }

    std::int64_t numberAtom() {
        descend();
        std::int64_t value = 0;
        if (take({"-", "−"})) {
            value = -numberAtom();
        } else if (take({"\\frac", "\\tfrac"})) {
            value = numberAtom();
            value = quotient(value, numberAtom());
        } else if (const auto closing = opening()) {
            value = numberSum();
            close(*closing);
        } else if (n_ && take({"n"})) {
            value = *n_;
        } else {
            const std::string_view digits = rest().substr(0, pastAll(rest(), kDigits));
            if (digits.empty())
                fail(n_ ? "expected a whole number or n; write other letters out, as n/2 for m"
                        : "expected a whole number");
            value = bounded(numberIn<std::int64_t>(digits).value_or(kLargestNumber + 1));
            at_ += digits.size();
        }
        --nesting_;
        return value;
    }

    std::int64_t bounded(std::int64_t number) const {
        if (std::abs(number) > kLargestNumber) fail("this must be a whole number below 2^32");
        return number;
    }

    std::int64_t times(std::int64_t a, std::int64_t b) const {
        return bounded(b != 0 && std::abs(a) > kLargestNumber / std::abs(b) ? kLargestNumber + 1
                                                                            : a * b);
    }

    std::int64_t quotient(std::int64_t a, std::int64_t b) const {
        if (b == 0 || a % b != 0) fail(fmt::format("{}/{} is not a whole number", a, b));
        return a / b;
    }

    Tree argument() {
        const auto closing = opening();
        if (!closing) fail("expected '('");
        return inside(*closing);
    }

    Tree inside(std::string_view closing) {
        descend();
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

    Tree above(Node node, std::initializer_list<Tree> arguments) {
        Tree tree = joined(node, arguments);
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
            if (left.starts_with('\\') && isOneOf(charAt(left, 1), ",;:! "))
                at_ += 2;
            else if (!left.empty() && isOneOf(left.front(), kSpaces))
                ++at_;
            else
                return left;
        }
    }

    [[noreturn]] void fail(const std::string& cause) const { throw SyntaxError(at_, cause); }

    void descend() {
        if (++nesting_ > kMaxTreeNesting)
            fail(fmt::format("the brackets are deeper than the limit of {}", kMaxTreeNesting));
    }

    std::string_view text_;
    std::optional<int> n_;
    std::size_t at_ = 0;
    int nesting_ = 0;
};

}  // namespace

Binding bindingOf(Op op) {
    if (op == Op::Add) return Binding::Sum;
    if (op == Op::Multiply || op == Op::Divide) return Binding::Product;
    return op == Op::Square || op == Op::Inverse || op == Op::Power ? Binding::Power
                                                                    : Binding::Atom;
}

std::string exponentText(const Node& node) {
    return node.op == Op::Inverse ? "-1" : std::to_string(node.op == Op::Square ? 2 : node.number);
}

std::string formulaText(TreeView formula) {
    return spelled(formula, kPlainSpelling);
}

std::string formulaOrigin(TreeView formula, int n, const FieldChoice& choice) {
    return fmt::format("The formula {} over GF(2^{}){}, in {} basis.",
                       shortened(formulaText(formula), 2000), fieldDegreeFor(formula, n),
                       choice.modulus ? " modulo " + modulusText(*choice.modulus) : "",
                       choice.basis == Basis::SelfDual ? "a self-dual" : "the polynomial");
}

std::string formulaLatex(TreeView formula) {
    return spelled(formula, kLatexSpelling);
}

std::string formulaSage(TreeView formula) {
    return spelled(formula, kSageSpelling);
}

Tree parseFormula(std::string_view text, std::optional<int> n) {
    return FormulaParser(text, n).parse();
}

bool callsTrace(std::string_view text) {
    for (std::size_t at = 0; at < text.size(); ++at) {
        const bool inWord = at > 0 && isLetter(text[at - 1]);
        if (inWord || !startsAs(text.substr(at), "tr")) continue;
        const std::size_t next = text.find_first_not_of("_^{}0123456789nmk/ ", at + 2);
        if (next != kNowhere && isOneOf(text[next], "([\\")) return true;
    }
    return false;
}

}  // namespace bentscope
