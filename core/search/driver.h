#pragma once

#include "core/search/search.h"

namespace bentscope {

/// Evaluations a second; empty for full speed.
using Pace = std::optional<double>;

/// Takes a search forward in slices, for the command line, Python, the window and studies. Nothing
/// here can change the result.
class Driver {
public:
    using Report = std::function<void()>;

    /// Until the search ends or the control is over. Between slices it reports, for a tenth of the
    /// time at most. It saves the checkpoint every minute, at the end, and when a report throws.
    /// Returns false if that last save failed.
    bool run(Search& search, const Control& control, const Report& report = {});

    /// One slice, for a caller with an event loop. Returns false if the pace left nothing to do.
    bool slice(Search& search, const Control& control);

    int jobs = 1;
    Clock::duration sliceTime = std::chrono::milliseconds(100);
    Pace pace;
    /// As in `Slice`.
    bool awaitsFirst = true;
    /// While this is on, the last step of each slice is recorded in `breeding`.
    bool watching = false;
    BreedingPtr breeding;
    std::optional<Path> checkpoint;
    /// A run is worth more than its checkpoint, so it goes on after this.
    std::function<void(const Error&)> onFailedSave;

private:
    bool save(const Search& search) const;

    Clock::time_point slicedAt_;
    /// The evaluations that the pace has allowed and no slice has made.
    double owed_ = 1;
};

}  // namespace bentscope
