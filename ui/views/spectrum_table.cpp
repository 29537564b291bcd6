#include "ui/views/spectrum_table.h"

#include <QHeaderView>

#include "ui/support/icons.h"
#include "ui/support/theme.h"

namespace bentscope::ui {

void SpectrumModel::setPage(PortraitPtr portrait, Row first) {
    if (portrait_ && portrait && portrait_->n() == portrait->n() && first == first_) {
        portrait_ = std::move(portrait);
        emit dataChanged(index(0, 0), index(rowCount({}) - 1, columnCount({}) - 1));
        return;
    }
    beginResetModel();
    portrait_ = std::move(portrait);
    first_ = first;
    endResetModel();
}

int SpectrumModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() || !portrait_
               ? 0
               : static_cast<int>(std::min(kPageRows, portrait_->entry.function.size()));
}

QVariant SpectrumModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) return {};
    const Row a = first_ + index.row();
    const bool mismatch = portrait_->mismatches.has(a);
    if (role == Qt::TextAlignmentRole) return Qt::AlignCenter;
    if (role == Qt::BackgroundRole && mismatch) return withAlpha(kAlert, 40);
    const auto wanted = portrait_->wantedAt(a);
    if (role == Qt::DecorationRole && wanted && index.column() == columnCount({}) - 1)
        return mismatch ? iconOf(Icon::Cross, kAlert) : iconOf(Icon::Check, kGood);
    if (role != Qt::DisplayRole) return {};
    switch (index.column()) {
        case 0: return QString::number(a);
        case 1: return QString("%1").arg(a, portrait_->n(), 2, QChar('0'));
        case 2: return portrait_->entry.function[a] ? "1" : "0";
        case 3: return QString::number(portrait_->analysis.spectrum[a]);
        case 4: return wanted ? QString::number(*wanted) : "-";
        default: break;
    }
    if (!wanted) return "-";
    return mismatch ? "no" : "yes";
}

QVariant SpectrumModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || role != Qt::DisplayRole) return {};
    return QStringList{"cell a", "its bits", "f(a)", "W(a)", "wanted", "match"}.value(section);
}

SpectrumTable::SpectrumTable() {
    view_->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    view_->horizontalHeader()->setSectionResizeMode(1, QHeaderView::ResizeToContents);
    stackOn(this, {view_, pager_});
    pager_->hide();
    connect(goTo_, &QSpinBox::valueChanged, this, &SpectrumTable::showRow);
    connect(view_->selectionModel(), &QItemSelectionModel::currentRowChanged, this,
            [this](const QModelIndex& current) {
                if (current.isValid()) emit rowChosen(model_.first() + current.row());
            });
}

void SpectrumTable::setPortrait(PortraitPtr portrait) {
    portrait_ = std::move(portrait);
    const Row size = portrait_ ? portrait_->entry.function.size() : 1;
    model_.setPage(portrait_, model_.first() < size ? model_.first() : 0);
    goTo_->setMaximum(static_cast<int>(size) - 1);
    pager_->setVisible(size > SpectrumModel::kPageRows);
}

void SpectrumTable::showRow(Row row) {
    if (!portrait_ || row >= portrait_->entry.function.size()) return;
    model_.setPage(portrait_, row - row % SpectrumModel::kPageRows);
    view_->selectRow(static_cast<int>(row - model_.first()));
}

}  // namespace bentscope::ui
