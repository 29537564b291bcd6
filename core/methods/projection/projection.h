#pragma once

#include <optional>

#include "core/kernel/relaxation.h"
#include "core/methods/attempt.h"

namespace bentscope {

/// Relaxed reflect-reflect between the sign vectors and the mirror's eigenspace, with one
/// unknown for each orbit of a symmetry.
class Projection final : public Attempt {
public:
    Projection(const Settings& settings, const Symmetry& symmetry, Random random,
               const Control& control = {});

    Step step(std::uint64_t room, const Control& control) override;
    Candidate latest() override;
    Candidate glimpse() override;
    Score meanScore() const override;
    Json save() const override;
    void load(const Json& json) override;

private:
    std::vector<Word> genes() const;
    void setSigns(std::span<const Word> genes);
    void transformAfresh();

    const Settings& settings_;
    Symmetry symmetry_;
    Orbits orbits_;
    /// Absent when there are too many orbits; each step then takes a whole transform.
    std::optional<OrbitMatrix> matrix_;
    Relaxation state_;
};

}  // namespace bentscope
