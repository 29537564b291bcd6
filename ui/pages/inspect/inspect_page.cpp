#include "ui/pages/inspect/inspect_page.h"

#include <QApplication>
#include <QClipboard>

#include "core/construction/families.h"
#include "ui/support/storage.h"
#include "ui/views/goal_words.h"

namespace bentscope::ui {
namespace {

constexpr std::string_view kFirstExample = "x1*x2 + x3*x4";
constexpr const char* kUnread = "This is the function from before.";
constexpr const char* kTyped = "the typed text";

/// The reading without its functions, which have moved into the collection.
struct Opened {
    QString summary;
    std::shared_ptr<const Reading> reading;
    /// Null if the input could not be read; the summary then says why.
    CollectionPtr collection;
};

Opened opened(std::string_view bytes, const ReadOptions& options, const QString& source) {
    const auto reading = std::make_shared<Reading>(readText(bytes, options, toPath(source)));
    const QString summary = qs(describe(*reading));
    // The library is to know where it came from.
    for (Entry& entry : reading->entries)
        if (!entry.settings && entry.origin.empty())
            entry.origin = "From " + source.toStdString() + '.';
    return {summary, reading,
            std::make_shared<const Collection>(std::move(reading->entries), QString(),
                                               std::move(reading->sboxes))};
}

Opened openedOrOutlined(std::string_view bytes, const ReadOptions& options, const QString& source) {
    try {
        return opened(bytes, options, source);
    } catch (const Error& error) {
        return {messageOf(error), std::make_shared<const Reading>(outlineOf(bytes, options)), {}};
    }
}

TruthTable dualOrError(const TruthTable& f) {
    if (auto dual = dualOf(walsh(f))) return std::move(*dual);
    throw Error("only a bent function has a dual, and this one is not bent");
}

}  // namespace

InspectPage::InspectPage(Hub& hub) : Page(hub), document_(readText(kFirstExample).entries.front()) {
    verdict_->addLine(classLine_);
    verdict_->addLine(census_);
    actions_->follow(*function_);
    function_->mirror()->setEditable(true);
    function_->offerWalshSum();
    auto* shifts = new SpectrumPlot("Autocorrelation", "shift d", "r(d)");
    function_->addView(
        "Autocorrelation", shifts,
        "Agreements less disagreements of f(x) and f(x ⊕ d). If f is bent, only r(0) is not 0.");
    listPane_->addView("Functions", list_, "Export, Copy and Send to take the selected rows.");
    listPane_->addTool(toolButton("All", "Select all functions",
                                  "Select every function, to export or keep them together",
                                  [this] { list_->view()->selectAll(); }));
    auto* propertiesPane = new Pane;
    propertiesPane->addView("Properties", properties_);
    QToolButton* fold = foldButton(
        "All properties", "Every property that a goal can ask for, the class, and the trace form",
        propertiesPane);
    fold->setChecked(remembered("inspect/properties").toBool());
    connect(fold, &QToolButton::clicked, this,
            [](bool open) { remember({{"inspect/properties", open ? "true" : "false"}}); });
    QWidget* panes =
        split(Qt::Horizontal, {{sbox_, 40}, {genome_, 35}, {function_, 50}, {propertiesPane, 34}});
    // The list takes the room that is left, if there is a list.
    QWidget* below = column({listPane_});
    question_ = sidebar(column({makeQuestion(), fold, remark_, below}, below));
    setFrame(question_, verdict_, column({reading_, panes}, panes));
    // In a presentation's type, these must not widen the window past the screen.
    for (QWidget* wide : std::array<QWidget*, 2>{reading_, panes}) wide->setMinimumWidth(1);
    sbox_->hide();
    genome_->hide();
    typingNote_->hide();
    reading_->hide();

    connect(typed_, &QLineEdit::textEdited, &typingPause_, qOverload<>(&QTimer::start));
    connect(typed_, &QLineEdit::returnPressed, this, [this] { readTyped(true); });
    connect(reading_, &ReadingBar::corrected, this, &InspectPage::read);
    connect(list_, &TableView::rowReached, &document_, &Document::choose);
    connect(&document_, &Document::changed, this, &InspectPage::followDocument);
    connect(properties_, &PropertiesPanel::autocorrelationChanged, this,
            [shifts](const auto& values) { shifts->setValues(values); });
    connect(census_, &CensusTaker::progressed, this, [this](const QString& progress) {
        // Another function has an answer of its own meanwhile.
        if (!isRunning()) listedFor_ = document_.entry();
        verdict_->setProgress(listedFor_ == document_.entry() ? progress : QString());
        setRunning(!progress.isEmpty());
    });
    connect(census_, &CensusTaker::ended, this,
            [this](const CollectionPtr& list, const QString& outcome) {
                list ? document_.open(list, "the census") : showIfAny(remark_, outcome);
            });
    connect(function_->mirror(), &MirrorView::flipRequested, this, [this](Row row) {
        Entry entry{.function = document_.entry()->function, .origin = "Edited cell by cell."};
        if (row >= entry.function.size()) return;
        entry.function.flip(row);
        document_.edit(std::move(entry), "flipping a cell");
    });
    followDocument();
}

QWidget* InspectPage::makeQuestion() {
    QPushButton* change = menuButton("Change", "Derive another function from this one");
    QPushButton* make = menuButton("Make", "Functions from the known families, or a whole census");
    fillChangeMenu(*change->menu());
    const RecipeTaker take = std::bind_front(&InspectPage::make, this);
    make->menu()->addAction("Member of a known family…", this,
                            [=, this] { askForFamilyMember(this, take); });
    make->menu()->addAction("Census…", this, [this] { askForCensus(this, *census_); });
    QUndoStack& history = document_.history();
    QPushButton* undo =
        button("Undo", "Take back the last change (Ctrl+Z)", [&history] { history.undo(); });
    undo->setEnabled(false);
    connect(&history, &QUndoStack::canUndoChanged, undo, &QWidget::setEnabled);
    QPushButton* open =
        button("Open…", "Open a file in any notation (Ctrl+O); or drop one on the window",
               [this] { emit hub_.open(askOpenPath(this, "Open")); });
    QPushButton* pasting = button("Paste", "Read the clipboard (Ctrl+V)", [this] { paste(); });
    for (QPushButton* each : {change, make, undo}) each->setMinimumWidth(40);
    return column({heading("Your function"), typed_, typingNote_,
                   row({withIcon(Icon::Open, open), withIcon(Icon::Paste, pasting)}),
                   row({change, make, undo})});
}

void InspectPage::fillChangeMenu(QMenu& menu) {
    const auto offer = [&](const QString& name, const QString& tip,
                           const std::function<TruthTable(const TruthTable&)>& change) {
        menu.addAction(name, this,
                       [=, this] {
                           inputJob_.start(
                               [change, entry = document_.entry()](const std::stop_token&) {
                                   return change(entry->function);
                               },
                               [=, this](TruthTable f) {
                                   document_.edit({.function = std::move(f),
                                                   .origin = "The " + name.toLower().toStdString() +
                                                             " of another function."},
                                                  name.toLower());
                               });
                       })
            ->setToolTip(tip);
    };
    offer("Dual", "The signs of the spectrum, for a bent function", dualOrError);
    offer("Complement", "f ⊕ 1, which keeps every verdict", [](const TruthTable& f) { return ~f; });
    offer("Partner", "Turns a self-dual function into an anti-self-dual one, and back", partnerOf);
    offer("Random equivalent", "Another function with the same verdict and degree",
          [](const TruthTable& f) {
              Random random(freshSeed());
              return randomEquivalent(f, random);
          });
    menu.addAction("Direct sum…", this, [this] {
        askForDirectSum(this, document_.entry()->function,
                        std::bind_front(&InspectPage::make, this));
    });
}

void InspectPage::make(const Recipe& recipe) {
    inputJob_.start(
        [recipe](const std::stop_token&) { return std::make_shared<const Collection>(recipe()); },
        [this](const CollectionPtr& collection) {
            document_.open(collection, "opening");
            emit hub_.say(qs(collection->entries.size() > 1
                                 ? counted(collection->entries.size(), "function") + '.'
                                 : collection->entries.front().origin));
        });
}

void InspectPage::openEntries(Entries entries) {
    make([entries = std::move(entries)] { return entries; });
}

void InspectPage::openFile(const QString& path) {
    input_ = [path] { return readFile(toPath(path)); };
    source_ = fromPath(toPath(path).filename());
    typed_->clear();
    reading_->reset();
    read();
}

void InspectPage::openText(const QString& text, const QString& source) {
    input_ = [text] { return text.toStdString(); };
    source_ = source;
    if (text != typed_->text()) typed_->clear();
    reading_->reset();
    read();
}

void InspectPage::paste() {
    openText(QApplication::clipboard()->text(), "the clipboard");
}

void InspectPage::listAll(const Entry& entry) {
    if (entry.function != document_.entry()->function)
        document_.open(std::make_shared<const Collection>(Entries{entry}), "opening");
    census_->start([entry] { return censusLike(entry); });
}

void InspectPage::read() {
    typingPause_.stop();
    typingNote_->hide();
    inputJob_.start(
        [input = input_, options = reading_->options(), name = source_](const std::stop_token&) {
            return openedOrOutlined(input(), options, name);
        },
        [this](const Opened& result) {
            if (!result.collection) verdict_->setOutdated(kUnread);
            if (!result.collection)
                return reading_->showProblem(source_, result.summary, *result.reading);
            reading_->showReading("From " + source_ + ": " + result.summary, result.reading);
            lastRead_ = result.collection;
            document_.open(result.collection, "opening");
        },
        [this](const QString& message) {
            verdict_->setOutdated(kUnread);
            reading_->showProblem(source_, message);
        });
}

/// Half-typed text gets a quiet note; Enter brings the reading bar with its choices.
void InspectPage::readTyped(bool finished) {
    if (typed_->text().trimmed().isEmpty()) {
        verdict_->setOutdated({});
        return typingNote_->hide();
    }
    if (finished) return openText(typed_->text(), kTyped);
    inputJob_.start(
        [text = typed_->text().toStdString()](const std::stop_token&) {
            return opened(text, {}, kTyped);
        },
        [this](const Opened& result) {
            reading_->hide();
            showIfAny(typingNote_,
                      result.summary +
                          (result.reading->warnings.empty()
                               ? "."
                               : ". There is another way to read this: press Enter to choose."));
            lastRead_ = result.collection;
            document_.open(result.collection, "typing");
        },
        [this](const QString& message) {
            verdict_->setOutdated(kUnread);
            showIfAny(typingNote_, message + " Enter brings the fields for reading it.");
        });
}

void InspectPage::followDocument() {
    if (std::exchange(listed_, document_.collection()) != document_.collection()) {
        list_->setTable(listed_->table);
        listPane_->setVisible(listed_->entries.size() > 1);
    }
    showIfAny(remark_, listed_->remark);
    // What was said of an input holds only while that input is on show.
    const bool isLastRead = document_.collection() == lastRead_.lock();
    if (!isLastRead) reading_->hide();
    if (!isLastRead || document_.isEdited()) {
        typingNote_->hide();
        typed_->clear();
    }
    list_->markRow(document_.index());
    verdict_->setOutdated({});
    verdict_->setProgress({});
    const Sbox* part = document_.isEdited() ? nullptr : listed_->sboxOf(document_.index());
    const std::shared_ptr<const Sbox> box(listed_, part);
    portraitJob_.start(
        [entry = document_.entry(), box,
         known = box == sboxShown_ ? sboxPortrait_ : nullptr](const std::stop_token& stop) {
            return std::pair(
                Makeup{std::make_shared<const Portrait>(*entry), entry->genome,
                       variableNames(entry->function.variables()), entry->symmetry},
                known || !box ? known : std::make_shared<const SboxPortrait>(*box, Control(stop)));
        },
        [this, box](const auto& made) {
            sboxShown_ = box;
            showMakeup(made.first, made.second);
        });
}

void InspectPage::showMakeup(const Makeup& makeup,
                             const std::shared_ptr<const SboxPortrait>& sbox) {
    const PortraitPtr& portrait = makeup.portrait;
    function_->setPortrait(portrait);
    properties_->setPortrait(portrait);
    verdict_->setPortrait(portrait);
    genome_->display(makeup);
    const auto* tree = std::get_if<Tree>(&makeup.genome);
    genome_->setVisible(makeup.orbits || tree == nullptr || !tree->empty());
    sboxPortrait_ = sbox;
    sbox_->setVisible(sbox != nullptr);
    if (sbox) {
        sbox_->setPortrait(sbox);
        verdict_->setText(sbox->headline,
                          qs(fmt::format("On show is {}. {}, degree {}.", portrait->entry.name,
                                         meritsOf(*portrait), portrait->analysis.degree)),
                          "f = " + portrait->anf);
    }
    emit offerChanged();
}

Entries InspectPage::chosenEntries() const {
    const std::vector<std::size_t> rows = list_->selectedRows();
    // The document may be ahead of what is on show.
    if (rows.size() < 2 || document_.isEdited() || portraitJob_.isBusy())
        return function_->entries();
    Entries entries;
    for (const std::size_t index : rows) entries.push_back(listed_->entries[index]);
    return entries;
}

}  // namespace bentscope::ui
