#include "ui/library/library_writer.h"

#include <QDateTime>
#include <QDir>
#include <QScopeGuard>
#include <QUuid>

#include "core/support/json.h"
#include "ui/worker/strings.h"

namespace bentscope::ui {

LibraryWriter::LibraryWriter(std::function<std::unique_ptr<Library>()> open, Reader read,
                             LockListener listener)
    : open_(std::move(open)),
      read_(std::move(read)),
      listener_(std::move(listener)),
      thread_([this](const std::stop_token& stop) { serve(stop); }) {}

void LibraryWriter::submit(Request request) {
    const std::scoped_lock lock(mutex_);
    requests_.push_back(std::move(request));
    submitted_.notify_one();
}

Library& LibraryWriter::library() {
    if (!library_) library_ = open_();
    return *library_;
}

void LibraryWriter::serve(const std::stop_token& stop) {
    constexpr Clock::duration kShortestPause = std::chrono::milliseconds(500);
    Clock::duration pause{};
    for (bool last = false; !last;) {
        std::unique_lock lock(mutex_);
        submitted_.wait_for(lock, stop, pause, [this] { return !requests_.empty(); });
        last = stop.stop_requested();
        std::ranges::move(requests_, std::back_inserter(due_));
        requests_.clear();
        lock.unlock();
        const bool wasLocked = std::exchange(locked_, false);
        std::vector<std::function<void()>> reports = work();
        const auto start = Clock::now();
        if (!last && !stop.stop_requested()) readIfChanged();
        // A large library that keeps changing must not take a whole core.
        pause = locked_
                    ? kShortestPause
                    : std::clamp(4 * (Clock::now() - start), kShortestPause, 10 * kShortestPause);
        if (locked_ != wasLocked) mailbox_.post(std::bind_front(listener_, locked_));
        for (std::function<void()>& report : reports) mailbox_.post(std::move(report));
    }
    library_.reset();
}

std::vector<std::function<void()>> LibraryWriter::work() {
    std::vector<std::function<void()>> reports;
    for (; !due_.empty(); due_.pop_front()) {
        const Request& request = due_.front();
        QString problem;
        try {
            if (request.work) {
                request.work(library());
                // The revision counts only what other connections write.
                revision_.reset();
            }
        } catch (const LibraryLocked&) {
            locked_ = true;
            break;
        } catch (const std::exception& error) {
            problem = messageOf(error);
        }
        if (request.done) reports.emplace_back(std::bind_front(request.done, problem));
    }
    return reports;
}

void LibraryWriter::readIfChanged() {
    try {
        const qint64 now = library().revision();
        if (revision_ == now) return;
        mailbox_.post([this, catalogue = std::make_shared<const Catalogue>(library_->catalogue())] {
            read_(catalogue, {});
        });
        revision_ = now;
    } catch (const LibraryLocked&) {
        locked_ = true;
    } catch (const std::exception& error) {
        library_.reset();
        revision_.reset();
        mailbox_.post([this, problem = messageOf(error)] { read_(nullptr, problem); });
    }
}

QStringList WaitingFinds::lots() const {
    QStringList paths = QDir(folder_).entryList({"*.sqlite"}, QDir::Files, QDir::Name);
    for (QString& each : paths) each.prepend(folder_ + '/');
    return paths;
}

void WaitingFinds::setAside(std::span<const Entry> entries) const {
    const QString stem = folder_ + '/' + QString::number(QDateTime::currentMSecsSinceEpoch()) +
                         '-' + QUuid::createUuid().toString(QUuid::Id128);
    // No other window may take it before it is whole.
    const QString part = stem + ".part";
    const auto tidy = qScopeGuard([&] { QFile::remove(part); });
    Library(part).add(entries);
    std::filesystem::rename(toPath(part), toPath(stem + ".sqlite"));
}

void WaitingFinds::moveInto(Library& library, Library::Added& added) const {
    for (const QString& lot : lots()) {
        std::vector<Entry> entries;
        try {
            const Library waiting(lot);
            for (const KeptFunction& each : waiting.catalogue().functions)
                entries.push_back(waiting.entryOf(each.id));
        } catch (const LibraryLocked&) {
            throw;
        } catch (const NewerVersion&) {
            continue;
        } catch (const Error&) {
            QFile::rename(lot, lot + ".damaged");
            continue;
        }
        added.append(library.add(entries));
        QFile::remove(lot);
    }
}

}  // namespace bentscope::ui
