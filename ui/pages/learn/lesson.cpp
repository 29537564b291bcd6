#include "ui/pages/learn/lesson.h"

#include <deque>

#include <QRegularExpression>

#include "core/formats/read/reading.h"
#include "core/search/settings_json.h"
#include "core/support/json.h"
#include "ui/support/storage.h"

namespace bentscope::ui {
namespace {

/// A number is written {{12|walsh 3}}: its value, and the quantity that a test holds it to.
std::string textAt(const Json& json, const char* key) {
    static const QRegularExpression kClaim(R"(\{\{([^|}]*)\|[^}]*\}\})");
    QString text = qs(optionalField<std::string>(json, key).value_or(""));
    return text.replace(kClaim, "\\1").toStdString();
}

std::optional<TruthTable> functionAt(const Json& json, const char* key) {
    if (!json.contains(key)) return std::nullopt;
    return readText(field<std::string>(json, key)).entries.front().function;
}

std::optional<Request> searchAt(const Json& json, const char* key) {
    if (!json.contains(key)) return std::nullopt;
    Request request = requestFromJson(json[key]);
    request.seed = optionalField<std::uint64_t>(json, "seed").value_or(kLessonSeed);
    return request;
}

LessonStep stepFrom(const Json& json) {
    return {.text = textAt(json, "text"),
            .task = textAt(json, "task"),
            .afterwards = textAt(json, "afterwards"),
            .goal = optionalField<Task>(json, "goal").value_or(Task::None),
            .limit = optionalField<int>(json, "limit").value_or(0),
            .view = optionalField<LessonView>(json, "view").value_or(LessonView::Mirror),
            .function = functionAt(json, "function"),
            .target = optionalField<Target>(json, "target"),
            .solution = functionAt(json, "solution"),
            .hasMoves = optionalField<bool>(json, "moves").value_or(false),
            .search = searchAt(json, "search"),
            .beside = searchAt(json, "beside"),
            .pace = optionalField<double>(json, "pace").value_or(1000)};
}

LessonStep spectrumStep(const Analysis& a) {
    return {
        .text = fmt::format(
            "Your function has {0}, and so {1} inputs: the cells on the left. On the right is "
            "its **spectrum** W, with a cell for each linear function. It counts the inputs "
            "where the two agree, less those where they differ.\n\nThe **nonlinearity** is the "
            "number of flips to the nearest linear function or its opposite.",
            counted(a.n(), "variable"), grouped(a.function.size())),
        .task = "Click a value of the spectrum that no other exceeds in size.",
        .afterwards = fmt::format(
            "There W has size {}. So that linear function, or its opposite, differs from yours on "
            "({} − {}) / 2 = {}, and none is nearer. That is the nonlinearity.",
            grouped(a.peak), grouped(a.function.size()), grouped(a.peak),
            counted(a.nonlinearity, "input")),
        .goal = Task::ChoosePeak,
        .view = LessonView::Sum,
        .function = a.function};
}

LessonStep flatnessStep(const Analysis& a) {
    LessonStep step{
        .text =
            "The squares of the spectrum have the same sum for all functions of one size, so "
            "the peak is lowest when they share it equally. Such a function is **bent**.\n\n",
        .view = LessonView::Spectrum,
        .function = a.function};
    if (a.n() % 2 != 0) {
        step.text += fmt::format(
            "Yours cannot be. Each value would need a square of {}, and no whole number has that.",
            grouped(a.function.size()));
        return step;
    }
    step.target = Target::Bent;
    step.text += fmt::format("Every value then has size {}, and the nonlinearity is {}. ",
                             grouped(bentAmplitude(a.n())), grouped(bentBound(a.n())));
    step.text +=
        a.bent() ? "Yours is bent."
                 : fmt::format("Yours is not: that size is missed by {}.",
                               counted(a.function.size() - a.tally(Target::Bent).matches, "value"));
    return step;
}

std::string mirrorFinding(const Analysis& a) {
    if (!a.dual)
        return "Yours is not bent, so it has no dual. The marks are on the values of the wrong "
               "size.";
    if (a.selfDual) return "Yours shows the same picture twice: it is **self-dual**.";
    if (a.antiSelfDual) return "Yours shows its own negative: it is **anti-self-dual**.";
    return fmt::format(
        "Yours differs from its dual in {} of the {} cells. A self-dual function differs in none, "
        "and an anti-self-dual one in all. The marks are on the cells that keep yours from being "
        "{}.",
        grouped((a.function ^ *a.dual).weight()), grouped(a.function.size()),
        nameOf(a.nearestTarget()));
}

}  // namespace

std::string_view tipOf(Move move) {
    if (move == Move::AddOne) return "f(x) ⊕ 1: every sign changes";
    if (move == Move::Shift) return "Put x₁ ⊕ 1 for x₁ and x₃ ⊕ 1 for x₃, and then add x₁ ⊕ x₃";
    return "Let the two variables change places";
}

TruthTable moved(const TruthTable& f, Move move) {
    if (move == Move::AddOne) return ~f;
    constexpr Row kShift = 0b101;
    if (move == Move::Shift)
        return TruthTable::from(f.variables(),
                                [&](Row x) { return f[x ^ kShift] != dot(kShift, x); });
    const Row pair = Row{0b11} << static_cast<int>(move);
    return TruthTable::from(f.variables(), [&](Row x) { return f[dot(pair, x) ? x ^ pair : x]; });
}

std::optional<Move> firstMove(const TruthTable& from, const TruthTable& to) {
    std::set<TruthTable> seen{from};
    std::deque<std::pair<TruthTable, std::optional<Move>>> waiting{{from, std::nullopt}};
    for (; !waiting.empty(); waiting.pop_front()) {
        const auto [f, first] = waiting.front();
        if (f == to) return first;
        for (const Move move : valuesOf<Move>())
            if (const auto [next, isNew] = seen.insert(moved(f, move)); isNew)
                waiting.emplace_back(*next, first.value_or(move));
    }
    return std::nullopt;
}

std::vector<Lesson> loadLessons() {
    std::vector<Lesson> lessons;
    std::set<Term> terms;
    for (const QString& name : resourcesIn("lessons")) {
        const Json json = parseJson(resourceText(name));
        Lesson& lesson = lessons.emplace_back(Lesson{field<std::string>(json, "title"), {}});
        for (const Json& each : listMember(json, "steps")) {
            LessonStep& step = lesson.steps.emplace_back(stepFrom(each));
            for (const Term term : valuesOf<Term>())
                if (step.text.find("**" + nameOf(term) + "**") != std::string::npos)
                    terms.insert(term);
            step.terms = terms;
        }
    }
    return lessons;
}

bool isReached(const LessonStep& step, const Analysis& analysis, std::optional<Row> chosen) {
    switch (step.goal) {
        case Task::None: return true;
        case Task::ChoosePeak:
            return chosen && std::abs(analysis.spectrum[*chosen]) == analysis.peak;
        case Task::ChooseNegative: return chosen && analysis.spectrum[*chosen] < 0;
        case Task::PeakAtMost: return analysis.peak <= step.limit;
        case Task::Bent: return analysis.bent();
        case Task::SelfDual: return analysis.selfDual;
        case Task::AntiSelfDual: return analysis.antiSelfDual;
        case Task::Become: return analysis.function == step.solution;
        case Task::BreedChild:
        case Task::FinishRun:
        case Task::RewindRun:
        case Task::OpenAtlas: break;
    }
    return false;
}

Lesson lessonAbout(const Entry& entry) {
    const TruthTable& f = entry.function;
    if (f.variables() > kMaxLessonVariables)
        throw Error(
            "a lesson takes up to {} variables, and this has {}; Inspect takes any function",
            kMaxLessonVariables, f.variables());
    const Analysis a(f);
    Lesson lesson{"Your function", {spectrumStep(a), flatnessStep(a)}, entry};
    if (a.n() % 2 == 0)
        lesson.steps.push_back(
            {.text = fmt::format("A flat spectrum holds only +{0} and −{0}. Its signs are "
                                 "the truth table of the **dual** function.\n\n{1}",
                                 grouped(bentAmplitude(a.n())), mirrorFinding(a)),
             .function = f,
             .target = a.bent() ? a.nearestTarget() : Target::Bent});
    // It follows the other lessons, and so has their words. Finding a class could take too long.
    for (LessonStep& step : lesson.steps)
        step.terms = {Term::Nonlinearity, Term::Bent, Term::SelfDual, Term::AntiSelfDual,
                      Term::Degree};
    return lesson;
}

}  // namespace bentscope::ui
