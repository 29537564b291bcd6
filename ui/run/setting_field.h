#pragma once

#include "core/search/setting_table.h"
#include "ui/support/widgets.h"

namespace bentscope::ui {

/// What a menu shows, and the value that it stands for, as it would be typed.
struct MenuValue {
    QString shown;
    QString value;
    QString tip{};
};

/// The widget for a row of the table of settings: a menu, a check box, or a line to type in. Its
/// value is text, and empty text leaves the setting open.
class SettingField {
public:
    /// With `values` it is a menu of those, whatever the row's type.
    explicit SettingField(const SettingRow& row, const std::vector<MenuValue>& values = {});

    const SettingRow& row() const { return *row_; }
    QWidget* widget() const { return widget_; }
    void addTo(QFormLayout* form) const;
    /// A field that is not on offer is hidden, and keeps its value for later.
    void setOffered(bool offered) const;
    /// Whether it is a menu that can leave the choice to the run.
    bool offersAutomatic() const;
    QString value() const;
    /// A menu that lacks the value goes to its first.
    void setValue(const QString& value) const;
    /// Whether it is as a new user finds it.
    bool isUsual() const { return value() == usual_; }
    void reset() const { setValue(usual_); }

    /// Throws, naming the field, if its text is no value.
    void readInto(Request& request) const;
    void show(const Request& request) const;
    /// Says in an open field what the run would then take. Without settings, says nothing.
    void showWhatIsTaken(const Settings* settings) const;

private:
    const SettingRow* row_;
    /// Exactly one of these three is the widget.
    QComboBox* menu_ = nullptr;
    QCheckBox* tick_ = nullptr;
    QLineEdit* line_ = nullptr;
    QWidget* widget_;
    /// The value of a ticked box.
    QString ticked_;
    QString usual_;
};

}  // namespace bentscope::ui
