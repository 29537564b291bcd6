#pragma once

#include <QLineEdit>

namespace bentscope::ui {

/// A line of text to read and copy. What does not fit ends in an ellipsis, until the line takes the
/// focus and can be scrolled.
class Readout : public QLineEdit {
public:
    explicit Readout(const QString& name, const QString& tip = {});
    /// From its start.
    void display(const QString& line);

protected:
    void paintEvent(QPaintEvent* event) override;
};

}  // namespace bentscope::ui
