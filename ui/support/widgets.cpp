#include "ui/support/widgets.h"

#include <QScrollArea>
#include <QScrollBar>

#include "core/support/scanning.h"
#include "ui/support/icons.h"

namespace bentscope::ui {
namespace {

QBoxLayout* box(QWidget* host, QBoxLayout::Direction direction,
                std::initializer_list<QWidget*> widgets, QWidget* stretching) {
    auto* layout = new QBoxLayout(direction, host);
    layout->setContentsMargins({});
    for (QWidget* widget : widgets) {
        if (widget == nullptr)
            layout->addStretch(1);
        else
            layout->addWidget(widget, widget == stretching ? 1 : 0);
    }
    return layout;
}

class Sidebar : public QScrollArea {
public:
    QSize sizeHint() const override {
        return {
            std::max(fontMetrics().averageCharWidth() * 43, widget()->minimumSizeHint().width()) +
                verticalScrollBar()->sizeHint().width(),
            0};
    }
};

struct EventWatcher : QObject {
    using QObject::QObject;
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        if (kinds.contains(event->type())) react();
        return false;
    }

    QList<QEvent::Type> kinds;
    std::function<void()> react;
};

}  // namespace

QString asTooltip(const QString& text) {
    return text.isEmpty() ? text : "<qt>" + text.toHtmlEscaped().replace('\n', "<br>") + "</qt>";
}

void describe(QWidget* widget, const QString& name, const QString& tip) {
    widget->setObjectName(name);
    widget->setAccessibleName(name);
    widget->setAccessibleDescription(tip);
    widget->setToolTip(asTooltip(tip));
}

QLabel* textLabel(const QString& name, const QString& text) {
    auto* label = new QLabel;
    label->setObjectName(name);
    label->setTextFormat(Qt::PlainText);
    label->setWordWrap(true);
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    // A long word must not widen the window.
    label->setMinimumWidth(1);
    label->setText(text);
    return label;
}

QLabel* hintLabel(const QString& name, const QString& text) {
    QLabel* label = textLabel(name, text);
    label->setForegroundRole(QPalette::PlaceholderText);
    return label;
}

QLabel* heading(const QString& text) {
    return embolden(new QLabel(text));
}

QPlainTextEdit* readOnlyText(const QString& name) {
    auto* text = named(new QPlainTextEdit, name);
    text->setReadOnly(true);
    text->setTabChangesFocus(true);
    text->setFrameShape(QFrame::NoFrame);
    return text;
}

void showIfAny(QLabel* label, const QString& text) {
    label->setText(text);
    label->setVisible(!text.isEmpty());
}

QPushButton* button(const QString& text, const QString& tip, const std::function<void()>& onClick) {
    auto* made = named(new QPushButton(text), QString(text).remove('&').remove(u'…'), tip);
    if (onClick) QObject::connect(made, &QPushButton::clicked, made, onClick);
    return made;
}

QToolButton* toolButton(const QString& text, const QString& name, const QString& tip,
                        const std::function<void()>& onClick) {
    auto* made = named(new QToolButton, name, tip);
    made->setText(text);
    made->setAutoRaise(true);
    made->setFocusPolicy(Qt::TabFocus);
    if (onClick) QObject::connect(made, &QToolButton::clicked, made, onClick);
    return made;
}

QToolButton* foldButton(const QString& name, const QString& tip, QWidget* folded) {
    QToolButton* fold = withIcon(Icon::Next, toolButton(name, name, tip, {}));
    fold->setCheckable(true);
    folded->hide();
    QObject::connect(fold, &QToolButton::toggled, folded, [=](bool open) {
        fold->setIcon(iconOf(open ? Icon::Unfold : Icon::Next));
        folded->setVisible(open);
    });
    return fold;
}

QPushButton* menuButton(const QString& text, const QString& tip) {
    QPushButton* made = button(text, tip, {});
    made->setMenu(new QMenu(made));
    made->menu()->setToolTipsVisible(true);
    return made;
}

void fillWhenShown(QMenu* menu, const std::function<void(QMenu&)>& fill) {
    QObject::connect(menu, &QMenu::aboutToShow, menu, [=] {
        menu->clear();
        fill(*menu);
    });
}

QCheckBox* checkBox(const QString& name, const QString& tip) {
    return named(new QCheckBox(name), name, tip);
}

QSpinBox* spinBox(const QString& name, const QString& tip, int low, int high, int value) {
    auto* made = named(new QSpinBox, name, tip);
    made->setRange(low, high);
    made->setValue(value);
    made->setKeyboardTracking(false);
    return made;
}

QComboBox* evenBox(const QString& name, const QString& tip, int low, int high, int value) {
    auto* made = named(new QComboBox, name, tip);
    for (int n = low; n <= high; n += 2) made->addItem(QString::number(n), n);
    made->setMaxVisibleItems(14);
    selectData(made, value);
    return made;
}

void selectData(QComboBox* box, int value) {
    box->setCurrentIndex(std::max(0, box->findData(value)));
}

QLineEdit* optionalEdit(const QString& name, const QString& tip, const QString& placeholder) {
    auto* made = named(new QLineEdit, name, tip);
    made->setPlaceholderText(placeholder);
    return made;
}

std::optional<std::uint64_t> wholeNumberIn(const QLineEdit* edit) {
    const std::string text = edit->text().remove(',').remove(' ').toStdString();
    if (text.empty()) return std::nullopt;
    if (const auto number = numberIn<std::uint64_t>(text)) return number;
    throw Error("{} must be a whole number, or empty", edit->accessibleName().toStdString());
}

QWidget* row(std::initializer_list<QWidget*> widgets, QWidget* stretching) {
    return rowOn(new QWidget, widgets, stretching)->parentWidget();
}

QWidget* column(std::initializer_list<QWidget*> widgets, QWidget* stretching) {
    return stackOn(new QWidget, widgets, stretching)->parentWidget();
}

QBoxLayout* rowOn(QWidget* host, std::initializer_list<QWidget*> widgets, QWidget* stretching) {
    return box(host, QBoxLayout::LeftToRight, widgets, stretching);
}

QBoxLayout* stackOn(QWidget* host, std::initializer_list<QWidget*> widgets, QWidget* stretching) {
    return box(host, QBoxLayout::TopToBottom, widgets, stretching);
}

QSplitter* split(Qt::Orientation orientation,
                 std::initializer_list<std::pair<QWidget*, int>> shares) {
    auto* splitter = new QSplitter(orientation);
    splitter->setChildrenCollapsible(false);
    splitter->setHandleWidth(6);
    QList<int> sizes;
    for (const auto& [widget, share] : shares) {
        splitter->addWidget(widget);
        // Sizes this large are all scaled down alike, whatever the widgets' own wishes.
        sizes << 1000 * share;
    }
    splitter->setSizes(sizes);
    return splitter;
}

QWidget* sidebar(QWidget* content) {
    auto* area = new Sidebar;
    content->layout()->setContentsMargins(0, 0, 6, 0);
    area->setWidget(content);
    area->setWidgetResizable(true);
    area->setFrameShape(QFrame::NoFrame);
    area->setFocusPolicy(Qt::NoFocus);
    area->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    area->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Expanding);
    return area;
}

QFormLayout* formOn(QWidget* host) {
    auto* form = new QFormLayout(host);
    form->setContentsMargins({});
    form->setVerticalSpacing(4);
    form->setFieldGrowthPolicy(QFormLayout::AllNonFixedFieldsGrow);
    return form;
}

void addFields(QFormLayout* form, std::initializer_list<QWidget*> fields) {
    for (QWidget* field : fields) {
        form->addRow(field->accessibleName(), field);
        form->labelForField(field)->setToolTip(field->toolTip());
    }
}

QWidget* formOf(std::initializer_list<QWidget*> fields) {
    auto* form = new QWidget;
    addFields(formOn(form), fields);
    return form;
}

void showField(QFormLayout* form, QWidget* field, bool shown) {
    for (QWidget* part : {field, form->labelForField(field)}) part->setVisible(shown);
#if QT_VERSION >= QT_VERSION_CHECK(6, 4, 0)
    // Otherwise the row keeps its spacing.
    form->setRowVisible(field, shown);
#endif
}

Delay::Delay(int milliseconds, const std::function<void()>& act) {
    setSingleShot(true);
    setInterval(milliseconds);
    connect(this, &QTimer::timeout, this, act);
}

void onEvents(QWidget* widget, QList<QEvent::Type> kinds, std::function<void()> react) {
    auto* watcher = new EventWatcher(widget);
    watcher->kinds = std::move(kinds);
    watcher->react = std::move(react);
    widget->installEventFilter(watcher);
}

void watchFields(QWidget* form, const std::function<void()>& onChange) {
    for (auto* field : form->findChildren<QComboBox*>())
        QObject::connect(field, &QComboBox::currentIndexChanged, form, onChange);
    for (auto* field : form->findChildren<QLineEdit*>())
        QObject::connect(field, &QLineEdit::textChanged, form, onChange);
    for (auto* field : form->findChildren<QSpinBox*>())
        QObject::connect(field, &QSpinBox::valueChanged, form, onChange);
    for (auto* field : form->findChildren<QCheckBox*>())
        QObject::connect(field, &QCheckBox::toggled, form, onChange);
}

}  // namespace bentscope::ui
