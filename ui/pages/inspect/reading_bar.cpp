#include "ui/pages/inspect/reading_bar.h"

#include <QFontDatabase>
#include <QTextBlock>

#include "core/support/decode.h"
#include "ui/support/theme.h"

namespace bentscope::ui {
namespace {

constexpr std::size_t kLinesShown = 1000;
/// Of lines in a row with one fate, so that a long list does not hide what follows it.
constexpr std::size_t kRunShown = 200;
constexpr std::size_t kBytesShown = 300;
constexpr int kRowsInView = 6;

QTextCharFormat onColour(const QColor& colour) {
    QTextCharFormat format;
    format.setBackground(withAlpha(colour, 70));
    return format;
}

/// Writes the part of `line` that lies in `taken` in bold, on colour.
void insertMarked(QTextCursor& cursor, const Reading& reading, std::string_view line) {
    QTextCharFormat marked = onColour(kGood);
    marked.setFontWeight(QFont::Bold);
    std::size_t at = line.data() - reading.text.data();
    const std::size_t end = at + line.size();
    const auto insertTo = [&](std::size_t next, const QTextCharFormat& format) {
        next = std::clamp(next, at, end);
        cursor.insertText(qs(std::string_view(reading.text).substr(at, next - at)), format);
        at = next;
    };
    for (auto part = std::ranges::upper_bound(reading.taken, at, {}, &Extent::end);
         part != reading.taken.end() && part->begin < end; ++part) {
        insertTo(part->begin, {});
        insertTo(part->end, marked);
    }
    insertTo(end, {});
}

void insertLine(QTextCursor& cursor, const Reading& reading, const Passage& passage,
                std::size_t number, std::string_view line) {
    const bool isSkipped = passage.fate == Fate::Skipped;
    const QString sign = passage.fate == Fate::Read ? "✓" : isSkipped ? "!" : " ";
    const QString fate = passage.fate == Fate::Blank ? "" : qs(nameOf(passage.fate));
    cursor.insertText(QString("%1 %2 %3│ ").arg(number, 5).arg(sign).arg(fate, -8),
                      isSkipped ? onColour(kMinus) : QTextCharFormat());
    const bool isCut = line.size() > kBytesShown;
    if (isCut) line = line.substr(0, shortened(line, kBytesShown).size() - 3);
    insertMarked(cursor, reading, line);
    if (isCut) cursor.insertText("…", {});
    if (isSkipped) cursor.insertText("   ", {});
    if (isSkipped) cursor.insertText("← " + sentence(passage.why), onColour(kMinus));
    cursor.insertText("\n", {});
}

/// As it would be typed; empty if the field is left open.
QString textIn(const QWidget* field) {
    if (const auto* menu = qobject_cast<const QComboBox*>(field))
        return menu->currentData().toString();
    if (const auto* box = qobject_cast<const QCheckBox*>(field))
        return box->isChecked() ? "true" : "";
    if (const auto* number = qobject_cast<const QSpinBox*>(field))
        return number->value() == 0 ? QString() : QString::number(number->value());
    const QString text = static_cast<const QLineEdit*>(field)->text();
    return text.trimmed().isEmpty() ? QString() : text;
}

}  // namespace

Reading outlineOf(std::string_view bytes, const ReadOptions& options) {
    Reading outline;
    try {
        outline.text = decode(bytes);
        if (options.match)
            outline.taken = matchesIn(outline.text, *options.match, kMaxFunctionsRead);
    } catch (const Error&) {
        // Harmless: the reading has failed with the same message.
    }
    // Lines with a match and lines without make passages, so that a long run of either is cut.
    auto match = outline.taken.begin();
    bool wasMatched = false;
    std::size_t line = 0;
    for (std::string_view rest = outline.text; !rest.empty();) {
        const std::size_t begin = outline.text.size() - rest.size();
        const std::size_t end = begin + takeLine(rest).size();
        while (match != outline.taken.end() && match->end <= begin) ++match;
        const bool isMatched = match != outline.taken.end() && match->begin < end;
        if (++line == 1 || isMatched != wasMatched)
            outline.passages.push_back({line, line, Fate::Blank, {}});
        outline.passages.back().last = line;
        wasMatched = isMatched;
    }
    return outline;
}

ReadingPreview::ReadingPreview() {
    describe(this, "Lines of the input", "What became of each line. The functions are in bold.");
    setReadOnly(true);
    setUndoRedoEnabled(false);
    setLineWrapMode(NoWrap);
    setTabChangesFocus(true);
    setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    setFixedHeight((kRowsInView + 1) * fontMetrics().lineSpacing());
}

void ReadingPreview::showLines(const Reading& reading) {
    clear();
    QTextCursor cursor(document());
    cursor.beginEditBlock();
    std::string_view rest = reading.text;
    std::optional<int> firstSkipped;
    std::optional<int> firstMarked;
    for (const Passage& passage : reading.passages) {
        if (std::cmp_greater_equal(cursor.blockNumber(), kLinesShown)) {
            cursor.insertText(
                qs(fmt::format(
                    "      … and {}",
                    counted(reading.passages.back().last - passage.first + 1, "more line"))),
                {});
            break;
        }
        if (passage.fate == Fate::Skipped && !firstSkipped) firstSkipped = cursor.blockNumber();
        for (std::size_t number = passage.first; number <= passage.last; ++number) {
            const std::string_view line = takeLine(rest);
            if (!firstMarked && !reading.taken.empty() &&
                reading.taken[0].begin < reading.text.size() - rest.size())
                firstMarked = cursor.blockNumber();
            if (number < passage.first + kRunShown)
                insertLine(cursor, reading, passage, number, line);
            if (number == passage.first + kRunShown)
                cursor.insertText(qs(fmt::format("      … and {} like these\n",
                                                 counted(passage.last - number + 1, "line"))),
                                  {});
        }
    }
    if (cursor.atBlockStart()) cursor.deletePreviousChar();
    cursor.endEditBlock();
    setTextCursor(
        QTextCursor(document()->findBlockByNumber(firstSkipped.value_or(firstMarked.value_or(0)))));
    centerCursor();
}

ReadingBar::ReadingBar() {
    setFrameShape(QFrame::StyledPanel);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    for (const ReadOptionRow& option : readOptionTable())
        fields_[option.key] = named(fieldFor(option), qs(option.label), sentence(option.help));
    const auto labelled = [this](std::string_view key) {
        QWidget* field = fields_.at(key);
        return row({new QLabel(field->accessibleName()), field}, field);
    };
    columnField_ = labelled("column");
    fieldChoice_ = row({labelled("modulus"), labelled("basis"), nullptr});
    QWidget* match = labelled("match");
    // The rest share a line.
    QBoxLayout* fields = rowOn(new QWidget, {});
    fields->setSpacing(14);
    for (const ReadOptionRow& option : readOptionTable())
        if (fields_.at(option.key)->parent() == nullptr && !option.isSwitch)
            fields->addWidget(labelled(option.key));
    fields->addWidget(columnField_);
    QWidget* components = fields_.at("components");
    fields->addWidget(components);
    components->hide();
    connect(static_cast<QComboBox*>(fields_.at("format")), &QComboBox::currentTextChanged,
            components, [components](const QString& format) {
                components->setVisible(format == qs(nameOf(Notation::Sbox)));
            });
    fields->addStretch(1);
    column_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    lines_->setCheckable(true);
    QToolButton* close = toolButton("Hide", "Hide the reading",
                                    "Hide this bar until the next input", [this] { hide(); });
    stackOn(this, {row({summary_, lines_, close}, summary_), warnings_, fields->parentWidget(),
                   match, fieldChoice_, preview_});
    layout()->setContentsMargins(8, 4, 4, 4);
    layout()->setSpacing(2);
    fieldChoice_->hide();
    preview_->hide();
    columnField_->hide();
    connect(lines_, &QToolButton::toggled, preview_, &QWidget::setVisible);
}

QWidget* ReadingBar::fieldFor(const ReadOptionRow& option) {
    if (option.isSwitch) {
        auto* box = new QCheckBox(qs(option.label));
        connect(box, &QCheckBox::toggled, this, &ReadingBar::corrected);
        return box;
    }
    if (option.isNumber) {
        QSpinBox* number = spinBox({}, {}, 0, kMaxVariables, 0);
        number->setSpecialValueText(qs(option.unset));
        connect(number, &QSpinBox::valueChanged, this, &ReadingBar::corrected);
        return number;
    }
    if (option.key == std::string_view("column")) {
        connect(column_, &QComboBox::currentIndexChanged, this, [this] {
            pickedColumn_ = column_->currentData().toString();
            emit corrected();
        });
        return column_;
    }
    if (option.choices.empty()) {
        auto* line = new QLineEdit;
        line->setPlaceholderText(qs(option.unset));
        connect(line, &QLineEdit::textEdited, &typingPause_, qOverload<>(&QTimer::start));
        return line;
    }
    auto* menu = new QComboBox;
    menu->addItem(qs(option.unset));
    for (const std::string_view choice : option.choices) menu->addItem(qs(choice), qs(choice));
    connect(menu, &QComboBox::currentIndexChanged, this, &ReadingBar::corrected);
    return menu;
}

ReadOptions ReadingBar::options() const {
    ReadOptions options;
    for (const ReadOptionRow& option : readOptionTable()) {
        const QWidget* field = fields_.at(option.key);
        const QString text = field == column_ ? pickedColumn_ : textIn(field);
        if (!text.isEmpty()) option.read(options, text.toStdString(), option.label);
    }
    if (options.notation != Notation::Sbox) options.components.reset();
    return options;
}

void ReadingBar::reset() {
    const QSignalBlocker blocker(this);
    for (auto* choice : findChildren<QComboBox*>()) choice->setCurrentIndex(0);
    for (const auto& [key, field] : fields_) {
        if (auto* number = qobject_cast<QSpinBox*>(field)) number->setValue(0);
        if (auto* box = qobject_cast<QCheckBox*>(field)) box->setChecked(false);
        if (auto* line = qobject_cast<QLineEdit*>(field)) line->clear();
    }
    typingPause_.stop();
    fieldChoice_->hide();
    pickedColumn_.clear();
}

void ReadingBar::showReading(const QString& summary,
                             const std::shared_ptr<const Reading>& reading) {
    constexpr qsizetype kShown = 2;
    QStringList warnings;
    for (const std::string& warning : reading->warnings) warnings << "⚠ " + sentence(warning);
    summary_->setText(summary + '.');
    // The last warnings are about the reading as a whole, and the earlier ones about single lines.
    const QString more = warnings.size() > kShown
                             ? QString(" Point here for %1 more.").arg(warnings.size() - kShown)
                             : "";
    showIfAny(warnings_,
              warnings.mid(std::max<qsizetype>(0, warnings.size() - kShown)).join('\n') + more);
    warnings_->setToolTip(asTooltip(warnings.join('\n')));
    offerColumns(*reading);
    fieldChoice_->setVisible(reading->notation == Notation::Trace || options().modulus ||
                             options().basis);
    preview_->showLines(*reading);
    lines_->setEnabled(true);
    // The lines come into view where they explain a choice, and stay if the user is correcting it.
    lines_->setChecked(std::ranges::count(reading->passages, Fate::Skipped, &Passage::fate) > 0 ||
                       (!reading->columns.empty() && !warnings.isEmpty()) || options().match ||
                       (lines_->isChecked() && options() != ReadOptions{}));
    show();
}

void ReadingBar::offerColumns(const Reading& reading) {
    const QSignalBlocker blocker(column_);
    column_->clear();
    for (const std::string& name : reading.columns)
        column_->addItem(qs(shortened(name, 16)), QString::number(column_->count() + 1));
    column_->addItem("all", "all");
    column_->setCurrentIndex(static_cast<int>(reading.column.value_or(reading.columns.size())));
    columnField_->setVisible(!reading.columns.empty());
    if (reading.columns.empty()) pickedColumn_.clear();
}

void ReadingBar::showProblem(const QString& source, const QString& message,
                             const Reading& outline) {
    summary_->setText("✗ Could not read " + source + '.');
    showIfAny(warnings_, message);
    warnings_->setToolTip({});
    if (options().notation == Notation::Trace) fieldChoice_->show();
    // The text comes into view where there is something to pick from.
    preview_->showLines(outline);
    lines_->setEnabled(!outline.passages.empty());
    lines_->setChecked(lines_->isEnabled() &&
                       (options().match || outline.passages.back().last > 1));
    show();
}

}  // namespace bentscope::ui
