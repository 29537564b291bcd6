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
    void setNotice(const QString& text) { notice_ = text; }
    const Tree& tree() const { return tree_; }
    const std::vector<std::string>& terminals() const { return terminals_; }
    std::optional<std::size_t> selection() const { return selected_; }
    void select(std::optional<std::size_t> index);
    void toggleCollapsed(std::size_t index);
    void zoomBy(double factor) override;
    void showAll() override;
    /// The size at which every label fits, within reason.
    QSize roomySize() const;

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

        QPointF centreOf(const PlacedNode& node) const {
            return {left + node.x * unit, area.top() + node.depth * levelHeight};
        }
    };

    Frame frame() const;
    QRect captionBox() const;
    double nodeWidth() const;
    std::optional<std::size_t> nodeAt(QPointF point) const;
    const PlacedNode* selectedNode() const;
    void walk(int key);
    void panTo(double centre);
    void drawEdges(QPainter& painter, const Frame& view) const;
    void drawNode(QPainter& painter, const Frame& view, const PlacedNode& node) const;

    Tree tree_;
    std::vector<std::string> terminals_;
    QString caption_;
    QString notice_;
    std::vector<bool> dead_;
    std::vector<bool> collapsed_;
    TreeLayout layout_;
    std::optional<std::size_t> selected_;
    /// 1 shows the whole width.
    double zoom_ = 1;
    /// The layout position in the middle of the view.
    double centre_ = 0;
};

}  // namespace bentscope::ui
