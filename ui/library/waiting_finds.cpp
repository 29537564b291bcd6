#include "ui/library/waiting_finds.h"

#include <QDateTime>
#include <QDir>
#include <QScopeGuard>
#include <QUuid>

#include "core/support/stored.h"
#include "ui/worker/strings.h"

namespace bentscope::ui {

QStringList WaitingFinds::lots() const {
    QStringList paths = QDir(folder_).entryList({"*.sqlite"}, QDir::Files, QDir::Name);
    for (QString& each : paths) each.prepend(folder_ + '/');
    return paths;
}

void WaitingFinds::setAside(std::span<const Entry> entries) const {
    const QString stem = folder_ + '/' + QString::number(QDateTime::currentMSecsSinceEpoch()) +
                         '-' + QUuid::createUuid().toString(QUuid::Id128);
    // No other window may take it before it is whole.
    const QString part = stem + ".part";
    const auto tidy = qScopeGuard([&] { QFile::remove(part); });
    Library(part).add(entries);
    std::filesystem::rename(toPath(part), toPath(stem + ".sqlite"));
}

void WaitingFinds::moveInto(Library& library, Library::Added& added) const {
    for (const QString& lot : lots()) {
        std::vector<Entry> entries;
        try {
            const Library waiting(lot);
            for (const KeptFunction& each : waiting.catalogue().functions)
                entries.push_back(waiting.entryOf(each.id));
        } catch (const LibraryLocked&) {
            throw;
        } catch (const NewerVersion&) {
            continue;
        } catch (const Error&) {
            QFile::rename(lot, lot + ".damaged");
            continue;
        }
        added.append(library.add(entries));
        QFile::remove(lot);
    }
}

}  // namespace bentscope::ui
