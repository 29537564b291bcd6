#include "ui/worker/strings.h"

#include <bit>

#include "core/support/error.h"

namespace bentscope::ui {
namespace {

constexpr char16_t kStrayBytes = 0xef00;

bool standsForAByte(QChar c) {
    return c.unicode() >= kStrayBytes + 0x80 && c.unicode() <= kStrayBytes + 0xff;
}

}  // namespace

Path toPath(const QString& path) {
    std::string bytes;
    qsizetype start = 0;
    for (qsizetype i = 0; i < path.size(); ++i) {
        if (!standsForAByte(path[i])) continue;
        bytes += path.sliced(start, i - start).toStdString() + static_cast<char>(path[i].cell());
        start = i + 1;
    }
    return bytes + path.sliced(start).toStdString();
}

QString fromPath(const Path& path) {
    QString text;
    for (std::string_view rest = path.native(); !rest.empty();) {
        const auto lead = static_cast<unsigned char>(rest.front());
        const std::string_view bytes = rest.substr(0, std::max(1, std::countl_one(lead)));
        const QString letter = qs(bytes);
        const bool isText = letter.toStdString() == bytes && !standsForAByte(letter.front());
        text += isText ? letter : QString(QChar(kStrayBytes + lead));
        rest.remove_prefix(isText ? bytes.size() : 1);
    }
    return text;
}

QString sentence(std::string_view message) {
    // A field's label is its key in words: "Bit order" for "bit_order".
    QString text = qs(spelled(message, [](Mention named) {
        std::ranges::replace(named.key, '_', ' ');
        if (named.key.size() > 1) named.key[0] = static_cast<char>(std::toupper(named.key[0]));
        return named.value.empty() ? named.key : named.key + " “" + named.value + "”";
    }));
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

QString problemOf(const std::function<void()>& action) {
    try {
        action();
        return {};
    } catch (const std::exception& error) {
        return messageOf(error);
    }
}

}  // namespace bentscope::ui
