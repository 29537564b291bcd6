#pragma once

#include <QDialog>

#include "ui/support/widgets.h"
#include "ui/views/printing.h"

namespace bentscope::ui {

/// Asks for the size of a figure on paper, shows it at that size, and saves it.
class FigureDialog : public QDialog {
public:
    /// `stem` is the file name to suggest.
    FigureDialog(Figure& figure, FigureFormat format, QString stem);

    void accept() override;

private:
    Sheet sheet() const;
    double pixelsToAMillimetre() const;
    void makeRoom();
    void showPreview();

    Figure& figure_;
    FigureFormat format_;
    QString stem_;
    QSpinBox* width_;
    QSpinBox* height_;
    QSpinBox* type_;
    QPushButton* makeRoom_;
    QLabel* note_;
    QLabel* preview_;
};

}  // namespace bentscope::ui
