#include "ui/panes/pane.h"

#include "ui/panes/figure_dialog.h"
#include "ui/support/dialogs.h"
#include "ui/views/line_chart.h"

namespace bentscope::ui {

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

QAction* Pane::addItem(const QString& text, const std::function<void()>& act) {
    return addAction(text, this, act);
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
                           [=] { askToSaveFigure(*figure, format, stem); });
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
