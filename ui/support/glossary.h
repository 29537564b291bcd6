#pragma once

#include <QLabel>

namespace bentscope::ui {

/// The text as markup, in which no number is parted from its unit, and the first use of each term
/// is a link to its entry in the glossary.
QString withTermsLinked(const QString& text);
/// An empty label for such markup. A link has its entry as its tooltip. A click on it sends the
/// window a `QWhatsThisClickedEvent` with the term.
QLabel* termLabel(const QString& name);

}  // namespace bentscope::ui
