#pragma once

#include <array>
#include <vector>

#include "core/formats/read/source.h"

namespace bentscope {

/// A piece of a polynomial.
struct Symbol {
    enum class Kind : std::uint8_t {
        Variable,
        Zero,
        One,
        Plus,
        Times,
        Or,
        Not,
        Open,
        Close,
        Comma,
        End
    };

    const char* place = nullptr;
    Kind kind = Kind::End;
    /// For a variable: its letter, and its number or `kNoIndex`.
    char letter = 0;
    int index = 0;

    static constexpr int kNoIndex = -1;
};

/// Splits a polynomial as typed, typeset or printed. The last symbol is `End`.
std::vector<Symbol> scanPolynomial(const Source& source, std::string_view text);

/// Which variable each name in a file stands for.
class Numbering {
public:
    void note(const Source& source, const Symbol& variable);
    /// After the last `note`. Warns if the names left a choice.
    void settle(Source& source, bool fromZero);
    /// Counted from 0.
    int positionOf(const Symbol& variable) const;

private:
    /// For each letter, the highest index seen (0 for a bare letter), or -1.
    std::vector<int> highest_ = std::vector<int>(26, -1);
    std::array<int, 26> offsets_{};
    bool indexed_ = false;
    bool bare_ = false;
    bool fromZero_ = false;
};

/// The symbols up to the next `Comma` or `End` as a function of n variables.
TruthTable evaluatePolynomial(const Source& source, const Symbol* symbols,
                              const Numbering& numbering, int n);

}  // namespace bentscope
