#pragma once

#include "ui/panes/pane.h"
#include "ui/support/dialogs.h"
#include "ui/support/hub.h"
#include "ui/views/mirror_view.h"
#include "ui/views/spectrum_plot.h"
#include "ui/views/spectrum_table.h"
#include "ui/views/walsh_sum_view.h"
#include "ui/worker/job.h"

namespace bentscope::ui {

SpectrumPlot* makeWalshPlot();
void showWalsh(SpectrumPlot& plot, const PortraitPtr& portrait);

/// The mirror, the exact table and the spectrum of one function.
class FunctionPane : public Pane {
    Q_OBJECT

public:
    FunctionPane();

    void setPortrait(PortraitPtr portrait);
    void setMarksShown(bool shown) { marks_->setChecked(shown); }
    /// From then on, a click on the spectrum opens the sum that gives the value at the cursor.
    void offerWalshSum();
    void setWalshSumShown(bool shown) { sumTool_->setChecked(shown); }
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
    MirrorView* mirror_ = new MirrorView;
    SpectrumTable* table_ = new SpectrumTable;
    SpectrumPlot* spectrum_ = makeWalshPlot();
    QToolButton* marks_;
    std::vector<QWidget*> mismatchTools_;
    WalshSumView* sum_ = nullptr;
    QToolButton* sumTool_ = nullptr;
    Job sumJob_{errorsOver(this)};
};

}  // namespace bentscope::ui
