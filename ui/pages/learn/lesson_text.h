#pragma once

#include <QTextBrowser>

#include "ui/pages/learn/lesson.h"

namespace bentscope::ui {

/// The text of a step, in the largest type at which all of it fits.
class LessonText : public QTextBrowser {
public:
    LessonText();

    void setStep(const std::string& title, const LessonStep& step, bool done);

protected:
    void changeEvent(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;

private:
    void fit();

    QString shown_;
    /// With the outcome, so that the type stays as it is when that appears.
    QString whole_;
};

}  // namespace bentscope::ui
