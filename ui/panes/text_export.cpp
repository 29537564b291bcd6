#include "ui/panes/text_export.h"

#include <QApplication>
#include <QClipboard>

#include "ui/support/dialogs.h"

namespace bentscope::ui {

TextExport::TextExport(QWidget* owner, Hub& hub, const QString& subject, const QString& title,
                       const QString& extension, const std::function<std::string()>& write)
    : QActionGroup(owner), save(addAction(title + "…")), copy(addAction(title)) {
    connect(save, &QAction::triggered, owner, [=, &hub] {
        attempt(owner, [&] {
            const std::string text = write();
            const QString path = askSavePath(owner, "Export the " + subject, subject, extension);
            if (path.isEmpty()) return;
            writeFile(toPath(path), text);
            emit hub.say("Wrote the " + subject + " to " + path);
        });
    });
    connect(copy, &QAction::triggered, owner, [=, &hub] {
        attempt(owner, [&] {
            QApplication::clipboard()->setText(qs(write()));
            emit hub.say("Copied the " + subject + '.');
        });
    });
}

}  // namespace bentscope::ui
