#include <QApplication>

#include "tests/ui/saving_process.h"
#include "tests/ui/window_test.h"

int main(int argc, char** argv) {
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qputenv("QT_LOGGING_RULES", "default.warning=false");
    const QApplication application(argc, argv);
    using namespace bentscope;
    if (const QStringList given = QApplication::arguments();
        given.value(1) == test::kSavingProcess) {
        test::saveAndReport(given.value(2),
                            parseName<test::Save>(given.value(3).toStdString(), "save"),
                            parseName<test::Fault>(given.value(4).toStdString(), "fault"));
        return 0;
    }
    test::WindowTest test;
    return QTest::qExec(&test, argc, argv);
}
