#pragma once

#include <deque>
#include <functional>
#include <mutex>

#include <QObject>

namespace bentscope::ui {

/// Runs functions, in order, on the thread that it lives in. Any thread may post. All work that
/// crosses threads goes this way, under a lock that the thread sanitizer can see.
class Mailbox : public QObject {
    Q_OBJECT

public:
    explicit Mailbox(QObject* parent = nullptr);

    void post(std::function<void()> letter);

signals:
    void posted();

private:
    void deliverOne();

    std::mutex mutex_;
    std::deque<std::function<void()>> letters_;
};

}  // namespace bentscope::ui
