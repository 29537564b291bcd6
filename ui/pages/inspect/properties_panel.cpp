#include "ui/pages/inspect/properties_panel.h"

#include "core/formats/write/writing.h"
#include "core/search/wording.h"

namespace bentscope::ui {
namespace {

/// Above these sizes a property takes seconds or much memory, so it waits to be asked for.
constexpr int kLargestDearUnasked = 16;
constexpr int kLargestUnasked = 22;

QString hexText(const TruthTable& f) {
    return f.variables() > 16 ? "too long to show; use Copy" : qs("0x" + f.hex());
}

QString capitalised(std::string_view label) {
    QString text = qs(label);
    text[0] = text[0].toUpper();
    return text;
}

}  // namespace

PropertiesPanel::PropertiesPanel(const ClassInquiry& inquiry) {
    constexpr std::array<std::pair<const char*, const char*>, DetailCount> kTexts{{
        {"2-rank", "The rank over GF(2) of the matrix f(x ⊕ y)."},
        {"Linearity index", "The dimension of the subspace below; n/2 for Maiorana-McFarland."},
        {"Subspace", "A largest one on which every second derivative is zero."},
        {"Orthogonal class", "Its number in the atlas, or the function that stands for it."},
        {"Orthogonal automorphisms",
         "The substitutions that keep self-duality, and leave f as it is."},
        {"Class size", "The functions orthogonally equivalent to f."},
        {"EA automorphisms", "The affine maps that change f by affine terms at most."},
        {"Hex", "The truth table as a number, f(0) last."},
        {"Trace form", "The function over the field GF(2ⁿ), with the generator t."},
        {"Dual", "The signs of a flat spectrum, as a function."},
        {"Origin", "How the function was made."},
    }};
    grid_->setVerticalSpacing(0);
    grid_->setColumnStretch(1, 1);
    grid_->addWidget(problem_, 0, 0, 1, 2);
    grid_->addWidget(cancel_, 1, 1, Qt::AlignRight);
    for (const bool isWord : {false, true}) {
        if (isWord) addHeading("Is it");
        for (const PropertyRow& row : propertiesOfFunctions())
            if ((row.scale == bentscope::Scale::YesNo) == isWord)
                values_[row.property] = addRow(capitalised(row.label), typeset(qs(row.meaning)));
    }
    for (int i = 0; i < DetailCount; ++i) {
        if (i == Rank) addHeading("Its class");
        if (i == Hex) addHeading("Its table");
        details_[i] = addRow(kTexts[i].first, kTexts[i].second);
    }
    grid_->setRowStretch(grid_->rowCount(), 1);
    problem_->hide();
    cancel_->setAutoRaise(false);
    cancel_->hide();
    setWidget(grid_->parentWidget());
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    setBackgroundRole(QPalette::Base);
    setFocusPolicy(Qt::NoFocus);
    connect(&inquiry, &ClassInquiry::changed, this,
            [this, &inquiry] { showKnownClasses(inquiry); });
}

void PropertiesPanel::addHeading(const QString& text) {
    QLabel* title = heading(text);
    title->setContentsMargins(0, 10, 0, 4);
    grid_->addWidget(title, grid_->rowCount(), 0, 1, 2);
}

Readout* PropertiesPanel::addRow(const QString& name, const QString& meaning) {
    auto* value = embolden(new Readout(name, meaning));
    value->setAlignment(Qt::AlignRight);
    QLabel* term = termLabel({});
    term->setWordWrap(false);
    term->setMinimumWidth(0);
    term->setText(withTermsLinked(name));
    const int first = grid_->rowCount();
    grid_->addWidget(row({term, value}, value), first, 0, 1, 2);
    grid_->addWidget(hintLabel({}, meaning), first + 1, 0, 1, 2);
    grid_->setRowMinimumHeight(first + 2, 5);
    return value;
}

void PropertiesPanel::showKnownClasses(const ClassInquiry& inquiry) {
    if (!inquiry.portrait()) return;
    const Analysis& a = inquiry.portrait()->analysis;
    const auto& [invariants, orthogonal, ea] = inquiry.known();
    // Each starts as the reason that there is no value.
    const auto lacking = [&](std::initializer_list<Detail> details, int limit,
                             const QString& obstacle = {}) {
        for (const Detail detail : details)
            setDetail(detail, !obstacle.isEmpty()   ? obstacle
                              : a.n() > limit       ? QString("up to n = %1").arg(limit)
                              : inquiry.isWorking() ? "working…"
                                                    : "not computed");
    };
    lacking({Rank}, kMaxRankVariables);
    lacking({Linearity, Subspace}, kMaxLinearityVariables);
    lacking({Class, Automorphisms, ClassSize}, kMaxClassVariables,
            a.selfDual || a.antiSelfDual ? "" : "does not apply");
    lacking({EaAutomorphisms}, kMaxClassVariables);
    if (invariants && invariants->rank) setDetail(Rank, qs(grouped(*invariants->rank)));
    if (invariants && invariants->subspace) {
        setDetail(Linearity, QString::number(invariants->subspace->dimension()));
        setDetail(Subspace, qs(basisText(*invariants->subspace)));
    }
    if (orthogonal) {
        setDetail(Class, orthogonal->atlas ? qs("atlas " + grouped(*orthogonal->atlas))
                                           : hexText(orthogonal->canonical));
        setDetail(Automorphisms, qs(grouped(orthogonal->automorphisms)));
        setDetail(ClassSize, qs(grouped(Count(groupOrder(a.n(), Equivalence::Orthogonal) /
                                              orthogonal->automorphisms))));
    }
    if (ea) setDetail(EaAutomorphisms, qs(grouped(ea->automorphisms)));
}

void PropertiesPanel::setPortrait(PortraitPtr portrait) {
    portrait_ = std::move(portrait);
    const Analysis& a = portrait_->analysis;
    const Entry& entry = portrait_->entry;
    setDetail(Hex, hexText(a.function));
    setDetail(Dual, a.dual ? hexText(*a.dual) : "none: not bent");
    const std::string origin = entry.settings ? commandFor(*entry.settings) : entry.origin;
    setDetail(Origin, origin.empty() ? "not recorded" : qs(origin));
    lacking_.clear();
    for (const PropertyRow& row : propertiesOfFunctions()) lacking_.push_back(row.property);
    std::ranges::stable_partition(lacking_, [](Property each) { return !rowOf(each).dearAbove; });
    hasAutocorrelation_ = false;
    emit autocorrelationChanged(nullptr);
    measure(false);
}

void PropertiesPanel::measure(bool all) {
    const int n = portrait_->n();
    problem_->hide();
    due_.clear();
    for (const Property property : lacking_) {
        const PropertyRow& row = rowOf(property);
        const int largestUnasked = row.dearAbove        ? kLargestDearUnasked
                                   : row.takesTransform ? kLargestUnasked
                                                        : kMaxVariables;
        const bool isSlow = n > std::min(largestUnasked, row.listedUpTo) && n <= row.maxVariables;
        if (all || !isSlow) due_.push_back(property);
        values_[property]->display(all || !isSlow ? "working…" : "not computed");
    }
    measureNext();
    findTraceForm();
    autocorrelationJob_.cancel();
    if (hasAutocorrelation_ || (!all && n > kLargestUnasked)) return;
    autocorrelationJob_.start(
        [portrait = portrait_](const std::stop_token&) {
            return std::make_shared<const Spectrum>(autocorrelation(portrait->analysis.spectrum));
        },
        [this](const std::shared_ptr<const Spectrum>& values) {
            hasAutocorrelation_ = true;
            emit autocorrelationChanged(values);
        });
}

void PropertiesPanel::findTraceForm() {
    traceJob_.cancel();
    // The work grows fourfold with each variable, and cannot be stopped.
    constexpr int kLargestTraced = 12;
    if (portrait_->n() > kLargestTraced) return setDetail(Trace, "too long to show; use Copy");
    setDetail(Trace, "working…");
    traceJob_.start(
        [portrait = portrait_](const std::stop_token&) {
            return qs(writeEntries({&portrait->entry, 1}, Notation::Trace))
                .section('#', 0, 0)
                .trimmed();
        },
        std::bind_front(&PropertiesPanel::setDetail, this, Trace));
}

void PropertiesPanel::measureNext() {
    cancel_->setText(due_.empty() ? "Compute" : "Cancel");
    // Small functions are done before the button could be pressed.
    cancel_->setVisible(due_.empty() ? !lacking_.empty() : portrait_->n() > 12);
    if (due_.empty()) return job_.cancel();
    const Property property = due_.front();
    job_.start(
        [property, portrait = portrait_](const std::stop_token& stop) {
            return valueOf(property, portrait->analysis, Control(stop));
        },
        [this, property](const PropertyValue& value) {
            const PropertyRow& row = rowOf(property);
            values_[property]->display(!value ? QString("up to n = %1").arg(row.maxVariables)
                                       : row.scale == bentscope::Scale::Amount
                                           ? qs(grouped(static_cast<std::uint64_t>(*value)))
                                           : qs(valueText(property, value)).replace('-', u'−'));
            std::erase(lacking_, property);
            due_.pop_front();
            measureNext();
        },
        [this, property](const QString& message) {
            showFailure(message);
            values_[property]->display("not computed");
            if (!due_.empty()) due_.pop_front();
            measureNext();
        });
}

void PropertiesPanel::stopMeasuring() {
    for (const Property property : std::exchange(due_, {}))
        values_[property]->display("not computed");
    measureNext();
}

}  // namespace bentscope::ui
