#pragma once

#include <optional>

#include <QChartView>

#include "ui/views/zooming.h"

class QValueAxis;

namespace bentscope::ui {

/// What the charts share: the window's colours and font, a zoom along one axis, a readout under the
/// pointer, and drawing as a figure.
class Chart : public Zooming<QChartView>, public Figure, public Tabular {
public:
    explicit Chart(const QString& name);

    QWidget& widget() override { return *this; }
    void draw(QPainter& painter) override;
    void showAll() override { showSpan(wholeSpan()); }
    /// What the chart says under the pointer; empty if nothing.
    QString readout() const { return pointer_ ? readoutAt(*pointer_) : QString(); }

protected:
    /// Fits the axes and pens to the size and the font.
    virtual void refit() = 0;
    virtual QString readoutAt(QPointF point) const = 0;
    /// Of the axis that zooms.
    virtual Span wholeSpan() const = 0;

    Span shownSpan() const { return window_.value_or(wholeSpan()); }
    bool isZoomed() const { return window_.has_value(); }
    void showSpan(Span span);

    void changeEvent(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    bool viewportEvent(QEvent* event) override;
    /// Call after adding axes.
    void restyle();
    /// Empty unless it is over the plot.
    std::optional<QPointF> pointer() const { return pointer_; }
    /// That of the pointer, unless a point is given.
    void drawReadout(QPainter& painter, std::optional<QPointF> point = {}) const;
    /// Covers the values with round ticks, about as many as there is room for.
    static void fitAxis(QValueAxis& axis, double low, double high, int ticks);
    int ticksAcross(int characters) const;
    int ticksDown() const;

private:
    std::optional<QPointF> pointer_;
    /// Empty while all is shown.
    std::optional<Span> window_;
};

}  // namespace bentscope::ui
