#include "core/classes/atlas.h"

#include <mutex>

#include "core/boolean/anf.h"
#include "core/construction/families.h"

// The assembler includes each file, because a compiler needs minutes for an array of this size.
#define BENTSCOPE_LINK_ATLAS(n)                          \
    __asm__(                                             \
        ".pushsection .rodata\n"                         \
        "bentscopeAtlas" #n                              \
        ":\n"                                            \
        ".incbin \"" BENTSCOPE_ATLAS_FOLDER "/atlas-" #n \
        ".bin\"\n"                                       \
        "bentscopeAtlasEnd" #n                           \
        ":\n"                                            \
        ".popsection");                                  \
    extern "C" [[gnu::visibility("hidden")]] const char bentscopeAtlas##n[], bentscopeAtlasEnd##n[]

BENTSCOPE_LINK_ATLAS(2);
BENTSCOPE_LINK_ATLAS(4);
BENTSCOPE_LINK_ATLAS(6);
BENTSCOPE_LINK_ATLAS(8);

namespace bentscope {
namespace {

constexpr std::string_view kAtlasHeading = "bentscope-atlas 1\n";

/// Calls `visit(field, bytes)` for each field, in the order and width in which it is stored.
template <class Record, class Visit>
void forEachAtlasField(Record& entry, Visit visit) {
    visit(entry.upperHalf[0], 8);
    visit(entry.upperHalf[1], 8);
    visit(entry.automorphisms, 4);
    visit(entry.eaClass, 3);
    visit(entry.degree, 1);
    visit(entry.rank, 1);
    visit(entry.linearityIndex, 1);
}

}  // namespace

TruthTable Atlas::functionOf(const AtlasEntry& entry, Target target) const {
    const TruthTable upper(n - 1, std::array{entry.upperHalf[1], entry.upperHalf[0]});
    const Spectrum spectrum = walsh(upper);
    // With the signs split as (Y, Z), self-duality says that Y = Z + 2 H Z / 2^(n/2).
    TruthTable f = TruthTable::from(n, [&](Row x) {
        return x < upper.size() ? upper[x] != (spectrum[x] != 0) : upper[x - upper.size()];
    });
    if (mirrorSign(target) < 0) f = partnerOf(f);
    if (!meetsTarget(f, target)) throw Error("an entry of the atlas is not {}", nameOf(target));
    return f;
}

FunctionClass Atlas::classAt(int number, Target target) const {
    const AtlasEntry& entry = entries.at(number - 1);
    return {.equivalence = Equivalence::Orthogonal,
            .canonical = functionOf(entry, target),
            .automorphisms = entry.automorphisms,
            .degree = entry.degree,
            .rank = entry.rank,
            .linearityIndex = entry.linearityIndex,
            .maioranaMcFarland = isMaioranaMcFarland(entry),
            .atlas = number};
}

std::uint64_t Atlas::sizeOf(const AtlasEntry& entry) const {
    static const auto kOrders = [] {
        std::array<std::uint64_t, kMaxAtlasVariables + 1> orders{};
        for (int size = 2; size <= kMaxAtlasVariables; size += 2)
            orders[size] = groupOrder(size, Equivalence::Orthogonal).get_ui();
        return orders;
    }();
    return kOrders.at(n) / entry.automorphisms;
}

std::uint64_t Atlas::functionCount() const {
    std::uint64_t count = 0;
    for (const AtlasEntry& entry : entries) count += sizeOf(entry);
    return count;
}

TruthTable Atlas::draw(Target target, Random& random) const {
    std::uint64_t place = random.below(functionCount());
    auto entry = entries.begin();
    for (; place >= sizeOf(*entry); ++entry) place -= sizeOf(*entry);
    TruthTable f =
        randomSubstitution(n, Equivalence::Orthogonal, random)(functionOf(*entry, target));
    if (!meetsTarget(f, target)) throw std::logic_error("a drawn function failed the exact check");
    return f;
}

void requireAtlas(int n, Target target) {
    if (n % 2 != 0 || n < 2 || n > kMaxAtlasVariables)
        throw Error("the atlas has n = 2, 4, 6 and 8, not {}", n);
    if (!isDual(target))
        throw Error("the atlas has the self-dual and the anti-self-dual functions only");
}

const Atlas& atlasOf(int n) {
    requireAtlas(n);
    static std::array<Atlas, kMaxAtlasVariables / 2> atlases;
    static std::array<std::once_flag, atlases.size()> unpacked;
    Atlas& atlas = atlases[n / 2 - 1];
    std::call_once(unpacked[n / 2 - 1], [&] { atlas = unpackAtlas(shippedAtlas(n)); });
    return atlas;
}

std::optional<int> atlasNumberOf(const TruthTable& canonical) {
    if (canonical.variables() > kMaxAtlasVariables) return std::nullopt;
    // Two swaps make a complement.
    const AtlasEntry wanted =
        atlasEntryFor(dualOf(walsh(canonical)) == canonical ? canonical : ~partnerOf(canonical));
    const std::vector<AtlasEntry>& entries = atlasOf(canonical.variables()).entries;
    const auto found = std::ranges::lower_bound(entries, wanted.place(), {}, &AtlasEntry::place);
    if (found == entries.end() || found->place() != wanted.place()) return std::nullopt;
    return static_cast<int>(found - entries.begin()) + 1;
}

AtlasEntry atlasEntryFor(const TruthTable& canonical) {
    AtlasEntry entry{.degree = degreeOf(canonical)};
    const std::span<const Word> words = canonical.words();
    if (words.size() == 1)
        entry.upperHalf[1] = words[0] >> canonical.size() / 2;
    else
        entry.upperHalf = {words[3], words[2]};
    return entry;
}

std::string packAtlas(const Atlas& atlas) {
    std::string bytes(kAtlasHeading);
    const auto put = [&](std::uint64_t value, int width) {
        for (int i = 0; i < width; ++i) bytes += static_cast<char>(value >> (8 * i));
    };
    put(atlas.n, 1);
    for (const AtlasEntry& entry : atlas.entries) forEachAtlasField(entry, put);
    return bytes;
}

Atlas unpackAtlas(std::string_view bytes) {
    if (!bytes.starts_with(kAtlasHeading)) throw Error("this is not version 1 of a packed atlas");
    bytes.remove_prefix(kAtlasHeading.size());
    const auto take = [&]<class Number>(Number& value, int width) {
        if (std::ssize(bytes) < width) throw Error("the packed atlas is cut short");
        for (int i = 0; i < width; ++i)
            value |= static_cast<Number>(static_cast<unsigned char>(bytes[i])) << (8 * i);
        bytes.remove_prefix(width);
    };
    Atlas atlas;
    take(atlas.n, 1);
    requireAtlas(atlas.n);
    while (!bytes.empty()) forEachAtlasField(atlas.entries.emplace_back(), take);
    return atlas;
}

std::string_view shippedAtlas(int n) {
    switch (n) {
        case 2: return {+bentscopeAtlas2, +bentscopeAtlasEnd2};
        case 4: return {+bentscopeAtlas4, +bentscopeAtlasEnd4};
        case 6: return {+bentscopeAtlas6, +bentscopeAtlasEnd6};
        default: return {+bentscopeAtlas8, +bentscopeAtlasEnd8};
    }
}

}  // namespace bentscope
