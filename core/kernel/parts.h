#pragma once

#include <memory>

#include "core/boolean/fitness.h"
#include "core/kernel/partition.h"

namespace bentscope {

/// The exact tally of a function from its terms, with no table of the whole. The spectrum and the
/// signs of f(x) + g(y) are products, so it is enough to know how often each part takes each value.
class PartsTransform {
public:
    PartsTransform(int n, Target target);
    ~PartsTransform();

    /// Equal to `tallyOf`. Empty unless the function is quadratic or falls into small parts.
    std::optional<Tally> tally(Terms terms);

private:
    struct ByHubs;

    int n_;
    Target target_;
    Partition partition_;
    std::unique_ptr<ByHubs> byHubs_;
};

/// Equal to `tallyOf`, by linear algebra, however the variables are tied together. Empty if a term
/// has more than two of them.
std::optional<Tally> quadraticTally(Terms terms, int n, Target target);

}  // namespace bentscope
