#pragma once

#include "core/formats/entry.h"
#include "ui/library/catalogue.h"
#include "ui/library/database.h"

namespace bentscope::ui {

/// The SQLite file of functions, for one thread, which must not be the interface's: any number of
/// these, in any number of windows, may share the file and wait for each other. Every method throws
/// on failure.
class Library {
public:
    static constexpr int kSchemaVersion = 2;

    /// A new file starts with `examples`. One from an earlier release is migrated, or read as it is
    /// if it cannot be written.
    explicit Library(const QString& path, std::span<const Entry> examples = {},
                     Patience patience = {});

    /// In the user's data directory.
    static QString usualPath();

    struct Added {
        std::vector<FunctionId> fresh;
        std::vector<FunctionId> known;

        bool isEmpty() const { return fresh.empty() && known.empty(); }
        void append(const Added& more) {
            fresh.insert(fresh.end(), more.fresh.begin(), more.fresh.end());
            known.insert(known.end(), more.known.begin(), more.known.end());
        }
    };
    /// One that was deleted comes back, and counts as fresh.
    Added add(std::span<const Entry> entries);
    /// Classes that are damaged are left out, and so are worked out again.
    Catalogue catalogue() const;
    Entry entryOf(FunctionId id) const;
    void rename(FunctionId id, const QString& name);
    /// Deleted functions are only hidden, for 30 days, so that deleting can be undone.
    void setDeleted(std::span<const FunctionId> ids, bool deleted);
    /// Adds to what is stored of these functions' classes.
    void setKnownClasses(std::span<const std::pair<FunctionId, KnownClasses>> kinships);
    /// Changes whenever another connection has written.
    qint64 revision() const { return database_.number("PRAGMA data_version"); }

private:
    struct Record;

    qint64 version() const { return database_.number("PRAGMA user_version"); }
    void upgrade(std::span<const Entry> examples);
    void insert(std::span<const Record> records, Added& added);
    void readClasses(Catalogue& catalogue) const;
    void mendClassTables();

    Database database_;
};

}  // namespace bentscope::ui
