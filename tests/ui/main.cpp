#include <QApplication>

#include "tests/ui/window_test.h"

int main(int argc, char** argv) {
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qputenv("QT_LOGGING_RULES", "default.warning=false");
    const QApplication application(argc, argv);
    bentscope::test::WindowTest test;
    return QTest::qExec(&test, argc, argv);
}
