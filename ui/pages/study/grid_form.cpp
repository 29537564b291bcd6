#include "ui/pages/study/grid_form.h"

#include <QRegularExpression>

#include "core/support/json.h"

namespace bentscope::ui {
namespace {

/// The form above has fields for the sizes and the budget, and a plan decides its own seeds.
constexpr std::array<std::string_view, 5> kNoAxes{"n", "from", "primary", "evaluations", "seed"};

/// What is in view at first, with the values that are ticked.
constexpr std::string_view kFirstAxes = R"({"method": ["tree"], "goal": [], "target": [],
    "preset": ["fast", "paper"], "seeds": ["mixed"]})";

QWidget* fieldFor(const SettingRow& row, const Json& ticked) {
    const QString title = qs(row.label);
    const QString help = qs(row.help) + ". ";
    if (row.type == SettingType::Number)
        return optionalEdit(title, help + "Part several values with commas.", "as usual");
    if (row.type == SettingType::Text)
        return optionalEdit(title, help + "Part several with semicolons.", "none");
    QWidget* boxes = named(column({}), title);
    boxes->layout()->setSpacing(0);
    const std::vector<std::string_view> yesOrNo{"no", "yes"};
    for (const std::string_view value : row.type == SettingType::Switch ? yesOrNo : row.choices) {
        auto* box = named(
            new QCheckBox(qs(value)), title + ": " + qs(value),
            help + "Every ticked value is run with every other. With none, the search picks.");
        box->setChecked(std::ranges::count(ticked, Json(value)) > 0);
        boxes->layout()->addWidget(box);
    }
    return boxes;
}

Json valuesIn(const SettingRow& row, const QWidget& field) {
    const auto* edit = qobject_cast<const QLineEdit*>(&field);
    if (row.type == SettingType::Number) return numbersIn(*edit);
    Json values = Json::array();
    if (row.type == SettingType::Text)
        for (const QString& text : edit->text().split(';')) {
            if (text.trimmed().isEmpty()) continue;
            // A slip in one of several is an error, and not a cell that is left out.
            Request request;
            row.read(request, text.trimmed().toStdString(), row.label);
            values.push_back(row.get(request));
        }
    for (const QCheckBox* box : field.findChildren<QCheckBox*>())
        if (box->isChecked())
            values.push_back(row.type == SettingType::Switch ? Json(box->text() == "yes")
                                                             : Json(box->text().toStdString()));
    return values;
}

}  // namespace

Json numbersIn(const QLineEdit& edit) {
    // A comma that groups digits has one to three before it, and three after.
    static const QRegularExpression kNumber(R"(\d{1,3}(?:,\d{3})+(?![\d.])|[^,;\s]+)");
    Json numbers = Json::array();
    for (const QRegularExpressionMatch& match : kNumber.globalMatch(edit.text())) {
        const QString digits = match.captured().remove(',');
        bool isWhole = false;
        bool isNumber = false;
        const std::uint64_t whole = digits.toULongLong(&isWhole);
        const double real = digits.toDouble(&isNumber);
        if (!isNumber || !std::isfinite(real))
            throw Error("{} must be a list of numbers; \"{}\" is not one",
                        edit.accessibleName().toStdString(), match.captured().toStdString());
        numbers.push_back(isWhole ? Json(whole) : Json(real));
    }
    return numbers;
}

GridForm::GridForm() {
    const Json first = parseJson(kFirstAxes);
    for (const SettingRow& row : settingTable()) {
        if (std::ranges::count(kNoAxes, row.key) > 0) continue;
        QWidget* field = fieldFor(row, first.value(row.key, Json::array()));
        addFields(form_, {field});
        axes_.push_back({&row, field, first.contains(row.key)});
    }
    for (Axis& axis : axes_)
        add_->menu()->addAction(axis.field->accessibleName(), this, [this, &axis] {
            axis.added = true;
            showAxes();
            (axis.field->layout() != nullptr ? axis.field->findChild<QCheckBox*>() : axis.field)
                ->setFocus();
        });
    stackOn(this, {form_->parentWidget(), add_});
    showAxes();
}

void GridForm::setSubject(bool Offered::* subject) {
    subject_ = subject;
    showAxes();
}

void GridForm::showAxes() {
    const QList<QAction*> offers = add_->menu()->actions();
    for (qsizetype i = 0; i < offers.size(); ++i) {
        const Axis& axis = axes_[i];
        showField(form_, axis.field, isOffered(axis) && axis.added);
        offers[i]->setVisible(isOffered(axis) && !axis.added);
    }
    add_->setEnabled(std::ranges::any_of(offers, &QAction::isVisible));
}

Json GridForm::axes() const {
    Json all = Json::object();
    for (const Axis& axis : axes_)
        if (isOffered(axis))
            if (Json values = valuesIn(*axis.row, *axis.field); !values.empty())
                all[axis.row->key] = std::move(values);
    return all;
}

}  // namespace bentscope::ui
