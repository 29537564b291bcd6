#pragma once

#include "ui/panes/pane.h"
#include "ui/run/breeding_story.h"
#include "ui/views/mirror_view.h"
#include "ui/worker/search_runner.h"

namespace bentscope::ui {

class ExhibitView;

/// The last step that a watched run has made, told one moment at a time.
class BreedingPane : public Pane {
    Q_OBJECT

public:
    explicit BreedingPane(const SearchRunner& runner);

    /// To the next moment, or the one before for -1. Returns false if this step has none.
    bool turn(int direction);
    /// Whether a child's score is on show.
    bool isAtEnd() const { return step_ && moment() == Moment::Score; }
    /// It takes the place of the pictures whenever there is no step to tell.
    void setLeader(PortraitPtr portrait) { leader_->setPortrait(std::move(portrait)); }

signals:
    void turned();

private:
    Moment moment() const { return static_cast<Moment>(moments_->currentIndex()); }
    void followRun();
    void showMoment();
    QString notice() const;

    const SearchRunner& runner_;
    BreedingPtr step_;
    QTabBar* moments_ =
        named(new QTabBar, "Moments", "The parts of one step. Step goes through them in turn.");
    QLabel* text_ = textLabel("Step text");
    PopulationView* population_ = new PopulationView;
    std::array<ExhibitView*, 4> exhibits_;
    QWidget* stage_ = row({});
    MirrorView* leader_ = named(new MirrorView, "Mirror of the leader");
};

}  // namespace bentscope::ui
