#include "ui/views/score_bars.h"

#include "core/support/text.h"
#include "ui/support/icons.h"
#include "ui/support/theme.h"
#include "ui/support/widgets.h"

namespace bentscope::ui {

void ScoreBars::draw(QPainter& painter) {
    const std::vector<ScoreBar>& scores = shown();
    if (scores.empty()) return drawNotice(painter, "The leader's scores appear here.");
    const double pitch =
        std::min(5.0 * lineHeight(), (height() - 12.0) / static_cast<double>(scores.size()));
    const double labelWidth = fontMetrics().horizontalAdvance(scores.back().label) + 10;
    const double valueWidth =
        fontMetrics().horizontalAdvance(qs(fmt::format("{0}.0000 of {0}", scores.back().optimum))) +
        lineHeight();
    QRectF line(10, (height() - pitch * static_cast<double>(scores.size())) / 2, width() - 20,
                pitch);
    for (const auto& [label, score, optimum] : scores) {
        const bool perfect = score == optimum;
        QRectF bar = line.adjusted(labelWidth, 0.22 * pitch, -valueWidth, -0.22 * pitch);
        painter.fillRect(bar, ink(palette(), 0.1));
        bar.setWidth(bar.width() * std::max(0.0, score) / optimum);
        painter.fillRect(bar, perfect ? kGood : kPlus);
        drawLine(painter, line, label, Qt::AlignLeft);
        if (perfect)
            drawIcon(painter, Icon::Check, {bar.right() + 4, line.top(), 1.0 * lineHeight(), pitch},
                     kGood);
        drawLine(painter, line, qs(fmt::format("{} of {}", scoreText(score), optimum)),
                 Qt::AlignRight);
        line.translate(0, pitch);
    }
}

}  // namespace bentscope::ui
