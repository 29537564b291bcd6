#include "ui/run/timeline.h"

#include "core/support/text.h"
#include "ui/support/widgets.h"

namespace bentscope::ui {

Timeline::Timeline()
    : slider_(named(new QSlider(Qt::Horizontal), "Timeline",
                    "Drag back to any earlier best. The right end follows the run.")),
      label_(new QLabel) {
    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->addWidget(new QLabel("Timeline"));
    layout->addWidget(slider_, 1);
    layout->addWidget(label_);
    label_->setMinimumWidth(
        fontMetrics().horizontalAdvance("best 000 of 000, at evaluation 0,000,000"));
    slider_->setPageStep(1);
    connect(slider_, &QSlider::valueChanged, this, [this] {
        relabel();
        emit moved();
    });
    setBests({});
}

void Timeline::setBests(std::vector<CandidatePtr> bests) {
    const bool following = isAtEnd() || bests.empty();
    const CandidatePtr held = chosen();
    bests_ = std::move(bests);
    const QSignalBlocker blocker(slider_);
    slider_->setMaximum(std::max(0, static_cast<int>(bests_.size()) - 1));
    // Old bests may be thinned out, so the place is kept by its evaluation and not by its index.
    const auto place = following ? bests_.end()
                                 : std::ranges::lower_bound(
                                       bests_, held->evaluation, {},
                                       [](const CandidatePtr& best) { return best->evaluation; });
    slider_->setValue(static_cast<int>(place - bests_.begin()));
    slider_->setEnabled(bests_.size() > 1);
    relabel();
}

void Timeline::relabel() {
    const CandidatePtr best = chosen();
    label_->setText(best ? qs(fmt::format("best {} of {}, at evaluation {}", slider_->value() + 1,
                                          bests_.size(), grouped(best->evaluation)))
                         : "no run yet");
}

}  // namespace bentscope::ui
