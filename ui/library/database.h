#pragma once

#include <functional>

#include <QSqlDatabase>
#include <QSqlQuery>

namespace bentscope::ui {

/// One connection to the library's SQLite file, for one thread. Every method throws on failure, and
/// may wait for another connection's lock.
class Database {
public:
    explicit Database(const QString& path);

    /// Starts afresh, whatever state a failure has left the connection in.
    void reopen();
    QSqlQuery prepared(const QString& sql) const;
    void execute(QSqlQuery& query, const QVariantList& values) const;
    QSqlQuery run(const QString& sql, const QVariantList& values = {}) const;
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

    /// `code` is the errno that the query left.
    [[noreturn]] void fail(const QSqlQuery& query, int code = 0) const;
    void inTransaction(const QString& kind, const std::function<void()>& work) const;

    Connection connection_;
};

}  // namespace bentscope::ui
