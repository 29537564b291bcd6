#pragma once

#include <QAbstractTableModel>

#include "ui/library/sifting.h"
#include "ui/support/invariant_filters.h"

namespace bentscope::ui {

enum class LibraryColumn {
    Number,
    Name,
    N,
    Verdict,
    Class,
    Members,
    Nonlinearity,
    Degree,
    Rank,
    Index,
    Automorphisms,
    Maiorana,
    Rotation,
    Source,
    Added
};
constexpr auto namesOf(LibraryColumn /*tag*/) {
    return names("#", "name", "n", "good for", "class", "functions", "nonlinearity", "degree",
                 "2-rank", "linearity index", "automorphisms", "Maiorana-McFarland",
                 "rotation symmetric", "source", "added");
}

struct LibraryFilter {
    /// Part of the name or the source, "#12" for one function, or "class #12" for its class.
    QString text{};
    /// The function that the text spells, if it spells one.
    std::optional<TruthTable> function{};
    std::optional<int> n{};
    std::optional<Verdict> verdict{};
    /// A max or min keeps the best of those that pass all else.
    Goal goal{};
    InvariantFilter invariants{};
    /// For the classes and the automorphisms. Where orthogonal does not apply, EA is taken.
    Equivalence equivalence = Equivalence::Orthogonal;
    /// Only the first function of each class has a row.
    bool grouped = false;
};

/// The functions of a catalogue that pass a filter.
class LibraryModel : public QAbstractTableModel {
    Q_OBJECT

public:
    /// Of all that pass, grouped or not.
    struct Tally {
        std::size_t functions = 0;
        std::size_t classes = 0;
        std::size_t unclassified = 0;
        /// Those that are left out only because the goal cannot be decided for them.
        std::size_t undecided = 0;
    };

    void setCatalogue(CataloguePtr catalogue);
    /// Without a filter, nothing passes.
    void setFilter(std::optional<LibraryFilter> filter);
    const Goal& goal() const { return filter_.value().goal; }
    /// Those that pass the rest of the filter, and lack a value that the goal asks for.
    const std::vector<FunctionId>& unmeasured() const { return unmeasured_; }
    void addMeasurements(const Measurements& more);
    const KeptFunction& at(int row) const { return *rows_[row].function; }
    Equivalence equivalence() const {
        return filter_ ? filter_->equivalence : Equivalence::Orthogonal;
    }
    const Tally& tally() const { return tally_; }

    int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(rows_.size());
    }
    int columnCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(namesOf(LibraryColumn{}).size());
    }
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;
    void sort(int column, Qt::SortOrder order) override;

signals:
    void renameRequested(bentscope::ui::FunctionId id, const QString& from, const QString& to);
    /// After every change, whether or not it needed a reset.
    void refreshed();

private:
    struct Listed {
        const KeptFunction* function;
        std::size_t members = 1;
    };

    void refresh(CataloguePtr catalogue);
    std::vector<const KeptFunction*> passing(const Catalogue& catalogue);
    std::vector<Listed> rowsOf(const Catalogue& catalogue);
    void sortRows(std::vector<Listed>& rows) const;
    QString textAt(const Listed& row, LibraryColumn column) const;

    CataloguePtr catalogue_ = std::make_shared<Catalogue>();
    std::optional<LibraryFilter> filter_ = LibraryFilter();
    LibraryColumn sortBy_ = LibraryColumn::Number;
    Qt::SortOrder order_ = Qt::DescendingOrder;
    std::vector<Listed> rows_;
    Tally tally_;
    Measurements measured_;
    std::vector<FunctionId> unmeasured_;
};

}  // namespace bentscope::ui
