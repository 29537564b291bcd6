#pragma once

#include <gmpxx.h>

#include "core/support/text.h"

namespace bentscope {

/// The order of a group or the size of a class. They pass 2^64 from n = 8.
using Count = mpz_class;

inline std::string grouped(const Count& count) {
    return groupedDigits(count.get_str());
}

}  // namespace bentscope
