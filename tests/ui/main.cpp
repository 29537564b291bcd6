#include <iostream>

#include <QApplication>

#include "tests/ui/saving_process.h"
#include "tests/ui/window_test.h"

namespace {

using namespace bentscope;

int runAsOtherProcess(const QStringList& given) {
    try {
        if (given.value(1) == test::kKilledProcess) test::runUntilKilled(given.value(2));
        test::saveAndReport(given.value(2),
                            parseName<test::Save>(given.value(3).toStdString(), "save"),
                            parseName<test::Fault>(given.value(4).toStdString(), "fault"));
        return 0;
    } catch (const std::exception& error) {
        std::cerr << error.what() << '\n';
        return 1;
    }
}

}  // namespace

int main(int argc, char** argv) {
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qputenv("QT_LOGGING_RULES", "default.warning=false");
    qputenv("QTEST_FUNCTION_TIMEOUT", QByteArray::number(2 * test::kPatience));
    const QApplication application(argc, argv);
    if (const QString role = QApplication::arguments().value(1);
        role == test::kSavingProcess || role == test::kKilledProcess)
        return runAsOtherProcess(QApplication::arguments());
    test::WindowTest test;
    return QTest::qExec(&test, argc, argv);
}
