#pragma once

#include <functional>

#include "core/study/study.h"
#include "core/support/sharing.h"

namespace bentscope {

struct StudyProgress {
    RunId id;
    RunRecord record;
    /// Of the runs that this call set out to make.
    std::size_t done;
    std::size_t total;
    double secondsLeft;
};

/// Makes the shard's missing runs until they are done or the control is over, then writes the
/// tables. `onRun` is called after each, one call at a time, from any of the threads. It passes
/// over the cells of a callable that the study was not given.
void runStudy(Study& study, Shard shard, const Control& control,
              const std::function<void(const StudyProgress&)>& onRun);

}  // namespace bentscope
