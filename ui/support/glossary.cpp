#include "ui/support/glossary.h"

#include <QApplication>
#include <QRegularExpression>
#include <QWhatsThisClickedEvent>

#include "ui/support/storage.h"
#include "ui/support/widgets.h"

namespace bentscope::ui {
namespace {

/// The meaning of each term, from the manual's tables.
const QMap<QString, QString>& glossary() {
    static const auto kEntries = [] {
        const QRegularExpression row(R"(\n\| (.+) \| (.+) \|)");
        const QRegularExpression markup(R"([`*[]|\]\(.*?\))");
        QMap<QString, QString> entries;
        for (const auto& match : row.globalMatch(qs(resourceText("docs/glossary.md"))))
            for (const QString& term : match.captured(1).split(", "))
                entries[term] = match.captured(1) + ": " + match.captured(2).remove(markup) + '.';
        // The window also uses these in their everyday sense.
        for (const char* word : {"term", "row", "cell", "seed", "goal", "signs"})
            entries.remove(word);
        return entries;
    }();
    return kEntries;
}

}  // namespace

QString withTermsLinked(const QString& text) {
    static const QRegularExpression kTerm(
        "(?<![\\w-])(" + glossary().keys().join('|') + ")(?:s|es)?(?![\\w-])",
        QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression kUnit(
        R"((?<=\d) (?=(s|ms|min|h)\b)|(?<=\bn) (?==)|(?<=\bn =) )");
    QString markup = text.toHtmlEscaped().replace(kUnit, "&nbsp;").replace('\n', "<br>");
    QStringList linked;
    qsizetype added = 0;
    for (const auto& match : kTerm.globalMatch(QString(markup))) {
        const QString term = match.captured(1);
        if (linked.contains(term, Qt::CaseInsensitive)) continue;
        linked << term;
        const QString link =
            QString("<a href='%1' style='text-decoration: none'>%2</a>")
                .arg(glossary().contains(term) ? term : term.toLower(), match.captured());
        markup.replace(match.capturedStart() + added, match.capturedLength(), link);
        added += link.size() - match.capturedLength();
    }
    return markup;
}

QLabel* termLabel(const QString& name) {
    QLabel* label = textLabel(name);
    label->setTextFormat(Qt::RichText);
    label->setTextInteractionFlags(Qt::TextSelectableByMouse | Qt::LinksAccessibleByMouse);
    QObject::connect(label, &QLabel::linkHovered, label, [label](const QString& term) {
        label->setToolTip(asTooltip(glossary().value(term)));
    });
    QObject::connect(label, &QLabel::linkActivated, label, [label](const QString& term) {
        QApplication::postEvent(label->window(), new QWhatsThisClickedEvent(term));
    });
    // Markup keeps the colour that links had when it was set.
    onEvents(label, {QEvent::PaletteChange}, [label] {
        const QString markup = label->text();
        label->clear();
        label->setText(markup);
    });
    return label;
}

}  // namespace bentscope::ui
