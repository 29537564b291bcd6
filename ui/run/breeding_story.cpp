#include "ui/run/breeding_story.h"

#include <set>

#include "core/methods/method.h"
#include "core/search/progress.h"
#include "ui/support/theme.h"
#include "ui/worker/strings.h"

namespace bentscope::ui {
namespace {

std::size_t flagged(const std::vector<bool>& flags) {
    return std::ranges::count(flags, true);
}

std::string numberOf(const Member& member) {
    return "no. " + grouped(member.place + 1);
}

class Storyteller {
public:
    Storyteller(const Breeding& step, const Settings& settings)
        : step_(step),
          settings_(settings),
          scale_(settings),
          byFitness_(isPublished(settings.method.preset) && scale_.stages().size() == 1),
          isTree_(settings.method.kind() == Method::Tree) {}

    Scene at(Moment moment) const {
        switch (moment) {
            case Moment::Population: return scene(populationText());
            case Moment::Draw: return draw();
            case Moment::Drop: return drop();
            case Moment::Cross: return cross();
            case Moment::Mutate: return mutate();
            case Moment::Score: break;
        }
        return score();
    }

private:
    const Member& dead() const { return step_.drawn[0].member; }
    const Member& first() const { return step_.drawn[1].member; }
    const Member& second() const { return step_.drawn[2].member; }

    /// Selection compares merits. One that is not the fitness is told as the chart does.
    double heightOf(Score score) const {
        return byFitness_ ? std::clamp(score.merit / optimumOf(settings_.problem), 0.0, 1.0)
                          : scale_.of(score.merit);
    }
    std::string textOf(Score score) const {
        return byFitness_ ? scoreText(score.merit) : fmt::format("{:.1f}%", 100 * heightOf(score));
    }

    Scene scene(const std::string& text, std::vector<Exhibit> exhibits = {}) const {
        const QString top = byFitness_ ? qs(scoreText(optimumOf(settings_.problem))) : "100%";
        Scene made{qs(text), {}, top, std::move(exhibits)};
        for (const Member& member : step_.population) made.bars.push_back({heightOf(member.score)});
        return made;
    }

    void pick(Scene& scene, const Member& member, const std::string& label, QColor colour) const {
        const auto place = std::ranges::find(step_.population, member.place, &Member::place);
        scene.bars[place - step_.population.begin()] = {heightOf(member.score), qs(label), colour};
    }

    void pickParents(Scene& scene) const {
        pick(scene, dead(), "✗ " + numberOf(dead()), kMinus);
        pick(scene, second(), "second parent", kPlus);
        pick(scene, first(), first().place == second().place ? "both parents" : "first parent",
             kPlus);
    }

    std::string populationText() const {
        const std::string shown =
            std::ssize(step_.population) < settings_.method.population
                ? fmt::format(", of which {} are shown", step_.population.size())
                : "";
        return fmt::format(
            "The population holds {}{}. The height of a bar is the member's score: {}.",
            counted(settings_.method.population, isTree_ ? "tree" : "bitstring"), shown,
            byFitness_ ? nameOf(settings_.problem.fitness) : "its progress, as on the chart");
    }

    /// In the order of the bars, which gives nothing away.
    std::array<std::size_t, 3> leftToRight() const {
        std::array<std::size_t, 3> order{0, 1, 2};
        std::ranges::stable_sort(order, {},
                                 [&](std::size_t i) { return step_.drawn.at(i).member.place; });
        return order;
    }

    Scene draw() const {
        const std::size_t distinct = std::set{dead().place, first().place, second().place}.size();
        Scene made = scene(fmt::format(
            "Three members are drawn at random, whatever their scores.{}",
            distinct == 3
                ? ""
                : fmt::format(" Each draw is from them all, and this time one came up {}.",
                              distinct == 2 ? "twice" : "three times")));
        for (const std::size_t i : leftToRight()) {
            const auto& [member, genome] = step_.drawn.at(i);
            pick(made, member, numberOf(member), kPlus);
            made.exhibits.push_back(
                {qs(numberOf(member) + " scores " + textOf(member.score)), &genome});
        }
        return made;
    }

    Scene drop() const {
        const bool tied = std::ranges::any_of(step_.drawn, [&](const Breeding::Drawn& each) {
            return each.member.place != dead().place &&
                   each.member.score.merit == dead().score.merit;
        });
        const bool breeds = dead().place == first().place || dead().place == second().place;
        Scene made = draw();
        made.text = qs(fmt::format("The worst of the three dies: {}{}. {}", numberOf(dead()),
                                   tied ? ", which ties and was drawn first" : "",
                                   breeds ? "It was drawn again, so it is a parent before it goes."
                                          : "The other two draws are the parents."));
        pickParents(made);
        const auto order = leftToRight();
        Exhibit& loser = made.exhibits[std::ranges::find(order, 0) - order.begin()];
        loser.title = "✗ " + loser.title;
        loser.leaving.assign(loser.genome->tree.size(), true);
        return made;
    }

    std::string crossoverText() const {
        const Change& change = step_.crossover;
        const std::string name = fmt::format("Crossover ({})", nameOf(change.kind));
        if (change.result == step_.drawn[1].genome && change.changedGenes == 0)
            return name + (flagged(change.added) > 0 ? " exchanges a subtree for its like, so the "
                                                       "child is a copy of the first parent."
                                                     : " changes nothing this time, so the child "
                                                       "is a copy of the first parent.");
        const bool uniform = change.kind == Variation::Uniform;
        if (!isTree_)
            return fmt::format(
                "{} takes {}. The dots are the {} in which the child differs from the first.", name,
                uniform ? "each gene from either parent"
                        : "the start of the first parent and the rest of the second",
                counted(change.changedGenes, "gene"));
        if (uniform)
            return fmt::format(
                "{} takes each place that the parents share from either. The child gets {} from "
                "the second, ringed.",
                name, counted(flagged(change.added), "node"));
        return fmt::format(
            "{} cuts the pale subtree of {} from the first parent, and puts the ringed one of {} "
            "from the second in its place.",
            name, counted(flagged(change.removed), "node"), counted(flagged(change.added), "node"));
    }

    Scene cross() const {
        const Change& change = step_.crossover;
        Scene made = scene(crossoverText());
        pickParents(made);
        made.exhibits = {
            {qs("first parent, " + numberOf(first())), &step_.drawn[1].genome, {}, change.removed},
            {qs("second parent, " + numberOf(second())), &step_.drawn[2].genome, change.given},
            {"child", &change.result, change.added}};
        return made;
    }

    std::string mutationText(const Change& change) const {
        if (change.result == step_.crossover.result && change.changedGenes == 0)
            return "The child is mutated, but comes out as it was.";
        if (change.kind == Variation::Flip) return "Mutation flips one gene.";
        if (change.kind == Variation::Shuffle)
            return fmt::format("Mutation shuffles a stretch of the bitstring, which changes {}.",
                               counted(change.changedGenes, "gene"));
        return fmt::format(
            "Mutation cuts the pale subtree of {} from the child, and grows a random one of {} "
            "there, ringed.",
            counted(flagged(change.removed), "node"), counted(flagged(change.added), "node"));
    }

    Scene mutate() const {
        const auto& change = step_.mutation;
        Scene made = scene(
            change ? mutationText(*change)
                   : fmt::format("A child is mutated with a chance of {:g}%. This one is not.",
                                 100 * settings_.method.mutation));
        pickParents(made);
        made.exhibits = {{"child", &step_.crossover.result}};
        if (change)
            made.exhibits = {{"child, before", &step_.crossover.result, {}, change->removed},
                             {"child, after", &change->result, change->added}};
        return made;
    }

    Scene score() const {
        const double gain = step_.score.merit - dead().score.merit;
        const std::string old = textOf(dead().score);
        std::string comparison = "the same";
        if (gain != 0 && old != textOf(step_.score))
            comparison = old;
        else if (gain != 0)
            comparison = gain > 0 ? "a little less" : "a little more";
        Scene made =
            scene(fmt::format("The child scores {}, and takes the place of {}, which scored {}.{}",
                              textOf(step_.score), numberOf(dead()), comparison,
                              gain < 0 ? " A worse child gets its place too." : ""),
                  {{qs("child, which scores " + textOf(step_.score)), &step_.child()}});
        pick(made, {dead().place, step_.score}, "child", kGood);
        return made;
    }

    const Breeding& step_;
    const Settings& settings_;
    ProgressScale scale_;
    bool byFitness_;
    bool isTree_;
};

}  // namespace

Scene sceneOf(const Breeding& step, const Settings& settings, Moment moment) {
    if (step.generation)
        return sceneOf(*step.generation, settings, static_cast<GenerationMoment>(moment));
    return Storyteller(step, settings).at(moment);
}

}  // namespace bentscope::ui
