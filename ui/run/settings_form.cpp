#include "ui/run/settings_form.h"

#include <QMetaProperty>
#include <QScopedValueRollback>

#include "core/search/limits.h"
#include "core/search/wording.h"
#include "core/support/json.h"
#include "ui/support/storage.h"

namespace bentscope::ui {

void SettingsForm::addHeading(const QString& text, QWidget* tool) {
    main_->addRow(tool != nullptr ? row({heading(text), nullptr, tool}) : heading(text));
}

void SettingsForm::addSetting(std::string_view key, const std::vector<MenuValue>& values,
                              const QString& label) {
    const SettingField& added = fields_.emplace_back(settingRow(key), values);
    if (!label.isEmpty()) added.widget()->setAccessibleName(label);
    added.addTo(main_);
}

void SettingsForm::addOwn(QWidget* field, QWidget* holder) {
    own_ << field;
    holder != nullptr ? main_->addRow(holder) : addFields(main_, {field});
}

void SettingsForm::finish(const QString& name, std::initializer_list<Kind> kinds) {
    for (const SettingRow& row : settingTable()) {
        const auto isIt = [&](const SettingField& each) { return &each.row() == &row; };
        if (std::ranges::any_of(kinds, [&](Kind each) { return row.offered.*each; }) &&
            std::ranges::none_of(fields_, isIt) && std::ranges::count(leftOut_, row.key) == 0)
            fields_.emplace_back(row).addTo(more_);
    }
    addFields(more_, {jobs_});
    own_ << jobs_;
    connect(fold_, &QToolButton::clicked, this,
            [this](bool open) { emit unfolded(open ? fold_ : nullptr); });
    stackOn(this,
            {main_->parentWidget(), row({fold_, nullptr, reset_}), note_, more_->parentWidget()});
    layout()->setSpacing(3);
    alignFields();
    onEvents(this, {QEvent::FontChange}, [this] { alignFields(); });
    name_ = name;
    changeTogether([this] { restoreFields(); });
    watchFields(this, [this] { review(); });
    fold_->setChecked(!reset_->isHidden());
}

const SettingField& SettingsForm::field(std::string_view key) const {
    return *std::ranges::find(fields_, key,
                              [](const SettingField& each) { return each.row().key; });
}

std::vector<const SettingField*> SettingsForm::changedFolded() const {
    std::vector<const SettingField*> changed;
    for (const SettingField& each : fields_)
        if (each.widget()->parentWidget() == more_->parentWidget() && isOffered(each) &&
            !each.isUsual())
            changed.push_back(&each);
    return changed;
}

void SettingsForm::resetFolded() {
    fold_->setFocus();
    changeTogether([this] {
        for (const SettingField* each : changedFolded()) each->reset();
        jobs_->setValue(1);
    });
}

void SettingsForm::resetRows() const {
    for (const SettingField& each : fields_)
        if (&each != &field("seed")) each.reset();
    if (fold_->isChecked()) fold_->click();
}

/// The two halves are layouts of their own, and each would take its own longest label.
void SettingsForm::alignFields() {
    QList<QLabel*> labels = findChildren<QLabel*>();
    labels.removeIf([](const QLabel* label) { return label->buddy() == nullptr; });
    int widest = 0;
    for (const QLabel* label : labels)
        widest = std::max(widest, fontMetrics().boundingRect(label->text()).width() + 2);
    for (QLabel* label : labels) label->setMinimumWidth(widest);
}

Request SettingsForm::firstRequest() const {
    Request request;
    for (const SettingField& each : fields_)
        if (isOffered(each) && each.row().applies == nullptr) each.readInto(request);
    readOwn(request);
    return request;
}

/// A field that does not apply is greyed, and keeps its text for later.
Request SettingsForm::request() const {
    Request request = firstRequest();
    const Settings first = complete(request);
    for (const SettingField& each : fields_)
        if (isOffered(each) && each.row().applies != nullptr && each.row().applies(first))
            each.readInto(request);
    return request;
}

Settings SettingsForm::settings() const {
    Settings resolved = resolve(request());
    requireMemoryFor(resolved, jobs());
    return resolved;
}

bool SettingsForm::describes(const Settings& run) const {
    try {
        Request asked = request();
        asked.seed = asked.seed.value_or(run.seed);
        Settings shown = complete(asked);
        shown.budget = run.budget;
        return shown.problem.starts == run.problem.starts && commandFor(shown) == commandFor(run);
    } catch (const Error&) {
        return false;
    }
}

void SettingsForm::showRun(const Settings& run) {
    Request request = requestFor(run);
    request.seed.reset();
    changeTogether([&] {
        for (const SettingField& each : fields_)
            if (each.row().isOfferedFor(run.problem)) each.show(request);
        showOwn(run);
        openNeedlessChoices();
    });
    if (!changedFolded().empty()) fold_->setChecked(true);
}

void SettingsForm::openNeedlessChoices() {
    const auto outcome = [this]() -> std::optional<Settings> {
        try {
            Request asked = request();
            asked.seed = 0;
            return resolve(asked);
        } catch (const Error&) {
            return std::nullopt;
        }
    };
    for (const SettingField& each : fields_) {
        const QString value = each.value();
        if (!each.offersAutomatic() || value.isEmpty()) continue;
        const std::optional<Settings> before = outcome();
        each.setValue({});
        const std::optional<Settings> after = outcome();
        if (!after || (before && before != after)) each.setValue(value);
    }
}

void SettingsForm::changeTogether(const std::function<void()>& change) {
    {
        const QScopedValueRollback guard(reviewing_, true);
        change();
    }
    review();
}

void SettingsForm::review() {
    if (reviewing_) return;
    const QScopedValueRollback guard(reviewing_, true);
    std::optional<Settings> first;
    std::optional<Settings> resolved;
    problem_ = problemOf([&] {
        first = complete(firstRequest());
        resolved = settings();
    });
    for (const SettingField& each : fields_) {
        QWidget* widget = each.widget();
        each.setOffered(isOffered(each));
        if (first && each.row().applies != nullptr) widget->setEnabled(each.row().applies(*first));
        each.showWhatIsTaken(resolved && widget->isEnabledTo(this) ? &*resolved : nullptr);
    }
    static_cast<QLineEdit*>(field("seed").widget())->setPlaceholderText("fresh each run");
    note_->setIcon(resolved ? std::nullopt : std::optional(Icon::Warning));
    showIfAny(note_, resolved ? qs(remark(*resolved)) : isExplainedAtItsField() ? "" : problem_);
    note_->setForegroundRole(resolved ? QPalette::PlaceholderText : QPalette::WindowText);
    const std::size_t changed = changedFolded().size() + (jobs() > 1 ? 1 : 0);
    fold_->setText(changed == 0 ? "More settings" : QString("More: %1 changed").arg(changed));
    reset_->setVisible(changed > 0);
    rememberFields();
    emit edited();
}

void SettingsForm::restoreFields() {
    for (const SettingField& each : fields_)
        if (const QVariant value = rememberedSetting(name_, each.row().key); value.isValid())
            each.setValue(value.toString());
    for (QWidget* each : own_)
        if (const QVariant value = rememberedSetting(name_, each->objectName()); value.isValid())
            each->metaObject()->userProperty().write(each, value);
}

void SettingsForm::rememberFields() const {
    QVariantMap values;
    for (const SettingField& each : fields_) values[each.row().key] = each.value();
    for (const QWidget* each : own_)
        values[each->objectName()] = each->metaObject()->userProperty().read(each).toString();
    rememberSettings(name_, values);
}

}  // namespace bentscope::ui
