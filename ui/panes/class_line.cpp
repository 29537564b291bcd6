#include "ui/panes/class_line.h"

#include "core/support/text.h"
#include "ui/library/standing.h"

namespace bentscope::ui {

ClassLine::ClassLine(Hub& hub, FunctionPane& followed, ClassInquiry::Scope scope)
    : hub_(hub), inquiry_(scope) {
    rowOn(this, {text_, compare_, atlas_, work_}, text_);
    for (QToolButton* each : {compare_, atlas_, work_}) {
        each->setAutoRaise(false);
        // The line keeps its height as they come and go.
        each->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Ignored);
    }
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    onEvents(this, {QEvent::Show}, [this] { refresh(); });
    connect(&followed, &FunctionPane::portraitChanged, this,
            [this, &followed] { inquiry_.setPortrait(followed.portrait()); });
    connect(&inquiry_, &ClassInquiry::changed, this, &ClassLine::refresh);
    connect(&hub_.librarian(), &Librarian::changed, this, [this] {
        if (isVisible()) refresh();
    });
    refresh();
}

void ClassLine::dropAtlasButton() {
    offersAtlas_ = false;
    refresh();
}

void ClassLine::refresh() {
    relative_.reset();
    QStringList parts;
    if (inquiry_.portrait()) parts << findings() << progress();
    parts.removeAll(QString());
    QString line = parts.join("  ·  ");
    if (!line.isEmpty()) line[0] = line[0].toUpper();
    if (line != text_->text()) text_->display(line);

    compare_->setText(QString("Compare with #%1").arg(relative_.value_or(0)));
    compare_->setVisible(relative_.has_value());
    const std::optional<ClassForm>& orthogonal = inquiry_.known().orthogonal;
    atlas_->setVisible(offersAtlas_ && orthogonal && orthogonal->atlas);
    work_->setText(inquiry_.isWorking() ? "Cancel" : "Classify");
    // Small functions are done before the button could be pressed.
    work_->setVisible(
        inquiry_.nextStep() &&
        (!inquiry_.isWorking() || inquiry_.secondsSpent() > 0 || inquiry_.portrait()->n() > 12));
    inquiry_.isWorking() ? ticks_.start() : ticks_.stop();
}

QString ClassLine::findings() {
    const Analysis& analysis = inquiry_.portrait()->analysis;
    const KnownClasses& known = inquiry_.known();
    const Equivalence equivalence =
        analysis.selfDual || analysis.antiSelfDual ? Equivalence::Orthogonal : Equivalence::Ea;
    const std::optional<ClassForm>& form = known.under(equivalence);
    QStringList parts;
    if (form) {
        const LibraryStanding standing = standingOf(analysis, known, equivalence, hub_.librarian());
        relative_ = standing.relative;
        // A class of the atlas is an orthogonal one, and a narrow window has no room to say so.
        if (form->atlas)
            parts << qs("atlas class " + grouped(*form->atlas)) << standing.text;
        else
            parts << qs(titleOf(equivalence)) + " equivalence" +
                         (standing.text.isEmpty() ? "" : ": " + standing.text);
    }
    if (known.invariants && known.invariants->maioranaMcFarland)
        parts << qs(maioranaText(*known.invariants->maioranaMcFarland));
    if (form)
        parts << qs(fmt::format("{} {} automorphism{}", grouped(form->automorphisms),
                                titleOf(equivalence), form->automorphisms == 1 ? "" : "s"));
    parts.removeAll(QString());
    if (analysis.n() > kMaxClassVariables)
        parts << QString("classes are worked out up to n = %1").arg(kMaxClassVariables);
    return parts.join("  ·  ");
}

QString ClassLine::progress() const {
    const std::optional<ClassStep> step = inquiry_.nextStep();
    if (!step) return {};
    if (!inquiry_.problem().isEmpty()) return inquiry_.problem();
    constexpr auto kSought = names("invariants", "orthogonal class", "EA class");
    const QString sought = inquiry_.portrait()->n() > kMaxClassVariables
                               ? "Maiorana-McFarland test"
                               : qs(kSought.at(static_cast<std::size_t>(*step)));
    if (!inquiry_.isWorking()) return sought + " not computed";
    const qint64 seconds = inquiry_.secondsSpent();
    return "working out the " + sought + "…" + (seconds > 0 ? QString(" %1 s").arg(seconds) : "");
}

void ClassLine::compareWithRelative() {
    fetchJob_.start(hub_.librarian().fetcher({*relative_}),
                    [this, portrait = inquiry_.portrait()](const Entries& relative) {
                        emit hub_.compare({relative.front(), portrait->entry});
                    });
}

}  // namespace bentscope::ui
