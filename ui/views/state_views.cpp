#include "ui/views/state_views.h"

#include <numeric>

#include "ui/support/theme.h"
#include "ui/support/widgets.h"
#include "ui/views/tree_layout.h"

namespace bentscope::ui {

QRectF PopulationView::boxOf(std::size_t index, const QRectF& plot) const {
    const MemberBar& bar = shown().bars[index];
    const double pitch = plot.width() / static_cast<double>(shown().bars.size());
    const double weight = lineWeight(font());
    // One that is picked out shows among hundreds, and one that scores nothing shows too.
    const double across =
        std::max(pitch < 4 ? pitch : 0.8 * pitch, bar.label.isEmpty() ? 0 : 4 * weight);
    const double up = std::max(3 * weight, bar.height * plot.height());
    return {plot.left() + (static_cast<double>(index) + 0.5) * pitch - across / 2,
            plot.bottom() - up, across, up};
}

void PopulationView::draw(QPainter& painter) {
    if (shown().bars.empty()) return;
    const double line = lineHeight();
    const double margin = fontMetrics().horizontalAdvance(shown().top) + 16;
    const QRectF plot = QRectF(rect()).adjusted(margin, line / 2 + 2, -12, -1.5 * line - 2);
    painter.setPen(ink(palette(), 1));
    for (const auto& [y, text] : {std::pair{plot.top(), shown().top}, {plot.bottom(), "0"}})
        drawLine(painter, {0, y - line / 2, margin - 6, line}, text, Qt::AlignRight);
    painter.setPen(QPen(ink(palette(), 0.4), lineWeight(font()), Qt::DashLine));
    painter.drawLine(QLineF(plot.topLeft(), plot.topRight()));
    for (std::size_t i = 0; i < shown().bars.size(); ++i)
        if (shown().bars[i].label.isEmpty()) painter.fillRect(boxOf(i, plot), ink(palette(), 0.3));
    drawLabels(painter, plot);
}

void PopulationView::drawLabels(QPainter& painter, const QRectF& plot) const {
    std::vector<std::size_t> picked;
    std::vector<double> centres;
    std::vector<double> widths;
    const double line = lineHeight();
    for (std::size_t i = 0; i < shown().bars.size(); ++i) {
        if (shown().bars[i].label.isEmpty()) continue;
        picked.push_back(i);
        centres.push_back(boxOf(i, plot).center().x());
        widths.push_back(fontMetrics().horizontalAdvance(shown().bars[i].label) + line);
    }
    const double total = std::reduce(widths.begin(), widths.end(), 1.0);
    for (double& each : widths) each *= std::min(1.0, width() / total);
    spreadOut(centres, widths, 0, width());
    for (std::size_t k = 0; k < picked.size(); ++k) {
        const MemberBar& bar = shown().bars[picked[k]];
        const QRectF box = boxOf(picked[k], plot);
        const QPointF anchor(centres[k], plot.bottom() + line / 2);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.fillRect(box, bar.colour);
        painter.setPen(QPen(bar.colour, 1.5 * lineWeight(font())));
        painter.drawLine(QLineF({box.center().x(), plot.bottom()}, anchor));
        painter.setPen(ink(palette(), 1));
        drawLine(painter, {anchor.x() - widths[k] / 2, anchor.y(), widths[k], line}, bar.label);
    }
}

void PointView::draw(QPainter& painter) {
    if (!shown())
        return drawNotice(
            painter, "The search's real-valued point appears here, and settles onto +1 and −1.");
    constexpr double kReach = 2.2;
    const double margin = fontMetrics().horizontalAdvance("+1") + 14;
    const QRectF area = QRectF(rect()).adjusted(margin, 8, -12, -lineHeight() - 4);
    const auto heightOf = [&](double value) {
        return area.center().y() - std::clamp(value / kReach, -1.0, 1.0) * area.height() / 2;
    };
    for (const auto& [level, label] : {std::pair{1, "+1"}, {0, "0"}, {-1, "−1"}}) {
        painter.setPen(QPen(ink(palette(), level == 0 ? 0.2 : 0.7), lineWeight(font()),
                            level == 0 ? Qt::SolidLine : Qt::DashLine));
        painter.drawLine(QLineF(area.left(), heightOf(level), area.right(), heightOf(level)));
        painter.setPen(ink(palette(), 1));
        drawLine(painter, {0, heightOf(level) - lineHeight(), margin - 6, 2.0 * lineHeight()},
                 label, Qt::AlignRight);
    }

    const auto& [signs, point] = std::get<ProjectedPoint>(shown()->genome);
    const double pitch = area.width() / static_cast<double>(point.size());
    const double radius = std::clamp(pitch / 2, 1.8, std::max(5.0, area.height() / 50)) *
                          std::sqrt(lineWeight(font()));
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(Qt::NoPen);
    for (std::size_t i = 0; i < std::min(point.size(), 64 * signs.size()); ++i) {
        painter.setBrush(bitAt(signs, i) ? kMinus : kPlus);
        painter.drawEllipse(
            {area.left() + (static_cast<double>(i) + 0.5) * pitch, heightOf(point[i])}, radius,
            radius);
    }

    const QRectF line(8, height() - lineHeight(), width() - 16, lineHeight());
    const bool partial = wordsFor(point.size()) < signs.size();
    painter.setPen(ink(palette(), 1));
    const Symmetry& symmetry = shown()->symmetry;
    const std::string dots =
        symmetry.empty() ? counted(point.size(), "row")
                         : counted(point.size(), "orbit") + " under " + symmetryText(symmetry);
    drawLine(painter, line, qs((partial ? "The first " : "") + dots));
}

void PoolView::draw(QPainter& painter) {
    std::vector<GroupRecord> groups = shown();
    if (groups.empty()) return drawNotice(painter, "Groups appear here as they are tried.");
    // The group that holds the function is in view, whatever its rank.
    const auto fit = static_cast<std::ptrdiff_t>(std::max(2, (height() - 8) / lineHeight() - 1));
    if (const auto own = std::ranges::find_if(groups, &GroupRecord::holdsFunction);
        own != groups.end() && own - groups.begin() >= fit)
        groups[fit - 1] = *own;
    groups.resize(std::min(std::ssize(groups), fit));

    const double line = lineHeight();
    const double words = fontMetrics().horizontalAdvance("000 orbits, 0000 tries") + line;
    const double room = width() - words - 16;
    const double worst = std::ranges::max(groups, {}, &GroupRecord::meanScore).meanScore;
    QRectF row(8, 4, width() - 16, line);
    painter.setPen(ink(palette(), 0.66));
    drawLine(painter, row, "group, best first", Qt::AlignLeft);
    drawLine(painter, row.adjusted(words, 0, 0, 0), "how far from flat: shorter is better",
             Qt::AlignLeft);
    painter.setPen(ink(palette(), 1));
    for (const GroupRecord& group : groups) {
        row.translate(0, line);
        if (group.holdsFunction) painter.fillRect(row.adjusted(-4, 0, 4, 0), withAlpha(kGood, 50));
        drawLine(painter, row,
                 qs(counted(group.orbits, "orbit")) +
                     (group.tries == 1 ? ", 1 try" : QString(", %1 tries").arg(group.tries)),
                 Qt::AlignLeft);
        const double share = std::max(0.01, (group.meanScore - 1) / std::max(1e-9, worst - 1));
        const QRectF bar(8 + words, row.top() + 4, 0.5 * share * room, line - 8);
        painter.fillRect(bar, group.holdsFunction ? kGood : withAlpha(kPlus, 170));
        drawLine(painter, QRectF(QPointF(bar.right() + 6, row.top()), row.bottomRight()),
                 group.holdsFunction             ? "gave this function"
                 : group.origin == Origin::Drawn ? "drawn"
                                                 : "mutated",
                 Qt::AlignLeft);
    }
}

Table PoolView::tabulated() const {
    Table table{{"origin", "unknowns", "tries", "mean score", "gave the function"}};
    for (const GroupRecord& group : shown())
        table.rows.push_back({nameOf(group.origin), Table::number(group.orbits),
                              Table::number(group.tries), group.meanScore,
                              std::string(group.holdsFunction ? "yes" : "no")});
    return table;
}

}  // namespace bentscope::ui
