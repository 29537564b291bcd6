#include <cstdlib>

#include "core/boolean/analysis.h"
#include "core/formats/read/reading.h"
#include "core/formats/write/writing.h"
#include "core/goal/goal.h"
#include "core/study/plan.h"
#include "core/support/json.h"
#include "core/support/scanning.h"

namespace {

using namespace bentscope;

template <NamedEnum E>
std::optional<E> sometimes(Random& random) {
    const E value = valuesOf<E>()[random.below(valuesOf<E>().size())];
    return random.chance(0.25) ? std::optional(value) : std::nullopt;
}

/// Whatever is read must survive being written and read again.
void requireRoundTrip(const std::vector<Entry>& entries, Notation notation) {
    const bool small = entries.size() <= 64 && std::ranges::all_of(entries, [](const Entry& entry) {
                           return entry.function.variables() <= 8;
                       });
    if (!small || !canWrite(notation) || (!canRead(notation) && notation != Notation::Ecf) ||
        notation == Notation::Pla)
        return;
    if (!std::ranges::equal(readText(writeEntries(entries, notation)).entries, entries, {},
                            &Entry::function, &Entry::function))
        std::abort();
}

/// Every line has one fate, and what was read lies in the text.
void requireAccount(const Reading& reading) {
    std::size_t next = 1;
    for (const Passage& passage : reading.passages)
        if (std::exchange(next, passage.last + 1) != passage.first) std::abort();
    if (reading.taken.empty()) std::abort();
    for (const Extent& extent : reading.taken)
        if (extent.begin > extent.end || extent.end > reading.text.size()) std::abort();
}

/// A goal that is read is written so that it reads back the same, and both checks of it agree.
void requireSoundGoal(std::string_view text) {
    Goal goal;
    try {
        goal = parseGoal(text);
    } catch (const Error&) {
        return;
    }
    const Analysis analysis(TruthTable::fromHex(4, "7888"));
    if (parseGoal(goalText(goal)) != goal ||
        meets(analysis, goal) != answerOf(checkGoal(analysis, goal)))
        std::abort();
}

}  // namespace

// NOLINTNEXTLINE(readability-identifier-naming): libFuzzer's name.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    std::string_view text(reinterpret_cast<const char*>(data), size);
    requireSoundGoal(text);
    // The options follow the length, so that most mutations keep them.
    Random random(size);
    ReadOptions options{random.chance(0.2) ? std::optional(1 + random.below(8)) : std::nullopt,
                        sometimes<Notation>(random),
                        sometimes<BitOrder>(random),
                        sometimes<VariableOrder>(random),
                        sometimes<Layout>(random),
                        random.chance(0.1) ? std::optional<std::string>(random.coin() ? "2" : "all")
                                           : std::nullopt};
    // A first line "match PATTERN" gives the pattern for the rest.
    if (text.starts_with("match ")) options.match = takeLine(text).substr(6);
    std::vector<Entry> entries;
    try {
        Reading reading = readText(text, options);
        requireAccount(reading);
        entries = std::move(reading.entries);
    } catch (const Error&) {
        // Harmless: a refusal is the right answer to most of these.
    }
    if (!entries.empty())
        requireRoundTrip(entries, valuesOf<Notation>()[random.below(valuesOf<Notation>().size())]);
    try {
        if (text.starts_with('{')) planFromJson(parseJson(text));
    } catch (const Error&) {
        // Harmless: likewise.
    }
    return 0;
}
