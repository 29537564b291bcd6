#pragma once

#include "core/boolean/sbox.h"
#include "core/support/json.h"

namespace bentscope {

/// Its summary. What is past a size limit is null.
inline Json sboxJson(const Sbox& box, const Control& control = {}) {
    const Sbox::Summary summary = box.summary(control);
    Json json{{"inputs", box.inputs()},
              {"outputs", box.outputs()},
              {"bijective", box.isBijective()},
              {"nonlinearity", valueOrNull(summary.nonlinearity)},
              {"degree", valueOrNull(summary.degree)},
              {"least_degree", valueOrNull(summary.leastDegree)},
              {"differential_uniformity", valueOrNull(summary.differentialUniformity)}};
    if (box.isBijective()) json["boomerang_uniformity"] = valueOrNull(summary.boomerangUniformity);
    return json;
}

}  // namespace bentscope
