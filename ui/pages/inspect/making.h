#pragma once

#include "core/census/census.h"
#include "ui/pages/inspect/document.h"
#include "ui/support/dialogs.h"

// The ways to make functions: a form for each, and the census in the background.
namespace bentscope::ui {

/// The functions that the group of this one allows, and that meet the goal of its search. Without a
/// search, those of its kind with at least its nonlinearity.
CensusRequest censusLike(const Entry& entry);

/// Takes a census in the background. It is on show, with the estimate and Stop, while it does.
class CensusTaker : public QWidget {
    Q_OBJECT

public:
    CensusTaker();

    /// `ask` runs on the other thread.
    void start(const std::function<CensusRequest()>& ask);

signals:
    /// Empty once it has ended.
    void progressed(const QString& progress);
    /// The list is null if it is empty.
    void ended(const bentscope::ui::CollectionPtr& list, const QString& outcome);

private:
    void finish();

    QLabel* estimate_ = textLabel("Census estimate");
    std::stop_source stop_;
    Job job_{[this](const QString& message) {
        finish();
        showError(this, message);
    }};
};

/// The work that a form hands over, which may be slow.
using Recipe = std::function<Entries()>;
using RecipeTaker = std::function<void(const Recipe&)>;

void askForFamilyMember(QWidget* parent, const RecipeTaker& take);
void askForDirectSum(QWidget* parent, const TruthTable& f, const RecipeTaker& take);
void askForCensus(QWidget* parent, CensusTaker& taker);

}  // namespace bentscope::ui
