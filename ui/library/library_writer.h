#pragma once

#include "ui/library/library.h"
#include "ui/worker/job.h"

namespace bentscope::ui {

/// The thread that makes the user's changes to the library, in order, and reads a new catalogue
/// whenever anyone has written. Its callbacks run on the thread that made it.
class LibraryWriter {
public:
    struct Request {
        std::function<void(Library&)> work;
        /// Comes after the catalogue that shows the work. The text is empty if all went well.
        std::function<void(const QString& problem)> done;
    };

    /// Gets a catalogue, or else null and the reason.
    using Reader = std::function<void(const CataloguePtr& catalogue, const QString& problem)>;

    /// Hears when the thread first meets another program's lock, and when that has gone.
    using LockListener = std::function<void(bool locked)>;

    LibraryWriter(std::function<std::unique_ptr<Library>()> open, Reader read,
                  LockListener listener);

    /// Any thread may call this. Work that meets the lock waits for as long as the window is open,
    /// and closing gives it one more try.
    void submit(Request request);

private:
    void serve(const std::stop_token& stop);
    Library& library();
    /// Does the work that is due, from its start. Returns the calls that say how each went.
    std::vector<std::function<void()>> work();
    void readIfChanged();

    std::function<std::unique_ptr<Library>()> open_;
    Reader read_;
    LockListener listener_;
    Mailbox mailbox_;
    std::mutex mutex_;
    std::condition_variable_any submitted_;
    std::deque<Request> requests_;
    /// These belong to the thread.
    std::deque<Request> due_;
    bool locked_ = false;
    std::unique_ptr<Library> library_;
    std::optional<qint64> revision_;
    std::jthread thread_;
};

/// Functions that the library could not take when they came. Each lot is a small library of its
/// own, in a folder beside the real one, so it outlasts the window and any window can bring it in.
class WaitingFinds {
public:
    explicit WaitingFinds(const QString& libraryPath) : folder_(libraryPath + ".waiting") {}

    const QString& folder() const { return folder_; }
    bool isEmpty() const { return lots().isEmpty(); }
    void setAside(std::span<const Entry> entries) const;
    /// Each lot goes only once the library has it. One that cannot be read stays where it is, under
    /// a name that ends in ".damaged".
    void moveInto(Library& library, Library::Added& added) const;

private:
    /// The oldest first.
    QStringList lots() const;

    QString folder_;
};

}  // namespace bentscope::ui
