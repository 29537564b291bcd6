#pragma once

#include <QFrame>
#include <QGridLayout>

#include "ui/support/readout.h"
#include "ui/support/widgets.h"
#include "ui/views/portrait.h"

namespace bentscope::ui {

/// What the function on show is, in plain words.
class VerdictBar : public QFrame {
public:
    /// A clause of a goal. `holds` is empty while it is being checked.
    struct Tick {
        QString text;
        std::optional<bool> holds;
    };

    /// `actions`, if any, sit at the right.
    explicit VerdictBar(QWidget* actions = nullptr);

    void setPortrait(const PortraitPtr& portrait);
    /// For verdicts that are not about one function, and for an empty page. A headline's leading ✓
    /// or ✗ becomes a badge, and what follows its first · is set as figures beside the conclusion.
    void setText(const QString& headline, const QString& reason, const QString& formula = {});
    /// The clauses stand in the place of the reason.
    void setTicks(const QString& headline, const std::vector<Tick>& ticks,
                  const PortraitPtr& portrait);
    /// A line of the page's own, under the rest.
    void addLine(QWidget* line);
    /// For a presentation: without the actions and the page's own lines.
    void setBare(bool bare);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    void fitToFont();

    /// Empty for what is no verdict.
    std::optional<bool> holds_;
    QWidgetList extras_;
    QGridLayout* grid_ = new QGridLayout(this);
    QLabel* conclusion_ = textLabel("Conclusion");
    QLabel* figures_ = textLabel("Figures");
    QWidget* headline_ = named(row({conclusion_, figures_}, figures_), "Verdict");
    QLabel* reason_ = textLabel("Reason");
    Readout* formula_ = new FormulaLine("Formula on show");
};

}  // namespace bentscope::ui
