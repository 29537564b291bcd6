#pragma once

#include <QAbstractTableModel>
#include <QTableView>

#include "ui/support/widgets.h"
#include "ui/views/portrait.h"
#include "ui/views/table_view.h"

namespace bentscope::ui {

/// a, f(a), W(a), the wanted value and whether they match, for one page of rows.
class SpectrumModel : public QAbstractTableModel {
public:
    /// A view keeps a record of each row, so a large table is shown a page at a time.
    static constexpr Row kPageRows = 65536;

    void setPage(PortraitPtr portrait, Row first);
    Row first() const { return first_; }

    int rowCount(const QModelIndex& parent) const override;
    int columnCount(const QModelIndex& parent) const override { return parent.isValid() ? 0 : 6; }
    QVariant data(const QModelIndex& index, int role) const override;
    QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    PortraitPtr portrait_;
    Row first_ = 0;
};

class SpectrumTable : public QWidget {
    Q_OBJECT

public:
    SpectrumTable();

    void setPortrait(PortraitPtr portrait);
    void showRow(Row row);

signals:
    void rowChosen(bentscope::Row row);

private:
    PortraitPtr portrait_;
    SpectrumModel model_;
    QTableView* view_ = plainTableView("Spectrum table", &model_);
    QSpinBox* goTo_ =
        spinBox("Go to row", "The table shows the 65,536 rows around this one", 0, 0, 0);
    QWidget* pager_ = row({new QLabel(" Go to cell"), goTo_, nullptr});
};

}  // namespace bentscope::ui
