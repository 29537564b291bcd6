#pragma once

#include "ui/views/figure.h"
#include "ui/views/portrait.h"

// Grids of bits: a truth table with what has changed, a genome, and orbits.
namespace bentscope::ui {

/// A bitstring, with a dot on each bit that has changed.
class BitsView : public Canvas {
public:
    BitsView() : Canvas("Bitstring") {}

    void setBits(PortraitPtr portrait, std::shared_ptr<const Marks> changed);
    void draw(QPainter& painter) override;

private:
    PortraitPtr portrait_;
    std::shared_ptr<const Marks> changed_;
};

struct Genes {
    std::vector<bool> values;
    /// Empty, or a flag for each gene.
    std::vector<bool> picked;
    QString caption;
};

/// Up to a thousand or so genes of a bitstring, row by row, with a dot on those picked out.
class GenesView : public CanvasOf<Genes> {
public:
    GenesView() : CanvasOf("Genes") {}

    void draw(QPainter& painter) override;
};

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
