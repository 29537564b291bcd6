#pragma once

#include <vector>

#include <QObject>

#include "core/formats/entry.h"

namespace bentscope::ui {

using Entries = std::vector<Entry>;

/// How pages pass things to each other without knowing each other. The window routes these.
class Hub : public QObject {
    Q_OBJECT

signals:
    void inspect(const bentscope::ui::Entries& entries);
    void keep(const bentscope::ui::Entries& entries);
    /// Solutions that a search has just reached.
    void found(const bentscope::Settings& settings,
               const std::vector<bentscope::CandidatePtr>& solutions);
    void useAsSeeds(const bentscope::ui::Entries& entries);
    void replay(const bentscope::Settings& settings);
    void offerSearch(const bentscope::Settings& settings);
    void explain(const bentscope::Entry& entry);
    void open(const QString& path);
    /// For the list of recent files.
    void usedFile(const QString& path);
    /// A passing remark for the status bar.
    void say(const QString& message);
};

}  // namespace bentscope::ui
