#pragma once

#include <QFrame>
#include <QGridLayout>
#include <QLabel>

#include "ui/support/readout.h"
#include "ui/views/portrait.h"

namespace bentscope::ui {

/// What the function on show is, in plain words.
class VerdictBar : public QFrame {
public:
    /// `actions`, if any, sit at the right.
    explicit VerdictBar(QWidget* actions = nullptr);

    void setPortrait(const PortraitPtr& portrait);
    /// For verdicts that are not about one function, and for an empty page.
    void setText(const QString& headline, const QString& reason, const QString& formula = {});
    /// A line of the page's own, under the rest.
    void addLine(QWidget* line);

private:
    QGridLayout* grid_;
    QLabel* headline_;
    QLabel* reason_;
    Readout* formula_;
};

}  // namespace bentscope::ui
