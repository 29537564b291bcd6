#include <QApplication>
#include <QComboBox>
#include <QSpinBox>
#include <QTabBar>
#include <QTableView>

#include "tests/ui/window_test.h"

namespace bentscope::test {
namespace {

bool isTabStop(const QWidget& widget) {
    return (widget.focusPolicy() & Qt::TabFocus) != 0 && widget.focusProxy() == nullptr &&
           widget.isVisible() && !widget.objectName().startsWith("Scroll");
}

/// Whether a reader would come to `first` before `second`: above it or to its left, and not the
/// reverse.
bool liesBefore(const QWidget& first, const QWidget& second) {
    const QRect a(first.mapToGlobal(QPoint()), first.size());
    const QRect b(second.mapToGlobal(QPoint()), second.size());
    return (a.bottom() < b.top() || a.right() < b.left()) && a.left() <= b.right() &&
           a.top() <= b.bottom();
}

}  // namespace

void WindowTest::aFunctionPassesThroughStudyAndLearn() {
    const Driver& user = *user_;
    user.choose("Variables", "6");
    user.choose("Target", "anti-self-dual");
    user.click("Full speed");
    user.click("Start");
    EVENTUALLY(user.text("Verdict").contains("Anti-self-dual bent"));

    user.pick("Send to", "Study");
    QVERIFY(user.text("Plan note").contains("anti-self-dual"));
    user.find<QSpinBox>("Runs")->setValue(3);
    user.click("Run study");
    EVENTUALLY(user.text("Verdict") == "3 of 3 runs found a solution");
    user.pick({}, "Presentation");
    QVERIFY(user.find<QWidget>("Run study")->isVisible());
    user.pick({}, "Presentation");
    user.pick("Send to", "Inspect");
    EVENTUALLY(user.find<QTableView>("Functions")->model()->rowCount() == 3);

    user.turnTo("Study");
    user.click("Conclusions and tables");
    for (QTabBar* tabs : user.page()->findChildren<QTabBar*>())
        tabs->setCurrentIndex(tabs->count() - 1);
    auto* runs = user.find<QTableView>("Runs table");
    runs->selectRow(2);
    for (QTabBar* tabs : user.page()->findChildren<QTabBar*>())
        for (const int tab : {0, tabs->count() - 1}) tabs->setCurrentIndex(tab);
    QCOMPARE(user.text("Verdict"), "1 of 1 selected run found a solution");
    const QString seed = runs->model()->index(2, 8).data().toString().remove(',');
    user.pick("Send to", "Learn");
    QVERIFY(user.find<QComboBox>("Lesson")->currentText().endsWith("Your function"));
    QVERIFY(user.text("Verdict").contains("Anti-self-dual bent"));
    const QString formula = user.text("Formula on show");

    user.pick("Send to", "Evolve");
    EVENTUALLY(user.runner().state() == ui::RunState::Ended &&
               user.text("Formula on show") == formula);
    QVERIFY(user.text("Progress text").endsWith(seed));
}

void WindowTest::everyControlHasANameAndEveryPageFits() {
    for (const char* name : kPages) {
        user_->turnTo(name);
        finishLayouts();
        QCOMPARE(user_->window().size(), QSize(1280, 720));
        for (const QWidget* widget : user_->page()->findChildren<QWidget*>()) {
            QVERIFY2(!isTabStop(*widget) || !widget->accessibleName().isEmpty(),
                     widget->metaObject()->className());
        }
    }
}

void WindowTest::tabGoesRoundEveryPageInReadingOrder() {
    const Driver& user = *user_;
    user.window().activateWindow();
    QVERIFY(QTest::qWaitForWindowActive(&user.window()));
    user.window().openPath(FIXTURES "/functions-v1.json");
    EVENTUALLY(user.text("Reading").contains("1 function"));
    user.turnTo("Study");
    user.type("Sizes", "4");
    user.find<QSpinBox>("Runs")->setValue(1);
    user.type("Budget", "600");
    user.pick({}, "Start");
    EVENTUALLY(user.text("Study status").startsWith("Complete"));

    for (const char* name : kPages) {
        user.turnTo(name);
        finishLayouts();
        QWidget* const pages = user.window().findChild<QTabWidget*>("Pages")->tabBar();
        pages->setFocus();
        QWidgetList reached;
        for (;;) {
            QTest::keyClick(QApplication::focusWidget(), Qt::Key_Tab);
            QWidget* const now = QApplication::focusWidget();
            if (now == pages) break;
            const QByteArray where = name + (": " + now->accessibleName()).toUtf8();
            QVERIFY2(!reached.contains(now), where);
            QVERIFY2(now->findChild<QWidget*>("Focus ring") != nullptr, where);
            QVERIFY2(reached.isEmpty() || !liesBefore(*now, *reached.back()), where);
            reached << now;
        }
        for (QWidget* widget : user.page()->findChildren<QWidget*>())
            QVERIFY2(!isTabStop(*widget) || !widget->isEnabled() || reached.contains(widget),
                     qPrintable(widget->accessibleName()));
    }
}

void WindowTest::aPresentationClipsNoTextOnASmallScreen() {
    const Driver& user = *user_;
    user.pick({}, "Presentation");
    user.window().showNormal();
    for (const char* name : kPages) {
        user.turnTo(name);
        user.window().resize(1280, 720);
        finishLayouts();
        QCOMPARE(user.window().size(), QSize(1280, 720));
        for (const QTabBar* tabs : user.page()->findChildren<QTabBar*>())
            QVERIFY2(!tabs->isVisible() || tabs->width() >= tabs->sizeHint().width(),
                     qPrintable(QString("%1, %2: %3 of %4 pixels")
                                    .arg(name, tabs->tabText(0))
                                    .arg(tabs->width())
                                    .arg(tabs->sizeHint().width())));
        for (const QWidget* widget : user.page()->findChildren<QWidget*>()) {
            const auto* label = qobject_cast<const QLabel*>(widget);
            if (!widget->isVisible() || widget->property("text").toString().isEmpty() ||
                (label == nullptr && qobject_cast<const QAbstractButton*>(widget) == nullptr))
                continue;
            const bool fits =
                label != nullptr && label->wordWrap()
                    ? label->heightForWidth(label->width()) <= label->height()
                    : widget->fontMetrics().horizontalAdvance(
                          widget->property("text").toString().remove('&')) <= widget->width();
            QVERIFY2(fits, qPrintable(name + (": " + widget->property("text").toString())));
        }
    }
}

void WindowTest::aPresentationKeepsTheControls() {
    const Driver& user = *user_;
    user.pick({}, "Presentation");
    for (const auto& [page, control] : {std::pair{"Evolve", "Start"},
                                        {"Inspect", "Function"},
                                        {"Construct", "Start"},
                                        {"Learn", "Next"},
                                        {"Library", "Library list"}}) {
        user.turnTo(page);
        QVERIFY2(
            user.find<QWidget>(control)->isVisible() && user.find<QWidget>("Mirror")->isVisible(),
            page);
    }
    const auto* list = user.find<QTableView>("Library list");
    EVENTUALLY(list->font() == QApplication::font());
    QVERIFY(list->rowHeight(0) > list->fontMetrics().height());
    user.turnTo("Evolve");
    QVERIFY(!user.find<QWidget>("Variables")->isVisible());
    user.pick({}, "Presentation");
    QVERIFY(user.find<QWidget>("Variables")->isVisible());
}

}  // namespace bentscope::test
