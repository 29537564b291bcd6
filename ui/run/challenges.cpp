#include "ui/run/challenges.h"

#include "core/goal/bounds.h"
#include "core/records/published.h"
#include "ui/run/goal_words.h"
#include "ui/worker/strings.h"

namespace bentscope::ui {
namespace {

struct Ready {
    int n;
    std::string_view goal;
};

constexpr auto kReadyGoals = std::to_array<Ready>({
    {9, "nonlinearity >= 242"},
    {11, "nonlinearity >= 1000"},
    {13, "nonlinearity >= 4048"},
    {15, "nonlinearity >= 16288"},
    {8, "balanced, nonlinearity >= 116"},
    {10, "balanced, nonlinearity >= 492"},
    {11, "balanced, nonlinearity >= 996"},
    {8, "resiliency >= 1, nonlinearity >= 116"},
    {12, "bent, homogeneous, degree = 3"},
    {10, "bent, negabent, degree >= 3"},
    {8, "hyper-bent"},
    {12, "bent, degree >= 6, outside-maiorana-mcfarland"},
});

Goal withoutNonlinearity(Goal goal) {
    std::erase_if(goal.clauses,
                  [](const Clause& clause) { return clause.property == Property::Nonlinearity; });
    return goal;
}

}  // namespace

std::vector<Challenge> readyChallenges() {
    std::vector<Challenge> challenges;
    for (const auto& [n, text] : kReadyGoals) {
        const Goal goal = parseGoal(text);
        QString title = QString("n = %1, %2").arg(n).arg(goalInWords(goal));
        QString note = qs(recordNote(goal, n));
        if (const auto record = publishedNonlinearity(goal, n)) {
            title += QString("  (published: %1)").arg(*record);
            note += " Source: " + qs(publishedRecordFor(goal, n)->source);
        }
        challenges.push_back({n, goal, title, note});
    }
    return challenges;
}

double nonlinearityCeiling(const Goal& goal, int n) {
    return provedRange(Property::Nonlinearity, withoutNonlinearity(goal), n).high;
}

std::optional<std::int32_t> publishedNonlinearity(const Goal& goal, int n) {
    const PublishedRecord* record = publishedRecordFor(goal, n);
    // With any further clause, the record is that of an easier question.
    if (record == nullptr || withoutNonlinearity(record->goal()) != withoutNonlinearity(goal))
        return std::nullopt;
    return record->nonlinearity;
}

std::string recordNote(const Goal& goal, int n) {
    if (!goal.asks(Property::Nonlinearity) || goal.target()) return {};
    const auto record = publishedNonlinearity(goal, n);
    const double ceiling = nonlinearityCeiling(goal, n);
    return record
               ? fmt::format("The best published value that we know of is {}, and {} is the bound.",
                             *record, ceiling)
               : fmt::format("No nonlinearity above {} is possible.", ceiling);
}

}  // namespace bentscope::ui
