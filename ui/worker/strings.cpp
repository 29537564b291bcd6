#include "ui/worker/strings.h"

namespace bentscope::ui {

QString sentence(std::string_view message) {
    QString text = qs(message);
    // A message may start with n, or with the name of a file.
    const QString first = text.section(' ', 0, 0);
    if (first.size() > 1 && std::ranges::all_of(first, [](QChar c) { return c.isLetter(); }))
        text[0] = text[0].toUpper();
    return text.isEmpty() || text.endsWith('.') ? text : text + '.';
}

QString messageOf(const std::exception& error) {
    return dynamic_cast<const std::bad_alloc*>(&error) != nullptr
               ? "There is not enough memory for this."
               : sentence(error.what());
}

}  // namespace bentscope::ui
