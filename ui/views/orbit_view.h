#pragma once

#include "core/symmetry/orbits.h"
#include "ui/views/figure.h"
#include "ui/views/portrait.h"

namespace bentscope::ui {

/// The orbits of a function's symmetry, ready to draw. It is made off the interface thread.
struct OrbitPicture {
    /// Null for a function with no symmetry, or with more rows than could be told apart.
    static std::shared_ptr<const OrbitPicture> of(const PortraitPtr& portrait);

    PortraitPtr portrait;
    Orbits orbits;
    /// A pixel for each row, in the colour of its orbit.
    QImage colours;
};

/// A truth table beside its orbits. The rows of the orbit under the pointer are dotted in both.
class OrbitView : public Canvas {
public:
    OrbitView();

    void setPicture(std::shared_ptr<const OrbitPicture> picture);
    void draw(QPainter& painter) override;

protected:
    void mouseMoveEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    /// The table for 0, and the orbits for 1.
    QRectF panel(int side) const;
    void choose(std::size_t orbit);

    std::shared_ptr<const OrbitPicture> picture_;
    std::size_t chosen_ = 0;
    std::optional<Marks> chosenRows_;
};

}  // namespace bentscope::ui
