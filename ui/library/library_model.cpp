#include "ui/library/library_model.h"

#include <QDateTime>

#include "ui/support/dialogs.h"
#include "ui/support/widgets.h"

namespace bentscope::ui {

void LibraryModel::setFilter(LibraryFilter filter) {
    filter.sortBy = filter_.sortBy;
    filter.order = filter_.order;
    filter_ = std::move(filter);
    reload();
}

void LibraryModel::sort(int column, Qt::SortOrder order) {
    filter_.sortBy = column < 0 ? LibraryColumn::Added : static_cast<LibraryColumn>(column);
    filter_.order = order;
    reload();
}

void LibraryModel::reload() {
    try {
        std::vector<FunctionId> ids = library_.find(filter_);
        beginResetModel();
        ids_ = std::move(ids);
        rows_.clear();
        endResetModel();
    } catch (const Error& error) {
        emit failed(messageOf(error));
    }
}

int LibraryModel::rowOf(FunctionId id) const {
    const auto found = std::ranges::find(ids_, id);
    return found == ids_.end() ? -1 : static_cast<int>(found - ids_.begin());
}

QVariant LibraryModel::valueAt(const QModelIndex& index) const {
    const FunctionId id = ids_[index.row()];
    try {
        if (!rows_.contains(id)) rows_.insert(id, new QVariantList(library_.summaryOf(id)));
        return rows_[id]->value(index.column());
    } catch (const Error&) {
        // Painting cannot report; the same fault is reported when the row is chosen.
        return {};
    }
}

QVariant LibraryModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid() ||
        (role != Qt::DisplayRole && role != Qt::EditRole && role != Qt::ToolTipRole))
        return {};
    QVariant value = valueAt(index);
    const auto column = static_cast<LibraryColumn>(index.column());
    if (role == Qt::ToolTipRole)
        return column == LibraryColumn::Name || column == LibraryColumn::Source
                   ? asTooltip(value.toString())
                   : QVariant();
    switch (column) {
        case LibraryColumn::Name:
            return role == Qt::DisplayRole && value.toString().isEmpty() ? "(unnamed)" : value;
        case LibraryColumn::Verdict:
            return qs(nameOf(static_cast<Verdict>(
                std::clamp(value.toInt(), 0, static_cast<int>(Verdict::NotBent)))));
        case LibraryColumn::Rotation: return value.toBool() ? "yes" : "";
        case LibraryColumn::Added:
            return QDateTime::fromSecsSinceEpoch(value.toLongLong()).toString("yyyy-MM-dd");
        default: return value;
    }
}

QVariant LibraryModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || section < 0 || section >= columnCount({})) return {};
    if (role == Qt::TextAlignmentRole) return static_cast<int>(Qt::AlignLeft | Qt::AlignVCenter);
    return role == Qt::DisplayRole ? qs(nameOf(static_cast<LibraryColumn>(section))) : QVariant();
}

Qt::ItemFlags LibraryModel::flags(const QModelIndex& index) const {
    return QAbstractTableModel::flags(index).setFlag(
        Qt::ItemIsEditable,
        index.isValid() && index.column() == static_cast<int>(LibraryColumn::Name));
}

bool LibraryModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (role != Qt::EditRole || !flags(index).testFlag(Qt::ItemIsEditable)) return false;
    if (const QString old = valueAt(index).toString(); old != value.toString())
        emit renameRequested(ids_[index.row()], old, value.toString());
    return true;
}

}  // namespace bentscope::ui
