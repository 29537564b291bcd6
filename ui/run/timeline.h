#pragma once

#include <QButtonGroup>
#include <QSlider>

#include "core/search/result.h"
#include "ui/support/widgets.h"

// The ways back from a function: to an earlier leader, and to an earlier step of its route.
namespace bentscope::ui {

/// A slider over the leaders of a run. At its right end it follows the run, and anywhere else it
/// says that it does not, beside a button that goes back.
class Timeline : public QWidget {
    Q_OBJECT

public:
    Timeline();

    void setHistory(const History& history);
    /// What the views show in place of a leader; empty if they show one. Any move ends that.
    void setAside(const QString& what);
    bool isAside() const { return !aside_.isEmpty(); }
    /// To the leader after so many evaluations.
    void goTo(double evaluation);
    void goToEnd();
    bool isAtEnd() const { return slider_->value() == slider_->maximum(); }
    /// Null where there is none.
    CandidatePtr chosen() const { return at(slider_->value()); }
    CandidatePtr beforeChosen() const { return at(slider_->value() - 1); }

signals:
    void moved();

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    CandidatePtr at(int index) const {
        return index >= 0 && index < std::ssize(bests_) ? bests_[index] : nullptr;
    }
    bool isAway() const { return !bests_.empty() && (isAside() || !isAtEnd()); }
    void moveTo(int index);
    void relabel();

    std::vector<CandidatePtr> bests_;
    std::size_t solutions_ = 0;
    QString aside_;
    QSlider* slider_ =
        named(new QSlider(Qt::Horizontal), "Timeline",
              "Drag back, or click a chart, to see an earlier leader. The right end follows "
              "the run.");
    QLabel* label_ = named(new QLabel, "Moment");
    QPushButton* back_ = button("Back to now", "Show where the run is now", [this] { goToEnd(); });
};

/// The steps of a route, as buttons in a row.
class RouteStrip : public QWidget {
public:
    /// `choose` is told of a click on a step.
    explicit RouteStrip(const std::function<void(std::size_t step)>& choose);

    void setRoute(const Candidate& candidate, std::size_t chosen);

private:
    QButtonGroup steps_;
};

}  // namespace bentscope::ui
