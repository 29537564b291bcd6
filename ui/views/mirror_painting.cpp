
#include "ui/support/theme.h"
#include "ui/support/widgets.h"
#include "ui/views/grid_labels.h"
#include "ui/views/mirror_view.h"

namespace bentscope::ui {
namespace {

QString signedText(double value) {
    if (value == 0) return "0";
    const double size = std::abs(value);
    const int digits = size < 100 ? 3 : 5;
    return (value > 0 ? "+" : "−") +
           QString::number(size, 'g', size == std::round(size) ? 9 : digits);
}

/// One size for all, at which the longest of the texts stays within its cell.
QFont fontForCells(QFont font, double cellSide, const QStringList& texts) {
    font.setPixelSize(static_cast<int>(std::min(cellSide * 0.3, 48.0)));
    for (const QString& text : texts)
        while (font.pixelSize() > 1 && QFontMetricsF(font).horizontalAdvance(text) > 0.9 * cellSide)
            font.setPixelSize(font.pixelSize() - 1);
    return font;
}

}  // namespace

void MirrorView::draw(QPainter& painter) {
    if (!portrait_)
        return drawNotice(painter, "The truth table and its spectrum appear here, side by side.");
    drawPanel(painter, Side::Table);
    drawPanel(painter, Side::Spectrum);
    const QRectF line(8, panel(Side::Spectrum).bottom() + GridAxes(*this).room(), width() - 16,
                      lineHeight());
    painter.setPen(ink(palette(), 1));
    drawLegend(painter, line);
    const auto row = hovered_ ? hovered_ : cursor_;
    // An exported figure needs no advice on using the mouse.
    if (!row && painter.device() != this) return;
    painter.setPen(ink(palette(), row ? 1 : 0.66));
    drawLine(painter, line.translated(0, lineHeight()), row ? readout(*row) : advice());
}

void MirrorView::drawPanel(QPainter& painter, Side side) const {
    const QRectF box = panel(side);
    const int n = portrait_->n();
    const QString scale =
        n % 2 == 0 ? QString::number(bentAmplitude(n)) : QString("√%1").arg(rowCount(n));
    const QString spectrum = unit_ == Unit::Whole ? "Spectrum W" : "Spectrum W / " + scale;
    painter.setPen(ink(palette(), 1));
    drawLine(painter,
             {box.left() - 5, box.top() - lineHeight(), box.width() + 10, double(lineHeight())},
             side == Side::Table ? "Truth table" : spectrum);

    // Qt's SVG has no clipping, so each part keeps itself within the box.
    painter.save();
    (side == Side::Table ? portrait_->signs : portrait_->spectrum)
        .draw(painter, box, window_, palette());
    drawGrid(painter, side);
    drawNumbers(painter, side);
    if (side == Side::Spectrum && marksShown_) portrait_->mismatches.draw(painter, box, window_);
    for (const auto& row : {cursor_, hovered_}) {
        if (!row) continue;
        QRectF cell = cellRect(cellOf(*row), box, window_);
        const double grow = std::max(-1.5, (9 - cell.width()) / 2);
        cell = cell.adjusted(-grow, -grow, grow, grow) & box;
        if (cell.isEmpty()) continue;
        const double weight = (row == cursor_ ? 2 : 1) * lineWeight(font());
        for (const QPen& pen : {QPen(Qt::white, 2 * weight), QPen(Qt::black, weight)}) {
            painter.setPen(pen);
            painter.drawRect(cell);
        }
    }
    painter.restore();
    painter.setPen(ink(palette(), 0.35));
    painter.drawRect(box);
    GridAxes(*this).draw(painter, box, window_, n, side == Side::Table ? 'x' : 'a');
}

void MirrorView::drawGrid(QPainter& painter, Side side) const {
    const QRectF box = panel(side);
    const double cellSide = box.width() / window_.width();
    if (cellSide < 9) return;
    const QRect seen = cellsIn(window_);
    const QColor line = withAlpha(palette().color(QPalette::Base), 90);
    painter.setPen(QPen(line, cellSide < 18 ? 1 : lineWeight(font())));
    for (int x = seen.left() + 1; x <= seen.right(); ++x)
        painter.drawLine(QLineF(0, box.top(), 0, box.bottom())
                             .translated(cellRect({x, 0}, box, window_).left(), 0));
    for (int y = seen.top() + 1; y <= seen.bottom(); ++y)
        painter.drawLine(QLineF(box.left(), 0, box.right(), 0)
                             .translated(0, cellRect({0, y}, box, window_).top()));
}

void MirrorView::drawNumbers(QPainter& painter, Side side) const {
    const QRectF box = panel(side);
    const double cellSide = box.width() / window_.width();
    if (cellSide < 30) return;
    const QRect seen = cellsIn(window_);
    const double amplitude = unit_ == Unit::Whole ? 1 : std::sqrt(rowCount(portrait_->n()));
    std::vector<std::pair<QPoint, QString>> labels;
    QStringList texts;
    for (int y = seen.top(); y <= seen.bottom(); ++y) {
        for (int x = seen.left(); x <= seen.right(); ++x) {
            const Row row = y * grid().width() + x;
            const double sign = portrait_->entry.function[row] ? -1 : 1;
            texts << signedText(
                side == Side::Table ? sign : portrait_->analysis.spectrum[row] / amplitude);
            labels.emplace_back(QPoint(x, y), texts.back());
        }
    }
    texts.removeDuplicates();
    painter.setFont(fontForCells(painter.font(), cellSide, texts));
    for (const auto& [place, text] : labels) {
        const QRectF cell = cellRect(place, box, window_);
        if (!box.adjusted(-1, -1, 1, 1).contains(painter.boundingRect(cell, Qt::AlignCenter, text)))
            continue;
        const QColor fill = (side == Side::Table ? portrait_->signs : portrait_->spectrum)
                                .colourAt(place, palette());
        painter.setPen(qGray(fill.rgb()) < 140 ? Qt::white : Qt::black);
        painter.drawText(cell, Qt::AlignCenter, text);
    }
}

void MirrorView::drawLegend(QPainter& painter, const QRectF& line) const {
    std::vector<KeyItem> key = signKey(palette());
    if (!portrait_->analysis.bent()) {
        key.push_back({"W = 0", {valueColour(0, palette())}});
        key.push_back({"large W", {valueColour(4, palette()), valueColour(-4, palette())}});
    }
    if (const Row count = portrait_->mismatches.count(); count > 0 && marksShown_)
        key.push_back({qs(grouped(count)) + (count == 1 ? " mismatch" : " mismatches"),
                       {kAlert},
                       KeyItem::Shape::Corner});
    drawKey(painter, line, key);
}

QString MirrorView::advice() const {
    if (portrait_->signs.isThinned(panel(Side::Table).width() * devicePixelRatio(), window_))
        return "More cells than pixels: scroll to zoom in on them.";
    return editable_ ? "Click a cell on the left to flip it. Scroll to zoom."
                     : "Point at a cell to read it. Scroll to zoom.";
}

QString MirrorView::readout(Row row) const {
    const std::int32_t value = portrait_->analysis.spectrum[row];
    std::string text = fmt::format("Cell {0} (bits {0:0{1}b}):  f = {2:d},  W = {3}", row,
                                   portrait_->n(), portrait_->entry.function[row], value);
    if (const auto wanted = portrait_->wantedAt(row); wanted && marksShown_)
        text += value == *wanted ? ",  a match" : fmt::format(",  wanted {}", *wanted);
    return qs(text).replace('-', u'−');
}

}  // namespace bentscope::ui
