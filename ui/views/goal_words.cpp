#include "ui/views/goal_words.h"

#include <QStringList>

#include "core/goal/bounds.h"
#include "core/records/published.h"
#include "ui/worker/strings.h"

namespace bentscope::ui {

Goal withoutNonlinearity(Goal goal) {
    std::erase_if(goal.clauses,
                  [](const Clause& clause) { return clause.property == Property::Nonlinearity; });
    return goal;
}

QString clauseInWords(const Clause& clause) {
    const QString label = qs(rowOf(clause.property).label);
    const auto against = [&](const char* sign) {
        return label + sign + qs(valueText(clause.property, clause.value));
    };
    switch (clause.relation) {
        case Relation::Holds: break;
        case Relation::Fails: return "not " + label;
        case Relation::AtLeast: return against(" ≥ ");
        case Relation::AtMost: return against(" ≤ ");
        case Relation::Equal: return against(" = ");
        case Relation::Max: return "highest " + label;
        case Relation::Min: return "lowest " + label;
    }
    return qs(rowOf(clause.property).label);
}

QString goalInWords(const Goal& goal) {
    QStringList words;
    for (const Clause& clause : goal.clauses) words << clauseInWords(clause);
    return words.isEmpty() ? "any function" : words.join(", ");
}

double nonlinearityCeiling(const Goal& goal, int n) {
    return provedRange(Property::Nonlinearity, withoutNonlinearity(goal), n).high;
}

std::optional<std::int32_t> publishedNonlinearity(const Goal& goal, int n) {
    // With any further clause, a record is that of an easier question.
    for (const PublishedRecord& record : publishedRecords())
        if (record.n == n && std::ranges::is_permutation(withoutNonlinearity(record.goal()).clauses,
                                                         withoutNonlinearity(goal).clauses))
            return record.nonlinearity;
    return std::nullopt;
}

std::string recordNote(const Goal& goal, int n) {
    const std::string ceiling = grouped(static_cast<Row>(nonlinearityCeiling(goal, n)));
    const auto record = publishedNonlinearity(goal, n);
    return record
               ? fmt::format("The best published value that we know of is {}, and {} is the bound.",
                             grouped(*record), ceiling)
               : fmt::format("For this kind and size, the nonlinearity is at most {}.", ceiling);
}

Goal kindByResiliency(int resiliency) {
    if (resiliency < 0) return {};
    return {{resiliency == 0 ? Clause{Property::Balanced}
                             : Clause{Property::Resiliency, Relation::AtLeast, 1.0 * resiliency}}};
}

std::string meritsOf(const Portrait& portrait) {
    const std::string kind = portrait.analysis.bent()   ? "Bent"
                             : portrait.resiliency == 0 ? "Balanced"
                             : portrait.resiliency > 0
                                 ? fmt::format("{}-resilient", portrait.resiliency)
                                 : "";
    return (kind.empty() ? "Nonlinearity " : kind + ", nonlinearity ") +
           grouped(portrait.analysis.nonlinearity);
}

std::string standingOf(const Portrait& portrait) {
    const Goal kind = kindByResiliency(portrait.resiliency);
    const auto record = publishedNonlinearity(kind, portrait.n());
    const std::int32_t own = portrait.analysis.nonlinearity;
    if (!record || own < *record)
        return recordNote(kind, portrait.n()) +
               (portrait.n() % 2 != 0 ? " For an odd n, none is bent." : "");
    return fmt::format("That {} the best published value that we know of for its kind, {}.",
                       own > *record ? "passes" : "equals", grouped(*record));
}

}  // namespace bentscope::ui
