#include "ui/panes/class_line.h"

namespace bentscope::ui {
namespace {

/// How a function stands to the library, under one equivalence.
struct LibraryStanding {
    /// Such as "new to your library" or "equivalent to #12 in your library". Empty without a
    /// library.
    QString text{};
    /// Another function that it is said to be equivalent to.
    std::optional<FunctionId> relative{};
};

struct Relatives {
    std::optional<FunctionId> first;
    /// Those that may be equivalent, and have no class yet.
    std::size_t unknown = 0;
};

Relatives relativesOf(const Analysis& analysis, const ClassForm& form, Equivalence equivalence,
                      FunctionId self, const Librarian& librarian) {
    const Verdict verdict = verdictClassOf(analysis);
    Relatives found;
    for (const KeptFunction& each : librarian.catalogue()->functions) {
        if (each.n != analysis.n() || each.nonlinearity != analysis.nonlinearity ||
            std::max(each.degree, 1) != std::max(analysis.degree, 1) || each.id == self ||
            (equivalence == Equivalence::Orthogonal && each.verdict != verdict))
            continue;
        // A find stays the first of its class, whatever is found after it.
        if (each.id > self && librarian.isFresh(self) && librarian.isFresh(each.id)) continue;
        const KeptClass* kept = each.classUnder(equivalence);
        if (kept == nullptr) {
            ++found.unknown;
        } else if (kept->canonical == form.canonical) {
            found.first = each.id;
            break;
        }
    }
    return found;
}

/// `known` must have the class under this equivalence. "New" is said only of a function that the
/// library lacks. That and "first" wait until all that could be equivalent have been classified.
LibraryStanding standingOf(const Analysis& analysis, const KnownClasses& known,
                           Equivalence equivalence, const Librarian& librarian) {
    const QString looking = "looking in your library…";
    const QString locked = "your library is locked by another program";
    if (!librarian.catalogue())
        return {!librarian.problem().isEmpty() ? QString()
                : librarian.isLocked()         ? locked
                                               : looking};
    const KeptFunction* kept = librarian.catalogue()->find(analysis.function);
    const FunctionId self = kept != nullptr ? kept->id : 0;
    if (self == 0 && librarian.isLocked()) return {locked};
    const QString number = QString("#%1 in your library").arg(self);

    const Relatives relatives =
        relativesOf(analysis, *known.under(equivalence), equivalence, self, librarian);
    if (relatives.first)
        return {self != 0 ? number + QString(", and equivalent to #%1").arg(*relatives.first)
                          : QString("equivalent to #%1 in your library").arg(*relatives.first),
                relatives.first};
    if (librarian.isKeeping()) return {looking};
    if (self != 0 && (!librarian.isFresh(self) || relatives.unknown > 0)) return {number};
    if (relatives.unknown > 0)
        return {qs(counted(relatives.unknown, "function") + " of your library still to compare")};

    LibraryStanding standing{self != 0 ? number + ", the first of its class"
                                       : "new to your library"};
    if (equivalence == Equivalence::Ea || !known.ea) return standing;
    standing.relative = relativesOf(analysis, *known.ea, Equivalence::Ea, self, librarian).first;
    if (standing.relative)
        standing.text += QString(", though EA-equivalent to #%1").arg(*standing.relative);
    return standing;
}

}  // namespace

ClassInquiry::ClassInquiry(Scope scope)
    : scope_(scope), job_([this](const QString& message) {
          problem_ = message;
          cancel();
      }) {}

void ClassInquiry::setPortrait(PortraitPtr portrait) {
    if (portrait && scope_ == Scope::BentFunctions && !portrait->analysis.bent())
        portrait = nullptr;
    if (!portrait && !portrait_) return;
    const bool isSame =
        portrait && portrait_ && portrait->entry.function == portrait_->entry.function;
    portrait_ = std::move(portrait);
    if (isSame) return emit changed();
    known_ = {};
    due_.clear();
    problem_.clear();
    if (!portrait_) return cancel();
    due_ = stepsFor(portrait_->analysis);
    isClassifiedUnasked(portrait_->n(), portrait_->analysis.bent()) ? resume() : cancel();
}

void ClassInquiry::resume() {
    problem_.clear();
    clock_.start();
    takeNextStep();
}

void ClassInquiry::cancel() {
    job_.cancel();
    working_ = false;
    emit changed();
}

void ClassInquiry::takeNextStep() {
    if (due_.empty()) return cancel();
    working_ = true;
    job_.start(
        [step = due_.front(), portrait = portrait_, before = known_](const std::stop_token& stop) {
            lowerPriorityTo(Priority::Background);
            KnownClasses known = before;
            takeStep(step, portrait->entry.function, known, Control(stop));
            return known;
        },
        [this](KnownClasses known) {
            known_ = std::move(known);
            due_.erase(due_.begin());
            takeNextStep();
        });
    emit changed();
}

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
