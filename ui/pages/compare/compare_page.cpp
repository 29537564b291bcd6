#include "ui/pages/compare/compare_page.h"

#include <QApplication>
#include <QClipboard>

#include "core/formats/read/reading.h"
#include "core/formats/write/class_export.h"
#include "core/support/machine.h"
#include "ui/views/goal_words.h"

namespace bentscope::ui {
namespace {

constexpr std::array kSideLetters{"f", "g"};

Entries comparedAtFirst() {
    const Entry cubic = atlasEntry(6, 4, kUsualTarget);
    Random random(1);
    return {{cubic.function, "An example"},
            {randomSubstitution(6, Equivalence::Orthogonal, random)(cubic.function),
             "The same in disguise"}};
}

struct Comparison {
    Likeness likeness;
    /// What EA says, when the finer equivalence has told the two apart.
    std::optional<bool> underEa{};
};

Comparison comparisonOf(const TruthTable& f, const TruthTable& g,
                        std::optional<Equivalence> equivalence, const std::stop_token& stop) {
    if (f.variables() <= kMaxClassVariables)
        requireMemory(kClassBytesPerRow * f.size(), "close other programs");
    Comparison found{compare(f, g, equivalence, Control(stop))};
    if (found.likeness.equivalence == Equivalence::Orthogonal && found.likeness.equivalent == false)
        found.underEa = compare(f, g, Equivalence::Ea, Control(stop).within(1)).equivalent;
    return found;
}

}  // namespace

ComparePage::ComparePage(Hub& hub) : Page(hub) {
    onEvents(this, {QEvent::Show}, [this] {
        if (verdict_ == nullptr) take(comparedAtFirst());
    });
}

void ComparePage::take(const Entries& entries) {
    if (verdict_ == nullptr) build();
    setPresenting(presenting_);
    warnings_->hide();
    auto& [f, g] = sides_;
    if (entries.size() == 1 && f.entry && !g.entry) {
        g.entry = entries[0];
    } else {
        f.entry = entries.at(0);
        g.entry = entries.size() > 1 ? std::optional(entries[1]) : std::nullopt;
    }
    if (entries.size() > 2)
        emit hub_.say(qs("Took the first two of " + counted(entries.size(), "function") + '.'));
    const QSignalBlocker blocker(equivalence_);
    equivalence_->choose(std::nullopt);
    showSides();
}

void ComparePage::read(const std::function<std::string()>& bytes, const QString& source,
                       std::optional<std::size_t> side) {
    readJob_.start(
        [bytes, name = toPath(source).filename()](const std::stop_token&) {
            Reading reading = readText(bytes(), {}, name);
            for (Entry& entry : reading.entries)
                if (entry.name.empty()) entry.name = fromPath(name).toStdString();
            return reading;
        },
        [this, side](const Reading& reading) {
            if (side && sides_[1 - *side].entry) {
                Entries pair(2, *sides_[1 - *side].entry);
                pair[*side] = reading.entries.front();
                take(pair);
                if (reading.entries.size() > 1)
                    emit hub_.say(qs("Took the first of " +
                                     counted(reading.entries.size(), "function") + '.'));
            } else {
                if (side == 0U) sides_[0].entry.reset();
                take(reading.entries);
            }
            if (!reading.warnings.empty())
                showIfAny(warnings_, sentence(reading.warnings.back()) +
                                         " Inspect has the fields that correct a reading.");
        });
}

void ComparePage::setPresenting(bool presenting) {
    presenting_ = presenting;
    if (question_ != nullptr) question_->setHidden(presenting);
}

void ComparePage::build() {
    equivalence_ = new Choice<Equivalence>(
        "Equivalence",
        "orthogonal: g(x) = f(L(x + c)) + c.x + e, which keeps self-duality. EA: any affine change "
        "of the variables, plus an affine function. automatic: orthogonal if it applies to both.",
        "automatic");
    equivalence_->setItemText(equivalence_->count() - 1, qs(titleOf(Equivalence::Ea)));
    swap_ = withIcon(Icon::Swap, button("Swap", "Exchange f and g", [this] {
                         std::swap(sides_[0].entry, sides_[1].entry);
                         showSides();
                     }));
    work_ = button("Cancel", "Stop comparing, or start again", [this] {
        if (!ticks_.isActive()) {
            for (ClassInquiry& each : invariants_->inquiries()) each.resume();
            return decide();
        }
        for (ClassInquiry& each : invariants_->inquiries()) each.cancel();
        showOutcome({}, "? Undecided", "Cancelled before a map or a difference was found.");
        work_->setText("Compare");
        work_->show();
    });
    export_ = withIcon(Icon::Export, menuButton("Export", "Write the comparison to a file"));
    copy_ = withIcon(Icon::Copy, menuButton("Copy", "Put the comparison on the clipboard"));
    const auto* latex = new TextExport(this, hub_, "comparison", "LaTeX", "tex",
                                       [this] { return likenessLatex(likeness_.value()); });
    asSage_ = new TextExport(this, hub_, "comparison", "SageMath, checking the map", "sage",
                             [this] { return likenessSage(likeness_.value()); });
    export_->menu()->addActions({latex->save, asSage_->save});
    copy_->menu()->addActions({latex->copy, asSage_->copy});
    verdict_ = new VerdictBar(row({work_, export_, copy_}));

    substitution_ = readOnlyText("Substitution");
    auto* mapPane = new Pane;
    mapPane->addView("Substitution", substitution_, "What turns f into g.");
    invariants_ = new InvariantTable;
    auto* invariantsPane = new Pane;
    invariantsPane->addView("Invariants", invariants_,
                            "What equivalent functions share. A dash is not known.");
    QPushButton* open =
        button("Open both…", "Open a file of two functions, or of one to go with the last (Ctrl+O)",
               [this] { openFile(askOpenPath(this, "Open two functions")); });
    warnings_ = new IconLabel("Reading warnings", Icon::Warning);
    question_ = sidebar(
        column({heading("Which two functions"), buildSide(0), buildSide(1),
                row({withIcon(Icon::Open, open), swap_}), formOf({equivalence_}), warnings_,
                hintLabel("Compare hint", "Any page can send functions here: Send to > Compare."),
                nullptr}));
    QWidget* pictures = split(Qt::Horizontal, {{sides_[0].pane, 1}, {sides_[1].pane, 1}});
    QWidget* evidence = split(Qt::Horizontal, {{invariantsPane, 1}, {mapPane, 1}});
    setFrame(question_, verdict_, split(Qt::Vertical, {{pictures, 54}, {evidence, 46}}));

    connect(equivalence_, &QComboBox::currentIndexChanged, this, &ComparePage::decide);
    connect(&hub_.librarian(), &Librarian::changed, this, &ComparePage::showTitles);
    ticks_.setInterval(500);
    connect(&ticks_, &QTimer::timeout, this, [this] {
        work_->show();
        setRunning(true);
        verdict_->setText(QString("… Comparing: %1 s").arg(clock_.elapsed() / 1000),
                          "First the invariants, and if those agree, the canonical forms.");
    });
}

QWidget* ComparePage::buildSide(std::size_t index) {
    Side& side = sides_.at(index);
    const QString letter = kSideLetters.at(index);
    side.pane = new FunctionPane;
    side.title = embolden(new Readout("About " + letter));
    side.formula = new FormulaLine("Formula of " + letter);
    for (Readout* line : {side.title, side.formula}) line->setTextMargins(4, 0, 4, 2);
    QPushButton* open = button("Open " + letter + "…", "Read " + letter + " from a file",
                               [=, this] { openFile(askOpenPath(this, "Open " + letter), index); });
    QPushButton* paste =
        button("Paste " + letter, "Read " + letter + " from the clipboard", [=, this] {
            read([text = QApplication::clipboard()->text()] { return text.toStdString(); }, {},
                 index);
        });
    for (Readout* line : {side.title, side.formula}) {
        line->setAutoFillBackground(true);
        side.pane->addFooter(line);
    }
    return row({withIcon(Icon::Open, open), withIcon(Icon::Paste, paste)});
}

void ComparePage::showTitles() {
    const CataloguePtr& catalogue = hub_.librarian().catalogue();
    for (std::size_t i = 0; i < sides_.size(); ++i) {
        QStringList parts;
        if (const PortraitPtr& shown = sides_[i].pane->portrait()) {
            if (const KeptFunction* kept =
                    catalogue ? catalogue->find(shown->entry.function) : nullptr)
                parts << QString("#%1").arg(kept->id);
            parts << qs(shown->target ? verdictOf(shown->analysis) : meritsOf(*shown))
                  << qs(shown->entry.name);
            parts.removeAll(QString());
        }
        sides_[i].title->display(kSideLetters[i] + (": " + parts.join("  ·  ")));
    }
}

void ComparePage::showSides() {
    for (std::size_t i = 0; i < sides_.size(); ++i) {
        sides_[i].pane->setPortrait(nullptr);
        invariants_->inquiries()[i].setPortrait(nullptr);
        sides_[i].formula->display({});
    }
    showTitles();
    using Portraits = std::vector<PortraitPtr>;
    portraitJob_.start(
        [entries = std::array{sides_[0].entry, sides_[1].entry}](const std::stop_token&) {
            Portraits portraits;
            for (const std::optional<Entry>& entry : entries)
                if (entry) portraits.push_back(std::make_shared<const Portrait>(*entry));
            return portraits;
        },
        [this](const Portraits& portraits) {
            for (std::size_t i = 0; i < portraits.size(); ++i) {
                sides_[i].pane->setPortrait(portraits[i]);
                invariants_->inquiries()[i].setPortrait(portraits[i]);
                showFormula(*sides_[i].formula, kSideLetters[i], portraits[i]);
            }
            showTitles();
        });
    decide();
}

void ComparePage::decide() {
    const auto& [f, g] = sides_;
    swap_->setEnabled(g.entry.has_value());
    if (!g.entry)
        return showOutcome({}, "Now choose g.",
                           "Open or paste it here, or send it from any other page.");
    showOutcome({}, "… Comparing", {});
    work_->setText("Cancel");
    clock_.start();
    ticks_.start();
    compareJob_.start(
        std::bind_front(comparisonOf, f.entry->function, g.entry->function, equivalence_->chosen()),
        [this](const Comparison& found) {
            showLikeness(found.likeness, !found.underEa   ? ""
                                         : *found.underEa ? " They are EA-equivalent, though."
                                                          : " Nor are they EA-equivalent.");
        },
        [this](const QString& message) {
            showOutcome({}, "✗ These cannot be compared.", message);
        });
}

void ComparePage::showOutcome(std::optional<Likeness> likeness, const QString& headline,
                              const QString& reason) {
    compareJob_.cancel();
    ticks_.stop();
    setRunning(false);
    work_->hide();
    likeness_ = std::move(likeness);
    verdict_->setText(headline, reason);
    substitution_->clear();
    substitution_->setPlaceholderText(likeness_ && likeness_->equivalent == false ? "There is none."
                                                                                  : "");
    for (QPushButton* each : {export_, copy_}) each->setEnabled(likeness_.has_value());
    asSage_->setEnabled(likeness_ && likeness_->witness);
}

void ComparePage::showLikeness(const Likeness& likeness, const QString& remark) {
    const char* sign = !likeness.equivalent ? "? " : *likeness.equivalent ? "✓ " : "✗ ";
    showOutcome(likeness, sign + qs(verdictOf(likeness)),
                likeness.witness ? qs("The substitution turns f into g: checked on all " +
                                      counted(likeness.f.size(), "row") + '.')
                                 : qs(likeness.reason) + remark);
    if (likeness.witness)
        substitution_->setPlainText(
            typeset(qs(fmt::format("{}", fmt::join(substitutionLines(*likeness.witness), "\n")))));
}

}  // namespace bentscope::ui
