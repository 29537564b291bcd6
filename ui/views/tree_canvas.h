#pragma once

#include <map>
#include <set>

#include "ui/views/figure.h"
#include "ui/views/tree_layout.h"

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

    /// What is drawn, in pixels. Edges slant only in the gaps between levels, where there is no
    /// node for them to pass behind.
    struct Sketch {
        struct Shape {
            QRectF box;
            /// The size of its label, as a share of the font's; 0 for a dot.
            double scale;
        };
        struct Stroke {
            QLineF line;
            /// The place in `nodes` of the child that its edge leads to.
            std::size_t child;
        };

        std::vector<Shape> nodes;
        std::vector<Stroke> strokes;
    };
    Sketch sketch() const;
    /// Under the tree: what its operators mean, and the caption.
    QString footerText() const { return footer().text; }

    void draw(QPainter& painter) override;

signals:
    void nodeSelected(std::optional<std::size_t> index);

protected:
    void zoomAt(QPointF point, double factor) override;
    void panBy(QPointF moved) override { panTo(centre_ - moved.x() / frame().unit); }
    void clickAt(QPointF point) override { select(nodeAt(point)); }
    bool event(QEvent* event) override;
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

    struct Footer {
        QString text;
        QFont font;
        QRect box;
    };

    Frame frame() const;
    Footer footer() const;
    /// How much larger than the font a small tree is drawn in a large view.
    double growth() const;
    /// For each node of the layout. On a level that has room for its labels, the nodes move apart
    /// to take them.
    std::vector<Sketch::Shape> shapes() const;
    QPointF centreOf(const PlacedNode& node) const;
    /// Its text, and the width of that in heights of a line.
    const std::pair<QString, double>& labelAt(const PlacedNode& node) const;
    QSizeF labelSize(const PlacedNode& node, const QFontMetricsF& metrics) const;
    double labelWidth(const PlacedNode& node, const QFontMetricsF& metrics) const;
    /// The places in the layout, level by level.
    std::vector<std::vector<std::size_t>> levels() const;
    double nodeWidth() const { return 2.6 * fontMetrics().height(); }
    std::optional<std::size_t> nodeAt(QPointF point) const;
    const PlacedNode* selectedNode() const;
    void walk(QPoint heading);
    void panTo(double centre);
    void drawRings(QPainter& painter, const Sketch& drawn) const;
    void drawEdges(QPainter& painter, const Sketch& drawn) const;
    void drawNode(QPainter& painter, const PlacedNode& node, const Sketch::Shape& shape) const;

    Tree tree_;
    std::vector<std::string> terminals_;
    /// A large tree has few different labels, and measuring each anew would stall the window.
    mutable std::map<std::string, std::pair<QString, double>> labels_;
    QString caption_;
    /// Those of the tree, each once.
    std::set<Op> operators_;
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
