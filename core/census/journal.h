#pragma once

#include "core/census/census.h"
#include "core/support/json.h"

namespace bentscope {

inline constexpr StoredFormat kCensusCheckpointFormat{"bentscope-census-progress", 1};

/// The checkpoint of a census. If its functions are wanted, they are added to a file of hex lines
/// beside it, so that a census which is taken up again can give them all.
class Journal {
public:
    /// Fills in what a checkpoint at that path holds, and gives its functions to `visit`.
    Journal(Path path, const CensusRequest& request, Census& census, const CensusVisit& visit);

    static Path listBeside(const Path& checkpoint) { return checkpoint.string() + ".list"; }

    void add(const TruthTable& f);
    /// Sets or clears `failedSave`: a census is worth more than its checkpoint.
    void save(Census& census);

private:
    void load(int n, Census& census, const CensusVisit& visit);
    void flush();

    Path path_;
    Path listPath_ = listBeside(path_);
    std::string request_;
    std::optional<Descriptor> list_;
    std::string unwritten_;
    std::uint64_t listHash_ = 0;
    /// After this the list has a gap, so the checkpoint stays as it was.
    std::optional<Error> failedWrite_;
};

}  // namespace bentscope
