#pragma once

#include <QTimer>

#include "ui/library/librarian.h"
#include "ui/panes/class_inquiry.h"
#include "ui/panes/function_pane.h"
#include "ui/support/readout.h"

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
    Readout* text_;
    QToolButton* compare_;
    QToolButton* atlas_;
    QToolButton* work_;
    bool offersAtlas_ = true;
    QTimer ticks_;
    Job fetchJob_;
};

}  // namespace bentscope::ui
