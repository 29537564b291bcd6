#pragma once

#include <QFrame>
#include <QGridLayout>

#include "ui/support/glossary.h"
#include "ui/support/readout.h"
#include "ui/support/widgets.h"
#include "ui/views/portrait.h"

namespace bentscope::ui {

/// The answer of a page, in plain words.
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
    /// For verdicts that are not about one function, and for an empty page. A headline's leading ✓,
    /// ✗ or … becomes a badge, and what follows its first · is set as figures beside the
    /// conclusion.
    void setText(const QString& headline, const QString& reason, const QString& formula = {});
    /// The clauses stand in the place of the reason.
    void setTicks(const QString& headline, const std::vector<Tick>& ticks,
                  const PortraitPtr& portrait);
    /// While there is a text, work goes on, and the text stands in the place of the conclusion.
    void setProgress(const QString& text);
    /// While there is a reason, the answer is greyed, and the reason stands beside it.
    void setOutdated(const QString& reason);
    /// A line of the page's own, under the rest.
    enum class OnStage { Hidden, Shown };
    void addLine(QWidget* line, OnStage onStage = OnStage::Hidden);
    /// For a presentation: without the actions and the page's own lines.
    void setBare(bool bare);

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    enum class Badge { None, Yes, No, Working };

    void refresh();
    void fitToFont();

    QString said_;
    QString why_;
    std::vector<Tick> ticks_;
    QString progress_;
    QString outdated_;
    Badge badge_ = Badge::None;
    QWidgetList extras_;
    QGridLayout* grid_ = new QGridLayout(this);
    QLabel* conclusion_ = textLabel("Conclusion");
    QLabel* figures_ = termLabel("Figures");
    QWidget* headline_ = named(row({conclusion_, figures_}, figures_), "Verdict");
    QLabel* reason_ = termLabel("Reason");
    Readout* formula_ = new FormulaLine("Formula on show");
};

}  // namespace bentscope::ui
