#include "ui/views/walsh_views.h"

#include <QHeaderView>

#include "core/boolean/anf.h"
#include "ui/support/icons.h"
#include "ui/support/readout.h"
#include "ui/support/theme.h"
#include "ui/views/grid_labels.h"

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

WalshSum::WalshSum(const TruthTable& f, Row mask) : n(f.variables()), a(mask) {
    const TruthTable linear = TruthTable::linear(n, mask);
    const TruthTable product = f ^ linear;
    differing = product.weight();
    panels = {Cells::ofSigns(f), Cells::ofSigns(linear), Cells::ofSigns(product)};
}

QString WalshSum::linearText() const {
    return typeset(qs(anfText(affineTerms(a, false))));
}

QString WalshSum::sumText() const {
    const Row agreeing = rowCount(n) - differing;
    const char* sign = agreeing > differing ? "+" : "−";
    return qs(fmt::format("W at cell {} = {} agree − {} differ = {}{}", a, grouped(agreeing),
                          grouped(differing), agreeing == differing ? "" : sign,
                          grouped(std::max(agreeing, differing) - std::min(agreeing, differing))));
}

void WalshSumView::setSum(std::shared_ptr<const WalshSum> sum) {
    sum_ = std::move(sum);
    const QString text = sum_ ? "f times " + sum_->linearText() + ": " + sum_->sumText() : "";
    setAccessibleDescription(text);
    setToolTip(asTooltip(text));
    update();
}

void WalshSumView::draw(QPainter& painter) {
    painter.setPen(ink(palette(), 0.2));
    painter.drawLine(0, 0, width(), 0);
    if (!sum_)
        return drawNotice(painter,
                          "Click a cell of the spectrum to see where its value comes from.");

    const double line = lineHeight();
    const double gap = 2 * line;
    const QRectF space = QRectF(rect()).adjusted(8, line + 4, -8, -2 * line - 4);
    const QSizeF size =
        QSizeF(gridOf(sum_->n))
            .scaled((space.width() - 2 * gap) / 3, space.height(), Qt::KeepAspectRatio)
            .expandedTo({8, 4});
    const double pitch = std::min(size.width() + 2 * gap, (space.width() - size.width()) / 2);
    const std::array<QString, 3> titles{"f", "linear: " + sum_->linearText(), "product"};
    const std::array<QString, 2> signs{"×", "="};
    QFont bold = font();
    bold.setBold(true);
    QRectF box({}, size);
    for (std::size_t i = 0; i < titles.size(); ++i) {
        box.moveCenter(space.center() + QPointF((static_cast<double>(i) - 1) * pitch, 0));
        drawTable(painter, sum_->panels.at(i), box.toRect());
        painter.setPen(ink(palette(), 1));
        painter.setFont(font());
        // The title in the middle can be long, and its neighbours are short.
        const double room = i == 1 ? 2 * pitch - 4 * line : pitch;
        drawLine(painter, {box.center().x() - room / 2, box.top() - line, room, line},
                 titles.at(i));
        painter.setFont(bold);
        if (i < signs.size())
            drawLine(painter, {box.right(), box.top(), pitch - box.width(), box.height()},
                     signs.at(i));
    }
    drawLine(painter, {space.left(), box.bottom() + 4, space.width(), line}, sum_->sumText());
    painter.setFont(font());
    drawKey(painter, {space.left(), box.bottom() + line + 2, space.width(), line},
            {{"+1: in the product, they agree", {signColour(false, palette())}},
             {"−1: they differ", {signColour(true, palette())}}});
}

void WalshSumView::drawTable(QPainter& painter, const Cells& cells, const QRectF& box) const {
    const QSize grid = gridOf(sum_->n);
    const QRectF all({}, QSizeF(grid));
    cells.draw(painter, box, all, palette());
    const double side = box.width() / grid.width();
    const QColor line = withAlpha(palette().color(QPalette::Base), 90);
    QFont signs = font();
    signs.setPixelSize(std::max(1, qRound(0.7 * side)));
    painter.setFont(signs);
    for (int i = 0; side >= 9 && i < grid.width() * grid.height(); ++i) {
        const QPoint place(i % grid.width(), i / grid.width());
        const QRectF cell = cellRect(place, box, all);
        painter.setPen(line);
        painter.drawRect(cell);
        const QColor fill = cells.colourAt(place, palette());
        painter.setPen(qGray(fill.rgb()) < 140 ? Qt::white : Qt::black);
        if (side >= 14)
            painter.drawText(cell, Qt::AlignCenter,
                             fill == signColour(true, palette()) ? "−" : "+");
    }
    painter.setPen(ink(palette(), 0.35));
    painter.drawRect(box);
}

}  // namespace bentscope::ui
