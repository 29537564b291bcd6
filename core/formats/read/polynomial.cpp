#include "core/formats/read/polynomial.h"

#include "core/boolean/anf.h"

namespace bentscope {
namespace {

class PolynomialParser {
public:
    PolynomialParser(const Source& source, const Symbol* symbols, const Numbering& numbering, int n)
        : source_(source), at_(symbols), numbering_(numbering), n_(n) {}

    TruthTable parse() {
        TruthTable f = either();
        if (at_->kind != Kind::End && at_->kind != Kind::Comma) fail("this bracket closes nothing");
        return f;
    }

private:
    using Kind = Symbol::Kind;
    static constexpr int kMaxNesting = 64;

    /// A monomial, times a table only where the product has more than variables in it.
    struct Product {
        Row variables = 0;
        std::optional<TruthTable> rest;
    };

    [[noreturn]] void fail(std::string_view cause) const {
        source_.fail({at_->place, at_->place}, cause);
    }

    bool accept(Kind kind) {
        const bool found = at_->kind == kind;
        at_ += found ? 1 : 0;
        return found;
    }

    TruthTable either() {
        TruthTable f = sum();
        while (accept(Kind::Or)) f = ~(~f & ~sum());
        return f;
    }

    TruthTable sum() {
        TruthTable coefficients(n_);
        TruthTable others(n_);
        do {
            Product term;
            do {
                factor(term);
            } while (accept(Kind::Times) || at_->kind == Kind::Variable ||
                     at_->kind == Kind::Open || at_->kind == Kind::Not);
            if (term.rest)
                others ^= tableOf(term);
            else
                coefficients.flip(term.variables);
        } while (accept(Kind::Plus));
        if (at_->kind == Kind::Zero || at_->kind == Kind::One)
            fail("expected + or * before this constant");
        return moebius(coefficients) ^ others;
    }

    void factor(Product& product) {
        if (at_->kind == Kind::Variable) {
            product.variables |= Row{1} << numbering_.positionOf(*at_++);
        } else if (!accept(Kind::One)) {
            const TruthTable value = compound();
            product.rest = product.rest ? *product.rest & value : value;
        }
    }

    TruthTable compound() {
        if (++depth_ > kMaxNesting)
            fail(fmt::format("the formula is nested deeper than the limit of {}", kMaxNesting));
        TruthTable value;
        if (accept(Kind::Zero)) {
            value = TruthTable(n_);
        } else if (accept(Kind::Not)) {
            Product negated;
            factor(negated);
            value = ~tableOf(negated);
        } else {
            if (!accept(Kind::Open)) fail("expected a variable, 0, 1 or an opening bracket");
            value = either();
            if (!accept(Kind::Close)) fail("expected a closing bracket");
        }
        --depth_;
        return value;
    }

    TruthTable tableOf(const Product& product) const {
        TruthTable f = product.rest ? *product.rest : ~TruthTable(n_);
        for (Row rest = product.variables; rest != 0; rest &= rest - 1)
            f &= TruthTable::variable(n_, std::countr_zero(rest));
        return f;
    }

    const Source& source_;
    const Symbol* at_;
    const Numbering& numbering_;
    int n_;
    int depth_ = 0;
};

}  // namespace

void Numbering::note(const Source& source, const Symbol& variable) {
    (variable.index == Symbol::kNoIndex ? bare_ : indexed_) = true;
    if (bare_ && indexed_)
        source.fail({variable.place, 1},
                    "variables with and without numbers are mixed: write all as x1, x2, ... or all "
                    "as a, b, ...");
    if (indexed_ && variable.letter == 'f')
        source.fail({variable.place, 1},
                    "a formula cannot refer to another function; write it out in full");
    fromZero_ |= variable.index == 0;
    int& highest = highest_[variable.letter - 'a'];
    highest = std::max({highest, variable.index, 0});
}

void Numbering::settle(Source& source, bool fromZero) {
    fromZero_ |= fromZero;
    std::vector<char> letters;
    for (char letter = 'a'; letter <= 'z'; ++letter)
        if (highest_[letter - 'a'] >= 0) letters.push_back(letter);
    // Letters count from a, but x, y, z do not mean 26 variables.
    const char first = bare_ && letters.front() > 'm' ? std::min(letters.front(), 'x') : 'a';
    int taken = 0;
    for (const char letter : letters) {
        offsets_[letter - 'a'] = bare_ ? letter - first : taken;
        taken += highest_[letter - 'a'] + (fromZero_ ? 1 : 0);
    }
    if (bare_ ? first != 'a' : letters.size() > 1)
        source.warn(fmt::format(
            "numbered the variables in the order {}; write them as x1, x2, ... for another",
            fmt::join(letters, ", ")));
}

int Numbering::positionOf(const Symbol& variable) const {
    return offsets_[variable.letter - 'a'] + (bare_ ? 0 : variable.index - (fromZero_ ? 0 : 1));
}

TruthTable evaluatePolynomial(const Source& source, const Symbol* symbols,
                              const Numbering& numbering, int n) {
    return PolynomialParser(source, symbols, numbering, n).parse();
}

}  // namespace bentscope
