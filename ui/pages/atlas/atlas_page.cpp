#include "ui/pages/atlas/atlas_page.h"

#include <QScopedValueRollback>

#include "core/goal/atlas_filter.h"
#include "ui/panes/class_line.h"

namespace bentscope::ui {

AtlasPage::AtlasPage(Hub& hub) : Page(hub) {
    onEvents(this, {QEvent::Show}, [this] { verdict_ == nullptr ? build() : followLibrary(); });
}

void AtlasPage::build() {
    QWidget* filters = buildFilters();
    buildClassesPane();
    function_ = new FunctionPane;
    actions_ = new FunctionActions(hub_, [this] { return chosenClasses(); });
    verdict_ = new VerdictBar(actions_);
    auto* classLine = new ClassLine(hub_, *function_);
    classLine->dropAtlasButton();
    verdict_->addLine(classLine);
    QWidget* panes = split(Qt::Horizontal, {{classes_, 58}, {function_, 42}});
    actions_->follow(*function_);
    setFrame(sidebar(filters), verdict_, panes);
    applyFilter();

    watchFields(filters, [this] {
        // A goal is unreadable between most keys, and the map need not blink at each.
        if (!goal_->field()->hasFocus() || goal_->problem().isEmpty()) return applyFilter();
        filterProblem_ = "The map stays as it was until the goal can be read.";
        verdict_->setOutdated(filterProblem_);
    });
    connect(&hub_.librarian(), &Librarian::changed, this, &AtlasPage::followLibrary);
    emit offerChanged();
}

QWidget* AtlasPage::buildFilters() {
    n_ = evenBox("Variables", "n", 2, kMaxAtlasVariables, kMaxAtlasVariables);
    target_ = new Choice<Target>(
        "Kind", "The two kinds have classes with the same numbers and figures", {}, isDual);
    numbers_ = rangeEdit("Class", "Its number in the atlas");
    invariants_ = new InvariantFilters;
    show_ = new Choice<AtlasShow>(
        "Show", "Send to, then Atlas, marks any functions here, such as those of a study",
        "all classes");
    goal_ = new GoalEditor("Goal", "such as: degree <= 3", narrowsAtlas);
    // The smallest atlas refuses what the others do.
    goal_->setCheck([](const Goal& goal) { classesMeeting(atlasOf(2), kUsualTarget, goal); });
    return column({heading("Which functions"), goal_, formOf({n_, target_}),
                   heading("Which classes"), invariants_, formOf({numbers_, show_}), nullptr});
}

void AtlasPage::buildClassesPane() {
    classes_ = new Pane;
    map_ = new AtlasMap;
    table_ = new TableView("Atlas table", "No class matches.");
    axis_ = new Choice<AtlasAxis>("Map axis", "The invariant along the side of the map");
    classes_->addView(
        "Map", map_,
        "A square gathers the classes that share two invariants. Click one to see them.");
    classes_->addView("Table", table_, "Export, Copy and Send to take the selected rows.");
    classes_->addTool(axis_, {map_});
    classes_->addTool(toolButton("All", "Select all classes",
                                 "Select every class of the list, to export or send them together",
                                 [this] {
                                     classes_->showView(table_);
                                     table_->view()->selectAll();
                                 }));
    place_ = new Readout("Place in the atlas");
    wholeMap_ = toolButton("Whole map", "Whole map", "List the classes of every square again",
                           [this] { list(std::nullopt); });
    QWidget* footer = row({iconButton(Icon::Previous, "Previous class",
                                      "The class before this in the list", [this] { step(-1); }),
                           iconButton(Icon::Next, "Next class", "The class after this in the list",
                                      [this] { step(1); }),
                           place_, wholeMap_},
                          place_);
    footer->setBackgroundRole(QPalette::Base);
    footer->setAutoFillBackground(true);
    wholeMap_->setAutoRaise(false);
    classes_->addFooter(footer);
    connect(axis_, &QComboBox::currentIndexChanged, this, &AtlasPage::applyFilter);
    connect(classes_, &Pane::viewChanged, this, &AtlasPage::fillTable);
    connect(map_, &AtlasMap::spotChosen, this, [this](AtlasSpot spot) { list(spot); });
    connect(map_, &AtlasMap::spotActivated, this, [this] { classes_->showView(table_); });
    connect(table_, &TableView::rowReached, this,
            [this](std::size_t row) { showClass(listed_[row]); });
    connect(table_, &TableView::rowActivated, this, [this] { actions_->sendTo(&Hub::inspect); });
}

ClassHits AtlasPage::libraryHits() const {
    const CataloguePtr& catalogue = hub_.librarian().catalogue();
    return catalogue ? hitsOf(*catalogue, volume()) : ClassHits();
}

void AtlasPage::followLibrary() {
    if (!isVisible() || !filterProblem_.isEmpty() || libraryHits() == survey_.query.library) return;
    // The user's place survives what arrives in the background.
    const std::optional<AtlasSpot> spot = spot_;
    const std::vector<int> listed = listed_;
    const std::vector<std::size_t> selected = table_->selectedRows();
    applyFilter();
    if (spot && survey_.spots.at(*spot).classes > 0) list(spot);
    if (listed == listed_ && selected.size() > 1) table_->selectRows(selected);
}

void AtlasPage::mark(const Entries& entries) {
    if (verdict_ == nullptr) build();
    if (entries.size() > 1)
        emit hub_.say(qs("Placing " + counted(entries.size(), "function") + " on the map…"));
    markJob_.start(std::bind_front(placeOnAtlas, entries),
                   std::bind_front(&AtlasPage::takeMarks, this));
}

void AtlasPage::takeMarks(SentFunctions sent) {
    sent_ = std::move(sent);
    QStringList remarks;
    if (sent_.strays > 0)
        remarks << qs("Left out " + counted(sent_.strays, "function") +
                      ": the atlas has the self-dual and anti-self-dual ones up to n = 8.");
    if (sent_.hits.size() > 1) remarks << "Some are marked under another n or kind.";
    emit hub_.say(remarks.isEmpty() ? "Marked on the map." : remarks.join(' '));
    if (sent_.first) {
        const QScopedValueRollback guard(settingFields_, true);
        selectData(n_, sent_.first->first.n);
        target_->choose(sent_.first->first.target);
        goal_->setGoal({});
        numbers_->clear();
        invariants_->clear();
        show_->choose(std::nullopt);
    }
    classes_->showView(map_);
    applyFilter();
    if (sent_.first) showClass(sent_.first->second);
}

void AtlasPage::applyFilter() {
    if (settingFields_) return;
    const Goal goal = goal_->problem().isEmpty() ? goal_->goal() : Goal();
    // A goal that names a kind chooses it.
    const bool namesKind = goal.target() && isDual(*goal.target());
    if (const QSignalBlocker blocker(target_); namesKind) target_->choose(goal.target());
    target_->setDisabled(namesKind);
    AtlasQuery query{.volume = volume(),
                     .goal = goal,
                     .show = show_->chosen(),
                     .axis = axis_->value(),
                     .library = libraryHits()};
    if (const auto sent = sent_.hits.find(volume()); sent != sent_.hits.end())
        query.sent = sent->second;
    filterProblem_ = problemOf([&] {
        if (!goal_->problem().isEmpty()) throw Error("no class is listed until the goal is mended");
        query.numbers = rangeIn(numbers_);
        query.invariants = invariants_->filter();
    });
    if (!filterProblem_.isEmpty()) query.numbers = {.high = 0};
    if (query.volume.n != survey_.query.volume.n) shown_ = 0;
    survey_ = AtlasSurvey(std::move(query));
    verdict_->setOutdated({});
    map_->setSpots(survey_.spots, survey_.query.axis);
    list(std::nullopt);
}

void AtlasPage::list(std::optional<AtlasSpot> spot) {
    spot_ = spot;
    wholeMap_->setVisible(spot.has_value());
    listed_ = survey_.numbers;
    if (spot) std::erase_if(listed_, [&](int number) { return survey_.spotOf(number) != *spot; });
    const bool stays = std::ranges::binary_search(listed_, shown_);
    showClass(stays ? shown_ : listed_.empty() ? 0 : listed_.front());
    fillTable();
}

/// The table is filled only while it is in front, so no selection acts unseen.
void AtlasPage::fillTable() {
    const bool inFront = classes_->currentView() == table_;
    const QSignalBlocker blocker(table_);
    table_->setTable(survey_.tableOf(inFront ? listed_ : std::vector<int>()));
    table_->markRow(placeOfShown());
}

std::size_t AtlasPage::placeOfShown() const {
    return std::ranges::lower_bound(listed_, shown_) - listed_.begin();
}

void AtlasPage::step(int places) {
    if (listed_.empty()) return;
    showClass(listed_[(placeOfShown() + listed_.size() + places) % listed_.size()]);
    table_->markRow(placeOfShown());
}

void AtlasPage::showClass(int number) {
    shown_ = number;
    if (number == 0) {
        map_->setOutlined(std::nullopt);
        place_->clear();
        function_->setPortrait(nullptr);
        return verdict_->setText("No class matches.",
                                 filterProblem_.isEmpty() ? "Loosen the filter." : filterProblem_);
    }
    const auto [n, target] = survey_.query.volume;
    const auto portrait = std::make_shared<const Portrait>(atlasEntry(n, number, target));
    function_->setPortrait(portrait);
    verdict_->setText(survey_.headline(),
                      survey_.reach() + qs(fmt::format(" On show is class {}, of degree {}.",
                                                       grouped(number), portrait->analysis.degree)),
                      "f = " + portrait->anf);
    map_->setOutlined(survey_.spotOf(number));
    place_->display(qs(fmt::format("Class {} has {}  ·  {} of {}", grouped(number),
                                   counted(atlasOf(n).sizeOf(survey_.entryAt(number)), "function"),
                                   grouped(placeOfShown() + 1), grouped(listed_.size()))) +
                    (spot_ ? " with " + spot_->text(survey_.query.axis) : " listed"));
}

FunctionActions::Fetch AtlasPage::chosenClasses() const {
    std::vector<int> numbers;
    for (const std::size_t row : table_->selectedRows()) numbers.push_back(listed_[row]);
    if (numbers.size() < 2) numbers.assign(shown_ == 0 ? 0 : 1, shown_);
    return [numbers = std::move(numbers), volume = survey_.query.volume](const std::stop_token&) {
        Entries entries;
        for (const int number : numbers)
            entries.push_back(atlasEntry(volume.n, number, volume.target));
        return entries;
    };
}

}  // namespace bentscope::ui
