#pragma once

#include <optional>
#include <stop_token>

#include <QSqlDatabase>
#include <QSqlQuery>

#include "core/support/error.h"

namespace bentscope::ui {

/// Another connection holds the lock. Nothing is wrong with the file, so a later try may succeed.
class LibraryLocked : public Error {
public:
    explicit LibraryLocked(const QString& path)
        : Error("the library {} is locked by another program", path.toStdString()) {}
};

/// How long each statement waits for the lock.
struct Patience {
    /// Without a limit, until the stop.
    std::optional<double> seconds = 10;
    std::stop_token stop{};
};

/// One connection to the library's SQLite file, for one thread. Every method throws on failure.
class Database {
public:
    explicit Database(const QString& path, Patience patience = {});

    /// Starts afresh, whatever state a failure has left the connection in.
    void reopen();
    QSqlQuery prepared(const QString& sql) const;
    void execute(QSqlQuery& query, const QVariantList& values) const;
    QSqlQuery run(const QString& sql, const QVariantList& values = {}) const;
    /// One try, for what may as well be left undone.
    void runIfPossible(const QString& sql) const { QSqlQuery(connection_.database).exec(sql); }
    qint64 number(const QString& sql) const;
    void forEachRow(const QString& sql, const std::function<void(const QSqlQuery&)>& visit) const;

    /// Everyone else waits for `work`, so it should be short.
    void writing(const std::function<void()>& work) const { inTransaction("IMMEDIATE", work); }
    /// All that `work` reads is of one moment.
    void reading(const std::function<void()>& work) const { inTransaction("DEFERRED", work); }

private:
    /// Qt keeps connections by name until they are removed, which must come after their last use.
    struct Connection {
        explicit Connection(const QString& path);
        Connection(const Connection&) = delete;
        Connection& operator=(const Connection&) = delete;
        ~Connection();

        QSqlDatabase database;
    };

    /// Repeats `step` of the query for as long as it meets the lock and patience lasts.
    void persist(const QSqlQuery& query, const std::function<bool()>& step) const;
    /// `code` is the errno that the query left.
    [[noreturn]] void fail(const QSqlQuery& query, int code = 0) const;
    void inTransaction(const QString& kind, const std::function<void()>& work) const;

    Connection connection_;
    Patience patience_;
};

}  // namespace bentscope::ui
