#include "ui/library/library.h"

#include <cstring>

#include <QDateTime>
#include <QSet>

#include "core/classes/atlas.h"
#include "core/search/settings_json.h"
#include "core/search/wording.h"
#include "core/support/json.h"
#include "ui/support/storage.h"

namespace bentscope::ui {
namespace {

// The wide values have a table of their own, so that the catalogue reads only small rows.
constexpr auto kTablesOfVersion1 = names(
    "CREATE TABLE functions (id INTEGER PRIMARY KEY AUTOINCREMENT, name TEXT NOT NULL, n INTEGER "
    "NOT NULL, verdict INTEGER NOT NULL, degree INTEGER NOT NULL, "
    "nonlinearity INTEGER NOT NULL, rotation INTEGER NOT NULL, source TEXT NOT NULL, added INTEGER "
    "NOT NULL, deleted INTEGER)",
    "CREATE TABLE contents (id INTEGER PRIMARY KEY REFERENCES functions ON DELETE CASCADE, digest "
    "BLOB NOT NULL UNIQUE, truth_table BLOB NOT NULL, provenance TEXT NOT NULL)");

// These hold only what can be worked out again, and the migration touches nothing else.
constexpr auto kTablesOfVersion2 = names(
    "CREATE TABLE classes (id INTEGER PRIMARY KEY, equivalence TEXT NOT NULL, n INTEGER NOT NULL, "
    "canonical BLOB NOT NULL, automorphisms TEXT NOT NULL, atlas INTEGER, "
    "UNIQUE (equivalence, n, canonical))",
    "CREATE TABLE kinships (id INTEGER PRIMARY KEY REFERENCES functions ON DELETE CASCADE, rank "
    "INTEGER, linearity_index INTEGER, maiorana_mcfarland INTEGER, orthogonal INTEGER REFERENCES "
    "classes, ea INTEGER REFERENCES classes)");

constexpr qint64 kSecondsKeptDeleted = qint64{30} * 24 * 3600;

/// Qt would store a null string as NULL.
QString storedText(std::string_view text) {
    return text.empty() ? QString("") : qs(text);
}

template <class Value>
QVariant valueOrNull(const std::optional<Value>& value) {
    return value ? QVariant(*value) : QVariant();
}

template <class Value>
std::optional<Value> unlessNull(const QVariant& value) {
    return value.isNull() ? std::nullopt : std::optional(value.value<Value>());
}

TruthTable tableFrom(int n, const QByteArray& bytes) {
    std::vector<Word> words(bytes.size() / sizeof(Word) + 1);
    std::memcpy(words.data(), bytes.constData(), bytes.size());
    return {n, words};
}

/// From a row of `classes`; null if that is damaged.
std::unique_ptr<KeptClass> keptClassIn(const QSqlQuery& row) {
    const int n = row.value(1).toInt();
    const QByteArray canonical = row.value(2).toByteArray();
    if (n < 0 || n > kMaxClassVariables) return nullptr;
    auto kept = std::make_unique<KeptClass>();
    kept->canonical = tableFrom(n, canonical);
    kept->atlas = unlessNull<int>(row.value(4));
    const bool isSound =
        bytesOf(kept->canonical) == canonical &&
        kept->automorphisms.set_str(row.value(3).toString().toStdString(), 10) == 0 &&
        kept->automorphisms > 0 && (!kept->atlas || (*kept->atlas > 0 && n <= kMaxAtlasVariables));
    return isSound ? std::move(kept) : nullptr;
}

/// A few words for the list, such as "tree, fast, seed 7".
std::string sourceOf(const Entry& entry) {
    if (const auto& settings = entry.settings) {
        // The verdict has a column of its own, and any other goal can be searched for here.
        const Problem& problem = settings->problem;
        return fmt::format("{}, {}, seed {}{}", kindOf(*settings), nameOf(settings->method.preset),
                           settings->seed,
                           problem.goal.isTargetAlone() ? "" : ", for " + goalText(problem.goal));
    }
    return entry.origin.empty() ? "imported" : shortened(entry.origin, 120);
}

/// The tree, symmetry, settings and origin, as JSON. A change here needs a new schema version.
std::string provenanceOf(const Entry& entry) {
    Json json = Json::object();
    addGenome(json, entry.genome, entry.variables());
    if (!entry.symmetry.empty()) json["symmetry"] = toJson(entry.symmetry);
    if (entry.settings) json["settings"] = toJson(*entry.settings);
    if (!entry.origin.empty()) json["origin"] = entry.origin;
    return json.dump(-1, ' ', false, Json::error_handler_t::replace);
}

void readProvenance(std::string_view text, Entry& entry) {
    const Json json = parseJson(text);
    const int n = entry.function.variables();
    entry.genome = genomeIn(json, entry.variables());
    if (json.contains("symmetry"))
        entry.symmetry = symmetryFromJson(listMember(json, "symmetry"), n);
    if (json.contains("settings")) entry.settings = settingsFromJson(json["settings"]);
    entry.origin = optionalField<std::string>(json, "origin").value_or("");
}

}  // namespace

/// The values of a function's two rows, worked out before any lock is taken.
struct Library::Record {
    explicit Record(const Entry& entry)
        : digest(identityOf(entry.function)),
          table(bytesOf(entry.function)),
          provenance(storedText(provenanceOf(entry))) {
        const Analysis a(entry.function);
        summary = {storedText(entry.name),
                   a.n(),
                   static_cast<int>(verdictClassOf(a)),
                   a.degree,
                   a.nonlinearity,
                   a.rotationSymmetric,
                   storedText(sourceOf(entry)),
                   QDateTime::currentSecsSinceEpoch()};
    }

    QByteArray digest;
    QByteArray table;
    QString provenance;
    QVariantList summary;
};

Library::Library(const QString& path, std::span<const Entry> examples, Patience patience)
    : database_(path, std::move(patience)) {
    qint64 found = 0;
    try {
        found = version();
    } catch (const LibraryLocked&) {
        throw;
    } catch (const Error&) {
        // Where there is no shared memory, a write-ahead log opens only in this mode.
        database_.reopen();
        database_.run("PRAGMA locking_mode = EXCLUSIVE");
        found = version();
    }
    if (found > kSchemaVersion)
        throw NewerVersion(
            "the library {} has schema version {}, from a newer Bentscope; this one reads up to "
            "version {}, and has left it untouched",
            path.toStdString(), found, kSchemaVersion);
    // Version 1 kept such a log, which needs all its users to be on one machine. A journal also
    // works in a home directory on the network. Whoever next has the file alone makes the change.
    database_.runIfPossible("PRAGMA journal_mode = DELETE");
    database_.run("PRAGMA locking_mode = NORMAL");
    database_.run("PRAGMA foreign_keys = ON");
    try {
        if (version() < kSchemaVersion) upgrade(examples);
    } catch (const Error&) {
        // Its functions can still be read, and the next write will say what is wrong.
        if (found == 0) throw;
    }
}

QString Library::usualPath() {
    return fromPath(dataDirectory() / "library.sqlite");
}

void Library::upgrade(std::span<const Entry> examples) {
    const std::vector<Record> records(examples.begin(), examples.end());
    database_.writing([&] {
        // Another window may have been quicker.
        const qint64 from = version();
        if (from >= kSchemaVersion) return;
        if (from == 0) {
            for (const std::string_view statement : kTablesOfVersion1) database_.run(qs(statement));
            Added ignored;
            insert(records, ignored);
        }
        for (const std::string_view statement : kTablesOfVersion2) database_.run(qs(statement));
        database_.run(QString("PRAGMA user_version = %1").arg(kSchemaVersion));
    });
}

Library::Added Library::add(std::span<const Entry> entries) {
    // Short transactions let other windows in between.
    constexpr std::size_t kMostRecords = 2000;
    constexpr qsizetype kMostBytes = 1 << 20;
    Added added;
    for (auto next = entries.begin(); next != entries.end();) {
        std::vector<Record> batch;
        for (qsizetype bytes = 0;
             next != entries.end() && batch.size() < kMostRecords && bytes < kMostBytes; ++next)
            bytes += batch.emplace_back(*next).table.size();
        database_.writing([&] { insert(batch, added); });
    }
    return added;
}

void Library::insert(std::span<const Record> records, Added& added) {
    QSqlQuery known = database_.prepared("SELECT id FROM contents WHERE digest = ?");
    QSqlQuery revive = database_.prepared(
        "UPDATE functions SET deleted = NULL WHERE id = ? AND deleted IS NOT NULL");
    QSqlQuery summary =
        database_.prepared("INSERT INTO functions VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?, NULL)");
    QSqlQuery content = database_.prepared("INSERT INTO contents VALUES (?, ?, ?, ?)");
    for (const Record& record : records) {
        database_.execute(known, {record.digest});
        if (known.next()) {
            const FunctionId id = known.value(0).toLongLong();
            database_.execute(revive, {id});
            (revive.numRowsAffected() > 0 ? added.fresh : added.known).push_back(id);
            continue;
        }
        database_.execute(summary, record.summary);
        added.fresh.push_back(summary.lastInsertId().toLongLong());
        database_.execute(content,
                          {added.fresh.back(), record.digest, record.table, record.provenance});
    }
}

Catalogue Library::catalogue() const {
    Catalogue catalogue;
    QSet<FunctionId> balanced;
    database_.reading([&] {
        database_.forEachRow(
            "SELECT id, name, source, n, verdict, degree, nonlinearity, rotation, added FROM "
            "functions WHERE deleted IS NULL ORDER BY id",
            [&](const QSqlQuery& row) {
                catalogue.functions.push_back(
                    {.id = row.value(0).toLongLong(),
                     .name = row.value(1).toString(),
                     .source = row.value(2).toString(),
                     .n = row.value(3).toInt(),
                     .verdict = static_cast<Verdict>(
                         std::clamp(row.value(4).toInt(), 0, static_cast<int>(Verdict::NotBent))),
                     .degree = row.value(5).toInt(),
                     .nonlinearity = row.value(6).toInt(),
                     .rotationSymmetric = row.value(7).toBool(),
                     .added = row.value(8).toLongLong()});
            });
        database_.forEachRow("SELECT digest, id FROM contents", [&](const QSqlQuery& row) {
            catalogue.byIdentity.insert(row.value(0).toByteArray(), row.value(1).toLongLong());
        });
        database_.forEachRow(
            "SELECT id, n, truth_table FROM functions JOIN contents USING (id) WHERE verdict = 3 "
            "AND n BETWEEN 1 AND 18",
            [&](const QSqlQuery& row) {
                const TruthTable f = tableFrom(row.value(1).toInt(), row.value(2).toByteArray());
                if (2 * f.weight() == f.size()) balanced << row.value(0).toLongLong();
            });
        try {
            if (version() == kSchemaVersion) readClasses(catalogue);
        } catch (const Error&) {
            // Harmless: the functions are whole, and those left without a class get it again.
        }
    });
    for (KeptFunction& each : catalogue.functions) {
        each.words = folded(each.name + '\n' + each.source);
        each.balanced = balanced.contains(each.id);
    }
    return catalogue;
}

void Library::readClasses(Catalogue& catalogue) const {
    QHash<qint64, KeptClass*> byId;
    database_.forEachRow("SELECT id, n, canonical, automorphisms, atlas FROM classes",
                         [&](const QSqlQuery& row) {
                             std::unique_ptr<KeptClass> kept = keptClassIn(row);
                             if (!kept) return;
                             byId.insert(row.value(0).toLongLong(), kept.get());
                             catalogue.classes.push_back(std::move(kept));
                         });
    auto next = catalogue.functions.begin();
    database_.forEachRow(
        "SELECT id, rank, linearity_index, maiorana_mcfarland, orthogonal, ea FROM kinships ORDER "
        "BY id",
        [&](const QSqlQuery& row) {
            const FunctionId id = row.value(0).toLongLong();
            while (next != catalogue.functions.end() && next->id < id) ++next;
            if (next == catalogue.functions.end() || next->id != id) return;
            const auto join = [&](int column) -> KeptClass* {
                KeptClass* kept = byId.value(row.value(column).toLongLong());
                if (kept == nullptr || kept->canonical.variables() != next->n) return nullptr;
                if (kept->first == 0) kept->first = id;
                return kept;
            };
            next->rank = unlessNull<int>(row.value(1));
            next->linearityIndex = unlessNull<int>(row.value(2));
            next->maioranaMcFarland = unlessNull<bool>(row.value(3));
            next->orthogonal = join(4);
            next->ea = join(5);
        });
}

Entry Library::entryOf(FunctionId id) const {
    QSqlQuery query = database_.run(
        "SELECT n, truth_table, name, provenance, digest FROM functions JOIN contents USING "
        "(id) WHERE id = ?",
        {id});
    if (!query.next()) throw Error("this function is no longer in the library");
    Entry entry{tableFrom(query.value(0).toInt(), query.value(1).toByteArray()),
                query.value(2).toString().toStdString()};
    const std::string provenance = query.value(3).toString().toStdString();
    const QByteArray digest = query.value(4).toByteArray();
    query.finish();
    if (identityOf(entry.function) != digest)
        throw Error("this function is damaged in the library: it does not match its digest");
    try {
        readProvenance(provenance, entry);
    } catch (const Error& error) {
        entry.origin = fmt::format("The library's record of this is damaged: {}.", error.what());
    }
    return entry;
}

void Library::rename(FunctionId id, const QString& name) {
    database_.run("UPDATE functions SET name = ? WHERE id = ?",
                  {storedText(name.toStdString()), id});
}

void Library::setDeleted(std::span<const FunctionId> ids, bool deleted) {
    const qint64 now = QDateTime::currentSecsSinceEpoch();
    database_.writing([&] {
        QSqlQuery mark = database_.prepared("UPDATE functions SET deleted = ? WHERE id = ?");
        for (const FunctionId id : ids)
            database_.execute(mark, {deleted ? QVariant(now) : QVariant(), id});
        database_.run("DELETE FROM functions WHERE deleted < ?", {now - kSecondsKeptDeleted});
    });
}

/// They hold only what can be worked out again.
void Library::mendClassTables() {
    try {
        database_.run(
            "SELECT equivalence, n, canonical, automorphisms, atlas, rank, linearity_index, "
            "maiorana_mcfarland, orthogonal, ea FROM classes, kinships LIMIT 1");
    } catch (const Error&) {
        database_.run("DROP TABLE IF EXISTS kinships");
        database_.run("DROP TABLE IF EXISTS classes");
        for (const std::string_view statement : kTablesOfVersion2) database_.run(qs(statement));
    }
}

void Library::setKnownClasses(std::span<const std::pair<FunctionId, KnownClasses>> kinships) {
    if (version() < kSchemaVersion) upgrade({});
    database_.writing([&] {
        mendClassTables();
        QSqlQuery enter = database_.prepared(
            "INSERT INTO classes VALUES (NULL, ?, ?, ?, ?, ?) ON CONFLICT (equivalence, n, "
            "canonical) DO UPDATE SET automorphisms = excluded.automorphisms, atlas = "
            "excluded.atlas RETURNING id");
        QSqlQuery join = database_.prepared(
            "INSERT INTO kinships SELECT id, ?, ?, ?, ?, ? FROM functions WHERE id = ? ON CONFLICT "
            "(id) DO UPDATE SET rank = excluded.rank, linearity_index = excluded.linearity_index, "
            "maiorana_mcfarland = excluded.maiorana_mcfarland, orthogonal = "
            "coalesce(excluded.orthogonal, orthogonal), ea = coalesce(excluded.ea, ea)");
        for (const auto& [id, known] : kinships) {
            const Invariants& invariants = known.invariants.value();
            QVariantList values{valueOrNull(invariants.rank),
                                invariants.subspace ? invariants.subspace->dimension() : QVariant(),
                                valueOrNull(invariants.maioranaMcFarland)};
            for (const Equivalence equivalence : valuesOf<Equivalence>()) {
                values << QVariant();
                const std::optional<ClassForm>& form = known.under(equivalence);
                if (!form) continue;
                database_.execute(
                    enter,
                    {qs(nameOf(equivalence)), form->canonical.variables(), bytesOf(form->canonical),
                     qs(form->automorphisms.get_str()), valueOrNull(form->atlas)});
                if (enter.next()) values.back() = enter.value(0);
                enter.finish();
            }
            database_.execute(join, values << id);
        }
    });
}

}  // namespace bentscope::ui
