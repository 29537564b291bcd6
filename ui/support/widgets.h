#pragma once

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QEvent>
#include <QFormLayout>
#include <QLabel>
#include <QLineEdit>
#include <QMenu>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QSpinBox>
#include <QSplitter>
#include <QTimer>
#include <QToolButton>
#include <QUndoCommand>

#include "core/support/names.h"
#include "ui/worker/strings.h"

// Small makers of widgets, so that every control gets a name, a tip and plain text.
namespace bentscope::ui {

/// For tooltips, which would otherwise read markup in a user's text.
QString asTooltip(const QString& text);

void describe(QWidget* widget, const QString& name, const QString& tip);

/// The name serves screen readers and tests.
template <class Widget>
Widget* named(Widget* widget, const QString& name, const QString& tip = {}) {
    describe(widget, name, tip);
    return widget;
}

/// Wraps, can be selected, and never reads markup.
QLabel* textLabel(const QString& name, const QString& text = {});
/// The same in a quieter colour.
QLabel* hintLabel(const QString& name, const QString& text = {});
/// For text of many lines, which can be selected.
QPlainTextEdit* readOnlyText(const QString& name);
/// Shows the text, or hides the label if there is none.
void showIfAny(QLabel* label, const QString& text);

QLabel* heading(const QString& text);

template <class Widget>
Widget* embolden(Widget* widget) {
    // Only the weight is set, so the size still follows the window's.
    QFont bold;
    bold.setBold(true);
    widget->setFont(bold);
    return widget;
}

QPushButton* button(const QString& text, const QString& tip, const std::function<void()>& onClick);
QToolButton* toolButton(const QString& text, const QString& name, const QString& tip,
                        const std::function<void()>& onClick);
/// For what is seldom needed: it shows and hides `folded`, which starts hidden.
QToolButton* foldButton(const QString& name, const QString& tip, QWidget* folded);
QPushButton* menuButton(const QString& text, const QString& tip);
/// The menu is emptied and filled anew each time that it opens.
void fillWhenShown(QMenu* menu, const std::function<void(QMenu&)>& fill);
QCheckBox* checkBox(const QString& name, const QString& tip);
QSpinBox* spinBox(const QString& name, const QString& tip, int low, int high, int value);
/// Offers the even numbers of a range, each as its own data.
QComboBox* evenBox(const QString& name, const QString& tip, int low, int high, int value);
void selectData(QComboBox* box, int value);
/// A field that may stay empty. `placeholder` says what happens then.
QLineEdit* optionalEdit(const QString& name, const QString& tip, const QString& placeholder);
/// Empty for an empty field. Throws, naming the field, for anything but a whole number.
std::optional<std::uint64_t> wholeNumberIn(const QLineEdit* edit);

/// A row or column without margins. A null widget is a stretch.
QWidget* row(std::initializer_list<QWidget*> widgets, QWidget* stretching = nullptr);
QWidget* column(std::initializer_list<QWidget*> widgets, QWidget* stretching = nullptr);
/// The same, laid out on `host`.
QBoxLayout* rowOn(QWidget* host, std::initializer_list<QWidget*> widgets,
                  QWidget* stretching = nullptr);
QBoxLayout* stackOn(QWidget* host, std::initializer_list<QWidget*> widgets,
                    QWidget* stretching = nullptr);
QSplitter* split(Qt::Orientation orientation,
                 std::initializer_list<std::pair<QWidget*, int>> shares);
/// A column that scrolls when the window is low, and takes the width that its content needs.
QWidget* sidebar(QWidget* content);
/// A form without margins on `host`, and rows of it that are labelled with the fields' names.
QFormLayout* formOn(QWidget* host);
void addFields(QFormLayout* form, std::initializer_list<QWidget*> fields);
/// Such a form of these fields.
QWidget* formOf(std::initializer_list<QWidget*> fields);
void showField(QFormLayout* form, QWidget* field, bool shown);

/// A choice among an enum's values, and first "no choice" if that has a text.
template <NamedEnum E>
class Choice : public QComboBox {
public:
    Choice(const QString& name, const QString& tip, const QString& none = {},
           const std::function<bool(E)>& offered = {}) {
        if (!none.isEmpty()) addItem(none, -1);
        for (const E each : valuesOf<E>())
            if (!offered || offered(each)) addItem(qs(nameOf(each)), static_cast<int>(each));
        describe(this, name, tip);
    }

    E value() const { return static_cast<E>(currentData().toInt()); }
    std::optional<E> chosen() const {
        return currentData().toInt() < 0 ? std::nullopt : std::optional(value());
    }
    void choose(std::optional<E> each) { selectData(this, each ? static_cast<int>(*each) : -1); }
};

/// Acts once, this long after it was last started.
class Delay : public QTimer {
public:
    Delay(int milliseconds, const std::function<void()>& act);
};

/// Calls `react` as each event of these kinds reaches the widget.
void onEvents(QWidget* widget, QList<QEvent::Type> kinds, std::function<void()> react);

/// Calls `onChange` whenever the user or the program changes any field inside `form`.
void watchFields(QWidget* form, const std::function<void()>& onChange);

/// A change that one function both makes and takes back.
class Undoable : public QUndoCommand {
public:
    Undoable(const QString& what, std::function<void(bool forwards)> apply)
        : QUndoCommand(what), apply_(std::move(apply)) {}
    void undo() override { apply_(false); }
    void redo() override { apply_(true); }

private:
    std::function<void(bool forwards)> apply_;
};

}  // namespace bentscope::ui
