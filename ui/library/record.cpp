#include "ui/library/record.h"

#include <cstring>

#include <QCryptographicHash>

#include "core/search/settings_json.h"
#include "core/search/wording.h"
#include "core/support/json.h"
#include "core/support/text.h"

namespace bentscope::ui {

QByteArray bytesOf(const TruthTable& f) {
    return {reinterpret_cast<const char*>(f.words().data()),
            static_cast<qsizetype>(f.words().size_bytes())};
}

TruthTable tableFrom(int n, const QByteArray& bytes) {
    std::vector<Word> words(bytes.size() / sizeof(Word) + 1);
    std::memcpy(words.data(), bytes.constData(), bytes.size());
    return {n, words};
}

QByteArray identityOf(const TruthTable& f) {
    return QCryptographicHash::hash(static_cast<char>(f.variables()) + bytesOf(f),
                                    QCryptographicHash::Sha256);
}

Verdict verdictClassOf(const Analysis& analysis) {
    if (analysis.selfDual) return Verdict::SelfDual;
    if (analysis.antiSelfDual) return Verdict::AntiSelfDual;
    return analysis.bent() ? Verdict::OtherBent : Verdict::NotBent;
}

std::string sourceOf(const Entry& entry) {
    if (const auto& settings = entry.settings) {
        // The verdict has a column of its own, and any other goal can be searched for here.
        const Problem& problem = settings->problem;
        return fmt::format("{}, {}, seed {}{}", kindOf(*settings), nameOf(settings->method.preset),
                           settings->seed,
                           problem.goal.isTargetAlone() ? "" : ", for " + goalText(problem.goal));
    }
    return entry.origin.empty() ? "imported" : shortened(entry.origin, 120);
}

std::string provenanceOf(const Entry& entry) {
    Json json = Json::object();
    addGenome(json, entry.genome, entry.variables());
    if (!entry.symmetry.empty()) json["symmetry"] = toJson(entry.symmetry);
    if (entry.settings) json["settings"] = toJson(*entry.settings);
    if (!entry.origin.empty()) json["origin"] = entry.origin;
    return json.dump(-1, ' ', false, Json::error_handler_t::replace);
}

void readProvenance(std::string_view text, Entry& entry) {
    const Json json = parseJson(text);
    const int n = entry.function.variables();
    entry.genome = genomeIn(json, entry.variables());
    if (json.contains("symmetry"))
        entry.symmetry = symmetryFromJson(listMember(json, "symmetry"), n);
    if (json.contains("settings")) entry.settings = settingsFromJson(json["settings"]);
    entry.origin = optionalField<std::string>(json, "origin").value_or("");
}

}  // namespace bentscope::ui
