#pragma once

#include <vector>

#include "ui/views/figure.h"

namespace bentscope::ui {

/// A bar for each member of a population, some of them picked out and labelled.
class PopulationView : public Canvas {
public:
    struct Bar {
        /// From 0 to 1.
        double height = 0;
        /// A bar with a label is picked out, in its colour.
        QString label{};
        QColor colour{};
    };

    PopulationView() : Canvas("Population bars") {}

    /// `top` and `bottom` name the ends of the scale.
    void setBars(std::vector<Bar> bars, const QString& bottom, const QString& top);
    void draw(QPainter& painter) override;

private:
    void drawLabels(QPainter& painter, const QRectF& plot) const;
    QRectF boxOf(std::size_t index, const QRectF& plot) const;

    std::vector<Bar> bars_;
    QString bottom_;
    QString top_;
};

}  // namespace bentscope::ui
