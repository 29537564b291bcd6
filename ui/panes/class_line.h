#pragma once

#include <QElapsedTimer>

#include "ui/library/librarian.h"
#include "ui/panes/function_pane.h"
#include "ui/support/readout.h"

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

/// The class of the function in a pane, and whether the library knows it.
class ClassLine : public QWidget {
public:
    ClassLine(Hub& hub, FunctionPane& followed,
              ClassInquiry::Scope scope = ClassInquiry::Scope::BentFunctions);

    const ClassInquiry& inquiry() const { return inquiry_; }
    /// For the Atlas page itself.
    void dropAtlasButton();

private:
    void refresh();
    QString findings();
    QString progress() const;
    void compareWithRelative();

    Hub& hub_;
    ClassInquiry inquiry_;
    /// Another function of the library, which the line says that this one is equivalent to.
    std::optional<FunctionId> relative_;
    Readout* text_ =
        new Readout("Class on show",
                    "Functions are in one class if a change of variables turns one into the "
                    "other. An automorphism is such a change that leaves the function as it is.");
    QToolButton* compare_ = toolButton({}, "Compare with the library",
                                       "Show the substitution between the two functions",
                                       [this] { compareWithRelative(); });
    QToolButton* atlas_ =
        toolButton("Atlas", "Show in the atlas", "Find this class on the map",
                   [this] { emit hub_.showInAtlas({inquiry_.portrait()->entry}); });
    QToolButton* work_ =
        toolButton({}, "Cancel or classify", "Stop working out the class, or go on with it",
                   [this] { inquiry_.isWorking() ? inquiry_.cancel() : inquiry_.resume(); });
    bool offersAtlas_ = true;
    Delay ticks_{500, [this] { refresh(); }};
    Job fetchJob_{errorsOver(this)};
};

}  // namespace bentscope::ui
