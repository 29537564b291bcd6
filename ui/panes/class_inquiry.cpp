#include "ui/panes/class_inquiry.h"

#include "ui/worker/priority.h"

namespace bentscope::ui {

ClassInquiry::ClassInquiry(Scope scope)
    : scope_(scope), job_([this](const QString& message) {
          problem_ = message;
          cancel();
      }) {}

void ClassInquiry::setPortrait(PortraitPtr portrait) {
    if (portrait && scope_ == Scope::BentFunctions && !portrait->analysis.bent())
        portrait = nullptr;
    if (!portrait && !portrait_) return;
    const bool isSame =
        portrait && portrait_ && portrait->entry.function == portrait_->entry.function;
    portrait_ = std::move(portrait);
    if (isSame) return emit changed();
    known_ = {};
    due_.clear();
    problem_.clear();
    if (!portrait_) return cancel();
    due_ = stepsFor(portrait_->analysis);
    isClassifiedUnasked(portrait_->n(), portrait_->analysis.bent()) ? resume() : cancel();
}

void ClassInquiry::resume() {
    problem_.clear();
    clock_.start();
    takeNextStep();
}

void ClassInquiry::cancel() {
    job_.cancel();
    working_ = false;
    emit changed();
}

void ClassInquiry::takeNextStep() {
    if (due_.empty()) return cancel();
    working_ = true;
    job_.start(
        [step = due_.front(), portrait = portrait_, before = known_](const std::stop_token& stop) {
            lowerPriorityTo(Priority::Background);
            KnownClasses known = before;
            takeStep(step, portrait->entry.function, known, Control(stop));
            return known;
        },
        [this](KnownClasses known) {
            known_ = std::move(known);
            due_.erase(due_.begin());
            takeNextStep();
        });
    emit changed();
}

}  // namespace bentscope::ui
