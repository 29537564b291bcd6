#pragma once

#include <deque>

#include "core/support/machine.h"
#include "ui/run/setting_field.h"
#include "ui/support/icons.h"

namespace bentscope::ui {

/// A form made from the table of settings. A subclass says which come first, and calls `finish`;
/// the rest are folded away.
class SettingsForm : public QWidget {
    Q_OBJECT

public:
    /// These two throw, with the reason, if the fields do not make a search.
    Request request() const;
    Settings settings() const;
    int jobs() const { return jobs_->value(); }

    /// Leaves the random seed open, so that later runs are not this one again.
    void showRun(const Settings& run);
    void setSeed(std::uint64_t seed) const { field("seed").setValue(QString::number(seed)); }
    /// Whether the fields give that run, its budget and an open seed apart.
    bool describes(const Settings& run) const;
    /// Empty if the settings can run.
    const QString& problem() const { return problem_; }

signals:
    void edited();
    /// More settings have come into view from this widget down, or with null have gone.
    void unfolded(QWidget* from);

protected:
    /// Which kind of problem a row is offered for.
    using Kind = bool Offered::*;

    /// A `tool` stands at its right.
    void addHeading(const QString& text, QWidget* tool = nullptr);
    void addSetting(std::string_view key, const std::vector<MenuValue>& values = {},
                    const QString& label = {});
    /// A field that is no row of the table. Its user property is remembered under its name.
    /// With a `holder`, that takes the whole row and has no label.
    void addOwn(QWidget* field, QWidget* holder = nullptr);
    /// One that is not remembered.
    void addPassing(QWidget* field) { addFields(main_, {field}); }
    /// Rows that the subclass's own fields stand for.
    void leaveOut(std::initializer_list<std::string_view> keys) { leftOut_.assign(keys); }
    /// Folds away every other row for these kinds, and restores the fields from `name`.
    void finish(const QString& name, std::initializer_list<Kind> kinds);
    const SettingField& field(std::string_view key) const;
    /// Opens each choice of how to search that the run would make by itself, or that is refused.
    void openNeedlessChoices();
    /// Runs `change`, and looks at the fields only once it is done.
    void changeTogether(const std::function<void()>& change);
    bool isChanging() const { return reviewing_; }
    /// Puts every row but the seed back as a new user finds it.
    void resetRows() const;

    virtual Kind kind() const = 0;
    /// What the subclass's own fields say, and the reverse.
    virtual void readOwn(Request& request) const = 0;
    virtual void showOwn(const Settings& run) = 0;
    /// A remark on settings that can run.
    virtual std::string remark(const Settings& settings) const = 0;
    /// Whether one of its own fields already says why the settings cannot run.
    virtual bool isExplainedAtItsField() const { return false; }

private:
    bool isOffered(const SettingField& each) const { return each.row().offered.*kind(); }
    /// Of the rows that apply to every run, and so decide which others do.
    Request firstRequest() const;
    void alignFields();
    void review();
    std::vector<const SettingField*> changedFolded() const;
    void resetFolded();
    void restoreFields();
    void rememberFields() const;

    QFormLayout* main_ = formOn(new QWidget(this));
    QFormLayout* more_ = formOn(new QWidget(this));
    std::deque<SettingField> fields_;
    std::vector<std::string_view> leftOut_;
    QWidgetList own_;
    QSpinBox* jobs_ =
        spinBox("Threads", "Used at full speed; they never change the result", 1, coreCount(), 1);
    IconLabel* note_ = new IconLabel("Settings note", std::nullopt);
    QToolButton* fold_ =
        foldButton("More settings", "Show or hide the settings that are seldom changed",
                   more_->parentWidget());
    QToolButton* reset_ =
        toolButton("Reset", "Reset settings", "Put these settings back as they were at first",
                   [this] { resetFolded(); });
    QString problem_;
    QString name_;
    bool reviewing_ = false;
};

}  // namespace bentscope::ui
