#include "ui/views/portrait.h"

#include <unordered_map>

#include "core/boolean/anf.h"
#include "ui/support/readout.h"
#include "ui/support/widgets.h"

namespace bentscope::ui {

namespace {

/// A bent function has an even n and is not balanced, and a search may have sought something else.
std::optional<Target> targetOf(const Entry& entry, const Analysis& analysis) {
    if (entry.settings) return entry.settings->problem.goal.target();
    if (analysis.n() % 2 != 0 || analysis.spectrum[0] == 0) return std::nullopt;
    return analysis.nearestTarget();
}

std::optional<double> allowedPeakOf(const Goal& goal, int n) {
    const std::optional<double> least = goal.least(Property::Nonlinearity);
    if (!least || goal.target()) return std::nullopt;
    return rowCount(n) - 2 * *least;
}

std::map<std::int32_t, Row> sizeCountsOf(const Spectrum& spectrum) {
    std::unordered_map<std::int32_t, Row> counts;
    for (const std::int32_t value : spectrum) ++counts[std::abs(value)];
    return {counts.begin(), counts.end()};
}

}  // namespace

Portrait::Portrait(Entry shown, std::optional<Target> wanted)
    : entry(std::move(shown)),
      analysis(entry.function),
      target(wanted ? wanted : targetOf(entry, analysis)),
      allowedPeak(allowedPeakOf(entry.settings ? entry.settings->problem.goal : Goal(), n())),
      resiliency(resiliencyOf(analysis)),
      sizeCounts(sizeCountsOf(analysis.spectrum)),
      signs(Cells::ofSigns(entry.function)),
      spectrum(Cells::ofSpectrum(analysis.spectrum)),
      mismatches(TruthTable::from(
          n(), [this](Row a) { return target && wantedAt(a) != analysis.spectrum[a]; })),
      reason(target ? qs(reasonFor(analysis, *target)) + '.' : QString()),
      anf(qs(anfSummary(analysis.anf, 200))) {}

std::optional<std::int32_t> Portrait::wantedAt(Row a) const {
    if (!target) return std::nullopt;
    return wantedValue(*target, n(), entry.function[a], analysis.spectrum[a]);
}

void showFormula(Readout& line, const QString& name, const PortraitPtr& portrait) {
    const QString start = name + " = ";
    if (!portrait->anf.contains("terms")) return line.display(start + portrait->anf);
    line.display(start + portrait->anf, [=] {
        constexpr std::size_t kMostUnfolded = 8192;
        const TruthTable& terms = portrait->analysis.anf;
        return start + qs(anfSummary(terms, kMostUnfolded)) +
               (terms.weight() > kMostUnfolded ? ". Copy or export it as ANF to read them." : "");
    });
}

}  // namespace bentscope::ui
