#include "ui/run/goal_words.h"

#include <QStringList>

#include "ui/worker/strings.h"

namespace bentscope::ui {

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

}  // namespace bentscope::ui
