#include "ui/support/resources.h"

#include <QDir>
#include <QFile>

#include "core/support/error.h"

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

}  // namespace bentscope::ui
