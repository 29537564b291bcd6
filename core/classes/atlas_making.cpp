#include "core/classes/atlas_making.h"

#include <mutex>
#include <set>

#include "core/census/census.h"
#include "core/classes/invariants.h"
#include "core/kernel/relaxation.h"

namespace bentscope {
namespace {

/// A power of the map: of prime order, or of any order but 1 that divides its own.
AffineMap randomPowerOf(const AffineMap& map, bool prime, Random& random) {
    std::vector<AffineMap> powers{map};
    while (!powers.back().isIdentity()) powers.push_back(powers.back().after(map));
    std::vector<std::size_t> orders;
    for (std::size_t order = 2; order <= powers.size(); ++order)
        if (powers.size() % order == 0 &&
            !(prime && std::ranges::any_of(orders, [&](std::size_t p) { return order % p == 0; })))
            orders.push_back(order);
    return orders.empty() ? map : powers[powers.size() / orders[random.below(orders.size())] - 1];
}

/// A uniform function among those that the substitutions fix, if they fix any.
std::optional<TruthTable> randomFixedBy(int n, const std::vector<Substitution>& group,
                                        Random& random) {
    TruthTable f(n);
    TruthTable seen(n);
    std::vector<Row> orbit;
    const auto set = [&](Row x, bool value) {
        if (value) f.flip(x);
        seen.flip(x);
        orbit.push_back(x);
    };
    for (Row first = 0; first < f.size(); ++first) {
        if (seen[first]) continue;
        set(first, random.coin());
        while (!orbit.empty()) {
            const Row x = orbit.back();
            orbit.pop_back();
            for (const Substitution& member : group) {
                const Row image = member.map(x);
                const bool value = (f[x] != dot(member.linear, x)) != member.constant;
                if (!seen[image]) set(image, value);
                if (f[image] != value) return std::nullopt;
            }
        }
    }
    return f;
}

/// Orthogonal classes of self-dual functions, gathered until their sizes add up to the number of
/// such functions. Its members may be called from any thread.
class ClassCollection {
public:
    ClassCollection(int n, std::uint64_t functionCount)
        : n_(n),
          functionCount_(functionCount),
          groupOrder_(groupOrder(n, Equivalence::Orthogonal).get_ui()),
          missing_(functionCount) {}

    /// Does nothing for a function that is not self-dual.
    void add(const TruthTable& f) {
        if (dualOf(walsh(f)) != f) return;
        CanonicalForm found = canonicalForm(f, Equivalence::Orthogonal);
        const std::uint64_t order = found.automorphisms.get_ui();
        const std::scoped_lock lock(mutex_);
        if (!forms_.insert(found.form).second) return;
        if (groupOrder_ / order > missing_)
            throw std::logic_error("the classes hold more functions than were counted");
        missing_ -= groupOrder_ / order;
        if (order > 1) symmetric_[order].push_back({f, std::move(found.generators)});
    }

    /// Searches until no function is missing, or for `seconds`. The seed decides only how soon.
    void gather(std::uint64_t seed, double seconds, const Control& control) {
        const Control timed = control.within(seconds);
        forEachIndex(control.jobs(), control.jobs(),
                     [&](std::size_t job) { work(Random(deriveSeed(seed, job)), timed); });
    }

    /// How many functions lie in classes that are still to be found.
    std::uint64_t missing() const { return missing_; }

    std::vector<TruthTable> forms() const {
        const std::scoped_lock lock(mutex_);
        return {forms_.begin(), forms_.end()};
    }

private:
    /// A function with the maps that generate its automorphisms.
    struct Symmetric {
        TruthTable function;
        std::vector<AffineMap> generators;
    };

    void work(Random random, const Control& control) {
        constexpr int kStepsBetweenLooks = 16;
        constexpr int kLooksAtAStart = 160;
        ProjectionBatch batch(n_);
        std::vector<int> looksLeft(batch.lanes());
        for (std::uint32_t solved = 0, round = 0; missing_ > 0 && !control.isOver(); ++round) {
            for (std::size_t lane = 0; lane < batch.lanes(); ++lane) {
                const bool isSolved = ((solved >> lane) & 1) != 0;
                if (isSolved) add(batch.functionIn(lane));
                if (!isSolved && --looksLeft[lane] > 0) continue;
                batch.start(lane, drawStart(random));
                looksLeft[lane] = kLooksAtAStart;
            }
            solved = batch.advance(kStepsBetweenLooks);
            if (round % 256 == 0) control.report(progressText());
        }
    }

    /// A plain start reaches each function about equally often, and so finds the large classes. A
    /// small class has many automorphisms, and is found among the few functions that share some of
    /// them.
    TruthTable drawStart(Random& random) const {
        const double plain = missing_ >= groupOrder_ ? 0.9 : 0.1;
        std::vector<Substitution> group;
        for (bool symmetric = !random.chance(plain);; symmetric = true) {
            if (symmetric) group = drawKnownSubgroup(random);
            if (symmetric && (group.empty() || random.chance(0.1))) {
                Substitution member = randomSubstitution(n_, Equivalence::Orthogonal, random);
                member.map = randomPowerOf(member.map, true, random);
                member.linear = member.map.linear.transposed()(member.map.shift);
                group = {member};
            }
            if (auto start = randomFixedBy(n_, group, random)) return std::move(*start);
        }
    }

    std::vector<Substitution> drawKnownSubgroup(Random& random) const {
        std::unique_lock lock(mutex_);
        if (symmetric_.empty()) return {};
        // Small groups are few in kind, but have most of the classes.
        const std::size_t place = random.below(random.below(symmetric_.size()) + 1);
        const auto& ofOneOrder =
            std::next(symmetric_.begin(),
                      static_cast<std::ptrdiff_t>(random.coin() ? place : place / 8))
                ->second;
        const Symmetric known = ofOneOrder[random.below(ofOneOrder.size())];
        lock.unlock();
        GroupSampler sampler(known.generators, random);
        std::vector<Substitution> group;
        do {
            const AffineMap map = randomPowerOf(sampler.next(), false, random);
            group.push_back(Substitution::between(known.function, known.function, map).value());
        } while (group.back().map.isIdentity() || random.coin());
        return group;
    }

    std::string progressText() const {
        const std::scoped_lock lock(mutex_);
        return fmt::format(
            "{} found | {:.2g}% of the functions missing", counted(forms_.size(), "class"),
            100 * static_cast<double>(missing_) / static_cast<double>(functionCount_));
    }

    int n_;
    std::uint64_t functionCount_;
    std::uint64_t groupOrder_;
    std::atomic<std::uint64_t> missing_;
    mutable std::mutex mutex_;
    std::set<TruthTable> forms_;
    /// By the order of the group.
    std::map<std::uint64_t, std::vector<Symmetric>> symmetric_;
};

AtlasEntry describedEntry(const TruthTable& member) {
    const CanonicalForm found = canonicalForm(member, Equivalence::Orthogonal);
    AtlasEntry entry = atlasEntryFor(found.form);
    entry.automorphisms = static_cast<std::uint32_t>(found.automorphisms.get_ui());
    entry.rank = twoRank(member);
    entry.linearityIndex = linearitySubspace(member).dimension();
    return entry;
}

std::vector<int> eaClassesOf(const Atlas& atlas, const Control& control) {
    std::vector<TruthTable> forms(atlas.entries.size());
    control.forEach("joining EA classes", forms.size(), [&](std::size_t i) {
        forms[i] =
            canonicalForm(atlas.functionOf(atlas.entries[i], Target::SelfDual), Equivalence::Ea)
                .form;
    });
    std::map<TruthTable, int> firstWith;
    int number = 0;
    return mapped(forms, [&](const TruthTable& form) {
        return firstWith.try_emplace(form, ++number).first->second;
    });
}

/// The atlas of these classes, with every figure worked out. Each is given by any self-dual member.
Atlas atlasOfClasses(int n, std::span<const TruthTable> members, const Control& control) {
    Atlas atlas{n, std::vector<AtlasEntry>(members.size())};
    control.forEach("describing classes", members.size(),
                    [&](std::size_t i) { atlas.entries[i] = describedEntry(members[i]); });
    std::ranges::sort(atlas.entries, {}, &AtlasEntry::place);
    const std::vector<int> eaClasses = eaClassesOf(atlas, control);
    for (std::size_t i = 0; i < eaClasses.size(); ++i) atlas.entries[i].eaClass = eaClasses[i];
    return atlas;
}

struct RebuildProgress {
    std::uint64_t functionCount;
    std::vector<TruthTable> members;
};

RebuildProgress progressSoFar(const Rebuild& rebuild, const Control& control) {
    if (!rebuild.checkpoint || !std::filesystem::exists(*rebuild.checkpoint))
        return {countDuals(rebuild.n, kUsualTarget, control), {}};
    return parseFile(*rebuild.checkpoint, [&](std::string_view text) {
        const Json json = unseal(text, kAtlasProgressFormat);
        if (const int n = field<int>(json, "n"); n != rebuild.n)
            throw Error("it belongs to a rebuild for n = {}", n);
        RebuildProgress progress{field<std::uint64_t>(json, "count"), {}};
        for (const std::string& hex : listField<std::string>(json, "classes"))
            progress.members.push_back(TruthTable::fromHex(rebuild.n, hex));
        return progress;
    });
}

void saveProgress(const Rebuild& rebuild, const RebuildProgress& progress) {
    if (!rebuild.checkpoint) return;
    Json json = stamp(kAtlasProgressFormat);
    json.update({{"n", rebuild.n}, {"count", progress.functionCount}});
    json["classes"] = mapped(progress.members, &TruthTable::hex);
    writeFile(*rebuild.checkpoint, seal(std::move(json)));
}

}  // namespace

Atlas rebuildAtlas(const Rebuild& rebuild, const Control& control) {
    constexpr double kSecondsBetweenSaves = 10;
    requireAtlas(rebuild.n);
    RebuildProgress progress = progressSoFar(rebuild, control);
    saveProgress(rebuild, progress);
    ClassCollection collection(rebuild.n, progress.functionCount);
    control.forEach("taking up the classes found so far", progress.members.size(),
                    [&](std::size_t i) { collection.add(progress.members[i]); });
    // A resumed rebuild must not repeat the starts that it has tried.
    Random streams(deriveSeed(rebuild.seed, progress.members.size()));
    while (collection.missing() > 0) {
        control.check();
        collection.gather(streams.next(), kSecondsBetweenSaves, control);
        progress.members = collection.forms();
        saveProgress(rebuild, progress);
    }
    Atlas atlas = atlasOfClasses(rebuild.n, progress.members, control);
    if (rebuild.checkpoint) std::filesystem::remove(*rebuild.checkpoint);
    return atlas;
}

std::string faultInEntry(const Atlas& atlas, int number, Random& random) {
    const AtlasEntry& entry = atlas.entries.at(number - 1);
    try {
        const TruthTable f = atlas.functionOf(entry, Target::SelfDual);
        AtlasEntry again =
            describedEntry(randomSubstitution(atlas.n, Equivalence::Orthogonal, random)(f));
        again.eaClass = entry.eaClass;
        if (again == entry) return {};
    } catch (const Error&) {
        return fmt::format("class {} is not self-dual", grouped(number));
    }
    return fmt::format("class {} has another canonical form or other figures", grouped(number));
}

std::string faultInList(const Atlas& atlas, std::uint64_t functionCount) {
    const auto disorder =
        std::ranges::adjacent_find(atlas.entries, std::greater_equal{}, &AtlasEntry::place);
    if (disorder != atlas.entries.end())
        return fmt::format("class {} does not come after the one before it",
                           grouped(disorder - atlas.entries.begin() + 2));
    if (atlas.functionCount() == functionCount) return {};
    return fmt::format("its classes hold {} functions, and there are {}",
                       grouped(atlas.functionCount()), grouped(functionCount));
}

void verifyAtlas(const Atlas& atlas, const Control& control) {
    const auto require = [](const std::string& fault) {
        if (!fault.empty()) throw Error("the atlas is wrong: {}", fault);
    };
    control.forEach("checking classes", atlas.entries.size(), [&](std::size_t i) {
        Random random(i);
        require(faultInEntry(atlas, static_cast<int>(i) + 1, random));
    });
    if (!std::ranges::equal(eaClassesOf(atlas, control), atlas.entries, {}, {},
                            &AtlasEntry::eaClass))
        require("its EA classes are others");
    require(faultInList(atlas, countDuals(atlas.n, kUsualTarget, control)));
}

}  // namespace bentscope
