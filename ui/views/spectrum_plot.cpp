#include "ui/views/spectrum_plot.h"

#include <qcustomplot.h>

#include "core/support/text.h"
#include "ui/support/theme.h"
#include "ui/support/widgets.h"

namespace bentscope::ui {
namespace {

enum Graph { Positive, Negative, Beyond, UpperLevel, LowerLevel, GraphCount };

}  // namespace

SpectrumPlot::SpectrumPlot(const QString& name, const QString& xTitle, const QString& yTitle)
    : plot_(new QCustomPlot(this)),
      notice_(new QCPItemText(plot_)),
      band_(new QCPItemRect(plot_)),
      xTitle_(xTitle) {
    setAccessibleName(name);
    setFocusPolicy(Qt::StrongFocus);
    stackOn(this, {plot_});
    for (int i = 0; i < GraphCount; ++i)
        plot_->addGraph()->setLineStyle(i <= Negative ? QCPGraph::lsImpulse
                                        : i == Beyond ? QCPGraph::lsNone
                                                      : QCPGraph::lsLine);
    band_->setPen(Qt::NoPen);
    band_->setBrush(withAlpha(kGood, 45));
    band_->setLayer("grid");
    band_->setVisible(false);
    // It cannot paint at a size of 0, which a layout may give it while it is hidden.
    plot_->setMinimumSize(120, 80);
    plot_->resize(plot_->minimumSize());
    plot_->setFocusPolicy(Qt::NoFocus);
    notice_->setText("Not worked out yet.");
    notice_->position->setType(QCPItemPosition::ptAxisRectRatio);
    notice_->position->setCoords(0.5, 0.4);
    plot_->setLocale(QLocale::English);
    plot_->xAxis->setLabel(xTitle);
    plot_->yAxis->setLabel(yTitle);
    for (QCPAxis* axis : {plot_->xAxis, plot_->yAxis}) {
        const auto wholeNumbers = QSharedPointer<QCPAxisTickerFixed>::create();
        wholeNumbers->setScaleStrategy(QCPAxisTickerFixed::ssMultiples);
        axis->setTicker(wholeNumbers);
        axis->setNumberFormat("f");
        axis->setNumberPrecision(0);
        axis->setSubTicks(false);
    }
    plot_->setInteractions(QCP::iRangeDrag | QCP::iRangeZoom);
    plot_->axisRect()->setRangeDrag(Qt::Horizontal);
    plot_->axisRect()->setRangeZoom(Qt::Horizontal);
    connect(plot_->xAxis, qOverload<const QCPRange&>(&QCPAxis::rangeChanged), this,
            [this](const QCPRange& range) {
                if (!values_) return;
                const auto size = static_cast<double>(values_->size());
                const QSignalBlocker blocker(plot_->xAxis);
                plot_->xAxis->setRange(QCPRange(range.lower, std::max(range.upper, range.lower + 2))
                                           .bounded(-0.5 - size / 200, size * 1.005 - 0.5));
                fillGraphs();
            });
    connect(plot_, &QCustomPlot::mouseMove, this, [this](QMouseEvent* event) {
        const auto row = std::lround(plot_->xAxis->pixelToCoord(event->position().x()));
        if (values_ && row >= 0 && row < std::ssize(*values_))
            QToolTip::showText(event->globalPosition().toPoint(),
                               QString("%1 at %2").arg((*values_)[row]).arg(row), plot_);
    });
    restyle();
}

void SpectrumPlot::setValues(std::shared_ptr<const Spectrum> values, std::optional<double> level) {
    const bool sameSize = values_ && values && values_->size() == values->size();
    values_ = std::move(values);
    level_ = limit_ ? limit_ : level;
    band_->setVisible(values_ && limit_);
    notice_->setVisible(!values_);
    for (int i = 0; i < GraphCount; ++i) plot_->graph(i)->data()->clear();
    if (values_) {
        const double reach = 1.15 * std::max<double>(peakOf(*values_), level_.value_or(1));
        plot_->yAxis->setRange(-reach, reach);
        if (!sameSize) showAll();
        fillGraphs();
    }
    plot_->replot(QCustomPlot::rpQueuedReplot);
}

void SpectrumPlot::setBand(std::optional<double> limit) {
    limit_ = limit;
    plot_->xAxis->setLabel(
        limit ? QString("a  (the goal allows |W| ≤ %1; × lies outside)").arg(*limit, 0, 'f', 0)
              : xTitle_);
}

void SpectrumPlot::zoomBy(double factor) {
    plot_->xAxis->scaleRange(1 / factor);
    plot_->replot(QCustomPlot::rpQueuedReplot);
}

void SpectrumPlot::showAll() {
    if (!values_) return;
    // The range is cut down to the values as it changes.
    const auto size = static_cast<double>(values_->size());
    plot_->xAxis->setRange(-size, 2 * size);
    plot_->replot(QCustomPlot::rpQueuedReplot);
}

void SpectrumPlot::keyPressEvent(QKeyEvent* event) {
    if (event->key() != Qt::Key_Left && event->key() != Qt::Key_Right) return zoomByKey(event);
    plot_->xAxis->moveRange(plot_->xAxis->range().size() / (event->key() == Qt::Key_Left ? -4 : 4));
    plot_->replot(QCustomPlot::rpQueuedReplot);
}

std::pair<std::int64_t, std::int64_t> SpectrumPlot::rowsInView() const {
    if (!values_) return {};
    const QCPRange range = plot_->xAxis->range();
    return {std::max<std::int64_t>(0, std::lround(std::ceil(range.lower))),
            std::min<std::int64_t>(std::ssize(*values_), std::lround(std::floor(range.upper)) + 1)};
}

Table SpectrumPlot::tabulated() const {
    constexpr std::int64_t kMostRows = 1 << 20;
    const auto [first, end] = rowsInView();
    if (end - first > kMostRows)
        throw Error("up to {} values can be saved from a plot: zoom in first", grouped(kMostRows));
    Table table{{"row", plot_->yAxis->label().toStdString()}};
    for (std::int64_t row = first; row < end; ++row)
        table.rows.push_back({Table::number(row), Table::number((*values_)[row])});
    return table;
}

void SpectrumPlot::fillGraphs() {
    constexpr std::int64_t kMostStems = 1500;
    const QCPRange range = plot_->xAxis->range();
    if (level_) {
        plot_->graph(UpperLevel)->setData({range.lower, range.upper}, {*level_, *level_});
        plot_->graph(LowerLevel)->setData({range.lower, range.upper}, {-*level_, -*level_});
        band_->topLeft->setCoords(range.lower, *level_);
        band_->bottomRight->setCoords(range.upper, -*level_);
    }
    const auto [first, end] = rowsInView();
    const std::int64_t stride = (end - first) / kMostStems + 1;
    std::array<QVector<QCPGraphData>, 3> stems;
    for (std::int64_t at = first; at < end; at += stride) {
        const auto [low, high] =
            std::ranges::minmax(std::span(*values_).subspan(at, std::min(stride, end - at)));
        if (high >= 0)
            stems[Positive].push_back({static_cast<double>(at), static_cast<double>(high)});
        if (low < 0) stems[Negative].push_back({static_cast<double>(at), static_cast<double>(low)});
        for (const double value : {1.0 * low, 1.0 * high})
            if (limit_ && std::abs(value) > *limit_)
                stems[Beyond].push_back({static_cast<double>(at), value});
    }
    plot_->graph(Beyond)->data()->set(stems[Beyond], true);
    plot_->graph(Beyond)->setScatterStyle(
        {QCPScatterStyle::ssCross, kAlert, 6 * lineWeight(font())});
    const bool sparse = end - first <= 128;
    for (const Graph sign : {Positive, Negative}) {
        const QColor colour = sign == Positive ? kPlus : kMinus;
        QCPGraph* graph = plot_->graph(sign);
        graph->data()->set(stems[sign], true);
        graph->setAdaptiveSampling(false);
        graph->setAntialiased(sparse);
        graph->setPen(QPen(colour, sparse ? 3 * lineWeight(font()) : 1));
        graph->setScatterStyle(
            sparse ? QCPScatterStyle(QCPScatterStyle::ssDisc, colour, 6 * lineWeight(font()))
                   : QCPScatterStyle());
    }
}

void SpectrumPlot::restyle() {
    plot_->setBackground(palette().base());
    notice_->setColor(ink(palette(), 0.66));
    notice_->setFont(font());
    for (QCPAxis* axis : {plot_->xAxis, plot_->yAxis}) {
        axis->setBasePen(ink(palette(), 0.5));
        axis->setTickPen(ink(palette(), 0.5));
        axis->setTickLabelColor(ink(palette(), 1));
        axis->setLabelColor(ink(palette(), 1));
        axis->setTickLabelFont(font());
        axis->setLabelFont(font());
        axis->grid()->setPen(ink(palette(), 0.1));
        axis->grid()->setZeroLinePen(ink(palette(), 0.3));
    }
    for (const Graph level : {UpperLevel, LowerLevel})
        plot_->graph(level)->setPen(QPen(ink(palette(), 0.8), lineWeight(font()), Qt::DashLine));
    if (values_) fillGraphs();
    plot_->replot(QCustomPlot::rpQueuedReplot);
}

void SpectrumPlot::changeEvent(QEvent* event) {
    if (event->type() == QEvent::PaletteChange || event->type() == QEvent::FontChange) restyle();
}

void SpectrumPlot::draw(QPainter& painter) {
    // The plot needs its own kind of painter, so its strokes are recorded and played back.
    QPicture picture;
    QCPPainter recorder(&picture);
    recorder.setMode(QCPPainter::pmVectorized);
    plot_->toPainter(&recorder, width(), height());
    recorder.end();
    painter.drawPicture(0, 0, picture);
}

}  // namespace bentscope::ui
