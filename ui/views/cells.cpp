#include "ui/views/cells.h"

#include <cmath>

#include <QPaintEngine>

#include "core/support/random.h"
#include "ui/support/theme.h"

namespace bentscope::ui {
namespace {

/// Shades run from -4 to +4 in steps of 1/31, with 0 in the middle.
constexpr int kZeroShade = 124;
constexpr int kShadesPerUnit = 31;

/// `unit` is for +1 and -1, and `extreme` for the largest values of each sign.
QList<QRgb> shadesOf(const QColor& zero, const std::array<QColor, 2>& unit,
                     const std::array<QColor, 2>& extreme) {
    QList<QRgb> colours;
    for (int shade = 0; shade <= 2 * kZeroShade; ++shade) {
        const double size = std::abs(shade - kZeroShade) / double{kShadesPerUnit};
        const std::size_t sign = shade > kZeroShade ? 0 : 1;
        colours << (size <= 1 ? mixed(zero, unit[sign], size)
                              : mixed(unit[sign], extreme[sign], std::sqrt((size - 1) / 3)))
                       .rgb();
    }
    return colours;
}

/// Zero is near the background, and large values stand out from it.
const QList<QRgb>& valueColours(const QPalette& palette) {
    static const QList<QRgb> kOnLight = shadesOf(
        {0xe4, 0xe4, 0xe4}, {kPlus, kMinus}, {QColor(0x08, 0x1d, 0x48), QColor(0x6b, 0x2c, 0x00)});
    static const QList<QRgb> kOnDark =
        shadesOf({0x2c, 0x2f, 0x35}, {QColor(0x1c, 0x62, 0xb4), QColor(0xf0, 0x80, 0x14)},
                 {QColor(0xa8, 0xd8, 0xff), QColor(0xff, 0xe8, 0xb8)});
    return isDark(palette) ? kOnDark : kOnLight;
}

QImage halved(const QImage& fine) {
    QImage coarse(fine.size() / 2, QImage::Format_Indexed8);
    const std::size_t width = coarse.width();
    // Always the same corner would hide a variable, so ties are broken at random, alike in all
    // tables.
    Random random(width);
    for (int y = 0; y < coarse.height(); ++y) {
        const uchar* upper = fine.constScanLine(2 * y);
        const uchar* lower = fine.constScanLine(2 * y + 1);
        uchar* out = coarse.scanLine(y);
        for (std::size_t x = 0; x < width; ++x) {
            const std::array block{upper[2 * x], upper[2 * x + 1], lower[2 * x], lower[2 * x + 1]};
            uchar largest = block[random.below(4)];
            for (const uchar shade : block)
                if (std::abs(shade - kZeroShade) > std::abs(largest - kZeroShade)) largest = shade;
            out[x] = largest;
        }
    }
    return coarse;
}

/// In pixels.
constexpr double kSmallestFlaggedCell = 9;
constexpr double kSmallestFlaggedBlock = 14;

QColor colourOfMark(Marks::Shape shape) {
    return shape == Marks::Shape::Corner ? kAlert : QColor(Qt::black);
}

TruthTable markedBlocks(const TruthTable& fine) {
    const Row width = gridOf(fine.variables()).width();
    return TruthTable::from(fine.variables() - 2, [&](Row block) {
        const Row column = block & (width / 2 - 1);
        const Row first = 4 * (block - column) + 2 * column;
        return fine[first] || fine[first + 1] || fine[first + width] || fine[first + width + 1];
    });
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
Cells::Cells(int n, Shade shadeOf) {
    QImage& image = levels_.emplace_back(gridOf(n), QImage::Format_Indexed8);
    if (image.isNull()) throw std::bad_alloc();
    const int width = image.width();
    for (int y = 0; y < image.height(); ++y) {
        uchar* line = image.scanLine(y);
        for (int x = 0; x < width; ++x)
            line[x] = static_cast<uchar>(shadeOf(static_cast<Row>(y * width + x)));
    }
    while (levels_.back().height() > 16) levels_.push_back(halved(levels_.back()));
}

Cells Cells::ofSigns(const TruthTable& f) {
    return {f.variables(),
            [&](Row x) { return kZeroShade + (f[x] ? -kShadesPerUnit : kShadesPerUnit); }};
}

Cells Cells::ofSpectrum(const Spectrum& spectrum) {
    const double scale = kShadesPerUnit / std::sqrt(static_cast<double>(spectrum.size()));
    return {std::countr_zero(spectrum.size()), [&](Row a) {
                return std::clamp(kZeroShade + 0.5 + spectrum[a] * scale, 0.0, 2.0 * kZeroShade);
            }};
}

std::size_t Cells::levelFor(double targetPixels, const QRectF& window) const {
    std::size_t level = 0;
    while (level + 1 < levels_.size() && window.width() / (1 << level) > targetPixels) ++level;
    return level;
}

QColor Cells::colourAt(QPoint cell, const QPalette& palette) const {
    return valueColours(palette)[levels_.front().constScanLine(cell.y())[cell.x()]];
}

QColor valueColour(int value, const QPalette& palette) {
    return valueColours(palette)[kZeroShade + value * kShadesPerUnit];
}

void Cells::draw(QPainter& painter, const QRectF& target, const QRectF& window,
                 const QPalette& palette) const {
    const bool raster = painter.paintEngine()->type() == QPaintEngine::Raster;
    const double density = raster ? painter.device()->devicePixelRatio() : 4;
    const std::size_t level = levelFor(target.width() * density, window);
    const QRectF part(window.topLeft() / (1 << level), window.size() / (1 << level));
    const QRect whole = cellsIn(part);
    QImage image = levels_[level].copy(whole);
    image.setColorTable(valueColours(palette));
    image.convertTo(QImage::Format_RGB32);
    const QRectF source = part.translated(-whole.topLeft());
    if (raster) return painter.drawImage(target, image, source);
    // Viewers blur a small image when they enlarge it, and Qt's SVG ignores a source rectangle.
    const int scale = std::max(1, 1024 / image.width());
    painter.drawImage(target,
                      image.scaled(image.size() * scale)
                          .copy(QRectF(source.topLeft() * scale, source.size() * scale).toRect()));
}

Marks::Marks(TruthTable rows) : count_(rows.weight()) {
    constexpr Row kMostRings = 64;
    for (Row x = 0; count_ <= kMostRings && few_.size() < count_; ++x)
        if (rows[x]) few_.push_back(x);
    levels_.push_back(std::move(rows));
    while (count_ > kMostRings && levels_.back().variables() > 4)
        levels_.push_back(markedBlocks(levels_.back()));
}

void Marks::draw(QPainter& painter, const QRectF& target, const QRectF& window, Shape shape) const {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    if (few_.size() == count_ && target.width() / window.width() < kSmallestFlaggedCell)
        drawRings(painter, target, window, shape);
    else
        drawFlags(painter, target, window, shape);
    painter.restore();
}

void Marks::drawFlags(QPainter& painter, const QRectF& target, const QRectF& window,
                      Shape shape) const {
    std::size_t level = 0;
    double side = target.width() / window.width();
    if (side < kSmallestFlaggedCell)
        for (; side < kSmallestFlaggedBlock && level + 1 < levels_.size(); ++level) side *= 2;
    const QRectF part(window.topLeft() / (1 << level), window.size() / (1 << level));
    const TruthTable& marked = levels_[level];
    const int width = gridOf(marked.variables()).width();
    const double flag = std::min((level == 0 ? 0.55 : 0.42) * side, 7 + 0.16 * side);
    painter.setPen(QPen(Qt::white, 0.8));
    painter.setBrush(colourOfMark(shape));
    const QRect seen = cellsIn(part);
    for (int y = seen.top(); y <= seen.bottom(); ++y) {
        for (int x = seen.left(); x <= seen.right(); ++x) {
            if (!marked[y * width + x]) continue;
            // A cell that the edge cuts has its flag on the part in view.
            const QRectF cell = cellRect({x, y}, target, part) & target;
            const double size = std::min({flag, cell.width(), cell.height()});
            const QPointF corner = cell.topRight();
            if (shape == Shape::Dot)
                painter.drawEllipse(cell.center(), 0.45 * size, 0.45 * size);
            else
                painter.drawConvexPolygon(
                    QPolygonF({corner, corner - QPointF(size, 0), corner + QPointF(0, size)}));
        }
    }
}

void Marks::drawRings(QPainter& painter, const QRectF& target, const QRectF& window,
                      Shape shape) const {
    const int width = gridOf(levels_.front().variables()).width();
    // A dot is a ring that is drawn tight.
    const double radius = shape == Shape::Dot ? 1.6 : 8;
    painter.setBrush(Qt::NoBrush);
    for (const QPen& pen : {QPen(Qt::white, 5), QPen(colourOfMark(shape), 2.5)}) {
        painter.setPen(pen);
        for (const Row x : few_) {
            const QRectF cell = cellRect({static_cast<int>(x) % width, static_cast<int>(x) / width},
                                         target, window);
            if (target.contains(cell.center())) painter.drawEllipse(cell.center(), radius, radius);
        }
    }
}

}  // namespace bentscope::ui
