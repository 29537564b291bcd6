#pragma once

#include <algorithm>
#include <cstdint>
#include <deque>
#include <ranges>
#include <string_view>
#include <utility>
#include <vector>

// What the phases of reading hand to each other.
namespace bentscope::read {

/// What a cell is by its spelling. The notations come first, the most exact in front.
enum class Kind : std::uint8_t {
    Hex,
    Bits,
    Signs,
    Anf,
    Tree,
    /// Numbers that no truth table holds.
    Numbers,
    /// Sets out as a formula or a table, and is none.
    Faulty,
    /// Letters that may be a monomial, such as "cdfg".
    Word,
    Text,
};

constexpr bool isTable(Kind kind) {
    return kind <= Kind::Signs;
}
constexpr bool isFormula(Kind kind) {
    return kind == Kind::Anf || kind == Kind::Tree;
}

/// How much speaks for a cell being a function: "28" is faint, "7888" fair and "0x7888" clear.
enum class Evidence : std::uint8_t { None, Faint, Fair, Clear };

struct Type {
    Kind kind = Kind::Text;
    Evidence evidence = Evidence::None;
    /// The values stand apart, as in "0, 1, 1, 0".
    bool spaced = false;
    /// A program's literal, as in 0x7888, 0b1000 or 16'h7888.
    bool literal = false;
    /// The digits or values of a table.
    std::uint32_t length = 0;
};

/// What a label, a heading or a title says of the cells that it stands for.
enum class Role : std::uint8_t {
    None,
    Unknown,
    Dual,
    Function,
    // These name the notation.
    Hex,
    Bits,
    Signs,
    Anf,
    Tree,
    // These change what the values mean.
    Coefficients,
    Decimal,
    Abridged,
    // These are no functions.
    Property,
    Size,
    Variables,
    Name,
    Origin,
};

constexpr bool namesNotation(Role role) {
    return role >= Role::Hex && role <= Role::Abridged;
}
constexpr bool namesFunction(Role role) {
    return role >= Role::Dual && role <= Role::Abridged;
}
constexpr bool changesMeaning(Role role) {
    return role >= Role::Coefficients && role <= Role::Abridged;
}
constexpr bool deniesFunction(Role role) {
    return role >= Role::Property;
}

struct Variable {
    /// Its letter in lower case, or the mark of a longer name such as "IN".
    char stem = 0;
    std::int8_t index = kNoIndex;

    static constexpr std::int8_t kNoIndex = -1;
    bool operator==(const Variable&) const = default;
};

/// What a file says of the size or the variables of some of its functions.
struct Declaration {
    int n = 0;
    /// It says nothing else, as in "n = 6" and unlike in "Results for n = 6".
    bool firm = true;
    /// In their order, where they are named.
    std::vector<Variable> variables{};

    bool operator==(const Declaration&) const = default;
};

struct Cell {
    std::string_view text;
    /// Its label, heading or key; and its name, which may stand in another cell.
    std::string_view label{};
    std::string_view name{};
    std::string_view origin{};
    const Declaration* declaration = nullptr;
    Type type{};
    /// A record is a line, a row of a table or a pair of brackets. A title starts a section.
    std::uint32_t record = 0;
    std::uint32_t section = 0;
    /// Its place among the `width` cells of its record.
    std::uint16_t position = 0;
    std::uint16_t width = 1;
    Role role = Role::None;
    /// The label is a column's heading or an object's key.
    bool keyed : 1 = false;
    bool quoted : 1 = false;
    bool bracketed : 1 = false;
    /// An item of a list in square or curly brackets.
    bool listed : 1 = false;
    /// It is no column of its record, but a function in its own right.
    bool apart : 1 = false;
    /// Its record has words that label nothing; and so many that it is a sentence.
    bool amongWords : 1 = false;
    bool inProse : 1 = false;
    /// The declaration was made for this record alone.
    bool sized : 1 = false;

    bool isBare() const { return role == Role::None && !amongWords; }
    /// As a 0 or a -1 is.
    bool isOneValue() const {
        return (type.kind == Kind::Bits || type.kind == Kind::Signs) && type.length == 1;
    }
};

inline std::string_view gapBetween(const Cell& a, const Cell& b) {
    return {a.text.end(), std::max(a.text.end(), b.text.begin())};
}

using Cells = std::deque<Cell>;
using Run = std::ranges::subrange<Cells::iterator>;

/// Visits each longest run of cells in which `together` holds of all neighbours.
template <class Together, class Visit>
void forEachRun(Cells& cells, Together together, Visit visit) {
    for (auto first = cells.begin(); first != cells.end();) {
        auto end = std::next(first);
        while (end != cells.end() && together(end[-1], *end)) ++end;
        visit(Run(std::exchange(first, end), end));
    }
}

template <class Visit>
void forEachRecord(Cells& cells, Visit visit) {
    forEachRun(
        cells,
        [](const Cell& a, const Cell& b) { return a.record == b.record && !a.apart && !b.apart; },
        visit);
}

}  // namespace bentscope::read
