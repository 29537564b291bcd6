#include "ui/views/population_view.h"

#include <numeric>

#include "ui/support/theme.h"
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

}  // namespace bentscope::ui
