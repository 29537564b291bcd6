#include "ui/pages/inspect/inspect_page.h"

#include <QApplication>
#include <QClipboard>

#include "core/construction/families.h"
#include "core/support/text.h"
#include "ui/support/icons.h"

namespace bentscope::ui {
namespace {

constexpr std::string_view kFirstExample = "x1*x2 + x3*x4";

/// The reading without its functions, which have moved into the collection.
struct Opened {
    QString summary;
    std::shared_ptr<const Reading> reading;
    /// Null if the input could not be read; the summary then says why.
    CollectionPtr collection;
};

Opened opened(std::string_view bytes, const ReadOptions& options, const Path& name = {}) {
    const auto reading = std::make_shared<Reading>(readText(bytes, options, name));
    const QString summary = qs(describe(*reading));
    return {summary, reading, std::make_shared<const Collection>(std::move(reading->entries))};
}

Opened openedOrOutlined(std::string_view bytes, const ReadOptions& options, const Path& name) {
    try {
        return opened(bytes, options, name);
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
    function_->mirror()->setEditable(true);
    function_->offerWalshSum();
    auto* shifts = new SpectrumPlot(
        "Autocorrelation", "shift d  (agreements less disagreements of f(x) and f(x ⊕ d))", "r(d)");
    function_->addView(
        "Autocorrelation", shifts,
        "How f agrees with each shift of itself; 0 everywhere but at 0 if f is bent");
    listPane_->addView("Functions", list_,
                       "Click a heading to sort. Export, Copy and Send take the selected rows.");
    listPane_->addTool(toolButton("All", "Select all functions",
                                  "Select every function, to export or keep them together",
                                  [this] { list_->view()->selectAll(); }));
    auto* propertiesPane = new Pane;
    propertiesPane->addView("Properties", properties_);
    QWidget* left = split(Qt::Vertical, {{listPane_, 1}, {tree_, 1}});
    QWidget* panes = split(Qt::Horizontal, {{left, 27}, {function_, 45}, {propertiesPane, 28}});
    toolbar_ = column({makeToolbar(), typingNote_});
    setContent(column({toolbar_, reading_, panes, verdict_}, panes));
    typingNote_->hide();
    reading_->hide();

    connect(typed_, &QLineEdit::textEdited, &typingPause_, qOverload<>(&QTimer::start));
    connect(typed_, &QLineEdit::returnPressed, this, [this] { readTyped(true); });
    connect(reading_, &ReadingBar::corrected, this, &InspectPage::read);
    connect(list_, &TableView::rowReached, &document_, &Document::choose);
    connect(&document_, &Document::changed, this, &InspectPage::followDocument);
    connect(properties_, &PropertiesPanel::autocorrelationChanged, this,
            [shifts](const auto& values) { shifts->setValues(values, std::nullopt); });
    connect(function_->mirror(), &MirrorView::flipRequested, this, [this](Row row) {
        Entry entry{document_.entry()->function};
        if (row >= entry.function.size()) return;
        entry.function.flip(row);
        document_.edit(std::move(entry), "flipping a cell");
    });
    followDocument();
}

QWidget* InspectPage::makeToolbar() {
    QPushButton* change = menuButton("Change", "Derive another function from this one");
    QPushButton* make = menuButton("Make", "Functions from the known families, or a whole census");
    fillChangeMenu(*change->menu());
    const RecipeTaker take = std::bind_front(&InspectPage::make, this);
    make->menu()->addAction("Member of a known family…", this,
                            [=, this] { askForFamilyMember(this, take); });
    make->menu()->addAction("Census…", this, [=, this] { askForCensus(this, take); });
    QUndoStack& history = document_.history();
    QPushButton* undo =
        button("Undo", "Take back the last change (Ctrl+Z)", [&history] { history.undo(); });
    undo->setEnabled(false);
    connect(&history, &QUndoStack::canUndoChanged, undo, &QWidget::setEnabled);
    QPushButton* open =
        button("Open…", "Open a file in any notation (Ctrl+O); or drop one on the window",
               [this] { emit hub_.open(askOpenPath(this, "Open")); });
    QPushButton* pasting = button("Paste", "Read the clipboard (Ctrl+V)", [this] { paste(); });
    return row(
        {withIcon(Icon::Open, open), withIcon(Icon::Paste, pasting), typed_,
         withIcon(Icon::Change, change), withIcon(Icon::Add, make), withIcon(Icon::Undo, undo)},
        typed_);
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
                                   document_.edit({std::move(f)}, name.toLower());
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
    openText(QApplication::clipboard()->text(), "The clipboard");
}

void InspectPage::read() {
    typingPause_.stop();
    typingNote_->hide();
    inputJob_.start(
        [input = input_, options = reading_->options(), name = toPath(source_)](
            const std::stop_token&) { return openedOrOutlined(input(), options, name); },
        [this](const Opened& result) {
            if (!result.collection)
                return reading_->showProblem(source_, result.summary, *result.reading);
            reading_->showReading(source_ + ": " + result.summary, result.reading);
            lastRead_ = result.collection;
            document_.open(result.collection, "opening");
        },
        [this](const QString& message) { reading_->showProblem(source_, message); });
}

/// Half-typed text gets a quiet note; Enter brings the reading bar with its choices.
void InspectPage::readTyped(bool finished) {
    if (typed_->text().trimmed().isEmpty()) return typingNote_->hide();
    if (finished) return openText(typed_->text(), "The typed text");
    inputJob_.start(
        [text = typed_->text().toStdString()](const std::stop_token&) { return opened(text, {}); },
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
        [this](const QString& message) { showIfAny(typingNote_, message); });
}

void InspectPage::followDocument() {
    if (std::exchange(listed_, document_.collection()) != document_.collection()) {
        list_->setTable(listed_->table);
        listPane_->setVisible(listed_->entries.size() > 1);
    }
    // What was said of an input holds only while that input is on show.
    const bool isLastRead = document_.collection() == lastRead_.lock();
    if (!isLastRead) reading_->hide();
    if (!isLastRead || document_.isEdited()) {
        typingNote_->hide();
        typed_->clear();
    }
    list_->markRow(document_.index());
    portraitJob_.start(
        [entry = document_.entry()](const std::stop_token&) {
            return std::make_shared<const Portrait>(*entry);
        },
        std::bind_front(&InspectPage::showPortrait, this));
}

void InspectPage::showPortrait(const PortraitPtr& portrait) {
    const Entry& entry = portrait->entry;
    function_->setPortrait(portrait);
    properties_->setPortrait(portrait);
    verdict_->setPortrait(portrait);
    const Tree tree = treeOf(entry.genome);
    tree_->showTree({tree, variableNames(portrait->n()), entry.symmetry});
    tree_->setHidden(tree.empty());
    tree_->parentWidget()->setHidden(tree_->isHidden() && listPane_->isHidden());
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
