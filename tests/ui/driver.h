#pragma once

#include <memory>
#include <optional>

#include <QAbstractButton>
#include <QLabel>
#include <QTest>

#include "core/boolean/analysis.h"
#include "tests/scratch.h"
#include "ui/kept/run_keeper.h"
#include "ui/views/mirror_view.h"
#include "ui/views/tree_canvas.h"
#include "ui/window/main_window.h"

namespace bentscope::test {

/// Only a failure waits this long. Under a sanitizer a search can take a minute of a core, and its
/// thread gives way to other programs.
inline constexpr int kPatience = 480'000;

/// Handles events until no widget has a layout, a size or a style left to take up.
void finishLayouts();

/// What a label or a button says, without any markup.
QString plainTextOf(const QWidget& widget);

/// How many of the nodes have room for a label now.
inline std::size_t labelCount(const ui::TreeCanvas& canvas) {
    return std::ranges::count_if(canvas.sketch().nodes,
                                 [](const auto& node) { return node.scale > 0; });
}

/// The real window in a home directory of its own, worked by the names that a user sees.
class Driver {
public:
    /// A `home` that is given stays when the driver goes.
    explicit Driver(QString home = {});

    /// Closes the window and opens a new one on the same home.
    void restart();
    /// Ends the window without a question, and lets go of its files.
    void quit() { window_.reset(); }
    /// Opens a new window on the files as they are at this moment, which is all that a kill leaves.
    void killAndRestart();
    ui::MainWindow& window() const { return *window_; }
    QString path(const QString& name) const;

    void turnTo(const QString& page) const;
    QWidget* page() const;

    /// On the current page, or in the open dialog. Throws if there is none.
    template <class Widget>
    Widget* find(const QString& name) const {
        auto* found = scope()->findChild<Widget*>(name);
        if (found == nullptr) throw Error("no widget is called {}", name.toStdString());
        return found;
    }

    void click(const QString& name) const;
    void choose(const QString& box, const QString& item) const;
    void type(const QString& field, const QString& text) const;
    /// From the menu of a button, or from the menu bar if `button` is empty.
    void pick(const QString& button, const QString& item) const;
    void clickCell(Row row) const;
    void clickSpectrum(Row row) const;
    QString text(const QString& name) const;
    /// The function that Copy gives.
    Analysis copied() const;
    const ui::SearchRunner& runner() const;
    const ui::RunKeeper& keeper() const;

    /// Has the next file dialog take this path, or the next question this answer.
    void answerFileDialog(const QString& file) const;
    void answerQuestion(int standardButton) const;
    /// The text of the open message, which is then closed; empty if there is none.
    static QString dismissMessage();

private:
    QWidget* scope() const;
    void whenModal(const std::function<bool(QWidget*)>& act) const;

    std::optional<Scratch> scratch_;
    QString home_;
    std::unique_ptr<ui::MainWindow> window_;
};

}  // namespace bentscope::test

// Not QTRY_VERIFY, which narrows a number in Qt 6.8 and so fails -Wconversion.
#define EVENTUALLY(condition) \
    QVERIFY(QTest::qWaitFor([&]() -> bool { return (condition); }, bentscope::test::kPatience))
