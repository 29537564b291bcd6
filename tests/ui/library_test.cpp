#include "ui/library/library.h"

#include <csignal>

#include <QAbstractItemModelTester>
#include <QTableView>

#include <sys/wait.h>
#include <unistd.h>

#include "tests/ui/window_test.h"
#include "ui/worker/strings.h"

namespace bentscope::test {
namespace {

std::vector<Entry> numbered(Word first, Word count) {
    std::vector<Entry> entries;
    for (Word word = first; word < first + count; ++word)
        entries.push_back({TruthTable(6, {&word, 1})});
    return entries;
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
    const auto model = [&] { return user.find<QTableView>("Library list")->model(); };
    QVERIFY(model()->rowCount() > 5);
    user.type("Search", "seed 77");
    QCOMPARE(user.text("Library count"), "1 function");
    {
        const QAbstractItemModelTester tester(model());
        model()->setData(model()->index(0, 0), "100% <mine>");
        EVENTUALLY(model()->index(0, 0).data() == "100% <mine>");
        user.click("Delete");
        QCOMPARE(model()->rowCount(), 0);
        user.pick({}, "Undo");
    }
    user.restart();
    user.turnTo("Library");
    user.type("Search", "%");
    QCOMPARE(model()->rowCount(), 1);
    user.pick("Send to", "Evolve");
    EVENTUALLY(user.runner().snapshot() != nullptr);
    QVERIFY(user.runner().snapshot()->settings == settings);
}

void WindowTest::libraryIsSharedAndSurvivesACrash() {
    const QString path = user_->path("shared.sqlite");
    user_->window().close();
    {
        ui::Library first(path);
        ui::Library second(path);
        const qint64 revision = second.revision();
        QCOMPARE(first.add(numbered(0, 3)), 3U);
        QVERIFY(second.revision() != revision);
        QCOMPARE(second.add(numbered(2, 2)), 1U);
    }
    const pid_t writer = ::fork();
    if (writer == 0) {
        ui::Library library(path);
        for (Word next = 4;; next += 100) library.add(numbered(next, 100));
    }
    const bool wrote =
        QTest::qWaitFor([&] { return ui::Library(path).find({}).size() > 200; }, kPatience);
    ::kill(writer, SIGKILL);
    ::waitpid(writer, nullptr, 0);
    QVERIFY(wrote);
    const ui::Library after(path);
    const std::vector<ui::FunctionId> ids = after.find({.order = Qt::AscendingOrder});
    QCOMPARE(ids.size() % 100, 4U);
    for (Word i = 0; i < ids.size(); ++i) QCOMPARE(after.entryOf(ids[i]).function.words()[0], i);
}

void WindowTest::libraryRefusesNewerAndDamagedFiles() {
    const std::string released = readFile(FIXTURES "/library-v1.sqlite");
    const QString path = user_->path("copy.sqlite");
    writeFile(ui::toPath(path), released);
    {
        const ui::Library library(path);
        const Entry found = library.entryOf(library.find({.text = "tree"}).at(0));
        QVERIFY(meetsTarget(found.function, found.settings.value().target) && !found.tree.empty());
    }
    // SQLite keeps the schema version in bytes 60 to 63.
    std::string newer = released;
    newer[63] = 2;
    for (const auto& [content, cause] : {std::pair{newer, "newer Bentscope"},
                                         {released.substr(0, released.size() / 2), "malformed"},
                                         {std::string(4096, 'x'), "not a database"}}) {
        writeFile(ui::toPath(path), content);
        QVERIFY2(ui::qs(errorOf([&] { ui::Library(path).find({}); })).contains(cause), cause);
        QVERIFY(readFile(ui::toPath(path)) == content);
    }
}

}  // namespace bentscope::test
