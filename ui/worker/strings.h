#pragma once

#include <exception>

#include <QFile>
#include <QString>

#include "core/support/files.h"

// Between the core's strings and Qt's.
namespace bentscope::ui {

inline QString qs(std::string_view text) {
    return QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size()));
}
/// A name that is not UTF-8 survives the round trip: each stray byte becomes a private character.
Path toPath(const QString& path);
QString fromPath(const Path& path);

/// A core message with a capital and a full stop.
QString sentence(std::string_view message);

/// The sentence to show for an exception.
QString messageOf(const std::exception& error);
/// Runs `action`, and gives that sentence for what it throws; empty if it went through.
QString problemOf(const std::function<void()>& action);

}  // namespace bentscope::ui
