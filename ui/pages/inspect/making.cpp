#include "ui/pages/inspect/making.h"

#include "core/construction/families.h"
#include "core/formats/read/reading.h"
#include "ui/views/goal_words.h"

namespace bentscope::ui {
namespace {

constexpr double kLongestCensus = 7 * 86'400;
/// Of all the truth tables listed, and of their number.
constexpr std::uint64_t kMostRowsListed = std::uint64_t{1} << 28;
constexpr std::uint64_t kMostListed = 200'000;

std::string censusOutcome(const Census& census, const CensusRequest& request, std::size_t listed) {
    const std::string which =
        fmt::format("of {} variables{}: {}", request.n,
                    request.group.empty() ? "" : " under " + symmetryText(request.group),
                    goalInWords(request.goal).toStdString());
    const std::string count = counted(census.count(), "function");
    return (census.isComplete()
                ? fmt::format("The census is complete, with {} {}.", count, which)
                : fmt::format("The census was stopped after {} {}.", count, which)) +
           (listed < census.count() ? " The first " + grouped(listed) + " are listed." : "");
}

Choice<Target>* dualTargetChoice() {
    return new Choice<Target>("Target", "Whether the dual is the function itself or its complement",
                              {}, isDual);
}

}  // namespace

CensusRequest censusLike(const Entry& entry) {
    const int n = entry.function.variables();
    if (n > kMaxCensusVariables)
        throw Error("a census takes up to {} variables", kMaxCensusVariables);
    const Analysis analysis(entry.function);
    Goal goal =
        entry.settings ? entry.settings->problem.goal : kindByResiliency(resiliencyOf(analysis));
    if (!entry.settings) goal.add({Property::Nonlinearity, Relation::Max});
    // To find the best in the group first would take a census of its own.
    for (Clause& clause : goal.clauses)
        if (const auto value =
                clause.isExtreme() ? valueOf(clause.property, analysis) : std::nullopt)
            clause = {clause.property,
                      clause.relation == Relation::Max ? Relation::AtLeast : Relation::AtMost,
                      *value};
    return {n, goal, entry.symmetry, GroupFacts(entry.symmetry, entry.function).added.value_or(0)};
}

CensusTaker::CensusTaker() {
    rowOn(this,
          {estimate_, button("Stop the census", "Keep what has been listed so far",
                             [this] { stop_.request_stop(); })},
          estimate_);
    hide();
}

void CensusTaker::start(const std::function<CensusRequest()>& ask) {
    stop_ = {};
    estimate_->setText("Working out how long the census will take…");
    show();
    emit progressed("Listing");
    job_.start(
        [this, ask, stopped = stop_.get_token()](const std::stop_token& dropped) {
            const CensusRequest request = ask();
            const auto tell = [&](const std::function<void()>& news) {
                job_.post([=] {
                    if (!dropped.stop_requested()) news();
                });
            };
            Entries entries;
            const std::string origin = "From a census for: " + goalText(request.goal) + '.';
            const auto keep = [&](const TruthTable& f) {
                if (entries.size() < std::min(kMostListed, kMostRowsListed / f.size()))
                    entries.push_back({.function = f, .symmetry = request.group, .origin = origin});
            };
            const QString what = QString("Listing those of %1 variables: %2.")
                                     .arg(request.n)
                                     .arg(goalInWords(request.goal));
            const auto estimate = [&](double seconds) {
                tell([=, this] {
                    estimate_->setText(
                        what + qs(" That should take about " + durationText(seconds) + '.'));
                });
            };
            Control due = Control().within(0);
            const auto report = [&](const std::string& progress) {
                if (!due.isOver()) return;
                due = Control().within(0.1);
                tell([=, this] {
                    emit progressed("Listing: " + qs(progress).replace(" | ", ", "));
                });
            };
            const Census census = takeCensus(
                request, {.visit = keep, .mostSeconds = kLongestCensus, .onEstimate = estimate},
                Control([=] { return stopped.stop_requested() || dropped.stop_requested(); })
                    .withJobs(coreCount())
                    .reportingTo(report));
            const QString outcome = qs(censusOutcome(census, request, entries.size()));
            return std::pair(entries.empty()
                                 ? nullptr
                                 : std::make_shared<const Collection>(std::move(entries), outcome),
                             outcome);
        },
        [this](const std::pair<CollectionPtr, QString>& result) {
            finish();
            emit ended(result.first, result.second);
        });
}

void CensusTaker::finish() {
    hide();
    emit progressed({});
}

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
