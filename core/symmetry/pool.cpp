#include "core/symmetry/pool.h"

#include "core/support/json.h"
#include "core/symmetry/description.h"

namespace bentscope {
namespace {

constexpr std::size_t kParents = 16;
constexpr std::size_t kLeaders = 32;
constexpr std::size_t kMostMembers = 512;

/// Each try counts a little against a group, so that none is tried for ever.
double handicapped(const GroupRecord& record) {
    return record.meanScore * (1 + 0.002 * record.tries + 0.1 * record.letdowns);
}

}  // namespace

Json toJson(const GroupRecord& record) {
    Json json{{"origin", nameOf(record.origin)}, {"fingerprint", record.fingerprint},
              {"orbits", record.orbits},         {"largest_orbit", record.largestOrbit},
              {"mean_score", record.meanScore},  {"tries", record.tries},
              {"letdowns", record.letdowns}};
    if (record.holdsFunction) json["holds_function"] = true;
    return json;
}

GroupRecord groupRecordFromJson(const Json& json) {
    return {field<Origin>(json, "origin"),          field<std::uint64_t>(json, "fingerprint"),
            field<std::uint32_t>(json, "orbits"),   field<std::uint32_t>(json, "largest_orbit"),
            field<double>(json, "mean_score"),      field<std::uint32_t>(json, "tries"),
            field<std::uint32_t>(json, "letdowns"), json.contains("holds_function")};
}

Proposal GroupPool::propose(const GroupFamily& family, Random& random) const {
    if (members_.empty() || random.chance(members_.size() < kLeaders ? 0.9 : 0.15))
        return family.draw(random);
    const Symmetry& parent = members_[random.below(std::min(members_.size(), kParents))].symmetry;
    if (random.chance(0.4)) return {parent, Origin::Given};
    return family.mutate(parent, random);
}

bool GroupPool::admits(std::uint64_t fingerprint, Random& random) const {
    const auto isSame = [&](const Member& member) {
        return member.record.fingerprint == fingerprint;
    };
    return std::ranges::none_of(members_, isSame) || random.chance(0.125);
}

bool GroupPool::isPromising(double score) const {
    return members_.size() < kLeaders || score <= members_[kLeaders - 1].record.meanScore;
}

void GroupPool::add(const Symmetry& symmetry, const GroupRecord& tried) {
    const auto known = std::ranges::find(
        members_, tried.fingerprint, [](const Member& each) { return each.record.fingerprint; });
    Member member = known == members_.end() ? Member{tried, symmetry} : std::move(*known);
    if (known != members_.end()) {
        members_.erase(known);
        GroupRecord& record = member.record;
        record.tries += tried.tries;
        record.meanScore += (tried.meanScore - record.meanScore) / record.tries;
        record.letdowns += tried.letdowns;
    }
    const auto place =
        std::ranges::upper_bound(members_, handicapped(member.record), {},
                                 [](const Member& each) { return handicapped(each.record); });
    members_.insert(place, std::move(member));
    if (members_.size() > kMostMembers) members_.pop_back();
}

std::vector<GroupRecord> GroupPool::leaders(const std::optional<GroupRecord>& underWay) const {
    auto best =
        mapped(std::span(members_).first(std::min(members_.size(), kLeaders)), &Member::record);
    if (!underWay) return best;
    auto own = std::ranges::find(best, underWay->fingerprint, &GroupRecord::fingerprint);
    if (own == best.end())
        own = best.insert(std::ranges::upper_bound(best, handicapped(*underWay), {}, handicapped),
                          *underWay);
    own->holdsFunction = true;
    return best;
}

Json GroupPool::save() const {
    Json list = Json::array();
    for (const auto& [record, symmetry] : members_)
        list.emplace_back(toJson(record))["generators"] = generatorsText(symmetry);
    return list;
}

void GroupPool::load(const Json& json, int n) {
    for (const Json& item : json) {
        const auto text = field<std::string>(item, "generators");
        Symmetry symmetry = text.empty() ? Symmetry() : parseGenerators(text);
        if (!symmetry.empty() && std::ssize(symmetry.front().columns) != n)
            throw Error("a stored group does not act on {} variables", n);
        members_.push_back({groupRecordFromJson(item), std::move(symmetry)});
    }
}

}  // namespace bentscope
