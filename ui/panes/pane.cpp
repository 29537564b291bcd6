#include "ui/panes/pane.h"

#include <QDialog>
#include <QDialogButtonBox>

#include "ui/support/dialogs.h"
#include "ui/support/storage.h"
#include "ui/views/line_chart.h"
#include "ui/views/printing.h"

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

/// Asks for the size of a figure on paper, shows it at that size, and saves it.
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

Pane::Pane()
    : log_(toolButton("Log", "Log axis", "Count the evaluations on a logarithmic axis", [this] {
          dynamic_cast<LineChart&>(*currentView())
              .setScale(log_->isChecked() ? Scale::Logarithmic : Scale::Linear);
      })) {
    setFrameShape(QFrame::StyledPanel);
    title_->setIndent(8);
    tabs_->setDrawBase(false);
    tabs_->setExpanding(false);
    tabs_->setDocumentMode(true);
    explanation_->setForegroundRole(QPalette::PlaceholderText);
    explanation_->setBackgroundRole(QPalette::Base);
    explanation_->setAutoFillBackground(true);
    explanation_->setContentsMargins(8, 2, 4, 0);
    menu_->setMenu(new QMenu(menu_));
    menu_->setPopupMode(QToolButton::InstantPopup);
    log_->setCheckable(true);
    maximise_->setCheckable(true);

    auto* header = new QHBoxLayout;
    header->addWidget(title_);
    header->addWidget(tabs_);
    header->addStretch(1);
    header->addLayout(tools_);
    for (QToolButton* each : {log_, menu_, maximise_}) header->addWidget(each);
    body_->setContentsMargins({});
    body_->setSpacing(0);
    body_->addLayout(header);
    body_->addWidget(explanation_);
    body_->addWidget(views_, 100);

    connect(tabs_, &QTabBar::currentChanged, this, &Pane::followView);
    connect(maximise_, &QToolButton::toggled, this, &Pane::hideOthers);
    fillWhenShown(menu_->menu(), std::bind_front(&Pane::fillMenu, this));
}

void Pane::addView(const QString& title, QWidget* view, const QString& explanation) {
    views_->addWidget(view);
    tabs_->addTab(title);
    if (const auto* chart = qobject_cast<LineChart*>(view))
        connect(chart, &LineChart::scaleChanged, this, &Pane::followView);
    explanations_[view] = explanation;
    followView();
}

void Pane::explain(const QWidget* view, const QString& explanation) {
    if (std::exchange(explanations_[view], explanation) != explanation) followView();
}

void Pane::leadWith(QWidget* view) {
    if (std::exchange(lead_, view) != view) showView(view);
}

void Pane::setOnStage(bool onStage) {
    onStage_ = onStage;
    followView();
}

void Pane::addTool(QWidget* tool, std::vector<QWidget*> views) {
    tools_->addWidget(tool);
    if (!views.empty()) toolViews_.emplace_back(tool, std::move(views));
    followView();
}

void Pane::offerView(QWidget* view, bool offered) {
    const int index = views_->indexOf(view);
    // Told of no change, Qt forgets that a hidden bar has yet to take up a new font.
    if (tabs_->isTabVisible(index) == offered) return;
    tabs_->setTabVisible(index, offered);
    // Qt does not tell the layout that the bar now wants another width.
    tabs_->updateGeometry();
    followView();
}

void Pane::setTabsHidden(bool hidden) {
    tabsHidden_ = hidden;
    followView();
}

void Pane::followView() {
    const int index = tabs_->currentIndex();
    const bool changed = views_->currentIndex() != index;
    views_->setCurrentIndex(index);
    title_->setText(tabs_->tabText(index));
    showIfAny(explanation_, withTermsLinked(explanations_.value(currentView())));
    int offered = 0;
    for (int i = 0; i < tabs_->count(); ++i) offered += tabs_->isTabVisible(i) ? 1 : 0;
    tabs_->setVisible(offered > 1 && !tabsHidden_);
    title_->setVisible(tabs_->isHidden());
    const auto* chart = dynamic_cast<LineChart*>(currentView());
    log_->setVisible(chart != nullptr && !onStage_);
    log_->setChecked(chart != nullptr && chart->scale() == Scale::Logarithmic);
    menu_->setVisible(!onStage_ &&
                      (dynamic_cast<Figure*>(currentView()) != nullptr ||
                       dynamic_cast<Tabular*>(currentView()) != nullptr || !actions().empty()));
    maximise_->setHidden(onStage_);
    for (const auto& [tool, views] : toolViews_)
        tool->setVisible(!onStage_ && std::ranges::count(views, currentView()) > 0);
    if (changed) emit viewChanged();
}

void Pane::fillMenu(QMenu& menu) {
    const QString stem = title_->text().toLower().replace(' ', '-');
    if (auto* figure = dynamic_cast<Figure*>(currentView()))
        for (const FigureFormat format : valuesOf<FigureFormat>())
            menu.addAction("Save as " + qs(nameOf(format)).toUpper() + "…", this,
                           [=] { (new FigureDialog(*figure, format, stem))->open(); });
    const auto* view = dynamic_cast<Tabular*>(currentView());
    const auto offer = [&](const QString& kind, const QString& extension, auto textOf) {
        menu.addAction("Save the data as " + kind + "…", this, [=, this] {
            attempt(this, [&] {
                const std::string text = textOf(view->tabulated());
                const QString path = askSavePath(this, "Save as " + kind, stem, extension);
                if (!path.isEmpty()) writeFile(toPath(path), text);
            });
        });
    };
    if (view != nullptr) offer("CSV", "csv", csvText);
    if (view != nullptr) offer("LaTeX", "tex", latexText);
    menu.addSeparator();
    if (auto* zooming = dynamic_cast<Zoomable*>(currentView())) {
        menu.addAction("Zoom in\t+", this, [zooming] { zooming->zoomBy(2); });
        menu.addAction("Show all\t0", this, [zooming] { zooming->showAll(); });
    }
    menu.addActions(actions());
}

void Pane::hideOthers(bool hide) {
    maximise_->setIcon(iconOf(hide ? Icon::Shrink : Icon::Enlarge));
    for (const auto& widget : std::exchange(hidden_, {}))
        if (widget) widget->show();
    for (QWidget* kept = this;
         hide && kept->parentWidget() != nullptr && !kept->inherits("bentscope::ui::Page");
         kept = kept->parentWidget()) {
        for (QWidget* other :
             kept->parentWidget()->findChildren<QWidget*>(Qt::FindDirectChildrenOnly)) {
            if (other == kept || other->isHidden() || other->isWindow() ||
                other->inherits("QSplitterHandle") || other->property(kStaysInView).toBool())
                continue;
            other->hide();
            hidden_.emplace_back(other);
        }
    }
}

}  // namespace bentscope::ui
