#include "ui/panes/verdict_bar.h"

#include "ui/panes/pane.h"
#include "ui/support/theme.h"
#include "ui/views/goal_words.h"

namespace bentscope::ui {
namespace {

/// Where it came from, as a further line; empty if nothing is known of that.
QString originLine(const Entry& entry) {
    return entry.origin.empty() ? QString() : '\n' + qs(entry.origin);
}

}  // namespace

VerdictBar::VerdictBar(QWidget* actions) {
    setFrameShape(QFrame::StyledPanel);
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Maximum);
    Pane::keepInView(this);
    headline_->layout()->setSpacing(16);
    // The panes above do not move when a formula comes or goes.
    QSizePolicy steady = formula_->sizePolicy();
    steady.setRetainSizeWhenHidden(true);
    formula_->setSizePolicy(steady);
    onEvents(this, {QEvent::FontChange, QEvent::Resize, QEvent::Show}, [this] { fitToFont(); });
    grid_->setVerticalSpacing(1);
    grid_->setColumnStretch(0, 1);
    grid_->addWidget(headline_, 0, 0);
    if (actions != nullptr) grid_->addWidget(extras_.emplace_back(actions), 0, 1);
    grid_->addWidget(reason_, 1, 0, 1, 2);
    grid_->addWidget(formula_, 2, 0, 1, 2);
    formula_->hide();
    fitToFont();
}

void VerdictBar::fitToFont() {
    // Beside a presentation's type there is less room to grow into.
    const double growth = lineWeight(font()) > 1 ? 1.3 : 1.55;
    const bool isSentence = conclusion_->text().size() > 40;
    QFont large = scaledFont(font(), isSentence ? 1.15 : growth);
    large.setBold(true);
    conclusion_->setFont(large);
    conclusion_->setWordWrap(figures_->isHidden());
    const int line = fontMetrics().height();
    headline_->setMinimumHeight(qRound(growth * line));
    grid_->setContentsMargins(badge_ != Badge::None ? 3 * line + 8 : 14, 5, 6, 4);
    // A splitter above the bar does not ask how high its wrapped lines are.
    const int room = contentsRect().marginsRemoved(grid_->contentsMargins()).width();
    reason_->setMinimumHeight(0);
    if (isVisible()) reason_->setMinimumHeight(std::max(0, reason_->heightForWidth(room)));
}

void VerdictBar::paintEvent(QPaintEvent* event) {
    const QColor base = palette().color(QPalette::Base);
    const QColor accent = !outdated_.isEmpty()   ? ink(palette(), 0.3)
                          : badge_ == Badge::Yes ? kGood
                          : badge_ == Badge::No  ? ink(palette(), 0.55)
                                                 : kPlus;
    QPainter painter(this);
    painter.fillRect(rect(), accent == kGood ? mixed(base, kGood, 0.14) : base);
    painter.fillRect(QRect(0, 0, 5, height()), accent);
    const double side = 2.3 * fontMetrics().height();
    const QRectF box((grid_->contentsMargins().left() + 4 - side) / 2, 5, side, side);
    painter.setPen(accent);
    if (badge_ != Badge::None && iconOf(Icon::Check).isNull())
        painter.drawText(box, Qt::AlignCenter, headline_->accessibleDescription().left(1));
    else if (badge_ != Badge::None)
        drawIcon(painter,
                 badge_ == Badge::Yes  ? Icon::Check
                 : badge_ == Badge::No ? Icon::Cross
                                       : Icon::Waiting,
                 box, accent);
    painter.end();
    QFrame::paintEvent(event);
}

void VerdictBar::addLine(QWidget* line, OnStage onStage) {
    // The line may hide itself, whatever becomes of its holder.
    if (onStage == OnStage::Hidden) line = extras_.emplace_back(column({line}));
    grid_->addWidget(line, grid_->rowCount(), 0, 1, -1);
}

void VerdictBar::setBare(bool bare) {
    for (QWidget* extra : extras_) extra->setHidden(bare);
}

void VerdictBar::setPortrait(const PortraitPtr& portrait) {
    const Analysis& analysis = portrait->analysis;
    const int n = analysis.n();
    if (const auto target = portrait->target) {
        const std::string bound = analysis.bent() ? "" : " of " + grouped(bentBound(n));
        setText(qs(fmt::format("{} {}  ·  nonlinearity {}{}  ·  degree {}",
                               analysis.meets(*target) ? "✓" : "✗", verdictOf(analysis),
                               grouped(analysis.nonlinearity), bound, analysis.degree)),
                portrait->reason + originLine(portrait->entry));
    } else {
        // Nobody meant it to be bent, so it is told by what it is good for.
        const auto& search = portrait->entry.settings;
        setText(
            qs(fmt::format("{}  ·  degree {}  ·  {}", meritsOf(*portrait), analysis.degree,
                           counted(n, "variable"))),
            qs(standingOf(*portrait)) +
                (search ? " It was sought for: " + goalInWords(search->problem.goal) + '.' : "") +
                originLine(portrait->entry));
    }
    showFormula(*formula_, "f", portrait);
    formula_->show();
}

void VerdictBar::setTicks(const QString& headline, const std::vector<Tick>& ticks,
                          const PortraitPtr& portrait) {
    // The strip tells a route, unless there is the warning to give that nothing was searched.
    const Entry& entry = portrait->entry;
    const bool isOnStrip =
        entry.settings && entry.settings->method.takesRoutes() && lastMethodOf(entry.route);
    setText(headline, isOnStrip ? QString() : ticks.empty() ? qs(entry.origin) : originLine(entry));
    showFormula(*formula_, "f", portrait);
    formula_->show();
    ticks_ = ticks;
    refresh();
}

void VerdictBar::setText(const QString& headline, const QString& reason, const QString& formula) {
    said_ = headline;
    why_ = reason;
    ticks_.clear();
    formula_->display(formula);
    formula_->setVisible(!formula.isEmpty());
    refresh();
}

void VerdictBar::setProgress(const QString& text) {
    if (std::exchange(progress_, text) != text) refresh();
}

void VerdictBar::setOutdated(const QString& reason) {
    if (std::exchange(outdated_, reason) != reason) refresh();
}

void VerdictBar::refresh() {
    QString figures = said_.section(u'·', 1).trimmed();
    // The first figure would repeat the progress, or judge too early.
    if (progress_.contains("nonlinearity")) figures = figures.section(u'·', 1).trimmed();
    const QString headline = progress_.isEmpty()
                                 ? said_
                                 : "… " + progress_ + (figures.isEmpty() ? "" : "  ·  " + figures);
    badge_ = headline.startsWith("✓")   ? Badge::Yes
             : headline.startsWith("✗") ? Badge::No
             : headline.startsWith("…") ? Badge::Working
                                        : Badge::None;
    conclusion_->setText(headline.mid(badge_ == Badge::None ? 0 : 1).section(u'·', 0, 0).trimmed());
    showIfAny(figures_, outdated_.isEmpty() ? withTermsLinked(figures)
                                            : "<b>" + outdated_.toHtmlEscaped() + "</b>");
    for (QWidget* each : std::array<QWidget*, 3>{conclusion_, reason_, formula_})
        each->setEnabled(outdated_.isEmpty());
    // In one piece, with its mark, for screen readers.
    headline_->setAccessibleDescription(headline);
    headline_->setProperty("text", headline);

    QString reason;
    for (auto [text, holds] : ticks_) {
        // What a search has yet to reach is no failure.
        if (holds == false && !progress_.isEmpty()) holds.reset();
        const QColor colour = !holds ? ink(palette(), 0.66) : *holds ? kGood : kAlert;
        reason += QString("<b style='color: %1'>%2</b>&nbsp;%3&nbsp;&nbsp;&nbsp;&nbsp; ")
                      .arg(colour.name(),
                           !holds   ? "…"
                           : *holds ? "✓"
                                    : "✗",
                           withTermsLinked(text));
    }
    reason_->setText(reason + withTermsLinked(why_));
    fitToFont();
    update();
}

}  // namespace bentscope::ui
