#include "ui/pages/construct/construct_form.h"

#include "core/formats/setting_files.h"

namespace bentscope::ui {
namespace {

/// The even sizes of seed functions, each shown by this pattern.
std::vector<MenuValue> seedSizes(int least, const QString& pattern, std::vector<MenuValue> values) {
    for (int n = least; n <= kMaxConstructedVariables - 2; n += 2)
        values.push_back({pattern.arg(n), QString::number(n)});
    return values;
}

}  // namespace

ConstructForm::ConstructForm() {
    addHeading("What to find");
    addOwn(kind_);
    std::vector<MenuValue> targets;
    for (const Target target : valuesOf<Target>())
        if (isDual(target)) targets.push_back({qs(nameOf(target)), qs(nameOf(target))});
    addSetting("target", targets);
    addSetting("seeds", {}, "Seed functions");
    addSetting("from", seedSizes(2, "%1", {}), "Their size");
    addSetting("second", seedSizes(4, "g0..g3 of %1", {{"x0, x1", "0"}}));
    for (const char* key : {"primary", "min_degree", "outside"}) addSetting(key);
    addHeading("How");
    std::vector<MenuValue> fitnesses{{"automatic", {}}};
    for (const Fitness each : {Fitness::Fit1, Fitness::Fit2})
        fitnesses.push_back({qs(nameOf(each)), qs(nameOf(each))});
    addSetting("fitness", fitnesses);
    addSetting("preset");
    addSetting("seed", {}, "Random seed");
    field("seeds").setValue(qs(nameOf(SeedFunctionKind::Mixed)));
    field("from").setValue(QString::number(ConstructionSettings().from));
    finish("construct", {&Offered::rules, &Offered::formulas});
}

void ConstructForm::readOwn(Request& request) const {
    if (isPrimary()) {
        if (request.formulaSizes.empty()) request.formulaSizes = usualFormulaSizes(request.target);
        return;
    }
    if (!field("seeds").value().isEmpty()) return;
    ConstructionSettings& construction = *request.construction;
    if (construction.from != fromFile_.from)
        throw Error("the functions in the file have {} variables, not {}", fromFile_.from,
                    construction.from);
    construction.seeds = fromFile_.seeds;
    construction.seedFile = fromFile_.seedFile;
    construction.sets = fromFile_.sets;
}

void ConstructForm::showOwn(const Settings& run) {
    const ConstructionSettings* rule = run.problem.rule();
    kind_->choose(rule != nullptr ? ConstructionKind::Secondary : ConstructionKind::Primary);
    if (rule != nullptr && !rule->seedFile.empty()) offerFileSeeds(*rule);
    if (rule == nullptr && run.problem.formula()->sizes == usualFormulaSizes(run.problem.target()))
        field("primary").reset();
}

QStringList ConstructForm::useSeedFile(const QString& path) {
    ConstructionSettings construction;
    QStringList warnings;
    for (const std::string& warning : readSeedFile(toPath(path), construction, SeedSize::FromFile))
        warnings << sentence(warning);
    changeTogether([&] { offerFileSeeds(construction); });
    return warnings;
}

/// The file is the choice that leaves the kind of seeds open.
void ConstructForm::offerFileSeeds(const ConstructionSettings& construction) {
    kind_->choose(ConstructionKind::Secondary);
    fromFile_ = construction;
    for (SeedFunctionSet& set : fromFile_.sets) set.second.clear();
    auto* seeds = static_cast<QComboBox*>(field("seeds").widget());
    if (seeds->findData(QString("")) < 0) seeds->addItem("from a file", QString(""));
    seeds->setCurrentIndex(seeds->count() - 1);
    field("from").setValue(QString::number(construction.from));
}

std::string ConstructForm::remark(const Settings& settings) const {
    const ConstructionSettings* construction = settings.problem.rule();
    if (construction == nullptr) return {};
    const std::string origin =
        construction->seedFile.empty()
            ? ""
            : fmt::format("The file's functions are {}. ", nameOf(construction->seeds));
    return origin + (isUnpromising(*construction)
                         ? "The paper found no construction from such functions. Try mixed, "
                           "bent-and-dual, or a second family."
                         : "");
}

}  // namespace bentscope::ui
