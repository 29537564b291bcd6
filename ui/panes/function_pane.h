#pragma once

#include "ui/panes/pane.h"
#include "ui/support/dialogs.h"
#include "ui/support/hub.h"
#include "ui/views/mirror_view.h"
#include "ui/views/spectrum_plot.h"
#include "ui/views/walsh_views.h"
#include "ui/worker/job.h"

namespace bentscope::ui {

SpectrumPlot* makeWalshPlot();
void showWalsh(SpectrumPlot& plot, const PortraitPtr& portrait);

/// The mirror, the exact table and the spectrum of one function. It leads with the view that suits
/// the size and the goal.
class FunctionPane : public Pane {
    Q_OBJECT

public:
    FunctionPane();

    void setPortrait(PortraitPtr portrait);
    void setMarksShown(bool shown) { marks_->setChecked(shown); }
    /// From then on, a click on the spectrum opens the sum that gives the value at the cursor.
    void offerWalshSum();
    /// For a lesson, which chooses the view and has its own words for it.
    void leaveUnguided() { isGuided_ = false; }
    void setWalshSumShown(bool shown);
    const PortraitPtr& portrait() const { return portrait_; }
    /// The function on show, if there is one.
    Entries entries() const { return portrait_ ? Entries{portrait_->entry} : Entries(); }
    MirrorView* mirror() const { return mirror_; }
    SpectrumPlot* spectrum() const { return spectrum_; }

signals:
    void portraitChanged();

private:
    void fillCurrentView();
    void fillWalshSum();

    PortraitPtr portrait_;
    bool isGuided_ = true;
    MirrorView* mirror_ = new MirrorView;
    SpectrumTable* table_ = new SpectrumTable;
    SpectrumPlot* spectrum_ = makeWalshPlot();
    Histogram* histogram_ = new Histogram;
    QAction* marks_ = addAction("Mark mismatches");
    QAction* nextMismatch_ =
        addAction("Next mismatch\tN", this, [this] { mirror_->seekMismatch(1); });
    WalshSumView* sum_ = nullptr;
    QToolButton* closeSum_ = nullptr;
    bool showsSum_ = false;
    Job sumJob_{errorsOver(this)};
};

}  // namespace bentscope::ui
