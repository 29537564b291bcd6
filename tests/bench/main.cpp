#include <fstream>

#include <QApplication>

#include <malloc.h>

#include "tests/bench/bench.h"

namespace bentscope::bench {
namespace {

double statusMegabytes(std::string_view key) {
    std::ifstream status("/proc/self/status");
    double kilobytes = 0;
    for (std::string word; status >> word;)
        if (word == key) status >> kilobytes;
    return kilobytes * 1024 / 1e6;
}

struct Benchmark {
    const char* name;
    void (*run)();
    bool byDefault;
};

constexpr auto kBenchmarks = std::to_array<Benchmark>({
    {"rate", evaluationRates, true},
    {"simd", simdRates, true},
    {"solve", solveTimes, true},
    {"degree", highDegrees, true},
    {"tabu-step", tabuStepRates, true},
    {"all-flips", allFlipsRates, true},
    {"construct", constructions, true},
    {"cartesian", circuitsBesideTrees, true},
    {"analysis", analysisTimes, true},
    {"properties", propertyTimes, true},
    {"census", censusTimes, true},
    {"symmetry", symmetryTimes, true},
    {"classes", classTimes, true},
    {"invariants", invariantTimes, true},
    {"study", studyTimes, true},
    {"window", windowTimes, true},
    {"kept-runs", keptRunTimes, true},
    {"atlas-page", atlasPageTimes, true},
    {"confirm-census", confirmCensus, false},
    {"atlas-normality", atlasNormality, false},
    {"tune", presetNeighbours, false},
    {"confirm", confirmSolveTimes, false},
    {"large", largeSolveTimes, false},
    {"goals", goalTimes, false},
    {"records", recordTimes, false},
    {"easy-goals", easyGoalTimes, false},
    {"starts", startTimes, false},
    {"known-goals", knownGoalTimes, false},
    {"hard-goals", hardGoalTimes, false},
    {"stop", stopTimes, false},
    {"large-degree", largeDegrees, false},
    {"large-classes", largeClassTimes, false},
    {"reach", reachOfMethods, false},
    {"library-lock", libraryLockTimes, false},
    {"memory", memoryOverTenMinutes, false},
});

}  // namespace

void report(std::string_view what, std::string_view figure) {
    fmt::print("  {:<46} {}\n", what, figure);
    std::fflush(stdout);
}

void reportDelay(std::string_view what, double seconds, int barMilliseconds) {
    report(what, fmt::format("{:.0f} ms (bar: {} ms{})", 1000 * seconds, barMilliseconds,
                             1000 * seconds < barMilliseconds ? "" : ", MISSED"));
}

double megabytesNow() {
    return statusMegabytes("VmRSS:");
}

double peakMegabytes() {
    const double peak = statusMegabytes("VmHWM:");
    ::malloc_trim(0);
    std::ofstream("/proc/self/clear_refs") << "5";
    return peak;
}

}  // namespace bentscope::bench

int main(int argc, char** argv) {
    using bentscope::bench::kBenchmarks;
    qputenv("QT_QPA_PLATFORM", "offscreen");
    qputenv("QT_LOGGING_RULES", "default.warning=false");
    const QApplication application(argc, argv);
    const QStringList wanted = QApplication::arguments().mid(1);
    QStringList known;
    for (const auto& benchmark : kBenchmarks) known << benchmark.name;
    if (!std::ranges::all_of(wanted, [&](const QString& name) { return known.contains(name); })) {
        std::fputs(qPrintable("The benchmarks are: " + known.join(", ") + '\n'), stderr);
        return 2;
    }
    for (const auto& benchmark : kBenchmarks) {
        if (wanted.isEmpty() ? !benchmark.byDefault : !wanted.contains(benchmark.name)) continue;
        std::puts(benchmark.name);
        benchmark.run();
    }
    return 0;
}
