#include "ui/views/genes_view.h"

#include "ui/support/theme.h"
#include "ui/views/cells.h"
#include "ui/views/grid_labels.h"

namespace bentscope::ui {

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

}  // namespace bentscope::ui
