#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/boolean/analysis.h"
#include "core/formats/entry.h"

namespace bentscope::ui {

/// What the learner has to bring about.
enum class Goal {
    None,
    ChoosePeak,
    ChooseNegative,
    PeakAtMost,
    Bent,
    SelfDual,
    AntiSelfDual,
    FinishRun,
    RewindRun
};
constexpr auto namesOf(Goal /*tag*/) {
    return names("none", "choose-peak", "choose-negative", "peak-at-most", "bent", "self-dual",
                 "anti-self-dual", "finish-run", "rewind-run");
}

enum class LessonView { Mirror, Spectrum, Fitness, Genome };
constexpr auto namesOf(LessonView /*tag*/) {
    return names("mirror", "spectrum", "fitness", "genome");
}

/// A number in a lesson, written {{12|walsh 3}}: its value, and the quantity that it claims to be.
struct Claim {
    std::string value;
    std::string quantity;
};

/// A step shows either a function or a search.
struct LessonStep {
    /// Markdown, with each claim replaced by its value.
    std::string text{};
    std::string task{};
    /// Shown once the goal is reached.
    std::string afterwards{};
    std::vector<Claim> claims{};
    /// The three texts with the claims cut out, which must then hold no number.
    std::string unclaimed{};
    Goal goal = Goal::None;
    /// The bound of `PeakAtMost`.
    int limit = 0;
    LessonView view = LessonView::Mirror;
    std::optional<TruthTable> function{};
    std::optional<Target> target{};
    /// Cells that reach the goal when flipped; the Hint button points to the next.
    std::vector<Row> solution{};
    /// Each run gets a fresh seed.
    std::optional<Request> search{};

    bool isEditable() const { return !solution.empty(); }
};

struct Lesson {
    std::string title;
    std::vector<LessonStep> steps;
    /// If the lesson is on a user's function, that function with its origin.
    std::optional<Entry> subject{};
};

/// From resources/lessons, in the order of their file names.
std::vector<Lesson> loadLessons();

/// For the goals that concern a function and the cell that the learner has chosen.
bool isReached(const LessonStep& step, const Analysis& analysis, std::optional<Row> chosen);

}  // namespace bentscope::ui
