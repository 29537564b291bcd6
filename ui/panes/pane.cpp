#include "ui/panes/pane.h"

#include "ui/support/dialogs.h"
#include "ui/support/widgets.h"
#include "ui/views/table_view.h"
#include "ui/views/zooming.h"

namespace bentscope::ui {
namespace {

constexpr const char* kStaysInView = "staysInView";

}  // namespace

Pane::Pane()
    : body_(new QVBoxLayout(this)),
      tools_(new QHBoxLayout),
      title_(new QLabel),
      tabs_(named(new QTabBar, "Views")),
      views_(new QStackedWidget),
      fit_(toolButton("Fit", "Fit", "Show all of it (0). The wheel, + and − zoom.",
                      [this] { dynamic_cast<Zoomable&>(*currentView()).showAll(); })),
      save_(toolButton("Save", "Save view", "Save this view to a file", {})),
      maximise_(
          toolButton("⬈", "Fill the page", "Let this pane fill the page, or put it back", {})) {
    setFrameShape(QFrame::StyledPanel);
    embolden(title_);
    title_->setIndent(8);
    tabs_->setDrawBase(false);
    tabs_->setExpanding(false);
    tabs_->setDocumentMode(true);
    save_->setMenu(new QMenu(save_));
    save_->setPopupMode(QToolButton::InstantPopup);
    maximise_->setCheckable(true);

    auto* header = new QHBoxLayout;
    header->addWidget(title_);
    header->addWidget(tabs_);
    header->addStretch(1);
    header->addLayout(tools_);
    header->addWidget(fit_);
    header->addWidget(save_);
    header->addWidget(maximise_);
    body_->setContentsMargins({});
    body_->setSpacing(0);
    body_->addLayout(header);
    body_->addWidget(views_, 1);

    connect(tabs_, &QTabBar::currentChanged, this, &Pane::followView);
    connect(maximise_, &QToolButton::toggled, this, &Pane::hideOthers);
    connect(save_->menu(), &QMenu::aboutToShow, this, [this] { fillSaveMenu(*save_->menu()); });
}

void Pane::addView(const QString& title, QWidget* view, const QString& tip) {
    views_->addWidget(view);
    tabs_->setTabToolTip(tabs_->addTab(title), asTooltip(tip));
    followView();
}

void Pane::addTool(QWidget* tool, std::vector<QWidget*> views) {
    tools_->addWidget(tool);
    if (!views.empty()) toolViews_.emplace_back(tool, std::move(views));
    followView();
}

void Pane::showView(QWidget* view) {
    tabs_->setCurrentIndex(views_->indexOf(view));
}

void Pane::hideTabs() {
    tabsHidden_ = true;
    followView();
}

void Pane::followView() {
    const int index = tabs_->currentIndex();
    const bool changed = views_->currentIndex() != index;
    views_->setCurrentIndex(index);
    title_->setText(tabs_->tabText(index));
    title_->setToolTip(tabs_->tabToolTip(index));
    tabs_->setVisible(tabs_->count() > 1 && !tabsHidden_);
    title_->setVisible(tabs_->isHidden());
    fit_->setVisible(dynamic_cast<Zoomable*>(currentView()) != nullptr);
    save_->setVisible(dynamic_cast<Figure*>(currentView()) != nullptr ||
                      qobject_cast<TableView*>(currentView()) != nullptr);
    for (const auto& [tool, views] : toolViews_)
        tool->setVisible(std::ranges::count(views, currentView()) > 0);
    if (changed) emit viewChanged();
}

void Pane::fillSaveMenu(QMenu& menu) {
    menu.clear();
    const auto offer = [&](const QString& kind, const QString& extension,
                           const std::function<void(const Path&)>& write) {
        menu.addAction("As " + kind + "…", this, [=, this] {
            const QString path = askSavePath(this, "Save as " + kind,
                                             title_->text().toLower().replace(' ', '-'), extension);
            if (!path.isEmpty()) attempt(this, [&] { write(toPath(path)); });
        });
    };
    if (auto* figure = dynamic_cast<Figure*>(currentView()))
        for (const FigureFormat format : valuesOf<FigureFormat>())
            offer(qs(nameOf(format)).toUpper(), qs(nameOf(format)),
                  [=](const Path& path) { exportFigure(*figure, format, path); });
    if (const auto* view = qobject_cast<TableView*>(currentView())) {
        offer("CSV", "csv", [=](const Path& path) { writeFile(path, csvText(view->table())); });
        offer("LaTeX", "tex", [=](const Path& path) { writeFile(path, latexText(view->table())); });
    }
}

void Pane::keepInView(QWidget* widget) {
    widget->setProperty(kStaysInView, true);
}

void Pane::hideOthers(bool hide) {
    maximise_->setText(hide ? "⬋" : "⬈");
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
