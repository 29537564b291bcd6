#include "ui/run/exhibit_view.h"

#include "core/support/text.h"
#include "ui/support/widgets.h"

namespace bentscope::ui {

ExhibitView::ExhibitView()
    : title_(textLabel("Genome title")),
      tree_(named(new TreeCanvas, "Tree of a member", "Scroll to zoom and drag to pan")),
      genes_(new GenesView) {
    title_->setAlignment(Qt::AlignCenter);
    title_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Maximum);
    embolden(title_);
    for (QWidget* view : std::array<QWidget*, 3>{tree_, genes_, circuit_})
        view->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Expanding);
    stackOn(this, {title_, tree_, genes_, circuit_});
}

void ExhibitView::setExhibit(const Exhibit& exhibit, const Settings& settings) {
    const Specimen& genome = *exhibit.genome;
    title_->setText(exhibit.title);
    circuit_->setHidden(exhibit.circuit == nullptr);
    if (exhibit.circuit != nullptr) circuit_->setCircuit(*exhibit.circuit, {}, exhibit.picked);
    tree_->setHidden(genome.tree.empty());
    genes_->setHidden(genome.genes.empty());
    tree_->setTree(genome.tree, terminalNames(settings.problem), {});
    if (!genome.tree.empty() && !exhibit.leaving.empty()) tree_->setDead(exhibit.leaving);
    if (!genome.tree.empty()) tree_->setRinged(exhibit.picked);
    const bool whole = genome.genes.size() == genome.length;
    const std::string part = fmt::format("the first {} of {} genes", grouped(genome.genes.size()),
                                         grouped(genome.length));
    genes_->display({genome.genes, exhibit.picked, whole ? QString() : qs(part)});
}

}  // namespace bentscope::ui
