#include "ui/pages/inspect/make_dialogs.h"

#include "core/construction/families.h"
#include "core/formats/read/reading.h"
#include "ui/pages/inspect/census_taker.h"

namespace bentscope::ui {
namespace {

Choice<Target>* dualTargetChoice() {
    return new Choice<Target>("Target", "Whether the dual is the function itself or its complement",
                              {}, isDual);
}

}  // namespace

void askForFamilyMember(QWidget* parent, const RecipeTaker& take) {
    auto* family = new Choice<Pool>(
        "Family",
        "Maiorana-McFarland members are quadratic here; Dillon's have degree n/2; uniform draws "
        "evenly among all functions, up to n = 8");
    QComboBox* size = evenBox("Variables", "n", 2, kMaxVariables, 8);
    auto* target = dualTargetChoice();
    QLineEdit* seed = optionalEdit("Seed", "The same seed gives the same function", "fresh");
    askWithForm(
        parent, "A member of a known family",
        "It is built by a formula and checked exactly. No search is involved.",
        {family, size, target, seed}, [=] {
            take([chosen = family->value(), n = size->currentData().toInt(),
                  wanted = target->value(), number = wholeNumberIn(seed).value_or(freshSeed())] {
                return Entries{entryOf(chosen, n, wanted, number)};
            });
        });
}

void askForDirectSum(QWidget* parent, const TruthTable& f, const RecipeTaker& take) {
    QLineEdit* other = optionalEdit("g", "In any notation", "f itself");
    askWithForm(parent, "Direct sum",
                "f(x) + g(y), on separate variables. It is self-dual if both are, or if "
                "both are anti-self-dual.",
                {other}, [=] {
                    const TruthTable g =
                        other->text().trimmed().isEmpty()
                            ? f
                            : readText(other->text().toStdString()).entries.front().function;
                    if (f.variables() + g.variables() > kMaxVariables)
                        throw Error("the sum would have {} variables, and the limit is {}",
                                    f.variables() + g.variables(), kMaxVariables);
                    take([f, g] {
                        return Entries{{.function = directSum(f, g),
                                        .origin = "A direct sum of two functions."}};
                    });
                });
}

void askForCensus(QWidget* parent, CensusTaker& taker) {
    QSpinBox* size = spinBox("Variables", "n", 2, kMaxCensusVariables, 4);
    QLineEdit* goal = optionalEdit("Goal", "Such as: anti-self-dual, degree <= 2", {});
    goal->setText(qs(nameOf(kUsualTarget)));
    auto* symmetry = new Choice<SymmetryKind>(
        "Symmetry", "All functions, or only the rotation-symmetric ones", {},
        [](SymmetryKind kind) { return kind <= SymmetryKind::Rotation; });
    askWithForm(
        parent, "Census",
        "Lists every such function. For the group of a find, use List all beside its orbits.",
        {size, goal, symmetry}, [=, &taker] {
            CensusRequest request{size->value(), parseGoal(goal->text().toStdString())};
            if (symmetry->value() == SymmetryKind::Rotation)
                request.group = {LinearMap::rotation(request.n)};
            taker.start([request] { return request; });
        });
}

}  // namespace bentscope::ui
