#pragma once

#include "core/goal/goal.h"
#include "ui/library/catalogue.h"

// Which functions of the library meet a goal. The catalogue has a few properties of each, and the
// others are worked out from its table when a goal first asks for them.
namespace bentscope::ui {

using PropertyValues = std::map<Property, PropertyValue>;
using Measurements = QHash<FunctionId, PropertyValues>;

/// Empty if it has not been worked out.
std::optional<PropertyValue> knownValueOf(Property property, const KeptFunction& f,
                                          const Measurements& measured);

/// Empty while that hangs on a value which has yet to be worked out.
std::optional<Answer> knownAnswerTo(const Goal& goal, const KeptFunction& f,
                                    const Measurements& measured);

/// Works through `due` from its start for about half a second, and gives enough values to decide
/// each function that it reached. One that cannot be read has no values, and so is undecided.
Measurements measureSome(const QString& libraryPath, const std::vector<FunctionId>& due, Goal goal,
                         const std::stop_token& stop);

}  // namespace bentscope::ui
