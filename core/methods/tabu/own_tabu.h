#pragma once

#include "core/methods/method.h"

namespace bentscope {

/// Tabu search that a fitness of the user's own steers. The settings must outlive it.
std::unique_ptr<Attempt> beginOwnTabu(const Settings& settings, Random random);

}  // namespace bentscope
