#include "core/census/journal.h"

#include <fstream>

#include <fcntl.h>
#include <unistd.h>

#include "core/symmetry/description.h"

namespace bentscope {

Journal::Journal(Path path, const CensusRequest& request, Census& census, const CensusVisit& visit)
    : path_(std::move(path)),
      request_(fmt::format(R"(n = {}, goal "{}", group "{}", added linear {}, share {}/{}, {})",
                           request.n, goalText(request.goal), generatorsText(request.group),
                           request.addedLinear, request.shard.index, request.shard.count,
                           visit ? "listing its functions" : "only counting")) {
    if (isStandardOutput(path_)) throw Error("the checkpoint of a census must be a file");
    if (std::filesystem::exists(path_)) load(request.n, census, visit);
    if (!visit) return;
    // Lines past the checkpoint are found again.
    const auto kept = static_cast<off_t>(census.count() * (TruthTable(request.n).hex().size() + 1));
    list_.emplace(::open(listPath_.c_str(), O_WRONLY | O_CREAT | O_APPEND | O_CLOEXEC, 0666));
    if (list_->get() < 0 || ::ftruncate(list_->get(), kept) != 0) failOn("write", listPath_);
}

void Journal::load(int n, Census& census, const CensusVisit& visit) {
    const auto wantedHash = parseFile(path_, [&](std::string_view text) {
        const Json json = unseal(text, kCensusCheckpointFormat);
        if (const auto other = field<std::string>(json, "census"); other != request_)
            throw Error("it belongs to another census: {}", other);
        const auto fingerprint = field<std::uint64_t>(json, "fingerprint");
        if (std::exchange(census.fingerprint, fingerprint).value_or(fingerprint) != fingerprint)
            throw Error("it was made with another lattice basis, by another build");
        for (int degree = 0; const auto count : listField<std::uint64_t>(json, "by_degree"))
            if (++degree; count > 0) census.byDegree[degree - 1] = count;
        census.nodes = field<std::uint64_t>(json, "nodes");
        census.next.reset();
        if (json.contains("next")) census.next = listField<std::int64_t>(json, "next");
        return field<std::uint64_t>(json, "list_hash");
    });
    std::ifstream list(listPath_);
    std::string line;
    for (auto left = visit ? census.count() : 0; left > 0 && std::getline(list, line); --left) {
        if (!isHexadecimal(line) || line.size() != (rowCount(n) + 3) / 4) break;
        listHash_ = deriveSeed(listHash_, textHash(line));
        visit(TruthTable::fromHex(n, line));
    }
    if (listHash_ != wantedHash)
        throw Error("{} is missing or damaged, and the checkpoint needs it", listPath_.string());
}

void Journal::add(const TruthTable& f) {
    const std::string line = f.hex();
    listHash_ = deriveSeed(listHash_, textHash(line));
    unwritten_ += line + '\n';
    if (unwritten_.size() > 1 << 20) flush();
}

void Journal::flush() try {
    const std::string lines = std::exchange(unwritten_, {});
    if (!list_ || failedWrite_) return;
    list_->write(lines, listPath_);
    if (::fsync(list_->get()) != 0) failOn("write", listPath_);
} catch (const Error& error) {
    failedWrite_ = error;
}

void Journal::save(Census& census) try {
    flush();
    census.failedSave = failedWrite_;
    if (failedWrite_) return;
    std::vector<std::uint64_t> byDegree(kMaxCensusVariables + 1);
    for (const auto& [degree, count] : census.byDegree) byDegree.at(degree) = count;
    Json json = stamp(kCensusCheckpointFormat);
    json.update({{"census", request_},
                 {"fingerprint", census.fingerprint.value()},
                 {"by_degree", byDegree},
                 {"nodes", census.nodes},
                 {"list_hash", listHash_}});
    if (census.next) json["next"] = *census.next;
    writeFile(path_, seal(std::move(json)));
} catch (const Error& error) {
    census.failedSave = error;
}

}  // namespace bentscope
