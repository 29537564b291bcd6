
#include "core/search/progress.h"
#include "ui/run/breeding_story.h"
#include "ui/support/theme.h"
#include "ui/worker/strings.h"

namespace bentscope::ui {
namespace {

constexpr std::size_t kMostChildrenDrawn = 4;
constexpr std::size_t kMostChildrenNamed = 8;

class GenerationTeller {
public:
    GenerationTeller(const Generation& generation, const Settings& settings,
                     GenerationMoment moment)
        : generation_(generation), moment_(moment), scale_(settings) {}

    Scene tell() const {
        switch (moment_) {
            case GenerationMoment::Parent: return parent();
            case GenerationMoment::Mutate: return mutate();
            case GenerationMoment::Skip: return skip();
            case GenerationMoment::Compare: return compare();
            case GenerationMoment::Score: return score();
            case GenerationMoment::Survive: break;
        }
        return survive();
    }

private:
    static std::string childName(std::size_t child) { return fmt::format("child {}", child + 1); }

    std::string textOf(const Generation::Member& member) const {
        return fmt::format("{:.1f}%", 100 * scale_.of(member.score->merit));
    }

    /// A bar for the parent and each child, with the scores that are known at this moment.
    Scene scene(const std::string& text, std::vector<Exhibit> exhibits) const {
        const MemberBar first{scale_.of(parent_.score->merit), "parent", kPlus};
        Scene made{qs(text), {first}, "100%", std::move(exhibits)};
        for (std::size_t i = 0; i < children_.size(); ++i) {
            const Generation::Member& child = children_[i];
            const bool skipped = child.skipped && moment_ >= GenerationMoment::Skip;
            const bool scored =
                !child.skipped && child.score &&
                moment_ >= (i == now_ ? GenerationMoment::Score : GenerationMoment::Parent);
            const bool current = i == now_ && moment_ >= GenerationMoment::Compare;
            MemberBar& bar = made.bars.emplace_back();
            bar.height = skipped || scored ? scale_.of(child.score->merit) : 0;
            bar.colour = current ? kGood : skipped ? kMinus : kPlus.lighter(140);
            if (current || children_.size() <= kMostChildrenNamed)
                bar.label = qs(childName(i) + (skipped ? ", skipped" : scored ? "" : ", waiting"));
        }
        return made;
    }

    /// With the gates ringed in which `member` differs from `other`.
    static Exhibit exhibit(const std::string& title, const Generation::Member& member,
                           const Generation::Member& other) {
        static const Specimen kNone;
        Exhibit made{.title = qs(title), .genome = &kNone, .circuit = &member.circuit};
        for (std::size_t gate = 0; gate < member.circuit.gates.size(); ++gate)
            made.picked.push_back(member.circuit.gates[gate] != other.circuit.gates[gate]);
        made.picked.push_back(member.circuit.output != other.circuit.output);
        return made;
    }

    std::vector<Exhibit> firstChildren() const {
        std::vector<Exhibit> exhibits;
        for (std::size_t i = 0; i < std::min(children_.size(), kMostChildrenDrawn); ++i)
            exhibits.push_back(exhibit(childName(i), children_[i], parent_));
        return exhibits;
    }

    Scene parent() const {
        return scene(
            fmt::format("A generation starts from one parent, which scores {}: its progress, as on "
                        "the chart. Only the gates that reach f decide its function.",
                        textOf(parent_)),
            {exhibit("parent", parent_, parent_)});
    }

    Scene mutate() const {
        return scene(
            fmt::format("The parent has {} {}: copies in which a few genes, each an operator or a "
                        "wire, are drawn again. The gates that changed are ringed.",
                        children_.size(), children_.size() == 1 ? "child" : "children"),
            firstChildren());
    }

    Scene skip() const {
        // One that is more than a copy shows it best.
        const auto first = std::ranges::max_element(children_, {}, [&](const auto& child) {
            return std::pair(child.skipped, child.circuit != parent_.circuit);
        });
        if (!first->skipped)
            return scene(
                "A child whose active gates are unchanged would be skipped. This time every child "
                "has a change in them, so each needs an evaluation.",
                firstChildren());
        return scene(
            fmt::format("Skipped: {} of {}. Such a child differs at most in pale gates or unused "
                        "inputs, so it has the parent's function and score, at no evaluation.",
                        std::ranges::count(children_, true, &Generation::Member::skipped),
                        children_.size()),
            {exhibit("parent", parent_, *first),
             exhibit(childName(first - children_.begin()) + ", skipped", *first, parent_)});
    }

    Scene compare() const {
        const Circuit& was = parent_.circuit;
        const Circuit& is = children_[now_].circuit;
        const std::vector<bool> active = activeGates(was);
        std::vector<std::string> changes;
        if (was.output != is.output)
            changes.push_back(fmt::format("f = {} becomes f = {}", signalName(was, was.output),
                                          signalName(is, is.output)));
        for (std::size_t gate = 0; gate < active.size(); ++gate)
            if (active[gate] && gateText(was, gate) != gateText(is, gate))
                changes.push_back(gateText(was, gate) + " becomes " + gateText(is, gate));
        return scene(
            fmt::format(
                "Next is {}, whose active gates have changed: {}{}.", childName(now_),
                changes.at(0),
                changes.size() > 1 ? ", with " + counted(changes.size() - 1, "more change") : ""),
            {exhibit("parent", parent_, children_[now_]),
             exhibit(childName(now_), children_[now_], parent_)});
    }

    Scene score() const {
        const Generation::Member& child = children_[now_];
        const double gain = child.score->merit - parent_.score->merit;
        return scene(
            fmt::format("Its active gates are run on every row. It scores {}, {} the parent.",
                        textOf(child),
                        gain == 0  ? "the same as"
                        : gain > 0 ? "more than"
                                   : "less than"),
            {exhibit(childName(now_) + ", which scores " + textOf(child), child, parent_)});
    }

    Scene survive() const {
        const std::optional<std::size_t> chosen = generation_.survivor();
        const Generation::Member& best = chosen ? children_[*chosen] : parent_;
        const std::string name = chosen ? childName(*chosen) : "the parent";
        const char* reason = !chosen ? "no child is as good"
                             : best.score->merit > parent_.score->merit
                                 ? "it is better than the parent"
                                 : "a tie goes to a child, so that the circuit drifts";
        const bool settled = !generation_.waiting();
        const std::string label = name + (settled ? " survives" : " leads");
        Scene made = scene(
            settled ? fmt::format("The survivor, and the next parent, is {}: {}.", name, reason)
                    : fmt::format("So far {} leads: {}. The next step scores {}.", name, reason,
                                  childName(*generation_.waiting())),
            {exhibit(label, best, parent_)});
        MemberBar& bar = made.bars[chosen ? *chosen + 1 : 0];
        made.bars[now_ + 1].colour = kPlus.lighter(140);
        bar = {bar.height, qs(label), kGood};
        return made;
    }

    const Generation& generation_;
    GenerationMoment moment_;
    const Generation::Member& parent_ = generation_.parent;
    const std::vector<Generation::Member>& children_ = generation_.children;
    /// The child that this step evaluated.
    std::size_t now_ = generation_.latest().value();
    ProgressScale scale_;
};

}  // namespace

Scene sceneOf(const Generation& generation, const Settings& settings, GenerationMoment moment) {
    return GenerationTeller(generation, settings, moment).tell();
}

}  // namespace bentscope::ui
