#pragma once

#include <QListView>

#include "ui/kept/run_keeper.h"
#include "ui/run/run_charts.h"
#include "ui/support/icons.h"
#include "ui/support/widgets.h"

namespace bentscope::ui {

/// The kept runs. The chosen one is the runner's, and a tick puts a run on the charts.
class RunList : public QWidget {
    Q_OBJECT

public:
    /// The ticks are remembered under `key`.
    RunList(RunKeeper& keeper, const SearchRunner& runner, QString key);

    /// The ticked runs, lowest number first. With no tick, the runner's own is drawn.
    Compared compared() const;
    /// A run that begins while others are compared joins them.
    void tickOwnIfComparing();
    /// That run stays the chosen one, so that it can be removed, until another begins.
    void noteUnopened(const std::string& key, const QString& note);

signals:
    void chosen(const std::string& key);
    void ticksChanged();

private:
    class Model;

    void followKeeper();
    void followRunner();
    const std::string& chosenKey() const { return unopened_.empty() ? runner_.key() : unopened_; }
    QModelIndex ownRow() const;
    void removeChosen();

    RunKeeper& keeper_;
    const SearchRunner& runner_;
    Model* model_;
    QListView* view_;
    QToolButton* remove_ = toolButton(
        "Remove", "Remove run", "Forget the run on show (Del). What it found stays in the library.",
        [this] { removeChosen(); });
    QLabel* trouble_ = new IconLabel("Runs note", Icon::Warning);
    std::string unopened_;
    QString unopenedNote_;
    bool following_ = false;
};

}  // namespace bentscope::ui
