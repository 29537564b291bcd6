#include "ui/views/row_views.h"

#include <ranges>

#include "ui/support/keyboard.h"
#include "ui/support/theme.h"
#include "ui/support/widgets.h"
#include "ui/views/grid_labels.h"

namespace bentscope::ui {

void BitsView::setBits(PortraitPtr portrait, std::shared_ptr<const Marks> changed) {
    portrait_ = std::move(portrait);
    changed_ = std::move(changed);
    update();
}

void BitsView::draw(QPainter& painter) {
    if (!portrait_) return drawNotice(painter, "The leading bitstring appears here.");
    const QRectF all({}, QSizeF(gridOf(portrait_->n())));
    const GridAxes axes(*this);
    const QRectF box =
        fitted(gridOf(portrait_->n()),
               QRectF(rect()).adjusted(8 + axes.room(), 8, -8, -lineHeight() - axes.room()));
    portrait_->signs.draw(painter, box, all, palette());
    if (changed_) changed_->draw(painter, box, all, Marks::Shape::Dot);
    axes.draw(painter, box, all, portrait_->n(), 'x');

    std::vector<KeyItem> key = signKey(palette());
    if (changed_) key.push_back({"changed", {ink(palette(), 1)}, KeyItem::Shape::Dot});
    const QRectF line(8, box.bottom() + axes.room(), width() - 16, lineHeight());
    painter.setPen(ink(palette(), 1));
    drawKey(painter, line, key);
}

void GenesView::draw(QPainter& painter) {
    const auto& [genes, picked, caption] = shown();
    if (genes.empty()) return;
    const QSize grid = gridOf(std::countr_zero(std::bit_ceil(genes.size())));
    const QRectF box = fitted(
        grid, QRectF(rect()).adjusted(10, 4, -10, -(caption.isEmpty() ? 1 : 2) * lineHeight() - 4));
    painter.setRenderHint(QPainter::Antialiasing);
    for (int i = 0; i < std::ssize(genes); ++i) {
        const QRectF cell = cellRect({i % grid.width(), i / grid.width()}, box, {{}, QSizeF(grid)});
        painter.fillRect(cell.adjusted(0.3, 0.3, -0.3, -0.3), signColour(genes[i], palette()));
        if (picked.empty() || !picked[i]) continue;
        painter.setPen(QPen(Qt::white, 0.08 * cell.width()));
        painter.setBrush(Qt::black);
        painter.drawEllipse(cell.center(), 0.27 * cell.width(), 0.27 * cell.width());
    }
    painter.setPen(ink(palette(), 1));
    const QRectF line(0, box.bottom() + 2, width(), lineHeight());
    drawKey(painter, line,
            {{"0", {signColour(false, palette())}},
             {"1, read row by row", {signColour(true, palette())}}});
    drawLine(painter, line.translated(0, lineHeight()), caption);
}

std::shared_ptr<const OrbitPicture> OrbitPicture::of(const PortraitPtr& portrait) {
    constexpr int kMostVariables = 16;
    const int n = portrait->n();
    if (portrait->entry.symmetry.empty() || n > kMostVariables) return nullptr;
    Orbits orbits(n, portrait->entry.symmetry);
    QImage colours(gridOf(n), QImage::Format_RGB32);
    for (Row x = 0; x < rowCount(n); ++x) {
        // Steps of the golden angle keep the hues of neighbouring orbits far apart.
        const auto orbit = static_cast<int>(orbits.orbitOf[x]);
        const auto row = static_cast<int>(x);
        colours.setPixelColor(row % colours.width(), row / colours.width(),
                              QColor::fromHsl(orbit * 137 % 360, 150, 120 + 35 * (orbit % 3)));
    }
    return std::make_shared<const OrbitPicture>(
        OrbitPicture{portrait, std::move(orbits), std::move(colours)});
}

OrbitView::OrbitView() : Canvas("Orbits") {
    setMouseTracking(true);
    setFocusPolicy(Qt::StrongFocus);
}

void OrbitView::setPicture(std::shared_ptr<const OrbitPicture> picture) {
    picture_ = std::move(picture);
    if (!picture_) return update();
    const auto& sizes = picture_->orbits.sizes;
    choose(std::ranges::max_element(sizes) - sizes.begin());
}

void OrbitView::choose(std::size_t orbit) {
    const Orbits& orbits = picture_->orbits;
    chosen_ = orbit;
    chosenRows_.emplace(
        TruthTable::from(orbits.n, [&](Row x) { return orbits.orbitOf[x] == orbit; }));
    const TruthTable& f = picture_->portrait->entry.function;
    const auto ones = std::ranges::count_if(std::views::iota(Row{0}, f.size()),
                                            [&](Row x) { return chosenRows_->has(x) && f[x]; });
    // A linear function may have been added to a find, to balance it.
    const bool isConstant = ones == 0 || std::cmp_equal(ones, orbits.sizes[orbit]);
    setAccessibleDescription(
        qs(fmt::format("Dotted: orbit {}, of {}, where f is {}.", grouped(orbit + 1),
                       counted(orbits.sizes[orbit], "row"),
                       isConstant ? (ones == 0 ? "0" : "1") : "not constant")));
    update();
}

QRectF OrbitView::panel(int side) const {
    const QSize grid = picture_->colours.size();
    const QRectF space = QRectF(rect()).adjusted(8, lineHeight(), -8, -lineHeight() - 4);
    const QRectF left(space.topLeft(), QSizeF(space.width() / 2 - 6, space.height()));
    const QRectF top(space.topLeft(), QSizeF(space.width(), (space.height() - lineHeight()) / 2));
    if (fitted(grid, top).width() > fitted(grid, left).width())
        return fitted(grid, top.translated(0, side * (top.height() + lineHeight())));
    return fitted(grid, left.translated(side * (left.width() + 12), 0));
}

void OrbitView::draw(QPainter& painter) {
    if (!picture_) return drawNotice(painter, "This function was found under no symmetry.");
    const QRectF all({}, QSizeF(picture_->colours.size()));
    picture_->portrait->signs.draw(painter, panel(0), all, palette());
    painter.drawImage(panel(1), picture_->colours);
    for (const int side : {0, 1}) {
        const QRectF box = panel(side);
        chosenRows_->draw(painter, box, all, Marks::Shape::Dot);
        painter.setPen(ink(palette(), 1));
        drawLine(painter, {box.left(), box.top() - lineHeight(), box.width(), 1.0 * lineHeight()},
                 side == 0 ? "Truth table" : "A colour for each orbit");
    }
    const QRectF line(8, panel(1).bottom() + 2, width() - 16, lineHeight());
    painter.setPen(ink(palette(), 0.66));
    drawLine(painter, line, accessibleDescription() + " Point at another.");
}

void OrbitView::mouseMoveEvent(QMouseEvent* event) {
    for (const int side : {0, 1}) {
        if (!picture_ || !panel(side).contains(event->position())) continue;
        const QSize grid = picture_->colours.size();
        const QPointF at =
            (event->position() - panel(side).topLeft()) * grid.width() / panel(side).width();
        const int row = std::min(static_cast<int>(at.y()), grid.height() - 1) * grid.width() +
                        std::min(static_cast<int>(at.x()), grid.width() - 1);
        if (const std::size_t orbit = picture_->orbits.orbitOf[row]; orbit != chosen_)
            choose(orbit);
    }
}

void OrbitView::keyPressEvent(QKeyEvent* event) {
    const int step = headingOf(event).x();
    if (!picture_ || step == 0) return event->ignore();
    const std::size_t count = picture_->orbits.count();
    choose((chosen_ + count + step) % count);
}

}  // namespace bentscope::ui
