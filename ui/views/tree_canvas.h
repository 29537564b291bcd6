#pragma once

#include <optional>

#include "ui/views/tree_layout.h"
#include "ui/views/zooming.h"

namespace bentscope::ui {

/// A tree with its levels always in view. Zooming spreads it sideways, and a node gets its
/// label as soon as it has room, so the top of a huge tree stays readable.
class TreeCanvas : public ZoomCanvas {
    Q_OBJECT

public:
    TreeCanvas();

    /// The caption is part of the figure, so that a caveat goes wherever the picture goes.
    void setTree(Tree tree, std::vector<std::string> terminals, const QString& caption);
    void setDead(std::vector<bool> dead);
    /// A flag for each node, or none.
    void setRinged(std::vector<bool> ringed);
    void setNotice(const QString& text) { notice_ = text; }
    const Tree& tree() const { return tree_; }
    const std::vector<std::string>& terminals() const { return terminals_; }
    std::optional<std::size_t> selection() const { return selected_; }
    void select(std::optional<std::size_t> index);
    void toggleCollapsed(std::size_t index);
    void zoomBy(double factor) override;
    void showAll() override;
    QSize roomFor(const QFont& font) const override;
    /// How many of the nodes have room for a label now.
    std::size_t labelCount() const;

    void draw(QPainter& painter) override;

signals:
    void nodeSelected(std::optional<std::size_t> index);

protected:
    void zoomAt(QPointF point, double factor) override;
    void panBy(QPointF moved) override;
    void clickAt(QPointF point) override;
    void mouseDoubleClickEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    /// What turns layout positions into pixels.
    struct Frame {
        QRectF area;
        double unit;
        double levelHeight;
        double left;
    };

    /// A node in pixels.
    struct Spot {
        QPointF centre;
        /// The size of its label, as a share of the font's; 0 for none.
        double scale;
    };

    Frame frame() const;
    /// For each node of the layout. On a level that has room for its labels, the nodes move apart
    /// to take them.
    std::vector<Spot> spots() const;
    QPointF centreOf(const PlacedNode& node) const;
    double labelWidth(const PlacedNode& node, const QFontMetricsF& metrics) const;
    /// The places in the layout, level by level.
    std::vector<std::vector<std::size_t>> levels() const;
    QRect captionBox() const;
    double nodeWidth() const;
    std::optional<std::size_t> nodeAt(QPointF point) const;
    const PlacedNode* selectedNode() const;
    void walk(int key);
    void panTo(double centre);
    void drawRings(QPainter& painter, const std::vector<Spot>& placed) const;
    void drawEdges(QPainter& painter, const std::vector<Spot>& placed) const;
    void drawNode(QPainter& painter, const PlacedNode& node, Spot spot, double room) const;

    Tree tree_;
    std::vector<std::string> terminals_;
    QString caption_;
    QString notice_;
    std::vector<bool> dead_;
    std::vector<bool> ringed_;
    std::vector<bool> collapsed_;
    TreeLayout layout_;
    std::optional<std::size_t> selected_;
    /// 1 shows the whole width.
    double zoom_ = 1;
    /// The layout position in the middle of the view.
    double centre_ = 0;
};

}  // namespace bentscope::ui
