#pragma once

#include "core/search/setting_table.h"
#include "ui/support/widgets.h"

namespace bentscope::ui {

/// The axes of a grid of one's own, one for each row of the table of settings. The usual ones are
/// in view, and a menu adds any other.
class GridForm : public QWidget {
public:
    GridForm();

    /// Shows the settings that are offered for this kind of problem.
    void setSubject(bool Offered::* subject);
    /// The values of each axis that has any. Throws, naming the field, for what cannot be read.
    Json axes() const;

private:
    struct Axis {
        const SettingRow* row;
        QWidget* field;
        /// It is in the form, and not only in the menu.
        bool added;
    };

    bool isOffered(const Axis& axis) const { return axis.row->offered.*subject_; }
    void showAxes();

    QFormLayout* form_ = formOn(new QWidget(this));
    QPushButton* add_ = menuButton("Add a setting", "Any setting can be an axis of the grid");
    std::vector<Axis> axes_;
    bool Offered::* subject_ = &Offered::functions;
};

/// "1,000, 20,000" and "0.1; 0.5" are two numbers each. Empty for an empty field.
Json numbersIn(const QLineEdit& edit);

}  // namespace bentscope::ui
