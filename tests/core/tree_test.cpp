#include "core/tree/tree.h"

#include <map>
#include <set>

#include "core/methods/bitstring/bitstring_method.h"
#include "core/methods/tree/variation.h"
#include "core/tree/simplify.h"
#include "tests/core/helpers.h"

namespace bentscope::test {
namespace {

Tree treeOf(std::string_view text) {
    return parseTree(text, variableNames(8));
}

std::set<std::string> childrenBy(Variation kind, std::string_view first, std::string_view second) {
    Forest forest(8);
    TreeVariation variation(forest, {8, 5, 5, 5});
    const TreeId mother = forest.add(treeOf(first));
    const TreeId father = forest.add(treeOf(second));
    Random random(1);
    std::set<std::string> children;
    for (int i = 0; i < 600; ++i)
        children.insert(treeText(forest.flatten(variation.cross(kind, mother, father, random)),
                                 variableNames(8)));
    return children;
}

}  // namespace

TEST(Tree, OperatorsHaveTheirTruthTables) {
    for (const auto& [text, hex] : {std::pair{"OR(x1,x2)", "ee"},
                                    {"XOR(x1,x2)", "66"},
                                    {"AND(x1,x2)", "88"},
                                    {"AND2(x1,x2)", "22"},
                                    {"XNOR(x1,x2)", "99"},
                                    {"NOT(x1)", "55"},
                                    {"IF(x1,x2,x3)", "d8"}})
        EXPECT_EQ(evaluate(treeOf(text), variableTables(3)).hex(), hex) << text;
}

TEST(Tree, VariationKeepsTreesWellFormedAndWithinTheRules) {
    Random random(2);
    const TreeRules rules{8, 5, 5, 5, 90};
    Forest forest(8);
    TreeVariation variation(forest, rules);
    std::vector<TreeId> trees(12);
    for (TreeId& tree : trees) tree = growTree(forest, {8, 3, 3, 3}, random);
    for (int i = 0; i < 2000; ++i) {
        TreeId child = variation.cross(static_cast<Variation>(i % kTreeCrossoverCount),
                                       trees[i % 12], trees[random.below(12)], random);
        if (i % 2 == 0) child = variation.mutate(child, random);
        // Parsing works out every size and height afresh.
        const Tree flat = forest.flatten(child);
        ASSERT_EQ(flat, treeOf(treeText(flat, variableNames(8))));
        ASSERT_LE(flat.front().height, rules.maxDepth);
        ASSERT_LE(flat.size(), rules.maxNodes);
        trees[random.below(12)] = child;
    }
}

TEST(Tree, AForestKeepsExactlyTheNodesOfTheTreesNamed) {
    Forest forest(8);
    forest.add(treeOf("OR(NOT(x7),x8)"));
    const TreeId shared = forest.add(treeOf("IF(x1,NOT(x2),x3)"));
    EXPECT_EQ(forest[forest.add(treeOf("AND(x1,IF(x1,NOT(x2),x3))"))].children[1], shared);
    std::array trees{forest.join(Op::Xor, shared, shared, shared), TreeId{4}, shared};
    forest.keepOnly(trees);
    EXPECT_EQ(forest.nodes().size(), 8U + 3);
    EXPECT_EQ(forest.flatten(trees[0]), treeOf("XOR(IF(x1,NOT(x2),x3),IF(x1,NOT(x2),x3))"));
    EXPECT_EQ(forest.flatten(trees[1]), treeOf("x5"));
    EXPECT_EQ(forest.flatten(trees[2]), treeOf("IF(x1,NOT(x2),x3)"));
    EXPECT_TRUE(mentions(errorOf([&] { forest.add(treeOf("OR(x1,1)")); }), "constant"));
}

TEST(Tree, EachCrossoverGivesExactlyItsChildren) {
    using Set = std::set<std::string>;
    const char* first = "AND(NOT(x1),x2)";
    const char* second = "OR(XOR(x3,x4),x5)";
    const Set onePoint{second, "AND(XOR(x3,x4),x2)", "AND(NOT(x1),x5)"};
    EXPECT_EQ(childrenBy(Variation::OnePoint, first, second), onePoint);
    Set samePath = onePoint;
    samePath.insert("AND(NOT(x3),x2)");
    EXPECT_EQ(childrenBy(Variation::ContextPreserving, first, second), samePath);
    // Two choices each for the root, the whole left subtree and the right leaf.
    EXPECT_EQ(childrenBy(Variation::Uniform, first, second).size(), 8U);
    EXPECT_EQ(childrenBy(Variation::Subtree, "x1", second),
              (Set{second, "XOR(x3,x4)", "x3", "x4", "x5"}));
    EXPECT_EQ(childrenBy(Variation::SizeFair, "x1", second), (Set{"x3", "x4", "x5"}));
}

TEST(Tree, SimplifyingDropsDeadBranchesAndKeepsTheFunction) {
    const auto pruning =
        simplify(treeOf("IF(x1,OR(x2,AND2(x3,x1)),XOR(x4,XOR(x5,x5)))"), variableTables(8)).value();
    EXPECT_EQ(treeText(pruning.simplified, variableNames(8)), "IF(x1,x2,x4)");
    EXPECT_EQ(std::ranges::count(pruning.dead, true), 6);
    Random random(3);
    for (int i = 0; i < 200; ++i) {
        const Tree tree = randomTree({5, 6, 6, 6}, random);
        const Tree simple = simplify(tree, variableTables(5)).value().simplified;
        ASSERT_EQ(evaluate(simple, variableTables(5)), evaluate(tree, variableTables(5)));
        ASSERT_LE(simple.size(), tree.size());
    }
}

TEST(Tree, TextHasALimitOfDepthAndDotEscapesItsCaption) {
    std::string deep;
    for (int i = 0; i < 100'000; ++i) deep += "NOT(";
    EXPECT_TRUE(mentions(errorOf([&] { treeOf(deep); }), "deeper than the limit"));
    EXPECT_TRUE(
        mentions(treeDot(treeOf("x1"), variableNames(1), R"(a"]; b\)"), R"(label="a\"]; b\\";)"));
}

TEST(Bitstring, ShufflingIsUniformAndStaysInItsRange) {
    Random random(4);
    std::map<std::vector<Word>, int> seen;
    for (int i = 0; i < 6000; ++i) {
        std::vector<Word> bits{0xc000000000000001, 0x8};
        shuffleBits(bits, 62, 66, random);
        ASSERT_EQ(bits[0] << 2, 4U);
        ASSERT_EQ(bits[1] >> 2, 2U);
        ++seen[bits];
    }
    // Two ones among four places: 1000 each, give or take five standard deviations.
    ASSERT_EQ(seen.size(), 6U);
    for (const auto& [bits, count] : seen) EXPECT_NEAR(count, 1000, 145);
}

}  // namespace bentscope::test
