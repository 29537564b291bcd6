#include "ui/pages/library/library_page.h"

#include <QHeaderView>
#include <QScopedValueRollback>
#include <QShortcut>

#include "core/classes/classify.h"
#include "ui/panes/class_line.h"

namespace bentscope::ui {

LibraryPage::LibraryPage(Hub& hub) : Page(hub) {
    arrangeList();
    lock_->hide();
    verdict_->addLine(new ClassLine(hub, *function_, ClassInquiry::Scope::AllFunctions));
    actions_->follow(*function_);
    setFrame(sidebar(filters_), verdict_, column({lock_, panes_}, panes_));

    onEvents(this, {QEvent::Show}, [this] {
        followLibrarian();
        if (chosen_ == 0) restoreSelection();
        preview();
    });
    watchFields(filters_, [this] { applyFilter(); });
    connect(&librarian_, &Librarian::changed, this, &LibraryPage::followLibrarian);
    connect(&librarian_, &Librarian::failed, this, errorsOver(this));
    connect(&librarian_, &Librarian::kept, this, [this] {
        // Whoever comes to the page next is looking for what was just kept.
        if (!isVisible()) chosen_ = 0;
    });
    connect(&model_, &QAbstractItemModel::modelAboutToBeReset, this, [this] {
        const std::vector<FunctionId> ids = selectedIds();
        selected_ = {ids.begin(), ids.end()};
    });
    connect(&model_, &QAbstractItemModel::modelReset, this, &LibraryPage::restoreSelection);
    connect(&model_, &LibraryModel::refreshed, this, &LibraryPage::showTally);
    connect(&model_, &LibraryModel::refreshed, this, &LibraryPage::measureMore);
    connect(&model_, &LibraryModel::refreshed, this, &LibraryPage::preview);
    connect(
        &model_, &LibraryModel::renameRequested, this,
        [this](FunctionId id, const QString& from, const QString& to) {
            change(
                "renaming",
                [=](Library& library, bool forwards) { library.rename(id, forwards ? to : from); },
                QString("Renamed #%1.").arg(id));
        });
    connect(view_->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [this](const QModelIndex& current) {
                if (restoring_ || !current.isValid()) return;
                chosen_ = model_.at(current.row()).id;
                preview();
            });
    connect(view_->selectionModel(), &QItemSelectionModel::selectionChanged, this, [this] {
        if (!restoring_) preview();
    });
    connect(view_, &QTableView::activated, this, [this] { actions_->sendTo(&Hub::inspect); });
    connect(view_, &QWidget::customContextMenuRequested, this, &LibraryPage::showMenu);
    connect(view_->itemDelegate(), &QAbstractItemDelegate::closeEditor, this,
            &LibraryPage::followLibrarian, Qt::QueuedConnection);
    view_->sortByColumn(static_cast<int>(LibraryColumn::Number), Qt::DescendingOrder);
    view_->setSortingEnabled(true);
}

void LibraryPage::arrangeList() {
    view_->setEditTriggers(QAbstractItemView::EditKeyPressed | QAbstractItemView::SelectedClicked);
    view_->setContextMenuPolicy(Qt::CustomContextMenu);
    constexpr auto kWidest = names("0000", "projection, fast, seed 000", "000",
                                   "balanced, past the record ", "atlas 00,000", "", "", "", "", "",
                                   "", "", "", "projection, fast, seed 0000000000", "0000-00-00");
    static_assert(kWidest.size() == namesOf(LibraryColumn{}).size());
    for (int i = 0; i < std::ssize(kWidest); ++i)
        view_->setColumnWidth(i, std::max(view_->horizontalHeader()->sectionSizeHint(i),
                                          fontMetrics().horizontalAdvance(qs(kWidest[i])) + 10));
    view_->hideColumn(static_cast<int>(LibraryColumn::Members));
    new QShortcut(QKeySequence::Delete, view_, this, &LibraryPage::deleteSelection,
                  Qt::WidgetShortcut);
    new QShortcut(Qt::Key_F2, view_, this, &LibraryPage::renameCurrent, Qt::WidgetShortcut);
    count_->setObjectName("Library count");
    count_->setMargin(4);
    list_->addView("Library", view_,
                   "Every find is kept here. A double click opens one in Inspect.");
    list_->addFooter(count_);
    count_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    list_->addTool(classify_);
    list_->addTool(toolButton("Rename", "Rename", "Name the selected function (F2)",
                              [this] { renameCurrent(); }));
    list_->addTool(toolButton("Delete", "Delete",
                              "Delete the selection (Del); Ctrl+Z brings it back",
                              [this] { deleteSelection(); }));
}

void LibraryPage::setPresenting(bool presenting) {
    const int share = presenting ? 100 - kListShare : kListShare;
    panes_->setSizes({1000 * share, 1000 * (100 - share)});
}

void LibraryPage::followLibrarian() {
    setRunning(librarian_.isClassifying());
    if (!isVisible()) return;
    showProblem(librarian_.problem());
    const bool wasLocked = !lock_->isHidden();
    showIfAny(lock_,
              librarian_.isLocked()
                  ? "Another program has locked the library. Finds are set aside, and added when "
                    "the lock goes. Renaming and deleting wait too, but are given up if you quit."
                  : "");
    if (wasLocked && !librarian_.isLocked()) {
        previewed_ = {};
        preview();
    }
    // New rows would end a renaming that is under way.
    const auto* editor = view_->findChild<QLineEdit*>();
    if (librarian_.catalogue() && (editor == nullptr || editor->isHidden()))
        model_.setCatalogue(librarian_.catalogue());
    showTally();
}

void LibraryPage::showProblem(const QString& problem) {
    layout()->itemAt(0)->widget()->setVisible(problem.isEmpty());
    delete std::exchange(problem_, nullptr);
    if (problem.isEmpty()) return;
    problem_ =
        textLabel("Library problem",
                  problem + "\n\nThe other pages work without it. Export what you want to keep.");
    problem_->setAlignment(Qt::AlignCenter);
    layout()->addWidget(problem_);
}

void LibraryPage::applyFilter() {
    std::optional<LibraryFilter> filter;
    filterProblem_ = problemOf([&] { filter = filters_->filter(); });
    view_->setColumnHidden(static_cast<int>(LibraryColumn::Members), !filter || !filter->grouped);
    measureJob_.cancel();
    measuring_ = false;
    model_.setFilter(std::move(filter));
}

void LibraryPage::measureMore() {
    if (model_.unmeasured().empty() || std::exchange(measuring_, true)) return;
    measureJob_.start(
        std::bind_front(measureSome, librarian_.path(), model_.unmeasured(), model_.goal()),
        [this](const Measurements& measured) {
            measuring_ = false;
            model_.addMeasurements(measured);
        });
}

void LibraryPage::restoreSelection() {
    const int rows = model_.rowCount({});
    if (rows == 0) return;
    const QScopedValueRollback guard(restoring_, true);
    int current = 0;
    while (current < rows && model_.at(current).id != chosen_) ++current;
    if (current == rows) {
        chosen_ = 0;
        current = 0;
        selected_.clear();
    }
    std::vector<int> selection;
    for (int row = 0; row < rows; ++row)
        if (row == current || selected_.contains(model_.at(row).id)) selection.push_back(row);
    // Finds that arrive must not pull the list away from where the user has scrolled to.
    view_->setAutoScroll(false);
    view_->selectionModel()->setCurrentIndex(model_.index(current, 0),
                                             QItemSelectionModel::NoUpdate);
    view_->setAutoScroll(true);
    selectRowsOf(*view_, selection);
}

void LibraryPage::showTally() {
    const auto [functions, classes, unclassified, undecided] = model_.tally();
    const bool working = librarian_.isClassifying();
    std::string text = counted(functions, "function");
    if (classes > 0 && unclassified == 0) text = classesText(functions, classes);
    if (unclassified > 0)
        text += fmt::format(": {} in {}, {} {}", grouped(functions - unclassified),
                            counted(classes, "class"), grouped(unclassified),
                            working ? "not classified yet…" : "not classified");
    if (undecided > 0) text += fmt::format("; {} left out as undecided", grouped(undecided));
    if (const std::size_t due = model_.unmeasured().size(); due > 0)
        text = fmt::format("{} so far; {} still to test…", counted(functions, "function"),
                           grouped(due));
    count_->setText(librarian_.catalogue() ? qs(text) : QString());
    classify_->setText(working ? "Pause" : "Classify");
    classify_->setVisible(
        librarian_.catalogue() &&
        std::ranges::any_of(librarian_.catalogue()->functions, &KeptFunction::awaitsClasses));
}

/// The cursor's row, unless the selection leaves it out: Copy must give the function on show.
const KeptFunction* LibraryPage::shown() const {
    const QModelIndex cursor = view_->currentIndex();
    const QItemSelection selection = view_->selectionModel()->selection();
    if (!selection.isEmpty() && !selection.contains(cursor))
        return &model_.at(selection.front().top());
    return cursor.isValid() ? &model_.at(cursor.row()) : nullptr;
}

void LibraryPage::preview() {
    if (shown() == nullptr) {
        previewJob_.cancel();
        previewed_ = {};
        function_->setPortrait(nullptr);
        if (!librarian_.catalogue()) return verdict_->setText("Opening the library…", {});
        if (!model_.unmeasured().empty()) return verdict_->setText("Testing the goal…", {});
        if (model_.tally().undecided > 0)
            return verdict_->setText(
                "No function is known to match.",
                "For some, the goal hangs on a value that is not computed at their size.");
        return verdict_->setText("No function matches.",
                                 filterProblem_.isEmpty()
                                     ? "Loosen the filter, or find some on the Evolve page."
                                     : filterProblem_);
    }
    const KeptFunction& current = *shown();
    const std::pair wanted(current.id, current.name);
    if (std::exchange(previewed_, wanted) == wanted) return;
    // Copy already takes this row, so the last one goes at once. A quick read does not flicker.
    holdPicture(true);
    function_->setPortrait(nullptr);
    verdict_->setText(QString("Reading #%1…").arg(current.id), " ");
    previewJob_.start(
        [fetch = librarian_.fetcher({current.id})](const std::stop_token& stop) {
            return std::make_shared<const Portrait>(std::move(fetch(stop).front()));
        },
        [this](const PortraitPtr& portrait) {
            function_->setPortrait(portrait);
            verdict_->setPortrait(portrait);
            holdPicture(false);
        },
        [this](const QString& message) {
            verdict_->setText("✗ This function cannot be shown.", message);
        });
}

void LibraryPage::holdPicture(bool hold) {
    function_->setUpdatesEnabled(!hold);
    verdict_->setUpdatesEnabled(!hold);
    hold ? held_.start() : held_.stop();
}

void LibraryPage::showMenu(const QPoint& place) {
    if (!view_->currentIndex().isValid()) return;
    const KeptFunction& current = model_.at(view_->currentIndex().row());
    auto* menu = named(new QMenu(this), "Library menu");
    menu->setAttribute(Qt::WA_DeleteOnClose);
    menu->addAction("Open in Inspect", this, [this] { actions_->sendTo(&Hub::inspect); });
    menu->addAction(selectedIds().size() == 2 ? "Compare these two" : "Compare with another", this,
                    [this] { actions_->sendTo(&Hub::compare); });
    menu->addAction("List its class", this, [this, id = current.id] { filters_->showClassOf(id); })
        ->setEnabled(current.classUnder(model_.equivalence()) != nullptr);
    menu->addSeparator();
    actions_->fillExportMenu(*menu->addMenu("Export"));
    actions_->fillCopyMenu(*menu->addMenu("Copy"));
    actions_->fillSendMenu(*menu->addMenu("Send to"));
    menu->addSeparator();
    menu->addAction("Rename", this, &LibraryPage::renameCurrent);
    menu->addAction("Delete", this, &LibraryPage::deleteSelection);
    menu->popup(view_->viewport()->mapToGlobal(place));
}

void LibraryPage::renameCurrent() {
    if (view_->currentIndex().isValid())
        view_->edit(view_->currentIndex().siblingAtColumn(static_cast<int>(LibraryColumn::Name)));
}

void LibraryPage::deleteSelection() {
    const std::vector<FunctionId> ids = selectedIds();
    if (ids.empty()) return;
    const QString count = qs(counted(ids.size(), "function"));
    change(
        "deleting " + count,
        [ids](Library& library, bool forwards) { library.setDeleted(ids, forwards); },
        "Deleted " + count + ". Undo (Ctrl+Z) restores.");
}

void LibraryPage::change(const QString& what, const std::function<void(Library&, bool)>& action,
                         const QString& done) {
    history_.push(new Undoable(what, [=, this](bool forwards) {
        librarian_.change([=](Library& library) { action(library, forwards); },
                          [=, this] { emit hub_.say(forwards ? done : "Undid " + what + '.'); });
    }));
}

FunctionActions::Fetch LibraryPage::chosenFunctions() const {
    const std::vector<FunctionId> ids = selectedIds();
    return librarian_.fetcher(ids.empty() && shown() ? std::vector{shown()->id} : ids);
}

std::vector<FunctionId> LibraryPage::selectedIds() const {
    return mapped(selectedRowsOf(*view_), [this](int row) { return model_.at(row).id; });
}

}  // namespace bentscope::ui
