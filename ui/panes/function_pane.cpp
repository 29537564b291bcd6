#include "ui/panes/function_pane.h"

namespace bentscope::ui {
namespace {

/// From here on there are more cells than the eye can count.
constexpr int kLeastForHistogram = 11;
/// And from here on more stems than pixels.
constexpr int kLeastCrowded = 9;

QString mirrorExplanation(const Analysis& analysis) {
    if (analysis.selfDual) return "One picture twice: the function is its own dual.";
    if (analysis.antiSelfDual) return "A picture and its negative: the dual is the complement.";
    return analysis.bent() ? "The spectrum is flat, and its signs are the dual function."
                           : "A flat spectrum would have only the truth table's two colours.";
}

}  // namespace

SpectrumPlot* makeWalshPlot() {
    return new SpectrumPlot("Walsh spectrum", "a", "W(a)");
}

void showWalsh(SpectrumPlot& plot, const PortraitPtr& portrait) {
    if (!portrait) return plot.setValues(nullptr);
    plot.setValues({portrait, &portrait->analysis.spectrum},
                   portrait->allowedPeak.value_or(std::sqrt(rowCount(portrait->n()))),
                   portrait->allowedPeak.has_value());
}

FunctionPane::FunctionPane() {
    addView("Mirror", mirror_);
    addView("Table", table_, "The exact values, row by row.");
    addView("Spectrum", spectrum_);
    addView("Histogram", histogram_);
    offerView(histogram_, false);
    marks_->setCheckable(true);
    marks_->setChecked(true);
    connect(marks_, &QAction::toggled, mirror_, &MirrorView::setMarksShown);

    connect(this, &Pane::viewChanged, this, &FunctionPane::fillCurrentView);
    connect(table_, &SpectrumTable::rowChosen, mirror_, &MirrorView::moveCursor);
    connect(mirror_, &MirrorView::cursorMoved, this, [this](Row row) {
        if (currentView() == table_) table_->showRow(row);
    });
    setPortrait(nullptr);
}

void FunctionPane::setPortrait(PortraitPtr portrait) {
    portrait_ = std::move(portrait);
    mirror_->setPortrait(portrait_);
    nextMismatch_->setEnabled(portrait_ && portrait_->mismatches.count() > 0);
    if (portrait_ && isGuided_) {
        explain(mirror_, mirrorExplanation(portrait_->analysis));
        explain(spectrum_, portrait_->allowedPeak
                               ? QString("The goal allows |W| ≤ %1 (green). A cross lies outside.")
                                     .arg(*portrait_->allowedPeak, 0, 'f', 0)
                               : "A flat spectrum would end on the dashed lines.");
        const int n = portrait_->n();
        offerView(histogram_, n >= kLeastCrowded);
        leadWith(n >= (portrait_->target ? kLeastForHistogram : kLeastCrowded) ? histogram_
                 : portrait_->allowedPeak ? static_cast<QWidget*>(spectrum_)
                                          : mirror_);
    }
    fillCurrentView();
    emit portraitChanged();
}

/// Views behind a tab are filled when they come forward.
void FunctionPane::fillCurrentView() {
    table_->setPortrait(currentView() == table_ ? portrait_ : nullptr);
    if (const auto row = mirror_->cursorRow()) table_->showRow(*row);
    if (currentView() == spectrum_) showWalsh(*spectrum_, portrait_);
    if (currentView() == histogram_) histogram_->setPortrait(portrait_);
    explain(histogram_, histogram_->explanation());
    if (sum_ != nullptr) fillWalshSum();
}

void FunctionPane::offerWalshSum() {
    sum_ = new WalshSumView;
    closeSum_ = toolButton("Hide the sum", "Hide the sum", {}, [this] { setWalshSumShown(false); });
    addTool(closeSum_);
    addAction("Explain the value at the cursor", this, [this] { setWalshSumShown(true); });
    addFooter(sum_, 62);
    connect(mirror_, &MirrorView::cursorMoved, this, &FunctionPane::fillWalshSum);
    connect(mirror_, &MirrorView::spectrumClicked, this, [this] { setWalshSumShown(true); });
    fillWalshSum();
}

void FunctionPane::setWalshSumShown(bool shown) {
    showsSum_ = shown;
    fillWalshSum();
}

void FunctionPane::fillWalshSum() {
    sum_->setVisible(showsSum_ && (currentView() == mirror_ || currentView() == table_));
    closeSum_->setHidden(sum_->isHidden() || !isGuided_);
    if (sum_->isHidden() || !portrait_) {
        sumJob_.cancel();
        return sum_->setSum(nullptr);
    }
    sumJob_.start(
        [portrait = portrait_, a = mirror_->cursorRow().value_or(0)](const std::stop_token&) {
            return std::make_shared<const WalshSum>(portrait->entry.function, a);
        },
        std::bind_front(&WalshSumView::setSum, sum_));
}

}  // namespace bentscope::ui
