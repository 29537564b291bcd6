#pragma once

#include "core/methods/candidate.h"
#include "core/methods/tree/tree_genomes.h"

namespace bentscope {

/// Expressions in x, y and 1 over any binary field. A candidate is the trace of one.
class FormulaEncoding : public TreeGenomes {
public:
    FormulaEncoding(const Settings& settings, const Symmetry& symmetry, const Control& control);

    Candidate candidateOf(TreeId tree) const;

    std::string write(TreeId tree) const;
    TreeId read(std::string_view text);
};

}  // namespace bentscope
