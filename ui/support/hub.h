#pragma once

#include <QObject>

#include "core/formats/entry.h"

namespace bentscope::ui {

class Librarian;

using Entries = std::vector<Entry>;

/// How pages pass things to each other without knowing each other. The window routes these.
class Hub : public QObject {
    Q_OBJECT

public:
    /// The user's library, which every page shares. It opens on first use.
    Librarian& librarian();

signals:
    void inspect(const bentscope::ui::Entries& entries);
    void keep(const bentscope::ui::Entries& entries);
    /// Solutions that a search has just reached.
    void found(const bentscope::Settings& settings,
               const std::vector<bentscope::CandidatePtr>& solutions);
    void useAsSeeds(const bentscope::ui::Entries& entries);
    /// Evolve takes them as its start.
    void improve(const bentscope::ui::Entries& entries);
    /// A census of the functions like this one that its group allows.
    void listAll(const bentscope::Entry& entry);
    void turnTo(const QString& page);
    void replay(const bentscope::Settings& settings);
    void offerSearch(const bentscope::Settings& settings);
    void explain(const bentscope::Entry& entry);
    /// Two functions, or one to go with the one that was sent before it.
    void compare(const bentscope::ui::Entries& entries);
    /// Marks their classes on the map, and shows the first.
    void showInAtlas(const bentscope::ui::Entries& entries);
    void open(const QString& path);
    /// For the list of recent files.
    void usedFile(const QString& path);
    /// A passing remark for the status bar.
    void say(const QString& message);

private:
    std::shared_ptr<Librarian> librarian_;
};

}  // namespace bentscope::ui
