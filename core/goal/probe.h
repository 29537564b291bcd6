#pragma once

#include "core/kernel/transform.h"

namespace bentscope {

/// The function that a search is scoring, with its transforms made once and only on demand. The
/// members that give a `double` are the gauges of the table of properties. They decide nothing.
class Probe {
public:
    explicit Probe(int n) : n_(n), transform_(n) {}

    /// The words and the control must last for as long as this function is probed.
    void look(std::span<const Word> table, const Control& control);
    const Control& control() const { return *control_; }

    TruthTable function() const { return {n_, table_}; }
    std::span<const std::int32_t> spectrum();
    /// The autocorrelation.
    const Spectrum& shifts();
    /// The number of spectrum values that the target wants.
    std::uint32_t matches(Target target);

    double nearness(Target target);
    double balance() { return 1 - std::abs(spectrum()[0]) / static_cast<double>(rowCount(n_)); }
    double negaFlatness();
    double homogeneity();
    double rotationAgreement();
    /// The fraction rises as fewer values lie at the peak.
    double nonlinearity();
    double degree();
    double absoluteIndicator();
    double plateauShare();
    double linearStructures();
    /// The fraction falls as the rarest value grows rarer.
    double spectrumValues();

    /// Of the tree or circuit behind the function, for the caller to set.
    double gates = 0;

private:
    /// How many terms the ANF has of each degree.
    const std::vector<Row>& termsByDegree();

    int n_;
    std::span<const Word> table_;
    const Control* control_ = nullptr;
    FastSpectrum transform_;
    std::span<const std::int32_t> spectrum_;
    Spectrum shifts_;
    std::vector<Row> termsByDegree_;
    /// `negaTwist`, and a transform for f plus it.
    std::optional<std::pair<TruthTable, FastSpectrum>> twist_;
};

/// A gauge too: the weight up to which these values are zero, counting from weight `first`.
double zeroOrder(std::span<const std::int32_t> values, int first);

}  // namespace bentscope
