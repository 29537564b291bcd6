#include "core/formats/read/reading.h"
#include "core/formats/write/writing.h"
#include "core/support/scanning.h"
#include "tests/cli/shell.h"

namespace bentscope::test {
namespace {

class Gates : public Shell {
protected:
    /// Every row, as Icarus simulates the Verilog and as the compiled C computes it.
    void expectProgramsCompute(const Entry& entry) const {
        const TruthTable& f = entry.function;
        std::string rows;
        for (Row x = 0; x < f.size(); ++x) rows += f[x] ? '1' : '0';
        writeFile(scratch_ / "f.v", writeEntries({&entry, 1}, Notation::Verilog));
        writeFile(
            scratch_ / "bench.v",
            fmt::format("module bench; reg [{}:0] x; wire y; integer i; f tested(.x(x), .f(y));\n"
                        "initial for (i = 0; i < {}; i = i + 1) begin x = i; #1 $write(\"%b\", y); "
                        "end\nendmodule\n",
                        f.variables() - 1, f.size()));
        const Finished simulated = sh("iverilog -g2001 -Wall -o bench bench.v f.v && vvp bench");
        EXPECT_EQ(simulated.out + simulated.err, rows) << read("f.v");
        writeFile(scratch_ / "f.c", writeEntries({&entry, 1}, Notation::C));
        writeFile(scratch_ / "main.c",
                  fmt::format("#include <stdio.h>\n#include \"f.c\"\nint main(void) {{ for "
                              "(uint32_t x = 0; x < {}; ++x) putchar('0' + f(x)); }}\n",
                              f.size()));
        const Finished run =
            sh(C_COMPILER " -x c -std=c99 -Wall -Wextra -Wconversion -Werror main.c -o f && ./f");
        EXPECT_EQ(run.out + run.err, rows) << read("f.c");
    }
};

TEST_F(Gates, AreCountedOnceEachWithNotAsNoneAndIfAsThree) {
    for (const auto& [tree, gates] : {std::pair{"NOT(NOT(x2))", 0},
                                      {"IF(x1,x2,NOT(x3))", 3},
                                      {"XOR(AND(x1,x2),OR(AND(x2,x1),x3))", 3},
                                      {"XNOR(AND2(x1,x2),AND2(x2,x1))", 3}}) {
        const Json json =
            sh(fmt::format("echo '{}' | bentscope-cli analyze - --json --goal 'gates <= 2'", tree))
                .json()["functions"][0];
        EXPECT_EQ(json["gates"], gates) << tree;
        EXPECT_EQ(json["goal"][0]["holds"], gates <= 2);
    }
    const Finished table = sh("echo 0x7888 | bentscope-cli convert - --to hex --goal 'gates <= 9'");
    EXPECT_EQ(table.code, 1);
    EXPECT_TRUE(mentions(table.err, "known only for a tree or circuit"));
}

TEST_F(Gates, TheFewestForABentFunctionAreFoundAndWrittenOneByOne) {
    for (const char* method :
         {"", "--method tree", "--method cartesian", "--method tree --preset paper"}) {
        const Json found =
            cli(fmt::format(
                    "search -n 6 --goal 'bent, min gates' --seed 1 --json --output f.json {}",
                    method))
                .json();
        EXPECT_EQ(found["gates"], 5) << method;
        EXPECT_EQ(found["goal"][1]["value"], 5);
        expectProgramsCompute(readFunctions(scratch_ / "f.json").entries.at(0));
        EXPECT_EQ(std::ranges::count_if(read("f.v"), [](char c) { return isOneOf(c, "&|^"); }), 5);
    }
}

TEST_F(Gates, ALooseLimitLeavesALargeTargetEasy) {
    for (const int seed : {1, 2, 3})
        EXPECT_EQ(
            cli(fmt::format(
                    "search -n 12 --goal 'self-dual, gates <= 60' --evaluations 1000000 --seed {}",
                    seed))
                .code,
            0);
}

TEST_F(Gates, AFrontOfNonlinearityAgainstGatesIsThatOfSumsOfProducts) {
    ASSERT_EQ(cli("search -n 6 --goal 'max nonlinearity, min gates' --seed 1 --evaluations 1000000 "
                  "--output front.json")
                  .code,
              0);
    // k gates join k + 1 variables at most, and a bent function of those is the best.
    EXPECT_EQ(sh("bentscope-cli convert front.json --to csv | cut -d, -f2,3 | tr -d '\\r'").out,
              "nonlinearity,gates\n28,5\n24,3\n16,1\n0,0\n");
    EXPECT_EQ(sh("bentscope-cli convert front.json --to verilog --output all.v && iverilog all.v "
                 "&& grep -c '^module f[1-4](' all.v")
                  .out,
              "4\n");
}

TEST_F(Gates, AreRefusedWhereNoGenomeComputesTheFunction) {
    for (const auto& [options, reason] : {std::pair{"--method tabu", "cannot count gates"},
                                          {"--method bitstring", "cannot count gates"},
                                          {"--symmetry rotation", "under a symmetry"},
                                          {"--lift-from 4", "a lift cannot be used"}}) {
        const Finished run = cli(fmt::format("search -n 6 --goal 'bent, gates <= 9' {}", options));
        EXPECT_EQ(run.code, 2) << options;
        EXPECT_TRUE(mentions(run.err, reason));
    }
    EXPECT_TRUE(mentions(cli("census -n 4 --goal 'bent, gates <= 3'").err,
                         "known only for a tree or circuit"));
    const Json json =
        cli("search -n 6 --method tree --symmetry rotation --seed 1 --json --output f.json").json();
    EXPECT_FALSE(json.contains("gates"));
    expectProgramsCompute(readFunctions(scratch_ / "f.json").entries.at(0));
}

TEST_F(Gates, AnyFunctionIsWrittenAndItsNameStaysText) {
    for (const char* tree :
         {"IF(XNOR(x1,x4),AND2(x2,NOT(x3)),OR(x1,AND(x2,1)))", "NOT(0)", "NOT(x1)"})
        expectProgramsCompute(readText(tree, {.n = 4, .notation = Notation::Tree}).entries.at(0));
    Random random(1);
    for (const int n : {1, 2, 5, 10, 17}) expectProgramsCompute({randomTable(n, random)});
    for (const char* name : {"*/ endmodule\n`error \r#error \\", "?\?/", "/* é \" %s {}"})
        expectProgramsCompute({TruthTable(3), name});
    EXPECT_TRUE(mentions(cli("analyze f.v").err, "a Verilog module, which cannot be read"));
}

}  // namespace
}  // namespace bentscope::test
