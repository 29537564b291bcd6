#pragma once

#include <QChartView>

#include "ui/views/figure.h"

class QValueAxis;

namespace bentscope::ui {

/// What the charts share: the window's colours and font, and drawing as a figure.
class Chart : public QChartView, public Figure {
public:
    explicit Chart(const QString& name);

    QWidget& widget() override { return *this; }
    void draw(QPainter& painter) override;

protected:
    void changeEvent(QEvent* event) override;
    /// Call after adding axes.
    void restyle();
    /// Covers the values with round ticks, about as many as there is room for.
    static void fitAxis(QValueAxis& axis, double low, double high, int ticks);
    int ticksAcross(int characters) const;
    int ticksDown() const;
    /// 1 at the usual size of type, and more in a presentation, so that lines grow with the text.
    double strokeScale() const;
};

}  // namespace bentscope::ui
