#include "ui/views/point_view.h"

#include <cmath>

#include "core/support/text.h"
#include "ui/support/theme.h"
#include "ui/support/widgets.h"

namespace bentscope::ui {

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

}  // namespace bentscope::ui
