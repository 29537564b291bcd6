#include "ui/pages/atlas/atlas_map.h"

#include <numeric>

#include <QToolTip>

#include "ui/support/keyboard.h"
#include "ui/support/readout.h"
#include "ui/support/theme.h"
#include "ui/support/widgets.h"
#include "ui/views/grid_labels.h"

namespace bentscope::ui {

AtlasSpot AtlasSpot::of(const AtlasEntry& entry, AtlasAxis axis) {
    const std::array values{entry.rank, entry.degree, entry.linearityIndex};
    return {values[static_cast<std::size_t>(axis)],
            static_cast<int>(std::bit_width(entry.automorphisms)) - 1};
}

QString AtlasSpot::text(AtlasAxis axis) const {
    const std::uint64_t fewest = std::uint64_t{1} << octave;
    return qs(fmt::format("{} {} and {}{}", nameOf(axis), value,
                          octave == 0 ? "" : grouped(fewest) + " to ",
                          counted(2 * fewest - 1, "orthogonal automorphism")));
}

AtlasMap::AtlasMap() : Canvas("Atlas map") {
    setFocusPolicy(Qt::StrongFocus);
}

void AtlasMap::setSpots(AtlasSpots spots, AtlasAxis axis) {
    spots_ = std::move(spots);
    axis_ = axis;
    values_.clear();
    octaves_ = 1;
    most_ = {};
    if (spots_.empty()) return update();
    const int lowest = spots_.begin()->first.value;
    int step = 0;
    for (const auto& [spot, counts] : spots_) {
        step = std::gcd(step, spot.value - lowest);
        octaves_ = std::max(octaves_, spot.octave + 1);
        most_ = {std::max(most_.classes, counts.classes),
                 std::max(most_.inLibrary, counts.inLibrary), std::max(most_.sent, counts.sent)};
    }
    for (int value = lowest; value <= spots_.rbegin()->first.value; value += std::max(1, step))
        values_.push_back(value);
    update();
}

void AtlasMap::setOutlined(std::optional<AtlasSpot> spot) {
    outlined_ = spot;
    update();
}

QRectF AtlasMap::plotArea() const {
    const double line = lineHeight();
    return QRectF(rect()).adjusted(2.6 * line, 2.1 * line, -0.8 * line, -2.2 * line);
}

QRectF AtlasMap::boxOf(AtlasSpot spot) const {
    const QRectF area = plotArea();
    const QSizeF size(area.width() / octaves_, area.height() / static_cast<double>(values_.size()));
    const auto above = values_.end() - std::ranges::upper_bound(values_, spot.value);
    return {area.topLeft() +
                QPointF(spot.octave * size.width(), static_cast<double>(above) * size.height()),
            size};
}

std::optional<AtlasSpot> AtlasMap::spotAt(QPointF place) const {
    for (const auto& [spot, counts] : spots_)
        if (counts.classes > 0 && boxOf(spot).contains(place)) return spot;
    return std::nullopt;
}

QColor AtlasMap::shadeOf(int classes) const {
    const QColor base = palette().color(QPalette::Base);
    if (classes == 0) return ink(palette(), 0.07);
    const double depth = std::log(classes) / std::log(std::max(most_.classes, 10));
    return depth < 0.6 ? mixed(base, kPlus, 0.3 + depth * 0.7 / 0.6)
                       : mixed(kPlus, palette().color(QPalette::Text), (depth - 0.6) * 1.7);
}

void AtlasMap::draw(QPainter& painter) {
    if (spots_.empty()) return;
    painter.setRenderHint(QPainter::Antialiasing);
    drawAxes(painter);
    drawLegend(painter);
    for (const auto& [spot, counts] : spots_) {
        const QRectF box = boxOf(spot).adjusted(0.5, 0.5, -0.5, -0.5);
        painter.fillRect(box, shadeOf(counts.classes));
        drawMarks(painter, box, counts);
    }
    if (!outlined_) return;
    painter.setBrush(Qt::NoBrush);
    painter.setPen(QPen(palette().color(QPalette::Text), 2 * lineWeight(font())));
    painter.drawRect(boxOf(*outlined_).adjusted(-1, -1, 1, 1));
}

/// A ring for the library, and a diamond that fits inside it for what was sent.
void AtlasMap::drawMarks(QPainter& painter, const QRectF& box, const SpotCounts& counts) const {
    const double radius = 0.38 * std::min({box.width(), box.height(), 1.2 * lineHeight()});
    const QPointF centre = box.center();
    if (counts.inLibrary > 0) {
        painter.setBrush(Qt::NoBrush);
        for (const auto& [colour, width] :
             {std::pair{QColor(Qt::white), 0.55}, {QColor(Qt::black), 0.25}}) {
            painter.setPen(QPen(colour, width * radius));
            painter.drawEllipse(centre, radius, radius);
        }
    }
    if (counts.sent == 0) return;
    const double reach = 0.85 * radius;
    painter.setPen(QPen(Qt::black, 0.12 * radius));
    painter.setBrush(kMinus);
    painter.drawPolygon(QPolygonF{centre + QPointF(reach, 0), centre + QPointF(0, reach),
                                  centre - QPointF(reach, 0), centre - QPointF(0, reach)});
}

void AtlasMap::drawAxes(QPainter& painter) const {
    const QRectF area = plotArea();
    const double line = lineHeight();
    const QColor text = palette().color(QPalette::Text);
    const QSizeF cell = boxOf({values_.front(), 0}).size();
    const int everyRow = static_cast<int>(std::ceil(fontMetrics().ascent() / cell.height()));
    for (std::size_t i = 0; i < values_.size(); i += std::max(1, everyRow)) {
        const double y = boxOf({values_[i], 0}).center().y();
        painter.setPen(ink(palette(), 0.1));
        painter.drawLine(QLineF(area.left(), y, area.right(), y));
        painter.setPen(text);
        drawLine(painter, {0, y - line / 2, area.left() - 5, line}, QString::number(values_[i]),
                 Qt::AlignRight);
    }
    const int everyColumn = static_cast<int>(std::ceil(1.8 * line / cell.width()));
    for (int octave = 0; octave < octaves_; octave += std::max(1, everyColumn)) {
        const double x = area.left() + (octave + 0.5) * cell.width();
        painter.drawLine(QLineF(x, area.bottom(), x, area.bottom() + 3));
        const QString power = octave < 8 ? QString::number(1 << octave) : '2' + superscript(octave);
        drawLine(painter, {x - line, area.bottom() + 2, 2 * line, line}, power);
    }
    drawLine(painter, {area.left(), area.bottom() + 1.1 * line, area.width(), line},
             "orthogonal automorphisms, rounded down to a power of 2");
    painter.save();
    painter.translate(0.2 * line, area.bottom());
    painter.rotate(-90);
    drawLine(painter, {0, 0, area.height(), line}, qs(nameOf(axis_)));
    painter.restore();
}

void AtlasMap::drawLegend(QPainter& painter) const {
    std::vector<KeyItem> key{{"Classes in a square:", {}}};
    for (int classes = 1; classes <= most_.classes; classes *= 10)
        key.push_back({qs(grouped(classes)), {shadeOf(classes)}});
    painter.setPen(ink(palette(), 1));
    const QRectF line(8, 2, width() - 16, lineHeight());
    drawKey(painter, line, key);
    key.clear();
    if (most_.inLibrary > 0) key.push_back({"○ in your library", {}});
    if (most_.sent > 0) key.push_back({"◆ sent here", {}});
    drawKey(painter, line.translated(0, 0.9 * lineHeight()), key);
}

bool AtlasMap::event(QEvent* event) {
    if (event->type() != QEvent::ToolTip) return Canvas::event(event);
    const auto* help = static_cast<QHelpEvent*>(event);
    QString tip;
    if (const auto spot = spotAt(help->pos())) {
        const SpotCounts& counts = spots_.at(*spot);
        tip = qs(counted(counts.classes, "class")) + " with " + spot->text(axis_);
        if (counts.inLibrary > 0) tip += qs('\n' + grouped(counts.inLibrary) + " in your library");
        if (counts.sent > 0) tip += qs('\n' + grouped(counts.sent) + " sent here");
    }
    QToolTip::showText(help->globalPos(), tip, this);
    return true;
}

void AtlasMap::mousePressEvent(QMouseEvent* event) {
    if (const auto spot = spotAt(event->position())) emit spotChosen(*spot);
}

void AtlasMap::mouseDoubleClickEvent(QMouseEvent* event) {
    if (spotAt(event->position())) emit spotActivated();
}

void AtlasMap::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Enter || event->key() == Qt::Key_Return)
        return emit spotActivated();
    const QPointF heading = headingOf(event);
    if (heading.isNull()) return event->ignore();
    if (!outlined_) return;
    // The nearest spot that way, where a step to the side counts for more.
    std::optional<std::pair<double, AtlasSpot>> nearest;
    for (const auto& [spot, counts] : spots_) {
        const QPointF way = boxOf(spot).center() - boxOf(*outlined_).center();
        const double ahead = QPointF::dotProduct(way, heading);
        const double distance = 3 * way.manhattanLength() - 2 * ahead;
        if (counts.classes > 0 && ahead > 0 && (!nearest || distance < nearest->first))
            nearest = {distance, spot};
    }
    if (nearest) emit spotChosen(nearest->second);
}

}  // namespace bentscope::ui
