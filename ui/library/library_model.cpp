#include "ui/library/library_model.h"

#include <unordered_map>

#include <QDateTime>
#include <QRegularExpression>

#include "ui/views/goal_words.h"

namespace bentscope::ui {
namespace {

bool passesFilter(const KeptFunction& f, const LibraryFilter& filter) {
    const InvariantFilter& wanted = filter.invariants;
    const KeptClass* kept = f.classUnder(filter.equivalence);
    return filter.n.value_or(f.n) == f.n && filter.verdict.value_or(f.verdict) == f.verdict &&
           wanted.rank.admits(f.rank) && wanted.linearityIndex.admits(f.linearityIndex) &&
           (kept != nullptr ? wanted.automorphisms.admits(kept->automorphisms)
                            : wanted.automorphisms.isOpen()) &&
           (!wanted.maioranaMcFarland || wanted.maioranaMcFarland == f.maioranaMcFarland);
}

std::function<bool(const KeptFunction&)> searchFor(const LibraryFilter& filter,
                                                   const Catalogue& catalogue) {
    static const QRegularExpression kByNumber("^(class *)?#([0-9]+)$");
    const QString text = folded(filter.text);
    const QRegularExpressionMatch match = kByNumber.match(text.trimmed());
    const KeptFunction* named = catalogue.find(match.captured(2).toLongLong());
    const KeptClass* namedClass = named != nullptr && match.capturedLength(1) > 0
                                      ? named->classUnder(filter.equivalence)
                                      : nullptr;
    const KeptFunction* spelled = filter.function ? catalogue.find(*filter.function) : nullptr;
    return [=, equivalence = filter.equivalence](const KeptFunction& f) {
        return &f == named || &f == spelled ||
               (namedClass != nullptr && f.classUnder(equivalence) == namedClass) ||
               f.words.contains(text);
    };
}

QString goodFor(const KeptFunction& f) {
    if (f.verdict != Verdict::NotBent) return qs(nameOf(f.verdict));
    const auto record = publishedNonlinearity(kindByResiliency(f.balanced ? 0 : -1), f.n);
    if (!record || f.nonlinearity < *record)
        return f.balanced ? "balanced" : qs("nonlinearity " + grouped(f.nonlinearity));
    return QString(f.balanced ? "balanced, " : "") +
           (f.nonlinearity > *record ? "past the record" : "at the record");
}

QString classNameOf(const KeptFunction& f, Equivalence wanted) {
    const KeptClass* kept = f.classUnder(wanted);
    if (kept == nullptr) return f.awaitsClasses() ? "…" : "–";
    if (kept->atlas) return qs("atlas " + grouped(*kept->atlas));
    return QString(f.equivalenceFor(wanted) == Equivalence::Ea ? "EA #%1" : "orth. #%1")
        .arg(kept->first);
}

QString classTipOf(const KeptFunction& f, Equivalence wanted) {
    const KeptClass* kept = f.classUnder(wanted);
    if (kept == nullptr)
        return f.awaitsClasses() ? "Not classified yet"
                                 : "The library classifies bent functions up to n = 16, and others "
                                   "up to n = 12";
    if (kept->atlas)
        return qs(fmt::format("Orthogonal class {} of the {} functions in the atlas for n = {}",
                              grouped(*kept->atlas), nameOf(f.verdict), f.n));
    return qs(fmt::format("The {} class of #{}", titleOf(f.equivalenceFor(wanted)), kept->first));
}

/// Short values are centred where they would otherwise touch their neighbours.
Qt::Alignment alignmentOf(LibraryColumn column) {
    using enum LibraryColumn;
    if (column == N || column == Maiorana || column == Rotation) return Qt::AlignHCenter;
    const bool holdsNumbers = column == Number || (column >= Members && column <= Automorphisms);
    return holdsNumbers ? Qt::AlignRight : Qt::AlignLeft;
}

}  // namespace

void LibraryModel::setCatalogue(CataloguePtr catalogue) {
    if (catalogue != catalogue_) refresh(std::move(catalogue));
}

void LibraryModel::setFilter(std::optional<LibraryFilter> filter) {
    filter_ = std::move(filter);
    refresh(catalogue_);
    emit headerDataChanged(Qt::Horizontal, 0, columnCount({}) - 1);
}

void LibraryModel::addMeasurements(const Measurements& more) {
    for (auto each = more.begin(); each != more.end(); ++each)
        measured_[each.key()].insert(each->begin(), each->end());
    refresh(catalogue_);
}

void LibraryModel::sort(int column, Qt::SortOrder order) {
    sortBy_ = column < 0 ? LibraryColumn::Number : static_cast<LibraryColumn>(column);
    order_ = order;
    refresh(catalogue_);
}

void LibraryModel::refresh(CataloguePtr catalogue) {
    std::vector<Listed> rows = rowsOf(*catalogue);
    sortRows(rows);
    // While classes are only being filled in, the view keeps its place and its selection.
    const auto idOf = [](const Listed& row) { return row.function->id; };
    const bool sameRows = std::ranges::equal(rows, rows_, {}, idOf, idOf);
    if (!sameRows) beginResetModel();
    rows_ = std::move(rows);
    catalogue_ = std::move(catalogue);
    if (!sameRows)
        endResetModel();
    else if (!rows_.empty())
        emit dataChanged(index(0, 0), index(rowCount({}) - 1, columnCount({}) - 1));
    emit refreshed();
}

std::vector<const KeptFunction*> LibraryModel::passing(const Catalogue& catalogue) {
    unmeasured_.clear();
    std::vector<const KeptFunction*> passed;
    if (!filter_) return passed;
    const auto isSought = searchFor(*filter_, catalogue);
    for (const KeptFunction& f : catalogue.functions) {
        if (!passesFilter(f, *filter_) || !isSought(f)) continue;
        const std::optional<Answer> answer = knownAnswerTo(goal(), f, measured_);
        if (!answer) unmeasured_.push_back(f.id);
        if (answer > Answer::No) passed.push_back(&f);
    }
    Goal among = goal();
    for (const KeptFunction* f : passed)
        if (among.extreme() != nullptr)
            among.compareWith([&](Property each) { return *knownValueOf(each, *f, measured_); },
                              *knownAnswerTo(goal(), *f, measured_));
    std::erase_if(passed, [&](const KeptFunction* f) {
        const std::optional<Answer> answer = knownAnswerTo(among, *f, measured_);
        tally_.undecided += answer == Answer::Unknown ? 1 : 0;
        return answer != Answer::Yes;
    });
    return passed;
}

std::vector<LibraryModel::Listed> LibraryModel::rowsOf(const Catalogue& catalogue) {
    tally_ = {};
    std::vector<Listed> rows;
    std::unordered_map<const KeptClass*, std::size_t> firstRows;
    for (const KeptFunction* each : passing(catalogue)) {
        const KeptFunction& f = *each;
        ++tally_.functions;
        if (const KeptClass* kept = f.classUnder(equivalence())) {
            const auto [first, isFirst] = firstRows.try_emplace(kept, rows.size());
            if (!isFirst && filter_->grouped) {
                ++rows[first->second].members;
                continue;
            }
        } else {
            ++tally_.unclassified;
        }
        rows.push_back({&f});
    }
    tally_.classes = firstRows.size();
    return rows;
}

/// They come in the order of their numbers, which breaks ties.
void LibraryModel::sortRows(std::vector<Listed>& rows) const {
    const auto by = [&](auto key) {
        std::ranges::stable_sort(rows, {}, [&](const Listed& row) -> decltype(auto) {
            return std::invoke(key, *row.function);
        });
    };
    const auto classPlace = [this](const KeptFunction& f) -> std::array<qint64, 3> {
        const KeptClass* kept = f.classUnder(equivalence());
        if (kept == nullptr) return {};
        return {f.n, kept->atlas.value_or(0), kept->first};
    };
    const auto automorphisms = [this](const KeptFunction& f) {
        const KeptClass* kept = f.classUnder(equivalence());
        return kept != nullptr ? kept->automorphisms.get_d() : 0;
    };
    switch (sortBy_) {
        case LibraryColumn::Number:
        case LibraryColumn::Added: break;
        case LibraryColumn::Name: by(&KeptFunction::words); break;
        case LibraryColumn::N: by(&KeptFunction::n); break;
        case LibraryColumn::Verdict: by(&KeptFunction::verdict); break;
        case LibraryColumn::Class: by(classPlace); break;
        case LibraryColumn::Members: std::ranges::stable_sort(rows, {}, &Listed::members); break;
        case LibraryColumn::Nonlinearity: by(&KeptFunction::nonlinearity); break;
        case LibraryColumn::Degree: by(&KeptFunction::degree); break;
        case LibraryColumn::Rank: by(&KeptFunction::rank); break;
        case LibraryColumn::Index: by(&KeptFunction::linearityIndex); break;
        case LibraryColumn::Automorphisms: by(automorphisms); break;
        case LibraryColumn::Maiorana: by(&KeptFunction::maioranaMcFarland); break;
        case LibraryColumn::Rotation: by(&KeptFunction::rotationSymmetric); break;
        case LibraryColumn::Source: by(&KeptFunction::source); break;
    }
    if (order_ == Qt::DescendingOrder) std::ranges::reverse(rows);
}

QString LibraryModel::textAt(const Listed& row, LibraryColumn column) const {
    const KeptFunction& f = *row.function;
    const KeptClass* kept = f.classUnder(equivalence());
    const auto ifKnown = [](std::optional<int> value) {
        return value ? qs(grouped(*value)) : QString();
    };
    switch (column) {
        case LibraryColumn::Number: return QString::number(f.id);
        case LibraryColumn::Name: return f.name.isEmpty() ? f.source : f.name;
        case LibraryColumn::N: return QString::number(f.n);
        case LibraryColumn::Verdict: return goodFor(f);
        case LibraryColumn::Class: return classNameOf(f, equivalence());
        case LibraryColumn::Members: return qs(grouped(row.members));
        case LibraryColumn::Degree: return QString::number(f.degree);
        case LibraryColumn::Rank: return ifKnown(f.rank);
        case LibraryColumn::Index: return ifKnown(f.linearityIndex);
        case LibraryColumn::Automorphisms:
            if (kept == nullptr) return {};
            // The heading names the group of the others.
            return (f.equivalenceFor(equivalence()) != equivalence() ? "EA: " : "") +
                   qs(grouped(kept->automorphisms));
        case LibraryColumn::Maiorana:
            return !f.maioranaMcFarland ? "" : *f.maioranaMcFarland ? "inside" : "outside";
        case LibraryColumn::Nonlinearity: return ifKnown(f.nonlinearity);
        case LibraryColumn::Rotation: return f.rotationSymmetric ? "yes" : "";
        case LibraryColumn::Source: return f.source;
        case LibraryColumn::Added:
            return QDateTime::fromSecsSinceEpoch(f.added).toString("yyyy-MM-dd");
    }
    return {};
}

QVariant LibraryModel::data(const QModelIndex& index, int role) const {
    if (!index.isValid()) return {};
    const Listed& row = rows_[index.row()];
    const auto column = static_cast<LibraryColumn>(index.column());
    switch (role) {
        case Qt::DisplayRole: return textAt(row, column);
        case Qt::ForegroundRole:
            // Its source stands in for a name.
            return column == LibraryColumn::Name && row.function->name.isEmpty()
                       ? QPalette().placeholderText()
                       : QVariant();
        case Qt::EditRole: return row.function->name;
        case Qt::TextAlignmentRole: return headerData(index.column(), Qt::Horizontal, role);
        case Qt::ToolTipRole:
            if (column == LibraryColumn::Class) return classTipOf(*row.function, equivalence());
            return column == LibraryColumn::Name || column == LibraryColumn::Source ||
                           column == LibraryColumn::Verdict ||
                           column == LibraryColumn::Automorphisms
                       ? asTooltip(textAt(row, column))
                       : QVariant();
        default: return {};
    }
}

QVariant LibraryModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal || section < 0 || section >= columnCount({})) return {};
    const auto column = static_cast<LibraryColumn>(section);
    if (role == Qt::TextAlignmentRole)
        return static_cast<int>(alignmentOf(column) | Qt::AlignVCenter);
    if (role != Qt::DisplayRole) return {};
    // On two lines, so that more columns are in view.
    QString heading = qs(nameOf(column));
    if (column == LibraryColumn::Automorphisms) heading.prepend(qs(titleOf(equivalence())) + ' ');
    if (column == LibraryColumn::Verdict) return heading;
    return heading.replace(' ', '\n').replace("-M", "-\nM");
}

Qt::ItemFlags LibraryModel::flags(const QModelIndex& index) const {
    return QAbstractTableModel::flags(index).setFlag(
        Qt::ItemIsEditable,
        index.isValid() && index.column() == static_cast<int>(LibraryColumn::Name));
}

bool LibraryModel::setData(const QModelIndex& index, const QVariant& value, int role) {
    if (role != Qt::EditRole || !flags(index).testFlag(Qt::ItemIsEditable)) return false;
    if (const KeptFunction& f = at(index.row()); f.name != value.toString())
        emit renameRequested(f.id, f.name, value.toString());
    return true;
}

}  // namespace bentscope::ui
