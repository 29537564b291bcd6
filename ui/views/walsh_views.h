#pragma once

#include "ui/support/widgets.h"
#include "ui/views/portrait.h"
#include "ui/views/table_view.h"

// The exact values of a spectrum: all in a table, and one as the sum that gives it.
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

/// One value of the spectrum, worked out from its definition and not by the transform.
struct WalshSum {
    WalshSum(const TruthTable& f, Row mask);

    /// "x₁ ⊕ x₃", or "0".
    QString linearText() const;
    /// "W at cell 5 = 10 agree − 6 differ = +4".
    QString sumText() const;

    int n;
    Row a;
    Row differing = 0;
    /// The signs of f, those of a.x, and their product.
    std::array<Cells, 3> panels;
};

/// Shows the three tables of a `WalshSum` in a row, and the sum under them.
class WalshSumView : public Canvas {
public:
    WalshSumView() : Canvas("Walsh sum") {}

    /// Null asks the user to choose a cell.
    void setSum(std::shared_ptr<const WalshSum> sum);
    void draw(QPainter& painter) override;
    QSize minimumSizeHint() const override { return {120, 7 * lineHeight()}; }

private:
    void drawTable(QPainter& painter, const Cells& cells, const QRectF& box) const;

    std::shared_ptr<const WalshSum> sum_;
};

}  // namespace bentscope::ui
