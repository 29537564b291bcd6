#include "ui/support/invariant_filters.h"

#include <QRegularExpression>

#include "core/support/error.h"

namespace bentscope::ui {
namespace {

class RangeEdit : public QLineEdit {
public:
    QSize sizeHint() const override {
        return {fontMetrics().horizontalAdvance("000-0000"), QLineEdit::sizeHint().height()};
    }
};

}  // namespace

QLineEdit* rangeEdit(const QString& name, const QString& what) {
    auto* edit =
        named(new RangeEdit, name, what + ". Give a number, or a range: 10-14, 16- or -4.");
    edit->setPlaceholderText("any");
    edit->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    return edit;
}

WholeRange rangeIn(const QLineEdit* edit) {
    static const QRegularExpression kRange("^([0-9]*)([-–]?)([0-9]*)$");
    const QRegularExpressionMatch match = kRange.match(edit->text().remove(',').remove(' '));
    if (!match.hasMatch())
        throw Error("{} must be a whole number, or a range such as 10-14, 16- or -4",
                    edit->accessibleName().toStdString());
    const auto end = [&](int part) {
        const std::string digits = match.captured(part).toStdString();
        return digits.empty() ? std::nullopt : std::optional(Count(digits, 10));
    };
    return {end(1), end(match.capturedLength(2) > 0 ? 3 : 1)};
}

InvariantFilters::InvariantFilters() {
    maiorana_->addItems({"any", "inside", "outside"});
    rowOn(this, {new QLabel("2-rank"), rank_, new QLabel("Linearity index"), linearityIndex_,
                 group_, automorphisms_, new QLabel("Maiorana-McFarland"), maiorana_});
    setEquivalence(Equivalence::Orthogonal);
}

void InvariantFilters::setEquivalence(Equivalence equivalence) {
    group_->setText(sentence(titleOf(equivalence)).chopped(1) + " automorphisms");
}

InvariantFilter InvariantFilters::filter() const {
    const int side = maiorana_->currentIndex();
    return {rangeIn(rank_), rangeIn(linearityIndex_), rangeIn(automorphisms_),
            side == 0 ? std::nullopt : std::optional(side == 1)};
}

void InvariantFilters::clear() {
    for (QLineEdit* edit : {rank_, linearityIndex_, automorphisms_}) edit->clear();
    maiorana_->setCurrentIndex(0);
}

}  // namespace bentscope::ui
