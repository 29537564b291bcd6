#include <QTabBar>

#include "core/search/request.h"
#include "core/support/text.h"
#include "tests/ui/window_test.h"
#include "ui/run/breeding_story.h"
#include "ui/worker/strings.h"

namespace bentscope::test {

void WindowTest::evolveShowsOneStepAtATime() {
    const Driver& user = *user_;
    user.window().activateWindow();
    QVERIFY(QTest::qWaitForWindowActive(&user.window()));
    user.type("Seed", "1");
    user.click("Step by step");
    QVERIFY(!user.find<QWidget>("Mirror")->isVisible() &&
            !user.find<QWidget>("Verdict")->isVisible());
    const auto* moments = user.find<QTabBar>("Moments");
    Search twin(resolve({.n = 8, .seed = 1}));
    twin.advance({.evaluations = static_cast<std::uint64_t>(twin.settings().method.population)});
    for (int child = 0; child < 3; ++child) {
        const BreedingPtr step = twin.watchStep();
        user.click("Step");
        EVENTUALLY(user.text("Step text")
                       .startsWith(QString("Evaluation %1. The population").arg(step->evaluation)));
        const QString dead = QString("no. %1").arg(step->drawn[0].member.place + 1);
        for (const QString& phrase : QStringList{"Three members", "dies: " + dead, "Crossover",
                                                 "utat", "takes the place of " + dead}) {
            QTest::keyClick(&user.window(), Qt::Key_PageDown);
            QVERIFY2(user.text("Step text").contains(phrase), qPrintable(user.text("Step text")));
        }
        QCOMPARE(user.runner().snapshot()->evaluations, step->evaluation);
        QVERIFY(user.runner().snapshot()->breeding->child() == step->child());
    }
    QTest::keyClick(&user.window(), Qt::Key_PageUp);
    QCOMPARE(moments->tabText(moments->currentIndex()), "Mutate");
    user.click("Step by step");
    QVERIFY(user.find<QWidget>("Mirror")->isVisible() &&
            user.find<QWidget>("Verdict")->isVisible());
    QVERIFY(!moments->isVisible());
}

void WindowTest::aWatchedRunEndsAsAnUnwatchedOne() {
    const Driver& user = *user_;
    Search unwatched(resolve({.n = 8, .seed = 2}));
    unwatched.advance({});
    user.type("Seed", "2");
    user.click("Step by step");
    user.click("Start");
    EVENTUALLY(user.text("Step text").contains("The child scores"));
    user.click("Full speed");
    EVENTUALLY(user.text("Verdict").contains("Self-dual bent") &&
               user.find<QWidget>("Verdict")->isVisible());
    const Snapshot& run = *user.runner().snapshot();
    QCOMPARE(run.evaluations, unwatched.evaluations());
    QVERIFY(run.history.best()->genome == unwatched.history().best()->genome);

    user.choose("Method", "projection");
    user.click("Step");
    EVENTUALLY(user.text("Step text").contains("no population"));
}

/// A population of three draws the same member again and again.
void WindowTest::theStoryOfAStepIsTrueOfOddDraws() {
    for (const Method method : {Method::Tree, Method::Bitstring}) {
        Search search(resolve({.n = 6,
                               .method = method,
                               .preset = Preset::Paper,
                               .seed = 1,
                               .budget = 200,
                               .population = 3}));
        int repeats = 0;
        while (search.status() == Status::Running) {
            const BreedingPtr step = search.watchStep();
            if (!step) continue;
            const auto says = [&](ui::Moment moment, const QString& phrase) {
                return ui::sceneOf(*step, search.settings(), moment).text.contains(phrase);
            };
            const auto& [dead, first, second] = step->drawn;
            const bool breeds =
                dead.member.place == first.member.place || dead.member.place == second.member.place;
            repeats += breeds ? 1 : 0;
            QCOMPARE(says(ui::Moment::Draw, "came up"),
                     breeds || first.member.place == second.member.place);
            QCOMPARE(says(ui::Moment::Drop, "a parent before it goes"), breeds);
            QCOMPARE(says(ui::Moment::Cross, "a copy"), step->crossover.result == first.genome);
            QCOMPARE(says(ui::Moment::Mutate, "This one is not"), !step->mutation);
            QCOMPARE(says(ui::Moment::Score, "worse"), step->score.merit < dead.member.score.merit);
            QVERIFY(says(ui::Moment::Score, "scores " + ui::qs(scoreText(step->score.fitness))));
            const ui::Scene end = ui::sceneOf(*step, search.settings(), ui::Moment::Score);
            QCOMPARE(end.bars.at(dead.member.place).height,
                     std::max(0.0, step->score.fitness) / 64);
        }
        QVERIFY(repeats > 20);
    }
}

}  // namespace bentscope::test
