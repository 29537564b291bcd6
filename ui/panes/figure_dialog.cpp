#include "ui/panes/figure_dialog.h"

#include <QDialog>
#include <QDialogButtonBox>

#include "ui/support/dialogs.h"
#include "ui/support/preferences.h"
#include "ui/support/theme.h"
#include "ui/support/widgets.h"

namespace bentscope::ui {
namespace {

constexpr QSize kPreviewSize(640, 380);

QString figureKey(const QSpinBox* box) {
    return "figure/" + box->objectName();
}

QSpinBox* measureBox(QSpinBox* box, const QString& unit) {
    box->setSuffix(' ' + unit);
    if (const QVariant last = remembered(figureKey(box)); last.isValid())
        box->setValue(last.toInt());
    return box;
}

class FigureDialog : public QDialog {
public:
    FigureDialog(Figure& figure, FigureFormat format, QString stem)
        : QDialog(figure.widget().window()),
          figure_(figure),
          format_(format),
          stem_(std::move(stem)) {
        setWindowTitle("Save as " + qs(nameOf(format)).toUpper());
        setAttribute(Qt::WA_DeleteOnClose);
        preview_->setMinimumSize(kPreviewSize);
        preview_->setAlignment(Qt::AlignCenter);
        makeRoom_->setAutoDefault(false);
        auto* buttons = new QDialogButtonBox(QDialogButtonBox::Save | QDialogButtonBox::Cancel);
        QWidget* measures = row({new QLabel("Width"), width_, new QLabel("Height"), height_,
                                 new QLabel("Type"), type_, nullptr, makeRoom_});
        stackOn(this, {measures, preview_, note_, buttons}, preview_)->unsetContentsMargins();
        connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
        connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
        for (const QSpinBox* box : {width_, height_, type_})
            connect(box, &QSpinBox::valueChanged, this, &FigureDialog::showPreview);
        showPreview();
    }

private:
    double pixelsToAMillimetre() const { return figure_.widget().logicalDpiY() / 25.4; }

    Sheet sheet() const {
        constexpr double kDotsToAnInch = 300;
        QFont font = usualFont();
        font.setPointSize(type_->value());
        return {QSize(width_->value(), height_->value()) * pixelsToAMillimetre(), font,
                kDotsToAnInch / figure_.widget().logicalDpiY()};
    }

    void makeRoom() {
        const QSizeF room = QSizeF(figure_.roomFor(sheet().font)) / pixelsToAMillimetre();
        width_->setValue(std::max(width_->value(), qCeil(room.width())));
        height_->setValue(std::max(height_->value(), qCeil(room.height())));
    }

    void showPreview() {
        Sheet shown = sheet();
        const bool cramped = shown.size.expandedTo(figure_.roomFor(shown.font)) != shown.size;
        makeRoom_->setVisible(cramped);
        note_->setText(cramped ? "At this size some labels shrink, or give way to dots."
                               : "Laid out for this size, in print colours, at the present zoom.");
        shown.density =
            devicePixelRatio() * std::min({1.0, 1.0 * kPreviewSize.width() / shown.size.width(),
                                           1.0 * kPreviewSize.height() / shown.size.height()});
        // Qt does not paint at a ratio below 1, so a large sheet is scaled afterwards.
        const QSize dots = shown.size * std::exchange(shown.density, std::max(1.0, shown.density));
        QImage image =
            imageOf(figure_, shown).scaled(dots, Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
        image.setDevicePixelRatio(devicePixelRatio());
        preview_->setPixmap(QPixmap::fromImage(image));
    }

    void accept() override {
        const QString path = askSavePath(this, windowTitle(), stem_, qs(nameOf(format_)));
        if (path.isEmpty()) return;
        QVariantMap measures;
        for (const QSpinBox* box : {width_, height_, type_})
            measures[figureKey(box)] = QString::number(box->value());
        remember(measures);
        QDialog::accept();
        attempt(&figure_.widget(), [&] { exportFigure(figure_, sheet(), format_, toPath(path)); });
    }

    Figure& figure_;
    FigureFormat format_;
    QString stem_;
    QSpinBox* width_ = measureBox(
        spinBox("Width", "One of two columns is about 85 mm, and a page 120 to 170", 50, 1200, 160),
        "mm");
    QSpinBox* height_ = measureBox(spinBox("Height", "On paper", 35, 600, 90), "mm");
    QSpinBox* type_ =
        measureBox(spinBox("Type", "The size of the labels on paper", 5, 24, 8), "pt");
    QPushButton* makeRoom_ =
        button("Make room", "Enlarge the figure until every label has its full size",
               [this] { makeRoom(); });
    QLabel* note_ = hintLabel("Figure note");
    QLabel* preview_ = named(new QLabel, "Preview");
};

}  // namespace

void askToSaveFigure(Figure& figure, FigureFormat format, const QString& stem) {
    (new FigureDialog(figure, format, stem))->open();
}

}  // namespace bentscope::ui
