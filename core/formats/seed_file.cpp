#include "core/formats/seed_file.h"

#include "core/construction/seeds.h"
#include "core/formats/read/reading.h"
#include "core/support/lists.h"
#include "core/support/stored.h"

namespace bentscope {
namespace {

int seedSizeOf(const TruthTable& seed) {
    constexpr int kLargest = kMaxConstructedVariables - 2;
    const int n = seed.variables();
    if (n < 2 || n % 2 != 0 || n > kLargest)
        throw Error("seeds have an even number of variables up to {}, and these have {}", kLargest,
                    n);
    return n;
}

}  // namespace

std::vector<std::string> readSeedFile(const Path& path, ConstructionSettings& construction,
                                      SeedSize size) {
    return parseFile(path, [&](std::string_view bytes) {
        Reading reading = readText(bytes);
        const std::vector<TruthTable> functions = mapped(reading.entries, &Entry::function);
        if (!reading.warnings.empty())
            reading.warnings.emplace_back(
                "to read a seed file with such options, convert it first");
        if (size == SeedSize::FromFile) construction.from = seedSizeOf(functions.front());
        adoptSeeds(construction, functions);
        construction.seedFile = path.string();
        if (functions.size() != std::size_t{kSeedFunctionSets} * kSeedsPerFamily)
            reading.warnings.push_back(
                fmt::format("the four seed sets take 16 functions and the file has {}: its sets of "
                            "four are used in order, and again if there are too few",
                            functions.size()));
        return reading.warnings;
    });
}

}  // namespace bentscope
