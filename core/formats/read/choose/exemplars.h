#pragma once

#include <set>

#include "core/formats/read/source.h"

namespace bentscope::read {

/// The cells that most surely are functions, and what they show of the others: the notation, the
/// lengths, the letters, and the columns and sections to find them in.
class Exemplars {
public:
    /// First lets each label and option have its say on the cells' types.
    Exemplars(const Source& source, Cells& cells);

    Evidence evidence() const { return evidence_; }
    bool isFormulas() const { return isFormula(kind_); }
    Kind kind() const { return kind_; }

    /// The cell is a function, unless another of its record is a better one.
    bool admits(const Cell& cell) const;
    /// It could be another function of a record that has one.
    bool isRival(const Cell& cell) const;
    /// It stands where functions stand, and has their length if they are tables.
    bool standsAmong(const Cell& cell) const;
    /// A constant or a lone monomial that is spelled as the formulas are.
    bool spellsTerm(const Cell& cell) const;
    bool sharesSection(const Cell& cell) const { return sections_.contains(cell.section); }
    bool sharesLength(const Cell& cell) const { return lengths_.contains(cell.type.length); }
    bool sharesColumn(const Cell& cell) const { return columns_.contains(keyOf(cell)); }

private:
    using Key = std::tuple<std::uint16_t, std::uint16_t, Role, bool, std::string_view>;

    static Key keyOf(const Cell& cell);
    static void unifyTables(Cells& cells, bool joined);
    void elect(const Cells& cells);
    bool canLead(const Cell& cell) const;
    bool leads(const Cell& cell) const;

    const Source& source_;
    Kind kind_ = Kind::Text;
    Evidence evidence_ = Evidence::None;
    bool inProse_ = false;
    bool whole_ = false;
    std::set<std::uint32_t> lengths_;
    std::set<std::uint32_t> sections_;
    std::set<std::string_view> labels_;
    /// With each, whether its leaders have words beside them, so that others may.
    std::map<Key, bool> columns_;
    /// Of formulas such as ab+cd, the last letter; and whether they are such as 12+34.
    char lastLetter_ = 0;
    bool isShort_ = false;
    /// Some lines hold only a number, so that a 1 on its own may be another.
    bool hasCounters_ = false;
};

/// As in "cost1: 1377" or "1377 evaluations": nothing says that the digits are a function.
bool isLooseNumber(const Cell& cell);

/// The kind that --format names, if it names one.
std::optional<Kind> askedKind(const ReadOptions& options);

}  // namespace bentscope::read
