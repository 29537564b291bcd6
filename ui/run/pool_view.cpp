#include "ui/run/pool_view.h"

#include "core/support/text.h"
#include "ui/support/theme.h"
#include "ui/support/widgets.h"

namespace bentscope::ui {
namespace {

const char* originInWords(Origin origin) {
    return origin == Origin::Given ? "given" : origin == Origin::Drawn ? "drawn" : "mutated";
}

}  // namespace

PoolView::PoolView()
    : Canvas("Pool of groups",
             "Each group of symmetries leaves one unknown for each orbit, and gets short searches "
             "among those. The groups whose searches come nearest are tried again, and mutated.") {}

void PoolView::setGroups(std::vector<GroupRecord> groups) {
    if (groups == groups_) return;
    before_ = std::exchange(groups_, std::move(groups));
    update();
}

void PoolView::draw(QPainter& painter) {
    if (groups_.empty())
        return drawNotice(painter,
                          "Groups of symmetries appear here as their tries end. The very first try "
                          "may bring the find.");
    const double line = lineHeight();
    const double unit = fontMetrics().horizontalAdvance("0");
    const std::array<double, 4> edges{8, 8 + 10.5 * unit, 8 + 20 * unit, 8 + 26.5 * unit};
    const auto write = [&](int row, const std::array<QString, 3>& cells) {
        for (std::size_t i = 0; i < cells.size(); ++i)
            drawLine(painter, {edges[i], 4 + row * line, edges[i + 1] - edges[i] - unit, line},
                     cells[i], i == 0 ? Qt::AlignLeft : Qt::AlignRight);
    };
    const double room = width() - edges[3] - 8;
    painter.setPen(ink(palette(), 0.66));
    write(0, {"group", "unknowns", "tries"});
    drawLine(painter, {edges[3], 4, room, line}, "mean score: lower is better", Qt::AlignLeft);

    const auto shown = std::span(groups_).first(std::min<std::size_t>(
        groups_.size(), static_cast<std::size_t>(std::max(1.0, (height() - 8) / line - 2))));
    const double worst = std::ranges::max(shown, {}, &GroupRecord::meanScore).meanScore;
    int row = 0;
    for (const GroupRecord& group : shown) {
        const bool isNew = !before_.empty() && std::ranges::count(before_, group.fingerprint,
                                                                  &GroupRecord::fingerprint) == 0;
        painter.setPen(ink(palette(), 1));
        write(++row, {originInWords(group.origin) + QString(isNew ? " *" : ""),
                      qs(grouped(group.orbits)), qs(grouped(group.tries))});
        const double share = std::max(0.0, group.meanScore - 1) / std::max(1e-9, worst - 1);
        const QRectF bar(edges[3], 7 + row * line, share * std::max(0.0, room - 7 * unit),
                         line - 6);
        painter.fillRect(bar, group.origin == Origin::Drawn ? kPlus : kMinus);
        drawLine(painter, {bar.right() + 4, 4 + row * line, 7 * unit, line},
                 QString::number(group.meanScore, 'f', 3), Qt::AlignLeft);
    }
    painter.setPen(ink(palette(), 0.66));
    drawLine(painter, {8, height() - line - 2, width() - 16.0, line},
             "A flat spectrum scores 1. Many tries cost rank. * has just come in.");
}

Table PoolView::tabulated() const {
    Table table{{"origin", "unknowns", "tries", "mean score"}};
    for (const GroupRecord& group : groups_)
        table.rows.push_back({nameOf(group.origin), Table::number(group.orbits),
                              Table::number(group.tries), group.meanScore});
    return table;
}

}  // namespace bentscope::ui
