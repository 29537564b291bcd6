#include "core/records/published.h"

namespace bentscope {
namespace {

constexpr std::string_view kJoined = "two bent functions, joined";
constexpr std::string_view kKavutYucel = "Kavut and Yücel 2008, arXiv:0808.0684";
constexpr std::string_view kDobbertin = "Dobbertin's construction";

constexpr auto kPublishedRecords = std::to_array<PublishedRecord>({
    {7, false, 56, kJoined},
    {9, false, 242, kKavutYucel},
    {11, false, 996, kKavutYucel},
    {13, false, 4040, kKavutYucel},
    {15, false, 16276, "Patterson and Wiedemann 1983"},
    {6, true, 26, kDobbertin},
    {8, true, 116, kDobbertin},
    {9, true, 240, kJoined},
    {10, true, 492, kDobbertin},
    {11, true, 992, kJoined},
    {12, true, 2010, kDobbertin},
    {13, true, 4036, "Kavut and Yücel 2007; see ePrint 2007/309"},
    {14, true, 8120, kDobbertin},
    {15, true, 16272, "Sarkar and Maitra 2007, ePrint 2007/427"},
});

}  // namespace

Goal PublishedRecord::goal() const {
    Goal goal;
    if (balanced) goal.add({Property::Balanced});
    goal.add({Property::Nonlinearity, Relation::Max});
    return goal;
}

std::span<const PublishedRecord> publishedRecords() {
    return kPublishedRecords;
}

const PublishedRecord* publishedRecordFor(const Goal& goal, int n) {
    const bool balanced = goal.asks(Property::Balanced) || goal.least(Property::Resiliency) >= 0;
    for (const PublishedRecord& record : kPublishedRecords)
        if (record.n == n && record.balanced == balanced) return &record;
    return nullptr;
}

}  // namespace bentscope
