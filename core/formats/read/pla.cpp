#include "core/formats/read/readers.h"
#include "core/formats/read/variable_columns.h"
#include "core/support/text.h"

namespace bentscope {
namespace {

class PlaReader {
public:
    explicit PlaReader(Source& source) : source_(source) {}

    void read(std::string_view text) {
        while (!text.empty() && !ended_) {
            const std::string_view whole = takeLine(text);
            const std::string_view line = trimmed(whole.substr(0, whole.find('#')));
            if (line.starts_with('.'))
                keyword(line);
            else if (!line.empty())
                cube(line);
        }
        const std::string_view end = std::string_view(source_.text).substr(source_.offsetOf(text));
        if (declaredCubes_.value_or(cubes_) != cubes_)
            source_.fail(end, fmt::format(".p promises {}, and there are {}",
                                          counted(*declaredCubes_, "cube"), cubes_));
        if (end.find_first_of("01") != kNowhere)
            source_.skip(trimmed(end), "it comes after .e, and a file holds one PLA");
        makeTables(end);
    }

private:
    void keyword(std::string_view line) {
        std::string_view rest = line;
        const std::string word = lowered(takeToken(rest));
        const auto count = [&] {
            const auto number = numberIn(trimmed(rest));
            if (!number || *number < 0) source_.fail(line, fmt::format("{} needs a count", word));
            return static_cast<std::size_t>(*number);
        };
        if (word == ".e" || word == ".end") {
            ended_ = true;
        } else if (word == ".p") {
            declaredCubes_ = count();
        } else if (cubes_ > 0) {
            source_.fail(line, fmt::format("{} must come before the cubes", shortened(word, 12)));
        } else if (word == ".i" || word == ".o") {
            (word == ".i" ? inputs_ : outputs_) = count();
        } else if (word == ".ilb" || word == ".ob") {
            for (auto name = takeToken(rest); !name.empty(); name = takeToken(rest))
                (word == ".ob" ? outputNames_ : inputNames_).push_back(name);
        } else if (word == ".type" &&
                   isAnyOf(trimmed(rest), names("f", "fd", "fr", "fdr", "esop"))) {
            exclusive_ = startsAs(trimmed(rest), "esop");
        } else {
            source_.fail(
                line,
                fmt::format(
                    "\"{}\" is not supported: only binary PLAs of type f, fd, fr, fdr or esop are",
                    shortened(line, 24)));
        }
    }

    void makeTables(std::string_view place) {
        if (!source_.reading.entries.empty()) return;
        if (inputs_ == 0 || outputs_ == 0)
            source_.fail(place, ".i and .o must come first, and be at least 1");
        for (std::size_t i = 0; i < outputs_; ++i) {
            source_.reserve(place, static_cast<int>(inputs_));
            source_.reading.entries.push_back(
                {TruthTable(static_cast<int>(inputs_)),
                 std::string(i < outputNames_.size() ? outputNames_[i] : "")});
        }
        if (inputNames_.size() == inputs_) positions_ = variablePositions(inputNames_);
        source_.namesVariables = !positions_.empty();
    }

    void cube(std::string_view line) {
        makeTables(line);
        ++cubes_;
        std::vector<const char*> marks;
        for (const char& c : line)
            if (!isOneOf(c, " \t|,;")) marks.push_back(&c);
        if (marks.size() != inputs_ + outputs_)
            source_.fail(line, fmt::format("this cube has {}, and .i and .o call for {}",
                                           counted(marks.size(), "value"), inputs_ + outputs_));
        Row fixed = 0;
        Row free = 0;
        for (std::size_t i = 0; i < inputs_; ++i) {
            if (!isOneOf(*marks[i], "01-2"))
                source_.fail({marks[i], 1}, "an input must be 0, 1 or -");
            if (*marks[i] != '0')
                (*marks[i] == '1' ? fixed : free) |=
                    Row{1} << (positions_.empty() ? static_cast<int>(i) : positions_[i]);
        }
        for (std::size_t i = 0; i < outputs_; ++i) {
            const char* mark = marks[inputs_ + i];
            if (!isOneOf(*mark, "01~"))
                source_.fail(
                    {mark, 1},
                    "an output must be 0, 1 or ~: with a don't-care it is not one function");
            if (*mark == '1') cover(source_.reading.entries[i].function, fixed, free);
        }
    }

    void cover(TruthTable& f, Row fixed, Row free) const {
        for (Row part = free;; part = (part - 1) & free) {
            if (exclusive_ || !f[fixed | part]) f.flip(fixed | part);
            if (part == 0) break;
        }
    }

    Source& source_;
    std::size_t inputs_ = 0;
    std::size_t outputs_ = 0;
    std::size_t cubes_ = 0;
    std::optional<std::size_t> declaredCubes_;
    std::vector<std::string_view> inputNames_;
    std::vector<std::string_view> outputNames_;
    std::vector<int> positions_;
    bool exclusive_ = false;
    bool ended_ = false;
};

}  // namespace

bool readPla(Source& source) {
    std::string_view rest = source.text;
    for (int line = 0; line < 200 && !rest.empty(); ++line) {
        const std::string_view from = rest;
        std::string_view words = takeLine(rest);
        if (!isAnyOf(takeToken(words), names(".i", ".o", ".type"))) continue;
        PlaReader(source).read(from);
        return true;
    }
    return false;
}

}  // namespace bentscope
