#pragma once

#include <functional>

#include <QWidget>

#include "ui/support/hub.h"

// Forms that describe how to make functions. Each hands over the work, which may be slow.
namespace bentscope::ui {

class CensusTaker;

using Recipe = std::function<Entries()>;
using RecipeTaker = std::function<void(const Recipe&)>;

void askForFamilyMember(QWidget* parent, const RecipeTaker& take);
void askForDirectSum(QWidget* parent, const TruthTable& f, const RecipeTaker& take);
void askForCensus(QWidget* parent, CensusTaker& taker);

}  // namespace bentscope::ui
