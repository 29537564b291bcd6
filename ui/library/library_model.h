#pragma once

#include <QAbstractTableModel>
#include <QCache>

#include "ui/library/library.h"

namespace bentscope::ui {

/// The functions that pass a filter. It holds their ids, and fetches a row when it is shown.
class LibraryModel : public QAbstractTableModel {
    Q_OBJECT

public:
    explicit LibraryModel(Library& library) : library_(library) {}

    /// Keeps the present sorting.
    void setFilter(LibraryFilter filter);
    void reload();
    FunctionId idAt(int row) const { return ids_[row]; }
    /// -1 if it does not pass the filter.
    int rowOf(FunctionId id) const;

    int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(ids_.size());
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
    void failed(const QString& message);

private:
    QVariant valueAt(const QModelIndex& index) const;

    Library& library_;
    LibraryFilter filter_;
    std::vector<FunctionId> ids_;
    mutable QCache<FunctionId, QVariantList> rows_{1000};
};

}  // namespace bentscope::ui
