#include "core/kernel/sparse_anf.h"

namespace bentscope {
namespace {

constexpr std::size_t kMostSparseTerms = 2048;
constexpr std::size_t kMostStoredTerms = 1 << 18;

}  // namespace

SparseAnf::SparseAnf() : store_{0}, known_(1 << 14) {
    for (int i = 0; i < kMaxVariables; ++i) store_.push_back(Row{1} << i);
}

std::optional<Terms> SparseAnf::operator()(const Forest& forest, TreeId tree) {
    if (store_.size() > kMostStoredTerms) {
        store_.resize(1 + kMaxVariables);
        std::ranges::fill(known_, Known());
    }
    const Form form = formOf(forest, tree);
    return form.length == Form::kTooLong ? std::nullopt : std::optional(termsOf(form));
}

SparseAnf::Form SparseAnf::formOf(const Forest& forest, TreeId tree) {
    const Root& root = forest[tree];
    if (root.op == Op::Terminal) return {1 + static_cast<std::uint32_t>(tree), 1};
    Known& known = known_[root.digest % known_.size()];
    if (known.tree == root.digest) return known.form;
    const Form a = formOf(forest, root.children[0]);
    const Form b = arityOf(root.op) > 1 ? formOf(forest, root.children[1]) : a;
    const Form c = arityOf(root.op) > 2 ? formOf(forest, root.children[2]) : b;
    known = {root.digest, apply(root.op, a, b, c)};
    return known.form;
}

SparseAnf::Form SparseAnf::apply(Op op, Form a, Form b, Form c) {
    constexpr Form kOne{0, 1};
    switch (op) {
        case Op::Or: return sum(sum(a, b), product(a, b));
        case Op::Xor: return sum(a, b);
        case Op::And: return product(a, b);
        case Op::And2: return sum(a, product(a, b));
        case Op::Xnor: return sum(sum(a, kOne), b);
        case Op::If: return sum(c, product(a, sum(b, c)));
        default: return sum(a, kOne);
    }
}

SparseAnf::Form SparseAnf::sum(Form a, Form b) {
    if (a.length == Form::kTooLong || b.length == Form::kTooLong) return {};
    scratch_.clear();
    std::ranges::set_symmetric_difference(termsOf(a), termsOf(b), std::back_inserter(scratch_));
    return keepScratch();
}

SparseAnf::Form SparseAnf::product(Form a, Form b) {
    if (a.length == 0 || b.length == 0) return {0, 0};
    if (std::uint64_t{a.length} * b.length > 4 * kMostSparseTerms) return {};
    scratch_.clear();
    for (const Row first : termsOf(a))
        for (const Row second : termsOf(b)) scratch_.push_back(first | second);
    std::ranges::sort(scratch_);
    std::size_t kept = 0;
    for (const Row term : scratch_) {
        if (kept > 0 && scratch_[kept - 1] == term)
            --kept;
        else
            scratch_[kept++] = term;
    }
    scratch_.resize(kept);
    return keepScratch();
}

SparseAnf::Form SparseAnf::keepScratch() {
    if (scratch_.size() > kMostSparseTerms) return {};
    const Form form{static_cast<std::uint32_t>(store_.size()),
                    static_cast<std::uint32_t>(scratch_.size())};
    store_.insert(store_.end(), scratch_.begin(), scratch_.end());
    return form;
}

}  // namespace bentscope
