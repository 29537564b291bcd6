#include "ui/views/cells.h"

#include <cmath>

#include <QPaintEngine>

#include "ui/support/theme.h"

namespace bentscope::ui {
namespace {

/// Shades run from -4 to +4 in steps of 1/31, with 0 in the middle.
constexpr int kZeroShade = 124;
constexpr int kShadesPerUnit = 31;

const QList<QRgb>& valueColours() {
    static const QList<QRgb> kColours = [] {
        QList<QRgb> colours;
        for (int shade = 0; shade <= 2 * kZeroShade; ++shade) {
            const double size = std::abs(shade - kZeroShade) / double{kShadesPerUnit};
            const QColor unit = shade > kZeroShade ? kPlus : kMinus;
            const QColor extreme =
                shade > kZeroShade ? QColor(0x08, 0x1d, 0x48) : QColor(0x6b, 0x2c, 0x00);
            colours << (size <= 1 ? mixed({0xe4, 0xe4, 0xe4}, unit, size)
                                  : mixed(unit, extreme, std::sqrt((size - 1) / 3)))
                           .rgb();
        }
        return colours;
    }();
    return kColours;
}

QImage halved(const QImage& fine, bool keepAny) {
    QImage coarse(fine.size() / 2, QImage::Format_Indexed8);
    coarse.setColorTable(fine.colorTable());
    const std::size_t width = coarse.width();
    for (int y = 0; y < coarse.height(); ++y) {
        const uchar* upper = fine.constScanLine(2 * y);
        const uchar* lower = fine.constScanLine(2 * y + 1);
        uchar* out = coarse.scanLine(y);
        for (std::size_t x = 0; x < width; ++x) {
            const int sum = upper[2 * x] + upper[2 * x + 1] + lower[2 * x] + lower[2 * x + 1];
            out[x] = static_cast<uchar>(keepAny ? std::min(sum, 1) : (sum + 2) / 4);
        }
    }
    return coarse;
}

}  // namespace

QSize gridOf(int n) {
    return {1 << ((n + 1) / 2), 1 << (n / 2)};
}

QRectF fitted(QSize grid, const QRectF& space) {
    QRectF box({}, QSizeF(grid).scaled(space.size(), Qt::KeepAspectRatio));
    box.moveCenter(space.center());
    return box.toRect();
}

QRectF cellRect(QPoint cell, const QRectF& target, const QRectF& window) {
    const double side = target.width() / window.width();
    return {target.topLeft() + (cell - window.topLeft()) * side, QSizeF(side, side)};
}

QRect cellsIn(const QRectF& window) {
    return window.adjusted(1e-6, 1e-6, -1e-6, -1e-6).toAlignedRect();
}

template <class Shade>
Cells::Cells(int n, const QList<QRgb>& colours, bool keepAny, Shade shadeOf) {
    QImage& image = levels_.emplace_back(gridOf(n), QImage::Format_Indexed8);
    if (image.isNull()) throw std::bad_alloc();
    image.setColorTable(colours);
    const int width = image.width();
    for (int y = 0; y < image.height(); ++y) {
        uchar* line = image.scanLine(y);
        for (int x = 0; x < width; ++x)
            line[x] = static_cast<uchar>(shadeOf(static_cast<Row>(y * width + x)));
    }
    while (levels_.back().height() > 16) levels_.push_back(halved(levels_.back(), keepAny));
}

Cells Cells::ofSigns(const TruthTable& f) {
    return {f.variables(), valueColours(), false,
            [&](Row x) { return kZeroShade + (f[x] ? -kShadesPerUnit : kShadesPerUnit); }};
}

Cells Cells::ofSpectrum(const Spectrum& spectrum) {
    const double scale = kShadesPerUnit / std::sqrt(static_cast<double>(spectrum.size()));
    return {std::countr_zero(spectrum.size()), valueColours(), false, [&](Row a) {
                return std::clamp(kZeroShade + 0.5 + spectrum[a] * scale, 0.0, 2.0 * kZeroShade);
            }};
}

Cells Cells::ofMarks(const TruthTable& marked) {
    return {marked.variables(),
            {qRgba(0, 0, 0, 0), qRgba(kAlert.red(), kAlert.green(), kAlert.blue(), 105)},
            true,
            [&](Row x) { return marked[x]; }};
}

void Cells::draw(QPainter& painter, const QRectF& target, const QRectF& window) const {
    const bool raster = painter.paintEngine()->type() == QPaintEngine::Raster;
    const double density = raster ? painter.device()->devicePixelRatio() : 4;
    std::size_t level = 0;
    while (level + 1 < levels_.size() && window.width() / (1 << level) > target.width() * density)
        ++level;
    const QRectF part(window.topLeft() / (1 << level), window.size() / (1 << level));
    const QRect whole = cellsIn(part);
    QImage image = levels_[level].copy(whole).convertToFormat(QImage::Format_ARGB32);
    // Viewers of SVG and PDF blur a small image when they enlarge it.
    if (!raster) image = image.scaled(image.size() * std::max(1, 1024 / image.width()));
    const double scale = static_cast<double>(image.width()) / whole.width();
    painter.drawImage(target, image,
                      QRectF((part.topLeft() - whole.topLeft()) * scale, part.size() * scale));
}

Marks::Marks(TruthTable rows)
    : table(std::move(rows)), count(table.weight()), cells(Cells::ofMarks(table)) {
    constexpr Row kMostRings = 64;
    for (Row x = 0; count <= kMostRings && few.size() < count; ++x)
        if (table[x]) few.push_back(x);
}

void Marks::draw(QPainter& painter, const QRectF& target, const QRectF& window) const {
    const int width = gridOf(table.variables()).width();
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    if (const double side = target.width() / window.width(); side >= 9) {
        // A corner flag leaves the cell's own colour to be seen.
        painter.setPen(QPen(Qt::white, 0.8));
        painter.setBrush(kAlert);
        const QRect seen = cellsIn(window);
        const double flag = std::min(0.55 * side, 7 + 0.16 * side);
        for (int y = seen.top(); y <= seen.bottom(); ++y) {
            for (int x = seen.left(); x <= seen.right(); ++x) {
                const QPointF corner = cellRect({x, y}, target, window).topRight();
                if (table[y * width + x])
                    painter.drawConvexPolygon(
                        QPolygonF({corner, corner - QPointF(flag, 0), corner + QPointF(0, flag)}));
            }
        }
    } else {
        cells.draw(painter, target, window);
        painter.setBrush(Qt::NoBrush);
        for (const QPen& pen : {QPen(Qt::white, 5), QPen(kAlert, 2.5)}) {
            painter.setPen(pen);
            for (const Row x : few)
                painter.drawEllipse(
                    cellRect({static_cast<int>(x) % width, static_cast<int>(x) / width}, target,
                             window)
                        .center(),
                    8, 8);
        }
    }
    painter.restore();
}

}  // namespace bentscope::ui
