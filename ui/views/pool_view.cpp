#include "ui/views/pool_view.h"

#include "core/support/text.h"
#include "ui/support/theme.h"
#include "ui/worker/strings.h"

namespace bentscope::ui {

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
    const double words = fontMetrics().horizontalAdvance("000 unknowns, 000 tries") + line;
    const double room = width() - words - 16;
    const double worst = std::ranges::max(groups, {}, &GroupRecord::meanScore).meanScore;
    QRectF row(8, 4, width() - 16, line);
    painter.setPen(ink(palette(), 0.66));
    drawLine(painter, row, "group", Qt::AlignLeft);
    drawLine(painter, row.adjusted(words, 0, 0, 0), "how far from flat: shorter is better",
             Qt::AlignLeft);
    painter.setPen(ink(palette(), 1));
    for (const GroupRecord& group : groups) {
        row.translate(0, line);
        if (group.holdsFunction) painter.fillRect(row.adjusted(-4, 0, 4, 0), withAlpha(kGood, 50));
        drawLine(painter, row,
                 qs(counted(group.orbits, "unknown")) +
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
