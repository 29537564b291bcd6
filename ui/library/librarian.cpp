#include "ui/library/librarian.h"

#include <cmath>

#include "core/formats/read/reading.h"
#include "core/support/lists.h"
#include "ui/support/storage.h"

namespace bentscope::ui {
namespace {

/// Another window's transaction is shorter than this.
constexpr double kSecondsForALock = 1;

Entries libraryExamples() {
    Entries entries = readText(resourceText("examples/library.json")).entries;
    std::ranges::reverse(entries);
    return entries;
}

/// For each function that had its turn, whether that finished it.
using TurnsTaken = std::vector<std::pair<FunctionId, bool>>;

/// Classifies from the start of the list for about a second, and stores the results. No hard
/// function holds up the others: each has a few times what its size usually takes, by `patience`.
TurnsTaken classifySome(const QString& path, const std::vector<FunctionId>& ids, double patience,
                        const std::stop_token& stop) {
    lowerPriorityTo(Priority::Background);
    Library library(path, {}, {std::nullopt, stop});
    TurnsTaken taken;
    std::vector<std::pair<FunctionId, KnownClasses>> kinships;
    const Control batch = Control(stop).within(1);
    for (const FunctionId id : ids) {
        KnownClasses known;
        try {
            const TruthTable f = library.entryOf(id).function;
            const Control turn =
                Control(stop).within(patience * std::exp2(std::max(0, f.variables() - 10)));
            for (const ClassStep step : stepsFor(Analysis(f))) takeStep(step, f, known, turn);
        } catch (const Error&) {
            // Harmless: it stays without a class. A damaged one says so when it is chosen.
        }
        taken.emplace_back(id, known.ea.has_value());
        if (known.invariants) kinships.emplace_back(id, std::move(known));
        if (batch.isOver()) break;
    }
    if (!kinships.empty()) library.setKnownClasses(kinships);
    return taken;
}

}  // namespace

Librarian& Hub::librarian() {
    if (!librarian_) librarian_ = std::make_shared<Librarian>(*this);
    return *librarian_;
}

Librarian::Librarian(Hub& hub)
    : hub_(hub),
      path_(Library::usualPath()),
      examples_(libraryExamples()),
      writer_(
          [this] {
              return std::make_unique<Library>(path_, examples_, Patience{kSecondsForALock});
          },
          std::bind_front(&Librarian::takeCatalogue, this),
          [this](bool locked) {
              writerLocked_ = locked;
              emit changed();
          }),
      classifyJob_([this](const QString& message) {
          setClassifying(false);
          emit hub_.say("The library's classes are not being worked out. " + message);
      }) {
    keeper_.setMaxThreadCount(1);
    connect(&hub, &Hub::keep, this,
            [this](const Entries& entries) { keep([entries] { return entries; }); });
    connect(&hub, &Hub::found, this,
            [this](const Settings& settings, const std::vector<CandidatePtr>& solutions) {
                keep([settings, solutions] {
                    return mapped(solutions, [&](const CandidatePtr& each) {
                        return entryOf(settings, *each);
                    });
                });
            });
    retry_.setInterval(1000);
    connect(&retry_, &QTimer::timeout, this, [this] {
        if (retrying_ == 0) keep({});
    });
    keep({});
}

std::function<Entries(const std::stop_token&)> Librarian::fetcher(
    std::vector<FunctionId> ids) const {
    return [path = path_, ids = std::move(ids)](const std::stop_token& stop) {
        if (ids.empty()) return Entries();
        const Library library(path, {}, {.stop = stop});
        return mapped(ids, [&](FunctionId id) { return library.entryOf(id); });
    };
}

void Librarian::change(std::function<void(Library&)> work, const std::function<void()>& done) {
    writer_.submit({std::move(work), [this, done](const QString& problem) {
                        if (!problem.isEmpty()) return emit failed(problem);
                        if (done) done();
                    }});
}

void Librarian::keep(const std::function<Entries()>& make) {
    const bool isRetry = !make;
    int* const underWay = isRetry ? &retrying_ : &keeping_;
    ++*underWay;
    emit changed();
    keeper_.start([=, this] {
        const Outcome outcome = store(make);
        const auto finish = [=, this] {
            --*underWay;
            // A later find may have been set aside since, so only an idle turn ends the tries.
            if (outcome.locked)
                retry_.start();
            else if (isRetry && outcome.added.isEmpty())
                retry_.stop();
            reportKept(outcome.added);
            if (!isRetry && !outcome.problem.isEmpty()) reportRefusal(outcome);
        };
        // What was added is announced once the catalogue shows it. A refusal need not wait.
        if (outcome.added.isEmpty()) return mailbox_.post(finish);
        writer_.submit({{}, [finish](const QString&) { finish(); }});
    });
}

Librarian::Outcome Librarian::store(const std::function<Entries()>& make) const {
    Outcome outcome;
    if (!make && waiting_.isEmpty()) return outcome;
    Entries entries;
    try {
        if (make) entries = make();
        Library library(path_, examples_, {kSecondsForALock, closing_.get_token()});
        waiting_.moveInto(library, outcome.added);
        outcome.added.append(library.add(entries));
        return outcome;
    } catch (const std::exception& error) {
        outcome.problem = messageOf(error);
        outcome.locked = dynamic_cast<const LibraryLocked*>(&error) != nullptr;
    }
    try {
        if (!entries.empty()) waiting_.setAside(entries);
        outcome.setAside = entries.size();
    } catch (const std::exception&) {
        // Harmless: none counts as set aside, so the user is told to export them.
    }
    return outcome;
}

void Librarian::reportRefusal(const Outcome& outcome) {
    if (outcome.setAside == 0)
        return emit failed("This was not kept in the library, so export it if you need it. " +
                           outcome.problem);
    const QString message = outcome.problem +
                            qs(" Set aside " + counted(outcome.setAside, "function") + " in ") +
                            waiting_.folder() + ", to be added as soon as that is possible.";
    emit hub_.say(outcome.locked ? "The library is locked by another program. This is set aside, "
                                   "and will be added when the lock goes."
                                 : message);
    if (!outcome.locked && !std::exchange(failureShown_, true)) emit failed(message);
}

void Librarian::reportKept(const Library::Added& added) {
    for (const FunctionId id : added.known) fresh_.remove(id);
    for (const FunctionId id : added.fresh) fresh_.insert(id);
    emit changed();
    if (added.isEmpty()) return;
    const bool isOne = added.fresh.size() + added.known.size() == 1;
    const std::string number =
        isOne ? fmt::format(" as #{}", (added.known.empty() ? added.fresh : added.known).front())
              : "";
    emit hub_.say(qs(added.fresh.empty()
                         ? fmt::format("Already in the library{}.", number)
                         : fmt::format("Kept {} in the library{}.",
                                       counted(added.fresh.size(), "function"), number)));
    emit kept();
}

void Librarian::takeCatalogue(const CataloguePtr& catalogue, const QString& problem) {
    if (!catalogue && problem == problem_) return;
    problem_ = problem;
    catalogue_ = catalogue;
    classifyMore();
    emit changed();
}

void Librarian::setClassifying(bool classifying) {
    paused_ = !classifying;
    classifyJob_.cancel();
    turnUnderWay_ = Turn::None;
    if (classifying) turns_.clear();
    classifyMore();
    emit changed();
}

void Librarian::classifyMore() {
    constexpr std::ptrdiff_t kMostInABatch = 5000;
    constexpr double kPatience = 30;
    if (paused_ || !catalogue_ || turnUnderWay_ == Turn::First) return;
    // Small functions come first, and then the latest.
    std::vector<std::tuple<Turn, int, FunctionId>> due;
    for (const KeptFunction& each : catalogue_->functions)
        if (each.awaitsClasses())
            if (const Turn turn = turns_.value(each.id, Turn::First); turn < turnUnderWay_)
                due.emplace_back(turn, each.n, -each.id);
    if (due.empty()) return;
    const auto end = due.begin() + std::min(std::ssize(due), kMostInABatch);
    std::ranges::partial_sort(due, end);
    const Turn turn = turnUnderWay_ = std::get<Turn>(due.front());
    std::vector<FunctionId> ids;
    for (auto each = due.begin(); each != end && std::get<Turn>(*each) == turn; ++each)
        ids.push_back(-std::get<FunctionId>(*each));
    classifyJob_.start(
        std::bind_front(classifySome, path_, ids, turn == Turn::First ? 1 : kPatience),
        [this, turn](const TurnsTaken& taken) {
            for (const auto& [id, finished] : taken)
                turns_[id] = finished || turn == Turn::Patient ? Turn::None : Turn::Patient;
            turnUnderWay_ = Turn::None;
            classifyMore();
            if (turnUnderWay_ != Turn::None) return;
            ++unread_;
            writer_.submit({{}, [this](const QString&) {
                                --unread_;
                                emit changed();
                            }});
        });
}

}  // namespace bentscope::ui
