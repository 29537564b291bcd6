#pragma once

#include <QBarCategoryAxis>
#include <QBoxPlotSeries>

#include "ui/views/chart.h"

namespace bentscope::ui {

struct BoxValues {
    QString label;
    std::vector<double> values;
};

/// Box plots with whiskers at the extremes, and every value as a dot that can be clicked. They
/// zoom up and down.
class BoxChart : public Chart {
    Q_OBJECT

public:
    explicit BoxChart(const QString& name);

    /// `level` is the value to reach, drawn as a dashed line.
    void setBoxes(std::vector<BoxValues> boxes, const QString& title, std::optional<double> level);

    Table tabulated() const override;

signals:
    void valueClicked(std::size_t box, std::size_t value);

protected:
    void drawForeground(QPainter* painter, const QRectF& exposed) override;
    void clickAt(QPointF point) override;
    void refit() override;
    Span wholeSpan() const override;
    QString readoutAt(QPointF point) const override;

private:
    struct Dot {
        std::size_t box;
        std::size_t value;
        QPointF centre;
    };

    std::vector<Dot> dots() const;
    std::optional<Dot> dotAt(QPointF point) const;

    std::vector<BoxValues> boxes_;
    std::optional<double> level_;
    QBoxPlotSeries* series_ = new QBoxPlotSeries;
    QBarCategoryAxis* x_ = new QBarCategoryAxis;
};

}  // namespace bentscope::ui
