#include "ui/pages/library/library_page.h"

#include <QHeaderView>
#include <QShortcut>

#include "core/formats/read/reading.h"
#include "core/support/text.h"
#include "ui/support/dialogs.h"
#include "ui/support/resources.h"
#include "ui/views/table_view.h"

namespace bentscope::ui {
namespace {

/// In percent of the width. In a presentation the mirror has this much.
constexpr int kListShare = 64;

class LibraryChange : public QUndoCommand {
public:
    LibraryChange(const QString& what, std::function<bool(bool)> apply)
        : QUndoCommand(what), apply_(std::move(apply)) {}
    void undo() override { apply_(false); }
    void redo() override { setObsolete(!apply_(true)); }

private:
    std::function<bool(bool)> apply_;
};

Entries examples() {
    Entries entries = readText(resourceText("examples/library.json")).entries;
    std::ranges::reverse(entries);
    return entries;
}

}  // namespace

LibraryPage::LibraryPage(Hub& hub) : hub_(hub) {
    writer_.setMaxThreadCount(1);
    connect(&hub_, &Hub::keep, this,
            [this](const Entries& entries) { keep([entries] { return entries; }); });
    connect(&hub_, &Hub::found, this,
            [this](const Settings& settings, const std::vector<CandidatePtr>& solutions) {
                keep([settings, solutions] {
                    Entries entries;
                    for (const CandidatePtr& solution : solutions)
                        entries.push_back(entryOf(settings, *solution));
                    return entries;
                });
            });
    try {
        library_ = std::make_unique<Library>(Library::usualPath(), examples());
    } catch (const Error& error) {
        QLabel* problem =
            textLabel("Library problem",
                      messageOf(error) +
                          "\n\nThe other pages work without it. Export what you want to keep.");
        problem->setAlignment(Qt::AlignCenter);
        setContent(problem);
        return;
    }
    model_ = std::make_unique<LibraryModel>(*library_);
    build();
    connect(model_.get(), &LibraryModel::failed, &hub_, &Hub::say);
    connect(model_.get(), &QAbstractItemModel::modelReset, this, &LibraryPage::restoreSelection);
    // Queued, because the model must not be reset from inside its own editor.
    connect(
        model_.get(), &LibraryModel::renameRequested, this,
        [this](FunctionId id, const QString& from, const QString& to) {
            change("renaming",
                   [=, this](bool forwards) { library_->rename(id, forwards ? to : from); });
        },
        Qt::QueuedConnection);
    connect(view_->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            &LibraryPage::preview);
    connect(view_, &QTableView::activated, this, [this] {
        attempt(this, [this] {
            if (const Entries entries = selectedEntries(); !entries.empty())
                emit hub_.inspect(entries);
        });
    });
    connect(&watch_, &QTimer::timeout, this, &LibraryPage::reloadIfChanged);
    watch_.start(1000);
    view_->sortByColumn(static_cast<int>(LibraryColumn::Added), Qt::DescendingOrder);
    view_->setSortingEnabled(true);
}

void LibraryPage::build() {
    text_ = optionalEdit("Search", "Part of a name or a source", "Search names and sources");
    text_->setClearButtonEnabled(true);
    n_ = spinBox("n", "Only functions of this many variables", 0, kMaxVariables, 0);
    n_->setSpecialValueText("any");
    verdictChoice_ = new Choice<Verdict>("Kind", "Only functions with this verdict", "any verdict");
    minDegree_ =
        spinBox("Min. degree", "Only functions of this degree or more", 0, kMaxVariables, 0);
    minDegree_->setSpecialValueText("any");
    rotation_ = named(new QCheckBox("Rotation symmetric"), "Rotation symmetric",
                      "Only functions that a cyclic shift of the variables leaves unchanged");
    QWidget* filters = row({text_, new QLabel("n"), n_, verdictChoice_, new QLabel("Min. degree"),
                            minDegree_, rotation_},
                           text_);
    watchFields(filters, [this] { applyFilter(); });

    view_ = plainTableView("Library list", model_.get());
    view_->setEditTriggers(QAbstractItemView::EditKeyPressed | QAbstractItemView::SelectedClicked);
    view_->horizontalHeader()->setSectionResizeMode(static_cast<int>(LibraryColumn::Source),
                                                    QHeaderView::Stretch);
    const std::array widths{"x1x2 + x3x4: the first example",
                            "000",
                            "anti-self-dual",
                            "degree",
                            "nonlinearity",
                            "rotation",
                            "projection, fast, seed 1",
                            "0000-00-00"};
    for (int i = 0; i < std::ssize(widths); ++i)
        view_->setColumnWidth(i, fontMetrics().horizontalAdvance(widths[i]) + 16);
    new QShortcut(QKeySequence::Delete, view_, this, &LibraryPage::deleteSelection,
                  Qt::WidgetShortcut);
    count_ = new QLabel;
    count_->setObjectName("Library count");
    count_->setMargin(4);
    list_ = new Pane;
    list_->addView("Library", view_,
                   "Every function that a search finds is kept here. Enter or a double click opens "
                   "the selection in Inspect.");
    list_->addTool(count_);
    list_->addTool(toolButton("Rename", "Rename", "Name the selected function (F2)", [this] {
        if (view_->currentIndex().isValid()) view_->edit(view_->currentIndex().siblingAtColumn(0));
    }));
    list_->addTool(toolButton("Delete", "Delete",
                              "Delete the selection (Del); Ctrl+Z brings it back",
                              [this] { deleteSelection(); }));

    function_ = new FunctionPane;
    actions_ = new FunctionActions(hub_, [this] { return selectedEntries(); });
    verdict_ = new VerdictBar(actions_);
    panes_ = split(Qt::Horizontal, {{list_, kListShare}, {function_, 100 - kListShare}});
    setContent(column({filters, panes_, verdict_}, panes_));
}

void LibraryPage::setPresenting(bool presenting) {
    const int share = presenting ? 100 - kListShare : kListShare;
    if (panes_ != nullptr) panes_->setSizes({1000 * share, 1000 * (100 - share)});
}

void LibraryPage::keep(const std::function<Entries()>& make) {
    writer_.start([this, make] {
        QString message;
        bool kept = true;
        try {
            const Entries entries = make();
            const std::size_t added = Library(Library::usualPath()).add(entries);
            message = added == 0
                          ? "Already in the library."
                          : qs("Kept " + counted(added, "new function") + " in the library.");
        } catch (const std::exception& error) {
            message = "This was not kept in the library, so export it if you need it. " +
                      messageOf(error);
            kept = false;
        }
        mailbox_.post([this, message, kept] {
            emit hub_.say(message);
            // Whoever comes to the page next is looking for what was just kept.
            if (kept && !isVisible()) current_ = 0;
            if (!kept && !std::exchange(failureShown_, true)) showError(this, message);
            reloadIfChanged();
        });
    });
}

void LibraryPage::showEvent(QShowEvent* /*event*/) {
    reloadIfChanged();
}

void LibraryPage::reloadIfChanged() {
    // A reload would end a renaming that is under way.
    if (!library_ || !isVisible() || view_->findChild<QLineEdit*>() != nullptr) return;
    try {
        if (const qint64 now = library_->revision(); std::exchange(revision_, now) != now)
            model_->reload();
    } catch (const Error& error) {
        emit hub_.say(messageOf(error));
    }
}

void LibraryPage::applyFilter() {
    model_->setFilter({text_->text(), n_->value() == 0 ? std::nullopt : std::optional(n_->value()),
                       verdictChoice_->chosen(), minDegree_->value(), rotation_->isChecked()});
}

void LibraryPage::restoreSelection() {
    const int rows = model_->rowCount({});
    count_->setText(qs(counted(rows, "function")));
    if (rows > 0) {
        const int chosen = model_->rowOf(current_);
        view_->selectRow(std::max(0, chosen));
        // Until the user picks a row the first one is shown, also when a find arrives late.
        if (chosen < 0) current_ = 0;
        return;
    }
    previewJob_.cancel();
    function_->setPortrait(nullptr);
    verdict_->setText("No function matches.",
                      "Loosen the filter, or find some on the Evolve page.");
}

void LibraryPage::preview(const QModelIndex& current) {
    if (!current.isValid()) return;
    current_ = model_->idAt(current.row());
    try {
        previewJob_.start(
            [entry = library_->entryOf(current_)](const std::stop_token&) {
                return std::make_shared<const Portrait>(entry);
            },
            [this](const PortraitPtr& portrait) {
                function_->setPortrait(portrait);
                verdict_->setPortrait(portrait);
            });
    } catch (const Error& error) {
        function_->setPortrait(nullptr);
        verdict_->setText("✗ This function cannot be shown.", messageOf(error));
    }
}

void LibraryPage::deleteSelection() {
    const std::vector<FunctionId> ids = selectedIds();
    if (ids.empty()) return;
    change(qs("deleting " + counted(ids.size(), "function")), [this, ids](bool forwards) {
        library_->setDeleted(ids, forwards);
        emit hub_.say(forwards ? qs("Deleted " + counted(ids.size(), "function") +
                                    ". Undo (Ctrl+Z) restores.")
                               : "Restored.");
    });
}

void LibraryPage::change(const QString& what, const std::function<void(bool)>& action) {
    history_.push(new LibraryChange(what, [this, action](bool forwards) {
        const bool done = attempt(this, [&] { action(forwards); });
        model_->reload();
        return done;
    }));
}

std::vector<FunctionId> LibraryPage::selectedIds() const {
    std::vector<FunctionId> ids;
    for (const int row : selectedRowsOf(*view_)) ids.push_back(model_->idAt(row));
    return ids;
}

Entries LibraryPage::selectedEntries() const {
    Entries entries;
    for (const FunctionId id : selectedIds()) entries.push_back(library_->entryOf(id));
    return entries;
}

}  // namespace bentscope::ui
