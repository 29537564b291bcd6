#pragma once

#include "core/goal/goal.h"

// The published records of nonlinearity. No search reads them; docs/records.md has the sources.
namespace bentscope {

struct PublishedRecord {
    int n;
    bool balanced;
    /// The best published value that we know of.
    std::int32_t nonlinearity;
    std::string_view source;

    /// "max nonlinearity", or that for balanced functions.
    Goal goal() const;
};

/// All functions first, then the balanced ones, each by rising n.
std::span<const PublishedRecord> publishedRecords();

/// The record that a search for this goal stands against: that of balanced functions if the goal
/// implies balance. Null if there is none.
const PublishedRecord* publishedRecordFor(const Goal& goal, int n);

}  // namespace bentscope
