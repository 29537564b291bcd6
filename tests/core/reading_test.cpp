#include "core/formats/read/reading.h"

#include "core/boolean/anf.h"
#include "core/formats/write/writing.h"
#include "core/support/scanning.h"
#include "tests/core/helpers.h"

namespace bentscope::test {
namespace {

/// The functions as "n:hex", or "refused"; and the error, or the warnings but for the bit order's.
struct Outcome {
    std::string functions;
    std::string messages;
};

std::string spelledOut(const std::vector<Entry>& entries) {
    std::string text;
    for (const Entry& entry : entries)
        text += fmt::format("{}{}:{}", text.empty() ? "" : " ", entry.function.variables(),
                            entry.function.hex());
    return text;
}

std::string withOptions(std::string_view message) {
    return spelled(message, [](const Mention& named) {
        return (named.key == "n" ? "-" : "--") + named.key + (named.value.empty() ? "" : " ") +
               named.value;
    });
}

Outcome outcomeOf(std::string_view text, const ReadOptions& options = {}, const Path& name = {}) {
    try {
        Reading reading = readText(text, options, name);
        std::erase_if(reading.warnings,
                      [](const auto& each) { return contains(each, "other bit order"); });
        return {spelledOut(reading.entries),
                withOptions(fmt::format("{}", fmt::join(reading.warnings, "\n")))};
    } catch (const Error& error) {
        return {"refused", withOptions(error.what())};
    }
}

ReadOptions readOptionsIn(std::string_view words) {
    ReadOptions options;
    for (auto name = takeToken(words); !name.empty(); name = takeToken(words)) {
        const std::string_view value = takeToken(words);
        if (name == "-n") options.n = numberIn(value);
        if (name == "--format") options.notation = parseName<Notation>(value, name);
        if (name == "--layout") options.layout = parseName<Layout>(value, name);
        if (name == "--column") options.column = value;
        if (name == "--match") options.match = value;
    }
    return options;
}

/// Wraps known functions in what people and programs put around them.
class Disguise {
public:
    explicit Disguise(std::uint64_t seed) : random_(seed) {}

    std::string wrap(const std::vector<Entry>& entries) {
        const int notation = random_.below(9);
        const std::string gap = oneOf({"\t", ",", ", ", ";", " ", "   ", " | ", " & "});
        const int before = random_.below(7);
        const int after = random_.below(7);
        std::string text = noise();
        for (std::size_t i = 0; i < entries.size(); ++i) {
            // One draw a statement, so that every compiler makes them in the same order.
            const std::string end = tail(after, gap);
            text += lead(before, i, gap) + spell(entries[i], notation) + end + '\n';
            if (random_.chance(0.3)) text += noise();
        }
        return text;
    }

private:
    std::string oneOf(std::initializer_list<std::string> texts) {
        return texts.begin()[random_.below(texts.size())];
    }

    std::string number() {
        return oneOf({"0", "1", "10", "1000", "1024", "2024", "10000000", "0.5", "-1",
                      std::to_string(random_.below(100)), std::to_string(random_.below(100'000))});
    }

    std::string statistics() {
        const std::string mean = number();
        return fmt::format("max: {}  avg: {}", number(), mean);
    }

    std::string noise() {
        std::string text;
        while (random_.chance(0.6))
            text += oneOf({"Results", "Self-dual bent functions", "", "--------", "# x0 is unused",
                           "Table 2: a list of classes", "Generation: " + number(),
                           "Best fitness = " + number(), "2024-05-17 09:30:00 started",
                           statistics(), "Done after " + number() + " evaluations",
                           "See the appendix (page " + number() + ").", "seed " + number(),
                           "Best of run:", "% checked", "Walsh: 4 4 -4 4", "balanced: false"}) +
                    '\n';
        return text;
    }

    std::string lead(int style, std::size_t index, const std::string& gap) {
        switch (style) {
            case 0: return std::to_string(index) + gap;
            case 1: return fmt::format("{}. ", index + 1);
            case 2: return fmt::format("f{} = ", index + 1);
            case 3: return fmt::format("gen={} best: ", number());
            case 4: return oneOf({"alpha", "beta", "first", "new"}) + gap;
            default: return "";
        }
    }

    std::string tail(int style, const std::string& gap) {
        switch (style) {
            case 0: return gap + number();
            case 1: return gap + oneOf({"true", "false"});
            case 2: return gap + oneOf({"bent", "bad", "ok", "self-dual"});
            case 3: return " nl=" + number();
            case 4: return "  # " + number();
            default: return "";
        }
    }

    static std::string spell(const Entry& entry, int notation) {
        const TruthTable& f = entry.function;
        const auto values = [&](std::string_view zero, std::string_view one, std::string_view gap) {
            std::vector<std::string_view> words;
            words.reserve(f.size());
            for (Row x = 0; x < f.size(); ++x) words.push_back(f[x] ? one : zero);
            return fmt::format("{}", fmt::join(words, gap));
        };
        switch (notation) {
            case 0: return f.hex();
            case 1: return "0x" + f.hex();
            case 2: return values("0", "1", "");
            case 3: return '[' + values("0", "1", ", ") + ']';
            case 4: return values("1", "-1", " ");
            case 5: return anfText(monomials(moebius(f)));
            case 6: return anfText(monomials(moebius(f)), {.times = "", .plus = "+"});
            default:
                return std::string(trimmed(
                    writeEntries({&entry, 1}, notation == 7 ? Notation::Tree : Notation::Ecf)));
        }
    }

    Random random_;
};

}  // namespace

/// A case is a line "=== functions | options | part of a message" and the text below it.
/// Where no message is given, there must be none.
class ReadingCases : public ::testing::TestWithParam<const char*> {};

TEST_P(ReadingCases, GiveTheirFunctionsOrTheirMessage) {
    const std::string file = readFile(Path(FIXTURES) / "reading" / GetParam());
    ASSERT_TRUE(file.starts_with("=== "));
    for (std::string_view rest = file; !rest.empty();) {
        std::string_view head = takeLine(rest).substr(4);
        const std::string_view text =
            rest.substr(0, std::min(rest.size() - 1, rest.find("\n=== ")) + 1);
        rest.remove_prefix(text.size());
        const std::string_view functions = trimmed(takeToken(head, "|"));
        const Outcome outcome = outcomeOf(text, readOptionsIn(takeToken(head, "|")));
        const std::string_view message = trimmed(takeToken(head, "|"));
        EXPECT_EQ(outcome.functions, functions) << text << outcome.messages;
        EXPECT_EQ(outcome.messages.empty(), message.empty()) << text << outcome.messages;
        EXPECT_TRUE(mentions(outcome.messages, message)) << text;
    }
}

INSTANTIATE_TEST_SUITE_P(Reading, ReadingCases,
                         ::testing::Values("columns.txt", "formulas.txt", "logs.txt", "matches.txt",
                                           "numbers.txt", "options.txt", "picks.txt",
                                           "programs.txt", "sizes.txt", "trees.txt", "whole.txt"));

TEST(Reading, KnownFunctionsInDisguiseComeBackOrAreRefused) {
    constexpr int kRounds = 3000;
    int right = 0;
    for (int seed = 1; seed <= kRounds; ++seed) {
        Random random(seed);
        const int n = 4 + random.below(2);
        std::vector<Entry> entries(1 + random.below(4));
        for (Entry& entry : entries) {
            // A formula shows its size only by its highest variable.
            do entry.function = randomTable(n, random);
            while (!moebius(entry.function)[rowCount(n) - 1]);
        }
        const std::string text = Disguise(random.below(1 << 30)).wrap(entries);
        const Outcome outcome = outcomeOf(text);
        right += outcome.functions == spelledOut(entries) ? 1 : 0;
        // A function may be missing if its line is reported, but none may be wrong.
        std::string_view given = outcome.functions;
        bool isComplete = true;
        for (const Entry& entry : entries) {
            std::string_view rest = given;
            const bool isNext = takeToken(rest) == spelledOut({entry});
            isComplete &= isNext;
            if (isNext) given = rest;
        }
        EXPECT_TRUE(given == "refused" ||
                    (given.empty() && (isComplete || contains(outcome.messages, "skipped"))))
            << "seed " << seed << " gave " << outcome.functions << " for " << spelledOut(entries)
            << ":\n"
            << text << outcome.messages;
    }
    // Refusing everything would pass the above.
    EXPECT_GE(right, kRounds * 9 / 10);
    RecordProperty("right", right);
}

TEST(Reading, AccountsForEveryLine) {
    const Reading reading =
        readText("Résultats\n\n# note\nn = 4\nseed: 7\nf = x₁x₂ ⊕\n  x₃x₄ (bent)\n42\n");
    std::vector<std::string> fates;
    fates.reserve(reading.passages.size());
    for (const Passage& passage : reading.passages)
        fates.push_back(fmt::format("{}-{} {}", passage.first, passage.last, nameOf(passage.fate)));
    EXPECT_EQ(fates, (std::vector<std::string>{"1-1 text", "2-2 blank", "3-3 comment", "4-4 size",
                                               "5-5 numbers", "6-7 read", "8-8 skipped"}));
    ASSERT_EQ(reading.taken.size(), 1U);
    EXPECT_EQ(
        reading.text.substr(reading.taken[0].begin, reading.taken[0].end - reading.taken[0].begin),
        "x₁x₂ ⊕\n  x₃x₄");
}

TEST(Reading, AdvisesOnlyOptionsThatHelp) {
    EXPECT_FALSE(contains(outcomeOf("00010").messages, "--layout"));
    const std::string joinable = outcomeOf("000\n10001\n000\n11110").messages;
    EXPECT_TRUE(mentions(joinable, "--layout joined"));
    EXPECT_FALSE(contains(joinable, "--layout columns"));
}

TEST(Reading, TakesAFileNameAndNumPyArraysForWhatTheyAre) {
    EXPECT_EQ(outcomeOf("[[0]\n[1]\n[1]\n[0]]", {}, "sum.anf").functions, "2:6");
    EXPECT_EQ(outcomeOf("[[1]\n[0]\n[0]\n[0]]", {}, "one.anf").functions, "2:f");
    EXPECT_EQ(outcomeOf("[[1]\n[0]\n[0]\n[0]]", {}, "nor.tt").functions, "2:1");
    const auto npy = [](std::string_view type, std::string_view order, std::string_view shape,
                        const std::vector<char>& data) {
        const std::string header = fmt::format(
            "{{'descr': '{}', 'fortran_order': {}, 'shape': ({}), }}\n", type, order, shape);
        return std::string{'\x93', 'N', 'U', 'M', 'P', 'Y', 1, 0, static_cast<char>(header.size()),
                           0} +
               header + std::string(data.begin(), data.end());
    };
    const auto minus = static_cast<char>(-1);
    EXPECT_EQ(outcomeOf(npy("<i2", "False", "4,", {1, 0, 1, 0, 1, 0, minus, minus})).functions,
              "2:8");
    EXPECT_EQ(outcomeOf(npy("|b1", "False", "2, 4", {0, 0, 0, 1, 0, 1, 1, 1})).functions,
              "2:8 2:e");
    EXPECT_EQ(outcomeOf(npy("|u1", "True", "2, 4", {0, 0, 0, 1, 0, 1, 1, 1})).functions, "2:8 2:e");
    EXPECT_TRUE(mentions(outcomeOf(npy("|u1", "False", "4,", {0, 1})).messages, "cut short"));
}

}  // namespace bentscope::test
