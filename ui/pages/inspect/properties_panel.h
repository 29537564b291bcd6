#pragma once

#include <QGridLayout>
#include <QScrollArea>

#include "ui/panes/class_line.h"

namespace bentscope::ui {

/// Every property that a goal can ask for, and then the class of a function and its other figures,
/// each with a line that says what it means.
class PropertiesPanel : public QScrollArea {
    Q_OBJECT

public:
    /// `inquiry` must be about the same function.
    explicit PropertiesPanel(const ClassInquiry& inquiry);

    void setPortrait(PortraitPtr portrait);

signals:
    /// Null while it is being worked out.
    void autocorrelationChanged(const std::shared_ptr<const bentscope::Spectrum>& values);

private:
    enum Detail {
        Rank,
        Linearity,
        Subspace,
        Class,
        Automorphisms,
        ClassSize,
        EaAutomorphisms,
        Hex,
        Trace,
        Dual,
        Origin,
        DetailCount
    };

    void addHeading(const QString& text);
    Readout* addRow(const QString& name, const QString& meaning);
    void setDetail(Detail detail, const QString& text) { details_[detail]->display(text); }
    /// Works out what is due, the quick ones first. Unless `all`, the slow ones wait for Compute.
    void measure(bool all);
    void measureNext();
    void findTraceForm();
    void stopMeasuring();
    /// The reason stands in the panel: nobody asked for the property, so it is worth no dialog.
    void showFailure(const QString& message) { showIfAny(problem_, message); }
    void showKnownClasses(const ClassInquiry& inquiry);

    PortraitPtr portrait_;
    QGridLayout* grid_ = new QGridLayout(new QWidget);
    std::map<Property, Readout*> values_;
    std::array<Readout*, DetailCount> details_{};
    QToolButton* cancel_ =
        toolButton("Cancel", "Cancel or compute", "Stop the slow properties, or work them out",
                   [this] { due_.empty() ? measure(true) : stopMeasuring(); });
    IconLabel* problem_ = new IconLabel("Property problem", Icon::Warning);
    /// Those with no value yet, and of these, the ones that are being worked out.
    std::vector<Property> lacking_;
    std::deque<Property> due_;
    bool hasAutocorrelation_ = false;
    Job job_{std::bind_front(&PropertiesPanel::showFailure, this)};
    Job traceJob_{std::bind_front(&PropertiesPanel::showFailure, this)};
    Job autocorrelationJob_{std::bind_front(&PropertiesPanel::showFailure, this)};
};

}  // namespace bentscope::ui
