#include "core/formats/read/type/expression.h"

namespace bentscope::read {
namespace {

constexpr CharSet kNameCharacters =
    "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_";

struct Operator {
    std::string_view name;
    Op op;
    bool negated = false;
};

/// In any letter case. Another tool's spelling is one more row.
constexpr auto kOperators = std::to_array<Operator>({
    {"xor", Op::Xor},        {"and", Op::And},         {"or", Op::Or},
    {"not", Op::Not},        {"and2", Op::And2},       {"andnot", Op::And2},
    {"xnor", Op::Xnor},      {"nxor", Op::Xnor},       {"equivalent", Op::Xnor},
    {"if", Op::If},          {"if_then_else", Op::If}, {"ite", Op::If},
    {"nand", Op::And, true}, {"nor", Op::Or, true},    {"implies", Op::And2, true},
    {"true", Op::One},       {"false", Op::Zero},      {"iff", Op::Xnor},
    {"exor", Op::Xor},       {"exnor", Op::Xnor},
});

constexpr auto kStems = std::to_array<std::pair<std::string_view, char>>({{"input", kInputStem},
                                                                          {"var", kInputStem},
                                                                          {"in", kArgumentStem},
                                                                          {"arg", kArgumentStem},
                                                                          {"$.", 'x'}});

constexpr auto kSigns = std::to_array<std::pair<std::string_view, Op>>({
    {"+", Op::Xor},        {"*", Op::And},      {"^", Op::Xor},          {"-", Op::Xor},
    {".*", Op::And},       {"&&", Op::And},     {"&", Op::And},          {"||", Op::Or},
    {"|", Op::Or},         {"~", Op::Not},      {"!", Op::Not},          {"\\oplus", Op::Xor},
    {"\\veebar", Op::Xor}, {"\\cdot", Op::And}, {"\\times", Op::And},    {"\\wedge", Op::And},
    {"\\land", Op::And},   {"\\vee", Op::Or},   {"\\lor", Op::Or},       {"\\neg", Op::Not},
    {"\\lnot", Op::Not},   {"\\bar", Op::Not},  {"\\overline", Op::Not}, {"\\ast", Op::And},
});

const Operator* operatorNamed(std::string_view word) {
    if (word.size() < 2 || isDigit(word[1])) return nullptr;
    for (const std::string_view prefix : names("logical_", "log", "bitwise_", "bit", "bv"))
        if (startsAs(word, prefix)) word.remove_prefix(prefix.size());
    word = trimmed(word, "_");
    const auto* const found = std::ranges::find_if(
        kOperators, [&](const Operator& each) { return isAnyOf(word, names(each.name)); });
    return found == kOperators.end() ? nullptr : found;
}

/// Monomials are written in order, or with the first few letters; words are not.
bool isMonomial(std::string_view letters) {
    return letters.size() < 3 || isRising(letters) ||
           std::ranges::is_sorted(letters, std::greater{}) || consistsOf(letters, "abcdefghxyzw");
}

class ExpressionParser {
public:
    ExpressionParser(std::string_view text, std::vector<Step>& steps)
        : rest_(text),
          steps_(steps),
          hasPlus_(contains(text, "+") || contains(text, "\\oplus")),
          isShort_(consistsOf(text, "0123456789+ \n") && hasAnyOf(text, "23456789")) {
        advance(0);
    }

    Expression parse() {
        if (contains(rest_, "||") && (hasPlus_ || !hasAnyOf(rest_, "&!"))) {
            rest_.remove_prefix(rest_.find("||"));
            refuse("|| may concatenate or mean OR: write one formula, with | for OR");
        }
        either();
        if (!rest_.empty())
            fail(isOneOf(rest_[0], ")]}") ? "this bracket closes nothing"
                 : rest_[0] == '='        ? "this is an equation, and not a function"
                                          : "this has no meaning in a formula over GF(2)");
        if (gapMultiplies_ && signMultiplies_)
            found_.doubt = "read a gap in a formula as a product; a comma or a tab parts columns";
        return found_;
    }

private:
    /// After the first fault nothing is left, so that every loop ends.
    void fail(std::string_view cause) {
        if (rest_.starts_with('\'') && !steps_.empty() && !isOneOf(rest_.data()[-1], "([{ ,"))
            cause = "a prime may mean NOT or another variable; write !x1";
        if (rest_.starts_with(kLatexTilde))
            cause = R"(~ is a blank in LaTeX, and NOT elsewhere; write \, or \neg)";
        if (rest_.starts_with("->") || rest_.starts_with("=>"))
            cause = "an arrow is no operator here; for an implication write !x1 | x2";
        if (!found_.fault) found_.fault = {rest_, cause};
        rest_.remove_prefix(rest_.size());
    }

    void refuse(std::string_view cause) {
        found_.foreign |= !found_.fault;
        fail(cause);
    }

    void advance(std::size_t length) {
        std::size_t end = pastAll(rest_, kSpaces, length);
        while (rest_.substr(end).starts_with("\\\n")) end = pastAll(rest_, kSpaces, end + 1);
        afterGap_ = contains(rest_.substr(length, end - length), " ");
        rest_.remove_prefix(end);
    }

    bool accept(CharSet marks) {
        const bool found = marks.has(charAt(rest_, 0));
        if (found) advance(1);
        return found;
    }

    /// Without the module of "operator.and_" or "np.logical_and". No name is a long one.
    std::string_view nameAhead() const {
        const std::string_view near = rest_.substr(0, 32);
        const std::size_t end = pastAll(near, kNameCharacters);
        if (charAt(near, end) != '.') return near.substr(0, end);
        return near.substr(end + 1, pastAll(near, kNameCharacters, end + 1) - end - 1);
    }

    const Operator* operatorAhead() const {
        return isDigit(charAt(rest_, 1)) ? nullptr : operatorNamed(nameAhead());
    }

    void takeName() { advance(spanning(rest_, nameAhead()).size()); }

    /// The length of the sign or the word for this operator, if it comes next; otherwise 0.
    std::size_t signAhead(Op op) const {
        if (rest_.empty() || rest_.starts_with("\\cdots") || rest_.starts_with("->")) return 0;
        if (isLetter(rest_[0])) {
            const Operator* const named = operatorAhead();
            const bool fits = named != nullptr && named->op == op && !named->negated;
            return fits && op != Op::Not ? spanning(rest_, nameAhead()).size() : 0;
        }
        const auto* const found = std::ranges::find_if(kSigns, [&](const auto& each) {
            return each.first[0] == rest_[0] && rest_.starts_with(each.first);
        });
        return found != kSigns.end() && found->second == op ? found->first.size() : 0;
    }

    bool acceptSign(Op op) {
        const std::string_view sign = rest_.substr(0, signAhead(op));
        if (sign.empty()) return false;
        if (hasPlus_ && (op == Op::Not || op == Op::Or || (op == Op::And && isLetter(sign[0]))))
            found_.doubt = "read + as exclusive or, beside AND, OR or NOT; if it means OR, write |";
        if (hasPlus_ && sign == "^") found_.doubt = "read both + and ^ as exclusive or";
        found_.hasSign |= sign != "-";
        advance(sign.size());
        return true;
    }

    void either() {
        for (sum(); acceptSign(Op::Or); steps_.push_back({Op::Or})) sum();
    }

    void sum() {
        accept("+-");
        for (product(); acceptSign(Op::Xor); steps_.push_back({Op::Xor})) {
            // A sum that is broken over lines may repeat its sign.
            if (afterGap_ || rest_.data()[-1] == '\n') acceptSign(Op::Xor);
            if (depth_ == 0) found_.lastTerm = steps_.size();
            if (found_.secondTerm == 0) found_.secondTerm = found_.lastTerm;
            product();
        }
    }

    void product() {
        for (factor(); multiplies(); steps_.push_back({Op::And})) {
            found_.hasProduct = true;
            factor();
        }
    }

    bool multiplies() {
        signMultiplies_ |= rest_.starts_with('*');
        if (acceptSign(Op::And)) return true;
        if (rest_.empty() || rest_[0] == '+') return false;
        const char next = charAt(rest_, 0);
        // In "f ~ g" the sign stands between two things.
        const bool negates = signAhead(Op::Not) > 0 && !(afterGap_ && rest_.starts_with("~ "));
        if (!negates && !isOneOf(next, "({$") && (!isLetter(next) || operatorAhead() != nullptr))
            return false;
        if (found_.calls) fail("the tree is complete, but more text follows");
        if (next != '(' || afterGap_) (afterGap_ ? gapMultiplies_ : signMultiplies_) = true;
        return !found_.fault;
    }

    void factor() {
        if (++depth_ > kMaxTreeNesting) refuse("this is nested deeper than the limit of 256");
        if (acceptSign(Op::Not)) {
            factor();
            steps_.push_back({Op::Not});
        } else if (const Operator* const named = operatorAhead()) {
            takeName();
            call(*named);
        } else if (accept("([{")) {
            group();
        } else if (isShort_) {
            digits();
        } else {
            atom();
        }
        power();
        --depth_;
    }

    /// XOR(a, b, c), Xor[a, b], or XOR a b.
    void call(const Operator& named) {
        found_.calls |= arityOf(named.op) > 0 && !hasPlus_;
        if (arityOf(named.op) > 0 && accept("([")) return arguments(named, true);
        const bool isPrefix = arityOf(named.op) > 1;
        found_.prefix |= isPrefix;
        for (int i = 0; i < arityOf(named.op); ++i)
            rest_.empty() ? fail("the operator has too few arguments") : factor();
        apply(named);
        if (isPrefix && depth_ == 1 && !rest_.empty())
            fail("the tree is complete, but more text follows");
    }

    /// Lisp's (xor a b) or (+ a b), or else brackets around a formula.
    void group() {
        const Operator* named = operatorAhead();
        const std::size_t end = spanning(rest_, nameAhead()).size();
        if (named != nullptr && arityOf(named->op) > 1 && isOneOf(charAt(rest_, end), kSpaces)) {
            takeName();
        } else if (const char sign = charAt(rest_, 0);
                   isOneOf(sign, "+^*&|") && charAt(rest_, 1) == ' ') {
            named = operatorNamed(sign == '|' ? "or" : isOneOf(sign, "+^") ? "xor" : "and");
            advance(1);
        } else {
            named = nullptr;
        }
        found_.calls |= named != nullptr;
        if (named != nullptr) return arguments(*named, false);
        either();
        if (!accept(")]}")) fail("expected a closing bracket");
    }

    void arguments(const Operator& named, bool commas) {
        const bool takesMany = named.op == Op::Xor || named.op == Op::And || named.op == Op::Or;
        int count = 0;
        do {
            if (count >= arityOf(named.op) && !takesMany)
                fail("the operator has too many arguments");
            if (count++ >= 2 && takesMany) steps_.push_back({named.op});
            commas ? either() : factor();
        } while (commas ? accept(",") : !rest_.empty() && !isOneOf(rest_[0], ")]"));
        if (count < arityOf(named.op)) fail("the operator has too few arguments");
        if (!accept(")]")) fail("expected a closing bracket");
        apply(named);
    }

    void apply(const Operator& named) {
        steps_.push_back({named.op});
        if (named.negated) steps_.push_back({Op::Not});
    }

    /// A term of short ANF: 134 is x1 x3 x4.
    void digits() {
        const std::string_view term = rest_.substr(0, pastAll(rest_, kDigits));
        if (term.empty() || !isRising(term))
            return fail("a term of short ANF lists its variables in rising order");
        for (const char& digit : term) {
            steps_.push_back({Op::Terminal, {kDigitStem, static_cast<std::int8_t>(digit - '0')}});
            if (&digit != term.data()) steps_.push_back({Op::And});
        }
        found_.hasProduct |= term.size() > 1;
        if (term == "1") found_.doubt = "read the term 1 of short ANF as x1, not as the constant";
        advance(term.size());
    }

    void atom() {
        if (isOneOf(charAt(rest_, 0), "01") && !isDigit(charAt(rest_, 1))) {
            steps_.push_back({rest_[0] == '0' ? Op::Zero : Op::One});
            advance(1);
            if (isLetter(charAt(rest_, 0)) && !found_.calls && operatorAhead() == nullptr)
                fail("expected + or * after the constant");
            return;
        }
        if (startsAs(rest_, "tr") &&
            isOneOf(charAt(rest_, startsAs(rest_, "trace") ? 5 : 2), "(_^{ \r"))
            return refuse("a trace formula needs a file of its own, or ‹match› to pick it");
        std::string_view after = rest_;
        const auto variable = takeVariable(after);
        if (!variable) return fail("expected a variable, 0, 1 or an opening bracket");
        if (variable->index > kMaxVariables) return fail("this variable is past the limit of 26");
        const bool bare = variable->index == Variable::kNoIndex;
        if (bare &&
            !isMonomial(rest_.substr(
                0, std::ranges::find_if_not(rest_.substr(0, 27), isLetter) - rest_.begin())))
            return fail("this word is neither a variable nor an operator");
        if (std::exchange(bare_, bare) == !bare)
            return fail("variables with and without numbers are mixed");
        steps_.push_back({Op::Terminal, *variable});
        advance(rest_.size() - after.size());
    }

    /// x1^2 is x1. A caret before 1 is a power only among sums or before a factor.
    void power() {
        const std::size_t mark = rest_.starts_with("**") ? 2 : rest_.starts_with('^') ? 1 : 0;
        if (mark == 0) return;
        const bool braced = charAt(rest_, mark) == '{' ||
                            (charAt(rest_, mark) == '(' && charAt(rest_, mark + 1) > '1' &&
                             isDigit(rest_[mark + 1]));
        const std::size_t start = mark + (braced ? 1 : 0);
        const std::size_t end = pastAll(rest_, kDigits, start);
        const std::string_view exponent = rest_.substr(start, end - start);
        const bool isSum = exponent.empty() || ((exponent == "1" || exponent == "0") && !hasPlus_ &&
                                                charAt(rest_, end) != '*');
        if (isSum && start == 1) return;
        if (bare_.value_or(false) || trimmed(exponent, "0").empty() ||
            (braced && !isOneOf(charAt(rest_, end), "})")))
            return refuse(
                "this power belongs to GF(2^n), so write a trace and give ‹n›. SageMath's "
                "BooleanFunction(x^11) is Tr(x^11), with ‹basis polynomial›");
        advance(end + (braced ? 1 : 0));
    }

    std::string_view rest_;
    std::vector<Step>& steps_;
    Expression found_;
    const bool hasPlus_;
    const bool isShort_;
    int depth_ = 0;
    bool afterGap_ = false;
    bool gapMultiplies_ = false;
    bool signMultiplies_ = false;
    /// Whether the last variable was a letter without a number.
    std::optional<bool> bare_;
};

}  // namespace

Expression parseExpression(std::string_view text, std::vector<Step>& steps) {
    return ExpressionParser(text, steps).parse();
}

std::optional<Variable> takeVariable(std::string_view& text) {
    const auto takeIndexed = [&](std::size_t at, char stem) -> std::optional<Variable> {
        // Text from a PDF has a gap in "x 1".
        if (charAt(text, at) == '_' || (charAt(text, at) == ' ' && stem == 'x')) ++at;
        const bool enclosed = isOneOf(charAt(text, at), "{[(");
        const std::size_t start = at + (enclosed ? 1 : 0);
        const std::size_t end = pastAll(text, kDigits, start);
        if (end == start || (enclosed && !isOneOf(charAt(text, end), "}])"))) return std::nullopt;
        const int index = numberIn(text.substr(start, end - start)).value_or(INT8_MAX);
        text.remove_prefix(end + (enclosed ? 1 : 0));
        return Variable{stem, static_cast<std::int8_t>(std::min(index, INT8_MAX))};
    };
    const char letter = lowered(charAt(text, 0));
    if (isLetter(letter))
        if (const auto indexed = takeIndexed(1, letter)) return indexed;
    for (const auto& [name, stem] : kStems)
        if (startsAs(text, name))
            if (const auto indexed = takeIndexed(name.size(), stem)) return indexed;
    if (!isLetter(letter)) return std::nullopt;
    text.remove_prefix(1);
    return Variable{letter};
}

bool endsInSignCommand(std::string_view word) {
    return contains(word, "\\") && std::ranges::any_of(kSigns, [&](const auto& each) {
               return each.first[0] == '\\' && word.ends_with(each.first);
           });
}

int arityOfName(std::string_view word) {
    const Operator* const named = operatorNamed(word);
    return named == nullptr ? 0 : arityOf(named->op);
}

}  // namespace bentscope::read
