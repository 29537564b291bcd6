#pragma once

#include <QLabel>
#include <QSlider>

#include "core/search/history.h"

namespace bentscope::ui {

/// A slider over the bests of a run. At its right end it follows the run.
class Timeline : public QWidget {
    Q_OBJECT

public:
    Timeline();

    void setBests(std::vector<CandidatePtr> bests);
    bool isAtEnd() const { return slider_->value() == slider_->maximum(); }
    /// Null where there is none.
    CandidatePtr chosen() const { return at(slider_->value()); }
    CandidatePtr beforeChosen() const { return at(slider_->value() - 1); }

signals:
    void moved();

private:
    CandidatePtr at(int index) const {
        return index >= 0 && index < std::ssize(bests_) ? bests_[index] : nullptr;
    }
    void relabel();

    std::vector<CandidatePtr> bests_;
    QSlider* slider_;
    QLabel* label_;
};

}  // namespace bentscope::ui
