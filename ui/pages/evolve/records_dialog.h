#pragma once

#include "core/records/finds.h"
#include "ui/support/hub.h"

class QWidget;

namespace bentscope::ui {

/// Lists the published records beside our finds. One can be opened in Inspect, or handed to `beat`.
void showRecords(QWidget* parent, Hub& hub, const std::vector<RecordFind>& finds,
                 const std::function<void(const PublishedRecord&)>& beat);

}  // namespace bentscope::ui
