#pragma once

#include "core/methods/settings.h"
#include "core/support/json_fwd.h"
#include "core/tree/netlist.h"

namespace bentscope {

/// What a method works on, in the order of `Method`. An empty tree stands for none.
using Genome = std::variant<Tree, Bitstring, ProjectedPoint, TabuState, Circuit>;

/// By the plain exact code.
TruthTable functionOf(const Genome& genome, const Problem& problem, const Symmetry& symmetry);

/// What files call it: "tree" or "circuit". Empty for a genome that is no more than the values of
/// its function, which has no text and no gates.
std::string_view nounOf(const Genome& genome);
std::string genomeText(const Genome& genome, const Problem& problem);
/// Its gates as a tree. Empty too for a circuit that would unfold into a large one.
Tree treeOf(const Genome& genome);
/// Its distinct gates over x1..xn. Empty too under a symmetry, where they do not compute the
/// function.
std::optional<Netlist> netlistOf(const Genome& genome, int n, const Symmetry& symmetry = {});
/// Their count, if there are any, for a goal to take.
KnownValues gatesOf(const Genome& genome, int n, const Symmetry& symmetry = {});
/// Its gates as a Graphviz graph over x1..xn.
std::string genomeDot(const Genome& genome, int n, const Symmetry& symmetry);
/// The warning that must go with gates that are read under this symmetry; empty for none.
std::string caveatFor(const Genome& genome, const Symmetry& symmetry);

/// Adds its text, that of its tree, and their caveats, for users to read.
void addGenome(Json& json, const Genome& genome, const Problem& problem,
               const Symmetry& symmetry = {});
Genome genomeIn(const Json& json, const Problem& problem);

/// The whole of it, for a checkpoint.
void saveGenome(Json& json, const Genome& genome, const Problem& problem);
Genome loadGenome(const Json& json, Method method, const Problem& problem);
std::size_t bytesOf(const Genome& genome);

/// Sixteen digits a word, first word first.
std::string genesText(std::span<const Word> genes);
std::vector<Word> parseGenes(std::string_view text);

}  // namespace bentscope
