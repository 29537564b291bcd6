#include <QAbstractItemView>
#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QDialog>
#include <QMenu>
#include <QMessageBox>
#include <QPushButton>
#include <QSlider>
#include <QSpinBox>
#include <QStatusBar>
#include <QTabBar>
#include <QTableView>
#include <QTimer>

#include "core/boolean/anf.h"
#include "core/formats/read/reading.h"
#include "tests/ui/window_test.h"
#include "ui/pages/page.h"

namespace bentscope::test {
namespace {

constexpr std::array kPages{"Evolve",  "Inspect", "Study", "Construct",
                            "Library", "Compare", "Atlas", "Learn"};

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

template <class Item>
Item anyOf(const QList<Item>& items, Random& random) {
    return items.isEmpty() ? nullptr : items[random.below(items.size())];
}

template <class Widget>
Widget* anyUsable(const QWidget* page, Random& random) {
    QList<Widget*> all = page->findChildren<Widget*>();
    all.removeIf([](const Widget* each) { return !each->isVisible() || !each->isEnabled(); });
    return anyOf(all, random);
}

void pressAnyButton(const QWidget* page, Random& random) {
    auto* button = anyUsable<QAbstractButton>(page, random);
    if (button == nullptr || button->objectName() == "Save view") return;
    const auto* push = qobject_cast<QPushButton*>(button);
    if (push == nullptr || push->menu() == nullptr) return button->click();
    anyOf(push->menu()->actions(), random)->trigger();
}

void pokeAnyView(const QWidget* page, Random& random) {
    constexpr std::array kKeys{Qt::Key_Down, Qt::Key_Right, Qt::Key_Up, Qt::Key_Space,
                               Qt::Key_Plus, Qt::Key_Minus, Qt::Key_N};
    auto* view = anyOf(page->findChildren<QWidget*>(random.coin() ? "Mirror" : "Tree"), random);
    if (view == nullptr) return;
    QTest::keyClick(view, kKeys[random.below(kKeys.size())]);
    if (random.coin())
        QTest::mouseClick(
            view, Qt::LeftButton, {},
            QPoint{1 + random.below(view->width()), 1 + random.below(view->height())});
}

QString visibleText(const QWidget& page, const char* name) {
    for (const QWidget* widget : page.findChildren<QWidget*>(name))
        if (widget->isVisible()) return widget->property("text").toString();
    return {};
}

/// Empty if the status, the verdict and what Copy gives describe one function.
QString contradictionOn(const Driver& user, int& copies) {
    auto& page = dynamic_cast<ui::Page&>(*user.page());
    const QString status = visibleText(page, "Progress text");
    const QString verdict = visibleText(page, "Verdict");
    const QString formula = visibleText(page, "Formula on show");
    const QString all = QStringList{page.objectName(), status, verdict, formula}.join(" | ");
    if (status.startsWith("Found") && !status.startsWith("Found 0") && !verdict.startsWith("✓"))
        return all;
    if (status.startsWith("Looking back") && verdict.startsWith("Press Start")) return all;
    if (!formula.startsWith("f = ") || page.functionActions() == nullptr) return {};

    QClipboard& clipboard = *QApplication::clipboard();
    clipboard.clear();
    page.functionActions()->copyAs(Notation::Json);
    if (!QTest::qWaitFor([&] { return !clipboard.text().isEmpty(); }, kPatience))
        return all + " | nothing to copy";
    ++copies;
    for (const Entry& entry : readText(clipboard.text().toStdString()).entries) {
        const Analysis copied(entry.function);
        const bool named = verdict.contains(ui::qs(verdictOf(copied))) ||
                           !(verdict.startsWith("✓") || verdict.startsWith("✗"));
        if (named && formula == "f = " + ui::qs(anfSummary(copied.anf, 200))) return {};
    }
    return all + " | Copy gives another function";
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
    EVENTUALLY(user.runner().state() == RunState::Ended && user.text("Formula on show") == formula);
    QVERIFY(user.text("Progress text").endsWith(seed));
}

void WindowTest::everyControlHasANameAndEveryPageFits() {
    for (const char* name : kPages) {
        user_->turnTo(name);
        QTest::qWait(30);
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
        QTest::qWait(30);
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
        QTest::qWait(50);
        QCOMPARE(user.window().size(), QSize(1280, 720));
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
    QVERIFY(!user.find<QWidget>("Tree")->isVisible());
    user.pick({}, "Presentation");
    QVERIFY(user.find<QWidget>("Tree")->isVisible());
}

/// BENTSCOPE_RANDOM_ACTIONS makes the sequence longer.
void WindowTest::randomActionsDoNoHarm() {
    Driver& user = *user_;
    Random random(1);
    QTimer dialogs;
    connect(&dialogs, &QTimer::timeout, this, [] {
        auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
        const auto* box = qobject_cast<QMessageBox*>(dialog);
        if (box != nullptr && box->button(QMessageBox::Discard) != nullptr)
            return box->button(QMessageBox::Discard)->click();
        if (dialog != nullptr) dialog->reject();
    });
    dialogs.start(5);
    const QStringList files{"run-tree-v1.json",
                            "run-projection-v1.json",
                            "run-construction-v1.json",
                            "run-bitstring-v1.json",
                            "functions-v1.json",
                            "plan-v1.json",
                            "study-v1"};
    std::filesystem::copy(FIXTURES, user.path("files").toStdString(),
                          std::filesystem::copy_options::recursive);
    int copies = 0;
    for (int left = std::max(600, qEnvironmentVariableIntValue("BENTSCOPE_RANDOM_ACTIONS"));
         left > 0; --left) {
        const QWidget* page = user.page();
        const int kind = random.below(100);
        if (kind < 8) {
            user.turnTo(kPages[random.below(kPages.size())]);
        } else if (kind < 50) {
            pressAnyButton(page, random);
        } else if (kind < 62) {
            if (auto* box = anyUsable<QComboBox>(page, random))
                box->setCurrentIndex(random.below(std::min(6, box->count() + 1)) %
                                     std::max(1, box->count()));
        } else if (kind < 68) {
            if (auto* slider = anyUsable<QSlider>(page, random))
                slider->setValue(random.below(slider->maximum() + 1));
        } else if (kind < 74) {
            if (auto* tabs = anyUsable<QTabBar>(page, random))
                tabs->setCurrentIndex(random.below(tabs->count()));
        } else if (kind < 92) {
            pokeAnyView(page, random);
        } else if (kind < 97) {
            user.window().openPath(user.path("files/" + files[random.below(files.size())]));
        } else if (kind < 99) {
            user.pick({}, "Presentation");
        } else if (user.window().close()) {
            user.restart();
        }
        QCOMPARE(contradictionOn(user, copies), "");
        QTest::qWait(random.below(8));
    }
    QVERIFY(copies > 50);
    // After all that, a new window on the same home still does its work.
    user.restart();
    user.turnTo("Library");
    QVERIFY(user.page()->findChild<QWidget*>("Library problem") == nullptr);
    user.window().openPath(user.path("files/functions-v1.json"));
    EVENTUALLY(user.text("Reading").contains("1 function") &&
               user.text("Verdict").contains("Self-dual bent"));
}

}  // namespace bentscope::test
