#include "ui/pages/learn/lesson.h"

#include <QRegularExpression>

#include "core/formats/read/reading.h"
#include "core/search/settings_json.h"
#include "core/support/json.h"
#include "ui/support/storage.h"
#include "ui/worker/strings.h"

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

}  // namespace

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

}  // namespace bentscope::ui
