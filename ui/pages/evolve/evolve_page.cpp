#include "ui/pages/evolve/evolve_page.h"

#include "core/search/tree/growth.h"
#include "ui/pages/evolve/evolve_form.h"
#include "ui/panes/class_line.h"

namespace bentscope::ui {

EvolvePage::EvolvePage(Hub& hub) : RunPage(hub, new EvolveForm) {
    auto* nonlinearity = new Pane;
    nonlinearity->addView("Nonlinearity", views_.nonlinearity,
                          "The best function's distance from every affine function, and the bound "
                          "that bent functions reach");
    verdict_->layout()->addWidget(new ClassLine(hub, *views_.function));
    arrange(nonlinearity);
    connect(&views_, &RunViews::shown, this, [this] {
        if (runner_.snapshot()) return verdict_->setPortrait(views_.function->portrait());
        verdict_->setText("Press Start, and watch a function become its own mirror image.",
                          "This is a random tree. When the spectrum on the right repeats the truth "
                          "table beside it, the function is self-dual bent.",
                          "f = " + views_.function->portrait()->anf);
    });
    showStartingPoint();
}

void EvolvePage::showStartingPoint() {
    const Settings settings = resolve({.n = 8, .seed = 0});
    views_.clear(settings);
    Random random(freshSeed());
    Candidate example;
    while (example.tree.size() < 15 || example.tree.size() > 22)
        example.tree =
            randomTree({.terminals = settings.n, .initialDepth = 3, .xorBias = 0.3}, random);
    views_.showCandidate(settings, std::make_shared<Candidate>(example));
}

}  // namespace bentscope::ui
