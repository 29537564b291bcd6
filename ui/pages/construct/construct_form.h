#pragma once

#include <QCheckBox>

#include "ui/run/settings_form.h"

namespace bentscope::ui {

class ConstructForm : public SettingsForm {
public:
    ConstructForm();

    Request request() const override;
    void setRequest(const Request& request) override;
    /// Takes f0..f3 from a file, whose first function decides the size. Returns the warnings.
    QStringList useSeedFile(const QString& path);

private:
    std::string remark(const Settings& settings) const override;
    void offerFileSeeds(const ConstructionSettings& construction);

    QComboBox* from_;
    Choice<SeedKind>* seeds_;
    QComboBox* second_;
    Choice<Scheme>* scheme_;
    QCheckBox* allowTrivial_;
    ConstructionSettings fromFile_;
};

}  // namespace bentscope::ui
