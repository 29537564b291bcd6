#include "ui/support/dialogs.h"

#include <QDialogButtonBox>
#include <QFileDialog>
#include <QMessageBox>

#include "ui/support/storage.h"
#include "ui/support/widgets.h"

namespace bentscope::ui {
namespace {

QString askPath(QFileDialog& dialog, const QString& suggestion = {}) {
    const QString last = remembered("directory").toString();
    dialog.setDirectory(last.isEmpty() ? QDir::currentPath() : last);
    if (!suggestion.isEmpty()) dialog.selectFile(suggestion);
    if (dialog.exec() != QDialog::Accepted || dialog.selectedFiles().isEmpty()) return {};
    QString path = dialog.selectedFiles().front();
    remember({{"directory", QFileInfo(path).absolutePath()}});
    return path;
}

}  // namespace

void showError(QWidget* parent, const QString& message) {
    auto* box = new QMessageBox(QMessageBox::Warning, "Bentscope", message, QMessageBox::Ok,
                                parent->window());
    box->setTextFormat(Qt::PlainText);
    box->setAttribute(Qt::WA_DeleteOnClose);
    box->open();
}

bool attempt(QWidget* parent, const std::function<void()>& action) {
    const QString problem = problemOf(action);
    if (!problem.isEmpty()) showError(parent, problem);
    return problem.isEmpty();
}

QString askSavePath(QWidget* parent, const QString& title, const QString& stem,
                    const QString& extension) {
    QFileDialog dialog(
        parent, title, {},
        QString("%1 files (*.%2);;All files (*)").arg(extension.toUpper(), extension));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(extension);
    return askPath(dialog, stem + '.' + extension);
}

QString askOpenPath(QWidget* parent, const QString& title) {
    QFileDialog dialog(parent, title);
    dialog.setFileMode(QFileDialog::ExistingFile);
    return askPath(dialog);
}

QString askDirectory(QWidget* parent, const QString& title) {
    QFileDialog dialog(parent, title);
    dialog.setFileMode(QFileDialog::Directory);
    dialog.setOption(QFileDialog::ShowDirsOnly);
    return askPath(dialog);
}

void askWithForm(QWidget* parent, const QString& title, const QString& explanation,
                 std::initializer_list<QWidget*> fields, const std::function<void()>& onAccept) {
    auto* dialog = new QDialog(parent);
    dialog->setWindowTitle(title);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    dialog->setMinimumWidth(60 * dialog->fontMetrics().averageCharWidth());
    QLabel* problem = embolden(textLabel("Problem"));
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    stackOn(dialog, {hintLabel("Explanation", explanation), formOf(fields), problem, buttons})
        ->unsetContentsMargins();
    QObject::connect(buttons, &QDialogButtonBox::rejected, dialog, &QDialog::reject);
    QObject::connect(buttons, &QDialogButtonBox::accepted, dialog, [=] {
        problem->setText(problemOf(onAccept));
        if (problem->text().isEmpty()) return dialog->accept();
        dialog->resize(dialog->width(), dialog->heightForWidth(dialog->width()));
    });
    dialog->open();
}

}  // namespace bentscope::ui
