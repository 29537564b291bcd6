#include "ui/views/mirror_view.h"

#include <QMouseEvent>

#include "ui/support/keyboard.h"
#include "ui/support/widgets.h"
#include "ui/views/grid_labels.h"

namespace bentscope::ui {

MirrorView::MirrorView() : ZoomCanvas("Mirror") {
    setMouseTracking(true);
}

void MirrorView::setPortrait(PortraitPtr portrait) {
    const bool sameSize = portrait_ && portrait && portrait_->n() == portrait->n();
    portrait_ = std::move(portrait);
    if (!sameSize) {
        cursor_ = hovered_ = std::nullopt;
        showAll();
    }
    update();
}

void MirrorView::setMarksShown(bool shown) {
    marksShown_ = shown;
    update();
}

void MirrorView::moveCursor(Row row) {
    if (!portrait_ || row >= rowCount(portrait_->n()) || cursor_ == row) return;
    cursor_ = row;
    hovered_.reset();
    if (const QPointF centre = cellOf(row) + QPointF(0.5, 0.5); !window_.contains(centre))
        setWindow(window_.translated(centre - window_.center()));
    setAccessibleDescription(readout(row));
    update();
    emit cursorMoved(row);
}

void MirrorView::seekMismatch(int direction) {
    if (!portrait_ || portrait_->mismatches.count() == 0) return;
    const Row last = rowCount(portrait_->n()) - 1;
    Row row = cursor_.value_or(direction > 0 ? last : 0);
    do {
        row = (row + direction) & last;
    } while (!portrait_->mismatches.has(row));
    moveCursor(row);
}

void MirrorView::zoomBy(double factor) {
    if (portrait_)
        zoomAround(cursor_ ? cellOf(*cursor_) + QPointF(0.5, 0.5) : window_.center(), factor);
}

void MirrorView::showAll() {
    if (portrait_) setWindow({{}, QSizeF(grid())});
}

void MirrorView::zoomAround(QPointF anchor, double factor) {
    const double width =
        std::clamp<double>(window_.width() / factor, std::min(4, grid().width()), grid().width());
    const double scale = width / window_.width();
    setWindow({anchor + (window_.topLeft() - anchor) * scale, window_.size() * scale});
}

void MirrorView::setWindow(QRectF window) {
    window.moveTo(std::max(0.0, std::min(window.left(), grid().width() - window.width())),
                  std::max(0.0, std::min(window.top(), grid().height() - window.height())));
    window_ = window;
    update();
}

QPoint MirrorView::cellOf(Row row) const {
    return {static_cast<int>(row) % grid().width(), static_cast<int>(row) / grid().width()};
}

QPoint MirrorView::centreOf(Row row, Side side) const {
    return cellRect(cellOf(row), panel(side), window_).center().toPoint();
}

QRectF MirrorView::panel(Side side) const {
    // Each has a title above it and axes to its left and below, and two lines stand below both.
    const double axes = GridAxes(*this).room();
    const QRectF space =
        QRectF(rect()).adjusted(4 + axes, lineHeight(), -8, -2 * lineHeight() - axes);
    const QSizeF gap(8 + axes, lineHeight() + axes);
    const QSizeF beside = QSizeF(grid()).scaled((space.width() - gap.width()) / 2, space.height(),
                                                Qt::KeepAspectRatio);
    const QSizeF above = QSizeF(grid()).scaled(space.width(), (space.height() - gap.height()) / 2,
                                               Qt::KeepAspectRatio);
    const bool stacked = above.width() > 1.1 * beside.width();
    QRectF box({}, (stacked ? above : beside).expandedTo({8, 4}));
    const QPointF offset = stacked ? QPointF(0, (box.height() + gap.height()) / 2)
                                   : QPointF((box.width() + gap.width()) / 2, 0);
    box.moveCenter(space.center() + (side == Side::Table ? -offset : offset));
    return {box.topLeft().toPoint(), box.size()};
}

std::optional<QPointF> MirrorView::positionAt(QPointF point) const {
    if (!portrait_) return std::nullopt;
    for (const Side side : {Side::Table, Side::Spectrum})
        if (const QRectF box = panel(side); box.contains(point))
            return window_.topLeft() + (point - box.topLeft()) * window_.width() / box.width();
    return std::nullopt;
}

std::optional<Row> MirrorView::rowAt(QPointF point) const {
    const auto position = positionAt(point);
    if (!position) return std::nullopt;
    return std::min(static_cast<int>(position->y()), grid().height() - 1) * grid().width() +
           std::min(static_cast<int>(position->x()), grid().width() - 1);
}

void MirrorView::zoomAt(QPointF point, double factor) {
    if (const auto anchor = positionAt(point)) zoomAround(*anchor, factor);
}

void MirrorView::panBy(QPointF moved) {
    if (portrait_)
        setWindow(window_.translated(-moved * window_.width() / panel(Side::Table).width()));
}

void MirrorView::clickAt(QPointF point) {
    const auto row = rowAt(point);
    if (!row) return;
    moveCursor(*row);
    if (!panel(Side::Table).contains(point))
        emit spectrumClicked();
    else if (editable_)
        emit flipRequested(*row);
}

void MirrorView::mouseMoveEvent(QMouseEvent* event) {
    ZoomCanvas::mouseMoveEvent(event);
    if (const auto row = rowAt(event->position()); std::exchange(hovered_, row) != row) update();
}

void MirrorView::leaveEvent(QEvent* /*event*/) {
    hovered_.reset();
    update();
}

void MirrorView::keyPressEvent(QKeyEvent* event) {
    if (!portrait_) return event->ignore();
    const auto moveBy = [this](int rows) { moveCursor(cursor_ ? *cursor_ + rows : 0); };
    const QPoint heading = headingOf(event);
    if (!heading.isNull()) return moveBy(heading.y() * grid().width() + heading.x());
    switch (event->key()) {
        case Qt::Key_N: return seekMismatch(1);
        case Qt::Key_P: return seekMismatch(-1);
        case Qt::Key_Space:
            if (editable_ && cursor_) emit flipRequested(*cursor_);
            return moveBy(0);
        default: zoomByKey(event);
    }
}

}  // namespace bentscope::ui
