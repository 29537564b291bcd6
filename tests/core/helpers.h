#pragma once

#include <gtest/gtest.h>

#include "core/search/result.h"
#include "core/search/search.h"
#include "core/support/json.h"
#include "tests/scratch.h"

namespace bentscope::test {

inline TruthTable randomTable(int n, Random& random) {
    return TruthTable::from(n, [&](Row) { return random.coin(); });
}

inline Snapshot runToEnd(const Request& request, int jobs = 1, ScoreCache cache = ScoreCache::On) {
    Search search(resolve(request), cache);
    search.advance({.jobs = jobs});
    return search.snapshot();
}

inline TruthTable bestOf(const Snapshot& snapshot) {
    return functionOf(snapshot.settings, *snapshot.history.best());
}

inline ::testing::AssertionResult sameResult(const Snapshot& a, const Snapshot& b) {
    const bool same = a.status == b.status && a.evaluations == b.evaluations &&
                      a.restarts == b.restarts && bestOf(a) == bestOf(b) &&
                      a.history.best()->genome == b.history.best()->genome &&
                      a.history.bests.size() == b.history.bests.size();
    return ::testing::AssertionResult(same)
           << a.evaluations << " and " << b.evaluations << " evaluations";
}

/// The same search, saved and loaded again after each of many slices.
inline Snapshot runInPieces(const Settings& settings) {
    auto search = std::make_unique<Search>(settings);
    for (std::uint64_t slice = 1; search->status() == Status::Running; slice = 2 * slice + 1) {
        search->advance({.evaluations = slice});
        search = parseCheckpoint(checkpointText(settings, search->save()));
    }
    return search->snapshot();
}

inline ::testing::AssertionResult mentions(const std::string& text, std::string_view part) {
    return ::testing::AssertionResult(text.find(part) != std::string::npos)
           << '"' << text << "\" should mention \"" << part << '"';
}

}  // namespace bentscope::test
