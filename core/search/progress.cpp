#include "core/search/progress.h"

#include <cmath>
#include <numbers>

#include "core/methods/method.h"

namespace bentscope {
namespace {

/// A function can have the full merit of a stage and still lack a degree, or fail a dear clause.
constexpr double kShortOfTheNext = 0.9;

/// Projection counts the degree only once the spectrum is right. Routes have a scale of their own.
bool scoresByProjection(const Settings& settings) {
    return settings.method.row().followsMirror && !settings.method.takesRoutes();
}

std::vector<Stage> stagesOf(const Settings& settings) {
    if (!scoredTarget(settings.problem))
        return settings.problem.count > 1 ? std::vector{Stage::Meet, Stage::Collect}
                                          : std::vector{Stage::Meet};
    const bool raises = settings.problem.minDegree() > 2;
    const bool projects = scoresByProjection(settings);
    std::vector<Stage> stages;
    if (settings.method.shaping.peakPenalty > 0)
        stages.push_back(raises ? Stage::FlattenAndRaise : Stage::Flatten);
    else if (raises && !projects)
        stages.push_back(Stage::Raise);
    stages.push_back(settings.problem.fitness == Fitness::Nonlinearity ? Stage::Flatten
                                                                       : Stage::Match);
    if (raises && projects) stages.push_back(Stage::Raise);
    std::vector<Clause> tested = clausesBeyondTarget(settings.problem);
    if (std::erase(tested, Clause{Property::OutsideMaioranaMcFarland}) > 0)
        stages.push_back(Stage::Leave);
    if (settings.problem.rule() || !tested.empty()) stages.push_back(Stage::Hold);
    if (settings.problem.count > 1) stages.push_back(Stage::Collect);
    return stages;
}

/// A stage that is passed in one go needs only the room for its name.
double weightOf(Stage stage) {
    return stage == Stage::Leave || stage == Stage::Hold ? 0.5 : 1;
}

}  // namespace

ProgressScale::ProgressScale(const Settings& settings)
    : settings_(searchedFor(settings)), optimum_(optimumOf(settings.problem)) {
    double total = 0;
    for (const Stage stage : stagesOf(settings_)) {
        stages_.push_back({stage, total, total + weightOf(stage)});
        total = stages_.back().to;
    }
    for (StageSpan& span : stages_) span = {span.stage, span.from / total, span.to / total};
}

double ProgressScale::of(double merit, std::size_t solutions) const {
    for (const StageSpan& span : stages_)
        if (const double share = shareOf(span.stage, merit, solutions); share < 1)
            return std::lerp(span.from, span.to, std::max(0.0, share));
    return 1;
}

double ProgressScale::of(const Candidate& best, const History& history) const {
    return of(best.score.merit, solutionsBy(history, best.evaluation));
}

std::optional<Stage> ProgressScale::stageAt(double progress) const {
    const auto span = std::ranges::upper_bound(stages_, progress, {}, &StageSpan::to);
    return span == stages_.end() ? std::nullopt : std::optional(span->stage);
}

double ProgressScale::shareOf(Stage stage, double merit, std::size_t solutions) const {
    if (solutions > 0 && stage != Stage::Collect) return 1;
    const int degree = settings_.problem.minDegree();
    switch (stage) {
        case Stage::Flatten: return flatnessOf(merit, 0);
        case Stage::FlattenAndRaise:
            return merit > 0 ? 1 : kShortOfTheNext * flatnessOf(merit - 1, degree);
        case Stage::Raise:
            if (scoresByProjection(settings_)) return (merit - optimum_) / degree;
            return merit > 0 ? 1 : kShortOfTheNext * (1 + merit / (degree * optimum_));
        case Stage::Match: return merit / optimum_;
        case Stage::Meet: return kShortOfTheNext * std::min(1.0, nearnessOf(merit));
        case Stage::Leave:
        case Stage::Hold: return 0;
        case Stage::Collect: break;
    }
    return (static_cast<double>(solutions) - 1) / (settings_.problem.count - 1);
}

/// Each halving of the largest |W| is an equal step. `degrees` may be lacking as well.
double ProgressScale::flatnessOf(double merit, int degrees) const {
    const double rows = rowCount(settings_.n());
    const double level = bentAmplitude(settings_.n());
    if (settings_.problem.fitness == Fitness::Nonlinearity)
        return 1 - std::log(std::max(1.0, (rows - 2 * merit) / level)) / std::log(level);
    // What twice the bent level costs. No bent function has a merit below -1, the least of fit2.
    const double unit = settings_.method.shaping.peakPenalty * rows;
    return 1 - std::log1p(std::max(0.0, -1 - merit) / unit) /
                   std::log(level + degrees * optimum_ / unit);
}

/// From 0 to 1 at the optimum, for the fitnesses that follow any goal.
double ProgressScale::nearnessOf(double merit) const {
    constexpr double kPenalised = 0.1;
    const Fitness fitness = settings_.problem.fitness;
    if (fitness == Fitness::Own) return 0.5 + std::atan(merit / 64) / std::numbers::pi;
    if (fitness == Fitness::Clauses) return optimum_ > 0 ? merit / optimum_ : 1;
    if (merit < 0) return kPenalised / (1 - merit);
    const double rows = rowCount(settings_.n());
    return std::lerp(kPenalised, 1.0, (rows - 2 * optimum_) / std::max(1.0, rows - 2 * merit));
}

std::size_t solutionsBy(const History& history, std::uint64_t evaluation) {
    return std::ranges::upper_bound(history.solutions, evaluation, {}, &Candidate::evaluation) -
           history.solutions.begin();
}

}  // namespace bentscope
