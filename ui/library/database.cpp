#include "ui/library/database.h"

#include <cerrno>
#include <system_error>

#include <QSqlError>
#include <QUuid>

#include "core/support/error.h"
#include "ui/worker/strings.h"

namespace bentscope::ui {
namespace {

/// SQLite calls a size limit or a quota a disk I/O error, and only errno tells which it was.
std::string lackOfRoom(int code) {
    if (code != EFBIG && code != EDQUOT) return {};
    return " (" + std::generic_category().message(code) + ')';
}

}  // namespace

Database::Connection::Connection(const QString& path)
    : database(QSqlDatabase::addDatabase("QSQLITE", QUuid::createUuid().toString())) {
    database.setDatabaseName(path);
    database.setConnectOptions("QSQLITE_BUSY_TIMEOUT=30000");
}

Database::Connection::~Connection() {
    const QString name = std::exchange(database, {}).connectionName();
    QSqlDatabase::removeDatabase(name);
}

Database::Database(const QString& path) : connection_(path) {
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
    if (!query.prepare(sql)) fail(query);
    return query;
}

void Database::execute(QSqlQuery& query, const QVariantList& values) const {
    for (int i = 0; i < values.size(); ++i) query.bindValue(i, values[i]);
    errno = 0;
    if (!query.exec()) fail(query, errno);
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
        QSqlQuery(connection_.database).exec("ROLLBACK");
        throw;
    }
}

}  // namespace bentscope::ui
