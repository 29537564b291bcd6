#pragma once

#include <set>

#include "core/formats/entry.h"
#include "core/search/request.h"

namespace bentscope::ui {

/// Substitutions that keep a function self-dual. With four variables they reach its whole class.
enum class Move { SwapFirst, SwapMiddle, SwapLast, AddOne, Shift };
constexpr auto namesOf(Move /*tag*/) {
    return names("x₁ ↔ x₂", "x₂ ↔ x₃", "x₃ ↔ x₄", "Add 1", "Shift");
}

std::string_view tipOf(Move move);

/// Of a function of four variables or more.
TruthTable moved(const TruthTable& f, Move move);

/// The first of the fewest moves that lead there; empty if none is needed or none leads there.
std::optional<Move> firstMove(const TruthTable& from, const TruthTable& to);

inline constexpr std::uint64_t kLessonSeed = 1;

/// What the learner has to bring about.
enum class Task {
    None,
    ChoosePeak,
    ChooseNegative,
    PeakAtMost,
    Bent,
    SelfDual,
    AntiSelfDual,
    Become,
    BreedChild,
    FinishRun,
    RewindRun,
    OpenAtlas
};
constexpr auto namesOf(Task /*tag*/) {
    return names("none", "choose-peak", "choose-negative", "peak-at-most", "bent", "self-dual",
                 "anti-self-dual", "become", "breed-child", "finish-run", "rewind-run",
                 "open-atlas");
}

enum class LessonView {
    Mirror,
    Sum,
    Spectrum,
    Fitness,
    Nonlinearity,
    Genome,
    Breeding,
    Orbits,
    Pool
};
constexpr auto namesOf(LessonView /*tag*/) {
    return names("mirror", "sum", "spectrum", "fitness", "nonlinearity", "genome", "breeding",
                 "orbits", "pool");
}

/// The words of a verdict. The text of a step defines one by setting it in bold.
enum class Term { Nonlinearity, Bent, SelfDual, AntiSelfDual, Degree, Class };
constexpr auto namesOf(Term /*tag*/) {
    return names("nonlinearity", "bent", "self-dual", "anti-self-dual", "degree", "class");
}

/// A step shows either a function or a search.
struct LessonStep {
    /// Markdown.
    std::string text{};
    std::string task{};
    /// Shown once the goal is reached.
    std::string afterwards{};
    Task goal = Task::None;
    /// The bound of `PeakAtMost`.
    int limit = 0;
    LessonView view = LessonView::Mirror;
    std::optional<TruthTable> function{};
    std::optional<Target> target{};
    /// A function that reaches the goal; the Hint button points the way to it.
    std::optional<TruthTable> solution{};
    /// Whether the function changes by moves, and not by flips.
    bool hasMoves = false;
    /// These have the seed `kLessonSeed`, unless the step names another. The second is run
    /// beforehand, and shares the chart.
    std::optional<Request> search{};
    std::optional<Request> beside{};
    /// Evaluations a second.
    double pace = 0;
    /// What this step and those before it have defined.
    std::set<Term> terms{};

    bool isEditable() const { return solution && !hasMoves; }
    bool hasTarget() const { return target || search; }
    bool knows(Term term) const { return terms.contains(term); }
};

struct Lesson {
    std::string title;
    std::vector<LessonStep> steps;
    /// If the lesson is on a user's function, that function with its origin.
    std::optional<Entry> subject{};
};

/// From resources/lessons, in the order of their file names.
std::vector<Lesson> loadLessons();

/// Above this, turning to a step would hold up the window.
inline constexpr int kMaxLessonVariables = 18;

/// Takes the learner from this function's spectrum to its verdict. Throws if it is too large.
Lesson lessonAbout(const Entry& entry);

/// For the goals that concern a function and the cell that the learner has chosen.
bool isReached(const LessonStep& step, const Analysis& analysis, std::optional<Row> chosen);

}  // namespace bentscope::ui
