#pragma once

#include "ui/run/settings_form.h"

namespace bentscope::ui {

class EvolveForm : public SettingsForm {
public:
    EvolveForm();

    Request request() const override;
    void setRequest(const Request& request) override;

private:
    void adjust() override;
    std::string remark(const Settings& settings) const override;

    QComboBox* n_;
    Choice<Method>* method_;
    Choice<SymmetryKind>* symmetry_;
    QSpinBox* minDegree_;
    QSpinBox* count_;
    Choice<Distinct>* distinct_;
    Choice<Outside>* outside_;
};

}  // namespace bentscope::ui
