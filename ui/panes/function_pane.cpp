#include "ui/panes/function_pane.h"

#include <cmath>

#include "ui/support/icons.h"
#include "ui/support/widgets.h"

namespace bentscope::ui {

SpectrumPlot* makeWalshPlot() {
    return new SpectrumPlot("Walsh spectrum", "a  (dashed: the level of a bent function)", "W(a)");
}

void showWalsh(SpectrumPlot& plot, const PortraitPtr& portrait) {
    if (!portrait) return plot.setValues(nullptr, std::nullopt);
    plot.setValues({portrait, &portrait->analysis.spectrum}, std::sqrt(rowCount(portrait->n())));
}

FunctionPane::FunctionPane() {
    addView("Mirror", mirror_,
            "A self-dual function shows the same picture twice, and an anti-self-dual one its "
            "negative");
    addView("Table", table_, "The exact values, row by row");
    addView("Spectrum", spectrum_, "The Walsh spectrum; scroll to zoom and drag to pan");

    marks_ = iconButton(Icon::Flag, "Mark mismatches",
                        "Mark the spectrum values that are not as the target wants", {});
    marks_->setCheckable(true);
    marks_->setChecked(true);
    connect(marks_, &QToolButton::toggled, mirror_, &MirrorView::setMarksShown);
    mismatchTools_ = {
        iconButton(Icon::Previous, "Previous mismatch", "Go to the previous mismatch (P)",
                   [this] { mirror_->seekMismatch(-1); }),
        iconButton(Icon::Next, "Next mismatch", "Go to the next mismatch (N)",
                   [this] { mirror_->seekMismatch(1); })};
    addTool(marks_, {mirror_});
    for (QWidget* tool : mismatchTools_) addTool(tool, {mirror_, table_});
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
    for (QWidget* tool : mismatchTools_)
        tool->setEnabled(portrait_ && portrait_->mismatches.count() > 0);
    fillCurrentView();
    emit portraitChanged();
}

/// Views behind a tab are filled when they come forward.
void FunctionPane::fillCurrentView() {
    table_->setPortrait(currentView() == table_ ? portrait_ : nullptr);
    if (const auto row = mirror_->cursorRow()) table_->showRow(*row);
    if (currentView() == spectrum_) showWalsh(*spectrum_, portrait_);
    if (sum_ != nullptr) fillWalshSum();
}

void FunctionPane::offerWalshSum() {
    sum_ = new WalshSumView;
    sumTool_ = iconButton(Icon::Sum, "Explain the value",
                          "Show the sum that gives the spectrum's value at the cursor", {});
    sumTool_->setCheckable(true);
    addTool(sumTool_, {mirror_, table_});
    addFooter(sum_, 62);
    connect(sumTool_, &QToolButton::toggled, this, &FunctionPane::fillWalshSum);
    connect(mirror_, &MirrorView::cursorMoved, this, &FunctionPane::fillWalshSum);
    connect(mirror_, &MirrorView::spectrumClicked, this, [this] { setWalshSumShown(true); });
    fillWalshSum();
}

void FunctionPane::fillWalshSum() {
    sum_->setVisible(sumTool_->isChecked() && !sumTool_->isHidden());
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
