#include "ui/window/manual.h"

#include <QAbstractTextDocumentLayout>
#include <QDesktopServices>
#include <QRegularExpression>
#include <QScreen>
#include <QScrollBar>
#include <QShortcut>
#include <QTextBlock>
#include <QTextTable>

#include "core/support/text.h"
#include "ui/support/icons.h"
#include "ui/support/storage.h"

namespace bentscope::ui {
namespace {

constexpr int kFileRole = Qt::UserRole;

QString markdownOf(const QListWidgetItem& page) {
    return qs(resourceText("docs/" + page.data(kFileRole).toString()));
}

/// A heading as links spell it.
QString anchorOf(const QString& heading) {
    return heading.toLower().remove(QRegularExpression("[^\\w -]")).replace(' ', '-');
}

/// Qt sets Markdown tightly, with heavy tables and pictures of any width.
void styleMarkdown(QTextDocument& document, const QPalette& palette, double pictureWidth) {
    for (QTextFrame* frame : document.rootFrame()->childFrames()) {
        auto* table = qobject_cast<QTextTable*>(frame);
        if (table == nullptr) continue;
        QTextTableFormat format = table->format();
        format.setBorderCollapse(true);
        format.setBorderBrush(ink(palette, 0.25));
        format.setCellPadding(4);
        format.setTopMargin(6);
        format.setBottomMargin(6);
        table->setFormat(format);
    }
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
        QTextCursor cursor(block);
        if (QTextBlockFormat format = block.blockFormat(); format.headingLevel() > 0) {
            format.setTopMargin(14);
            format.setBottomMargin(6);
            cursor.setBlockFormat(format);
        }
        for (const QTextLayout::FormatRange& range : block.textFormats()) {
            QTextCharFormat format = range.format;
            if (format.isImageFormat())
                format.setProperty(QTextFormat::ImageWidth, pictureWidth);
            else if (format.isAnchor())
                format.setForeground(kPlus);
            else
                continue;
            cursor.setPosition(block.position() + range.start);
            cursor.setPosition(cursor.position() + range.length, QTextCursor::KeepAnchor);
            cursor.setCharFormat(format);
        }
    }
}

}  // namespace

Manual::Manual(QWidget* parent) : QDialog(parent) {
    setObjectName("Manual");
    setWindowTitle("Bentscope manual");
    resize(QSize(980, 720).boundedTo(screen()->availableSize() * 0.88));
    // The README's table of the pages has their order.
    const QRegularExpression listed(R"(\n\| \[[^]]*\]\(docs/([\w-]+\.md)\))");
    for (const QRegularExpressionMatch& row : listed.globalMatch(qs(resourceText("README.md")))) {
        auto* page = new QListWidgetItem(pages_);
        page->setData(kFileRole, row.captured(1));
        page->setText(markdownOf(*page).section('\n', 0, 0).section(' ', 1));
    }
    pages_->setWordWrap(true);
    pages_->setSpacing(2);
    text_->setOpenLinks(false);
    text_->setSearchPaths({resourcePath("docs")});
    text_->document()->setDocumentMargin(14);
    (new QVBoxLayout(this))
        ->addWidget(split(Qt::Horizontal, {{column({search_, found_, pages_}), 22}, {text_, 78}}));
    connect(pages_, &QListWidget::currentRowChanged, this, &Manual::showPage);
    connect(text_, &QTextBrowser::anchorClicked, this, [this](const QUrl& link) {
        if (link.isRelative()) return turnTo(link.path(), link.fragment());
        QDesktopServices::openUrl(link);
    });
    connect(search_, &QLineEdit::returnPressed, this, [this] { find({}); });
    connect(search_, &QLineEdit::textChanged, this, [this] {
        countMatches();
        // A place that still matches, with one more letter, stays.
        QTextCursor start = text_->textCursor();
        start.setPosition(start.selectionStart());
        text_->setTextCursor(start);
        find({});
    });
    new QShortcut(QKeySequence::Find, this, this, &Manual::beginFind);
    new QShortcut(Qt::Key_F3, this, this, [this] { find({}); });
    new QShortcut(Qt::SHIFT | Qt::Key_F3, this, this,
                  [this] { find(QTextDocument::FindBackward); });
    search_->addAction(iconOf(Icon::Find), QLineEdit::LeadingPosition);
    found_->hide();
    // The place that was found must stand out while the field has the focus.
    QPalette marked;
    marked.setColor(QPalette::Highlight, kMinus);
    marked.setColor(QPalette::HighlightedText, Qt::black);
    text_->setPalette(marked);
}

void Manual::beginFind() {
    search_->setFocus();
    search_->selectAll();
}

void Manual::showPage() {
    if (pages_->currentItem() == nullptr) return;
    text_->setMarkdown(markdownOf(*pages_->currentItem()));
    styleMarkdown(*text_->document(), palette(), 0.44 * text_->width());
    text_->moveCursor(QTextCursor::Start);
}

void Manual::turnTo(const QString& file, const QString& heading) {
    for (int i = 0; i < pages_->count(); ++i)
        if (pages_->item(i)->data(kFileRole) == file) pages_->setCurrentRow(i);
    const QTextDocument& document = *text_->document();
    for (QTextBlock block = document.begin(); block.isValid(); block = block.next()) {
        const bool isTerm = file == "glossary.md" && block.text().split(", ").contains(heading);
        if (!isTerm && (block.blockFormat().headingLevel() == 0 ||
                        anchorOf(block.text()) != anchorOf(heading)))
            continue;
        // From the end, so that the whole page is laid out and the heading can come to the top.
        text_->moveCursor(QTextCursor::End);
        QTextCursor place(block);
        if (isTerm) place.movePosition(QTextCursor::EndOfBlock, QTextCursor::KeepAnchor);
        text_->setTextCursor(place);
        return text_->verticalScrollBar()->setValue(
            qRound(document.documentLayout()->blockBoundingRect(block).top()) - 8);
    }
}

void Manual::countMatches() {
    for (int row = static_cast<int>(plainPages_.size()); row < pages_->count(); ++row) {
        QTextDocument page;
        page.setMarkdown(markdownOf(*pages_->item(row)));
        plainPages_ << page.toPlainText();
    }
    const QString sought = search_->text();
    std::size_t places = 0;
    std::size_t pages = 0;
    for (int row = 0; row < pages_->count(); ++row) {
        const qsizetype here =
            sought.isEmpty() ? 0 : plainPages_[row].count(sought, Qt::CaseInsensitive);
        places += here;
        pages += here > 0 ? 1 : 0;
        QFont font;
        font.setBold(here > 0);
        pages_->item(row)->setFont(font);
    }
    showIfAny(found_, sought.isEmpty() ? QString()
                      : places == 0
                          ? "Not found in the manual."
                          : qs(counted(places, "place") + " on " + counted(pages, "page")));
}

void Manual::find(QTextDocument::FindFlags direction) {
    const QString sought = search_->text();
    if (sought.isEmpty() || text_->find(sought, direction)) return;
    const bool backwards = direction.testFlag(QTextDocument::FindBackward);
    const int count = pages_->count();
    const int from = pages_->currentRow();
    for (int step = 1; step <= count; ++step) {
        const int row = (from + count + (backwards ? -step : step)) % count;
        if (!plainPages_[row].contains(sought, Qt::CaseInsensitive)) continue;
        pages_->setCurrentRow(row);
        text_->moveCursor(backwards ? QTextCursor::End : QTextCursor::Start);
        if (text_->find(sought, direction)) return;
    }
}

}  // namespace bentscope::ui
