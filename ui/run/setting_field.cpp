#include "ui/run/setting_field.h"

#include "core/search/wording.h"
#include "core/support/json.h"

namespace bentscope::ui {
namespace {

constexpr const char* kOpenChoice = "automatic";

QString typedForm(const Json& value) {
    if (value.is_null() || value == false) return {};
    return qs(value.is_string() ? value.get<std::string>() : value.dump());
}

/// A choice between nothing and one thing, which the row's brief then names.
bool isYesOrNo(const SettingRow& row) {
    return row.type == SettingType::Switch || (row.choices.size() == 2 && !row.brief.empty() &&
                                               row.brief.find("{}") == std::string_view::npos);
}

std::vector<MenuValue> menuFor(const SettingRow& row) {
    std::vector<MenuValue> values;
    if (row.offered.functions && row.get({}).is_null()) values.push_back({kOpenChoice, {}});
    for (const std::string_view choice : row.choices) values.push_back({qs(choice), qs(choice)});
    return values;
}

}  // namespace

SettingField::SettingField(const SettingRow& row, const std::vector<MenuValue>& values)
    : row_(&row) {
    if (values.empty() && isYesOrNo(row)) {
        ticked_ = row.choices.empty() ? "true" : qs(row.choices.back());
        widget_ = tick_ = new QCheckBox(sentence(row.brief).chopped(1));
    } else if (values.empty() && row.choices.empty()) {
        widget_ = line_ = new QLineEdit;
    } else {
        widget_ = menu_ = new QComboBox;
        menu_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
        menu_->setMaxVisibleItems(24);
        for (const MenuValue& each : values.empty() ? menuFor(row) : values) {
            menu_->addItem(each.shown, each.value);
            menu_->setItemData(menu_->count() - 1, asTooltip(each.tip), Qt::ToolTipRole);
        }
    }
    describe(widget_, qs(row.label), sentence(row.help));
    usual_ = value();
}

void SettingField::addTo(QFormLayout* form) const {
    tick_ != nullptr ? form->addRow(tick_) : addFields(form, {widget_});
}

void SettingField::setOffered(bool offered) const {
    if (tick_ != nullptr) return tick_->setVisible(offered);
    showField(static_cast<QFormLayout*>(widget_->parentWidget()->layout()), widget_, offered);
}

bool SettingField::offersAutomatic() const {
    return menu_ != nullptr && menu_->itemData(0).toString().isEmpty();
}

QString SettingField::value() const {
    if (menu_ != nullptr) return menu_->currentData().toString();
    if (tick_ != nullptr) return tick_->isChecked() ? ticked_ : QString();
    return line_->text().trimmed();
}

void SettingField::setValue(const QString& value) const {
    if (menu_ != nullptr) menu_->setCurrentIndex(std::max(0, menu_->findData(value)));
    if (tick_ != nullptr) tick_->setChecked(value == ticked_);
    if (line_ != nullptr) line_->setText(value);
}

void SettingField::readInto(Request& request) const {
    QString text = value();
    if (row_->type == SettingType::Number) {
        // A comma groups thousands, except in a fraction such as 0,25.
        text = text.startsWith("0,") ? text.replace(',', '.') : text.remove(',').remove(' ');
    }
    if (!text.isEmpty())
        row_->read(request, text.toStdString(), widget_->accessibleName().toStdString());
}

void SettingField::show(const Request& request) const {
    setValue(line_ == nullptr || row_->isGivenIn(request) ? typedForm(row_->get(request)) : "");
}

void SettingField::showWhatIsTaken(const Settings* settings) const {
    Json taken = settings != nullptr ? row_->get(statedIn(*settings)) : Json();
    if (settings != nullptr && row_ == &settingRow("method")) taken = kindOf(*settings);
    if (offersAutomatic()) {
        const bool isKnown = value().isEmpty() && !taken.is_null();
        menu_->setItemText(0, isKnown ? typedForm(taken) + " (" + kOpenChoice + ")" : kOpenChoice);
    }
    if (line_ == nullptr) return;
    QString text = typedForm(taken);
    if (taken.is_number_integer())
        text = taken == 0 ? "any" : qs(grouped(taken.get<std::uint64_t>()));
    line_->setPlaceholderText(settings != nullptr && taken.is_null() ? "no limit" : text);
}

}  // namespace bentscope::ui
