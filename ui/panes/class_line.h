#pragma once

#include "ui/library/librarian.h"
#include "ui/panes/class_inquiry.h"
#include "ui/panes/function_pane.h"
#include "ui/support/dialogs.h"
#include "ui/support/readout.h"
#include "ui/support/widgets.h"

namespace bentscope::ui {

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
