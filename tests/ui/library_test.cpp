#include "ui/library/library.h"

#include <csignal>

#include <QAbstractItemModelTester>
#include <QApplication>
#include <QClipboard>
#include <QTableView>

#include <sys/wait.h>
#include <unistd.h>

#include "tests/ui/window_test.h"
#include "ui/library/library_model.h"

namespace bentscope::test {
namespace {

using Column = ui::LibraryColumn;

std::vector<Entry> numbered(Word first, Word count, int n = 6) {
    std::vector<Entry> entries;
    for (Word word = first; word < first + count; ++word) {
        std::vector<Word> words(rowCount(n) / 64);
        words[0] = word;
        entries.push_back({TruthTable(n, words)});
    }
    return entries;
}

QAbstractItemModel& libraryList(const Driver& user) {
    return *user.find<QTableView>("Library list")->model();
}

/// From the top down, with a space between.
QString libraryColumn(const Driver& user, Column column) {
    QStringList cells;
    const QAbstractItemModel& list = libraryList(user);
    for (int row = 0; row < list.rowCount(); ++row)
        cells << list.index(row, static_cast<int>(column)).data().toString();
    return cells.join(' ');
}

void renameFirstRow(const Driver& user, const QString& name) {
    libraryList(user).setData(libraryList(user).index(0, static_cast<int>(Column::Name)), name);
}

}  // namespace

void WindowTest::libraryLastsAcrossARestart() {
    Driver& user = *user_;
    user.choose("Variables", "6");
    user.type("Seed", "77");
    user.click("Full speed");
    for (int run = 0; run < 2; ++run) {
        user.click("Start");
        EVENTUALLY(user.runner().state() == ui::RunState::Ended);
    }
    const Settings settings = user.runner().snapshot()->settings;
    user.restart();
    user.turnTo("Library");
    EVENTUALLY(libraryList(user).rowCount() > 5);
    user.type("Search", "seed 77");
    EVENTUALLY(user.text("Library count") == "1 function in 1 class");
    {
        const QAbstractItemModelTester tester(&libraryList(user));
        renameFirstRow(user, "100% <mine>: Übung, Maße");
        EVENTUALLY(libraryColumn(user, Column::Name) == "100% <mine>: Übung, Maße");
        user.click("Delete");
        EVENTUALLY(libraryList(user).rowCount() == 0);
        user.pick({}, "Undo");
    }
    user.restart();
    user.turnTo("Library");
    EVENTUALLY(libraryList(user).rowCount() > 5);
    for (const char* text : {"übung", "U\u0308BUNG", "MASSE", "#9", "%"}) {
        user.find<QLineEdit>("Search")->setText(text);
        QCOMPARE(libraryColumn(user, Column::Number), "9");
    }
    user.pick("Send to", "Evolve");
    EVENTUALLY(user.page()->objectName() == "Evolve page" && user.runner().snapshot() != nullptr);
    QVERIFY(user.runner().snapshot()->settings == settings);
}

/// The self-dual functions of 4 variables make two orthogonal classes, of 12 and 8, in a group of
/// 768. All bent ones make one EA class, of 896, in a group of 32 * 16 * 20,160.
void WindowTest::libraryTellsItsRowsApart() {
    const Driver& user = *user_;
    std::vector<Entry> selfDual;
    for (Word word = 0; word < 1 << 16; ++word)
        if (const TruthTable f(4, {&word, 1}); meetsTarget(f, Target::SelfDual))
            selfDual.push_back({f});
    user.turnTo("Library");
    EVENTUALLY(libraryList(user).rowCount() == 8);
    ui::Library(ui::Library::usualPath()).add(selfDual);
    user.find<QSpinBox>("n")->setValue(4);
    user.choose("Kind", "self-dual");
    EVENTUALLY(user.text("Library count") == "20 functions in 2 classes");

    auto* view = user.find<QTableView>("Library list");
    const QAbstractItemModelTester tester(view->model());
    user.click("Group by class");
    view->sortByColumn(static_cast<int>(Column::Automorphisms), Qt::AscendingOrder);
    QCOMPARE(libraryColumn(user, Column::Automorphisms), "64 96");
    QCOMPARE(libraryColumn(user, Column::Members), "12 8");
    QCOMPARE(libraryColumn(user, Column::Rank), "6 6");
    QCOMPARE(libraryColumn(user, Column::Index), "2 2");
    user.choose("Equivalence", "EA");
    QCOMPARE(user.text("Library count"), "20 functions in 1 class");
    QCOMPARE(libraryColumn(user, Column::Automorphisms), "11,520");
    QCOMPARE(libraryColumn(user, Column::Class), "EA #4");
    user.choose("Equivalence", "orthogonal, else EA");

    for (const auto& [field, range, rows] : {std::tuple{"Automorphisms", "65-", 1},
                                             {"Automorphisms", "-63", 0},
                                             {"2-rank", "4-6", 2},
                                             {"Linearity index", "1", 0},
                                             {"2-rank", "two", 0}}) {
        user.type(field, range);
        QCOMPARE(libraryList(user).rowCount(), rows);
        QCOMPARE(user.text("Reason").contains("2-rank must be"), range == QString("two"));
        user.type(field, "");
    }
    user.choose("Maiorana-McFarland", "outside");
    QCOMPARE(libraryList(user).rowCount(), 0);
    user.choose("Maiorana-McFarland", "inside");

    const auto pickFromMenu = [&](const QString& item) {
        emit view->customContextMenuRequested({});
        const std::unique_ptr<QMenu> menu(user.find<QMenu>("Library menu"));
        for (QAction* action : menu->actions())
            if (action->text() == item) action->trigger();
    };
    view->selectRow(1);
    pickFromMenu("List its class");
    QCOMPARE(user.text("Library count"), "8 functions in 1 class");
    view->selectRow(0);
    view->selectionModel()->select(view->model()->index(1, 0),
                                   QItemSelectionModel::Select | QItemSelectionModel::Rows);
    pickFromMenu("Compare these two");
    EVENTUALLY(user.text("Verdict") == "✓ Equivalent (orthogonal)");
}

/// The lock is held on the interface thread, so anything that waited for it there would fail.
void WindowTest::libraryNeverHoldsTheWindowUp() {
    Driver& user = *user_;
    user.turnTo("Library");
    EVENTUALLY(user.text("Library count").startsWith("8 functions in"));
    const ui::Database other(ui::Library::usualPath());
    other.run("BEGIN EXCLUSIVE");
    user.type("Search", "majority");
    QCOMPARE(libraryColumn(user, Column::Number), "1");
    renameFirstRow(user, "Majority of three");
    user.pick("Copy", "Hex");
    EVENTUALLY(user.find<QWidget>("Library lock")->isVisible());
    QCOMPARE(libraryColumn(user, Column::Name), "Majority: odd n is never bent");
    other.run("COMMIT");
    EVENTUALLY(libraryColumn(user, Column::Name) == "Majority of three");
    EVENTUALLY(QApplication::clipboard()->text().contains("0xe8"));
    QCOMPARE(Driver::dismissMessage(), "");

    user.quit();
    other.run("BEGIN EXCLUSIVE");
    user.restart();
    user.turnTo("Library");
    QCOMPARE(user.text("Verdict"), "Opening the library…");
    other.run("COMMIT");
    EVENTUALLY(libraryList(user).rowCount() == 8);
}

void WindowTest::libraryAddsLargeFunctionsInShortTransactions() {
    const QString path = user_->path("large.sqlite");
    ui::Library library(path);
    // SQLite counts a file's transactions in bytes 24 to 27.
    const char before = readFile(ui::toPath(path)).at(27);
    QCOMPARE(library.add(numbered(0, 9, 20)).fresh.size(), 9U);
    QCOMPARE(readFile(ui::toPath(path)).at(27) - before, 2);
}

void WindowTest::libraryIsSharedAndSurvivesACrash() {
    const QString path = user_->path("shared.sqlite");
    user_->quit();
    {
        ui::Library first(path);
        ui::Library second(path);
        const qint64 revision = second.revision();
        QCOMPARE(first.add(numbered(0, 3)).fresh.size(), 3U);
        QVERIFY(second.revision() != revision);
        QCOMPARE(second.add(numbered(2, 2)).known, std::vector<ui::FunctionId>{3});
    }
    const pid_t writer = ::fork();
    if (writer == 0) {
        ui::Library library(path);
        for (Word next = 4;; next += 100) library.add(numbered(next, 100));
    }
    const bool wrote = QTest::qWaitFor(
        [&] { return ui::Library(path).catalogue().functions.size() > 200; }, kPatience);
    ::kill(writer, SIGKILL);
    ::waitpid(writer, nullptr, 0);
    QVERIFY(wrote);
    const ui::Library after(path);
    const std::vector<ui::KeptFunction> kept = after.catalogue().functions;
    QCOMPARE(kept.size() % 100, 4U);
    for (Word i = 0; i < kept.size(); ++i)
        QCOMPARE(after.entryOf(kept[i].id).function.words()[0], i);
}

void WindowTest::libraryRefusesNewerAndDamagedFiles() {
    Driver& user = *user_;
    const std::string released = readFile(FIXTURES "/library-v1.sqlite");
    const Path path = ui::toPath(ui::Library::usualPath());
    // SQLite keeps the schema version in bytes 60 to 63.
    std::string newer = released;
    newer[63] = ui::Library::kSchemaVersion + 1;
    for (const auto& [content, cause] : {std::pair{newer, "newer Bentscope"},
                                         {released.substr(0, released.size() / 2), "malformed"},
                                         {std::string(4096, 'x'), "not a database"}}) {
        user.quit();
        makeDirectories(path.parent_path());
        writeFile(path, content);
        user.restart();
        user.turnTo("Library");
        EVENTUALLY(user.page()->findChild<QLabel*>("Library problem") != nullptr);
        QVERIFY2(user.text("Library problem").contains(cause), cause);
        user.quit();
        QVERIFY(readFile(path) == content);
    }
}

}  // namespace bentscope::test
