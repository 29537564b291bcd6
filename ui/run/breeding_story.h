#pragma once

#include "core/methods/cartesian/generation.h"
#include "ui/views/state_views.h"

// What is said and shown at each moment of a step of evolution, apart from the widgets.
namespace bentscope::ui {

enum class Moment { Population, Draw, Drop, Cross, Mutate, Score };
constexpr auto namesOf(Moment /*tag*/) {
    return names("Population", "Draw", "Drop", "Cross", "Mutate", "Score");
}

/// Those of a step of Cartesian GP, which stand in the places of a breeding's.
enum class GenerationMoment { Parent, Mutate, Skip, Compare, Score, Survive };
constexpr auto namesOf(GenerationMoment /*tag*/) {
    return names("Parent", "Mutate", "Skip", "Compare", "Score", "Survive");
}
static_assert(namesOf(GenerationMoment{}).size() == namesOf(Moment{}).size());

/// A genome on show. It points into the record.
struct Exhibit {
    QString title;
    const Specimen* genome;
    /// The parts that arrive or are handed on, and those that go; each may be empty.
    std::vector<bool> picked{};
    std::vector<bool> leaving{};
    /// In place of the genome; `picked` then has its gates.
    const Circuit* circuit = nullptr;
};

struct Scene {
    QString text;
    std::vector<MemberBar> bars;
    /// The upper end of the bars' scale.
    QString top;
    std::vector<Exhibit> exhibits{};
};

Scene sceneOf(const Breeding& step, const Settings& settings, Moment moment);
/// One of its children has been evaluated.
Scene sceneOf(const Generation& generation, const Settings& settings, GenerationMoment moment);

}  // namespace bentscope::ui
