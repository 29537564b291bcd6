#include <csignal>

#include <QDirIterator>
#include <QProcess>

#include <unistd.h>

#include "tests/ui/saving_process.h"
#include "tests/ui/window_test.h"
#include "ui/library/library.h"
#include "ui/worker/strings.h"

namespace bentscope::test {
namespace {

struct Ending {
    bool killed;
    QString message;
};

Ending saveInAProcess(const Driver& user, Save save, Fault fault) {
    QStringList command{QCoreApplication::applicationFilePath(), kSavingProcess, user.path({}),
                        ui::qs(nameOf(save)), ui::qs(nameOf(fault))};
    // Permissions do not bind root until it gives up its capabilities.
    if (::geteuid() == 0)
        command = QStringList{"setpriv", "--bounding-set=-all", "--inh-caps=-all"} + command;
    QProcess process;
    process.start(command.front(), command.mid(1));
    const bool ended = process.waitForFinished(kPatience);
    const bool killed =
        process.exitStatus() == QProcess::CrashExit && process.exitCode() == SIGKILL;
    if (!ended || (!killed && process.exitCode() != 0))
        throw Error("the saving process failed: {}", process.readAllStandardError().toStdString());
    return {killed, QString::fromUtf8(process.readAllStandardOutput())};
}

/// What must not be lost: a file's bytes, or every function of the library.
std::string storedBy(Save save, const Driver& user) {
    if (save != Save::Library) return readFile(ui::toPath(targetOf(save, user)));
    const ui::Library library(targetOf(save, user));
    std::string all;
    for (const ui::KeptFunction& kept : library.catalogue().functions)
        all += library.entryOf(kept.id).function.hex() + '\n';
    return all;
}

bool holdsAFileOfSize(const QString& directory, qint64 size) {
    for (QDirIterator files(directory, QDir::Files | QDir::Hidden); files.hasNext();)
        if (files.nextFileInfo().size() == size) return true;
    return false;
}

}  // namespace

void WindowTest::aKillDuringASaveLosesNothing() {
    user_.reset();
    for (const Save save : valuesOf<Save>()) {
        qInfo("%s", nameOf(save).c_str());
        Driver user;
        user.quit();
        QCOMPARE(saveInAProcess(user, save, Fault::None).message, "");
        const std::string before = storedBy(save, user);

        QVERIFY(saveInAProcess(user, save, Fault::Kill).killed);
        QVERIFY(holdsAFileOfSize(QFileInfo(targetOf(save, user)).path(), sizeLimitFor(save)));
        QVERIFY(storedBy(save, user) == before);

        QCOMPARE(saveInAProcess(user, save, Fault::None).message, "");
        QVERIFY(storedBy(save, user) != before);
    }
}

void WindowTest::aFailedSaveNamesItsCause() {
    user_.reset();
    for (const Save save : valuesOf<Save>()) {
        qInfo("%s", nameOf(save).c_str());
        Driver user;
        user.quit();
        QCOMPARE(saveInAProcess(user, save, Fault::None).message, "");
        const std::string before = storedBy(save, user);
        const QString target = targetOf(save, user);

        const QString tooLarge = saveInAProcess(user, save, Fault::SizeLimit).message;
        QVERIFY2(
            tooLarge.contains("File too large") && tooLarge.contains(QFileInfo(target).fileName()),
            qPrintable(tooLarge));
        QVERIFY(storedBy(save, user) == before);

        QVERIFY(QFile::setPermissions(target, QFile::ReadOwner));
        const QString refused = saveInAProcess(user, save, Fault::None).message;
        QVERIFY2(refused.contains(save == Save::Library ? "readonly" : "Permission denied"),
                 qPrintable(refused));
        QVERIFY(storedBy(save, user) == before);
    }
}

}  // namespace bentscope::test
