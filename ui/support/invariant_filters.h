#pragma once

#include "core/algebra/count.h"
#include "ui/support/widgets.h"

namespace bentscope::ui {

/// Whole numbers from `low` to `high`. An end that is empty is open.
struct WholeRange {
    std::optional<Count> low{};
    std::optional<Count> high{};

    template <class Number>
    bool admits(const Number& value) const {
        return (!low || *low <= value) && (!high || *high >= value);
    }
    /// A value that is not known passes only if nothing is asked of it.
    template <class Number>
    bool admits(const std::optional<Number>& value) const {
        return value ? admits(*value) : isOpen();
    }
    bool isOpen() const { return !low && !high; }
};

/// A field for a range, such as "12", "10-14" or "16-".
QLineEdit* rangeEdit(const QString& name, const QString& what);
/// Throws, naming the field, for any other text.
WholeRange rangeIn(const QLineEdit* edit);

struct InvariantFilter {
    WholeRange rank{};
    WholeRange linearityIndex{};
    WholeRange automorphisms{};
    std::optional<bool> maioranaMcFarland{};
};

/// Fields that narrow a list by those invariants of its functions that no goal names.
class InvariantFilters : public QWidget {
public:
    InvariantFilters();

    /// Throws if a field holds no range.
    InvariantFilter filter() const;
    void clear();

private:
    QLineEdit* rank_ = rangeEdit("2-rank", "The rank over GF(2) of the matrix f(x ⊕ y)");
    QLineEdit* linearityIndex_ =
        rangeEdit("Linearity index",
                  "The largest dimension of a subspace on which every second "
                  "derivative is zero");
    QLineEdit* automorphisms_ =
        rangeEdit("Automorphisms",
                  "How many of the substitutions that make a class leave the function as it is");
    QComboBox* maiorana_ = named(new QComboBox, "Maiorana-McFarland",
                                 "Only bent functions inside or outside that completed class");
};

}  // namespace bentscope::ui
