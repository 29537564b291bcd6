#pragma once

#include <QAbstractTableModel>
#include <QLabel>
#include <QTableView>

#include "ui/views/figure.h"

namespace bentscope::ui {

/// A read-only view of whole rows, styled like every table in the window.
QTableView* plainTableView(const QString& name, QAbstractItemModel* model);

/// Quick even when every one of 100,000 rows is selected.
std::vector<int> selectedRowsOf(const QTableView& view);
/// As quick. The rows must be in rising order.
void selectRowsOf(QTableView& view, const std::vector<int>& rows);

class TableModel : public QAbstractTableModel {
public:
    void setTable(Table table);
    const Table& table() const { return table_; }
    /// The place in the table of the row that is shown at this position.
    std::size_t sourceRow(int shown) const { return order_[shown]; }
    int shownRow(std::size_t source) const { return places_[source]; }

    int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(order_.size());
    }
    int columnCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(table_.columns.size());
    }
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    void sort(int column, Qt::SortOrder order) override;

private:
    void applySort();

    Table table_;
    std::vector<std::size_t> order_;
    std::vector<int> places_;
    int sortColumn_ = -1;
    Qt::SortOrder sortOrder_ = Qt::AscendingOrder;
};

/// A table that sorts by a click on a heading.
class TableView : public QWidget, public Tabular {
    Q_OBJECT

public:
    explicit TableView(const QString& name, const QString& whenEmpty = {});

    void setTable(Table table);
    const Table& table() const { return model_.table(); }
    Table tabulated() const override { return table(); }
    /// Makes a row of the table the current one, without a signal.
    void markRow(std::size_t row);
    void selectRows(const std::vector<std::size_t>& rows);
    std::vector<std::size_t> selectedRows() const;
    QTableView* view() const { return view_; }

signals:
    /// These give the row's place in the table, however it is sorted.
    void rowReached(std::size_t row);
    void rowActivated(std::size_t row);
    void selectionChanged();

private:
    TableModel model_;
    QTableView* view_;
    QLabel* whenEmpty_;
};

}  // namespace bentscope::ui
