#include "core/methods/bitstring/bitstring_encoding.h"
#include "core/methods/evolution/steady_state.h"

namespace bentscope {

constinit const MethodRow kBitstringMethod{
    .noun = "bitstrings",
    .meaning = "Evolve the truth table.",
    .parameters = BitstringParameters(),
    .hasPopulation = true,
    .hasMutation = true,
    .inPaper = true,
    .breeds = true,
    .caution = "Bitstrings rarely succeed above n = 4; trees and projection do.",
    .tune =
        [](Settings& settings, std::optional<int>) {
            // A long bitstring is still climbing when the budget ends.
            if (settings.n() <= 6 || settings.method.symmetry != SymmetryKind::None)
                settings.method.patience = 20'000;
            settings.method.shaping.flatnessTieBreak =
                usualShaping(settings.problem).flatnessTieBreak;
        },
    .requireValid = requireSteadyState,
    .bytesNeeded =
        [](const Settings& settings) {
            return settings.method.population * (rowCount(settings.n()) / 8.0 + 80);
        },
    .begin = evolve<BitstringEncoding>};

}  // namespace bentscope
