#include "ui/pages/inspect/reading_bar.h"

namespace bentscope::ui {
namespace {

/// Messages name the command line's options, and here those are the fields below.
QString inWindowTerms(QString message) {
    for (const auto& [option, field] : {std::pair{"--format", "Format"},
                                        {"--bit-order", "Bit order"},
                                        {"--variable-order", "Variable order"},
                                        {"--layout", "Layout"},
                                        {" -n", " n"}})
        message.replace(option, field);
    return message;
}

}  // namespace

ReadingBar::ReadingBar()
    : summary_(textLabel("Reading")),
      warnings_(textLabel("Reading warnings")),
      notation_(new Choice<Notation>("Format", "The notation of the input", "detect", canRead)),
      n_(spinBox("n", "The number of variables, where the input does not show it", 0, kMaxVariables,
                 0)),
      bitOrder_(new Choice<BitOrder>("Bit order",
                                     "Whether f(0) comes first or last. Usually it is last in hex, "
                                     "and first in bits and signs.",
                                     "usual")),
      variableOrder_(new Choice<VariableOrder>(
          "Variable order",
          "Whether x1 is the lowest bit of a row's number, as usual, or the highest", "usual")),
      layout_(new Choice<Layout>(
          "Layout", "A function a row, a function a column, or all lines as one function",
          "detect")) {
    setFrameShape(QFrame::StyledPanel);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    embolden(summary_);
    n_->setSpecialValueText("detect");
    auto* fields = new QHBoxLayout;
    for (QWidget* field :
         std::initializer_list<QWidget*>{notation_, n_, bitOrder_, variableOrder_, layout_}) {
        fields->addWidget(new QLabel(field->accessibleName()));
        fields->addWidget(field);
        fields->addSpacing(8);
    }
    fields->addStretch(1);
    fields->addWidget(toolButton("Hide", "Hide the reading", "Hide this bar until the next input",
                                 [this] { hide(); }));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(8, 4, 4, 4);
    layout->setSpacing(2);
    layout->addWidget(summary_);
    layout->addWidget(warnings_);
    layout->addLayout(fields);
    for (auto* choice : findChildren<QComboBox*>())
        connect(choice, &QComboBox::currentIndexChanged, this, &ReadingBar::corrected);
    connect(n_, &QSpinBox::valueChanged, this, &ReadingBar::corrected);
}

ReadOptions ReadingBar::options() const {
    return {n_->value() == 0 ? std::nullopt : std::optional(n_->value()), notation_->chosen(),
            bitOrder_->chosen(), variableOrder_->chosen(), layout_->chosen()};
}

void ReadingBar::reset() {
    const QSignalBlocker blocker(this);
    for (auto* choice : findChildren<QComboBox*>()) choice->setCurrentIndex(0);
    n_->setValue(0);
}

void ReadingBar::showReading(const QString& summary,
                             const std::shared_ptr<const Reading>& reading) {
    constexpr qsizetype kShown = 2;
    QStringList warnings;
    for (const std::string& warning : reading->warnings)
        warnings << "⚠ " + inWindowTerms(sentence(warning));
    summary_->setText(summary + '.');
    // The last warnings are about the reading as a whole, and the earlier ones about single lines.
    const QString more = warnings.size() > kShown
                             ? QString(" Point here for %1 more.").arg(warnings.size() - kShown)
                             : "";
    showIfAny(warnings_,
              warnings.mid(std::max<qsizetype>(0, warnings.size() - kShown)).join('\n') + more);
    warnings_->setToolTip(asTooltip(warnings.join('\n')));
    show();
}

void ReadingBar::showProblem(const QString& source, const QString& message) {
    summary_->setText("✗ " + source + " could not be read.");
    showIfAny(warnings_, inWindowTerms(message));
    warnings_->setToolTip({});
    show();
}

}  // namespace bentscope::ui
