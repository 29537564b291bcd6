#include "core/formats/write/writing.h"

#include "core/formats/write/symmetry_export.h"
#include "core/formats/write/writers.h"
#include "core/support/lists.h"

namespace bentscope {
namespace {

using Writer = std::string (*)(std::span<const Entry>);

struct Format {
    std::string_view title;
    std::string_view extension;
    Writer write;
};

template <std::string (*WriteOne)(const Entry&, Company)>
std::string oneAfterAnother(std::span<const Entry> entries) {
    const bool sizesDiffer = std::ranges::any_of(entries, [&](const Entry& entry) {
        return entry.function.variables() != entries[0].function.variables();
    });
    std::string text;
    for (const Entry& entry : entries) text += WriteOne(entry, {entries.size(), sizesDiffer});
    return text;
}

const Format& formatOf(Notation notation) {
    static constexpr std::array<Format, namesOf(Notation{}).size()> kFormats{{
        {"Hex", "hex", oneAfterAnother<writeHex>},
        {"Bits", "bits", oneAfterAnother<writeBits>},
        {"Signs", "signs", oneAfterAnother<writeSigns>},
        {"ANF", "anf", oneAfterAnother<writeAnf>},
        {"Tree as text", "tree", oneAfterAnother<writeTree>},
        {"JSON", "json", writeJson},
        {"CSV", "csv", writeCsv},
        {"PLA", "pla", writePla},
        {"S-box", "txt", nullptr},
        {"Trace form", "txt", oneAfterAnother<writeTrace>},
        {"Decimal", "txt", nullptr},
        {"SageMath", "sage", writeSage},
        {"LaTeX", "tex", oneAfterAnother<writeLatex>},
        {"C", "c", writeC},
        {"Tree as DOT", "dot", oneAfterAnother<writeDot>},
        {"Tree as in ECF", "txt", oneAfterAnother<writeEcf>},
        {"Trace form in LaTeX", "tex", oneAfterAnother<writeTraceLatex>},
        {"Trace form in SageMath", "sage", writeTraceSage},
        {"Groups for GAP", "g", nullptr},
        {"Verilog", "v", writeVerilog},
    }};
    return kFormats.at(static_cast<std::size_t>(notation));
}

}  // namespace

std::string writeEntries(std::span<const Entry> entries, Notation notation,
                         const Control& control) {
    if (!canWrite(notation)) throw Error("{} is read only: it cannot be written", nameOf(notation));
    if (entries.empty()) throw Error("there is no function to write");
    if (notation != Notation::Gap) return formatOf(notation).write(entries);
    // The one writer that has to search.
    const std::vector<TruthTable> functions = mapped(entries, &Entry::function);
    const SymmetryList list(functions, {.control = control});
    if (!list.skipped.empty())
        throw Error("the groups of function {} cannot be found: {}", list.skipped[0].function,
                    list.skipped[0].reason);
    if (!list.undecided.empty()) throw Halted();
    return gapScript(list, functions);
}

std::string_view extensionOf(Notation notation) {
    return formatOf(notation).extension;
}

std::string_view titleOf(Notation notation) {
    return formatOf(notation).title;
}

}  // namespace bentscope
