#include <csignal>

#include <QSqlRecord>
#include <QTableView>

#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include "tests/ui/window_test.h"
#include "ui/library/library.h"
#include "ui/worker/strings.h"

namespace bentscope::test {
namespace {

/// Leaves the window closed, with a copy of a fixture as its library.
QString installLibrary(Driver& user, const std::string& fixture) {
    user.quit();
    const Path path = ui::toPath(ui::Library::usualPath());
    std::filesystem::remove_all(path.parent_path());
    makeDirectories(path.parent_path());
    writeFile(path, readFile(FIXTURES "/" + fixture));
    return ui::fromPath(path);
}

/// With a write-ahead log, which is how the last release left its file.
QString installVersion1(Driver& user) {
    QString path = installLibrary(user, "library-v1.sqlite");
    ui::Database(path).run("PRAGMA journal_mode = WAL");
    return path;
}

/// Every value that version 1 stored, read without `Library`.
QVariantList rowsOfVersion1(const QString& path) {
    QVariantList values;
    ui::Database(path).forEachRow("SELECT * FROM functions JOIN contents USING (id) ORDER BY id",
                                  [&](const QSqlQuery& row) {
                                      for (int i = 0; i < row.record().count(); ++i)
                                          values << row.value(i);
                                  });
    return values;
}

/// Returns whether the process was killed, which happens in its first write past this size.
bool migrateInAProcess(const QString& path, rlim_t size) {
    const pid_t child = ::fork();
    if (child == 0) {
        std::signal(SIGXFSZ, [](int) { std::raise(SIGKILL); });
        const rlimit limit{size, size};
        ::setrlimit(RLIMIT_FSIZE, &limit);
        const ui::Library library(path);
        ::_exit(0);
    }
    int status = 0;
    ::waitpid(child, &status, 0);
    return WIFSIGNALED(status) && WTERMSIG(status) == SIGKILL;
}

}  // namespace

void WindowTest::libraryOfTheLastReleaseIsMigratedWhole() {
    Driver& user = *user_;
    const QString path = installVersion1(user);
    ui::Database(path).run("UPDATE functions SET deleted = added WHERE id = 7");
    const QVariantList before = rowsOfVersion1(path);
    user.restart();
    user.turnTo("Library");
    EVENTUALLY(user.text("Library count").startsWith("9 functions in"));
    user.quit();
    QCOMPARE(rowsOfVersion1(path), before);
    QCOMPARE(ui::Database(path).number("PRAGMA user_version"), ui::Library::kSchemaVersion);
    const Entry found = ui::Library(path).entryOf(9);
    QVERIFY(meetsTarget(found.function, found.settings.value().problem.target()) &&
            !treeOf(found.genome).empty());
}

void WindowTest::libraryLosesNothingToAKillDuringMigration() {
    const QVariantList before = rowsOfVersion1(installVersion1(*user_));
    const rlim_t released = readFile(FIXTURES "/library-v1.sqlite").size();
    int halfWritten = 0;
    bool killed = true;
    for (rlim_t size = 100; killed; size += 3000) {
        const QString path = installVersion1(*user_);
        // Without this, the small limits would all strike before the first table is touched.
        if (size % 2000 == 100) ui::Database(path).run("PRAGMA journal_mode = DELETE");
        killed = migrateInAProcess(path, size);
        if (killed && readFile(ui::toPath(path)).size() > released) ++halfWritten;
        QCOMPARE(ui::Library(path).catalogue().functions.size(), 10U);
        QCOMPARE(rowsOfVersion1(path), before);
        QCOMPARE(ui::Database(path).number("PRAGMA user_version"), ui::Library::kSchemaVersion);
    }
    QVERIFY(halfWritten > 0);
}

void WindowTest::libraryNeedsNoSharedMemory() {
    const QString path = installVersion1(*user_);
    // As on a network file system, the file for the shared memory cannot be had.
    std::filesystem::create_symlink("nowhere/shm", ui::toPath(path + "-shm"));
    QVERIFY(!errorOf([&] { rowsOfVersion1(path); }).empty());
    ui::Library first(path);
    first.rename(1, "renamed");
    QCOMPARE(ui::Library(path).entryOf(1).name, "renamed");

    const QString fresh = user_->path("fresh.sqlite");
    const ui::Library second(fresh);
    // Bytes 18 and 19 are 1 for a journal, and 2 for a write-ahead log.
    for (const QString& each : {path, fresh}) QCOMPARE(readFile(ui::toPath(each)).at(18), 1);
}

/// The stored canonical forms must stay those that the program works out.
void WindowTest::libraryOfThisVersionKeepsItsClasses() {
    const ui::Library library(installLibrary(*user_, "library-v2.sqlite"));
    const ui::Catalogue catalogue = library.catalogue();
    QVERIFY(catalogue.functions.size() > 10);
    for (const ui::KeptFunction& kept : catalogue.functions) {
        const Analysis analysis(library.entryOf(kept.id).function);
        ui::KnownClasses known;
        for (const ui::ClassStep step : ui::stepsFor(analysis))
            ui::takeStep(step, analysis.function, known, {});
        QCOMPARE(kept.rank, known.invariants->rank);
        for (const Equivalence wanted : valuesOf<Equivalence>()) {
            const ui::KeptClass* stored = kept.classUnder(wanted);
            const ui::ClassForm& now = known.under(kept.equivalenceFor(wanted)).value();
            QVERIFY(stored != nullptr && stored->canonical == now.canonical &&
                    stored->automorphisms == now.automorphisms && stored->atlas == now.atlas);
        }
    }
}

}  // namespace bentscope::test
