#include "ui/pages/inspect/sbox_pane.h"

#include "ui/support/theme.h"
#include "ui/views/cells.h"
#include "ui/views/grid_labels.h"

namespace bentscope::ui {

HeatTable::HeatTable(Sbox::Matrix table)
    : entries(std::move(table)),
      shades(static_cast<int>(entries[0].size()), static_cast<int>(entries.size()),
             QImage::Format_Indexed8) {
    for (const auto& line : entries)
        for (const std::int32_t& entry : line)
            if (&entry != entries[0].data()) largest = std::max(largest, std::abs(entry));
    for (int y = 0; y < shades.height(); ++y)
        std::ranges::transform(entries[y], shades.scanLine(y), [this](std::int32_t entry) {
            return static_cast<uchar>(std::min(255, 255 * std::abs(entry) / largest));
        });
}

SboxPortrait::SboxPortrait(const Sbox& box, const Control& control)
    : limit(sentence(box.limitPassed())) {
    const Sbox::Summary summary = box.summary(control);
    headline = QString("%1 S-box, %2 to %3 bits")
                   .arg(box.isBijective() ? "A bijective" : "An")
                   .arg(box.inputs())
                   .arg(box.outputs());
    for (const auto& [name, value] : {std::pair{"nonlinearity", summary.nonlinearity},
                                      {"degree", summary.degree},
                                      {"differential uniformity", summary.differentialUniformity},
                                      {"boomerang uniformity", summary.boomerangUniformity}})
        if (value) headline += QString("  ·  %1 %2").arg(name).arg(*value);
    if (limit.isEmpty())
        tables = {HeatTable(box.differenceTable()), HeatTable(box.linearTable(control))};
}

class HeatMap : public CanvasOf<std::shared_ptr<const HeatTable>>, public Tabular {
public:
    explicit HeatMap(const QString& name) : CanvasOf(name) { setMouseTracking(true); }

    void draw(QPainter& painter) override {
        if (!shown() || shown()->entries.empty()) return;
        const auto colourOf = [this](int shade) {
            return mixed(
                valueColour(0, palette()),
                shade < 128 ? kPlus : mixed(kPlus, valueColour(4, palette()), shade / 128.0 - 1),
                std::min(1.0, shade / 128.0));
        };
        QImage image = shown()->shades;
        for (int shade = 0; shade < 256; ++shade) image.setColor(shade, colourOf(shade).rgb());
        // Viewers blur a small image when they enlarge it.
        painter.drawImage(box(), image.scaled(box().size().toSize() * 2));
        const QRectF line(8, box().bottom() + 2, width() - 16, lineHeight());
        drawKey(painter, line,
                {{"0", {colourOf(0)}},
                 {"half", {colourOf(128)}},
                 {QString("size %1 or more").arg(shown()->largest), {colourOf(255)}}});
        painter.setPen(ink(palette(), 0.66));
        drawLine(painter, line.translated(0, lineHeight()),
                 pointed_.isEmpty() ? "Inputs go down, and outputs across." : pointed_);
    }

    Table tabulated() const override {
        Table table;
        for (const auto& line : shown()->entries)
            std::ranges::transform(line, std::back_inserter(table.rows.emplace_back()),
                                   [](std::int32_t entry) { return Table::number(entry); });
        for (int x = 0; x < shown()->shades.width(); ++x)
            table.columns.push_back(std::to_string(x));
        return table;
    }

protected:
    void mouseMoveEvent(QMouseEvent* event) override {
        if (!shown() || shown()->entries.empty()) return;
        const QPointF at =
            (event->position() - box().topLeft()) * shown()->shades.width() / box().width();
        const QPoint cell(qFloor(at.x()), qFloor(at.y()));
        pointed_ = !shown()->shades.valid(cell) ? QString()
                                                : QString("Input %1, output %2: %3")
                                                      .arg(cell.y())
                                                      .arg(cell.x())
                                                      .arg(shown()->entries[cell.y()][cell.x()]);
        update();
    }

private:
    QRectF box() const {
        return fitted(shown()->shades.size(),
                      QRectF(rect()).adjusted(8, 6, -8, -2 * lineHeight() - 4));
    }

    QString pointed_;
};

SboxPane::SboxPane() : maps_{new HeatMap("Difference table"), new HeatMap("Linear table")} {
    addView("Differences", maps_[0]);
    addView("Linear", maps_[1]);
}

void SboxPane::setPortrait(const std::shared_ptr<const SboxPortrait>& portrait) {
    constexpr std::array kMeanings{
        "How often a difference of inputs gives a difference of outputs: at most %1 times.",
        "How far a sum of input bits is from agreeing with a sum of output bits half the time: at "
        "most %1."};
    for (std::size_t i = 0; i < maps_.size(); ++i) {
        maps_[i]->display({portrait, &portrait->tables[i]});
        explain(maps_[i], portrait->limit.isEmpty()
                              ? QString(kMeanings[i]).arg(portrait->tables[i].largest)
                              : portrait->limit);
    }
}

}  // namespace bentscope::ui
