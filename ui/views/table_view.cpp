#include "ui/views/table_view.h"

#include <numeric>

#include <QHeaderView>
#include <QScrollBar>

#include "core/support/lists.h"
#include "ui/support/widgets.h"

namespace bentscope::ui {

namespace {

/// Its rows and columns grow with the type, as in a presentation, and it sorts from the keyboard.
class ScalingTable : public QTableView {
public:
    ScalingTable() { fitRows(); }

protected:
    void changeEvent(QEvent* event) override {
        QTableView::changeEvent(event);
        if (event->type() != QEvent::FontChange) return;
        const double before = letterWidth_;
        fitRows();
        for (int i = 0; i < horizontalHeader()->count(); ++i)
            setColumnWidth(i, qRound(columnWidth(i) * letterWidth_ / before));
    }

    void keyPressEvent(QKeyEvent* event) override {
        const bool rising = event->key() == Qt::Key_Up;
        if (!isSortingEnabled() || !event->modifiers().testFlag(Qt::AltModifier) ||
            (!rising && event->key() != Qt::Key_Down))
            return QTableView::keyPressEvent(event);
        const int column = std::max(0, currentIndex().column());
        sortByColumn(column, rising ? Qt::AscendingOrder : Qt::DescendingOrder);
        selectionModel()->setCurrentIndex(model()->index(std::max(0, currentIndex().row()), column),
                                          QItemSelectionModel::NoUpdate);
        scrollToTop();
    }

private:
    void fitRows() {
        letterWidth_ = QFontMetricsF(font()).averageCharWidth();
        verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
    }

    double letterWidth_ = 1;
};

}  // namespace

QTableView* plainTableView(const QString& name, QAbstractItemModel* model) {
    auto* view = named(new ScalingTable, name);
    view->setModel(model);
    view->setSelectionBehavior(QAbstractItemView::SelectRows);
    view->setAlternatingRowColors(true);
    view->setShowGrid(false);
    view->setWordWrap(false);
    view->setFrameShape(QFrame::NoFrame);
    view->setTabKeyNavigation(false);
    view->setHorizontalScrollMode(QAbstractItemView::ScrollPerPixel);
    view->verticalHeader()->hide();
    view->horizontalHeader()->setHighlightSections(false);
    view->horizontalHeader()->setResizeContentsPrecision(100);
    return view;
}

std::vector<int> selectedRowsOf(const QTableView& view) {
    std::vector<int> rows;
    for (const QItemSelectionRange& range : view.selectionModel()->selection())
        for (int row = range.top(); row <= range.bottom(); ++row) rows.push_back(row);
    return rows;
}

void selectRowsOf(QTableView& view, const std::vector<int>& rows) {
    const QAbstractItemModel& model = *view.model();
    QItemSelection selection;
    for (std::size_t first = 0, last = 0; last < rows.size(); ++last) {
        if (last + 1 < rows.size() && rows[last + 1] == rows[last] + 1) continue;
        selection.select(model.index(rows[first], 0),
                         model.index(rows[last], model.columnCount() - 1));
        first = last + 1;
    }
    view.selectionModel()->select(selection, QItemSelectionModel::ClearAndSelect);
}

void TableModel::setTable(Table table) {
    beginResetModel();
    table_ = std::move(table);
    applySort();
    endResetModel();
}

QVariant TableModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) return {};
    const Table::Value& value = table_.rows[order_[index.row()]][index.column()];
    const bool isText = std::holds_alternative<std::string>(value);
    // The space keeps text clear of a number in the column before it.
    if (role == Qt::DisplayRole) return (isText ? " " : "") + qs(displayText(value));
    if (role == Qt::TextAlignmentRole)
        return static_cast<int>(Qt::AlignVCenter | (isText ? Qt::AlignLeft : Qt::AlignRight));
    return {};
}

QVariant TableModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || section < 0 || section >= columnCount({})) return {};
    if (role == Qt::TextAlignmentRole) return data(index(0, section), role);
    return role == Qt::DisplayRole ? ' ' + qs(table_.columns[section]).replace('_', ' ') + ' '
                                   : QVariant();
}

void TableModel::sort(int column, Qt::SortOrder order) {
    sortColumn_ = column;
    sortOrder_ = order;
    // The selection and the cursor stay with their rows.
    emit layoutAboutToBeChanged({}, VerticalSortHint);
    const std::vector<std::size_t> before = order_;
    applySort();
    const QModelIndexList held = persistentIndexList();
    QModelIndexList moved;
    for (const QModelIndex& each : held)
        moved << index(shownRow(before[each.row()]), each.column());
    changePersistentIndexList(held, moved);
    emit layoutChanged({}, VerticalSortHint);
}

void TableModel::applySort() {
    order_.resize(table_.rows.size());
    std::iota(order_.begin(), order_.end(), 0);
    if (sortColumn_ >= 0 && sortColumn_ < columnCount({}))
        std::ranges::stable_sort(order_, [this](std::size_t a, std::size_t b) {
            if (sortOrder_ == Qt::DescendingOrder) std::swap(a, b);
            return table_.rows[a][sortColumn_] < table_.rows[b][sortColumn_];
        });
    places_.resize(order_.size());
    for (int shown = 0; shown < rowCount({}); ++shown) places_[order_[shown]] = shown;
}

TableView::TableView(const QString& name, const QString& whenEmpty)
    : view_(plainTableView(name, &model_)), whenEmpty_(hintLabel(name + " note", whenEmpty)) {
    stackOn(this, {view_});
    whenEmpty_->setAlignment(Qt::AlignCenter);
    stackOn(view_->viewport(), {whenEmpty_});
    view_->horizontalHeader()->setSortIndicator(-1, Qt::AscendingOrder);
    view_->setSortingEnabled(true);
    connect(view_->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [this](const QModelIndex& current) {
                if (current.isValid()) emit rowReached(model_.sourceRow(current.row()));
            });
    connect(view_->selectionModel(), &QItemSelectionModel::selectionChanged, this,
            &TableView::selectionChanged);
    connect(view_, &QTableView::activated, this,
            [this](const QModelIndex& index) { emit rowActivated(model_.sourceRow(index.row())); });
}

void TableView::setTable(Table table) {
    const int scrolled = view_->verticalScrollBar()->value();
    model_.setTable(std::move(table));
    whenEmpty_->setVisible(model_.table().rows.empty());
    view_->resizeColumnsToContents();
    for (int column = 0; column < model_.columnCount({}); ++column)
        view_->setColumnWidth(column, view_->columnWidth(column) + fontMetrics().height() / 2);
    view_->verticalScrollBar()->setValue(scrolled);
}

void TableView::markRow(std::size_t row) {
    if (row >= table().rows.size()) return;
    const QModelIndex current = view_->currentIndex();
    if (current.isValid() && model_.sourceRow(current.row()) == row) return;
    const QSignalBlocker blocker(this);
    view_->selectRow(model_.shownRow(row));
}

void TableView::selectRows(const std::vector<std::size_t>& rows) {
    auto shown = mapped(rows, [this](std::size_t row) { return model_.shownRow(row); });
    std::ranges::sort(shown);
    selectRowsOf(*view_, shown);
}

std::vector<std::size_t> TableView::selectedRows() const {
    return mapped(selectedRowsOf(*view_), [this](int shown) { return model_.sourceRow(shown); });
}

}  // namespace bentscope::ui
