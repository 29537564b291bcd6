#include "ui/views/seed_scores.h"

#include "core/support/text.h"
#include "ui/support/theme.h"
#include "ui/support/widgets.h"

namespace bentscope::ui {

void SeedScores::setScores(std::vector<double> scores, double optimum) {
    scores_ = std::move(scores);
    optimum_ = optimum;
    update();
}

void SeedScores::draw(QPainter& painter) {
    if (scores_.empty())
        return drawNotice(painter, "A construction is scored on four sets of seed functions.");
    const double pitch =
        std::min(2.2 * lineHeight(), (height() - 12.0) / static_cast<double>(scores_.size()));
    const double labelWidth = fontMetrics().horizontalAdvance("Set 4") + 10;
    const double valueWidth =
        fontMetrics().horizontalAdvance(qs(fmt::format("{0}.0000 of {0}", optimum_))) + 10;
    QRectF line(10, (height() - pitch * static_cast<double>(scores_.size())) / 2, width() - 20,
                pitch);
    for (std::size_t i = 0; i < scores_.size(); ++i, line.translate(0, pitch)) {
        const bool perfect = scores_[i] == optimum_;
        QRectF bar = line.adjusted(labelWidth, 0.22 * pitch, -valueWidth, -0.22 * pitch);
        painter.fillRect(bar, ink(palette(), 0.1));
        bar.setWidth(bar.width() * std::max(0.0, scores_[i]) / optimum_);
        painter.fillRect(bar, perfect ? kGood : kPlus);
        drawLine(painter, line, QString("Set %1").arg(i + 1), Qt::AlignLeft);
        drawLine(
            painter, line,
            qs(fmt::format("{}{} of {}", perfect ? "✓ " : "", scoreText(scores_[i]), optimum_)),
            Qt::AlignRight);
    }
}

}  // namespace bentscope::ui
