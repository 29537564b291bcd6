#include "ui/run/run_list.h"

#include <ranges>

#include <QMouseEvent>
#include <QScopedValueRollback>
#include <QShortcut>
#include <QStyledItemDelegate>

#include "core/search/wording.h"
#include "ui/support/storage.h"
#include "ui/views/goal_words.h"

namespace bentscope::ui {
namespace {

enum RunRole { DetailRole = Qt::UserRole, StateRole, ColourRole };

std::string aimOf(const Settings& settings) {
    const Problem& problem = settings.problem;
    return fmt::format("n = {}, {}{}", problem.n(), goalInWords(problem.goal).toStdString(),
                       problem.count > 1 ? ", " + grouped(problem.count) + " of them" : "");
}

std::string meansOf(const Settings& settings) {
    return fmt::format("{}, {}, {}", kindOf(settings), nameOf(settings.problem.fitness),
                       nameOf(settings.method.preset));
}

/// The width of a row's colour and check box.
int tickZoneOf(const QFontMetrics& metrics) {
    return metrics.height() + 14;
}

/// Two lines: the run and its state, over its method and cost.
class RunRowDelegate : public QStyledItemDelegate {
public:
    using QStyledItemDelegate::QStyledItemDelegate;

    QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& /*row*/) const override {
        return {0, 2 * option.fontMetrics.height() + 6};
    }

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& row) const override {
        const QFontMetrics& metrics = option.fontMetrics;
        const QRect box = option.rect;
        const bool chosen = option.state.testFlag(QStyle::State_Selected);
        painter->save();
        if (chosen)
            painter->fillRect(box, mixed(option.palette.color(QPalette::Base), kPlus, 0.22));
        painter->fillRect(box.left(), box.top() + 1, 5, box.height() - 2,
                          row.data(ColourRole).value<QColor>());
        QStyleOptionButton tick;
        tick.palette = option.palette;
        tick.rect = QRect(0, 0, metrics.height() - 3, metrics.height() - 3);
        tick.rect.moveCenter({box.left() + tickZoneOf(metrics) / 2 + 1, box.center().y()});
        const bool ticked = row.data(Qt::CheckStateRole).toInt() == Qt::Checked;
        tick.state = QStyle::State_Enabled | (ticked ? QStyle::State_On : QStyle::State_Off);
        option.widget->style()->drawPrimitive(QStyle::PE_IndicatorCheckBox, &tick, painter);

        const QRect words = box.adjusted(tickZoneOf(metrics), 3, -4, -3);
        const auto write = [&](const QString& text, Qt::Alignment place, int taken) {
            painter->drawText(
                words, static_cast<int>(place),
                painter->fontMetrics().elidedText(text, Qt::ElideRight, words.width() - taken));
        };
        const QString state = row.data(StateRole).toString();
        painter->setPen(ink(option.palette, 0.7));
        write(row.data(DetailRole).toString(), Qt::AlignBottom,
              metrics.horizontalAdvance(state) + 6);
        painter->setPen(ink(option.palette, 1));
        write(state, Qt::AlignBottom | Qt::AlignRight, 0);
        QFont font = option.font;
        font.setBold(chosen);
        painter->setFont(font);
        write(row.data().toString(), Qt::AlignTop, 0);
        painter->restore();
    }
};

/// A click on a check box ticks the run and does not choose it, which would halt the present one.
class RunListView : public QListView {
protected:
    void mousePressEvent(QMouseEvent* event) override {
        const QModelIndex row = indexAt(event->position().toPoint());
        if (!row.isValid()) return;
        if (event->position().x() >= tickZoneOf(fontMetrics())) return setCurrentIndex(row);
        model()->setData(row, row.data(Qt::CheckStateRole).toInt() ^ Qt::Checked,
                         Qt::CheckStateRole);
    }
    void mouseDoubleClickEvent(QMouseEvent* event) override { mousePressEvent(event); }
    void mouseMoveEvent(QMouseEvent* /*event*/) override {}
    void mouseReleaseEvent(QMouseEvent* /*event*/) override {}
    /// Qt would choose the first row.
    void focusInEvent(QFocusEvent* /*event*/) override { viewport()->update(); }

    void paintEvent(QPaintEvent* event) override {
        QListView::paintEvent(event);
        if (model()->rowCount() > 0) return;
        QPainter painter(viewport());
        painter.setPen(ink(palette(), 0.66));
        painter.drawText(viewport()->rect().adjusted(8, 0, -8, 0),
                         Qt::AlignCenter | Qt::TextWordWrap,
                         "Every run is kept here, to look at, compare or resume.");
    }
};

}  // namespace

class RunList::Model : public QAbstractListModel {
public:
    Model(RunList& list, QString key)
        : QAbstractListModel(&list),
          list_(list),
          key_(std::move(key)),
          ticks_(remembered(key_).toStringList()) {}

    const std::vector<RunSummaryPtr>& runs() const { return runs_; }
    bool isTicked(const RunSummary& run) const { return ticks_.contains(qs(run.key)); }

    void setRuns(const std::vector<RunSummaryPtr>& runs) {
        const bool same = std::ranges::equal(runs, runs_, {}, &RunSummary::key, &RunSummary::key);
        if (!same) beginResetModel();
        runs_ = runs;
        if (!same) endResetModel();
    }

    int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(runs_.size());
    }

    Qt::ItemFlags flags(const QModelIndex& row) const override {
        return QAbstractListModel::flags(row) | Qt::ItemIsUserCheckable;
    }

    QVariant data(const QModelIndex& row, int role) const override {
        const RunSummary& run = *runs_.at(row.row());
        switch (role) {
            case Qt::DisplayRole:
                return qs(fmt::format("{}.  {}", run.number, aimOf(run.settings)));
            case DetailRole: return qs(meansOf(run.settings));
            case StateRole: return stateOf(run);
            case ColourRole: return colourOfRun(run.number);
            case Qt::CheckStateRole: return isTicked(run) ? Qt::Checked : Qt::Unchecked;
            case Qt::AccessibleDescriptionRole: return description(run);
            case Qt::ToolTipRole: return asTooltip(description(run));
            default: return {};
        }
    }

    bool setData(const QModelIndex& row, const QVariant& value, int role) override {
        if (role != Qt::CheckStateRole || !row.isValid()) return false;
        const QString key = qs(runs_.at(row.row())->key);
        ticks_.removeIf([&](const QString& tick) {
            return tick == key || !list_.keeper_.find(tick.toStdString());
        });
        if (value.toInt() == Qt::Checked) ticks_ << key;
        remember({{key_, ticks_}});
        emit dataChanged(row, row);
        emit list_.ticksChanged();
        return true;
    }

private:
    QString stateOf(const RunSummary& run) const {
        const SearchRunner& runner = list_.runner_;
        const bool isOwn = run.key == runner.key() && !runner.isChangingRuns();
        if (isOwn && runner.state() == RunState::Running) return "running";
        if (isOwn && runner.state() == RunState::Paused) return "paused";
        if (run.status == Status::Running) return "stopped";
        return run.found ? "✓ found" : "✗ not found";
    }

    QString description(const RunSummary& run) const {
        return qs(fmt::format("Run {}: n = {}, {}, random seed {}.\n{}: {}.", run.number,
                              run.settings.n(), choicesText(run.settings), run.settings.seed,
                              counted(run.evaluations, "evaluation"), stateOf(run).toStdString()));
    }

    RunList& list_;
    QString key_;
    QStringList ticks_;
    std::vector<RunSummaryPtr> runs_;
};

RunList::RunList(RunKeeper& keeper, const SearchRunner& runner, QString key)
    : keeper_(keeper),
      runner_(runner),
      model_(new Model(*this, std::move(key))),
      view_(named(new RunListView, "Kept runs",
                  "A click shows a run. Once any is ticked, by a click or Space, the charts hold "
                  "the ticked ones.")) {
    view_->setModel(model_);
    view_->setItemDelegate(new RunRowDelegate(view_));
    view_->setUniformItemSizes(true);
    view_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    view_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    view_->setMinimumHeight(44);
    QLabel* hint = hintLabel("Runs hint", "tick to compare");
    hint->setWordWrap(false);
    stackOn(this, {row({heading("Runs"), hint, nullptr, remove_}), view_, trouble_}, view_);
    layout()->setSpacing(2);
    new QShortcut(QKeySequence::Delete, view_, this, &RunList::removeChosen, Qt::WidgetShortcut);
    connect(view_->selectionModel(), &QItemSelectionModel::currentChanged, this,
            [this](const QModelIndex& row) {
                if (following_ || !row.isValid()) return;
                unopened_.clear();
                emit chosen(std::string(model_->runs().at(row.row())->key));
            });
    connect(&keeper, &RunKeeper::changed, this, &RunList::followKeeper);
    connect(&runner, &SearchRunner::began, this, [this] { unopened_.clear(); });
    connect(&runner, &SearchRunner::changed, this, &RunList::followRunner);
    followKeeper();
}

Compared RunList::compared() const {
    Compared runs{.withOwn = false};
    for (const RunSummaryPtr& run : std::views::reverse(keeper_.runs())) {
        if (run->key == runner_.key()) {
            runs.number = run->number;
            runs.withOwn = model_->isTicked(*run);
        } else if (model_->isTicked(*run)) {
            runs.others.push_back(run);
        }
    }
    runs.withOwn |= runs.others.empty();
    return runs;
}

void RunList::tickOwnIfComparing() {
    if (!compared().withOwn) model_->setData(ownRow(), Qt::Checked, Qt::CheckStateRole);
}

QModelIndex RunList::ownRow() const {
    const auto& runs = model_->runs();
    const auto own = std::ranges::find(runs, chosenKey(), &RunSummary::key);
    return own == runs.end() ? QModelIndex() : model_->index(static_cast<int>(own - runs.begin()));
}

void RunList::noteUnopened(const std::string& key, const QString& note) {
    unopened_ = key;
    unopenedNote_ = note;
}

void RunList::followKeeper() {
    model_->setRuns(keeper_.runs());
    followRunner();
}

void RunList::followRunner() {
    view_->viewport()->update();
    if (runner_.state() == RunState::Running || !keeper_.find(unopened_)) unopened_.clear();
    showIfAny(trouble_, unopened_.empty() ? keeper_.trouble() : unopenedNote_);
    if (runner_.isChangingRuns()) return;
    const QModelIndex row = ownRow();
    const QScopedValueRollback guard(following_, true);
    if (view_->currentIndex() != row) view_->setCurrentIndex(row);
    remove_->setEnabled(row.isValid());
}

void RunList::removeChosen() {
    if (!runner_.isChangingRuns() && !chosenKey().empty()) keeper_.remove(std::string(chosenKey()));
}

}  // namespace bentscope::ui
