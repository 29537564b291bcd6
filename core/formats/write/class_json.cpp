#include "core/formats/write/class_json.h"

#include "core/support/json.h"
#include "core/support/lists.h"

namespace bentscope {

Json toJson(const FunctionClass& shared) {
    Json json{{"n", shared.canonical.variables()},
              {"canonical", shared.canonical.hex()},
              {"automorphisms", shared.automorphisms.get_str()},
              {"size", shared.size().get_str()},
              {"degree", shared.degree},
              {"rank", shared.rank},
              {"linearity_index", shared.linearityIndex},
              {"maiorana_mcfarland", valueOrNull(shared.maioranaMcFarland)}};
    if (shared.atlas) json["atlas"] = *shared.atlas;
    return json;
}

Json toJson(const Classification& classification) {
    Json json{{"equivalence", nameOf(classification.equivalence)},
              {"classes", Json::array()},
              {"skipped", mapped(classification.skipped, &Classification::Skipped::function)},
              {"skipped_because", mapped(classification.skipped, &Classification::Skipped::reason)},
              {"undecided", classification.undecided}};
    for (const auto& [shared, members] : classification.classes)
        json["classes"].emplace_back(toJson(shared))["members"] = members;
    return json;
}

Json toJson(const Likeness& likeness) {
    Json json{{"equivalence", nameOf(likeness.equivalence)},
              {"equivalent", valueOrNull(likeness.equivalent)}};
    if (const auto& witness = likeness.witness)
        json["witness"] = {{"matrix", witness->map.linear.columns},
                           {"shift", witness->map.shift},
                           {"linear", witness->linear},
                           {"constant", witness->constant ? 1 : 0}};
    else
        json["reason"] = likeness.reason;
    return json;
}

}  // namespace bentscope
