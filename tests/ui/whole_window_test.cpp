#include <QAbstractItemView>
#include <QApplication>
#include <QComboBox>
#include <QDialog>
#include <QMenu>
#include <QMessageBox>
#include <QPushButton>
#include <QSlider>
#include <QSpinBox>
#include <QTabBar>
#include <QTimer>

#include "tests/ui/window_test.h"

namespace bentscope::test {
namespace {

constexpr std::array kPages{"Evolve", "Inspect", "Study", "Construct", "Library", "Learn"};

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

}  // namespace

void WindowTest::everyControlHasANameAndEveryPageFits() {
    for (const char* name : kPages) {
        user_->turnTo(name);
        QTest::qWait(30);
        QCOMPARE(user_->window().size(), QSize(1280, 720));
        for (const QWidget* widget : user_->page()->findChildren<QWidget*>()) {
            const bool isControl = (widget->focusPolicy() & Qt::TabFocus) != 0 &&
                                   widget->focusProxy() == nullptr && widget->isVisible() &&
                                   !widget->objectName().startsWith("Scroll");
            QVERIFY2(!isControl || !widget->accessibleName().isEmpty(),
                     widget->metaObject()->className());
        }
    }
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
        QTest::qWait(random.below(8));
    }
    // After all that, a new window on the same home still does its work.
    user.restart();
    user.turnTo("Library");
    QVERIFY(user.page()->findChild<QWidget*>("Library problem") == nullptr);
    user.window().openPath(user.path("files/functions-v1.json"));
    EVENTUALLY(user.text("Reading").contains("1 function") &&
               user.text("Verdict").contains("Self-dual bent"));
}

}  // namespace bentscope::test
