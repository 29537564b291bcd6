#include <QLegendMarker>
#include <QtWidgets>

#include "tests/ui/window_test.h"
#include "ui/support/glossary.h"
#include "ui/views/line_chart.h"
#include "ui/views/mirror_view.h"

// What all pages share, and what a newcomer meets.
namespace bentscope::test {
namespace {

QRect placeInWindow(const QWidget& widget) {
    return {widget.mapTo(widget.window(), QPoint()), widget.size()};
}

bool isGreyed(const Driver& user) {
    return !user.find<QWidget>("Conclusion")->isEnabled();
}

bool runsUntilItEnds(const Driver& user) {
    user.click("Start");
    return QTest::qWaitFor(
        [&] {
            return user.runner().state() == ui::RunState::Ended && user.keeper().isSettled() &&
                   user.text("Verdict").startsWith("✓");
        },
        kPatience);
}

void turnToStep(const Driver& user, int lesson, int step) {
    user.turnTo("Learn");
    user.find<QComboBox>("Lesson")->setCurrentIndex(lesson - 1);
    for (int i = 1; i < step; ++i) user.click("Next");
}

}  // namespace

void WindowTest::theAnswerIsOnTopOfEveryPage() {
    for (const char* name : kPages) {
        user_->turnTo(name);
        finishLayouts();
        const QRect answer = placeInWindow(*user_->find<QWidget>("Verdict")->parentWidget());
        QVERIFY2(user_->find<QWidget>("Verdict")->isVisible() && answer.left() > 200, name);
        QVERIFY2(answer.top() < placeInWindow(*user_->page()).top() + 12, name);
    }
    user_->turnTo("Atlas");
    QVERIFY(user_->text("Verdict").startsWith("80,890 classes hold all"));
    user_->turnTo("Inspect");
    QVERIFY(!user_->find<QWidget>("Algebraic immunity")->isVisible());
    user_->click("All properties");
    QVERIFY(user_->find<QWidget>("Algebraic immunity")->isVisible());
}

void WindowTest::aSearchShowsProgressAndAnOldAnswerIsGreyed() {
    const Driver& user = *user_;
    user.choose("Method", "bitstring");
    user.click("Start");
    EVENTUALLY(user.text("Verdict").contains(
        QRegularExpression("^… Searching: nonlinearity \\d+ of 120")));
    user.click("Pause");
    QVERIFY(user.text("Verdict").startsWith("… Paused"));
    user.click("Stop");
    EVENTUALLY(user.text("Verdict").startsWith("✗ Not bent"));

    user.choose("Method", "tree");
    user.click("Full speed");
    QVERIFY(runsUntilItEnds(user) && !isGreyed(user));
    for (const auto& [conditions, greyed] :
         {std::pair{"nonsense", true}, {"degree >= 3", true}, {"", false}}) {
        user.type("Conditions", conditions);
        QCOMPARE(isGreyed(user), greyed);
    }

    user.turnTo("Inspect");
    user.type("Function", "x1 + ?");
    EVENTUALLY(isGreyed(user));
    user.type("Function", "x1*x2");
    EVENTUALLY(!isGreyed(user) && user.text("Formula on show") == "f = x1*x2");
    user.turnTo("Construct");
    EVENTUALLY(user.text("Formula on show").startsWith("h = "));
    user.type("Typed construction", "XOR(\r");
    QVERIFY(isGreyed(user));
}

void WindowTest::aFirstStartOffersThreeThings() {
    Driver& user = *user_;
    for (const auto& [offer, page] :
         {std::pair{"Take the lessons", "Learn page"}, {"Open a function", "Inspect page"}}) {
        user.click(offer);
        QCOMPARE(user.page()->objectName(), page);
        user.turnTo("Evolve");
    }
    user.click("Watch the paper's search");
    EVENTUALLY(!user.keeper().runs().empty());
    QCOMPARE(user.runner().snapshot()->settings.problem.goal, parseGoal("self-dual"));
    QVERIFY(!user.find<QWidget>("Take the lessons")->isVisible());
}

void WindowTest::aTermLinksToTheGlossary() {
    const QString markup =
        ui::withTermsLinked("<b>Orbits</b> of an anti-self-dual orbit, in 0.009 s");
    QCOMPARE(markup.count("<a "), 2);
    QVERIFY(markup.startsWith("&lt;b&gt;<a href='orbit'") &&
            markup.contains("href='anti-self-dual'"));
    QVERIFY(markup.endsWith("0.009&nbsp;s"));

    EVENTUALLY(user_->text("Reason").contains("bent"));
    auto* reason = user_->find<QLabel>("Reason");
    QVERIFY(reason->text().contains("href='bent'"));
    emit reason->linkHovered("bent");
    QVERIFY(reason->toolTip().contains("all values of the spectrum have one size"));
    emit reason->linkActivated("bent");
    EVENTUALLY(user_->window().findChild<QTextBrowser*>("Manual text") != nullptr);
    QCOMPARE(user_->window().findChild<QTextBrowser*>("Manual text")->textCursor().selectedText(),
             "bent");
}

void WindowTest::evolveHasFewIconsWithoutAWord() {
    const auto shown = [this](bool wordless) {
        return std::ranges::count_if(
            user_->page()->findChildren<QToolButton*>(), [&](const QToolButton* each) {
                return each->isVisible() && (!wordless || each->text().isEmpty()) &&
                       !each->parentWidget()->inherits("QLineEdit");
            });
    };
    EVENTUALLY(user_->text("Verdict").startsWith("Press Start"));
    // One for each pane, to let it fill the page.
    QCOMPARE(shown(true), 4);
    user_->pick({}, "Presentation");
    QCOMPARE(shown(false), 0);
}

void WindowTest::nothingIsClippedOnASmallScreen() {
    const Driver& user = *user_;
    auto* aims = user.find<QComboBox>("Target");
    auto* more = user.find<QWidget>("More settings");
    for (int i = 0; i < aims->count(); ++i) {
        if (!aims->itemText(i).startsWith("n = ")) continue;
        aims->setCurrentIndex(i);
        finishLayouts();
        QVERIFY2(aims->fontMetrics().horizontalAdvance(aims->currentText()) < aims->width() - 30,
                 qPrintable(aims->currentText()));
        QCOMPARE(more->visibleRegion().boundingRect(), more->rect());
    }
    user.click("More settings");
    finishLayouts();
    const auto* budget = user.find<QWidget>("Budget");
    QCOMPARE(budget->visibleRegion().boundingRect(), budget->rect());

    // Eleven powers of ten on a narrow chart.
    ui::LineChart chart("Chart", "score", ui::Scale::Logarithmic);
    chart.setCurves({{"a", QPen(Qt::blue), {{1, 5}, {1e10, 7}}}});
    chart.resize(400, 200);
    chart.show();
    finishLayouts();
    QList<QRectF> ticks;
    for (QGraphicsItem* item : chart.scene()->items())
        if (const auto* text = qgraphicsitem_cast<QGraphicsTextItem*>(item);
            text != nullptr && text->isVisible() && text->toPlainText().startsWith('1') &&
            text->y() > chart.chart()->plotArea().bottom() - 2) {
            QVERIFY(!text->toPlainText().contains("..") &&
                    text->sceneBoundingRect().right() <= chart.width() + 4);
            for (const QRectF& other : ticks) QVERIFY(!other.intersects(text->sceneBoundingRect()));
            ticks << text->sceneBoundingRect();
        }
    QVERIFY(ticks.size() >= 3);
}

void WindowTest::aRunHasOneColourAndTicksDecideTheCharts() {
    const Driver& user = *user_;
    user.choose("Variables", "6");
    user.click("Full speed");
    for (int run = 0; run < 6; ++run) QVERIFY(runsUntilItEnds(user));
    QAbstractItemModel& list = *user.find<QListView>("Kept runs")->model();
    const auto drawn = [&](const char* name) {
        QMap<QString, QColor> colours;
        auto* chart = user.find<ui::LineChart>(name);
        for (const ui::Curve& curve : chart->curves())
            for (const QLegendMarker* marker : chart->chart()->legend()->markers())
                if (curve.name.startsWith("run") && marker->label() == curve.name &&
                    marker->brush().color() == curve.pen.color())
                    colours[curve.name] = curve.pen.color();
        return colours;
    };
    QMap<QString, QColor> listed;
    // Run 6 is on show, and is the last to be ticked.
    for (const int number : {3, 1, 6}) {
        const QModelIndex row = list.index(6 - number, 0);
        list.setData(row, Qt::Checked, Qt::CheckStateRole);
        const auto colour = row.data(Qt::UserRole + 2).value<QColor>();
        QVERIFY(!listed.values().contains(colour));
        listed[QString("run %1").arg(number)] = colour;
        for (const char* chart : {"Progress chart", "Fitness chart", "Nonlinearity chart"})
            QCOMPARE(drawn(chart), listed);
    }
    QVERIFY(runsUntilItEnds(user));
    QVERIFY(drawn("Progress chart").contains("run 7"));
    // It stays on the charts when it is no longer on show.
    user.pick("Send to", "Improve");
    EVENTUALLY(user.text("Verdict").startsWith("Press Start to improve"));
    const auto& curves = user.find<ui::LineChart>("Progress chart")->curves();
    QVERIFY(curves.size() == 4 && curves.back().name == "run 7" && !curves.back().points.empty());

    user.find<QWidget>("Progress chart")
        ->parentWidget()
        ->parentWidget()
        ->findChild<QToolButton*>("Log axis")
        ->click();
    for (const auto* chart : user.page()->findChildren<ui::LineChart*>())
        QCOMPARE(chart->scale(), ui::Scale::Logarithmic);
    for (const auto* log : user.page()->findChildren<QToolButton*>("Log axis"))
        QVERIFY(!log->isVisible() || log->isChecked());
}

void WindowTest::fullSpeedIsGivenBackAndAPaceIsOwnedUp() {
    const Driver& user = *user_;
    const auto* fullSpeed = user.find<QAbstractButton>("Full speed");
    user.choose("Target", "my own conditions");
    user.choose("Variables", "9");
    user.type("Conditions", "max nonlinearity");
    user.click("Start");
    EVENTUALLY(fullSpeed->isChecked());
    user.click("Stop");
    QVERIFY(!fullSpeed->isChecked());

    user.choose("Target", "self-dual");
    user.choose("Variables", "6");
    user.type("Seed", "1");
    QVERIFY(runsUntilItEnds(user));
    EVENTUALLY(user.text("Progress text").contains(" of computing, slowed to "));
    user.click("Full speed");
    QVERIFY(runsUntilItEnds(user));
    QVERIFY(user.text("Progress text").startsWith("Found") &&
            !user.text("Progress text").contains("slowed"));
    QVERIFY(fullSpeed->isChecked());
}

void WindowTest::sendToOffersOnlyWhatCanBeDone() {
    const Driver& user = *user_;
    const auto refused = [&] {
        QMenu* menu = user.find<QPushButton>("Send to")->menu();
        emit menu->aboutToShow();
        QStringList pages;
        for (const QAction* item : menu->actions())
            if (!item->isEnabled()) pages << item->text().section(':', 0, 0);
        return pages.join(' ');
    };
    EVENTUALLY(user.text("Formula on show").size() > 4);
    QCOMPARE(refused(), "Atlas Evolve Study");
    user.click("Full speed");
    QVERIFY(runsUntilItEnds(user));
    QCOMPARE(refused(), "");
    user.turnTo("Inspect");
    EVENTUALLY(user.text("Hex") == "0x7888");
    QCOMPARE(refused(), "Evolve Study");
}

/// A bent function plus a further variable is balanced, and at n = 9 its 240 is the record for
/// that.
void WindowTest::theLibrarySaysWhatAFunctionIsGoodFor() {
    const Driver& user = *user_;
    writeFile(ui::toPath(user.path("mine.txt")), "x1*x2 + x3*x4 + x5*x6 + x7*x8 + x9\n");
    user.window().openPath(user.path("mine.txt"));
    EVENTUALLY(user.text("Verdict").startsWith("Balanced, nonlinearity 240"));
    user.pick("Send to", "Library");
    user.turnTo("Library");
    const QAbstractItemModel& list = *user.find<QTableView>("Library list")->model();
    EVENTUALLY(list.rowCount() == 9);
    user.type("Search", "x9 + x8*x7 + x5*x6 + x3*x4 + x1*x2");
    QCOMPARE(list.rowCount(), 1);
    QCOMPARE(list.index(0, 1).data().toString(), "From mine.txt.");
    QCOMPARE(list.index(0, 3).data().toString(), "balanced, at the record");
    EVENTUALLY(user.text("Verdict").startsWith("Balanced, nonlinearity 240"));
    QVERIFY2(user.text("Reason").startsWith("That equals the best published") &&
                 user.text("Reason").endsWith("From mine.txt."),
             qPrintable(user.text("Reason")));
}

void WindowTest::theLessonsShowWhatTheySpeakOf() {
    const Driver& user = *user_;
    user.window().activateWindow();
    QVERIFY(QTest::qWaitForWindowActive(&user.window()));
    turnToStep(user, 2, 2);
    QTest::keyClick(&user.window(), Qt::Key_PageDown);
    QVERIFY(user.text("Verdict").startsWith("Peak 8") &&
            user.text("Reason").endsWith("add up to 256."));

    turnToStep(user, 5, 2);
    EVENTUALLY(user.find<QWidget>("Population bars")->isVisible());

    turnToStep(user, 6, 1);
    const auto* chart = user.find<ui::LineChart>("Fitness chart");
    const QColor ofBitstrings = chart->curves().at(0).pen.color();
    user.click("Next");
    QCOMPARE(chart->curves().at(1).name, "bitstring");
    QCOMPARE(chart->curves().at(1).pen.color(), ofBitstrings);

    turnToStep(user, 8, 3);
    QVERIFY(user.find<QWidget>("Orbits")->isVisible());
    for (int left = 2; left > 0; --left) user.click("Next");
    user.click("Start");
    EVENTUALLY(user.text("Verdict").startsWith("✓ Nonlinearity 242"));
    QVERIFY(user.find<QWidget>("Pool of groups")->isVisible());
}

void WindowTest::theArrowKeysOfALessonAreForTheMirror() {
    const Driver& user = *user_;
    user.window().activateWindow();
    QVERIFY(QTest::qWaitForWindowActive(&user.window()));
    user.turnTo("Learn");
    auto* lessons = user.find<QComboBox>("Lesson");
    const auto* mirror = user.find<ui::MirrorView>("Mirror");
    QVERIFY(mirror->hasFocus());
    lessons->setFocus();
    lessons->setCurrentIndex(3);
    user.click("Next");
    for (int i = 0; i < 2; ++i) QTest::keyClick(QApplication::focusWidget(), Qt::Key_Down);
    QCOMPARE(lessons->currentIndex(), 3);
    QVERIFY(mirror->cursorRow() > 0U);
}

}  // namespace bentscope::test
