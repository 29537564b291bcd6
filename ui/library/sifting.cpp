#include "ui/library/sifting.h"

#include "ui/library/library.h"

namespace bentscope::ui {
namespace {

std::optional<double> cataloguedValueOf(Property property, const KeptFunction& f) {
    switch (property) {
        case Property::Bent: return f.verdict != Verdict::NotBent;
        case Property::SelfDual: return f.verdict == Verdict::SelfDual;
        case Property::AntiSelfDual: return f.verdict == Verdict::AntiSelfDual;
        case Property::RotationSymmetric: return f.rotationSymmetric;
        case Property::Nonlinearity: return f.nonlinearity;
        case Property::Degree: return f.degree;
        case Property::OutsideMaioranaMcFarland:
            if (f.maioranaMcFarland) return !*f.maioranaMcFarland;
            break;
        default: break;
    }
    return std::nullopt;
}

}  // namespace

std::optional<PropertyValue> knownValueOf(Property property, const KeptFunction& f,
                                          const Measurements& measured) {
    if (const PropertyValue value = cataloguedValueOf(property, f))
        return std::make_optional(value);
    const auto values = measured.find(f.id);
    if (values == measured.end() || !values->contains(property)) return std::nullopt;
    return std::make_optional(values->at(property));
}

std::optional<Answer> knownAnswerTo(const Goal& goal, const KeptFunction& f,
                                    const Measurements& measured) {
    Answer answer = Answer::Yes;
    bool isDue = false;
    for (const Clause& clause : goal.clauses) {
        const std::optional<PropertyValue> value = knownValueOf(clause.property, f, measured);
        isDue |= !value;
        if (value) answer = std::min(answer, clause.answerFor(*value));
    }
    if (answer == Answer::No) return answer;
    if (isDue) return std::nullopt;
    return std::min(
        answer, goal.isUnbeaten([&](Property each) { return *knownValueOf(each, f, measured); }));
}

Measurements measureSome(const QString& libraryPath, const std::vector<FunctionId>& due, Goal goal,
                         const std::stop_token& stop) {
    std::ranges::stable_partition(
        goal.clauses, [](const Clause& clause) { return !rowOf(clause.property).dearAbove; });
    const Library library(libraryPath, {}, {std::nullopt, stop});
    const Control control(stop);
    const Control batch = control.within(0.5);
    Measurements measured;
    for (const FunctionId id : due) {
        PropertyValues& values = measured[id];
        try {
            const Entry entry = library.entryOf(id);
            const Analysis analysis(entry.function);
            if (goal.asks(Property::Gates))
                for (const auto& [property, count] : entry.gates()) values[property] = count;
            for (const Clause& clause : goal.clauses) {
                if (!values.contains(clause.property))
                    values[clause.property] = valueOf(clause.property, analysis, control);
                if (clause.answerFor(values[clause.property]) == Answer::No) break;
            }
        } catch (const Error&) {
            control.check();
            for (const Clause& clause : goal.clauses) values.try_emplace(clause.property);
        }
        if (batch.isOver()) break;
    }
    return measured;
}

}  // namespace bentscope::ui
