#include "core/formats/read/phases.h"
#include "core/formats/read/type/recognise.h"

namespace bentscope::read {
namespace {

std::size_t wordCountOf(const Cell& list) {
    return list.type.kind == Kind::Hex ? list.type.length / 2 : list.type.length;
}

std::string_view firstWordOf(const Cell* list) {
    std::string_view text = list->text;
    return takeToken(text, kValueGaps);
}

std::string_view lastWordOf(const Cell* list) {
    const std::string_view text = trimmed(list->text, kValueGaps);
    return text.substr(text.find_last_of(" \t\n\r,;") + 1);
}

/// Whether the numbers run 0, 1, 2, ... or 1, 2, 3, ...
template <class Words>
bool countsUp(const Words& words) {
    std::optional<std::size_t> next;
    for (const std::string_view word : words) {
        const auto number = numberIn<std::size_t>(word);
        if (!number || *number != next.value_or(std::min<std::size_t>(*number, 1))) return false;
        next = *number + 1;
    }
    return true;
}

/// Lists of one length lose a column of row numbers, and columns of scores at either end.
void trimColumns(const std::vector<Cell*>& rows, bool headed) {
    const auto drop = [&](bool first) {
        for (Cell* row : rows) {
            const std::string_view word = first ? firstWordOf(row) : lastWordOf(row);
            const std::string_view all = trimmed(row->text, kValueGaps);
            row->text =
                trimmed(first ? all.substr(word.size()) : all.substr(0, all.size() - word.size()),
                        kValueGaps);
        }
    };
    // A flag is a 0 or a 1 too, but another delimiter than that of the values sets it off.
    const auto holdsScores = [&](auto wordOf) {
        const std::string_view text = trimmed(rows[0]->text, kValueGaps);
        const std::string_view word = wordOf(rows[0]);
        const char gap = word.data() == text.data() ? charAt(text, word.size()) : word.data()[-1];
        return (isOneOf(gap, "\t,;") && std::ranges::count(text, gap) < 5 &&
                std::ranges::count(text, ' ') > 6) ||
               std::ranges::any_of(rows, [&](Cell* row) { return valueOf(wordOf(row)) == 0; });
    };
    std::size_t width = wordCountOf(*rows.front());
    const std::size_t enough = std::has_single_bit(width) ? 3 : headed ? 1 : 2;
    if (width > 1 && rows.size() >= enough && countsUp(rows | std::views::transform(firstWordOf))) {
        drop(true);
        --width;
    }
    for (int scores = 0; scores < 4 && width > 4 && !std::has_single_bit(width);
         ++scores, --width) {
        if (!holdsScores(lastWordOf) && !holdsScores(firstWordOf)) break;
        drop(!holdsScores(lastWordOf));
    }
    if (width == wordCountOf(*rows.front())) return;
    for (Cell* row : rows) row->type = recognise(row->text);
}

void trimLists(Cells& cells) {
    std::vector<Cell*> rows;
    bool headed = false;
    for (Cell& cell : cells) {
        if (!cell.type.spaced || cell.type.length < 2 || cell.keyed) continue;
        // The headings 0, 1, 2, ... of a wide table.
        if (cell.type.kind == Kind::Numbers && rows.empty() && &cell != &cells.back() &&
            cell.type.length >= 4) {
            std::vector<std::string_view> words;
            for (std::string_view rest = cell.text; words.size() < cell.type.length;)
                words.push_back(takeToken(rest, kValueGaps));
            if (countsUp(words)) {
                cell.role = Role::Property;
                headed = true;
                continue;
            }
        }
        if (!rows.empty() &&
            (rows[0]->section != cell.section || wordCountOf(*rows[0]) != wordCountOf(cell)))
            trimColumns(std::exchange(rows, {}), headed);
        rows.push_back(&cell);
    }
    if (!rows.empty()) trimColumns(rows, headed);
}

/// In a section that is mostly other numbers, such as a basis, rows of 0s and 1s are no functions.
void denyOtherMatrices(Cells& cells) {
    forEachRun(
        cells,
        [](const Cell& a, const Cell& b) {
            return a.section == b.section && a.type.spaced && b.type.spaced &&
                   a.type.length == b.type.length;
        },
        [](Run run) {
            const auto isNumbers = [](const Cell& cell) { return cell.type.kind == Kind::Numbers; };
            if (run.size() < 3 || 2 * std::ranges::count_if(run, isNumbers) <= std::ssize(run))
                return;
            for (Cell& cell : run)
                cell.type = {Kind::Numbers, Evidence::Faint, true, false, cell.type.length};
        });
}

/// One value a line, unless the 0s and 1s are constants among formulas.
void noteColumnsOfValues(Cells& cells) {
    if (std::ranges::any_of(cells, [](const Cell& cell) {
            return isFormula(cell.type.kind) && cell.type.evidence == Evidence::Clear;
        }))
        return;
    const auto isValue = [](const Cell& cell) {
        return cell.isOneValue() && !cell.keyed &&
               (cell.role <= Role::None || namesFunction(cell.role) ||
                hasAnyOf(cell.label, kDigits));
    };
    forEachRun(
        cells,
        [&](const Cell& a, const Cell& b) {
            return isValue(a) && isValue(b) && a.section == b.section;
        },
        [](Run run) {
            if (run.size() < 4) return;
            for (Cell& cell : run) cell.type.evidence = Evidence::Clear;
        });
}

bool isTableWord(const Cell& cell) {
    // The b0, b1, ... above a wide table are not.
    const bool isName = cell.type.evidence == Evidence::Faint && isLetter(cell.text[0]) &&
                        cell.text.size() <= 3 && isDecimal(cell.text.substr(1));
    return isTable(cell.type.kind) && cell.type.length > 1 && !isName && !cell.quoted &&
           !cell.keyed && !deniesFunction(cell.role) && !cell.inProse;
}

/// The first cell takes the others in.
void merge(Run run) {
    Cell& first = run.front();
    for (Cell& cell : run.next()) {
        first.text = spanning(first.text, cell.text);
        first.type.length += cell.type.length;
        first.type.kind = cell.type.kind == Kind::Bits ? first.type.kind : cell.type.kind;
        first.type.evidence = std::max({first.type.evidence, cell.type.evidence, Evidence::Fair});
        cell.text = {};
    }
    if (first.type.length >= 16) first.type.evidence = Evidence::Clear;
    first.type.literal = false;
}

/// Words of one length in a row may be the groups of one table, a table each, or an S-box.
void settleRowsOfWords(Source& source, Cells& cells) {
    std::vector<Run> rows;
    forEachRun(
        cells,
        [](const Cell& a, const Cell& b) {
            return a.record == b.record && isTableWord(a) && isTableWord(b) && !a.type.spaced &&
                   !b.type.spaced && a.type.length == b.type.length &&
                   a.type.literal == b.type.literal &&
                   (!a.type.literal || b.type.kind != Kind::Bits) &&
                   (a.type.kind == Kind::Signs) == (b.type.kind == Kind::Signs) &&
                   consistsOf(gapBetween(a, b), " \t\r\n,;");
        },
        [&](const Run& run) {
            if (run.size() > 1) rows.push_back(run);
        });
    const ReadOptions& options = source.options;
    // A number that has the length of the words by chance makes no row of them.
    const bool isLone = rows.size() == 1 &&
                        (std::ranges::none_of(rows[0], isDecimal, &Cell::text) ||
                         std::ranges::count_if(cells, [&](const Cell& cell) {
                             return isTableWord(cell) && cell.type.length == rows[0][0].type.length;
                         }) == std::ssize(rows[0]));
    for (const Run& row : rows) {
        const bool hex =
            std::ranges::any_of(row, [](const Cell& cell) { return cell.type.kind == Kind::Hex; });
        const std::size_t length = row[0].type.length;
        const bool grouped = gapBetween(row[0], row[1]) == " " && !row[0].type.literal &&
                             std::has_single_bit(row.size() * length) &&
                             (hex ? isLone : length <= 8 || row.size() > 2);
        // Groups that fill the size, or a whole share of it, need no guess.
        const int n = options.n.value_or(row[0].declaration != nullptr ? row[0].declaration->n : 0);
        const std::size_t values = row.size() * length * (hex ? 4 : 1);
        const bool fills = n > 4 && n <= kMaxVariables && rowCount(n) % values == 0 &&
                           !options.column && !row[0].type.literal &&
                           consistsOf(gapBetween(row[0], row[1]), " ");
        if (fills || (options.layout && options.layout != Layout::Columns)) {
            merge(row);
        } else if (grouped && !options.column) {
            if (row.size() == 2 && !isDecimal(row[0].text) && isDecimal(row[1].text) &&
                !options.notation)
                source.fail<Undecided>(row[1].text, "this may be a number, or more of the table");
            merge(row);
            if (hex)
                source.warn(kHexInGroups);
            else if (length > 8 || row.size() == 2)
                source.warn(
                    "read the words of a line as groups of one table; commas would part functions");
        } else if (hex && !options.notation && !options.column &&
                   row.size() >= (rows.size() == 1 ? 8 : 4)) {
            source.fail<Undecided>(row[0].text, "a list of words can be read in several ways");
        } else if (hex && !options.notation && (row[0].listed || isLone) && !options.column) {
            source.warn(
                "read each hex word as a function; ‹layout rows› takes a line's words as groups of "
                "one table");
            for (Cell& cell : row) cell.apart = true;
        }
    }
}

/// Wrapped text has full lines and then a shorter one, or fills the size that is stated.
void joinWrappedLines(Source& source, Cells& cells) {
    if (source.options.layout) return;
    forEachRun(
        cells,
        [](const Cell& a, const Cell& b) {
            return isTable(a.type.kind) && isTable(b.type.kind) && b.type.length <= a.type.length &&
                   a.type.length > (a.type.spaced ? 1 : 3) && !a.bracketed && !a.keyed &&
                   !a.type.literal && !b.type.literal && !b.sized && !deniesFunction(a.role) &&
                   a.record != b.record && consistsOf(gapBetween(a, b), " \t\r\n,") &&
                   (b.type.spaced == a.type.spaced || b.isOneValue());
        },
        [&](const Run& run) {
            if (run.size() < 2) return;
            std::size_t values = 0;
            bool hex = false;
            for (const Cell& cell : run) {
                values += cell.type.length;
                hex |= cell.type.kind == Kind::Hex;
            }
            const Declaration* const stated = run[0].declaration;
            const int n = source.options.n.value_or(stated != nullptr ? stated->n : 0);
            const bool fills = n > 4 && n <= kMaxVariables && values * (hex ? 4 : 1) == rowCount(n);
            const bool ragged = run.back().type.length < run[0].type.length &&
                                run.end()[-2].type.length == run[0].type.length &&
                                std::has_single_bit(values);
            if (!fills && (!ragged || source.options.n)) return;
            if (!source.options.n)
                source.warn("joined the wrapped lines into one function; ‹layout› decides");
            merge(run);
        });
}

/// The items of a list, "f = 7888; g = 1781", and a lone line of commas are not columns.
void setApart(Cells& cells) {
    const auto isFair = [](const Cell& cell) { return cell.type.evidence >= Evidence::Fair; };
    std::size_t records = 0;
    forEachRecord(cells,
                  [&](const Run& run) { records += std::ranges::any_of(run, isFair) ? 1 : 0; });
    forEachRecord(cells, [&](const Run& run) {
        if (run.size() < 2) return;
        const bool isDictionary = std::ranges::all_of(run, [&](const Cell& cell) {
            return cell.keyed && cell.bracketed && cell.role <= Role::Unknown && records == 1 &&
                   cell.type.length == run[0].type.length;
        });
        const auto isNamed = [&](const Cell& cell) {
            return isDictionary || (cell.role == Role::Function && !cell.label.empty() &&
                                    (cell.bracketed || !cell.keyed));
        };
        const bool areNamed = std::ranges::count_if(run, isNamed) > 1;
        const bool alike = std::ranges::all_of(run, [&](const Cell& cell) {
            return cell.quoted == run[0].quoted &&
                   (cell.listed || &cell == &run[0] || cell.label == run[0].label ||
                    cell.label.empty());
        });
        const bool isLoneList = records == 1 && !run[0].keyed &&
                                (run.size() > 3 || std::ranges::none_of(run, &Cell::isOneValue)) &&
                                hasAnyOf(gapBetween(run[0], run[1]), ",;\"'");
        for (Cell& cell : run)
            cell.apart |= (areNamed && isNamed(cell)) ||
                          (alike && (cell.listed || (isLoneList && isFair(cell))));
    });
}

}  // namespace

void gather(Source& source, Cells& cells) {
    trimLists(cells);
    denyOtherMatrices(cells);
    noteColumnsOfValues(cells);
    for (const auto join : {settleRowsOfWords, joinWrappedLines}) {
        if (source.options.notation != Notation::Decimal) join(source, cells);
        std::erase_if(cells, [](const Cell& cell) { return cell.text.empty(); });
    }
    setApart(cells);
}

}  // namespace bentscope::read
