#include "ui/pages/atlas/atlas_survey.h"

#include "core/classes/canonical.h"
#include "core/goal/atlas_filter.h"

namespace bentscope::ui {
namespace {

bool isShownBy(std::optional<AtlasShow> show, bool inLibrary, bool sent) {
    const std::array shown{inLibrary, !inLibrary, sent, !sent};
    return !show || shown[static_cast<std::size_t>(*show)];
}

Table::Value hitsIn(const ClassHits& hits, int number) {
    const auto found = hits.find(number);
    return found == hits.end() ? Table::Value() : Table::number(found->second);
}

}  // namespace

ClassHits hitsOf(const Catalogue& catalogue, AtlasVolume volume) {
    const Verdict verdict =
        mirrorSign(volume.target) > 0 ? Verdict::SelfDual : Verdict::AntiSelfDual;
    ClassHits hits;
    for (const KeptFunction& f : catalogue.functions)
        if (f.n == volume.n && f.verdict == verdict && f.orthogonal != nullptr &&
            f.orthogonal->atlas)
            ++hits[*f.orthogonal->atlas];
    return hits;
}

SentFunctions placeOnAtlas(const Entries& entries, const std::stop_token& stop) {
    const Control control(stop);
    SentFunctions sent;
    for (const Entry& entry : entries) {
        control.check();
        const TruthTable& f = entry.function;
        if (f.variables() < 2 || f.variables() > kMaxAtlasVariables || !hasDualSymmetry(f)) {
            ++sent.strays;
            continue;
        }
        const AtlasVolume volume{f.variables(), dualityOf(f).value_or(kUsualTarget)};
        const int number =
            atlasNumberOf(canonicalForm(f, Equivalence::Orthogonal, control).form).value();
        ++sent.hits[volume][number];
        if (!sent.first) sent.first = {volume, number};
    }
    return sent;
}

AtlasSurvey::AtlasSurvey(AtlasQuery asked) : query(std::move(asked)) {
    const Atlas& atlas = atlasOf(query.volume.n);
    const InvariantFilter& wanted = query.invariants;
    for (const AtlasEntry& entry : atlas.entries)
        spots.try_emplace(AtlasSpot::of(entry, query.axis));
    for (const int number : classesMeeting(atlas, query.volume.target, query.goal)) {
        const AtlasEntry& entry = entryAt(number);
        const bool inLibrary = query.library.contains(number);
        const bool sent = query.sent.contains(number);
        const bool inside = atlas.isMaioranaMcFarland(entry);
        if (!query.numbers.admits(number) || !wanted.rank.admits(entry.rank) ||
            !wanted.linearityIndex.admits(entry.linearityIndex) ||
            !wanted.automorphisms.admits(entry.automorphisms) ||
            wanted.maioranaMcFarland.value_or(inside) != inside ||
            !isShownBy(query.show, inLibrary, sent))
            continue;
        numbers.push_back(number);
        functions += atlas.sizeOf(entry);
        SpotCounts& counts = spots[spotOf(number)];
        ++counts.classes;
        counts.inLibrary += static_cast<int>(inLibrary);
        counts.sent += static_cast<int>(sent);
    }
}

Table AtlasSurvey::tableOf(const std::vector<int>& classes) const {
    const Atlas& atlas = atlasOf(query.volume.n);
    Table table{{"class", "degree", "2-rank", "linearity index", "orthogonal automorphisms",
                 "functions", "EA class", "in library", "sent"}};
    table.rows.reserve(classes.size());
    for (const int number : classes) {
        const AtlasEntry& entry = atlas.entries[number - 1];
        table.rows.push_back({Table::number(number), Table::number(entry.degree),
                              Table::number(entry.rank), Table::number(entry.linearityIndex),
                              Table::number(entry.automorphisms),
                              Table::number(atlas.sizeOf(entry)), Table::number(entry.eaClass),
                              hitsIn(query.library, number), hitsIn(query.sent, number)});
    }
    return table;
}

QString AtlasSurvey::headline() const {
    const std::size_t all = atlasOf(query.volume.n).entries.size();
    const bool isAll = numbers.size() == all;
    return qs(fmt::format(
        "{}{} {} {}{} of {} variables", isAll ? "" : grouped(numbers.size()) + " of ",
        counted(all, "class"), numbers.size() == 1 ? "holds" : "hold", isAll ? "all " : "",
        counted(functions, nameOf(query.volume.target) + " function"), query.volume.n));
}

QString AtlasSurvey::reach() const {
    SpotCounts reached;
    for (const auto& [spot, counts] : spots) {
        reached.inLibrary += counts.inLibrary;
        reached.sent += counts.sent;
    }
    std::string text =
        "The classes are orthogonal ones. Your library reaches " + grouped(reached.inLibrary);
    int sentFunctions = 0;
    for (const auto& [number, hits] : query.sent) sentFunctions += hits;
    if (sentFunctions > 0)
        text += fmt::format(", and the {} sent here {}", counted(sentFunctions, "function"),
                            grouped(reached.sent));
    return qs(text + '.');
}

}  // namespace bentscope::ui
