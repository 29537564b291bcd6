#pragma once

#include <QElapsedTimer>

#include "ui/library/known_classes.h"
#include "ui/views/portrait.h"
#include "ui/worker/job.h"

namespace bentscope::ui {

/// Works out the invariants and classes of the function on show, in the background.
class ClassInquiry : public QObject {
    Q_OBJECT

public:
    /// A search shows many functions that are not bent, each for a moment.
    enum class Scope { BentFunctions, AllFunctions };

    explicit ClassInquiry(Scope scope);

    /// Starts on it, unless that would take long enough to be asked for.
    void setPortrait(PortraitPtr portrait);
    void resume();
    void cancel();

    /// Null if the function is out of scope.
    const PortraitPtr& portrait() const { return portrait_; }
    const KnownClasses& known() const { return known_; }
    bool isWorking() const { return working_; }
    /// The step under way, or the one that `resume` would take.
    std::optional<ClassStep> nextStep() const {
        return due_.empty() ? std::nullopt : std::optional(due_.front());
    }
    /// Since work last started.
    qint64 secondsSpent() const { return clock_.elapsed() / 1000; }
    /// Why the work stopped, if it failed.
    const QString& problem() const { return problem_; }

signals:
    void changed();

private:
    void takeNextStep();

    Scope scope_;
    PortraitPtr portrait_;
    KnownClasses known_;
    std::vector<ClassStep> due_;
    bool working_ = false;
    QElapsedTimer clock_;
    QString problem_;
    Job job_;
};

}  // namespace bentscope::ui
