#pragma once

#include <memory>
#include <optional>

#include "core/boolean/walsh.h"
#include "ui/views/figure.h"

class QCustomPlot;

namespace bentscope::ui {

/// A value for each row, as stems. Where stems outnumber pixels, the extremes are kept.
class SpectrumPlot : public QWidget, public Figure {
public:
    SpectrumPlot(const QString& name, const QString& xTitle, const QString& yTitle);

    /// `level` draws dashed lines at plus and minus that value.
    void setValues(std::shared_ptr<const Spectrum> values, std::optional<double> level);

    QWidget& widget() override { return *this; }
    void draw(QPainter& painter) override;

protected:
    void changeEvent(QEvent* event) override;

private:
    void fillStems();
    void restyle();

    QCustomPlot* plot_;
    std::shared_ptr<const Spectrum> values_;
};

}  // namespace bentscope::ui
