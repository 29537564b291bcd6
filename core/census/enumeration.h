#pragma once

#include <list>

#include "core/census/census.h"
#include "core/census/lattice.h"
#include "core/kernel/branching.h"

namespace bentscope {

/// The tree that has every vector of signs of the coset, with its spectrum in range, among its
/// leaves. Empty if the basis is too skew for doubles. `cutsBySigns` is in vain for a diagonal one.
std::optional<SignTree> signTreeOf(const Coset& coset, const Orbits& orbits,
                                   std::span<const SpectrumValue> spectrum, bool cutsBySigns,
                                   const Control& control);

/// The functions of a request, in an order that the number of jobs does not change. It has chosen
/// its tree, and estimated it, once it is made.
class Enumeration {
public:
    /// The goal must be one that a function meets by itself: each max or min has been settled.
    Enumeration(const CensusRequest& request, const Control& control);

    /// On one core, for the request's share.
    double seconds() const { return seconds_; }
    double nodes() const { return nodes_; }
    /// Shares and checkpoints fit together only if this is the same.
    std::uint64_t fingerprint() const;
    /// Set if there is no function, for a reason that takes no enumeration.
    const std::string& whyNone() const { return whyNone_; }

    /// Goes on for a moment from where `state` stands, which is where the last step left it or
    /// any earlier enumeration of the same fingerprint. A stop ends it early.
    void step(CensusState& state, const Control& control, const CensusVisit& visit);

private:
    struct Find {
        std::vector<Word> genes;
        int degree;
    };
    /// A subtree. Once walked, it waits with its finds until all before it have been.
    struct Piece {
        Branch branch;
        bool isWalked = false;
        std::uint64_t nodes = 0;
        std::vector<Find> finds{};
    };

    void choose(const Conditions& conditions, const Control& control);
    bool consider(const Coset& coset, std::span<const SpectrumValue> spectrum, bool isReduced,
                  const Control& control);
    /// Returns the pieces that are left below it.
    std::list<Piece> walk(Piece& piece, const Control& control) const;
    std::list<Piece> piecesOf(std::vector<Walk::Node> nodes) const;
    void test(const Branch& leaf, std::vector<Find>& finds, const Control& control) const;

    CensusRequest request_;
    Orbits orbits_;
    TruthTable added_;
    std::string whyNone_;
    /// Whether each leaf stands for its complement too.
    bool isHalved_ = false;
    Coset coset_;
    SignTree tree_;
    double nodes_ = 0;
    double seconds_ = 0;
    /// The nodes of this depth are dealt out among the shares.
    std::size_t sharedDepth_ = 0;
    std::list<Piece> pieces_;
};

}  // namespace bentscope
