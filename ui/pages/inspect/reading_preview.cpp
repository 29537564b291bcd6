#include "ui/pages/inspect/reading_preview.h"

#include <QFontDatabase>
#include <QTextBlock>

#include "core/support/decode.h"
#include "core/support/error.h"
#include "core/support/scanning.h"
#include "core/support/text.h"
#include "ui/support/theme.h"
#include "ui/support/widgets.h"

namespace bentscope::ui {
namespace {

constexpr std::size_t kLinesShown = 1000;
/// Of lines in a row with one fate, so that a long list does not hide what follows it.
constexpr std::size_t kRunShown = 200;
constexpr std::size_t kBytesShown = 300;
constexpr int kRowsInView = 6;

QTextCharFormat onColour(const QColor& colour) {
    QTextCharFormat format;
    format.setBackground(withAlpha(colour, 70));
    return format;
}

/// Writes the part of `line` that lies in `taken` in bold, on colour.
void insertMarked(QTextCursor& cursor, const Reading& reading, std::string_view line) {
    QTextCharFormat marked = onColour(kGood);
    marked.setFontWeight(QFont::Bold);
    std::size_t at = line.data() - reading.text.data();
    const std::size_t end = at + line.size();
    const auto insertTo = [&](std::size_t next, const QTextCharFormat& format) {
        next = std::clamp(next, at, end);
        cursor.insertText(qs(std::string_view(reading.text).substr(at, next - at)), format);
        at = next;
    };
    for (auto part = std::ranges::upper_bound(reading.taken, at, {}, &Extent::end);
         part != reading.taken.end() && part->begin < end; ++part) {
        insertTo(part->begin, {});
        insertTo(part->end, marked);
    }
    insertTo(end, {});
}

void insertLine(QTextCursor& cursor, const Reading& reading, const Passage& passage,
                std::size_t number, std::string_view line) {
    const bool isSkipped = passage.fate == Fate::Skipped;
    const QString sign = passage.fate == Fate::Read ? "✓" : isSkipped ? "!" : " ";
    const QString fate = passage.fate == Fate::Blank ? "" : qs(nameOf(passage.fate));
    cursor.insertText(QString("%1 %2 %3│ ").arg(number, 5).arg(sign).arg(fate, -8),
                      isSkipped ? onColour(kMinus) : QTextCharFormat());
    const bool isCut = line.size() > kBytesShown;
    if (isCut) line = line.substr(0, shortened(line, kBytesShown).size() - 3);
    insertMarked(cursor, reading, line);
    if (isCut) cursor.insertText("…", {});
    if (isSkipped) cursor.insertText("   ", {});
    if (isSkipped) cursor.insertText("← " + sentence(passage.why), onColour(kMinus));
    cursor.insertText("\n", {});
}

}  // namespace

Reading outlineOf(std::string_view bytes, const ReadOptions& options) {
    Reading outline;
    try {
        outline.text = decode(bytes);
        if (options.match)
            outline.taken = matchesIn(outline.text, *options.match, kMaxFunctionsRead);
    } catch (const Error&) {
        // Harmless: the reading has failed with the same message.
    }
    // Lines with a match and lines without make passages, so that a long run of either is cut.
    auto match = outline.taken.begin();
    bool wasMatched = false;
    std::size_t line = 0;
    for (std::string_view rest = outline.text; !rest.empty();) {
        const std::size_t begin = outline.text.size() - rest.size();
        const std::size_t end = begin + takeLine(rest).size();
        while (match != outline.taken.end() && match->end <= begin) ++match;
        const bool isMatched = match != outline.taken.end() && match->begin < end;
        if (++line == 1 || isMatched != wasMatched)
            outline.passages.push_back({line, line, Fate::Blank, {}});
        outline.passages.back().last = line;
        wasMatched = isMatched;
    }
    return outline;
}

ReadingPreview::ReadingPreview() {
    describe(this, "Lines of the input", "What became of each line. The functions are in bold.");
    setReadOnly(true);
    setUndoRedoEnabled(false);
    setLineWrapMode(NoWrap);
    setTabChangesFocus(true);
    setFont(QFontDatabase::systemFont(QFontDatabase::FixedFont));
    setFixedHeight((kRowsInView + 1) * fontMetrics().lineSpacing());
}

void ReadingPreview::showLines(const Reading& reading) {
    clear();
    QTextCursor cursor(document());
    cursor.beginEditBlock();
    std::string_view rest = reading.text;
    std::optional<int> firstSkipped;
    std::optional<int> firstMarked;
    for (const Passage& passage : reading.passages) {
        if (std::cmp_greater_equal(cursor.blockNumber(), kLinesShown)) {
            cursor.insertText(
                qs(fmt::format(
                    "      … and {}",
                    counted(reading.passages.back().last - passage.first + 1, "more line"))),
                {});
            break;
        }
        if (passage.fate == Fate::Skipped && !firstSkipped) firstSkipped = cursor.blockNumber();
        for (std::size_t number = passage.first; number <= passage.last; ++number) {
            const std::string_view line = takeLine(rest);
            if (!firstMarked && !reading.taken.empty() &&
                reading.taken[0].begin < reading.text.size() - rest.size())
                firstMarked = cursor.blockNumber();
            if (number < passage.first + kRunShown)
                insertLine(cursor, reading, passage, number, line);
            if (number == passage.first + kRunShown)
                cursor.insertText(qs(fmt::format("      … and {} like these\n",
                                                 counted(passage.last - number + 1, "line"))),
                                  {});
        }
    }
    if (cursor.atBlockStart()) cursor.deletePreviousChar();
    cursor.endEditBlock();
    setTextCursor(
        QTextCursor(document()->findBlockByNumber(firstSkipped.value_or(firstMarked.value_or(0)))));
    centerCursor();
}

}  // namespace bentscope::ui
