#include <QApplication>
#include <QComboBox>
#include <QRegularExpression>
#include <QScrollBar>
#include <QSlider>
#include <QTextBrowser>

#include "tests/ui/window_test.h"
#include "ui/pages/learn/lesson.h"
#include "ui/views/line_chart.h"
#include "ui/worker/strings.h"

namespace bentscope::test {
namespace {

bool isDone(const Driver& user) {
    return user.find<QTextBrowser>("Lesson text")->toPlainText().contains("✓ Done.");
}

std::vector<ui::LessonStep> allSteps() {
    std::vector<ui::LessonStep> steps;
    for (const ui::Lesson& lesson : ui::loadLessons())
        steps.insert(steps.end(), lesson.steps.begin(), lesson.steps.end());
    return steps;
}

/// Skips whatever lies before it. Both count from 1.
void goToStep(const Driver& user, int lesson, int step) {
    user.turnTo("Learn");
    user.find<QComboBox>("Lesson")->setCurrentIndex(lesson - 1);
    while (!user.text("Place in the lesson").startsWith(QString::number(step))) user.click("Next");
}

void followHint(const Driver& user, const ui::LessonStep& step) {
    user.click("Hint");
    if (auto* button = qobject_cast<QAbstractButton*>(user.window().focusWidget()))
        return button->click();
    const Row row = user.find<ui::MirrorView>("Mirror")->cursorRow().value();
    step.isEditable() ? user.clickCell(row) : user.clickSpectrum(row);
}

QList<QPointF> curveOf(const Driver& user, const QString& name) {
    for (const ui::Curve& curve : user.find<ui::LineChart>("Fitness chart")->curves())
        if (curve.name == name) return curve.points;
    return {};
}

}  // namespace

void WindowTest::lessonsCanEachBeFinished() {
    const Driver& user = *user_;
    user.turnTo("Learn");
    user.find<QAbstractButton>("Full speed")->setChecked(true);
    const auto* timeline = user.find<QSlider>("Timeline");
    for (const ui::LessonStep& step : allSteps()) {
        QVERIFY(!isDone(user));
        if (step.goal == ui::Task::FinishRun) user.click("Start");
        if (step.goal == ui::Task::RewindRun) {
            EVENTUALLY(timeline->maximum() > 0);
            user.find<QSlider>("Timeline")->setValue(0);
        }
        if (step.goal == ui::Task::BreedChild) {
            EVENTUALLY(user.text("Step text").contains("The population holds 12 trees"));
            for (int moment = 0; moment < 5; ++moment) user.click("Step");
        }
        for (int hints = 0;
             step.function && step.goal != ui::Task::None && hints < 8 && !isDone(user); ++hints) {
            followHint(user, step);
            if (step.goal != ui::Task::OpenAtlas) continue;
            QCOMPARE(user.page()->objectName(), "Atlas page");
            user.turnTo("Learn");
        }
        EVENTUALLY(isDone(user) || step.goal == ui::Task::None);
        if (user.find<QWidget>("Next")->isEnabled()) user.click("Next");
    }
    QVERIFY(!user.find<QWidget>("Next")->isEnabled() && isDone(user));

    // The course ends at a record, which the library keeps with its goal.
    EVENTUALLY(user.text("Verdict").startsWith("✓ Nonlinearity 242"));
    user.turnTo("Library");
    user.type("Goal", "nonlinearity = 242");
    EVENTUALLY(
        user.text("Reason").contains("for its kind, 242. It was sought for: nonlinearity ≥ 242."));
    QVERIFY(user.text("Verdict").startsWith("Nonlinearity 242"));
}

void WindowTest::aClickerAloneGivesEveryLessonOnASmallScreen() {
    const Driver& user = *user_;
    user.turnTo("Learn");
    user.find<QAbstractButton>("Full speed")->setChecked(true);
    user.pick({}, "Presentation");
    user.window().showNormal();
    user.window().resize(1280, 720);
    user.window().activateWindow();
    QVERIFY(QTest::qWaitForWindowActive(&user.window()));
    const auto press = [&](Qt::Key key) { QTest::keyClick(&user.window(), key); };
    const auto* text = user.find<QTextBrowser>("Lesson text");
    press(Qt::Key_PageUp);
    QCOMPARE(user.text("Place in the lesson"), "1 of 2");
    for (const ui::LessonStep& step : allSteps()) {
        const QByteArray where = ui::qs(step.text).left(40).toUtf8();
        if (step.goal == ui::Task::RewindRun)
            EVENTUALLY(user.text("Progress text").startsWith("Found"));
        if (step.goal != ui::Task::None && step.goal != ui::Task::BreedChild)
            press(Qt::Key_PageDown);
        if (step.goal == ui::Task::BreedChild) {
            EVENTUALLY(user.text("Step text").contains("The population holds"));
            for (int moment = 0; moment < 5; ++moment) press(Qt::Key_PageDown);
        }
        if (step.goal == ui::Task::OpenAtlas) {
            QCOMPARE(user.page()->objectName(), "Atlas page");
            press(Qt::Key_PageDown);
        }
        EVENTUALLY(isDone(user) || step.goal == ui::Task::None);
        finishLayouts();
        QCOMPARE(user.window().size(), QSize(1280, 720));
        QVERIFY2(text->verticalScrollBar()->maximum() == 0, where);
        for (const QLabel* label : user.page()->findChildren<QLabel*>())
            QVERIFY2(
                !label->isVisible() || label->heightForWidth(label->width()) <= label->height(),
                qPrintable(label->text()));
        press(Qt::Key_PageDown);
    }
    QCOMPARE(user.text("Place in the lesson"), "5 of 5");
    press(Qt::Key_PageUp);
    QCOMPARE(user.text("Place in the lesson"), "4 of 5");
}

/// With every task skipped, so only the text of a step can define a word.
void WindowTest::lessonsDefineAWordBeforeTheyUseIt() {
    const Driver& user = *user_;
    user.turnTo("Learn");
    QStringList undefined{"linear",     "spectrum",  "peak",      "nonlinearity",   "bent",
                          "mismatch",   "dual",      "self-dual", "anti-self-dual", "fitness",
                          "population", "leader",    "bitstring", "degree",         "equivalent",
                          "class",      "invariant", "atlas",     "tabu",           "symmetry",
                          "orbit"};
    for (const ui::LessonStep& step : allSteps()) {
        undefined.removeIf([&](const QString& word) {
            return ui::qs(step.text).contains(QRegularExpression(
                "\\*\\*" + word + "( search)?\\*\\*", QRegularExpression::CaseInsensitiveOption));
        });
        const QString said = ui::qs(step.text + ' ' + step.task + ' ' + step.afterwards) + ' ' +
                             user.text("Verdict") + ' ' + user.text("Reason");
        for (const QString& word : undefined)
            QVERIFY2(!said.contains(QRegularExpression("\\b" + word,
                                                       QRegularExpression::CaseInsensitiveOption)),
                     qPrintable(word + " in: " + said));
        if (user.find<QWidget>("Next")->isEnabled()) user.click("Next");
    }
    QVERIFY(undefined.isEmpty());
    goToStep(user, 7, 5);
    QVERIFY(user.text("Verdict").contains("Self-dual bent") &&
            user.text("Verdict").contains("degree 4"));
}

void WindowTest::aLessonStepCanBeUndoneAndReset() {
    const Driver& user = *user_;
    goToStep(user, 4, 1);
    const QString start = user.text("Formula on show");
    user.clickCell(10);
    QVERIFY(isDone(user) && user.text("Formula on show") == "f = x1*x2 + x3*x4");
    user.click("Undo");
    QVERIFY(!isDone(user) && user.text("Formula on show") == start);
    user.pick({}, "Redo");
    user.clickCell(3);
    const QString spoilt = user.text("Formula on show");
    QVERIFY(!isDone(user));
    user.click("Reset");
    QCOMPARE(user.text("Formula on show"), start);
    user.pick({}, "Undo");
    QCOMPARE(user.text("Formula on show"), spoilt);
    user.click("Next");
    QVERIFY(!user.find<QWidget>("Undo")->isEnabled());
}

void WindowTest::theLessonsOnEvolutionAreTrueOfTheirCharts() {
    const Driver& user = *user_;
    goToStep(user, 5, 3);
    user.click("Full speed");
    user.click("Start");
    EVENTUALLY(isDone(user));
    QVERIFY(user.find<QWidget>("Fitness chart")->isVisible());
    const QList<QPointF> leader = curveOf(user, "leader");
    QVERIFY(std::ranges::is_sorted(leader, {}, &QPointF::y) && leader.back().y() == 64);
    user.click("Reset");
    QVERIFY(!isDone(user) && curveOf(user, "leader").size() < 2);
    user.click("Start");
    EVENTUALLY(isDone(user));
    QCOMPARE(curveOf(user, "leader"), leader);

    // The run of bitstrings is there though its own step was skipped.
    goToStep(user, 6, 2);
    user.click("Start");
    EVENTUALLY(isDone(user));
    QCOMPARE(curveOf(user, "tree").back().y(), 256);
    QCOMPARE(curveOf(user, "bitstring").back().x(), 20'000);
    QVERIFY(curveOf(user, "bitstring").back().y() < 70);
}

}  // namespace bentscope::test
