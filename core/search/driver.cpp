#include "core/search/driver.h"

namespace bentscope {

bool Driver::run(Search& search, const Control& control, const Report& report) {
    auto savedAt = Clock::now();
    auto reportAt = savedAt;
    for (;;) {
        slice(search, control);
        if (search.status() != Status::Running || control.isOver()) return save(search);
        const auto now = Clock::now();
        if (checkpoint && !isStandardOutput(*checkpoint) &&
            now - savedAt > std::chrono::minutes(1)) {
            save(search);
            savedAt = Clock::now();
        }
        if (!report || search.evaluations() == 0 || now < reportAt) continue;
        try {
            report();
        } catch (...) {
            save(search);
            throw;
        }
        reportAt = now + 10 * (Clock::now() - now);
    }
}

bool Driver::slice(Search& search, const Control& control) {
    Slice part{
        .time = sliceTime, .jobs = pace ? 1 : jobs, .control = control, .awaitsFirst = awaitsFirst};
    const std::chrono::duration<double> waited =
        Clock::now() - std::exchange(slicedAt_, Clock::now());
    if (pace) {
        // A pause earns no burst of evaluations.
        owed_ += *pace * std::min(waited.count(), 0.1);
        part.evaluations = static_cast<std::uint64_t>(owed_);
        owed_ -= static_cast<double>(part.evaluations);
        if (part.evaluations == 0) return false;
    }
    const bool records = watching && search.settings().method.row().breeds;
    if (!records || --part.evaluations > 0) search.advance(part);
    breeding = records ? search.watchStep(sliceTime, control) : nullptr;
    return true;
}

bool Driver::save(const Search& search) const try {
    if (checkpoint) saveCheckpoint(search, *checkpoint);
    return true;
} catch (const Error& error) {
    onFailedSave(error);
    return false;
}

}  // namespace bentscope
