#pragma once

#include "core/boolean/truth_table.h"

namespace bentscope {

struct BitstringParameters {
    static void forEach(auto& /*self*/, auto /*visit*/) {}
    bool operator==(const BitstringParameters&) const = default;
};

struct Bitstring {
    /// A bit for each orbit.
    std::vector<Word> genes;

    bool operator==(const Bitstring&) const = default;
};

}  // namespace bentscope
