#pragma once

#include "ui/views/chart.h"
#include "ui/views/portrait.h"

// Charts that draw a mark for each of some points in the plane.
namespace bentscope::ui {

class DotChart : public Chart {
public:
    DotChart(const QString& name, const QString& xTitle, const QString& yTitle);

    Table tabulated() const override;

protected:
    /// `whole` is what both axes must cover.
    void setDots(QList<QPointF> dots, const QRectF& whole);
    QPointF placeOf(QPointF dot) const;
    /// The index of the dot nearest to a pixel, or -1. Heights count for `upright` as much.
    qsizetype dotNear(QPointF point, double upright) const;
    Span wholeSpan() const override { return {whole_.left(), whole_.right()}; }
    void refit() override;

    QValueAxis* const x_ = new QValueAxis;
    QList<QPointF> dots_;

private:
    QRectF whole_{0, 0, 1, 1};
};

/// How many values of a spectrum have each size, over the band that the goal allows.
class Histogram : public DotChart {
public:
    Histogram() : DotChart("Histogram", "|W|", "values") {}

    void setPortrait(const PortraitPtr& portrait);
    /// What it shows, in a sentence.
    const QString& explanation() const { return explanation_; }

protected:
    void drawForeground(QPainter* painter, const QRectF& exposed) override;
    QString readoutAt(QPointF point) const override;

private:
    std::optional<Span> allowed_;
    QString explanation_;
};

/// The functions of a front by two measures, beside published ones.
class FrontChart : public DotChart {
    Q_OBJECT

public:
    FrontChart() : DotChart("Front", {}, {}) {}

    void setFront(const QStringList& measures, const QList<QPointF>& ours,
                  const QList<QPointF>& published);
    /// Rings one of ours; none for -1.
    void setChosen(qsizetype index);
    using DotChart::placeOf;
    Table tabulated() const override;

signals:
    void chosen(qsizetype index);

protected:
    void drawForeground(QPainter* painter, const QRectF& exposed) override;
    QString readoutAt(QPointF point) const override;
    void clickAt(QPointF point) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    /// Ours are the first of the dots.
    qsizetype ours_ = 0;
    qsizetype chosen_ = -1;
};

}  // namespace bentscope::ui
