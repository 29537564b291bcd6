#include "ui/pages/construct/construct_form.h"

#include "core/formats/read/seed_file.h"

namespace bentscope::ui {
namespace {

constexpr int kFileSeeds = -1;

}  // namespace

ConstructForm::ConstructForm()
    : from_(evenBox("Seed size", "The number of variables of the seed functions f0..f3", 2,
                    kMaxConstructedVariables - 2, 4)),
      seeds_(new Choice<SeedKind>(
          "Seeds",
          "self-dual and bent are the paper's. mixed: f0, f1 self-dual and f2, f3 anti-self-dual. "
          "bent-and-dual: f1 is the dual of f0, and f3 of f2.")),
      second_(named(
          new QComboBox, "Added",
          "Two new variables, or a second family of self-dual seeds on variables of their own")),
      scheme_(new Choice<Scheme>("Scoring",
                                 "concurrent: on all four seed sets. incremental: on the others "
                                 "once the first is perfect.")),
      allowTrivial_(named(new QCheckBox, "Allow trivial",
                          "Accept a construction that depends on only one seed of each family")) {
    second_->addItem("x0, x1", 0);
    for (int m = 4; m <= kMaxConstructedVariables - 2; m += 2)
        second_->addItem(QString("g0..g3 of %1").arg(m), m);
    seeds_->choose(SeedKind::Mixed);
    target_->removeItem(target_->findData(static_cast<int>(Target::Bent)));
    fitness_->removeItem(fitness_->findData(static_cast<int>(Fitness::Nonlinearity)));
    addFields(main_, {from_, seeds_, second_});
    addFields(more_, {scheme_, allowTrivial_});
    finish("construct");
}

Request ConstructForm::request() const {
    Request request = SettingsForm::request();
    const int from = from_->currentData().toInt();
    ConstructionSettings construction =
        seeds_->chosen() ? ConstructionSettings{.from = from, .seeds = seeds_->value()} : fromFile_;
    if (construction.from != from)
        throw Error("the seeds in the file have {} variables, not {}", construction.from, from);
    construction.second = second_->currentData().toInt();
    construction.scheme = scheme_->value();
    construction.allowTrivial = allowTrivial_->isChecked();
    request.construction = std::move(construction);
    return request;
}

void ConstructForm::setRequest(const Request& request) {
    const ConstructionSettings construction = request.construction.value_or(ConstructionSettings());
    selectData(from_, construction.from);
    seeds_->choose(construction.seeds);
    if (!construction.seedFile.empty()) offerFileSeeds(construction);
    selectData(second_, construction.second);
    scheme_->choose(construction.scheme);
    allowTrivial_->setChecked(construction.allowTrivial);
    SettingsForm::setRequest(request);
}

QStringList ConstructForm::useSeedFile(const QString& path) {
    ConstructionSettings construction;
    QStringList warnings;
    for (const std::string& warning : readSeedFile(toPath(path), construction, SeedSize::FromFile))
        warnings << sentence(warning);
    offerFileSeeds(construction);
    return warnings;
}

void ConstructForm::offerFileSeeds(const ConstructionSettings& construction) {
    fromFile_ = construction;
    for (SeedSet& set : fromFile_.sets) set.second.clear();
    if (seeds_->findData(kFileSeeds) < 0) seeds_->addItem("from a file", kFileSeeds);
    seeds_->choose(construction.seeds);
    selectData(from_, construction.from);
    selectData(seeds_, kFileSeeds);
}

std::string ConstructForm::remark(const Settings& settings) const {
    const ConstructionSettings construction =
        settings.construction.value_or(ConstructionSettings());
    const std::string origin =
        construction.seedFile.empty()
            ? ""
            : fmt::format("The file's seeds are {}. ", nameOf(construction.seeds));
    return origin + (isUnpromising(construction)
                         ? "The paper found no construction from such seeds. Try mixed, "
                           "bent-and-dual, or a second family."
                         : "");
}

}  // namespace bentscope::ui
