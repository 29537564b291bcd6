#include "core/formats/read/data_lines.h"

#include "core/formats/read/comments.h"
#include "core/formats/read/decode.h"
#include "core/formats/read/labels.h"

namespace bentscope {
namespace {

class Finder {
public:
    explicit Finder(Source& source) : source_(source), sizes_(blankComments(source)) {}

    std::vector<DataLine> find() {
        for (std::string_view rest = source_.text; !rest.empty();) {
            const std::string_view whole = takeLine(rest);
            const std::string_view line = trimmed(whole, " \t,;");
            const auto stated = sizes_.lower_bound(source_.offsetOf(whole));
            const bool hasSize =
                stated != sizes_.end() && stated->first < source_.offsetOf(whole) + whole.size();
            if (trimmed(line, "$&\" ").empty()) {
                if (hasSize) n_ = stated->second;
                afterBlank_ = true;
                continue;
            }
            if (!continues(line)) take(line);
            if (hasSize && open_) {
                lines_.back().n = stated->second;
                lines_.back().sized = true;
            }
        }
        return std::move(lines_);
    }

private:
    /// Joins the line to the one before, if either shows that they belong together.
    bool continues(std::string_view line) {
        if (!open_) return false;
        DataLine& last = lines_.back();
        const std::string_view before = trimmed(last.text, " \t\n$&");
        const std::string_view start = trimmed(line, " \t$&");
        bool joins = before.ends_with('\\');
        if (last.shape != Shape::Values) {
            joins |= depth_ > 0 || isOneOf(before.back(), "+*^") || before.ends_with("\\oplus");
            joins |= start.starts_with("\\oplus") ||
                     (isOneOf(start.front(), "+*^") && !consistsOf(start, "+-* ") &&
                      shapeOf(start) != Shape::Prose);
        }
        if (!joins) return false;
        last.text = spanning(last.text, line);
        countBrackets(line);
        return true;
    }

    void take(std::string_view line) {
        auto [label, data] = splitMarkedLabel(line);
        const bool marked = !label.empty();
        if (!marked && !data.empty()) {
            const Labelled loose = splitLooseLabel(data);
            label = loose.label;
            data = loose.data;
        }
        if (data.ends_with('$')) data = trimmed(data.substr(0, data.find_last_not_of('$') + 1));
        const Shape shape = shapeOf(data);
        // A label before an opening bracket is the title of what follows.
        if (marked && consistsOf(data, "[({ ")) ++section_;
        const bool isSmallNumber =
            !label.empty() && data.size() <= 10 && consistsOf(data, "0123456789.,-");
        if (const auto n = statedSize(line)) n_ = n;
        const bool isRule = consistsOf(line, "-=*_~+| ") && !consistsOf(line, "+- ");
        if (!isData(shape) || isRule ||
            (marked && shape == Shape::Values && namesProperty(label) &&
             (isSmallNumber || !namesFunction(label)))) {
            if (!isRule && !isSmallNumber && (shape != Shape::Prose || fitsTheLineAbove(line)))
                source_.skip(line, "it reads as text, though it holds something like a function");
            ++section_;
            open_ = false;
            return;
        }
        const bool isDashes = label.empty() && data.size() > 2 && consistsOf(data, "-");
        const bool isRemark = !label.empty() && label.data() < data.data() &&
                              !namesFunction(label) && shape == Shape::Values &&
                              data.size() <= 24 && data.find_first_of("[(x") == kNowhere &&
                              (isSmallNumber || !marked || std::ranges::none_of(data, isDigit));
        const auto size = sizeInLabel(label);
        lines_.push_back({data,
                          size && isSmallNumber && data.size() == 1 ? Shape::Polynomial : shape,
                          std::string(label), size ? size : n_, size.has_value(), section_,
                          std::exchange(afterBlank_, false), isDashes || isRemark});
        if (lines_.size() > std::size_t{4} * kMaxFunctionsRead)
            source_.fail(
                line, fmt::format("a file can have up to {} lines of data", 4 * kMaxFunctionsRead));
        open_ = true;
        depth_ = 0;
        countBrackets(data);
    }

    /// One word as long as the value above it may be another value, with a slip in it.
    bool fitsTheLineAbove(std::string_view line) const {
        return open_ && lines_.back().shape == Shape::Values &&
               lines_.back().text.size() == line.size() && line.find(' ') == kNowhere;
    }

    void countBrackets(std::string_view text) {
        depth_ += std::ranges::count(text, '(') - std::ranges::count(text, ')');
    }

    Source& source_;
    std::map<std::size_t, int> sizes_;
    std::vector<DataLine> lines_;
    std::optional<int> n_;
    int section_ = 0;
    bool afterBlank_ = false;
    /// The last line taken was data.
    bool open_ = false;
    std::ptrdiff_t depth_ = 0;
};

/// A weak line is data if it looks like the others, or if there are no others.
void dropRemarks(Source& source, std::vector<DataLine>& lines) {
    const auto strong = std::ranges::find(lines, false, &DataLine::weak);
    if (strong == lines.end()) return;
    const DataLine model = *strong;
    int section = 0;
    for (DataLine& line : lines) {
        line.weak = line.weak && (line.name.empty() != model.name.empty() ||
                                  line.text.size() != model.text.size() ||
                                  (line.name.empty() && !consistsOf(model.text, "+-")));
        if (line.weak && !line.name.empty())
            source.skip(line.text, fmt::format("\"{}\" reads as a remark", line.name));
        section += line.weak ? 1 : 0;
        line.section += section;
    }
    std::erase_if(lines, [](const DataLine& line) { return line.weak; });
}

}  // namespace

std::vector<DataLine> findData(Source& source) {
    source.text = toTypewriter(source.text);
    std::vector<DataLine> lines = Finder(source).find();
    dropRemarks(source, lines);
    return lines;
}

}  // namespace bentscope
