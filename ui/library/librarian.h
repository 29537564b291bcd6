#pragma once

#include <QSet>
#include <QThreadPool>
#include <QTimer>

#include "ui/library/library_writer.h"
#include "ui/support/hub.h"

namespace bentscope::ui {

/// The library as the pages see it. It keeps what they find, and classifies it in the background.
/// Nothing here waits for the file, except closing, which gives what is still to be written one
/// short try. A find that the library cannot take is set aside until it can.
class Librarian : public QObject {
    Q_OBJECT

public:
    explicit Librarian(Hub& hub);
    ~Librarian() override { closing_.request_stop(); }

    const QString& path() const { return path_; }
    /// Null until the library has been read.
    const CataloguePtr& catalogue() const { return catalogue_; }
    /// Why it cannot be read; empty if it can.
    const QString& problem() const { return problem_; }
    /// Whether something waits because another program has locked the file.
    bool isLocked() const { return writerLocked_ || retry_.isActive(); }

    /// Work for another thread, which reads these functions.
    std::function<Entries(const std::stop_token&)> fetcher(std::vector<FunctionId> ids) const;
    /// `done` runs here, once the catalogue shows the change. If it fails, `failed` is emitted.
    void change(std::function<void(Library&)> work, const std::function<void()>& done = {});

    /// Whether some functions are on their way into the catalogue.
    bool isKeeping() const { return keeping_ > 0; }
    /// Whether this window added the function, and has not met it again since.
    bool isFresh(FunctionId id) const { return fresh_.contains(id); }

    bool isClassifying() const { return turnUnderWay_ != Turn::None || unread_ > 0; }
    /// Going on also tries again those that ran out of time.
    void setClassifying(bool classifying);

signals:
    /// Any of the above is different.
    void changed();
    void kept();
    void failed(const QString& message);

private:
    /// The next turn that a function gets at being classified, in this window.
    enum class Turn { First, Patient, None };

    /// What became of some functions that were to be kept, and of those that waited before them.
    struct Outcome {
        Library::Added added;
        /// Why the library did not take them all.
        QString problem;
        bool locked = false;
        std::size_t setAside = 0;
    };

    /// With nothing to make, it only brings in those that wait.
    void keep(const std::function<Entries()>& make);
    /// Runs on the keeper's thread.
    Outcome store(const std::function<Entries()>& make) const;
    void reportKept(const Library::Added& added);
    void reportRefusal(const Outcome& outcome);
    void takeCatalogue(const CataloguePtr& catalogue, const QString& problem);
    void classifyMore();

    Hub& hub_;
    const QString path_;
    const Entries examples_;
    const WaitingFinds waiting_{path_};
    std::stop_source closing_;
    CataloguePtr catalogue_;
    QString problem_;
    /// The keeper's turns that are under way: with new functions, and without.
    int keeping_ = 0;
    int retrying_ = 0;
    bool writerLocked_ = false;
    bool failureShown_ = false;
    /// Runs for as long as finds wait for the lock.
    QTimer retry_;
    Mailbox mailbox_;
    QSet<FunctionId> fresh_;
    QHash<FunctionId, Turn> turns_;
    Turn turnUnderWay_ = Turn::None;
    /// Batches that are stored, and not yet in the catalogue.
    int unread_ = 0;
    bool paused_ = false;
    LibraryWriter writer_;
    Job classifyJob_;
    /// Apart from the writer, so that a rename does not wait for a long addition.
    QThreadPool keeper_;
};

}  // namespace bentscope::ui
