#include <QApplication>
#include <QClipboard>
#include <QComboBox>
#include <QDialog>
#include <QMenu>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QRegularExpression>
#include <QSlider>
#include <QTabBar>
#include <QTableView>
#include <QTimer>
#include <QToolButton>

#include "core/boolean/anf.h"
#include "core/classes/atlas.h"
#include "core/classes/canonical.h"
#include "core/construction/formula/formula_text.h"
#include "core/construction/proof.h"
#include "core/formats/read/reading.h"
#include "core/search/search.h"
#include "core/support/text.h"
#include "tests/ui/window_test.h"
#include "ui/pages/page.h"
#include "ui/views/figure.h"

namespace bentscope::test {
namespace {

template <class Item>
Item anyOf(const QList<Item>& items, Random& random) {
    return items.isEmpty() ? nullptr : items[random.below(items.size())];
}

template <class Widget>
Widget* anyUsable(const QWidget* page, Random& random) {
    QList<Widget*> all = page->findChildren<Widget*>();
    all.removeIf([](const Widget* each) { return !each->isVisible() || !each->isEnabled(); });
    return anyOf(all, random);
}

void rejectDialog() {
    auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
    if (dialog != nullptr) dialog->reject();
}

void pressAnyButton(const QWidget* page, Random& random) {
    auto* button = anyUsable<QAbstractButton>(page, random);
    // All 80,000 classes would take long to copy after every action.
    if (button == nullptr || button->objectName() == "Select all classes") return;
    // Nothing waits for a copy of a study, which could then land amid the check of another page.
    if (button->objectName() == "Copy" && page->objectName() == "Study page") return;
    const auto* push = qobject_cast<QPushButton*>(button);
    const auto* tool = qobject_cast<QToolButton*>(button);
    QMenu* menu = push != nullptr ? push->menu() : tool != nullptr ? tool->menu() : nullptr;
    if (menu == nullptr) return button->click();
    emit menu->aboutToShow();
    anyOf(menu->actions(), random)->trigger();
}

/// A mirror, a tree, a map, a chart or a table.
void pokeAnyView(const QWidget* page, Random& random) {
    constexpr std::array kKeys{Qt::Key_Down, Qt::Key_Right, Qt::Key_Up, Qt::Key_Space,
                               Qt::Key_Plus, Qt::Key_Minus, Qt::Key_N};
    QWidgetList views = page->findChildren<QWidget*>();
    views.removeIf([](QWidget* each) {
        return !each->isVisible() ||
               (dynamic_cast<ui::Figure*>(each) == nullptr && !each->inherits("QAbstractItemView"));
    });
    QWidget* view = anyOf(views, random);
    if (view == nullptr) return;
    QTest::keyClick(view, kKeys[random.below(kKeys.size())]);
    if (const auto* area = qobject_cast<QAbstractScrollArea*>(view)) view = area->viewport();
    if (random.coin())
        QTest::mouseClick(
            view, Qt::LeftButton, {},
            QPoint{1 + random.below(view->width()), 1 + random.below(view->height())});
}

void typeAnyFilter(const QWidget* page, Random& random) {
    constexpr std::array kFilters{"Class", "Degree", "Rank", "Index", "Search"};
    constexpr std::array kRanges{"", "", "", "2", "3-", "x"};
    if (auto* field = page->findChild<QLineEdit*>(kFilters[random.below(kFilters.size())]))
        field->setText(kRanges[random.below(kRanges.size())]);
}

QString visibleText(const QWidget& page, const char* name) {
    for (const QWidget* widget : page.findChildren<QWidget*>(name))
        if (widget->isVisible()) return plainTextOf(*widget);
    return {};
}

/// How often each page was held against what it copies.
using Copies = QMap<QString, int>;

/// Whether every class of the atlas that the page names is that of `f`.
bool namesTheClassOf(const QWidget& page, const TruthTable& f) {
    static const QRegularExpression kNamed("^(?:Atlas class|Class|atlas) ([\\d,]+)");
    return std::ranges::all_of(
        std::array{"Class on show", "Place in the atlas", "Orthogonal class"},
        [&](const char* line) {
            const QString number = kNamed.match(visibleText(page, line)).captured(1).remove(',');
            return number.isEmpty() ||
                   atlasNumberOf(canonicalForm(f, Equivalence::Orthogonal).form) == number.toInt();
        });
}

/// The verdict, the substitution and the LaTeX must give one answer.
QString contradictionOnCompare(const Driver& user, Copies& copies) {
    const QString verdict = user.text("Verdict");
    const bool equivalent = verdict.startsWith("✓");
    if (user.find<QPlainTextEdit>("Substitution")->toPlainText().isEmpty() == equivalent)
        return verdict + " | the substitution says otherwise";
    if (!equivalent && !verdict.startsWith("✗ Not")) return {};
    user.pick("Copy", "LaTeX");
    ++copies["Compare page"];
    const QString copied = QApplication::clipboard()->text();
    return copied.contains("are not") == equivalent ? verdict + " | " + copied : QString();
}

/// What Construct writes beside its verdict, worked out from a copied function.
bool comesFrom(const Entry& entry, const QString& algebra) {
    const std::string shown = algebra.mid(4).toStdString();
    if (algebra.startsWith("f = "))
        return functionOfFormula(parseFormula(shown), entry.function.variables()) == entry.function;
    const std::string tree = ui::qs(entry.origin).section(' ', 2, 2).toStdString();
    const ConstructionSettings kind{.second = tree.find('g') == std::string::npos ? 0 : 4};
    return ruleAnf(ruleOf(parseTree(tree, terminalNames(kind)), kind)) == shown;
}

/// Empty if the status, the verdict and what Copy gives describe one function.
QString contradictionOn(const Driver& user, Copies& copies) {
    auto& page = dynamic_cast<ui::Page&>(*user.page());
    if (page.objectName() == "Compare page") return contradictionOnCompare(user, copies);
    const QString status = visibleText(page, "Progress text");
    const QString verdict = visibleText(page, "Verdict");
    const QString formula = visibleText(page, "Formula on show");
    QString all = QStringList{page.objectName(), status, verdict, formula}.join(" | ");
    // Step by step hides the verdict on a max or min that was stopped.
    const bool isWatched = verdict.isEmpty() && !visibleText(page, "Step text").isEmpty();
    if (status.startsWith("Found") && !status.startsWith("Found 0") && !isWatched &&
        !verdict.startsWith("✓") && !verdict.startsWith("… Checking"))
        return all;
    // A cross is for a finished no.
    if (status.contains(" a second") && verdict.startsWith("✗")) return all;
    if (status.startsWith("Looking back") && verdict.startsWith("Press Start")) return all;
    if (formula.mid(1, 3) != " = " || page.functionActions() == nullptr) return {};

    QClipboard& clipboard = *QApplication::clipboard();
    clipboard.clear();
    page.functionActions()->copyAs(Notation::Json);
    if (!QTest::qWaitFor([&] { return !clipboard.text().isEmpty(); }, kPatience))
        return all + " | nothing to copy";
    ++copies[page.objectName()];
    // The page may have moved on while the copy was made.
    const bool isStill = visibleText(page, "Formula on show") == formula;
    for (const Entry& entry : readText(clipboard.text().toStdString()).entries) {
        if (page.objectName() == "Construct page")
            return comesFrom(entry, formula) ? QString()
                                             : all + " | Copy gives " + ui::qs(entry.origin);
        const Analysis copied(entry.function);
        const bool named =
            verdict.contains(ui::qs(verdictOf(copied))) ||
            !(verdict.startsWith("✓") || verdict.startsWith("✗")) ||
            (!verdict.contains("bent", Qt::CaseInsensitive) &&
             verdict.contains(ui::qs("nonlinearity " + grouped(copied.nonlinearity)),
                              Qt::CaseInsensitive)) ||
            verdict.contains(ui::qs("Bent, nonlinearity " + grouped(copied.nonlinearity)));
        if (named && formula == "f = " + ui::qs(anfSummary(copied.anf, 200)) &&
            (!isStill || namesTheClassOf(page, entry.function)))
            return {};
    }
    return "Copy gives another function: " + clipboard.text().simplified().left(300) + " | " + all;
}

/// Empty if every run of Evolve is back after a restart, at least as far on as it was.
QString lostByQuitting(Driver& user) {
    user.turnTo("Evolve");
    const std::vector<ui::RunSummaryPtr> before = user.keeper().runs();
    if (!user.window().close()) return "the window did not close";
    user.restart();
    if (!QTest::qWaitFor([&] { return user.keeper().isSettled(); }, kPatience)) return "the list";
    for (const ui::RunSummaryPtr& run : before)
        if (const auto back = user.keeper().find(run->key);
            !back || back->evaluations < run->evaluations)
            return QString("run %1").arg(run->number);
    return {};
}

}  // namespace

/// BENTSCOPE_RANDOM_ACTIONS makes the sequence longer.
void WindowTest::randomActionsDoNoHarm() {
    Driver& user = *user_;
    Random random(1);
    QTimer dialogs;
    connect(&dialogs, &QTimer::timeout, this, rejectDialog);
    dialogs.start(5);
    const QStringList files{"run-tree-v1.json",
                            "run-projection-v1.json",
                            "run-construction-v1.json",
                            "run-bitstring-v1.json",
                            "run-formula-v2.json",
                            "functions-v1.json",
                            "route.json",
                            "front.json",
                            "plan-v1.json",
                            "study-v1"};
    std::filesystem::copy(FIXTURES, user.path("files").toStdString(),
                          std::filesystem::copy_options::recursive);
    // These bring the strip of steps, the orbits with List all, and the front.
    for (const auto& [name, goal] : {std::pair{"route.json", "balanced, nonlinearity >= 116"},
                                     {"front.json", "max nonlinearity, min absolute-indicator"}}) {
        Search search(resolve({.n = 8, .goal = parseGoal(goal), .seed = 1}));
        search.advance({.evaluations = 300'000});
        saveCheckpoint(search, ui::toPath(user.path("files/") + name));
    }
    Copies copies;
    for (int left = std::max(600, qEnvironmentVariableIntValue("BENTSCOPE_RANDOM_ACTIONS"));
         left > 0; --left) {
        const QWidget* page = user.page();
        const int kind = random.below(100);
        // The path depends on timing, so chance alone might miss a page.
        if (constexpr int kRound = 25; left % kRound == 0) {
            user.turnTo(kPages[left / kRound % kPages.size()]);
            if (user.page()->objectName() == "Evolve page")
                user.window().openPath(
                    user.path(random.coin() ? "files/route.json" : "files/front.json"));
        } else if (kind < 4) {
            user.turnTo(kPages[random.below(kPages.size())]);
        } else if (kind < 50) {
            pressAnyButton(page, random);
        } else if (kind < 62) {
            if (auto* box = anyUsable<QComboBox>(page, random))
                box->setCurrentIndex(random.below(std::min(6, box->count() + 1)) %
                                     std::max(1, box->count()));
        } else if (kind < 68) {
            if (auto* slider = anyUsable<QSlider>(page, random))
                slider->setValue(random.below(slider->maximum() + 1));
        } else if (kind < 74) {
            if (auto* tabs = anyUsable<QTabBar>(page, random))
                tabs->setCurrentIndex(random.below(tabs->count()));
        } else if (kind < 77) {
            typeAnyFilter(page, random);
        } else if (kind < 92) {
            pokeAnyView(page, random);
        } else if (kind < 95) {
            user.window().openPath(user.path("files/" + files[random.below(files.size())]));
        } else if (kind < 97) {
            user.pick({}, "Presentation");
        } else if (kind < 99) {
            QCOMPARE(lostByQuitting(user), "");
        } else {
            user.killAndRestart();
        }
        // One that does not block is still open.
        rejectDialog();
        const QString contradiction = contradictionOn(user, copies);
        QVERIFY2(contradiction.isEmpty(), qPrintable(contradiction.simplified()));
        if (random.below(8) > 0) finishLayouts();
    }
    for (const QString name : kPages)
        QVERIFY2(name == "Study" || copies[name + " page"] > 0, qPrintable(name));
    // After all that, a new window on the same home still does its work.
    user.restart();
    user.turnTo("Library");
    QVERIFY(user.page()->findChild<QWidget*>("Library problem") == nullptr);
    user.window().openPath(user.path("files/functions-v1.json"));
    EVENTUALLY(user.text("Reading").contains("1 function") &&
               user.text("Verdict").contains("Self-dual bent"));
}

}  // namespace bentscope::test
