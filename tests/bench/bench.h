#pragma once

#include <chrono>
#include <string_view>

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace bentscope::bench {

template <class Work>
double secondsOf(Work work) {
    const auto start = std::chrono::steady_clock::now();
    work();
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start).count();
}

void report(std::string_view what, std::string_view figure);
/// Says whether `seconds` is under the bar.
void reportDelay(std::string_view what, double seconds, int barMilliseconds);

/// Resident memory now, and at its highest since the last call of `peakMegabytes`.
double megabytesNow();
double peakMegabytes();

/// One evaluation as a textbook does it, with no tree: unpack, transform in int32, take fit2.
double baselineSeconds(int n);

void evaluationRates();
void simdRates();
void solveTimes();
void presetNeighbours();
void confirmSolveTimes();
void largeSolveTimes();
void highDegrees();
void largeDegrees();
void tabuStepRates();
void allFlipsRates();
void goalTimes();
void recordTimes();
void easyGoalTimes();
void startTimes();
void knownGoalTimes();
void hardGoalTimes();
void stopTimes();
void constructions();
void circuitsBesideTrees();
void analysisTimes();
void propertyTimes();
void atlasNormality();
void censusTimes();
void confirmCensus();
void symmetryTimes();
void classTimes();
void largeClassTimes();
void invariantTimes();
void reachOfMethods();
void studyTimes();
void windowTimes();
void keptRunTimes();
void atlasPageTimes();
void libraryLockTimes();
void memoryOverTenMinutes();

}  // namespace bentscope::bench
