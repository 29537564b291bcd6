#pragma once

#include "ui/run/settings_form.h"

namespace bentscope::ui {

enum class ConstructionKind { Secondary, Primary };
constexpr auto namesOf(ConstructionKind /*tag*/) {
    return names("secondary", "primary");
}

class ConstructForm : public SettingsForm {
public:
    ConstructForm();

    bool isPrimary() const { return kind_->value() == ConstructionKind::Primary; }
    /// Takes f0..f3 from a file, whose first function decides the size. Returns the warnings.
    QStringList useSeedFile(const QString& path);

private:
    Kind kind() const override { return isPrimary() ? &Offered::formulas : &Offered::rules; }
    void readOwn(Request& request) const override;
    void showOwn(const Settings& run) override;
    std::string remark(const Settings& settings) const override;
    void offerFileSeeds(const ConstructionSettings& construction);

    Choice<ConstructionKind>* kind_ =
        new Choice<ConstructionKind>("Kind",
                                     "secondary: a rule that joins smaller seed functions. "
                                     "primary: a trace formula in x and y, which needs none.");
    ConstructionSettings fromFile_;
};

}  // namespace bentscope::ui
