#include "ui/support/storage.h"

#include <QDir>
#include <QStandardPaths>

#include "core/support/stored.h"

namespace bentscope::ui {

std::string resourceText(const QString& name) {
    QFile file(resourcePath(name));
    if (!file.open(QIODevice::ReadOnly))
        throw Error("the program was built without {}", name.toStdString());
    return file.readAll().toStdString();
}

QStringList resourcesIn(const QString& folder) {
    QStringList names = QDir(resourcePath(folder)).entryList(QDir::Files, QDir::Name);
    for (QString& name : names) name.prepend(folder + '/');
    return names;
}

Path dataDirectory() {
    return toPath(QStandardPaths::writableLocation(QStandardPaths::AppDataLocation));
}

Path keepForCommands(const std::string& hexText, const Path& folder) {
    Path path = dataDirectory() / folder / fmt::format("{:016x}.hex", textHash(hexText));
    makeDirectories(path.parent_path());
    writeFile(path, hexText);
    return path;
}

}  // namespace bentscope::ui
