#pragma once

#include "core/boolean/analysis.h"
#include "ui/library/librarian.h"

namespace bentscope::ui {

/// How a function stands to the library, under one equivalence.
struct LibraryStanding {
    /// Such as "new to your library" or "equivalent to #12 in your library". Empty without a
    /// library.
    QString text{};
    /// Another function that it is said to be equivalent to.
    std::optional<FunctionId> relative{};
};

/// `known` must have the class under this equivalence. "New" is said only of a function that the
/// library lacks. That and "first" wait until all that could be equivalent have been classified.
LibraryStanding standingOf(const Analysis& analysis, const KnownClasses& known,
                           Equivalence equivalence, const Librarian& librarian);

}  // namespace bentscope::ui
