#pragma once

#include <QCheckBox>

#include "core/support/json_fwd.h"
#include "ui/support/widgets.h"

namespace bentscope::ui {

enum class Subject { Functions, Constructions, Formulas };

/// The axes of a grid of one's own. The usual ones are in view, and a menu adds any other setting.
class GridForm : public QWidget {
public:
    GridForm();

    void setSubject(Subject subject);
    /// The grids of a plan, without sizes. Throws, naming the field, for what is not a number.
    Json grids() const;

private:
    enum class Use { Always, Functions, Constructions, UnlessConstructions, UnlessFormulas };

    struct Axis {
        std::string key;
        QWidget* field;
        Use use;
        /// It is in the form, and not only in the menu.
        bool added;
    };

    template <NamedEnum E>
    void addChoices(const char* key, const QString& title, Use use,
                    std::initializer_list<E> ticked = {});
    void addBoxes(const char* key, const QString& title, Use use, const QStringList& values,
                  const QStringList& ticked);
    void addNumbers(const char* key, const QString& title, Use use, const QString& example);
    bool applies(const Axis& axis) const;
    void showAxes();

    QFormLayout* form_;
    QPushButton* add_;
    std::vector<Axis> axes_;
    Subject subject_ = Subject::Functions;
};

/// "1,000, 20,000" and "0.1; 0.5" are two numbers each. Empty for an empty field.
Json numbersIn(const QLineEdit& edit);

}  // namespace bentscope::ui
