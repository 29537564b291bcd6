#include "ui/library/library.h"

#include <cerrno>
#include <system_error>

#include <QDateTime>
#include <QSqlError>
#include <QUuid>

#include "core/support/stored.h"
#include "ui/library/record.h"
#include "ui/support/storage.h"
#include "ui/worker/strings.h"

namespace bentscope::ui {
namespace {

// The wide values have a table of their own, so that a filter reads only small rows.
constexpr auto kSchema = names(
    "CREATE TABLE functions (id INTEGER PRIMARY KEY AUTOINCREMENT, name TEXT NOT NULL, n INTEGER "
    "NOT NULL, verdict INTEGER NOT NULL, degree INTEGER NOT NULL, "
    "nonlinearity INTEGER NOT NULL, rotation INTEGER NOT NULL, source TEXT NOT NULL, added INTEGER "
    "NOT NULL, deleted INTEGER)",
    "CREATE TABLE contents (id INTEGER PRIMARY KEY REFERENCES functions ON DELETE CASCADE, digest "
    "BLOB NOT NULL UNIQUE, truth_table BLOB NOT NULL, provenance TEXT NOT NULL)");

constexpr qint64 kSecondsKeptDeleted = qint64{30} * 24 * 3600;

/// SQLite calls a size limit or a quota a disk I/O error, and only errno tells which it was.
std::string lackOfRoom(int code) {
    if (code != EFBIG && code != EDQUOT) return {};
    return " (" + std::generic_category().message(code) + ')';
}

/// Qt would store a null string as NULL.
QString textOf(std::string_view text) {
    return text.empty() ? QString("") : qs(text);
}

}  // namespace

Library::Connection::Connection(const QString& path)
    : database(QSqlDatabase::addDatabase("QSQLITE", QUuid::createUuid().toString())) {
    database.setDatabaseName(path);
    database.setConnectOptions("QSQLITE_BUSY_TIMEOUT=10000");
}

Library::Connection::~Connection() {
    const QString name = std::exchange(database, {}).connectionName();
    QSqlDatabase::removeDatabase(name);
}

Library::Library(const QString& path, std::span<const Entry> examples) : connection_(path) {
    makeDirectories(toPath(path).parent_path());
    if (!connection_.database.open())
        throw Error("cannot open the library {}: {}", path.toStdString(),
                    connection_.database.lastError().text().toStdString());
    const qint64 version = number("PRAGMA user_version");
    if (version > kSchemaVersion)
        throw NewerVersion(
            "the library {} has schema version {}, from a newer Bentscope; this one reads up to "
            "version {}, and has left it untouched",
            path.toStdString(), version, kSchemaVersion);
    run("PRAGMA foreign_keys = ON");
    if (version == 0) create(examples);
}

QString Library::usualPath() {
    return fromPath(dataDirectory() / "library.sqlite");
}

void Library::create(std::span<const Entry> examples) {
    run("PRAGMA journal_mode = WAL");
    inTransaction([&] {
        // Another window may have been quicker.
        if (number("PRAGMA user_version") != 0) return;
        for (const std::string_view statement : kSchema) run(qs(statement));
        insert(examples);
        run(QString("PRAGMA user_version = %1").arg(kSchemaVersion));
    });
}

QSqlQuery Library::prepared(const QString& sql) const {
    QSqlQuery query(connection_.database);
    query.setForwardOnly(true);
    if (!query.prepare(sql)) fail(query);
    return query;
}

void Library::execute(QSqlQuery& query, const QVariantList& values) const {
    for (int i = 0; i < values.size(); ++i) query.bindValue(i, values[i]);
    errno = 0;
    if (!query.exec()) fail(query, errno);
}

void Library::fail(const QSqlQuery& query, int code) const {
    throw Error("cannot use the library {}: {}{}",
                connection_.database.databaseName().toStdString(),
                query.lastError().databaseText().toStdString(), lackOfRoom(code));
}

QSqlQuery Library::run(const QString& sql, const QVariantList& values) const {
    QSqlQuery query = prepared(sql);
    execute(query, values);
    return query;
}

qint64 Library::number(const QString& sql) const {
    QSqlQuery query = run(sql);
    return query.next() ? query.value(0).toLongLong() : 0;
}

void Library::inTransaction(const std::function<void()>& work) {
    run("BEGIN IMMEDIATE");
    try {
        work();
        run("COMMIT");
    } catch (...) {
        connection_.database.rollback();
        throw;
    }
}

std::size_t Library::add(std::span<const Entry> entries) {
    // Short transactions let other windows write in between.
    constexpr std::size_t kBatch = 2000;
    std::size_t added = 0;
    for (std::size_t first = 0; first < entries.size(); first += kBatch)
        inTransaction([&] {
            added += insert(entries.subspan(first, std::min(kBatch, entries.size() - first)));
        });
    return added;
}

std::size_t Library::insert(std::span<const Entry> entries) {
    QSqlQuery known = prepared("SELECT id FROM contents WHERE digest = ?");
    QSqlQuery revive =
        prepared("UPDATE functions SET deleted = NULL WHERE id = ? AND deleted IS NOT NULL");
    QSqlQuery summary =
        prepared("INSERT INTO functions VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?, NULL)");
    QSqlQuery content = prepared("INSERT INTO contents VALUES (?, ?, ?, ?)");
    std::size_t added = 0;
    for (const Entry& entry : entries) {
        const QByteArray digest = identityOf(entry.function);
        execute(known, {digest});
        if (known.next()) {
            execute(revive, {known.value(0)});
            added += revive.numRowsAffected();
            continue;
        }
        const Analysis a(entry.function);
        execute(summary, {textOf(entry.name), a.n(), static_cast<int>(verdictClassOf(a)), a.degree,
                          a.nonlinearity, a.rotationSymmetric, textOf(sourceOf(entry)),
                          QDateTime::currentSecsSinceEpoch()});
        execute(content, {summary.lastInsertId(), digest, bytesOf(entry.function),
                          textOf(provenanceOf(entry))});
        ++added;
    }
    return added;
}

std::vector<FunctionId> Library::find(const LibraryFilter& filter) const {
    QString sql = "SELECT id FROM functions WHERE deleted IS NULL AND degree >= ?";
    QVariantList values{filter.minDegree};
    const auto require = [&](const char* condition, const QVariantList& arguments) {
        sql += QString(" AND ") + condition;
        values += arguments;
    };
    if (filter.n) require("n = ?", {*filter.n});
    if (filter.verdict) require("verdict = ?", {static_cast<int>(*filter.verdict)});
    if (filter.rotationOnly) require("rotation", {});
    if (!filter.text.isEmpty()) {
        const QString pattern =
            '%' + QString(filter.text).replace('!', "!!").replace('%', "!%").replace('_', "!_") +
            '%';
        require("(name LIKE ? ESCAPE '!' OR source LIKE ? ESCAPE '!')", {pattern, pattern});
    }
    // Ids rise with time, and need no sorting.
    const QString key = filter.sortBy == LibraryColumn::Added
                            ? "id"
                            : qs(nameOf(filter.sortBy)) + " COLLATE NOCASE";
    QSqlQuery query = run(
        sql + " ORDER BY " + key + (filter.order == Qt::DescendingOrder ? " DESC" : ""), values);
    std::vector<FunctionId> ids;
    while (query.next()) ids.push_back(query.value(0).toLongLong());
    if (query.lastError().isValid()) fail(query);
    return ids;
}

QVariantList Library::summaryOf(FunctionId id) const {
    QSqlQuery query =
        run("SELECT " + qs(choicesOf<LibraryColumn>(", ")) + " FROM functions WHERE id = ?", {id});
    QVariantList values;
    if (query.next())
        for (const LibraryColumn column : valuesOf<LibraryColumn>())
            values << query.value(static_cast<int>(column));
    return values;
}

Entry Library::entryOf(FunctionId id) const {
    QSqlQuery query =
        run("SELECT n, truth_table, name, provenance, digest FROM functions JOIN contents USING "
            "(id) WHERE id = ?",
            {id});
    if (!query.next()) throw Error("this function is no longer in the library");
    Entry entry{tableFrom(query.value(0).toInt(), query.value(1).toByteArray()),
                query.value(2).toString().toStdString()};
    if (identityOf(entry.function) != query.value(4).toByteArray())
        throw Error("this function is damaged in the library: it does not match its digest");
    readProvenance(query.value(3).toString().toStdString(), entry);
    return entry;
}

void Library::rename(FunctionId id, const QString& name) {
    run("UPDATE functions SET name = ? WHERE id = ?", {textOf(name.toStdString()), id});
}

void Library::setDeleted(std::span<const FunctionId> ids, bool deleted) {
    const qint64 now = QDateTime::currentSecsSinceEpoch();
    inTransaction([&] {
        QSqlQuery mark = prepared("UPDATE functions SET deleted = ? WHERE id = ?");
        for (const FunctionId id : ids) execute(mark, {deleted ? QVariant(now) : QVariant(), id});
        run("DELETE FROM functions WHERE deleted < ?", {now - kSecondsKeptDeleted});
    });
}

qint64 Library::revision() const {
    return number("PRAGMA data_version");
}

}  // namespace bentscope::ui
