#include "ui/support/storage.h"

#include <QDir>
#include <QFileInfo>
#include <QSettings>
#include <QStandardPaths>

#include "core/support/json.h"

namespace bentscope::ui {
namespace {

/// QSettings does not notice a write that is cut short, and would put it in the old file's place.
void requireRoomFor(const Path& path) {
    constexpr qint64 kMostGrowth = 4096;
    const Path trial = path.string() + ".new";
    makeDirectories(path.parent_path());
    requireWritable(path);
    writeFile(trial, std::string(QFileInfo(fromPath(path)).size() + kMostGrowth, ' '));
    QFile::remove(fromPath(trial));
}

void store(const QVariantMap& values) {
    QSettings settings;
    const QStringList keys = values.keys();
    if (std::ranges::all_of(keys,
                            [&](const QString& key) { return settings.value(key) == values[key]; }))
        return;
    requireRoomFor(toPath(settings.fileName()));
    for (const QString& key : keys) settings.setValue(key, values[key]);
}

/// Version 1 stored what a form showed, under the field's label.
QVariant settingOfVersion1(const QString& form, const QString& key) {
    static const QHash<QString, QString> kLabels{
        {"n", "Variables"},      {"evaluations", "Budget"}, {"max_depth", "Depth"},
        {"count", "How many"},   {"from", "Seed size"},     {"min_degree", "Min. degree"},
        {"second", "Added"},     {"scheme", "Scoring"},     {"allow_trivial", "Allow trivial"},
        {"primary", "Scored on"}};
    if (key == "Conditions") {
        QStringList clauses;
        if (const QString least = settingOfVersion1(form, "min_degree").toString();
            !least.isEmpty())
            clauses << "degree >= " + least;
        if (const QString outside = remembered(form + "/Outside").toString(); outside.contains('-'))
            clauses << "outside-" + outside;
        return clauses.join(", ");
    }
    const QVariant stored =
        remembered(form + '/' + kLabels.value(key, key.left(1).toUpper() + key.mid(1)));
    if (!stored.isValid()) return {};
    const QString text = stored.toString();
    if (key == "second") return text.startsWith('g') ? text.section(' ', -1) : "0";
    // Its spin boxes could not be empty.
    const bool isUnset = (key == "min_degree" && text == (form == "evolve" ? "2" : "3")) ||
                         (key == "count" && text == "1");
    return isUnset ? QString("") : text;
}

}  // namespace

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

QVariant remembered(const QString& key) {
    return QSettings().value(key);
}

void remember(const QVariantMap& values) {
    try {
        store(values);
    } catch (const Error&) {
        // Harmless: what was stored before still holds.
    }
}

QVariant rememberedSetting(const QString& form, QAnyStringView key) {
    const QVariant stored = remembered(form + "/settings/" + key.toString());
    return stored.isValid() ? stored : settingOfVersion1(form, key.toString());
}

void rememberSettings(const QString& form, const QVariantMap& values) {
    QVariantMap stored{{"version", "2"}};
    for (auto each = values.begin(); each != values.end(); ++each)
        stored[form + "/settings/" + each.key()] = each.value();
    remember(stored);
}

Appearance preferredAppearance() {
    const std::string stored = remembered("appearance").toString().toStdString();
    for (const Appearance appearance : valuesOf<Appearance>())
        if (nameOf(appearance) == stored) return appearance;
    return Appearance::System;
}

void prefer(Appearance appearance) {
    store({{"appearance", qs(nameOf(appearance))}});
}

QStringList recentFiles() {
    return remembered("recent").toStringList();
}

void noteRecentFile(const QString& path) {
    if (std::error_code ignored; !std::filesystem::exists(toPath(path), ignored)) return;
    QStringList files = recentFiles();
    files.prepend(QFileInfo(path).absoluteFilePath());
    files.removeDuplicates();
    remember({{"recent", files.mid(0, 10)}});
}

}  // namespace bentscope::ui
