#include "core/formats/setting_files.h"

#include "core/classes/classify.h"
#include "core/support/decode.h"
#include "core/support/json.h"

namespace bentscope {
namespace {

/// The group that a saved result names, with its added linear function; empty if it names none.
std::pair<Symmetry, Row> namedGroup(const std::string& text) {
    const Json json = Json::accept(text) ? parseJson(text) : Json();
    const bool listed = json.contains("functions") && !json.contains("symmetry") &&
                        !listMember(json, "functions").empty();
    const Json& result = listed ? json["functions"].front() : json;
    const Json maps = result.contains("symmetry") ? result["symmetry"] : Json();
    if (maps == "rotation")
        return {{LinearMap::rotation(std::clamp(field<int>(json, "n"), 1, kMaxVariables))}, 0};
    if (!maps.is_array() || maps.empty()) return {};
    return {symmetryFromJson(maps, static_cast<int>(listMember(maps.front(), "columns").size())),
            optionalField<Row>(result.value("group", Json()), "added_linear").value_or(0)};
}

int seedSizeOf(const TruthTable& seed) {
    constexpr int kLargest = kMaxConstructedVariables - 2;
    const int n = seed.variables();
    if (n < 2 || n % 2 != 0 || n > kLargest)
        throw Error("seeds have an even number of variables up to {}, and these have {}", kLargest,
                    n);
    return n;
}

}  // namespace

std::vector<std::string> readStarts(Request& request, ReadOptions options) {
    if (request.starts.file.empty() || !request.starts.empty()) return {};
    if (request.n != 0) options.n = request.n;
    Reading reading = readFunctions(request.starts.file, options);
    try {
        request.starts.set(mapped(reading.entries, &Entry::function));
    } catch (const Error& error) {
        throw Error(Place{request.starts.file}, error.cause());
    }
    if (request.n == 0) request.n = request.starts.functions().front().variables();
    return std::move(reading.warnings);
}

std::vector<std::string> readSymmetry(Request& request, const Control& control) {
    const std::string path = std::exchange(request.symmetryFile, {});
    if (path.empty()) return {};
    std::vector<std::string> warnings;
    parseFile(path, [&](std::string_view bytes) {
        auto [group, added] = namedGroup(decode(bytes));
        // What the user typed wins.
        if (!request.addedLinear && added != 0) request.addedLinear = added;
        if (request.group.empty()) request.group = std::move(group);
        if (!request.group.empty()) return;
        const int n = request.liftFrom.value_or(request.n);
        Reading reading = readText(bytes, {.n = n > 0 ? std::optional(n) : std::nullopt}, path);
        warnings = std::move(reading.warnings);
        if (reading.entries.size() > 1)
            warnings.push_back("the group is that of the first of " +
                               counted(reading.entries.size(), "function"));
        request.group = symmetriesOf(reading.entries.front().function, control).fixing;
    });
    if (!request.group.empty()) return warnings;
    request.symmetry = SymmetryKind::None;
    warnings.emplace_back("only the identity fixes that function, so there is no symmetry");
    return warnings;
}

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
