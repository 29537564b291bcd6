#pragma once

#include <memory>
#include <variant>

#include "core/construction/construction.h"
#include "core/goal/goal.h"

namespace bentscope {

/// The functions that a search starts from; none for a random start. Copies share them.
class Starts {
public:
    /// Throws unless they have one size, and a checkpoint can hold them.
    void set(std::vector<TruthTable> functions);

    std::span<const TruthTable> functions() const {
        return functions_ ? std::span(*functions_) : std::span<const TruthTable>();
    }
    bool empty() const { return functions().empty(); }
    /// Where they were read from makes no difference.
    bool operator==(const Starts& other) const {
        return functions_ == other.functions_ || std::ranges::equal(functions(), other.functions());
    }

    /// The file that they were read from, if any, and the reading options as they were typed.
    std::string file;
    std::string options;

private:
    std::shared_ptr<const std::vector<TruthTable>> functions_;
};

/// The number of rows in which two functions of one size differ.
inline Row distanceBetween(const TruthTable& f, const TruthTable& g) {
    return (f ^ g).weight();
}

/// What no two solutions of one search may share.
enum class Distinct { Functions, Classes };
constexpr auto namesOf(Distinct /*tag*/) {
    return names("functions", "classes");
}

inline constexpr int kMaxSearchVariables = 24;
inline constexpr int kMaxFormulaSize = 16;

struct OneFunction {
    int n = 0;
    /// The smaller n at which it is searched for; see lifting.h.
    std::optional<int> liftFrom{};
    bool operator==(const OneFunction&) const = default;
};

struct TraceFormula {
    /// The n that it is scored on, in rising order.
    std::vector<int> sizes;
    bool operator==(const TraceFormula&) const = default;
};

/// Takes a function and its Walsh spectrum. Only the thread that advances the search calls it.
using OwnFitness = std::function<double(const TruthTable&, std::span<const std::int32_t>)>;

/// What is wanted: a function, a secondary rule or a trace formula, that meets a goal.
struct Problem {
    std::variant<OneFunction, ConstructionSettings, TraceFormula> subject{};
    Goal goal{};
    Fitness fitness{};
    /// How many distinct solutions to find.
    int count = 1;
    Distinct distinct = Distinct::Functions;
    /// For `Fitness::Own`. It cannot be stored, so it is null in a run that was read from a file.
    std::shared_ptr<const OwnFitness> ownFitness{};
    /// What a study knows it by.
    std::string fitnessName{};
    /// What a find must reach of that fitness. With neither this nor a goal, nothing is a find.
    std::optional<double> optimum{};
    Starts starts{};
    /// The most rows in which a solution may differ from its start.
    std::optional<Row> within{};

    /// The size of the function that a solution is shown by.
    int n() const;
    /// That, or the n from which it is lifted.
    int searchedN() const;
    /// Null unless that is the subject.
    const ConstructionSettings* rule() const { return std::get_if<ConstructionSettings>(&subject); }
    const TraceFormula* formula() const { return std::get_if<TraceFormula>(&subject); }
    bool constructs() const { return !std::holds_alternative<OneFunction>(subject); }

    /// Whether its fitness is the user's own, and is not at hand.
    bool lacksCallable() const { return fitness == Fitness::Own && !ownFitness; }

    /// The spectrum that a function is held against: the goal's target, or else a flat one.
    Target target() const { return goal.target().value_or(Target::Bent); }
    /// The least degree that the goal allows.
    int minDegree() const;

    bool operator==(const Problem&) const = default;
};

/// The cases of an exhaustive `std::visit`.
template <class... Lambdas>
struct Cases : Lambdas... {
    using Lambdas::operator()...;
};
template <class... Lambdas>
Cases(Lambdas...) -> Cases<Lambdas...>;

/// Throws unless the sizes are in range and the parts go together.
void requireSound(const Problem& problem);
/// Refuses a goal that is proved impossible, and a count above the known number of solutions.
void requireAnswer(const Problem& problem);

/// Whether there are to be several solutions, no two of them equivalent.
bool wantsClasses(const Problem& problem);

/// The n that formulas are scored on, unless the user says otherwise.
std::vector<int> usualFormulaSizes(std::optional<Target> target);

/// "6,8,10", and back.
std::string sizesText(std::span<const int> sizes);
std::vector<int> parseSizes(std::string_view text);

std::vector<std::string> terminalNames(const Problem& problem);

/// A tree for this problem, in the notation of its operators.
std::string treeText(TreeView tree, const Problem& problem);
Tree parseTree(std::string_view text, const Problem& problem);

}  // namespace bentscope
