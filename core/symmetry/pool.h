#pragma once

#include "core/support/json_fwd.h"
#include "core/symmetry/family.h"

namespace bentscope {

/// How a group has done.
struct GroupRecord {
    Origin origin = Origin::Drawn;
    /// The same for groups that pose the same problem, so it tells a group from moment to moment.
    std::uint64_t fingerprint = 0;
    /// The unknowns that it leaves: orbits of rows, or of monomials for a homogeneous goal.
    std::uint32_t orbits = 0;
    /// Of rows. It divides the order of the group and mostly equals it, and costs nothing to know.
    std::uint32_t largestOrbit = 0;
    /// Over its tries. Lower is better, and 1 is a flat spectrum.
    double meanScore = 0;
    std::uint32_t tries = 0;
    /// The tries that reached a function which then failed a clause that the score does not see.
    std::uint32_t letdowns = 0;
    /// In a pool that goes with a function: whether that function was found in this group.
    bool holdsFunction = false;

    bool operator==(const GroupRecord&) const = default;
};

Json toJson(const GroupRecord& record);
GroupRecord groupRecordFromJson(const Json& json);

/// Evolves groups: it proposes them, and ranks them by how their tries went.
class GroupPool {
public:
    /// A draw, a mutant of one of the best, or one of those again, which is then `Given`.
    Proposal propose(const GroupFamily& family, Random& random) const;
    /// Whether a draw or a mutant deserves a try. One that is here already seldom does.
    bool admits(std::uint64_t fingerprint, Random& random) const;
    /// Whether a newcomer with this score would be near the best.
    bool isPromising(double score) const;
    /// Takes in the record of one try.
    void add(const Symmetry& symmetry, const GroupRecord& tried);

    /// The best few dozen, best first. With the try that is under way, its group is among them,
    /// and is marked.
    std::vector<GroupRecord> leaders(const std::optional<GroupRecord>& underWay = {}) const;

    Json save() const;
    void load(const Json& json, int n);

private:
    struct Member {
        GroupRecord record;
        Symmetry symmetry;
    };

    /// Best first.
    std::vector<Member> members_;
};

}  // namespace bentscope
