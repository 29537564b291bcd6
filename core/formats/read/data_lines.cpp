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

                continue;
            }
            if (!continues(line)) takeFields(line);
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
            joins |= depth_ > 0 || isOneOf(before.back(), "+*^") || before.ends_with("\\oplus") ||
                     before.ends_with("\\cdot") || before.ends_with(" XOR");
            joins |= start.starts_with("\\oplus") ||
                     (isOneOf(start.front(), bulleted_ ? "+^" : "+*^") &&
                      !consistsOf(start, "+-* ") && shapeOf(start) != Shape::Prose);
        }
        if (!joins) return false;
        last.text = spanning(last.text, line);
        countBrackets(line);
        return true;
    }

    void takeFields(std::string_view line) {
        bulleted_ = line.starts_with('*');
        if (const auto n = statedSize(line)) n_ = n;
        const std::size_t first = lines_.size();
        const std::vector<Labelled> fields = splitFields(line);
        std::optional<int> n;
        for (const Labelled& field : fields) {
            if (isAnyOf(field.label, names("n"))) n = numberIn(field.data);
            take(fields.size() == 1 ? line : field.data, field);
        }
        for (std::size_t i = first; i < lines_.size() && n; ++i) lines_[i].n = n;
    }

    void take(std::string_view line, Labelled field) {
        auto& [label, data] = field;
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
        const bool isRule = consistsOf(line, "-=*_~+| ") && !consistsOf(line, "+- ");
        if (!isData(shape) || isRule ||
            (marked && shape == Shape::Values && namesProperty(label) &&
             (isSmallNumber || !namesFunction(label)))) {
            const bool isCount =
                isSmallNumber && (data.size() < 4 || !std::has_single_bit(data.size()));
            if (!isRule && !isCount && (shape != Shape::Prose || fitsTheLineAbove(line)))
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
        // After f(a,b,c) =, neither 1 nor ab is hex.
        const bool isMonomial =
            size && shape == Shape::Values &&
            (data == "0" || data == "1" ||
             (label.find('x') == kNowhere && std::ranges::all_of(data, isLetter)));
        lines_.push_back({data, isMonomial ? Shape::Polynomial : shape, std::string(label),
                          size ? size : n_, size.has_value(), section_, isDashes || isRemark});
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
    /// The last line began with a bullet, so a star at the start of this one is no product.
    bool bulleted_ = false;
    /// The last line taken was data.
    bool open_ = false;
    std::ptrdiff_t depth_ = 0;
};

/// "f", "f2" and "A" are hex too, but above other values they are headings.
void markHeadings(std::vector<DataLine>& lines) {
    for (std::size_t i = 0; i + 1 < lines.size(); ++i) {
        DataLine& line = lines[i];
        const std::string_view below = lines[i + 1].text;
        if (line.shape != Shape::Values || !line.name.empty() || line.sized || line.text.empty())
            continue;
        const bool named = lowered(line.text[0]) == 'f' &&
                           (line.text.size() == 1 || isDecimal(line.text.substr(1)));
        const bool capital = line.text.size() == 1 && line.text[0] >= 'A' && line.text[0] <= 'F';
        const bool aboveBits =
            i == 0 && named && lines.size() > 2 &&
            std::all_of(lines.begin() + 1, lines.end(),
                        [](const DataLine& each) { return each.text == "0" || each.text == "1"; });
        if (!aboveBits && (line.text.size() > 3 || below.size() < 4 || (!named && !capital)))
            continue;
        line.name = line.text;
        line.weak = true;
    }
}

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
    markHeadings(lines);
    dropRemarks(source, lines);
    return lines;
}

}  // namespace bentscope
