#pragma once

#include "core/kernel/forest.h"

namespace bentscope {

/// The monomials of a function, in rising order.
using Terms = std::span<const Row>;

/// The algebraic normal forms of Boolean trees, while they are short. Those of subtrees are kept,
/// so a child costs only its new nodes.
class SparseAnf {
public:
    SparseAnf();

    /// Valid until the next call. Empty if the tree, or a subtree, has too many terms.
    std::optional<Terms> operator()(const Forest& forest, TreeId tree);

private:
    /// A form, as a place in `store_`.
    struct Form {
        static constexpr std::uint32_t kTooLong = ~std::uint32_t{0};

        std::uint32_t start = 0;
        std::uint32_t length = kTooLong;
    };
    struct Known {
        Digest tree = 0;
        Form form;
    };

    Form formOf(const Forest& forest, TreeId tree);
    Form apply(Op op, Form a, Form b, Form c);
    Form sum(Form a, Form b);
    Form product(Form a, Form b);
    Form keepScratch();
    Terms termsOf(Form form) const { return Terms(store_).subspan(form.start, form.length); }

    /// It begins with the constant and the variables.
    std::vector<Row> store_;
    std::vector<Row> scratch_;
    std::vector<Known> known_;
};

}  // namespace bentscope
