#pragma once

#include <QChartView>
#include <QValueAxis>

#include "ui/views/figure.h"

namespace bentscope::ui {

/// What the charts share: the window's colours and font, a zoom along one axis, a readout under the
/// pointer, and drawing as a figure.
class Chart : public Zooming<QChartView>, public Figure, public Tabular {
public:
    /// `zooming` is the direction of the axis that zooms.
    Chart(const QString& name, Qt::Orientation zooming);

    QWidget& widget() override { return *this; }
    void draw(QPainter& painter) override { render(&painter, rect(), viewport()->rect()); }
    void zoomBy(double factor) override { zoomAt(chart()->plotArea().center(), factor); }
    void showAll() override { zoomTo(wholeSpan()); }
    /// What the chart says under the pointer; empty if nothing.
    QString readout() const { return pointer_ ? readoutAt(*pointer_) : QString(); }

protected:
    /// Fits the axes and pens to the size and the font.
    virtual void refit() = 0;
    virtual QString readoutAt(QPointF point) const = 0;
    /// Of the axis that zooms.
    virtual Span wholeSpan() const = 0;
    virtual double leastSpan() const { return 2; }
    /// Every zoom and pan comes through here.
    virtual void zoomTo(Span span) { showSpan(span); }

    Span shownSpan() const { return window_.value_or(wholeSpan()); }
    bool isZoomed() const { return window_.has_value(); }
    void showSpan(Span span);
    /// How far along the axis that zooms, from 0 to 1.
    double shareAt(QPointF point) const;
    /// The pixel at which a value is drawn.
    double heightOf(double value) const;

    void zoomAt(QPointF point, double factor) override;
    void panBy(QPointF moved) override;
    void keyPressEvent(QKeyEvent* event) override;
    void changeEvent(QEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    bool viewportEvent(QEvent* event) override;
    /// Call after adding axes.
    void restyle();
    /// Empty unless it is over the plot.
    std::optional<QPointF> pointer() const { return pointer_; }
    /// That of the pointer, unless a point is given.
    void drawReadout(QPainter& painter, std::optional<QPointF> point = {}) const;
    int ticksAcross(int characters) const;
    /// Covers the values with round ticks, about as many as there is room for.
    static void fitAxis(QValueAxis& axis, double low, double high, int ticks);
    /// The same for the upright axis.
    void fitValues(double low, double high);

    QValueAxis* const y_ = new QValueAxis;

private:
    bool zoomsSideways_;
    std::optional<QPointF> pointer_;
    /// Empty while all is shown.
    std::optional<Span> window_;
};

}  // namespace bentscope::ui
