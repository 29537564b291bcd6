#include "core/formats/census_job.h"

#include "core/census/journal.h"
#include "core/formats/write/function_json.h"
#include "core/search/limits.h"

namespace bentscope {
namespace {

CensusRequest censusOf(const CensusJob& job) {
    const Request& given = job.settings;
    CensusRequest request{given.n, given.goal.value_or(Goal()), given.group,
                          given.addedLinear.value_or(0)};
    requireWithin(setting("n"), given.n, 1, kMaxCensusVariables);
    if (given.target || !given.goal)
        request.goal.add(clauseOf(given.target.value_or(kUsualTarget)));
    if (job.maxDegree) request.goal.add({Property::Degree, Relation::AtMost, 1.0 * *job.maxDegree});
    if (!given.goal && given.n % 2 != 0)
        throw Error("n must be even for a {} function, not {}", nameOf(*request.goal.target()),
                    given.n);
    if (!given.goal && job.maxDegree.value_or(2) < 2)
        throw Error("no bent function has a degree below 2");
    const bool isGiven = !given.group.empty();
    const SymmetryKind kind =
        given.symmetry.value_or(isGiven ? SymmetryKind::Given : SymmetryKind::None);
    if (isGiven != (kind == SymmetryKind::Given) || (!isGiven && kind > SymmetryKind::Rotation))
        throw Error("a census takes one group: {}, {}, that of a file, or {}",
                    setting("symmetry", "none"), setting("symmetry", "rotation"), setting("group"));
    if (request.addedLinear != 0 && !isGiven)
        throw Error("{} goes with {}", setting("added_linear"), setting("group"));
    requireWithin(setting("added_linear"), request.addedLinear, Row{0}, rowCount(given.n) - 1);
    if (kind == SymmetryKind::Rotation) request.group = {LinearMap::rotation(given.n)};
    if (job.shard) {
        const Path file = job.checkpoint.value_or(job.output.value_or(""));
        request.shard = parseSharing(*job.shard).shardIn(file.parent_path());
    }
    return request;
}

/// "found.json" becomes "found.2-of-8.json".
std::optional<Path> ownFile(const std::optional<std::string>& name, const CensusJob& job,
                            Shard shard) {
    if (!name) return std::nullopt;
    Path path = *name;
    if (job.shard == "auto" && shard.count > 1 && !isStandardOutput(path))
        path.replace_extension(
            fmt::format("{}-of-{}{}", shard.index, shard.count, path.extension().string()));
    requireWritable(path);
    return path;
}

/// Whether it asks only how many functions meet a dual target, where a sum gives that.
bool isCountedBySum(const CensusJob& job, const CensusRequest& request) {
    Goal goal = request.goal;
    std::erase_if(goal.clauses, [](const Clause& clause) {
        return clause.property == Property::Degree && clause.relation == Relation::AtMost &&
               clause.value >= 4;
    });
    return job.countOnly && request.n == 8 && goal.isTargetAlone() && isDual(*goal.target()) &&
           request.group.empty() && request.shard.count == 1;
}

Json headOf(const CensusJob& job, const CensusRequest& request) {
    Json json = stamp(kFunctionsFormat);
    const bool isGiven = !job.settings.group.empty();
    json.update(
        {{"n", request.n},
         {"target", valueOrNull(request.goal.target())},
         {"symmetry", isGiven ? toJson(request.group)
                              : Json(nameOf(job.settings.symmetry.value_or(SymmetryKind::None)))},
         {"max_degree", valueOrNull(job.maxDegree)},
         {"goal", goalText(request.goal)}});
    if (isGiven) json["group"] = {{"added_linear", request.addedLinear}};
    if (job.shard) json["shard"] = fmt::format("{}/{}", request.shard.index, request.shard.count);
    return json;
}

Json outcomeOf(const CensusJob& job, const Census& census) {
    Json json{{"count", census.count()}};
    if (!job.countOnly) {
        Json& byDegree = json["by_degree"] = Json::object();
        for (const auto& [degree, share] : census.byDegree)
            byDegree[std::to_string(degree)] = share;
    }
    json["complete"] = census.isComplete();
    if (!census.whyNone.empty()) json["reason"] = census.whyNone;
    if (job.shard && census.fingerprint)
        json["fingerprint"] = fmt::format("{:016x}", *census.fingerprint);
    return json;
}

}  // namespace

Census runCensus(const CensusJob& job, CensusOptions options, const Control& control,
                 Json& summary) {
    requireSeconds(job.seconds);
    requireJobs(control.jobs());
    const CensusRequest request = censusOf(job);
    const std::optional<Path> output = ownFile(job.output, job, request.shard);
    options.checkpoint = ownFile(job.checkpoint, job, request.shard);
    if (output && options.checkpoint &&
        (isSameFile(*output, *options.checkpoint) ||
         isSameFile(*output, Journal::listBeside(*options.checkpoint))))
        throw Error("the checkpoint, its list and the output must be different files");
    if (options.checkpoint && isCountedBySum(job, request))
        throw Error("this count is one sum of about a minute, and takes no {}",
                    setting("checkpoint"));
    if (!job.seconds && !job.shard) options.mostSeconds = kYear;
    const Control timed = control.within(job.seconds);
    summary = headOf(job, request);
    std::optional<Census> census;
    const auto take = [&] {
        if (!isCountedBySum(job, request)) return takeCensus(request, options, timed);
        Census counted;
        try {
            counted.byDegree[0] = countDuals(request.n, *request.goal.target(), timed);
            counted.next.reset();
        } catch (const Halted&) {
            // It has no count so far, so a stop by the user gives nothing.
            control.check();
        }
        return counted;
    };
    const auto write = [&](const Append& append) {
        JsonStream stream(summary, job.countOnly ? nullptr : "functions", append);
        // A long list of ANFs would be too large to read back.
        const Detail detail = request.n <= 8 ? Detail::Usual : Detail::Brief;
        std::exception_ptr failure;
        if (!job.countOnly)
            options.visit = [&, also = options.visit](const TruthTable& f) {
                if (also) also(f);
                try {
                    if (!failure) stream.add(functionJson(Analysis(f), detail));
                } catch (const Error&) {
                    failure = std::current_exception();
                }
            };
        census = take();
        if (failure) std::rethrow_exception(failure);
        stream.finish(outcomeOf(job, *census));
    };
    try {
        if (output) writeInParts(*output, write);
    } catch (const Error& error) {
        if (!census) throw;
        census->failedSave = error;
    }
    if (!output) census = take();
    summary.update(outcomeOf(job, *census));
    return *census;
}

}  // namespace bentscope
