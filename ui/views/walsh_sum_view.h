#pragma once

#include <array>

#include "ui/views/figure.h"
#include "ui/views/portrait.h"

namespace bentscope::ui {

/// One value of the spectrum, worked out from its definition and not by the transform.
struct WalshSum {
    WalshSum(const TruthTable& f, Row mask);

    /// "x₁ ⊕ x₃", or "0".
    QString linearText() const;
    /// "W at cell 5 = 10 agree − 6 differ = +4".
    QString sumText() const;

    int n;
    Row a;
    Row differing = 0;
    /// The signs of f, those of a.x, and their product.
    std::array<Cells, 3> panels;
};

/// Shows the three tables of a `WalshSum` in a row, and the sum under them.
class WalshSumView : public Canvas {
public:
    WalshSumView() : Canvas("Walsh sum") {}

    /// Null asks the user to choose a cell.
    void setSum(std::shared_ptr<const WalshSum> sum);
    void draw(QPainter& painter) override;
    QSize minimumSizeHint() const override { return {120, 7 * lineHeight()}; }

private:
    void drawTable(QPainter& painter, const Cells& cells, const QRectF& box) const;

    std::shared_ptr<const WalshSum> sum_;
};

}  // namespace bentscope::ui
