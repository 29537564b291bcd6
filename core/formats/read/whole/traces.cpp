#include "core/algebra/modulus.h"
#include "core/construction/formula/formula_line.h"
#include "core/construction/formula/formula_parser.h"
#include "core/construction/formula/formula_text.h"
#include "core/formats/read/phases.h"

namespace bentscope::read {
namespace {

/// Beside functions in another notation, a trace is only their title.
bool holdsOnlyTraces(std::string_view text) {
    if (!callsTrace(text.substr(0, 1 << 14))) return false;
    bool found = false;
    while (!text.empty()) {
        const FormulaLine line = splitFormulaLine(takeLine(text));
        found = found || callsTrace(line.formula);
        if (callsTrace(line.formula)
                ? holdsOtherNotation(line.label) || holdsOtherNotation(line.rest)
                : !line.formula.empty() && !isProse(line.content))
            return false;
    }
    return found;
}

void readTrace(Source& source, const FormulaLine& line, StatedSize size, const FieldChoice& field) {
    if (!size.fieldDegree && field.modulus) size.fieldDegree = degreeOfModulus(*field.modulus);
    if (!size.n && size.fieldDegree)
        size.n = std::clamp(*size.fieldDegree, 0, 99) * (hasAnyOf(line.formula, "yY") ? 2 : 1);
    const std::optional<int> n = source.options.n ? source.options.n : size.n;
    if (n) source.reserve(line.formula, *n);
    if (size.n && size.n != n)
        source.warn(fmt::format("the file says n = {}, and ‹n› was followed", *size.n));
    try {
        // Without a size, a slip is still the first thing to mend.
        const Tree formula = parseFormula(line.formula, n.value_or(24));
        if (!n) throw Error("a trace formula gives a function of any size: ‹n› says which");
        source.reading.entries.push_back(
            {.function = source.ordered(functionOfFormula(formula, *n, field), std::nullopt),
             .name = std::string(source.asWritten(line.label)),
             .origin = formulaOrigin(formula, *n, field)});
    } catch (const SyntaxError& error) {
        source.fail(line.formula.substr(error.offset), "in this trace formula, " + error.cause());
    } catch (const Error& error) {
        source.fail(line.formula, error.cause());
    }
    source.note(line.formula, Fate::Read);
    if (!line.rest.empty()) source.skip(line.rest, "only a size may follow a trace formula");
}

}  // namespace

bool readTraces(Source& source, std::string_view text) {
    const ReadOptions& options = source.options;
    if (options.notation ? options.notation != Notation::Trace : !holdsOnlyTraces(text))
        return false;
    const FieldChoice field{
        options.modulus ? std::optional(parseModulus(*options.modulus)) : std::nullopt,
        options.basis.value_or(Basis::SelfDual)};
    StatedSize size;
    for (std::string_view rest = text; !rest.empty();) {
        const FormulaLine line =
            splitFormulaLine(options.match ? std::exchange(rest, {}) : takeLine(rest));
        const bool isProseLine =
            line.formula.empty() || (!callsTrace(line.formula) && isProse(line.content));
        if (!options.match && line.formula.empty() && line.size) {
            size = *line.size;
            source.note(line.content, Fate::Size);
        } else if (!options.match && isProseLine) {
            source.note(line.content, Fate::Text);
        } else {
            readTrace(source, line, line.size.value_or(size), field);
        }
    }
    if (source.reading.entries.empty())
        source.fail(source.text, "there is no trace formula here, such as Tr(x^15)");
    source.reading.notation = Notation::Trace;
    return true;
}

}  // namespace bentscope::read
