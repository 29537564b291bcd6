#pragma once

#include <optional>
#include <span>
#include <vector>

#include <QSqlDatabase>
#include <QSqlQuery>

#include "core/formats/entry.h"

namespace bentscope::ui {

using FunctionId = qint64;

/// Stored as these numbers.
enum class Verdict { SelfDual, AntiSelfDual, OtherBent, NotBent };
constexpr auto namesOf(Verdict /*tag*/) {
    return names("self-dual", "anti-self-dual", "bent only", "not bent");
}

enum class LibraryColumn { Name, N, Verdict, Degree, Nonlinearity, Rotation, Source, Added };
constexpr auto namesOf(LibraryColumn /*tag*/) {
    return names("name", "n", "verdict", "degree", "nonlinearity", "rotation", "source", "added");
}

struct LibraryFilter {
    /// Part of the name or the source.
    QString text{};
    std::optional<int> n{};
    std::optional<Verdict> verdict{};
    int minDegree = 0;
    bool rotationOnly = false;
    LibraryColumn sortBy = LibraryColumn::Added;
    Qt::SortOrder order = Qt::DescendingOrder;
};

/// One connection to the SQLite file of functions. It belongs to one thread; any number of
/// them, in any number of windows, may share the file. Every method throws on failure.
class Library {
public:
    static constexpr int kSchemaVersion = 1;

    /// A new file starts with `examples`.
    explicit Library(const QString& path, std::span<const Entry> examples = {});

    /// In the user's data directory.
    static QString usualPath();

    /// Returns how many were new. One that was deleted comes back.
    std::size_t add(std::span<const Entry> entries);
    std::vector<FunctionId> find(const LibraryFilter& filter) const;
    /// A value for each `LibraryColumn`; empty if the function is gone.
    QVariantList summaryOf(FunctionId id) const;
    Entry entryOf(FunctionId id) const;
    void rename(FunctionId id, const QString& name);
    /// Deleted functions are only hidden, for 30 days, so that deleting can be undone.
    void setDeleted(std::span<const FunctionId> ids, bool deleted);
    /// Changes whenever another connection has written.
    qint64 revision() const;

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
    QSqlQuery prepared(const QString& sql) const;
    void execute(QSqlQuery& query, const QVariantList& values) const;
    QSqlQuery run(const QString& sql, const QVariantList& values = {}) const;
    qint64 number(const QString& sql) const;
    void inTransaction(const std::function<void()>& work);
    void create(std::span<const Entry> examples);
    std::size_t insert(std::span<const Entry> entries);

    Connection connection_;
};

}  // namespace bentscope::ui
