#include "ui/library/database.h"

#include <system_error>
#include <thread>

#include <QSqlError>
#include <QUuid>

#include "core/support/control.h"
#include "ui/worker/strings.h"

namespace bentscope::ui {
namespace {

/// SQLite calls a size limit or a quota a disk I/O error, and only errno tells which it was.
std::string lackOfRoom(int code) {
    if (code != EFBIG && code != EDQUOT) return {};
    return " (" + std::generic_category().message(code) + ')';
}

bool metTheLock(const QSqlQuery& query) {
    // SQLITE_BUSY, which the higher bits refine.
    return (query.lastError().nativeErrorCode().toInt() & 0xff) == 5;
}

}  // namespace

Database::Connection::Connection(const QString& path)
    : database(QSqlDatabase::addDatabase("QSQLITE", QUuid::createUuid().toString())) {
    database.setDatabaseName(path);
    // Nothing can stop SQLite's own wait, so that is short and we repeat it.
    database.setConnectOptions("QSQLITE_BUSY_TIMEOUT=100");
}

Database::Connection::~Connection() {
    const QString name = std::exchange(database, {}).connectionName();
    QSqlDatabase::removeDatabase(name);
}

Database::Database(const QString& path, Patience patience)
    : connection_(path), patience_(std::move(patience)) {
    makeDirectories(toPath(path).parent_path());
    reopen();
}

void Database::reopen() {
    connection_.database.close();
    if (!connection_.database.open())
        throw Error("cannot open the library {}: {}",
                    connection_.database.databaseName().toStdString(),
                    connection_.database.lastError().text().toStdString());
}

QSqlQuery Database::prepared(const QString& sql) const {
    QSqlQuery query(connection_.database);
    query.setForwardOnly(true);
    persist(query, [&] { return query.prepare(sql); });
    return query;
}

void Database::execute(QSqlQuery& query, const QVariantList& values) const {
    for (int i = 0; i < values.size(); ++i) query.bindValue(i, values[i]);
    persist(query, [&] { return query.exec(); });
}

void Database::persist(const QSqlQuery& query, const std::function<bool()>& step) const {
    std::optional<Control> wait;
    for (errno = 0; !step(); errno = 0) {
        if (const int code = errno; !metTheLock(query)) fail(query, code);
        if (!wait) wait = Control(patience_.stop).within(patience_.seconds);
        if (wait->isOver()) throw LibraryLocked(connection_.database.databaseName());
        // Where it fears a deadlock, SQLite has not waited at all.
        std::this_thread::sleep_for(std::chrono::milliseconds(5));
    }
}

void Database::fail(const QSqlQuery& query, int code) const {
    throw Error("cannot use the library {}: {}{}",
                connection_.database.databaseName().toStdString(),
                query.lastError().databaseText().toStdString(), lackOfRoom(code));
}

QSqlQuery Database::run(const QString& sql, const QVariantList& values) const {
    QSqlQuery query = prepared(sql);
    execute(query, values);
    return query;
}

qint64 Database::number(const QString& sql) const {
    QSqlQuery query = run(sql);
    return query.next() ? query.value(0).toLongLong() : 0;
}

void Database::forEachRow(const QString& sql,
                          const std::function<void(const QSqlQuery&)>& visit) const {
    QSqlQuery query = run(sql);
    while (query.next()) visit(query);
    if (query.lastError().isValid()) fail(query);
}

void Database::inTransaction(const QString& kind, const std::function<void()>& work) const {
    run("BEGIN " + kind);
    try {
        work();
        run("COMMIT");
    } catch (...) {
        runIfPossible("ROLLBACK");
        throw;
    }
}

}  // namespace bentscope::ui
