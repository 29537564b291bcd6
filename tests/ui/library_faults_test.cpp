#include <QApplication>
#include <QDir>
#include <QStatusBar>
#include <QTableView>

#include "core/formats/read/reading.h"
#include "tests/ui/window_test.h"
#include "ui/library/library_writer.h"
#include "ui/worker/strings.h"

namespace bentscope::test {
namespace {

void awaitTheExamples(const Driver& user) {
    user.turnTo("Library");
    if (!QTest::qWaitFor([&] { return user.text("Library count").startsWith("8 functions in"); },
                         kPatience))
        throw Error("the library did not open");
}

void keepFromInspect(const Driver& user, const QString& hex) {
    user.turnTo("Inspect");
    user.type("Function", hex + '\r');
    if (!QTest::qWaitFor([&] { return user.text("Hex") == hex; }, kPatience))
        throw Error("Inspect did not show {}", hex.toStdString());
    user.window().statusBar()->clearMessage();
    user.pick("Send to", "Library");
}

QString statusOf(const Driver& user) {
    return user.window().statusBar()->currentMessage();
}

/// What can be worked out again, of each function.
QStringList classesIn(const QString& path) {
    QStringList lines;
    const ui::Catalogue catalogue = ui::Library(path).catalogue();
    for (const ui::KeptFunction& f : catalogue.functions) {
        std::string line = fmt::format("{} {}", f.id, f.rank.value_or(-1));
        for (const ui::KeptClass* kept : {f.orthogonal, f.ea})
            if (kept != nullptr)
                line += fmt::format(" {} {} {}", kept->canonical.hex(),
                                    kept->automorphisms.get_str(), kept->atlas.value_or(0));
        lines << ui::qs(line);
    }
    return lines;
}

}  // namespace

/// An exclusive lock keeps readers out too, and an immediate one only writers.
void WindowTest::aFindWaitsForALockedLibrary() {
    const Driver& user = *user_;
    awaitTheExamples(user);
    const ui::Database other(ui::Library::usualPath());
    for (const auto& [lock, hex, number] :
         {std::tuple{"BEGIN EXCLUSIVE", "0x1234", "#9"}, {"BEGIN IMMEDIATE", "0x4321", "#10"}}) {
        other.run(lock);
        keepFromInspect(user, hex);
        EVENTUALLY(statusOf(user).contains("locked by another program"));
        user.turnTo("Library");
        QVERIFY(user.find<QWidget>("Library lock")->isVisible());
        QVERIFY(user.find<QWidget>("Library list")->isVisible());
        other.run("COMMIT");
        EVENTUALLY(statusOf(user).endsWith(QString("in the library as %1.").arg(number)));
        EVENTUALLY(!user.find<QWidget>("Library lock")->isVisible());
        QCOMPARE(Driver::dismissMessage(), "");
    }
    QVERIFY(ui::WaitingFinds(ui::Library::usualPath()).isEmpty());
}

/// The lock is held on this thread, so a window that waited for it would never close.
void WindowTest::quittingUnderALockLosesNoFind() {
    Driver& user = *user_;
    awaitTheExamples(user);
    const ui::Database other(ui::Library::usualPath());
    other.run("BEGIN EXCLUSIVE");
    user.find<QTableView>("Library list")->selectRow(3);
    user.click("Delete");
    EVENTUALLY(user.find<QWidget>("Library lock")->isVisible());
    QVERIFY(user.text("Library lock").contains("given up if you quit"));

    Entry find = readText("0x1234").entries.front();
    find.name = "found under the lock";
    keepFromInspect(user, "0x4321");
    user.quit();
    const ui::WaitingFinds waiting(ui::Library::usualPath());
    writeFile(ui::toPath(waiting.folder() + "/0.sqlite"), "no database");
    waiting.setAside({&find, 1});
    other.run("COMMIT");

    user.restart();
    user.turnTo("Library");
    EVENTUALLY(user.text("Library count").startsWith("10 functions in"));
    const ui::Library library(ui::Library::usualPath());
    QCOMPARE(library.entryOf(9).function.hex(), "4321");
    QCOMPARE(library.entryOf(10).name, find.name);
    QCOMPARE(QDir(waiting.folder()).entryList(QDir::Files), QStringList{"0.sqlite.damaged"});
}

void WindowTest::aLockIsToldFromOtherFailures() {
    const QString path = user_->path("locked.sqlite");
    ui::Library library(path, {}, {.seconds = 0});
    const ui::Database other(path);
    other.run("BEGIN EXCLUSIVE");
    QVERIFY_THROWS_EXCEPTION(ui::LibraryLocked, ui::Library(path, {}, {.seconds = 0}));
    QVERIFY_THROWS_EXCEPTION(ui::LibraryLocked, library.catalogue());
    QVERIFY_THROWS_EXCEPTION(ui::LibraryLocked, library.rename(1, "name"));
    std::stop_source closing;
    closing.request_stop();
    QVERIFY_THROWS_EXCEPTION(ui::LibraryLocked,
                             ui::Library(path, {}, {std::nullopt, closing.get_token()}));
    other.run("COMMIT");
    QCOMPARE(library.add(readText("0x1234").entries).fresh.size(), 1U);
}

void WindowTest::damagedClassesAreWorkedOutAgain() {
    Driver& user = *user_;
    awaitTheExamples(user);
    const QString path = ui::Library::usualPath();
    const QStringList sound = classesIn(path);
    for (const char* damage :
         {"UPDATE classes SET n = 99 WHERE id = 1", "UPDATE classes SET n = -id, atlas = 'x'",
          "UPDATE classes SET n = 5 WHERE n = 4",
          "UPDATE classes SET canonical = substr(canonical, 1, 3) || id",
          "UPDATE classes SET automorphisms = 'many' WHERE equivalence = 'orthogonal'",
          "UPDATE classes SET automorphisms = '0'", "UPDATE classes SET atlas = -3",
          "UPDATE kinships SET orthogonal = 9999", "DROP TABLE classes", "DROP TABLE kinships"}) {
        user.quit();
        ui::Database(path).run(damage);
        QCOMPARE(classesIn(path).size(), 8);
        QVERIFY2(classesIn(path) != sound, damage);
        user.restart();
        awaitTheExamples(user);
        EVENTUALLY(classesIn(path) == sound);
    }
    ui::Database(path).run("UPDATE contents SET provenance = '{' WHERE id = 1");
    const Entry majority = ui::Library(path).entryOf(1);
    QCOMPARE(majority.function.hex(), "e8");
    QVERIFY(ui::qs(majority.origin).contains("damaged"));
}

void WindowTest::theLibraryCallsNoEntryOfItsOwnNew() {
    const Driver& user = *user_;
    awaitTheExamples(user);
    user.turnTo("Inspect");
    user.type("Function", "0x8000\r");
    EVENTUALLY(user.text("Class on show").contains("new to your library"));
    keepFromInspect(user, "0x8000");
    EVENTUALLY(user.text("Class on show").contains("#9 in your library, the first of its class"));
    user.turnTo("Library");
    EVENTUALLY(user.text("Library count").startsWith("9 functions in"));
    for (int row = 0; row < 9; ++row) {
        user.find<QTableView>("Library list")->selectRow(row);
        EVENTUALLY(user.text("Class on show").contains(QString("#%1 in your").arg(9 - row)));
        QVERIFY(!user.text("Class on show").contains("new"));
    }
}

}  // namespace bentscope::test
