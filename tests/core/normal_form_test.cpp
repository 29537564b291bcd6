#include "core/construction/proof.h"
#include "core/formats/write/construction_export.h"
#include "core/tree/tree.h"
#include "tests/core/helpers.h"

namespace bentscope::test {
namespace {

TruthTable ruleFrom(std::string_view tree, const ConstructionSettings& settings = {}) {
    return ruleOf(parseTree(tree, terminalNames(settings)), settings);
}

std::string latexOfRule(std::string_view tree, const ConstructionSettings& settings) {
    const TruthTable rule = ruleFrom(tree, settings);
    return ruleLatex(rule, settings.seeds, Target::SelfDual,
                     putToTest(rule, settings, Target::SelfDual));
}

}  // namespace

TEST(NormalForm, IsTheSameForEveryTreeOfARule) {
    for (const char* tree : {"IF(XOR(x0,x1),XOR(f2,x1),f0)",
                             "IF(x0,IF(x1,f0,f2),IF(x1,NOT(f2),XOR(f0,XOR(f3,f3))))"}) {
        EXPECT_EQ(blocksText(blocksOf(ruleFrom(tree)).value()), "(f0, f2, f2 + 1, f0)");
        EXPECT_EQ(ruleAnf(ruleFrom(tree)), "f0*x0 + f0*x1 + f2*x0 + f2*x1 + x0*x1 + f0 + x1");
    }
    EXPECT_FALSE(blocksOf(ruleFrom("IF(x0,AND(f0,f1),f0)")));
}

TEST(NormalForm, NamesTheKnownConstructions) {
    const auto known = [](std::string_view tree, const ConstructionSettings& settings) {
        return knownRuleOf(ruleFrom(tree, settings), settings.seeds);
    };
    EXPECT_EQ(known("XNOR(f3,AND(x0,x1))", {}), KnownRule::DirectSum);
    EXPECT_EQ(known("XOR(f1,g2)", {.second = 4}), KnownRule::DirectSum);
    EXPECT_EQ(known("XOR(g0,IF(XOR(g0,g1),f1,f0))", {.second = 4}), KnownRule::IndirectSum);
    EXPECT_EQ(known("XOR(g3,IF(XNOR(g1,g3),NOT(f0),f2))", {.second = 4}), KnownRule::IndirectSum);
    EXPECT_EQ(known("IF(XOR(x0,x1),f1,XOR(f0,x0))", {.seeds = SeedFunctionKind::BentAndDual}),
              KnownRule::BesideItsDual);
    EXPECT_EQ(known("IF(x0,IF(x1,NOT(f3),f1),IF(x1,f2,f0))", {}), KnownRule::None);
    EXPECT_EQ(known("XOR(f0,x0)", {}), KnownRule::None);
}

TEST(NormalForm, ExportsAProofOnlyOfWhatIsProved) {
    const std::string blocks =
        latexOfRule("IF(XOR(x0,x1),XOR(f2,x1),f0)", {.seeds = SeedFunctionKind::Mixed});
    EXPECT_TRUE(mentions(blocks, "H = (F_0, F_2, -F_2, F_0)"));
    EXPECT_TRUE(mentions(blocks, R"(\frac{1}{2}(F_0 + F_2 + F_2 - F_0) & = & F_2)"));
    EXPECT_TRUE(mentions(latexOfRule("XOR(g0,IF(XOR(g0,g1),f1,f0))", {.second = 4}),
                         "2H = F_0 G_0 + F_1 G_0 + F_0 G_1 - F_1 G_1"));
    const std::string refuted = latexOfRule("IF(XOR(x0,x1),XOR(f2,x1),f0)", {});
    EXPECT_TRUE(mentions(refuted, "counterexample"));
    EXPECT_FALSE(mentions(refuted, "Proof"));
}

}  // namespace bentscope::test
