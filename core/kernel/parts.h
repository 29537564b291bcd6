#pragma once

#include <memory>

#include "core/boolean/fitness.h"
#include "core/kernel/sparse_anf.h"

namespace bentscope {

inline constexpr int kMostHubs = 5;

/// Sets of variables. Once the hubs are fixed, a function is a sum of functions of one part each.
struct Partition {
    Row hubs = 0;
    std::vector<Row> parts;
};

/// Takes hubs out of large parts, for as long as that is likely to save work. Returns whether
/// the parts are then cheaper to transform than the whole.
bool divide(Terms terms, int n, Partition& partition);

/// Equal to `tallyOf`, by linear algebra, however the variables are tied together. Empty if a term
/// has more than two of them.
std::optional<Tally> quadraticTally(Terms terms, int n, Target target);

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

}  // namespace bentscope
